package source

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
)

// ParseTable reads CSV as spreadsheets save it: parted by commas, semicolons or tabs, perhaps with a
// title above the header.
func ParseTable(file *File) (*Table, error) {
	separator, declared := findSeparator(file.Text)
	decoding := file.Warnings
	if declared {
		file = NewFile(file.Name, file.Text[len("sep=;"):])
	}
	rows, err := readRows(file, separator)
	if err != nil {
		return nil, err
	}
	var doubts []Problem
	if separator == ',' {
		var isOne bool
		if isOne, doubts = isOneColumn(file, rows); isOne {
			separator = ';'
			if rows, err = readRows(file, separator); err != nil {
				return nil, err
			}
		}
	}
	t, err := splitHeader(file.Name, rows)
	if err != nil {
		return nil, err
	}
	if separator == ',' && t.Header.Cells == nil && len(t.Rows[0].Cells) > 1 {
		return nil, Errorf(t.Rows[0].Pos,
			"the comma is ambiguous: it may part columns or decimals; add a first row that names the columns")
	}
	strays, err := t.square()
	if err != nil {
		return nil, err
	}
	if len(strays) > 0 {
		return nil, Errorf(Pos{file.Name, strays[0].Line, 1}, "this row has a value in a column without a name; "+
			"if a comma here is a decimal comma, part the columns with semicolons")
	}
	t.Warnings = slices.Concat(decoding, doubts)
	if separator == ',' && len(doubts) == 0 {
		t.doubtUnitHeadings()
	}
	t.readSeparators(separator == ',')
	return t, nil
}

// findSeparator honours Excel's "sep=" line, and otherwise takes a tab or a semicolon if most lines have one.
func findSeparator(text []byte) (separator rune, declared bool) {
	if len(text) > 5 && bytes.HasPrefix(text, []byte("sep=")) && text[5] == '\n' {
		return rune(text[4]), true
	}
	for _, separator := range []rune{';', '\t'} {
		var with, lines int
		for line := range bytes.Lines(text) {
			line = bytes.TrimSpace(line)
			if len(line) > 0 {
				lines++
			}
			if bytes.ContainsRune(line, separator) {
				with++
			}
		}
		if 2*with > lines {
			return separator, false
		}
	}
	return ',', false
}

// readRows returns the rows that are not blank.
func readRows(file *File, separator rune) ([]Row, error) {
	r := csv.NewReader(bytes.NewReader(file.Text))
	r.Comma, r.FieldsPerRecord, r.TrimLeadingSpace = separator, -1, separator != '\t'
	var rows []Row
	for {
		cells, err := r.Read()
		switch bad, isMalformed := errors.AsType[*csv.ParseError](err); {
		case errors.Is(err, io.EOF):
			return rows, nil
		case isMalformed:
			return nil, Errorf(Pos{file.Name, bad.StartLine, 1},
				`a quotation mark is misplaced or not closed; a cell that holds one is written "like ""this"""`)
		case err != nil:
			return nil, Errorf(Start(file.Name), "cannot read the table: %v", err)
		}
		line, _ := r.FieldPos(0)
		row := Row{Pos{file.Name, line, 1}, cells, make([]Origin, len(cells))}
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
			row.Origins[i].Pos = row.Pos
			if i <= maxColumns { // counting characters all along an absurdly wide line would be slow
				line, byteColumn := r.FieldPos(i)
				row.Origins[i].Pos = file.Pos(file.lineStarts[line-1] + byteColumn - 1)
			}
		}
		if !row.isBlank() {
			rows = append(rows, row)
		}
	}
}
