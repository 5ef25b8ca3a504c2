package gradebook

import (
	"slices"

	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/read/xlsx"
	"fitbook/internal/lists"
)

// table is a header and the rows under it. A file may have several: a sheet for each group, or one table pasted
// under another.
type table struct {
	header
	rows []source.Row
	// isText is set for CSV, where a stray separator shifts the rest of a row.
	isText bool
}

// maxTitleRows is how many filled rows may stand above the header, with the header itself.
const maxTitleRows = 20

// headed is a sheet, or one reading of a text, with the row that is most like a header.
type headed struct {
	xlsx.Cells
	header header
	at     int
}

// findHeader takes the first row that has all that a header needs, or else the one that comes nearest.
func (t *Task) findHeader(sheet xlsx.Cells) headed {
	best := headed{Cells: sheet}
	for i, row := range sheet.Rows[:min(len(sheet.Rows), maxTitleRows)] {
		h := t.readHeader(row)
		if !h.isComplete(t) && i > 0 && h.hasAnswers() {
			if joined := t.readHeader(fillFrom(row, sheet.Rows[i-1])); joined.isComplete(t) {
				h = joined
			}
		}
		if h.isComplete(t) {
			return headed{sheet, h, i}
		} else if h.weight() > best.header.weight() {
			best = headed{sheet, h, i}
		}
	}
	return best
}

// fillFrom fills the empty cells of a row from the row above. That is how CSV has a header of two rows,
// in which "student" was merged downwards.
func fillFrom(row, above source.Row) source.Row {
	row.Cells = slices.Clone(row.Cells)
	for i, cell := range row.Cells {
		if cell == "" {
			row.Cells[i] = textAt(above, i)
		}
	}
	return row
}

// best returns every sheet with its header, and the visible one whose header is the fullest.
func (a *Answers) best(t *Task) (best headed, all []headed) {
	all = lists.Map(a.readings, t.findHeader)
	rank := func(h header) int {
		if h.isComplete(t) {
			return maxColumns + h.weight()
		}
		return h.weight()
	}
	for _, sheet := range all {
		if !sheet.IsHidden && rank(sheet.header) > rank(best.header) {
			best = sheet
		}
	}
	return best, all
}

// findTables returns the tables to mark: those of the best sheet, and of every visible sheet with the same steps.
func (c *Class) findTables(a *Answers) ([]*table, error) {
	best, all := a.best(c.Task)
	if best.Name == "" {
		all = []headed{best} // the others are the same text, parted at another separator
	}
	var tables []*table
	for _, sheet := range all {
		h := sheet.header
		switch {
		case sheet.IsHidden && h.isComplete(c.Task):
			c.warnf(h.row.Pos, "the sheet %q is hidden, so its answers are not marked; show it to have them marked",
				sheet.Name)
			if !best.header.isComplete(c.Task) {
				return nil, source.Errorf(h.row.Pos, "%s", c.Problems[len(c.Problems)-1].Message)
			}
		case sheet.IsHidden:
		case h.isComplete(c.Task) && h.hasStepsOf(best.header):
			if len(sheet.Rows) > maxRows+maxTitleRows {
				return nil, errTooLong(h.row.Pos)
			}
			c.Problems = append(c.Problems, sheet.Warnings...)
			tables = append(tables, c.tablesOn(sheet)...)
		case h.isComplete(c.Task) || len(h.columns) > 1:
			c.warnf(h.row.Pos, "the sheet %q is not marked, since its headings differ from those of %q; "+
				"make them the same, or mark it from a file of its own", sheet.Name, best.Name)
		}
	}
	if err := c.checkHeader(best.header, a.name); err != nil {
		return nil, err
	}
	return tables, nil
}

func errTooLong(at source.Pos) error {
	return source.Errorf(at, "the table has %d rows or more; split it", maxRows)
}

// tablesOn parts a sheet at each row that is a header again.
func (t *Task) tablesOn(sheet headed) []*table {
	last := &table{header: sheet.header, isText: sheet.Name == ""}
	tables := []*table{last}
	// Sorting a whole sheet can leave students above the header.
	last.rows = lists.Filter(sheet.Rows[:sheet.at], func(row source.Row) bool { return t.isStudents(last.header, row) })
	isUnderHeader := true
	for _, row := range sheet.Rows[sheet.at+1:] {
		if h, ok := t.headerAgain(last.header, row); ok {
			last, isUnderHeader = &table{header: h, isText: last.isText}, true
			tables = append(tables, last)
			continue
		}
		if isUnderHeader && t.isUnitRow(last.header, row) {
			last.readUnitRow(row)
		} else if !t.isUnused(last.header, row) {
			last.rows = append(last.rows, row)
		}
		isUnderHeader = false
	}
	for _, found := range tables {
		found.keepUsedNames(found.rows)
	}
	return tables
}

// isStudents reports whether a row has a name, a variant of the task and a number among its answers.
func (t *Task) isStudents(h header, row source.Row) bool {
	hasNumber := func(col column) bool { cell, _, _ := col.cellIn(row); return isNumber(cell) }
	return hasLetter(nameIn(h.names, row)) && t.findVariant(textAt(row, h.variants...)) != nil &&
		slices.ContainsFunc(h.columns, hasNumber)
}

// isUnused reports whether a row has nothing but the variant, as a blank's has when nobody got that variant.
func (t *Task) isUnused(h header, row source.Row) bool {
	for i, cell := range row.Cells {
		isVariant := slices.Contains(h.variants, i) && t.findVariant(cell) != nil
		if cell != "" && !isVariant && !row.Origins[i].Repeated {
			return false
		}
	}
	return true
}

// headerAgain tells a second header from the row of "Student 5", who typed "variant 2" and "hub.TD = 25".
func (t *Task) headerAgain(above header, row source.Row) (header, bool) {
	if slices.Equal(row.Cells, above.row.Cells) {
		above.problems = nil
		return above, true
	}
	namesStep := func(cell string) bool { return t.stepNamed(stepName().FindString(cell)) != "" }
	if !slices.ContainsFunc(row.Cells, namesStep) || slices.ContainsFunc(row.Cells, isNumber) {
		return header{}, false
	}
	h := t.readHeader(row)
	hasVariant := t.Lesson.IsTemplate && t.findVariant(textAt(row, h.variants...)) != nil
	return h, h.isComplete(t) && h.hasPlainNames() && !hasVariant
}

// Fit counts the columns that hold answers to a task, to tell which task a table is for.
func (a *Answers) Fit(t *Task) int {
	best, _ := a.best(t)
	if len(best.header.responses) > 0 {
		return len(t.ownResponses(best.header, best.Rows))
	}
	return len(best.header.columns)
}
