package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/measure"
)

const (
	maxTableRows    = 5000
	maxTableColumns = 100
	// anyKey in a key's cell matches every value.
	anyKey = "*"
)

// Table holds values for lookup and interpolate to find. Its keys are its leading columns, as many as
// a formula gives; a pair such as "over" and "upto" is one key. It is immutable and may be shared.
type Table struct {
	// file names the table in errors, and origin is its file whatever it is named.
	file, origin string
	columns      []column
	keys         []key
	rows         []row
}

// TableRow is a line of a table's file.
type TableRow struct {
	Line  int
	Cells []string
}

// TableError is a mistake in a table's file.
type TableError struct {
	File   string
	Line   int
	Reason string
}

func (e *TableError) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Reason) }

type column struct {
	// title is the heading without its unit, and name is that with _ for spaces.
	name, title, heading string
	unit                 measure.Unit
}

// key is one column, or the two columns of a range.
type key struct {
	first, last int
	// A range excludes its lower end and includes its upper one, unless these say otherwise.
	includesLower, excludesUpper bool
}

func (k key) isRange() bool { return k.first != k.last }

type row struct {
	line  int
	cells []cell
}

type cell struct {
	text     string
	number   measure.Number
	isNumber bool
}

func (c cell) quantity() quantity {
	if c.isNumber {
		return quantity{value: c.number.Value, unit: c.number.Unit}
	}
	return quantity{word: c.text}
}

