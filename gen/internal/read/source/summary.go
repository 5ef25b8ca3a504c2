package source

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fitbook/calc/measure"
	"fitbook/internal/lists"
)

// People keep a mean, a total or the nominal size in the same column as their measurements. Counted as data, such a
// row would change the statistics unnoticed. This file finds those rows by their labels, formulas and values. Each
// value that it leaves out gets a warning, and so does a doubtful one that it keeps. docs/tables.md has the rules.

// fewestNumbered is how many rows must have a number before a column is taken to number the rows.
const fewestNumbered = 3

// DataRows returns the rows without summaries and notes, given the index of the column of values. A row is left out
// if it has a word where the other rows have their number, or a formula over the cells above it. It warns of each
// such row that has a value.
func (t *Table) DataRows(values int) ([]Row, []Problem) {
	numbers, isForeign := t.RowNumbers(values)
	sums := len(lists.Filter(t.Rows, func(row Row) bool { return row.Origins[values].Sums }))
	var rows []Row
	var warnings []Problem
	for i, row := range t.Rows {
		switch {
		case numbers >= 0 && isForeign[i]:
			if row.Cells[values] != "" {
				name := cmp.Or(row.Cells[numbers], row.firstWord(values))
				warnings = append(warnings,
					Warningf(row.At(numbers), "the row %q is left out, as a summary or a note: "+
						"the other rows are numbered; remove it, or give it a number if it is data", name))
			}
		// If most rows have such a formula, they are data: a running total.
		case row.Origins[values].Sums && 2*sums <= len(t.Rows),
			row.Cells[values] == "" && slices.ContainsFunc(row.Origins, func(o Origin) bool { return o.Sums }):
			warnings = append(warnings, Warningf(row.At(values),
				"this row is left out, as a summary: its formula is over the cells above; move it to another sheet"))
		default:
			rows = append(rows, row)
		}
	}
	return rows, warnings
}

// RowNumbers returns the index of the column that numbers the rows, or -1, and for each row whether it has words in
// place of a number. The column of values, and columns with a unit, are not considered.
func (t *Table) RowNumbers(values int) (int, []bool) {
	if len(t.Rows) == 0 {
		return -1, nil
	}
	for column := range t.Rows[0].Cells {
		if column == values || t.Header.Cells != nil && !t.ColumnAt(column).Unit.IsZero() {
			continue
		}
		if isForeign, ok := t.ForeignRows(column); ok {
			t.markLabelledElsewhere(isForeign, column, values)
			return column, isForeign
		}
	}
	return -1, nil
}

// markLabelledElsewhere marks the unnumbered rows at the end that have a label in another column, such as "Mean". A
// word that numbered rows have too, such as an operator's name, is not a label.
func (t *Table) markLabelledElsewhere(isForeign []bool, numbers, values int) {
	end := len(t.Rows)
	for end > 0 && parseLabel(t.Rows[end-1].Cells[numbers]).number < 0 {
		end--
	}
	isUsual := map[string]bool{"": true}
	for i, row := range t.Rows {
		if i < end {
			isUsual[row.firstWord(values)] = true
		} else if row.Cells[numbers] == "" && !isUsual[row.firstWord(values)] {
			isForeign[i] = true
		}
	}
}

// firstWord returns the first cell left of a column that has letters and is no number, or "".
func (r Row) firstWord(before int) string {
	for _, cell := range r.Cells[:before] {
		if hasLetter(cell) && !isNumber(cell) {
			return cell
		}
	}
	return ""
}

// label is a cell such as "7", "Shaft 7" or "7a", cut round its first digits.
type label struct {
	prefix, suffix string
	// number is -1 if the cell has no digits.
	number int
}

func parseLabel(cell string) label {
	start := strings.IndexAny(cell, "0123456789")
	if start < 0 {
		return label{prefix: cell, number: -1}
	}
	suffix := strings.TrimLeft(cell[start:], "0123456789")
	number, _ := strconv.Atoi(cell[start : len(cell)-len(suffix)]) // too many digits give the largest int
	return label{strings.TrimSpace(cell[:start]), suffix, number}
}

