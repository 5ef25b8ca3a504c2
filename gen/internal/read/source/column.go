package source

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/spell"
	"fitbook/internal/lazy"
)

// Column is a column of a Table that has a header.
type Column struct {
	Index int
	// Name is the heading without its unit.
	Name string
	Unit measure.Unit
}

// headingWithUnit matches "Force, kN", "Force (kN)" and "Force [kN]".
var headingWithUnit = lazy.Regexp(`(?s)^(.+?)\s*(?:,([^,]+)|\(([^()]+)\)|\[(.+)\])$`)

// ColumnAt reads a column's heading.
func (t *Table) ColumnAt(index int) Column {
	column := Column{Index: index, Name: t.Header.Cells[index]}
	if m := headingWithUnit().FindStringSubmatch(column.Name); m != nil {
		if unit, ok := headingUnit(m[2] + m[3] + m[4]); ok {
			column.Name, column.Unit = m[1], unit
		}
	}
	return column
}

// headingUnit also reads the millimetres and micrometres of a heading in capitals. In other units case matters.
func headingUnit(text string) (measure.Unit, bool) {
	if unit, err := measure.ParseUnit(text); err == nil {
		return unit, true
	}
	unit, _ := measure.ParseUnit(strings.ToLower(text))
	return unit, text == strings.ToUpper(text) && (unit == measure.Millimetre || unit == measure.Micrometre)
}

// joinUnitRow moves a row of units, between the header and the numbers, into the headings.
func (t *Table) joinUnitRow() {
	if t.Header.Cells == nil || len(t.Rows) < 2 {
		return
	}
	headings := slices.Clone(t.Header.Cells)
	for i, cell := range t.Rows[0].Cells {
		switch unit := strings.Trim(cell, "()[]"); {
		case unit == "", measure.Clean(unit) == "-":
		case isUnit(unit) && isNumber(t.Rows[1].Cells[i]):
			if t.ColumnAt(i).Unit.IsZero() {
				headings[i] += ", " + unit
			} else if written, _ := measure.ParseUnit(unit); written != t.ColumnAt(i).Unit {
				return
			}
		default:
			return
		}
	}
	if slices.ContainsFunc(t.Rows[0].Cells, hasLetter) || !slices.Equal(headings, t.Header.Cells) {
		t.Header.Cells, t.Rows = headings, t.Rows[1:]
	}
}

// Column finds a column by its heading, with or without the unit. Case matters only where it
// tells two columns apart, as with D and d.
func (t *Table) Column(name string) (Column, error) {
	name = strings.TrimSpace(name)
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		var found []Column
		for i, heading := range t.Header.Cells {
			if column := t.ColumnAt(i); same(heading, name) || same(column.Name, name) {
				found = append(found, column)
			}
		}
		if len(found) == 1 {
			return found[0], nil
		}
	}
	return Column{}, fmt.Errorf("no single column is named %q (the columns are: %s)%s",
		name, strings.Join(t.Header.Cells, "; "), spell.Hint(name, t.Header.Cells))
}

// dateLike matches what a spreadsheet makes of 12.5 where the decimal mark is a comma: 12.трав, 12-May, Май.25.
var dateLike = lazy.Regexp(
	`^(?:\d{1,2}[-./]\pL{3,9}\.?|\pL{3,9}[-.]\d\d|\d{1,2}[-./]\d{1,2}[-./]\d{2,4}|\d{4}-\d\d-\d\d(?: [\d:]+)?)$`)

// ParseCell reads a cell as a number. Its error knows what spreadsheets leave in place of one.
func ParseCell(cell string) (measure.Number, error) {
	n, err := measure.Parse(cell)
	switch {
	case err == nil:
	case dateLike().MatchString(cell):
		err = fmt.Errorf("%q is a date, not a number; a spreadsheet turns 12.5 into 12 May where it expects "+
			"a decimal comma, so give the cell a number format and type the value again", cell)
	case strings.HasPrefix(cell, "="):
		err = fmt.Errorf("the formula %s has no saved value; open the file in a spreadsheet and save it again", cell)
	}
	return n, err
}

// IsSpoiltNumber recognises a cell that was meant as a number: one turned into a date, a formula that has no
// value, or an error such as #DIV/0!.
func IsSpoiltNumber(cell string) bool {
	isError := strings.HasPrefix(cell, "#") && (strings.ContainsAny(cell, "!?") || cell == "#N/A" || cell == "#Н/Д")
	return isError || strings.HasPrefix(cell, "=") || dateLike().MatchString(cell)
}
