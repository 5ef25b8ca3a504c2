// Package subset cuts an OpenType font with CFF outlines down to some of its characters.
//
// The Go libraries that do this drop the MATH table and the substitutions that formulas need. Here
// every glyph keeps its number, so the MATH table stays valid. The other glyphs are emptied,
// which compression then removes, and substitutions and kerning are written anew without them.
//
// It reads only the fonts that are compiled into the program, and so trusts their offsets.
package subset

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"golang.org/x/image/font/sfnt"
)

// A Range is the characters from First to Last.
type Range struct{ First, Last rune }

// Font returns a font that sets the given characters as the whole font does, but without hints, and has
// only the given substituting features, such as "liga".
func Font(whole []byte, ranges []Range, features ...string) ([]byte, error) {
	font, err := sfnt.Parse(whole)
	if err != nil {
		return nil, err
	}
	kept := make([]bool, font.NumGlyphs())
	kept[0] = true // the glyph of a missing character
	characters, err := glyphsOf(font, ranges)
	if err != nil {
		return nil, err
	}

	tags, tables := readTables(whole)
	if math, ok := tables["MATH"]; ok {
		signs, err := glyphsOf(font, []Range{{' ', lastSign}})
		if err != nil {
			return nil, err
		}
		keepStretched(math, signs, characters, kept)
	}
	for _, glyph := range characters {
		kept[glyph] = true
	}
	tables["cmap"] = writeCharacterMap(characters)
	var unused map[int]bool
	tables["GSUB"], unused = cutFeatures(tables["GSUB"], features)
	keepSubstitutes(tables["GSUB"], unused, kept)
	tables["CFF "] = cutOutlines(tables["CFF "], kept)
	if tables["GSUB"], err = cutSubstitutions(tables["GSUB"], unused, kept); err != nil {
		return nil, err
	}
	if tables["GPOS"], err = cutPositions(tables["GPOS"], kept); err != nil {
		return nil, err
	}
	if math, ok := tables["MATH"]; ok {
		tables["MATH"] = cutMathValues(math, kept)
	}
	tables["hmtx"] = cutMetrics(tables["hmtx"], tables["hhea"], kept)
	return writeTables(tags, tables), nil
}

// lastSign ends the blocks of mathematical signs.
const lastSign = 0x2bff

// searchHints returns the three numbers that OpenType puts before a sorted list.
func searchHints(count, size int) []int {
	power := bits.Len(uint(count)) - 1
	return []int{size << power, power, (count - 1<<power) * size}
}

// A table is a font's data from some place on. Offsets in it count from that place.
type table []byte

func (t table) u16(at int) int { return int(binary.BigEndian.Uint16(t[at:])) }
func (t table) u32(at int) int { return int(binary.BigEndian.Uint32(t[at:])) }

// follow returns what the 16-bit offset at a place points to.
func (t table) follow(at int) table { return t[t.u16(at):] }

// list reads a count and so many 16-bit numbers after it.
func (t table) list(at int) []int {
	numbers := make([]int, t.u16(at))
	for i := range numbers {
		numbers[i] = t.u16(at + 2 + 2*i)
	}
	return numbers
}

const (
	headerSize = 12
	recordSize = 16
)

func readTables(font table) (tags []string, tables map[string]table) {
	tables = map[string]table{}
	for i := range font.u16(4) {
		record := font[headerSize+i*recordSize:]
		tag, start := string(record[:4]), record.u32(8)
		if tag != "DSIG" { // a signature would no longer hold
			tags, tables[tag] = append(tags, tag), font[start:start+record.u32(12)]
		}
	}
	return tags, tables
}

func writeTables(tags []string, tables map[string]table) []byte {
	font := appendNumbers(appendNumbers([]byte("OTTO"), len(tags)), searchHints(len(tags), recordSize)...)
	font = append(font, make([]byte, len(tags)*recordSize)...)
	adjustmentAt := 0
	for i, tag := range tags {
		start, length := len(font), len(tables[tag])
		font = append(append(font, tables[tag]...), make([]byte, -length&3)...)
		if tag == "head" {
			adjustmentAt = start + 8
			clear(font[adjustmentAt:][:4])
		}
		record := font[headerSize+i*recordSize:]
		copy(record, tag)
		binary.BigEndian.PutUint32(record[4:], checksum(font[start:]))
		binary.BigEndian.PutUint32(record[8:], uint32(start))
		binary.BigEndian.PutUint32(record[12:], uint32(length))
	}
	const wholeFontSum = 0xB1B0AFBA
	binary.BigEndian.PutUint32(font[adjustmentAt:], wholeFontSum-checksum(font))
	return font
}

func checksum(data []byte) (sum uint32) {
	for word := range slices.Chunk(data, 4) {
		sum += binary.BigEndian.Uint32(word)
	}
	return sum
}

func appendNumbers(to []byte, numbers ...int) []byte {
	for _, number := range numbers {
		to = binary.BigEndian.AppendUint16(to, uint16(number))
	}
	return to
}

// cutMetrics clears the widths of the dropped glyphs. The last width also serves all glyphs after it.
func cutMetrics(hmtx, hhea table, kept []bool) table {
	hmtx = slices.Clone(hmtx)
	for glyph := range hhea.u16(34) - 1 {
		if !kept[glyph] {
			clear(hmtx[4*glyph:][:4])
		}
	}
	return hmtx
}

// cutMathValues clears the italic corrections and the places for accents of the dropped glyphs.
func cutMathValues(math table, kept []bool) table {
	math = slices.Clone(math)
	glyphInfo := math.follow(6)
	for _, values := range []table{glyphInfo.follow(0), glyphInfo.follow(2)} {
		for i, glyph := range covered(values.follow(0)) {
			if !kept[glyph] {
				clear(values[4+4*i:][:4])
			}
		}
	}
	return math
}
