package gradebook

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding"

	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/read/xlsx"
)

// MaxBytes is the size of the largest table that is read.
const MaxBytes = 8 << 20

// Answers is a file of answers, before its header is found. It is read however ragged it is, so that one
// student's broken row does not stop the others from being marked.
type Answers struct {
	name, hash string
	// readings has the filled rows of each sheet of a workbook, or of a text as each separator would part it.
	readings []xlsx.Cells
}

// Read reads a workbook or CSV. A text that is not Unicode is taken to be in the legacy code page.
func Read(name string, data []byte, legacy encoding.Encoding) (*Answers, error) {
	isArchive := bytes.HasPrefix(data, []byte("PK\x03\x04"))
	switch {
	case len(data) > MaxBytes:
		return nil, fmt.Errorf("%s is larger than the limit of %d MB", name, MaxBytes>>20)
	case isArchive && bytes.Contains(data[:min(len(data), 200)], []byte("opendocument")):
		return nil, fmt.Errorf("%s is an OpenDocument file, which is not read; "+
			"in LibreOffice choose File → Save a Copy → Excel 2007–365 (.xlsx), or CSV", name)
	case isArchive, bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		sheets, err := xlsx.ReadCells(name, data)
		isEmpty := func(row source.Row) bool { return !slices.ContainsFunc(row.Cells, isFilled) }
		for i := range sheets {
			sheets[i].Rows = slices.DeleteFunc(sheets[i].Rows, isEmpty)
		}
		return &Answers{name, hashOf(data), sheets}, err
	}
	file, err := source.Decode(name, data, legacy)
	if err != nil {
		return nil, err
	}
	answers := &Answers{name: name, hash: hashOf(data)}
	// The comma comes last and so loses a tie, since headings such as "Clearance, mm" have commas of their own.
	for _, separator := range "\t;," {
		answers.readings = append(answers.readings, readCSV(file, separator))
	}
	return answers, nil
}

// maxRows bounds the work on a file that is no class's table.
const maxRows = 5000

// readCSV stops one row past the limit. A line with an unclosed quotation mark is read by itself, since the
// following rows would otherwise become part of its cell.
func readCSV(file *source.File, separator rune) xlsx.Cells {
	reading := xlsx.Cells{Warnings: slices.Clone(file.Warnings)}
	for offset := 0; offset < len(file.Text) && len(reading.Rows) <= maxRows+maxTitleRows; {
		rest := bytes.TrimLeft(file.Text[offset:], "\n")
		offset = len(file.Text) - len(rest)
		row, length, err := readRecord(file, offset, rest, separator, false)
		if errors.Is(err, io.EOF) {
			break
		}
		if n := len(reading.Rows); err == nil && n > 0 && isSeveralRows(rest[:length], separator, reading.Rows[n-1]) {
			err = csv.ErrQuote
		}
		if err != nil {
			line, _, _ := bytes.Cut(rest, []byte("\n"))
			if errors.Is(err, csv.ErrQuote) { // take the mark for an ordinary character
				line = bytes.ReplaceAll(line, []byte(`"`), []byte("'"))
				reading.Warnings = append(reading.Warnings, source.Warningf(file.Pos(offset),
					"a quotation mark is not closed; check that the cells of this row were read as they were meant"))
			}
			row, _, _ = readRecord(file, offset, line, separator, true)
			length = len(line)
		}
		if offset += length; slices.ContainsFunc(row.Cells, isFilled) {
			reading.Rows = append(reading.Rows, row)
		}
	}
	return reading
}

// isSeveralRows reports whether a record of several lines is really several rows, joined by two stray quotation
// marks. The sign of that is that its first and last lines are each as wide as the row above.
func isSeveralRows(record []byte, separator rune, above source.Row) bool {
	lines := bytes.Split(bytes.TrimSuffix(record, []byte("\n")), []byte("\n"))
	isWhole := func(line []byte) bool {
		return bytes.Count(line, []byte(string(separator)))+1 >= len(above.Cells) && bytes.Count(line, []byte(`"`)) == 1
	}
	return len(lines) > 1 && len(above.Cells) > 2 && isWhole(lines[0]) && isWhole(lines[len(lines)-1])
}

const maxColumns = 2000

// readRecord reads the first row of a text that stands at an offset in the file, and says how long it is.
func readRecord(file *source.File, offset int, text []byte, separator rune, isLax bool) (source.Row, int, error) {
	r := csv.NewReader(bytes.NewReader(text))
	r.Comma, r.LazyQuotes, r.TrimLeadingSpace = separator, isLax, separator != '\t'
	cells, err := r.Read()
	row := source.Row{Pos: file.Pos(offset)}
	if err != nil {
		return row, 0, err
	}
	line, lineStart := 1, 0
	for i, cell := range cells[:min(len(cells), maxColumns)] {
		cellLine, column := r.FieldPos(i)
		for ; line < cellLine; line++ {
			lineStart += bytes.IndexByte(text[lineStart:], '\n') + 1
		}
		row.Cells = append(row.Cells, strings.Join(strings.Fields(cell), " "))
		row.Origins = append(row.Origins, source.Origin{Pos: file.Pos(offset + lineStart + column - 1)})
	}
	return row, int(r.InputOffset()), nil
}
