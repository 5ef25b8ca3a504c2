//go:build !js

package figure

import (
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// measure allows a whole em for a character that the browser must take from another font.
func (f *face) measure(r rune) int32 {
	parsed := f.font()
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

// Advances returns the widths of the characters of the upright and the italic font. The browser's engine uses them
// in place of the fonts, which would make it an eighth larger. In each string a character is followed by one whose
// code is its width.
func Advances() (tables [2]string) {
	for i, f := range []*face{regular, italic} {
		var pairs []rune
		for r := range unicode.MaxRune {
			if glyph, _ := f.font().GlyphIndex(nil, r); glyph != 0 {
				pairs = append(pairs, r, f.measure(r))
			}
		}
		tables[i] = string(pairs)
	}
	return tables
}
