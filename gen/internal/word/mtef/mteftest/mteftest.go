// Package mteftest builds objects of Equation Editor and their pictures for tests.
package mteftest

import (
	"encoding/binary"
	"slices"
	"unicode/utf16"
)

var order = binary.LittleEndian

// Object puts MTEF of up to 4,000 bytes into an OLE file, as [MS-CFB] describes it: a header, a sector that
// chains the sectors, one for the directory, and the stream, padded to the size that needs no small sectors.
func Object(mtef string) []byte {
	const sector, streamBytes, free, endOfChain, tableMark = 512, 4096, 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD
	file := make([]byte, 3*sector+streamBytes)
	put := func(at int, values ...uint32) {
		for i, value := range values {
			order.PutUint32(file[at+4*i:], value)
		}
	}
	copy(file, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
	copy(file[24:], "\x3e\x00\x03\x00\xfe\xff\x09\x00\x06\x00")
	put(44, 1, 1, 0, streamBytes, endOfChain, 0, endOfChain, 0, 0)
	put(80, slices.Repeat([]uint32{free}, (2*sector-80)/4)...)
	put(sector, tableMark, endOfChain, 3, 4, 5, 6, 7, 8, 9, endOfChain)
	entry := func(at int, name string, kind byte, child, start, size uint32) {
		for i, unit := range utf16.Encode([]rune(name)) {
			order.PutUint16(file[at+2*i:], unit)
		}
		file[at+64], file[at+66] = byte(2*len(name)+2), kind
		put(at+68, free, free, child)
		put(at+116, start, size)
	}
	entry(2*sector, "Root Entry", 5, 1, endOfChain, 0)
	entry(2*sector+128, "Equation Native", 2, free, 2, streamBytes)
	put(3*sector, 28, 2, uint32(len(mtef)))
	copy(file[3*sector+28:], mtef)
	return file
}

// Formula returns MTEF 3 with one line.
func Formula(content ...string) string { return "\x03\x01\x01\x03\x00\x0a" + Line(content...) + "\x00" }

// Line returns a line, or the placeholder of one if it has no content.
func Line(content ...string) string {
	if len(content) == 0 {
		return "\x11"
	}
	return List("\x01", content...)
}

// List returns a record with the records in it.
func List(head string, content ...string) string {
	for _, record := range content {
		head += record
	}
	return head + "\x00"
}

// Template returns a template with its slots.
func Template(selector, variation byte, slots ...string) string {
	return List(string([]byte{3, selector, variation, 0}), slots...)
}

// Styled returns the characters of a text in a style.
func Styled(style int, text string) string {
	var records []byte
	for _, r := range text {
		records = order.AppendUint16(append(records, 2, byte(128+style)), uint16(r))
	}
	return string(records)
}

// Typed returns the characters of a text in the style of variables.
func Typed(text string) string { return Styled(3, text) }

// Picture returns a WMF file of 200 by 100 units that shows an ASCII text.
func Picture(text string) []byte {
	var records []byte
	add := func(function uint16, fields string) {
		fields += "\x00"[:len(fields)%2]
		records = order.AppendUint16(order.AppendUint32(records, uint32(3+len(fields)/2)), function)
		records = append(records, fields...)
	}
	add(0x020B, "\x00\x00\x00\x00") // the window's origin and size
	add(0x020C, "\x64\x00\xc8\x00")
	add(0x02FB, "\xd0\xff"+string(make([]byte, 16))+"Times New Roman\x00")
	add(0x012D, "\x00\x00")
	add(0x0A32, "\x10\x00\x10\x00"+string([]byte{byte(len(text)), 0, 0, 0})+text)
	add(0, "")
	header := order.AppendUint32([]byte("\x01\x00\x09\x00\x00\x03"), uint32(9+len(records)/2))
	return slices.Concat(header, []byte("\x01\x00\x40\x00\x00\x00\x00\x00"), records)
}
