package source

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// File is decoded text: UTF-8 with "\n" line ends.
type File struct {
	Name string
	Text []byte
	// Warnings tell what was assumed in decoding it.
	Warnings []Problem
	// Encoding is the one that the file is stored in, or nil for UTF-8. It adds and drops no byte order mark.
	Encoding encoding.Encoding

	lineStarts []int
}

// NewFile indexes the lines of decoded text.
func NewFile(name string, text []byte) *File {
	f := &File{Name: name, Text: text, lineStarts: make([]int, 1, bytes.Count(text, []byte{'\n'})+1)}
	for end := f.LineEnd(0); end < len(text); end = f.LineEnd(end + 1) {
		f.lineStarts = append(f.lineStarts, end+1)
	}
	return f
}

// Pos returns the place of a byte offset. Columns count characters.
func (f *File) Pos(offset int) Pos {
	offset = min(max(offset, 0), len(f.Text))
	line, isStart := slices.BinarySearch(f.lineStarts, offset)
	if !isStart {
		line--
	}
	// Counting along a line of megabytes for each of its formulas would take quadratic time.
	const counted = 4000
	start := f.lineStarts[line]
	stop := min(offset, start+counted)
	return Pos{f.Name, line + 1, utf8.RuneCount(f.Text[start:stop]) + offset - stop + 1}
}

// LineEnd returns the offset of the line break at or after an offset, or the end of the text.
func (f *File) LineEnd(at int) int {
	if n := bytes.IndexByte(f.Text[at:], '\n'); n >= 0 {
		return at + n
	}
	return len(f.Text)
}

// NewRewritten is NewFile for text that was made from a file. origins has, for each line of the
// text, the line of the file that it came from, counted from 0; places name those lines.
func NewRewritten(name string, text []byte, origins []int) *File {
	starts, offset := []int{0}, 0
	for _, origin := range origins {
		for len(starts) < origin { // a line that is gone keeps only the line break before the next
			starts = append(starts, max(offset-1, 0))
		}
		if len(starts) == origin {
			starts = append(starts, offset)
		}
		offset += bytes.IndexByte(text[offset:], '\n') + 1
	}
	return &File{Name: name, Text: text, lineStarts: starts}
}
