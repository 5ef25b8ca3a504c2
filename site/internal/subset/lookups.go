package subset

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
)

// A builder writes a table whose head points, by 16-bit offsets, to parts that follow it.
type builder struct {
	head  table
	links []link
}

type link struct {
	at   int
	part table
}

func (b *builder) numbers(numbers ...int) { b.head = appendNumbers(b.head, numbers...) }

func (b *builder) link(part table) {
	b.links = append(b.links, link{len(b.head), part})
	b.numbers(0)
}

// linkAll writes a count and so many offsets.
func (b *builder) linkAll(parts []table) {
	b.numbers(len(parts))
	for _, part := range parts {
		b.link(part)
	}
}

// table writes equal parts once.
func (b *builder) table() table {
	whole, places := slices.Clone(b.head), map[string]int{}
	for _, l := range b.links {
		place, written := places[string(l.part)]
		if !written {
			place = len(whole)
			places[string(l.part)], whole = place, append(whole, l.part...)
		}
		binary.BigEndian.PutUint16(whole[l.at:], uint16(place))
	}
	return whole
}

// keptOf lists the kept glyphs of a coverage table, and their places in it.
func keptOf(coverage table, kept []bool) (glyphs, places []int) {
	for place, glyph := range covered(coverage) {
		if kept[glyph] {
			glyphs, places = append(glyphs, glyph), append(places, place)
		}
	}
	return glyphs, places
}

func writeCoverage(glyphs []int) table {
	return appendNumbers(appendNumbers(nil, 1, len(glyphs)), glyphs...)
}

// A cutter returns what is left of a subtable, or nil if nothing is.
type cutter func(lookupType int, subtable table) (table, error)

// rewriteLookups writes GSUB or GPOS anew. Every lookup keeps its number, so the lists of scripts and
// features stay as they are.
func rewriteLookups(layout table, extended int, unused map[int]bool, cut cutter) (table, error) {
	if max(layout.u16(4), layout.u16(6)) > layout.u16(8) {
		return nil, errors.New("the lookups do not come last in their table")
	}
	var lookups []table
	list := layout.follow(8)
	for number, at := range list.list(0) {
		lookup := list[at:]
		lookupType, subtables := subtablesOf(lookup, extended)
		if unused[number] {
			subtables = nil
		}
		var left []table
		for _, subtable := range subtables {
			part, err := cut(lookupType, subtable)
			if err != nil {
				return nil, err
			}
			if part != nil {
				left = append(left, part)
			}
		}
		var b builder
		b.numbers(lookupType, lookup.u16(2))
		b.linkAll(left)
		const usesMarkSet = 0x10
		if lookup.u16(2)&usesMarkSet != 0 {
			b.numbers(lookup.u16(6 + 2*lookup.u16(4)))
		}
		lookups = append(lookups, b.table())
	}
	var b builder
	b.linkAll(lookups)
	written := b.table()
	if len(written) > math.MaxUint16 {
		return nil, errors.New("the kept lookups are too long for 16-bit offsets")
	}
	return slices.Concat(layout[:layout.u16(8)], written), nil
}

// subtablesOf returns the type and the subtables of a lookup, looking through the type "extended".
func subtablesOf(lookup table, extended int) (lookupType int, subtables []table) {
	lookupType = lookup.u16(0)
	for _, at := range lookup.list(4) {
		subtable := lookup[at:]
		if lookup.u16(0) == extended {
			lookupType, subtable = subtable.u16(2), subtable[subtable.u32(4):]
		}
		subtables = append(subtables, subtable)
	}
	return lookupType, subtables
}
