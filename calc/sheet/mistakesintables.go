package sheet

import (
	"fmt"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// misreadTable adds the neighbours of a call that looks a value up.
func (d *disturber) misreadTable(call *node) {
	if call.isLookup() {
		d.misreadRow(call)
		return
	}
	entry, ok := d.sheet.entryOf(call)
	if call.name == toleranceFunction { // the upper deviation of H is the tolerance
		class := iso286.Class{Letter: "H", Grade: iso286.Grade(d.sheet.valueOf(call.args[0]).float())}
		entry, ok = TableEntry{Size: d.sheet.millimetresOf(call.args[1]), Class: class, IsUpper: true}, true
	}
	if ok {
		d.misreadEntry(entry, call)
	}
}

// misreadEntry takes a deviation from the rows above and below, and for the grades beside its own. The call is
// the part of the formula that looks it up, or nil for a given step.
func (d *disturber) misreadEntry(entry TableEntry, call *node) {
	add := func(cause Cause, wrong TableEntry, shared ...any) {
		m := Mistake{Cause: cause, Shared: fmt.Sprint(append(shared, cause, entry.Size)...)}
		value, err := wrong.micrometres()
		if err == nil && call == nil {
			d.addValue(m, value)
		} else if err == nil {
			d.add(m, call, numberNode(value, measure.Micrometre))
		}
	}
	for side, size := range entry.neighbouringSizes() {
		wrong := entry
		wrong.Size = size
		// The wrong row may be taken for the whole problem, or for one class alone.
		add(WrongRow, wrong, side)
		add(WrongRow, wrong, side, entry.Class)
	}
	for _, change := range []iso286.Grade{-1, 1} {
		wrong := entry
		if wrong.Class.Grade += change; !entry.Class.IsRing() {
			add(WrongGrade, wrong, int(change), entry.Class)
		}
	}
}

// neighbouringSizes returns a size from the row before the entry's and one from the row after it.
func (e TableEntry) neighbouringSizes() [2]float64 {
	const hair = 1e-6
	over, upTo := e.Range()
	// Some letters part a range in two, and a size may stand on that inner border.
	above := e
	above.Size += hair
	own, _ := e.micrometres()
	if value, err := above.micrometres(); err == nil && value != own {
		return [2]float64{over, above.Size}
	}
	return [2]float64{over, upTo + hair}
}

func (d *disturber) misreadRow(call *node) {
	e := evaluator{sheet: d.sheet, formula: d.step.Formula, input: (*Step).quantity}
	found, err := e.find(call)
	if err != nil || found.isBetween() {
		return
	}
	rows := found.table.rows
	at := slices.IndexFunc(rows, func(r row) bool { return r.line == found.below.line })
	for _, i := range []int{at - 1, at + 1} {
		if i < 0 || i == len(rows) || !rows[i].cells[found.column].isNumber {
			continue
		}
		n := rows[i].cells[found.column].number
		m := Mistake{Cause: WrongRow, Shared: fmt.Sprint(found.table.file, at, i)}
		d.add(m, call, numberNode(n.Value, n.Unit))
	}
}
