package subset

import "fmt"

// cutSubstitutions returns a GSUB table with the rules that can apply to the kept glyphs.
func cutSubstitutions(gsub table, unused map[int]bool, kept []bool) (table, error) {
	return rewriteLookups(gsub, extendedSubstitution, unused, func(lookupType int, subtable table) (table, error) {
		switch format := subtable.u16(0); {
		case lookupType <= ligatureSubstitution:
			return cutReplacements(lookupType, subtable, kept), nil
		case lookupType == chainedSubstitution && format == 3:
			return cutChain(subtable, kept), nil
		default:
			return nil, fmt.Errorf("substitutions of type %d and format %d cannot be cut", lookupType, format)
		}
	})
}

// cutReplacements cuts the types of subtable that have an entry for each glyph that they cover.
func cutReplacements(lookupType int, subtable table, kept []bool) table {
	glyphs, places := keptOf(subtable.follow(2), kept)
	if len(glyphs) == 0 {
		return nil
	}
	var b builder
	b.numbers(subtable.u16(0))
	b.link(writeCoverage(glyphs))
	if lookupType == singleSubstitution && subtable.u16(0) == 1 {
		b.numbers(subtable.u16(4)) // one difference of numbers serves all glyphs
		return b.table()
	}
	b.numbers(len(glyphs))
	for _, place := range places {
		switch entry := 6 + 2*place; lookupType {
		case singleSubstitution:
			b.numbers(subtable.u16(entry))
		case ligatureSubstitution:
			var set builder
			set.linkAll(possibleLigatures(subtable.follow(entry), kept))
			b.link(set.table())
		default:
			list := subtable.follow(entry)
			b.link(list[:2+2*list.u16(0)])
		}
	}
	return b.table()
}

// cutChain cuts a rule that lists the glyphs before, at and after a place, and then the lookups to call there.
func cutChain(rule table, kept []bool) table {
	var b builder
	b.numbers(rule.u16(0))
	at := 2
	for range 3 {
		var coverages []table
		for _, offset := range rule.list(at) {
			glyphs, _ := keptOf(rule[offset:], kept)
			if len(glyphs) == 0 {
				return nil
			}
			coverages = append(coverages, writeCoverage(glyphs))
		}
		b.linkAll(coverages)
		at += 2 + 2*len(coverages)
	}
	b.head = append(b.head, rule[at:][:2+4*rule.u16(at)]...)
	return b.table()
}
