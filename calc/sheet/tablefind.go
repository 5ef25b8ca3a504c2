package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
)

// mostListed is how many of a column's values a message lists.
const mostListed = 45

// matching narrows the rows down key by key, so that a miss can say what the table has in its place.
func (t *Table) matching(values []quantity) ([]row, error) {
	rows := t.rows
	for i, value := range values {
		var kept []row
		for _, r := range rows {
			holds, err := t.holds(t.keys[i], r, value)
			if err != nil {
				return nil, err
			}
			if holds {
				kept = append(kept, r)
			}
		}
		if len(kept) == 0 {
			return nil, t.miss(values[:i+1], t.keys[i].coverage(rows))
		}
		rows = kept
	}
	return rows, nil
}

func (t *Table) miss(values []quantity, coverage string) error {
	last, where := len(values)-1, ""
	if last > 0 {
		where = "for " + t.describe(values[:last]) + " "
	}
	return fmt.Errorf("%s has no row for %s; %sit covers %s", t.file, t.describe(values), where, coverage)
}

func (t *Table) describe(values []quantity) string {
	parts := make([]string, len(values))
	for i, value := range values {
		parts[i] = value.describe()
		if k := t.keys[i]; !k.isRange() {
			parts[i] = t.columns[k.first].name + " " + parts[i]
		}
	}
	return strings.Join(parts, ", ")
}

func (q quantity) describe() string {
	if q.word != "" {
		return q.word
	}
	named, _ := q.in(q.unit.Named())
	return strings.TrimSpace(fmt.Sprintf("%.10g %s", named.float(), named.unit))
}

// find returns the one row with these keys, which must have a value in the column.
func (t *Table) find(column int, values []quantity) (row, error) {
	rows, err := t.matching(values)
	if err != nil {
		return row{}, err
	}
	for _, other := range rows[1:] {
		if other.cells[column].quantity() != rows[0].cells[column].quantity() {
			return row{}, t.clash(rows[0], other, column)
		}
	}
	return rows[0], t.needValue(rows[0], column, values)
}

func (t *Table) clash(first, second row, column int) error {
	return mismatch{fmt.Errorf("lines %d and %d of %s fit the same keys and differ in %s; "+
		"mend their keys, or look up by one more", first.line, second.line, t.file, t.columns[column].name)}
}

func (t *Table) needValue(r row, column int, values []quantity) error {
	if r.cells[column].text != "" {
		return nil
	}
	name, last := t.columns[column].name, len(values)-1
	rows, _ := t.matching(values[:last])
	filled := slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return r.cells[column].text == "" })
	return fmt.Errorf("%s gives no %s for %s (the cell on line %d is empty); there %[2]s covers %[5]s",
		t.file, name, t.describe(values), r.line, t.keys[last].coverage(filled))
}

// around returns the rows on both sides of the last key; they are one row if the table has that very value.
func (t *Table) around(column int, values []quantity) (below, above row, err error) {
	last := len(values) - 1
	rows, err := t.matching(values[:last])
	if err != nil {
		return below, above, err
	}
	x := t.keys[last].first
	for _, r := range rows {
		if !r.cells[x].isNumber || t.keys[last].isRange() {
			return below, above, mismatch{fmt.Errorf("interpolate needs single numbers under %s in %s",
				t.columns[x].heading, t.file)}
		}
	}
	rows = slices.SortedStableFunc(slices.Values(rows), func(a, b row) int { return order(a.cells[x], b.cells[x]) })
	for i, r := range rows {
		side, err := t.side(values[last], r, x)
		if err != nil {
			return below, above, err
		}
		if side > 0 {
			continue
		}
		if side < 0 && i == 0 {
			break
		}
		// Finding the neighbours by their own keys refuses doubled rows and empty cells.
		at := func(r row) (row, error) { return t.find(column, append(values[:last:last], r.cells[x].quantity())) }
		if above, err = at(r); err != nil || side == 0 {
			return above, above, err
		}
		below, err = at(rows[i-1])
		return below, above, err
	}
	first, final := rows[0].cells[x].quantity(), rows[len(rows)-1].cells[x].quantity()
	return below, above, t.miss(values, first.describe()+" to "+final.describe())
}

func (t *Table) holds(k key, r row, value quantity) (bool, error) {
	lower, upper := r.cells[k.first], r.cells[k.last]
	switch {
	case k.isRange():
	case lower.text == "":
		return false, mismatch{fmt.Errorf("line %d of %s has nothing under %s; repeat the key in every row, "+
			"or write * for any", r.line, t.file, t.columns[k.first].heading)}
	case lower.text == anyKey:
		return true, nil
	case value.word != "" || !lower.isNumber:
		return value.word == lower.text, nil
	default:
		side, err := t.side(value, r, k.first)
		return side == 0, err
	}
	if lower.isNumber {
		if side, err := t.side(value, r, k.first); err != nil || side < 0 || side == 0 && !k.includesLower {
			return false, err
		}
	}
	if upper.isNumber {
		if side, err := t.side(value, r, k.last); err != nil || side > 0 || side == 0 && k.excludesUpper {
			return false, err
		}
	}
	return true, nil
}