// ForeignRows reports whether a column numbers the rows, and marks the "foreign" rows, which have words in place of
// a number. In the first column any codes or dates will do, if most rows have them. In another column at least half
// the numbers must be one more than the number before.
func (t *Table) ForeignRows(column int) (isForeign []bool, isNumbering bool) {
	labels := make([]label, len(t.Rows))
	prefixes, usual := map[string]int{}, ""
	numbered, byOne, last := 0, 0, -1
	for i, row := range t.Rows {
		l := parseLabel(row.Cells[column])
		labels[i] = l
		if l.number < 0 {
			continue
		}
		if n, err := measure.Parse(row.Cells[column]); err == nil && n.Value != math.Abs(math.Trunc(n.Value)) {
			return nil, false // a column of measurements
		}
		if prefixes[l.prefix]++; prefixes[l.prefix] > prefixes[usual] {
			usual = l.prefix
		}
		if numbered > 0 && l.number == last+1 {
			byOne++
		}
		numbered, last = numbered+1, l.number
	}
	counts := 2*byOne >= numbered
	if numbered < fewestNumbered || !counts && (column > 0 || 2*numbered <= len(t.Rows)) {
		return nil, false
	}
	isForeign = make([]bool, len(labels))
	for i, l := range labels {
		switch {
		case l.number < 0:
			isForeign[i] = strings.Trim(l.prefix, "-–—−.*?\"»〃 ") != "" // a dash or a ditto is no word
		case l.prefix == usual:
			// "7a" numbers a part. "3σ" is a statistic, and so is "3s" right under another foreign row.
			isForeign[i] = strings.Contains(l.suffix, "σ") || i > 0 && isForeign[i-1] && hasLetter(l.suffix)
		default:
			// Another prefix is foreign if it occurs once and is much longer: "Mean of 5" is, "B1" after "A9" is
			// not.
			isForeign[i] = prefixes[l.prefix] == 1 && len([]rune(l.prefix)) > len([]rune(usual))+2
		}
	}
	return isForeign, true
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// Measurements is [Table.DataRows] for repeated measurements of one thing, whose mean may also stand under
// them with no telling label. It leaves out empty cells, since columns may differ in length.
func (t *Table) Measurements(values int) ([]Row, []Problem) {
	rows, warnings := t.DataRows(values)
	rows = slices.DeleteFunc(rows, func(r Row) bool { return r.Cells[values] == "" || r.Origins[values].Repeated })
	numbers, _ := t.RowNumbers(values)
	isUnnumbered := func(r Row) bool { return numbers >= 0 && parseLabel(r.Cells[numbers]).number < 0 }
	for _, mean := range meansOf(rows, values) {
		row := rows[mean.row]
		if numbers >= 0 && !isUnnumbered(row) {
			continue
		}
		// A measurement may equal the mean by chance. So the first unnumbered row is taken for the mean only if it
		// also has no words before its value, such as an operator or a batch.
		isBare := isUnnumbered(row) && !isUnnumbered(rows[mean.row-1]) && row.firstWord(values) == ""
		if mean.isFiner || isBare {
			for _, row := range rows[mean.row:] {
				warnings = append(warnings, Warningf(row.At(values), "this row is left out, as a summary: line %d has "+
					"the mean of the values above it; remove it, or number the rows", rows[mean.row].Pos.Line))
			}
			return rows[:mean.row], warnings
		}
		if numbers < 0 && standsApart(rows, mean.row) {
			warnings = append(warnings, Warningf(row.At(values), "this value is counted as a measurement, "+
				"but equals the mean of those above; if it is their mean, remove it, and otherwise number the rows"))
		}
	}
	if last := len(rows) - 1; last > 0 && isUnnumbered(rows[last]) {
		warnings = append(warnings, Warningf(rows[last].At(numbers), "this row is counted as a measurement, "+
			"but has no number as the others do; if it sums them up, remove it, and otherwise number it"))
	}
	return rows, warnings
}

// meanRow is a row whose value is the mean of all those above, to its last digit.
type meanRow struct {
	row int
	// isFiner is set if it has more decimals than any value above, as 25.013 under 25.01 and 25.02. One extra digit
	// that is 5 or 0 does not count, since 25.015 may have been read between two marks of a scale. Nor does it count
	// if a similar value with as many decimals follows.
	isFiner bool
}

// meansOf returns those of the last eight rows that equal the mean of all the values above them, of which there must
// be at least four. It returns nil if any cell is not a number.
func meansOf(rows []Row, column int) []meanRow {
	const longestSummary, fewestValues = 8, 4
	var means []meanRow
	sum, decimals := 0.0, 0
	for i, row := range rows {
		n, err := measure.Parse(row.Cells[column])
		if err != nil {
			return nil
		}
		if i >= max(fewestValues, len(rows)-longestSummary) && math.Abs(n.Value-sum/float64(i)) <= 0.51*n.LastDigit() {
			isFiner := n.Decimals > decimals && !slices.ContainsFunc(rows[i+1:], func(r Row) bool {
				next, _ := measure.Parse(r.Cells[column])
				return next.Decimals == n.Decimals && math.Abs(next.Value-n.Value) < math.Abs(n.Value)/2
			})
			isHalfStep := n.Decimals == decimals+1 && int64(math.Round(n.Value/n.LastDigit()))%5 == 0
			means = append(means, meanRow{i, isFiner && !isHalfStep})
		}
		sum, decimals = sum+n.Value, max(decimals, n.Decimals)
	}
	return means
}

// standsApart reports whether a row is set off from those above it: by a blank line, by other cells being
// filled, or by being the last and having a label of its own.
func standsApart(rows []Row, i int) bool {
	row, above := rows[i], rows[i-1]
	if row.Pos.Line-above.Pos.Line > above.Pos.Line-rows[i-2].Pos.Line {
		return true
	}
	for column, cell := range row.Cells {
		isNew := !slices.ContainsFunc(rows[:i], func(r Row) bool { return r.Cells[column] == cell })
		if isNew && (cell == "" || !isNumber(cell) && (above.Cells[column] == "" || i == len(rows)-1)) {
			return true
		}
	}
	return false
}
