package source

import (
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// "1,200" may mean 1.2 or 1200. This file decides for each column, from the decimal marks and the magnitudes of the
// numbers that can be read only one way. The default is a decimal fraction.

var (
	// eitherWay matches 1,200 and 1.200, whose mark may part decimals or thousands.
	eitherWay = lazy.Regexp(`^[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:$|[^\d.,eE])`)
	// bothMarks matches 1,200.5 and 1.200,5, which can be read one way only.
	bothMarks = lazy.Regexp(`^[-+−]?[1-9]\d{0,2}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+$`)
	// decimalMark finds the point or comma of a number.
	decimalMark = lazy.Regexp(`^[^.,]*\d([.,])\d`)
)

// marks tells which of "." and "," are seen to part decimals.
type marks map[string]bool

var otherMark = map[string]string{",": ".", ".": ","}

// readSeparators drops the marks that part thousands, and warns where a mark may be one.
func (t *Table) readSeparators(commaSeparated bool) {
	if len(t.Rows) == 0 {
		return
	}
	t.commaDoubts = map[int]Problem{}
	inTable := marks{}
	inColumn := make([]marks, len(t.Rows[0].Cells))
	for column := range inColumn {
		inColumn[column] = marks{}
		for _, row := range t.Rows {
			cell := row.Cells[column]
			if !strings.ContainsAny(cell, ".,") {
				continue
			}
			if bothMarks().MatchString(cell) {
				thousands := cell[strings.IndexAny(cell, ".,"):][:1]
				cell = strings.ReplaceAll(cell, thousands, "")
				row.Cells[column] = cell
			}
			m := decimalMark().FindStringSubmatch(cell)
			if m != nil && (commaSeparated && m[1] == "." || !eitherWay().MatchString(cell)) && isNumber(cell) {
				inColumn[column][m[1]], inTable[m[1]] = true, true
			}
		}
	}
	for column := range inColumn {
		t.readThousands(column, inColumn[column], inTable, commaSeparated)
	}
}

// readThousands reads a column's numbers such as 1,200 as thousands only if the file is comma-separated, the table's
// decimal mark is the other one, and the column's usual magnitude is nearer 1200 than 1.2 (as a ratio), as with
// 950.5. With less evidence they stay fractions, with a warning if there is doubt.
func (t *Table) readThousands(column int, inColumn, inTable marks, commaSeparated bool) {
	doubtful := lists.Filter(t.Rows, func(row Row) bool {
		m := eitherWay().FindStringSubmatch(row.Cells[column])
		return m != nil && !inColumn[m[1]] && isNumber(row.Cells[column])
	})
	if len(doubtful) == 0 {
		return
	}
	usual := t.usualMagnitude(column, inColumn)
	row := doubtful[0] // the column is read one way throughout
	cell := row.Cells[column]
	mark := eitherWay().FindStringSubmatch(cell)[1]
	n, _ := measure.Parse(cell)
	whole := strings.Replace(cell, mark, "", 1)
	fitsAsThousands := usual > math.Abs(n.Value)*math.Sqrt(1000)
	tableHasOtherMark := inTable[otherMark[mark]] && !inTable[mark]
	doubt := Warningf(row.At(column), "%s is read as a decimal fraction, but may mean %s; "+
		"save the table with semicolons, one decimal mark and no marks between thousands", cell, whole)
	switch {
	case fitsAsThousands && tableHasOtherMark && commaSeparated:
		for _, row := range doubtful {
			row.Cells[column] = strings.Replace(row.Cells[column], mark, "", 1)
		}
		t.warnf(row.At(column), "commas in this column are taken to part thousands, so %s is %s, "+
			"because the table has decimal points; save it with no marks between thousands", cell, whole)
	case fitsAsThousands, tableHasOtherMark && mark == ",":
		t.Warnings = append(t.Warnings, doubt)
	case commaSeparated && !inTable[mark] && usual == 0:
		t.commaDoubts[column] = doubt
	}
}

// usualMagnitude returns the median size of a column's numbers that can be read one way only, or 0.
func (t *Table) usualMagnitude(column int, decimal marks) float64 {
	var sizes []float64
	for _, row := range t.Rows {
		if m := eitherWay().FindStringSubmatch(row.Cells[column]); m != nil && !decimal[m[1]] {
			continue
		}
		if n, err := measure.Parse(row.Cells[column]); err == nil && n.Value != 0 {
			sizes = append(sizes, math.Abs(n.Value))
		}
	}
	if len(sizes) == 0 {
		return 0
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2]
}

// CommaDoubt returns a warning if a column has only numbers such as "1,200", and nothing in the file tells
// decimals from thousands. It is for a caller that cannot tell them by their size either.
func (t *Table) CommaDoubt(column int) []Problem {
	if doubt, ok := t.commaDoubts[column]; ok {
		return []Problem{doubt}
	}
	return nil
}
