package subset

import (
	"fmt"
	"math/bits"
	"slices"
)

// cutPositions returns a GPOS table with the kerning of the kept glyphs alone.
func cutPositions(gpos table, kept []bool) (table, error) {
	return rewriteLookups(gpos, extendedPositioning, nil, func(lookupType int, subtable table) (table, error) {
		glyphs, places := keptOf(subtable.follow(2), kept)
		switch {
		case len(glyphs) == 0:
			return nil, nil
		case lookupType == pairPositioning && subtable.u16(0) == 1:
			return cutGlyphPairs(subtable, glyphs, places, kept), nil
		case lookupType == pairPositioning:
			return cutClassPairs(subtable, glyphs, kept), nil
		}
		return nil, fmt.Errorf("glyph %d needs positioning of type %d, which cannot be cut", glyphs[0], lookupType)
	})
}

// valueSize returns how many bytes adjust one pair.
func valueSize(pairs table) int {
	return 2 * (bits.OnesCount(uint(pairs.u16(4))) + bits.OnesCount(uint(pairs.u16(6))))
}

func cutGlyphPairs(pairs table, firsts, places []int, kept []bool) table {
	var b builder
	b.numbers(1)
	b.link(writeCoverage(firsts))
	b.numbers(pairs.u16(4), pairs.u16(6), len(firsts))
	size := 2 + valueSize(pairs)
	for _, place := range places {
		list := pairs.follow(10 + 2*place)
		var left table
		for pair := range slices.Chunk(list[2:][:list.u16(0)*size], size) {
			if kept[pair.u16(0)] {
				left = append(left, pair...)
			}
		}
		b.link(append(appendNumbers(nil, len(left)/size), left...))
	}
	return b.table()
}

func cutClassPairs(pairs table, firsts []int, kept []bool) table {
	rowClasses, rows := cutClasses(pairs.follow(8), kept)
	columnClasses, columns := cutClasses(pairs.follow(10), kept)
	var b builder
	b.numbers(2)
	b.link(writeCoverage(firsts))
	b.numbers(pairs.u16(4), pairs.u16(6))
	b.link(rowClasses)
	b.link(columnClasses)
	b.numbers(len(rows), len(columns))
	size, width := valueSize(pairs), pairs.u16(14)
	for _, row := range rows {
		for _, column := range columns {
			b.head = append(b.head, pairs[16+(row*width+column)*size:][:size]...)
		}
	}
	return b.table()
}

// cutClasses returns a class definition for the kept glyphs, and the old number of each of its classes.
func cutClasses(definition table, kept []bool) (cut table, old []int) {
	var records []int // the first glyph, the last glyph and the class of each range
	old = []int{0}    // the glyphs that are not listed
	for glyph, class := range readClasses(definition, len(kept)) {
		if !kept[glyph] || class == 0 {
			continue
		}
		if !slices.Contains(old, class) {
			old = append(old, class)
		}
		records = append(records, glyph, glyph, slices.Index(old, class))
	}
	return appendNumbers(appendNumbers(nil, 2, len(records)/3), records...), old
}

// readClasses returns the class of each glyph.
func readClasses(definition table, glyphCount int) []int {
	classes := make([]int, glyphCount)
	if definition.u16(0) == 1 {
		copy(classes[definition.u16(2):], definition.list(4))
		return classes
	}
	for i := range definition.u16(2) {
		for glyph := definition.u16(4 + 6*i); glyph <= definition.u16(6+6*i); glyph++ {
			classes[glyph] = definition.u16(8 + 6*i)
		}
	}
	return classes
}
