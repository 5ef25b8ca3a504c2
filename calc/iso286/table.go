package iso286

import (
	_ "embed"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
)

var (
	//go:embed tables/grades.csv
	gradesCSV string
	//go:embed tables/shaft-deviations.csv
	shaftsCSV string
	//go:embed tables/hole-j.csv
	holeJCSV string
	//go:embed tables/delta.csv
	deltaCSV string

	gradeTable = lazyTable(gradesCSV)
	shaftTable = lazyTable(shaftsCSV)
	holeJTable = lazyTable(holeJCSV)
	deltaTable = lazyTable(deltaCSV)
)

// nanometres is the unit of all arithmetic here: whole numbers keep sums and
// halves of the tables' tenths of a micrometre exact.
type nanometres int

const micrometre nanometres = 1000

func (n nanometres) micrometres() float64 { return float64(n) / float64(micrometre) }

// undefined marks an empty cell, which never means zero.
const undefined nanometres = math.MinInt32

// A table has a row for each size range and named columns.
type table struct {
	upTo    []float64 // upper ends of the ranges; each starts where the last ended
	columns map[string][]nanometres
}

func lazyTable(csv string) func() table {
	return sync.OnceValue(func() table { return readTable(csv) })
}

// readTable reads rows of "over,upto,cells…" with the cells in micrometres.
func readTable(csv string) table {
	lines := strings.Fields(csv)
	names := strings.Split(lines[0], ",")[2:]
	t := table{columns: make(map[string][]nanometres, len(names))}
	for _, line := range lines[1:] {
		cells := strings.Split(line, ",")
		t.upTo = append(t.upTo, embeddedNumber(cells[1]))
		for i, name := range names {
			value := undefined
			if cell := cells[i+2]; cell != "" {
				value = nanometres(math.Round(embeddedNumber(cell) * float64(micrometre)))
			}
			t.columns[name] = append(t.columns[name], value)
		}
	}
	return t
}

// embeddedNumber panics on a damaged table, which no input can cause.
func embeddedNumber(cell string) float64 {
	value, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		panic("iso286: damaged table: " + err.Error())
	}
	return value
}

// row is the index of the range that holds size, or len(t.upTo) past the last.
func (t table) row(size float64) int {
	i, _ := slices.BinarySearch(t.upTo, size)
	return i
}

// cell reports false where the table has no such column, row or value.
func (t table) cell(column string, size float64) (nanometres, bool) {
	cells, i := t.columns[column], t.row(size)
	if i >= len(cells) || cells[i] == undefined {
		return 0, false
	}
	return cells[i], true
}