// NewTable makes a table from the rows of a file, the first of which has the headings. A heading may
// end in a unit: "Z, µm", "Z (µm)" or "Z_um". The error is a [*TableError].
func NewTable(file string, rows []TableRow) (*Table, error) {
	t := &Table{file: file, origin: file}
	switch {
	case len(rows) < 2:
		return nil, t.errorAt(1, "a table needs a row of headings and at least one row under it")
	case len(rows)-1 > maxTableRows || len(rows[0].Cells) > maxTableColumns:
		return nil, t.errorAt(rows[0].Line, "a table for look-ups has at most %d rows and %d columns",
			maxTableRows, maxTableColumns)
	}
	if err := t.readHeadings(rows[0]); err != nil {
		return nil, err
	}
	for _, written := range rows[1:] {
		if err := t.readRow(written); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// Named returns the table with another name for its errors than that of its file.
func (t *Table) Named(name string) *Table {
	named := *t
	named.file = name
	return &named
}

func (t *Table) errorAt(line int, format string, args ...any) error {
	return &TableError{t.file, line, fmt.Sprintf(format, args...)}
}

func (t *Table) readHeadings(header TableRow) error {
	for _, heading := range header.Cells {
		t.columns = append(t.columns, readHeading(heading))
	}
	for i := 0; i < len(t.columns); i++ {
		k, name := key{first: i, last: i}, t.columns[i].name
		if i+1 < len(t.columns) {
			lower, upper := boundOf(name), boundOf(t.columns[i+1].name)
			if (lower == "over" || lower == "from") && (upper == "upto" || upper == "below") {
				i++
				k.last, k.includesLower, k.excludesUpper = i, lower == "from", upper == "below"
				t.shareUnit(k)
			}
		}
		if !k.isRange() && (strings.EqualFold(name, "over") || strings.EqualFold(name, "upto")) {
			return t.errorAt(header.Line, "a range takes two columns side by side, first over and then upto")
		}
		t.keys = append(t.keys, k)
	}
	return nil
}

// shareUnit lets one heading of a range give the unit of both.
func (t *Table) shareUnit(k key) {
	lower, upper := &t.columns[k.first], &t.columns[k.last]
	if lower.unit.IsZero() {
		lower.unit = upper.unit
	} else if upper.unit.IsZero() {
		upper.unit = lower.unit
	}
}

var headingWithUnit = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(.+?) ?(?:,([^,]+)|\(([^()]+)\)|\[(.+)\]|_(mm|um|µm|мм|мкм))$`)
})

func readHeading(heading string) column {
	heading = strings.Join(strings.Fields(measure.Clean(heading)), " ")
	c := column{name: heading, heading: heading}
	if m := headingWithUnit().FindStringSubmatch(heading); m != nil {
		if unit, err := measure.ParseUnit(strings.Join(m[2:], "")); err == nil {
			c.name, c.unit = m[1], unit
		}
	}
	c.title, c.name = c.name, strings.ReplaceAll(c.name, " ", "_")
	return c
}

// boundOf tells which end of a range a column's name starts or ends with, as in "over" or "d_upto".
func boundOf(name string) string {
	name = strings.ReplaceAll(strings.ToLower(name), "up_to", "upto")
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
	for _, word := range words {
		switch word {
		case "over", "above", "понад", "свыше", "св":
			return "over"
		case "from", "від", "от":
			return "from"
		case "upto", "to", "до":
			return "upto"
		case "below", "менше", "менее":
			return "below"
		}
	}
	return ""
}

func (t *Table) readRow(written TableRow) error {
	if len(written.Cells) != len(t.columns) {
		return t.errorAt(written.Line, "this row has %d cells, and the headings %d", len(written.Cells), len(t.columns))
	}
	r := row{line: written.Line, cells: make([]cell, len(t.columns))}
	for _, k := range t.keys {
		for i := k.first; i <= k.last; i++ {
			c, column := readCell(written.Cells[i]), t.columns[i]
			if k.isRange() && c.text == anyKey {
				c = cell{}
			}
			if (k.isRange() || !column.unit.IsZero()) && !c.isNumber && c.text != "" && c.text != anyKey {
				return t.errorAt(r.line, "%q under %s is not a number", c.text, column.heading)
			}
			if c.isNumber && !column.unit.IsZero() {
				value, err := c.number.In(column.unit)
				if err != nil {
					return t.errorAt(r.line, "%q under %s: %v", c.text, column.heading, err)
				}
				if c.number.Value != value {
					c.number.Decimals, _ = exactDecimals(value, 0, dataDigits)
				}
				c.number.Value, c.number.Unit = value, column.unit
			}
			r.cells[i] = c
		}
		if k.isRange() && !k.spans(r, r) {
			return t.errorAt(r.line, "the range %s holds nothing: its smaller end comes first", k.describe(r, r))
		}
	}
	t.rows = append(t.rows, r)
	return nil
}

func readCell(text string) cell {
	text = strings.TrimSpace(measure.Clean(text))
	if text == "-" || text == "—" {
		return cell{}
	}
	n, err := measure.Parse(text)
	// 6g and 4h are classes of threads, not grams and hours.
	_, unit, _ := measure.ScanNotation(text)
	isClass := utf8.RuneCountInString(unit) == 1 && startsWithLetter(unit)
	return cell{text: text, number: n, isNumber: err == nil && !isClass}
}

// column finds the column that a formula names, for a look-up by so many keys.
func (t *Table) column(name string, keys int) (int, error) {
	named := func(c column) bool { return c.name == name || c.heading == name }
	if !slices.ContainsFunc(t.columns, named) { // case matters only where it tells D from d
		named = func(c column) bool { return strings.EqualFold(c.name, name) || strings.EqualFold(c.heading, name) }
	}
	index := slices.IndexFunc(t.columns, named)
	if index < 0 {
		names := make([]string, len(t.columns))
		for i, c := range t.columns {
			names[i] = c.name
		}
		return 0, fmt.Errorf("%s has no column %q; its columns are %s", t.file, name, strings.Join(names, ", "))
	}
	if slices.ContainsFunc(t.columns[index+1:], named) {
		return 0, fmt.Errorf("%s has two columns named %s", t.file, name)
	}
	if keys > len(t.keys) || t.keys[keys-1].last >= index && !t.keys[keys-1].isRange() {
		return 0, fmt.Errorf("%d keys are too many: in %s they are the first columns, and stand to the left of %s",
			keys, t.file, name)
	}
	return index, nil
}
