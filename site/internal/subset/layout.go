package subset

import "slices"

// The types of lookup, from the OpenType specification's pages on GSUB and GPOS.
const (
	singleSubstitution    = 1
	multipleSubstitution  = 2
	alternateSubstitution = 3
	ligatureSubstitution  = 4
	chainedSubstitution   = 6
	extendedSubstitution  = 7

	pairPositioning     = 2
	extendedPositioning = 9
)

// eachSubtable visits the subtables of the lookups of GSUB or GPOS, looking through the type "extended".
func eachSubtable(layout table, extended int, skipped map[int]bool, visit func(lookupType int, subtable table)) {
	lookups := layout.follow(8)
	for number, at := range lookups.list(0) {
		if skipped[number] {
			continue
		}
		lookupType, subtables := subtablesOf(lookups[at:], extended)
		for _, subtable := range subtables {
			visit(lookupType, subtable)
		}
	}
}

// covered lists the glyphs of a coverage table, in its order.
func covered(coverage table) []int {
	if coverage.u16(0) == 1 {
		return coverage.list(2)
	}
	var glyphs []int
	for i := range coverage.u16(2) {
		for glyph := coverage.u16(4 + 6*i); glyph <= coverage.u16(6+6*i); glyph++ {
			glyphs = append(glyphs, glyph)
		}
	}
	return glyphs
}

// cutFeatures empties the features that are not wanted, and tells which lookups only they used.
func cutFeatures(gsub table, wanted []string) (cut table, unused map[int]bool) {
	cut, unused = slices.Clone(gsub), map[int]bool{}
	var used []int
	features := cut.follow(6)
	for i := range features.u16(0) {
		tag, feature := string(features[2+6*i:][:4]), features.follow(6+6*i)
		if slices.Contains(wanted, tag) {
			used = append(used, feature.list(2)...)
			continue
		}
		for _, lookup := range feature.list(2) {
			unused[lookup] = true
		}
		clear(feature[2:4]) // its count of lookups
	}
	for _, lookup := range used {
		delete(unused, lookup)
	}
	return cut, unused
}

// keepSubstitutes adds every glyph that can replace kept ones, in any context.
func keepSubstitutes(gsub table, unused map[int]bool, kept []bool) {
	for grown := true; grown; {
		grown = false
		eachSubtable(gsub, extendedSubstitution, unused, func(lookupType int, subtable table) {
			for _, glyph := range substitutes(lookupType, subtable, kept) {
				grown = grown || !kept[glyph]
				kept[glyph] = true
			}
		})
	}
}

func substitutes(lookupType int, subtable table, kept []bool) []int {
	if lookupType > ligatureSubstitution { // these only call the other types
		return nil
	}
	var found []int
	for i, glyph := range covered(subtable.follow(2)) {
		entry := 6 + 2*i
		switch {
		case !kept[glyph]:
		case lookupType == singleSubstitution && subtable.u16(0) == 1:
			found = append(found, int(uint16(glyph+subtable.u16(4))))
		case lookupType == singleSubstitution:
			found = append(found, subtable.u16(entry))
		case lookupType == multipleSubstitution, lookupType == alternateSubstitution:
			found = append(found, subtable.follow(entry).list(0)...)
		default:
			for _, ligature := range possibleLigatures(subtable.follow(entry), kept) {
				found = append(found, ligature.u16(0))
			}
		}
	}
	return found
}

// possibleLigatures lists those of a set whose further components are all kept.
func possibleLigatures(set table, kept []bool) []table {
	var found []table
	for _, at := range set.list(0) {
		ligature, possible := set[at:], true
		for component := range ligature.u16(2) - 1 {
			possible = possible && kept[ligature.u16(4+2*component)]
		}
		if possible {
			found = append(found, ligature[:2+2*ligature.u16(2)])
		}
	}
	return found
}

// keepStretched adds every sign that stretches, with its larger sizes and its parts. Browsers take
// these from a formula's first font, whatever its range of characters.
func keepStretched(math table, signs, characters map[rune]int, kept []bool) {
	signOf := map[int][]rune{}
	for sign, glyph := range signs {
		signOf[glyph] = append(signOf[glyph], sign)
	}
	variants := math.follow(8)
	for i, glyph := range slices.Concat(covered(variants.follow(2)), covered(variants.follow(4))) {
		if signOf[glyph] == nil {
			continue
		}
		for _, sign := range signOf[glyph] {
			characters[sign] = glyph
		}
		construction := variants.follow(10 + 2*i)
		for size := range construction.u16(2) {
			kept[construction.u16(4+4*size)] = true
		}
		if construction.u16(0) != 0 {
			assembly := construction.follow(0)
			for part := range assembly.u16(4) {
				kept[assembly.u16(6+10*part)] = true
			}
		}
	}
}
