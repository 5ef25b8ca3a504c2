package mtef

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// Word shows an object's picture, not its formula, and in real documents the two can differ. So we compare their
// characters. The picture is a WMF file, as [MS-WMF] describes it.

// The functions of a WMF file's records.
const (
	wmfTextOut    = 0x0521
	wmfExtTextOut = 0x0A32
	wmfSelect     = 0x012D
	wmfDelete     = 0x01F0
	wmfCreateFont = 0x02FB
)

// wmfCreators each put an object in the first free place of the file's table.
var wmfCreators = []int{wmfCreateFont, 0x02FA, 0x02FC, 0x00F7, 0x0142, 0x01F9, 0x06FF}

// tally counts digits, Latin letters and the commonest signs, and all Greek letters as one.
type tally map[rune]int

const anyGreek = 'α'

// inSymbol has the signs that we count, by their places in the Symbol font.
var inSymbol = map[rune]rune{0xA3: '≤', 0xB3: '≥', 0xB1: '±'}

func (t tally) add(r rune, f font) {
	isSymbol := strings.Contains(f.name, "symbol")
	switch {
	case f.hasOwnSigns() && !isSymbol:
	case isSymbol && isLatin(r), unicode.Is(unicode.Greek, r), r == '∆':
		t[anyGreek]++
	case isSymbol && inSymbol[r] != 0:
		t[inSymbol[r]]++
	case r == '−':
		t['-']++
	case isDigit(r) || isLatin(r) || strings.ContainsRune("+-=<>≤≥±", r):
		t[r]++
	}
}

func (t tally) addRecords(records []record) {
	for _, r := range records {
		if r.kind == charRecord {
			t.add(r.code, font{})
		}
		t.addRecords(r.children)
	}
}

// differs reports whether a picture shows another formula. One that is no WMF, or has no text, tells nothing.
func differs(records []record, picture []byte) bool {
	shown, hasText := shownIn(picture)
	stored := tally{}
	stored.addRecords(records)
	return hasText && !maps.Equal(shown, stored)
}

func shownIn(picture []byte) (shown tally, hasText bool) {
	const placingBytes, headerBytes, recordHeadBytes, maxObjects = 22, 18, 6, 256
	if bytes.HasPrefix(picture, []byte("\xd7\xcd\xc6\x9a")) {
		picture = from(picture, placingBytes)
	}
	if !bytes.HasPrefix(from(picture, 1), []byte("\x00\x09\x00")) {
		return nil, false
	}
	shown = tally{}
	var objects [maxObjects]*font // a pen or a brush has no name
	var current font
	for rest := from(picture, headerBytes); len(rest) >= recordHeadBytes; {
		size := 2 * int64(binary.LittleEndian.Uint32(rest))
		if size < recordHeadBytes || size > int64(len(rest)) {
			return nil, false
		}
		function, fields := wordAt(rest, 4), rest[recordHeadBytes:size]
		switch place := wordAt(fields, 0) % maxObjects; {
		case slices.Contains(wmfCreators, function):
			if free := slices.Index(objects[:], nil); free >= 0 {
				objects[free] = createdBy(function, fields)
			}
		case function == wmfDelete:
			objects[place] = nil
		case function == wmfSelect && objects[place] != nil && objects[place].name != "":
			current = *objects[place]
		}
		for _, b := range textOf(function, fields) {
			hasText = true
			if current.isGreek {
				shown.add(charmap.Windows1253.DecodeByte(b), current)
			} else {
				shown.add(rune(b), current)
			}
		}
		rest = rest[size:]
	}
	return shown, hasText
}

func createdBy(function int, fields []byte) *font {
	const charsetAt, nameAt, greekCharset = 13, 18, 161
	if function != wmfCreateFont {
		return &font{}
	}
	name, _, _ := bytes.Cut(from(fields, nameAt), []byte{0})
	return &font{name: strings.ToLower(string(name)), isGreek: wordAt(fields, charsetAt)&0xFF == greekCharset}
}

func textOf(function int, fields []byte) []byte {
	const hasRectangle = 0x06
	var length, at int
	switch {
	case function == wmfTextOut:
		length, at = wordAt(fields, 0), 2
	case function == wmfExtTextOut && wordAt(fields, 6)&hasRectangle != 0:
		length, at = wordAt(fields, 4), 16
	case function == wmfExtTextOut:
		length, at = wordAt(fields, 4), 8
	}
	text := from(fields, at)
	return text[:min(length, len(text))]
}

func from(data []byte, at int) []byte { return data[min(at, len(data)):] }

func wordAt(data []byte, at int) int {
	if len(data) < at+2 {
		return 0
	}
	return int(binary.LittleEndian.Uint16(data[at:]))
}
