package variants

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// numbering is the rows of a table that are variants, and the number of each.
type numbering struct {
	rows    []source.Row
	numbers []string
	// column is the one that has the numbers, or -1.
	column int
	// name is its heading, if that is none of numberHeadings.
	name string
}

// numberHeadings let an author say which column names the variants, whatever is in it.
var numberHeadings = []string{"variant", "number", "№", "варіант", "вариант"}

var (
	// mentionsVariant only settles what the shape of a column leaves in doubt.
	mentionsVariant = lazy.Regexp(`(?i)variant|вар[іи]ант|(?:^|\PL)(?:var|вар)(?:$|\PL)`)
	variantValue    = lazy.Regexp(`variant\.([\pL\d_]+)`)
)

// findNumbering finds the variants' own numbers: in the column that is headed so, or else in one of whole numbers
// that runs on from 0 or 1 and is not the lesson's data. It warns where a column may be either.
func findNumbering(table *source.Table, lesson []byte, log *source.Log) numbering {
	headings := table.Header.Cells
	if across, ok := wholeNumbers(headings[1:]); ok && len(across) > 2 && isRun(across) {
		log.Warnf(table.Header.Pos, "the variants seem to run across the table, but each row is read as one; "+
			"transpose the table (in a spreadsheet: Copy, Paste Special, Transpose)")
	}
	headed := slices.IndexFunc(headings, func(heading string) bool {
		return slices.Contains(numberHeadings, strings.ToLower(heading))
	})
	found, doubts := numberingByShape(table, lesson, headed)
	if headed < 0 {
		log.Add(doubts...)
		return found
	}
	numbers := lists.Map(table.Rows, func(row source.Row) string { return row.Cells[headed] })
	n := numbering{rows: table.Rows, numbers: numbers, column: headed}
	if mentionsVariant().MatchString(found.name) && !slices.Equal(found.numbers, n.numbers) {
		log.Warnf(table.Header.At(headed), "the variants are numbered by the column %q; if %q has their numbers, "+
			"remove this one", headings[headed], found.name)
	}
	return n
}

// numberingByShape tries the columns from the left, but first one whose heading mentions variants.
func numberingByShape(table *source.Table, lesson []byte, except int) (numbering, []source.Problem) {
	var mentioning, others []int
	for column, heading := range table.Header.Cells {
		switch {
		case column == except || !table.ColumnAt(column).Unit.IsZero():
		case mentionsVariant().MatchString(heading):
			mentioning = append(mentioning, column)
		default:
			others = append(others, column)
		}
	}
	var doubts []source.Problem
	for _, column := range slices.Concat(mentioning, others) {
		n, leftOut := numberingIn(table, column)
		verdict := judgeNumbers(n.numbers, column == 0, slices.Contains(mentioning, column), usesColumn(lesson, n.name))
		at := table.Header.At(column)
		switch verdict {
		case surelyNumbers:
			return n, leftOut
		case likelyNumbers:
			return n, append(leftOut, source.Warningf(at,
				`the column %q is taken for the variants' numbers; head it "variant" if that is right, `+
					`and otherwise add such a column`, n.name))
		case maybeNumbers:
			doubts = append(doubts, source.Warningf(at,
				`the variants are counted by row from 1, and the column %q is taken for data; `+
					`head it "variant" if it has their numbers, and otherwise add such a column`, n.name))
		case notNumbers:
		}
	}
	n := numbering{rows: table.Rows, column: -1}
	for i := range n.rows {
		n.numbers = append(n.numbers, strconv.Itoa(i+1))
	}
	return n, doubts
}

// numberingIn takes a column for the numbers, and leaves out the rows with a note or a total in it.
func numberingIn(table *source.Table, column int) (numbering, []source.Problem) {
	n := numbering{column: column, name: table.Header.Cells[column]}
	isForeign, isNumbering := table.ForeignRows(column)
	var leftOut []source.Problem
	for i, row := range table.Rows {
		// A word may also name a variant, which then has all its data.
		lacksData := slices.Contains(row.Cells[:column], "") || slices.Contains(row.Cells[column+1:], "")
		if isNumbering && (isForeign[i] || row.Cells[column] == "") && lacksData {
			leftOut = append(leftOut, source.Warningf(row.At(column),
				"this row is left out, as a note or a total: it has no variant's number, and lacks data; remove it"))
			continue
		}
		n.rows = append(n.rows, row)
		n.numbers = append(n.numbers, strings.Trim(row.Cells[column], "№#.) "))
	}
	return n, leftOut
}

type numbersVerdict int

const (
	notNumbers numbersVerdict = iota
	maybeNumbers
	likelyNumbers
	surelyNumbers
)

func judgeNumbers(cells []string, isFirst, isMentioned, isUsed bool) numbersVerdict {
	isDistinct := len(slices.Compact(slices.Sorted(slices.Values(cells)))) == len(cells)
	isNoName := func(cell string) bool { return !variantNumber().MatchString(cell) }
	areNames := isDistinct && !slices.ContainsFunc(cells, isNoName)
	numbers, areWhole := wholeNumbers(cells)
	switch {
	case isMentioned && areNames && (areWhole || !isUsed):
		return surelyNumbers
	case !areWhole || !isDistinct:
		// One slip, such as a number given twice, must not renumber the rest in silence.
		if !isUsed && (isMentioned || isFirst && mostlyCounts(cells)) {
			return maybeNumbers
		}
		return notNumbers
	}
	isFromStart := slices.Min(numbers) <= 1
	switch {
	case isUsed && isFromStart && isFirst && !isRowCount(numbers):
		return maybeNumbers
	case isUsed:
		return notNumbers
	case isFromStart && isRun(numbers) && isFirst:
		return surelyNumbers
	case isFromStart && isRun(numbers) && len(numbers) > 2 && slices.IsSorted(numbers):
		return surelyNumbers
	case isFirst && (isRun(numbers) && len(numbers) > 1 || isFromStart):
		return likelyNumbers
	case isFirst, isFromStart && isRun(numbers):
		return maybeNumbers
	}
	return notNumbers
}

// usesColumn reports whether the lesson asks for a column's values.
func usesColumn(lesson []byte, name string) bool {
	return slices.ContainsFunc(variantValue().FindAllSubmatch(lesson, -1), func(m [][]byte) bool {
		return strings.EqualFold(string(m[1]), ValueName(name))
	})
}

func wholeNumbers(cells []string) ([]int, bool) {
	numbers := make([]int, len(cells))
	for i, cell := range cells {
		n, err := strconv.ParseUint(cell, 10, 31)
		if err != nil {
			return nil, false
		}
		numbers[i] = int(n)
	}
	return numbers, len(numbers) > 0
}

// mostlyCounts reports whether most cells are whole numbers that exceed the one before by one.
func mostlyCounts(cells []string) bool {
	steps := 0
	for i := 1; i < len(cells); i++ {
		if pair, ok := wholeNumbers(cells[i-1 : i+1]); ok && pair[1] == pair[0]+1 {
			steps++
		}
	}
	return 2*steps >= len(cells)-1 && steps > 0
}

// isRun reports whether distinct numbers leave no gap, in whatever order: 1, 2, …, 9, 0 is a run.
func isRun(numbers []int) bool { return slices.Max(numbers)-slices.Min(numbers) == len(numbers)-1 }

func isRowCount(numbers []int) bool {
	return numbers[0] == 1 && isRun(numbers) && slices.IsSorted(numbers)
}
