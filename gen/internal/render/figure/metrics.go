package figure

import (
	"sync"
	"sync/atomic"

	"codeberg.org/go-fonts/stix/stix2textitalic"
	"codeberg.org/go-fonts/stix/stix2textregular"
	"golang.org/x/image/font/sfnt"
)

const (
	fontSize   = 15
	subSize    = 11
	subDrop    = 3    // of a subscript's baseline
	lineHeight = 17   // with room for a subscript
	ascent     = 12.5 // from the top of a line to its baseline
	em         = 1000 // the unit of advances
)

// A face measures text in one font. It is safe for concurrent use.
type face struct {
	isItalic bool
	once     sync.Once
	parsed   *sfnt.Font
	// advances holds each advance plus one, so that 0 means not yet measured.
	// It reaches past Latin, Greek, Cyrillic and the mathematical operators.
	advances [0x2300]atomic.Int32
}

var regular, italic = &face{}, &face{isItalic: true}

// font is a function of its own so that the linker leaves the fonts out of a program that never calls it.
func (f *face) font() *sfnt.Font {
	f.once.Do(func() {
		data := stix2textregular.TTF
		if f.isItalic {
			data = stix2textitalic.TTF
		}
		var err error
		if f.parsed, err = sfnt.Parse(data); err != nil {
			panic(err) // the font is compiled in
		}
	})
	return f.parsed
}

func (f *face) advance(r rune) int32 {
	if int(r) >= len(f.advances) {
		return f.measure(r)
	}
	known := f.advances[r].Load()
	if known == 0 {
		known = f.measure(r) + 1
		f.advances[r].Store(known)
	}
	return known - 1
}

func (r Run) face() *face {
	if r.Italic {
		return italic
	}
	return regular
}

func (r Run) size() px {
	if r.Sub {
		return subSize
	}
	return fontSize
}

// drop is how far the run's baseline lies under that of its line.
func (r Run) drop() px {
	if r.Sub {
		return subDrop
	}
	return 0
}

// advance returns the width of one character in the style of the run.
func (r Run) advance(c rune) px { return px(r.face().advance(c)) * r.size() / em }

func (l Label) width() px {
	var w px
	for _, run := range l {
		for _, c := range run.Text {
			w += run.advance(c)
		}
	}
	return w
}
