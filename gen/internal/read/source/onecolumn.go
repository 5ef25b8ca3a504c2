package source

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/internal/lazy"
)

// A spreadsheet saves a single column with no separator. With decimal commas, "d, mm" above "25,11" and "25,12" then
// looks just like two columns parted by commas. This file decides which it is, from the heading and from the digits
// on both sides of the commas.

// isOneColumn reports whether the file is one column with decimal commas. The rows are the file as split at commas.
// It returns a warning if the file makes sense both ways.
func isOneColumn(file *File, rows []Row) (bool, []Problem) {
	first := slices.IndexFunc(rows, Row.isNumeric)
	if first <= 0 {
		return false, nil
	}
	header, body := rows[first-1], rows[first:]
	if len(header.Cells) == 1 {
		return !slices.ContainsFunc(body, func(r Row) bool { return len(r.Cells) > 2 }), nil
	}
	shape, ok := commaShapeOf(body)
	lines, err := readRows(file, ';')
	line := slices.IndexFunc(lines, func(r Row) bool { return r.Pos == header.Pos })
	if !ok || err != nil || line < 0 {
		return false, nil
	}
	heading, last := lines[line].Cells[0], header.Cells[len(header.Cells)-1]
	// People put a space after a comma; programs that part columns do not.
	isSpaced := strings.Contains(heading, ", ")
	asOne := []Problem{Warningf(header.Pos,
		"%q is read as one column with decimal commas; if these are two columns, part them with semicolons", heading)}
	asTwo := []Problem{Warningf(header.Pos, "%q is read as two columns, but its commas may be decimal commas; "+
		"if this is one column, put its heading in quotation marks, and otherwise part the columns with semicolons",
		heading)}
	switch {
	case !isUnit(last):
		if shape.leadingZero || isSpaced && shape.pairs > 0 && !shape.counts {
			return false, asTwo
		}
		return false, nil
	case shape.pairs == 0, shape.leadingZero:
		return true, nil
	case isSurelyUnit(last) && isSpaced && !shape.counts:
		return true, nil
	case isSurelyUnit(last) && (isSpaced || !shape.counts && !isSurelyUnit(header.Cells[0])):
		return true, asOne
	case isSurelyUnit(last), isSpaced, !shape.counts && shape.pairs < len(body):
		return false, asTwo
	}
	return false, nil
}

// commaShape describes rows in which a comma may stand either between two whole numbers or inside one.
type commaShape struct {
	// pairs is the number of rows with a comma.
	pairs int
	// leadingZero is set by a row such as 12,05, whose 05 would hardly stand alone.
	leadingZero bool
	// counts is set if the parts before the commas number the rows.
	counts bool
}

var (
	wholePart   = lazy.Regexp(`^[-+−–]?\d+$`)
	decimalPart = lazy.Regexp(`^\d+$`)
)

// commaShapeOf returns false if some row can only be several columns.
func commaShapeOf(rows []Row) (commaShape, bool) {
	start, err := strconv.Atoi(rows[0].Cells[0])
	shape := commaShape{counts: err == nil && (start == 0 || start == 1)}
	for i, row := range rows {
		shape.counts = shape.counts && row.Cells[0] == strconv.Itoa(start+i)
		if len(row.Cells) == 1 || !row.isNumeric() {
			continue
		}
		whole, decimals := row.Cells[0], row.Cells[1]
		touches := row.At(1).Col == row.At(0).Col+len([]rune(whole))+1
		if len(row.Cells) > 2 || !touches || !wholePart().MatchString(whole) || !decimalPart().MatchString(decimals) {
			return shape, false
		}
		shape.pairs++
		shape.leadingZero = shape.leadingZero || len(decimals) > 1 && decimals[0] == '0'
	}
	return shape, true
}

func isUnit(text string) bool {
	unit, err := measure.ParseUnit(text)
	return err == nil && !unit.IsZero()
}

// isSurelyUnit excludes units that as often name a quantity: N, s, m, min.
func isSurelyUnit(text string) bool {
	isLatinLetter := len(text) == 1 && text != "%"
	return isUnit(text) && !isLatinLetter && text != "min" && text != "мин"
}

// doubtUnitHeadings warns of a heading such as "d, mm" that the comma has cut in two.
func (t *Table) doubtUnitHeadings() {
	for i := 1; i < len(t.Header.Cells); i++ {
		name, unit := t.Header.Cells[i-1], t.Header.Cells[i]
		isSpaced := t.Header.At(i).Col > t.Header.At(i-1).Col+len([]rune(name))+1
		if isSpaced && isSurelyUnit(unit) {
			t.warnf(t.Header.At(i), "%q is read as a column of its own; if it is the unit of %q, "+
				"part the columns with semicolons", unit, name)
		}
	}
}
