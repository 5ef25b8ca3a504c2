package sheet

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/calc/iso286"
)

const (
	lookupFunction      = "lookup"
	interpolateFunction = "interpolate"
	// maxLookups bounds the work of a sheet, since each look-up reads its whole table.
	maxLookups = 200
)

var errTooManyLookups = fmt.Errorf("one calculation makes at most %d look-ups", maxLookups)

// Sources is what formulas can draw on besides the steps of their sheet.
type Sources struct {
	// Tables has the tables by the names that formulas call them: duty, in lookup(duty.c, d).
	Tables map[string]*Table
	// JS is the convention by which upper and lower read the classes js and JS.
	JS iso286.JS
}

// Use gives the sheet its sources. Call it before adding steps.
func (s *Sheet) Use(sources Sources) { s.ensureState().sources = sources }

func (s *Sheet) sources() Sources {
	if s.state == nil {
		return Sources{}
	}
	return s.state.sources
}

func (n *node) isLookup() bool {
	return n.op == opCall && (n.name == lookupFunction || n.name == interpolateFunction)
}

// nameColumn marks the first argument of a look-up as a column, so that it is not taken for a step.
func nameColumn(call *node) error {
	if first := call.args[0]; first.op == opName && strings.Contains(first.name, ".") {
		first.op = opColumn
		return nil
	}
	return fmt.Errorf("%s starts with a table and its column, as in %[1]s(duty.c, d)", call.name)
}

// columnOf finds the table and the column of a look-up.
func (s *Sheet) columnOf(call *node) (*Table, int, error) {
	name, column, _ := strings.Cut(call.args[0].name, ".")
	tables := s.sources().Tables
	table := tables[name]
	switch {
	case len(tables) == 0:
		return nil, 0, errors.New(`there are no tables here; a calc or a method names its own under "tables"`)
	case table == nil:
		return nil, 0, fmt.Errorf("unknown table %q; the tables are %s",
			name, strings.Join(slices.Sorted(maps.Keys(tables)), ", "))
	}
	index, err := table.column(column, len(call.args)-1)
	return table, index, err
}

// finding is the outcome of a look-up. Its rows differ only where it had to interpolate.
type finding struct {
	table        *Table
	column       int
	below, above row
	// x is the last key, in the unit of its column.
	x     float64
	value quantity
}

func (f finding) isBetween() bool { return f.below.line != f.above.line }

func (e *evaluator) find(call *node) (f finding, err error) {
	if f.table, f.column, err = e.sheet.columnOf(call); err != nil {
		return f, err
	}
	keys := make([]quantity, len(call.args)-1)
	for i, arg := range call.args[1:] {
		if keys[i], err = e.eval(arg); err != nil {
			return f, err
		}
		if keys[i].truth {
			return f, mismatch{errors.New(`a key is a number or a word, not a condition; write if(…, "yes", "no")`)}
		}
	}
	if e.rehearsing {
		f.value, err = f.table.sample(f.column, keys)
		return f, err
	}
	if call.name == lookupFunction {
		if f.below, err = f.table.find(f.column, keys); err == nil {
			f.above, f.value = f.below, f.below.cells[f.column].quantity()
		}
		return f, err
	}
	if f.below, f.above, err = f.table.around(f.column, keys); err != nil {
		return f, err
	}
	return f.interpolated(keys)
}

func (f finding) interpolated(keys []quantity) (finding, error) {
	y1, y2 := f.below.cells[f.column], f.above.cells[f.column]
	f.value = y1.quantity()
	if !f.isBetween() {
		return f, nil
	}
	column := f.table.keys[len(keys)-1].first
	x1, x2 := f.below.cells[column].number, f.above.cells[column].number
	if !y1.isNumber || !y2.isNumber || y1.number.Unit != y2.number.Unit || x1.Unit != x2.Unit {
		return f, fmt.Errorf("cannot interpolate between lines %d and %d of %s: they need numbers in one unit",
			f.below.line, f.above.line, f.table.file)
	}
	x, err := f.table.inUnitOf(keys[len(keys)-1], f.below, column)
	f.x = x.float()
	f.value.value += (y2.number.Value - y1.number.Value) * (f.x - x1.Value) / (x2.Value - x1.Value)
	return f, err
}
