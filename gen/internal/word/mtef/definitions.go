package mtef

import "strings"

// The styles of characters.
const (
	styleText     = 1
	styleFunction = 2
	styleVariable = 3
	styleSymbol   = 6
	styleVector   = 7
	styleTextFar  = 12 // text in Chinese, Japanese or Korean
)

type font struct {
	// name and encoding are in lower case, and "" if the object does not say.
	name, encoding   string
	isBold, isItalic bool
	// isGreek marks a font of a picture that has the Greek code page.
	isGreek bool
}

// typeface returns the font of a style. Version 3 does not store those, so they are the editor's usual ones.
func (r *reader) typeface(style int) font {
	f, isDefined := r.typefaces[style]
	switch {
	case isDefined:
		return f
	case style < 0:
		r.fail(errRecord)
	}
	return font{isBold: style == styleVector, isItalic: style == styleVariable}
}

// setting reads a record that is no part of the formula itself.
func (r *reader) setting(kind int) {
	switch {
	case kind == rulerRecord:
		r.skip(3 * r.byte())
	case kind == fontStyleRecord:
		r.pickedFont()
	case kind == sizeRecord:
		r.size()
	case kind <= subSymbolSize:
		r.isSmall = kind == subSize || kind == subSubSize
	case r.version == 3:
		r.fail(errRecord)
	case kind == colourRecord:
		r.unsigned()
	case kind == colourDefinition:
		r.colour()
	case kind == fontDefinition:
		r.font()
	case kind == preferencesRecord:
		r.preferences()
	case kind == encodingDefinition:
		r.encodings = append(r.encodings, strings.ToLower(r.name()))
	case kind >= firstFutureRecord: // the description says to skip these; MathType keeps the TeX that was typed in one
		r.skip(r.unsigned())
	default:
		r.fail(errRecord)
	}
}

func (r *reader) size() {
	const inPoints, largeChange = 101, 100
	size := r.byte()
	switch size {
	case inPoints:
		r.skip(2)
		return
	case largeChange:
		size = r.byte()
		r.skip(2)
	default:
		r.skip(1)
	}
	r.setting(fullSize + min(size, subSymbolSize-fullSize))
}

func (r *reader) colour() {
	const hasFourInks, hasName = 0x01, 0x04
	options := r.byte()
	r.skip(6)
	if options&hasFourInks != 0 {
		r.skip(2)
	}
	if options&hasName != 0 {
		r.name()
	}
}

func (r *reader) font() {
	var f font
	if i := r.unsigned() - 1; i >= 0 && i < len(r.encodings) {
		f.encoding = r.encodings[i]
	}
	f.name = strings.ToLower(r.name())
	r.fonts = append(r.fonts, f)
}

func (r *reader) pickedFont() {
	if r.version == 5 {
		r.picked++
		r.typefaces[-r.picked] = r.styled(r.unsigned())
		return
	}
	number, style := r.byte(), r.byte()
	r.typefaces[-number] = font{name: strings.ToLower(r.name()), isItalic: style&1 != 0, isBold: style&2 != 0}
}

// styled reads the style of the font that has a number.
func (r *reader) styled(number int) font {
	if number < 1 || number > len(r.fonts) {
		r.fail(errRecord)
		return font{}
	}
	f, style := r.fonts[number-1], r.byte()
	f.isBold, f.isItalic = style&1 != 0, style&2 != 0
	return f
}

func (r *reader) preferences() {
	r.skip(1)
	r.dimensions() // sizes
	r.dimensions() // spaces
	for i := range r.byte() {
		if number := r.unsigned(); number != 0 {
			r.typefaces[i+1] = r.styled(number)
		}
	}
}

// dimensions skips an array of texts that are written in halves of bytes, each ending in 0xF.
func (r *reader) dimensions() {
	for left := r.byte(); left > 0 && r.err == nil; {
		b := r.byte()
		if b>>4 == 0xF {
			left--
		}
		if b&0xF == 0xF {
			left--
		}
	}
}