// side tells whether a value is below (−1), at or above (+1) the number in a cell.
func (t *Table) side(value quantity, r row, column int) (int, error) {
	value, err := t.inUnitOf(value, r, column)
	gap, _ := add(value, r.cells[column].quantity(), -1)
	return cmp.Compare(gap.float(), 0), err
}

// inUnitOf converts a key to the unit of a cell. A key without a unit is taken to have the cell's. A key with a unit
// matches a cell without one only if that unit is the millimetre.
func (t *Table) inUnitOf(value quantity, r row, column int) (quantity, error) {
	unit, heading := r.cells[column].number.Unit, t.columns[column].heading
	switch {
	case value.word != "" || value.truth:
		return value, mismatch{fmt.Errorf("the key for %s in %s must be a number", heading, t.file)}
	case value.unit.SameKind(unit):
		return value.in(unit)
	case value.unit.IsZero(), unit.IsZero() && value.unit == measure.Millimetre:
		return quantity{value: value.float(), unit: unit}, nil
	case unit.IsZero():
		return value, mismatch{fmt.Errorf("the key is in %s, and %s does not say what %s is in; "+
			`give the heading its unit, as in "%[3]s, %[1]s"`, value.unit.Named(), t.file, heading)}
	}
	return value, mismatch{fmt.Errorf("the key for %s in %s is %s, a different kind of quantity",
		heading, t.file, value.unit.Describe())}
}

func order(a, b cell) int {
	gap, _ := add(a.quantity(), b.quantity(), -1)
	return cmp.Compare(gap.float(), 0)
}

// spans reports whether there are values from the lower end of one row's range to the upper end of another's.
func (k key) spans(from, to row) bool {
	lower, upper := from.cells[k.first], to.cells[k.last]
	if !lower.isNumber || !upper.isNumber {
		return true
	}
	side := order(lower, upper)
	return side < 0 || side == 0 && k.includesLower && !k.excludesUpper
}

// overlaps reports whether some value would match both rows.
func (k key) overlaps(a, b row) bool {
	x, y := a.cells[k.first], b.cells[k.first]
	switch {
	case k.isRange():
		return k.spans(a, b) && k.spans(b, a)
	case x.isNumber && y.isNumber:
		return order(x, y) == 0
	}
	return x.text == y.text || x.text == anyKey || y.text == anyKey
}

// checkKeys looks for two rows that a look-up by so many keys could not choose between.
func (t *Table) checkKeys(column, keys int) error {
	for i, a := range t.rows {
		for _, k := range t.keys[:keys] {
			if !k.isRange() && a.cells[k.first].text == "" {
				_, err := t.holds(k, a, quantity{})
				return err
			}
		}
		for _, b := range t.rows[:i] {
			isApart := slices.ContainsFunc(t.keys[:keys], func(k key) bool { return !k.overlaps(a, b) })
			if !isApart && a.cells[column].quantity() != b.cells[column].quantity() {
				return t.clash(b, a, column)
			}
		}
	}
	return nil
}

// coverage lists the values that some rows have for a key, with ranges that touch joined up.
func (k key) coverage(rows []row) string {
	var parts []string
	if k.isRange() {
		parts = k.joinedRanges(rows)
	} else {
		for _, r := range rows {
			if text := r.cells[k.first].quantity().describe(); !slices.Contains(parts, text) {
				parts = append(parts, text)
			}
			if len(parts) > mostListed {
				break
			}
		}
	}
	if len(parts) > mostListed {
		parts = append(parts[:mostListed], "and more")
	}
	return cmp.Or(strings.Join(parts, ", "), "nothing")
}

func (k key) joinedRanges(rows []row) []string {
	rows = slices.SortedStableFunc(slices.Values(rows), func(a, b row) int {
		x, y := a.cells[k.first], b.cells[k.first]
		if x.isNumber && y.isNumber {
			return order(x, y)
		}
		return cmp.Compare(len(x.text), len(y.text)) // an open end comes first
	})
	var parts []string
	for i := 0; i < len(rows); {
		first, last := rows[i], rows[i]
		for i++; i < len(rows); i++ {
			end, start, nextEnd := last.cells[k.last], rows[i].cells[k.first], rows[i].cells[k.last]
			if end.isNumber && start.isNumber && order(start, end) > 0 {
				break
			}
			if end.isNumber && (!nextEnd.isNumber || order(nextEnd, end) > 0) {
				last = rows[i]
			}
		}
		parts = append(parts, k.describe(first, last))
	}
	return parts
}

// describe words the range from the start of one row to the end of another.
func (k key) describe(first, last row) string {
	from, to := "over ", "up to "
	if k.includesLower {
		from = "from "
	}
	if k.excludesUpper {
		to = "below "
	}
	var parts []string
	if lower := first.cells[k.first]; lower.isNumber {
		parts = append(parts, from+lower.quantity().describe())
	}
	if upper := last.cells[k.last]; upper.isNumber {
		parts = append(parts, to+upper.quantity().describe())
	}
	return cmp.Or(strings.Join(parts, " "), "any value")
}
