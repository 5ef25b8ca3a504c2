package figure

import (
	"sync"
	"sync/atomic"

	"codeberg.org/go-fonts/stix/stix2textitalic"
	"codeberg.org/go-fonts/stix/stix2textregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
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
	font func() (*sfnt.Font, error)
	// advances holds each advance plus one, so that 0 means not yet measured.
	// It reaches past Latin, Greek, Cyrillic and the mathematical operators.
	advances *[0x2300]atomic.Int32
}

var regular, italic = newFace(stix2textregular.TTF), newFace(stix2textitalic.TTF)

func newFace(data []byte) face {
	return face{
		font:     sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(data) }),
		advances: new([0x2300]atomic.Int32),
	}
}

func (f face) advance(r rune) int32 {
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

// measure allows a whole em for a character that the browser must take from another font.
func (f face) measure(r rune) int32 {
	parsed, err := f.font()
	if err != nil {
		return em
	}
	var buf sfnt.Buffer
	glyph, err := parsed.GlyphIndex(&buf, r)
	if err != nil || glyph == 0 {
		return em
	}
	advance, err := parsed.GlyphAdvance(&buf, glyph, fixed.I(em), font.HintingNone)
	if err != nil {
		return em
	}
	return int32(advance.Round())
}

// advance returns the width of one character in the style of the run.
func (r Run) advance(c rune) px {
	f, size := regular, px(fontSize)
	if r.Italic {
		f = italic
	}
	if r.Sub {
		size = subSize
	}
	return px(f.advance(c)) * size / em
}

func (l Label) width() px {
	var w px
	for _, run := range l {
		for _, c := range run.Text {
			w += run.advance(c)
		}
	}
	return w
}
