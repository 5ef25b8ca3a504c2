package subset

import (
	"maps"
	"slices"

	"golang.org/x/image/font/sfnt"
)

// glyphsOf finds the glyphs of those characters that the font has.
func glyphsOf(font *sfnt.Font, ranges []Range) (map[rune]int, error) {
	glyphs := map[rune]int{}
	var buffer sfnt.Buffer
	for _, r := range ranges {
		for character := r.First; character <= r.Last; character++ {
			glyph, err := font.GlyphIndex(&buffer, character)
			if err != nil {
				return nil, err
			}
			if glyph != 0 {
				glyphs[character] = int(glyph)
			}
		}
	}
	return glyphs, nil
}

// A run is consecutive characters whose glyphs are consecutive too.
type run struct{ first, last, glyph int }

func runsOf(glyphs map[rune]int) []run {
	var runs []run
	for _, character := range slices.Sorted(maps.Keys(glyphs)) {
		code, glyph := int(character), glyphs[character]
		if before, found := glyphs[character-1]; found && before == glyph-1 {
			runs[len(runs)-1].last = code
		} else {
			runs = append(runs, run{code, code, glyph})
		}
	}
	return runs
}

// writeCharacterMap writes a cmap table with the formats that Windows wants: 4 for the
// characters of 16 bits, and 12 for all, if there are others.
func writeCharacterMap(glyphs map[rune]int) table {
	const endMark, windows = 0xffff, 3
	var firsts, lasts, deltas []int
	var groups []byte
	runs := runsOf(glyphs)
	for _, r := range runs {
		groups = appendNumbers(groups, r.first>>16, r.first, r.last>>16, r.last, 0, r.glyph)
		if r.last < endMark {
			firsts, lasts, deltas = append(firsts, r.first), append(lasts, r.last), append(deltas, r.glyph-r.first)
		}
	}
	allShort := len(firsts) == len(runs)
	firsts, lasts, deltas = append(firsts, endMark), append(lasts, endMark), append(deltas, 1)
	short := appendNumbers(nil, slices.Concat(
		[]int{4, 16 + 8*len(firsts), 0, 2 * len(firsts)}, searchHints(len(firsts), 2),
		lasts, []int{0}, firsts, deltas, make([]int, len(firsts)),
	)...)
	if allShort {
		const headSize = 12
		return append(appendNumbers(nil, 0, 1, windows, 1, 0, headSize), short...)
	}
	long := append(appendNumbers(nil, 12, 0, 0, 16+len(groups), 0, 0, 0, len(runs)), groups...)
	const headSize = 20
	head := appendNumbers(nil, 0, 2, windows, 1, 0, headSize, windows, 10, 0, headSize+len(short))
	return slices.Concat(head, short, long)
}
