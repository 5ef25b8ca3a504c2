package source

import (
	"fmt"
	"regexp"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/spell"
)

// Column is a column of a Table that has a header.
type Column struct {
	Index int
	// Name is the heading without its unit.
	Name string
	Unit measure.Unit
}

// headingWithUnit matches "Force, kN", "Force (kN)" and "Force [kN]".
var headingWithUnit = regexp.MustCompile(`^(.+?)\s*(?:,([^,]+)|\(([^()]+)\)|\[(.+)\])$`)

// ColumnAt reads a column's heading.
func (t *Table) ColumnAt(index int) Column {
	column := Column{Index: index, Name: t.Header.Cells[index]}
	if m := headingWithUnit.FindStringSubmatch(column.Name); m != nil {
		if unit, err := measure.ParseUnit(m[2] + m[3] + m[4]); err == nil {
			column.Name, column.Unit = m[1], unit
		}
	}
	return column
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
	return Column{}, fmt.Errorf("no single column is named %q (the columns are: %s)%s", name, strings.Join(t.Header.Cells, "; "), spell.Hint(name, t.Header.Cells))
}
