package directive

import (
	"fitbook/gen/internal/worked"
)

// header makes a table's header row from phrases; the columns from firstNumeric on hold numbers.
func (j *job) header(firstNumeric int, keys ...string) []worked.Row {
	cells := make([]worked.Cell, len(keys))
	for i, key := range keys {
		cells[i] = worked.Cell{Text: j.say(key), Numeric: i >= firstNumeric}
	}
	return []worked.Row{{Cells: cells}}
}

// stepCell writes a step's value for a column whose header has the unit.
func (j *job) stepCell(name string) worked.Cell {
	return worked.NumberCell(j.scope.Locale.Plain.Digits(j.step(name)))
}
