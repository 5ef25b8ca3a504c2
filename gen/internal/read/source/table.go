package source

import (
	"slices"

	"fitbook/calc/measure"
	"fitbook/internal/lazy"
)

// Table is a CSV file or a worksheet without its title, blank rows and blank columns.
type Table struct {
	// Header has no cells if the file starts with its numbers.
	Header Row
	Rows   []Row
	// Warnings tell what was assumed in reading the file.
	Warnings []Problem

	// commaDoubts holds, by column, the warning of [Table.CommaDoubt].
	commaDoubts map[int]Problem
}

// Row is a line of a table. All rows of a table have the same number of cells, trimmed.
type Row struct {
	Pos   Pos
	Cells []string
	// Origins has an item for each cell.
	Origins []Origin
}

// Origin tells where a cell's text comes from.
type Origin struct {
	// Pos is, in a worksheet, the number of the row and that of the column.
	Pos Pos
	// Sums marks a formula over the cells above, such as their mean.
	Sums bool
	// Repeated marks the lower rows of a merged cell.
	Repeated bool
}

// At returns the place of a cell.
func (r Row) At(column int) Pos { return r.Origins[column].Pos }

const (
	maxColumns = 200
	maxCells   = 1_000_000
)

// NewTable finds the table among the rows of a worksheet. Notes beside it are left out with a warning.
func NewTable(name string, rows []Row) (*Table, error) {
	t, err := splitHeader(name, rows)
	if err != nil {
		return nil, err
	}
	strays, err := t.square()
	if err != nil {
		return nil, err
	}
	if len(strays) > 0 {
		t.warnf(strays[0], "this cell is in a column without a name, so the column is left out")
	}
	t.readSeparators(false)
	return t, nil
}

func (t *Table) warnf(at Pos, format string, args ...any) {
	t.Warnings = append(t.Warnings, Warningf(at, format, args...))
}

func splitHeader(name string, rows []Row) (*Table, error) {
	rows = slices.DeleteFunc(rows, Row.isBlank)
	if len(rows) == 0 {
		return nil, Errorf(Start(name), "the table is empty")
	}
	t := &Table{Header: Row{Pos: rows[0].Pos}, Rows: rows[findHeader(rows):]}
	if first := t.Rows[0]; !first.isNumeric() {
		t.Header, t.Rows = first, t.Rows[1:]
	}
	return t, nil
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

func (r Row) isBlank() bool { return r.filled() == 0 }

func (r Row) isNumeric() bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return cell != "" && !isNumber(cell) })
}

func isNumber(cell string) bool {
	_, err := measure.Parse(cell)
	return err == nil
}

// findHeader returns the index of the header: as a rule the first row that fills as many cells as most rows do. The
// rows above it, which fill fewer, are a title.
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
	if header > 0 && (first == header || lacksSomeNames(rows[header-1:])) {
		return header - 1 // a header too narrow for its numbers, which square will mend or report
	}
	// In a table of one or two columns a title can be as wide as the data, so the header is the last line of words
	// before the numbers. Stop at a line like "25,1x", which is a mistyped value and must be reported.
	for usual <= 2 && header+1 < first {
		next := rows[header+1]
		if next.filled() < usual || slices.ContainsFunc(next.Cells, valueLike().MatchString) {
			break
		}
		header++
	}
	return header
}

// lacksSomeNames reports whether the first of the rows is a header with gaps, and no title: it is all words
// and fills half the columns, while the next row has numbers just where the one after it has.
func lacksSomeNames(rows []Row) bool {
	if len(rows) < 3 || 2*rows[0].filled() < rows[1].filled() || slices.ContainsFunc(rows[0].Cells, isNumber) {
		return false
	}
	sameKind := func(a, b string) bool { return valueLike().MatchString(a) == valueLike().MatchString(b) }
	return slices.ContainsFunc(rows[1].Cells, isNumber) && slices.EqualFunc(rows[1].Cells, rows[2].Cells, sameKind) &&
		(rows[0].filled() > 1 || rows[0].Cells[0] == "")
}

var valueLike = lazy.Regexp(`^[-+−–]?\d|[.,]\d|\d[.,]`)

// square drops the columns that have no name and pads short rows. It returns the place of each row's
// first value that was dropped.
func (t *Table) square() (strays []Pos, err error) {
	names := t.Rows
	if t.Header.Cells != nil {
		t.nameMargin()
		names = []Row{t.Header}
	}
	var kept []int
	for i, name := range names[0].Cells {
		if name == "" {
			continue
		}
		if t.Header.Cells != nil && slices.Contains(t.Header.Cells[:i], name) {
			return nil, Errorf(t.Header.Pos, "two columns are named %q", name)
		}
		if kept = append(kept, i); len(kept) > maxColumns {
			return nil, Errorf(t.Header.Pos, "the table has more than %d columns", maxColumns)
		}
	}
	if len(kept)*len(t.Rows) > maxCells {
		return nil, Errorf(t.Header.Pos, "the table has more than %d cells", maxCells)
	}
	for i, row := range t.Rows {
		for column, cell := range row.Cells {
			if _, isKept := slices.BinarySearch(kept, column); cell != "" && !isKept {
				strays = append(strays, row.At(column))
				break
			}
		}
		t.Rows[i] = row.keep(kept)
	}
	t.Rows = slices.DeleteFunc(t.Rows, Row.isBlank)
	if t.Header.Cells != nil {
		t.Header = t.Header.keep(kept)
	}
	t.joinUnitRow()
	return strays, nil
}

// nameMargin gives the name "#" to the column of row labels that often stands, unnamed, left of the others.
func (t *Table) nameMargin() {
	margin := slices.IndexFunc(t.Header.Cells, func(name string) bool { return name != "" }) - 1
	isLabelled := func(r Row) bool { return margin < len(r.Cells) && r.Cells[margin] != "" }
	if margin >= 0 && !slices.Contains(t.Header.Cells, "#") && slices.ContainsFunc(t.Rows, isLabelled) {
		t.Header.Cells[margin] = "#"
	}
}

func (r Row) keep(columns []int) Row {
	kept := Row{r.Pos, make([]string, len(columns)), make([]Origin, len(columns))}
	for i, column := range columns {
		kept.Origins[i].Pos = r.Pos
		if column < len(r.Cells) {
			kept.Cells[i], kept.Origins[i] = r.Cells[column], r.Origins[column]
		}
	}
	return kept
}
