package source

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"fitbook/calc/measure"
)

// Table is a CSV file without its title, blank rows and blank columns.
type Table struct {
	// Header has no cells if the file starts with its numbers.
	Header Row
	Rows   []Row
}

// Row is a line of a table. All rows of a table have the same number of cells, trimmed.
type Row struct {
	Pos   Pos
	Cells []string
}

// ParseTable reads CSV as spreadsheets save it: parted by commas, semicolons or tabs, perhaps with a
// title above the header.
func ParseTable(file *File) (*Table, error) {
	text, separator := findSeparator(file.Text)
	rows, err := readRows(file.Name, text, separator)
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, Errorf(Start(file.Name), "the table is empty")
	}
	if separator == ',' && isOneColumn(rows) {
		if rows, err = readRows(file.Name, text, ';'); err != nil {
			return nil, err
		}
	}
	t := &Table{Header: Row{Pos: rows[0].Pos}, Rows: rows[findHeader(rows):]}
	if first := t.Rows[0]; !first.isNumeric() {
		t.Header, t.Rows = first, t.Rows[1:]
	} else if separator == ',' && len(first.Cells) > 1 {
		return nil, Errorf(first.Pos, "the comma is ambiguous: it may part columns or decimals; add a first row that names the columns")
	}
	return t, t.square()
}

// findSeparator honours Excel's "sep=" line, and otherwise takes a tab or a semicolon if most lines have one.
func findSeparator(text []byte) ([]byte, rune) {
	if len(text) > 5 && bytes.HasPrefix(text, []byte("sep=")) && text[5] == '\n' {
		return text[5:], rune(text[4])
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
			return text, separator
		}
	}
	return text, ','
}

func readRows(name string, text []byte, separator rune) ([]Row, error) {
	r := csv.NewReader(bytes.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.TrimLeadingSpace = separator, -1, separator != '\t'
	var rows []Row
	for {
		cells, err := r.Read()
		var bad *csv.ParseError
		switch {
		case errors.Is(err, io.EOF):
			return rows, nil
		case errors.As(err, &bad):
			return nil, Errorf(Pos{name, bad.StartLine, 1}, "a quotation mark is misplaced or not closed; a cell that holds one is written \"like \"\"this\"\"\"")
		case err != nil:
			return nil, Errorf(Start(name), "cannot read the table: %v", err)
		}
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		line, _ := r.FieldPos(0)
		if row := (Row{Pos{name, line, 1}, cells}); row.filled() > 0 {
			rows = append(rows, row)
		}
	}
}

func (r Row) filled() int {
	n := 0
	for _, cell := range r.Cells {
		if cell != "" {
			n++
		}
	}
	return n
}

func (r Row) isNumeric() bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool {
		_, err := measure.Parse(cell)
		return cell != "" && err != nil
	})
}

// isOneColumn recognises one column of numbers with decimal commas, which needs no separator:
// the line above the numbers has no comma.
func isOneColumn(rows []Row) bool {
	first := slices.IndexFunc(rows, Row.isNumeric)
	return first > 0 && len(rows[first-1].Cells) == 1 && !slices.ContainsFunc(rows[first:], func(r Row) bool { return len(r.Cells) > 2 })
}

// findHeader skips title rows: they fill fewer cells than most rows do.
func findHeader(rows []Row) int {
	counts, usual := map[int]int{}, 0
	for _, row := range rows {
		n := row.filled()
		counts[n]++
		if counts[n] > counts[usual] || counts[n] == counts[usual] && n > usual {
			usual = n
		}
	}
	header := slices.IndexFunc(rows, func(r Row) bool { return r.filled() >= usual })
	first := slices.IndexFunc(rows, Row.isNumeric)
	if first == header && header > 0 {
		return header - 1 // a header too narrow for its numbers, which square will report
	}
	// After a title as wide as the table, the header is the last line of words. A line that looks
	// like a mistyped value must not be swallowed.
	for usual <= 2 && header+1 < first && rows[header+1].filled() >= usual && !slices.ContainsFunc(rows[header+1].Cells, valueLike.MatchString) {
		header++
	}
	return header
}

var valueLike = regexp.MustCompile(`^[-+−–]?\d|[.,]\d|\d[.,]`)

// square drops the columns that have no name and no values, and pads short rows.
func (t *Table) square() error {
	names := t.Header.Cells
	if names == nil {
		names = t.Rows[0].Cells
	}
	var kept []int
	for i, name := range names {
		if name == "" {
			continue
		}
		if t.Header.Cells != nil && slices.ContainsFunc(kept, func(k int) bool { return names[k] == name }) {
			return Errorf(t.Header.Pos, "two columns are named %q", name)
		}
		kept = append(kept, i)
		if len(kept) > maxColumns {
			return Errorf(t.Header.Pos, "the table has more than %d columns", maxColumns)
		}
	}
	if len(kept)*len(t.Rows) > maxCells {
		return Errorf(t.Header.Pos, "the table has more than %d cells", maxCells)
	}
	for i, row := range t.Rows {
		t.Rows[i] = row.keep(kept)
		if t.Rows[i].filled() < row.filled() {
			return Errorf(row.Pos, "this row has a value in a column without a name; if a comma here is a decimal comma, part the columns with semicolons")
		}
	}
	if t.Header.Cells != nil {
		t.Header = t.Header.keep(kept)
	}
	return nil
}

const (
	maxColumns = 200
	maxCells   = 1_000_000
)

func (r Row) keep(columns []int) Row {
	cells := make([]string, len(columns))
	for i, column := range columns {
		if column < len(r.Cells) {
			cells[i] = r.Cells[column]
		}
	}
	return Row{r.Pos, cells}
}
