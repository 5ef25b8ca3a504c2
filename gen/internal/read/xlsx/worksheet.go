package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"fitbook/gen/internal/read/source"
)

// worksheet is a sheet being read. Its rows and columns count from 1.
type worksheet struct {
	file           *excelize.File
	fileName, name string
	// formats holds the number formats by the index of their style.
	formats  map[int]format
	warnings []source.Problem
}

func (w *worksheet) at(row, column int) source.Pos {
	return source.Pos{File: w.fileName, Line: row, Col: column}
}

func (w *worksheet) warnf(row, column int, format string, args ...any) {
	w.warnings = append(w.warnings, source.Warningf(w.at(row, column), format, args...))
}

// rows returns the cells as a CSV file would have them, but with no digits lost to their format.
func (w *worksheet) rows() ([]source.Row, error) {
	stored, err := w.file.GetRows(w.name)
	if err != nil {
		return nil, err
	}
	merged, err := w.takeMerged()
	if err != nil {
		return nil, err
	}
	rows := make([]source.Row, len(stored))
	for i, values := range stored {
		rows[i] = source.Row{Pos: w.at(i+1, 1), Cells: values, Origins: make([]source.Origin, len(values))}
		for k, value := range values {
			if values[k], rows[i].Origins[k], err = w.cell(i+1, k+1, value); err != nil {
				return nil, err
			}
		}
	}
	w.warnOfHidden(rows)
	for _, area := range merged {
		w.fillMerged(rows, area)
	}
	return rows, nil
}

func (w *worksheet) cell(row, column int, stored string) (string, source.Origin, error) {
	origin := source.Origin{Pos: w.at(row, column)}
	name, err := excelize.CoordinatesToCellName(column, row)
	if err != nil {
		return "", origin, err
	}
	formula, err := w.file.GetCellFormula(w.name, name)
	if err != nil {
		return "", origin, err
	}
	origin.Sums = sumsCellsAbove(formula, row, column)
	kind, err := w.file.GetCellType(w.name, name)
	isNumeric := kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber
	value, unparsed := strconv.ParseFloat(stored, 64)
	isNumber := isNumeric && unparsed == nil
	switch {
	case err != nil:
		return "", origin, err
	case stored == "" && formula != "" && isNumeric:
		return "=" + strings.TrimPrefix(formula, "="), origin, nil // written by a program that does not calculate
	case kind == excelize.CellTypeBool && stored != "":
		return strings.ToUpper(strconv.FormatBool(value != 0)), origin, nil
	case !isNumber:
		return strings.Join(strings.Fields(stored), " "), origin, nil // a heading may be wrapped
	}
	f, err := w.formatOf(name)
	return f.write(value, formula != ""), origin, err
}

// cellRange matches B2:B31, but not such a range on another sheet.
var cellRange = regexp.MustCompile(`(?:^|[^!$\w])(\$?[A-Z]{1,3}\$?\d+):(\$?[A-Z]{1,3}\$?\d+)`)

// sumsCellsAbove reports whether a formula takes a range of its own column, above itself.
func sumsCellsAbove(formula string, row, column int) bool {
	for _, m := range cellRange.FindAllStringSubmatch(formula, -1) {
		left, top, _ := excelize.CellNameToCoordinates(m[1])
		right, bottom, _ := excelize.CellNameToCoordinates(m[2])
		if left <= column && column <= right && top < bottom && bottom < row {
			return true
		}
	}
	return false
}

// warnOfHidden tells of the first hidden row and column. They are read, as Excel's own statistics read them,
// but an author who hid them may think them gone.
func (w *worksheet) warnOfHidden(rows []source.Row) {
	var hidden []int
	width := 0
	for i, row := range rows {
		width = max(width, len(row.Cells))
		if isVisible, _ := w.file.GetRowVisible(w.name, i+1); !isVisible && len(row.Cells) > 0 {
			hidden = append(hidden, i+1)
		}
	}
	if len(hidden) > 0 {
		w.warnf(hidden[0], 1, "this row is hidden or filtered out, but is read (hidden rows: %d); "+
			"show it, or delete it to leave it out", len(hidden))
	}
	for column := 1; column <= width; column++ {
		name, _ := excelize.ColumnNumberToName(column)
		isFilled := func(r source.Row) bool { return column <= len(r.Cells) && r.Cells[column-1] != "" }
		if isVisible, _ := w.file.GetColVisible(w.name, name); !isVisible && slices.ContainsFunc(rows, isFilled) {
			w.warnf(1, column, "column %s is hidden, but is read; show it, or delete it to leave it out", name)
			return
		}
	}
}

// area is a rectangle of cells.
type area struct{ left, top, right, bottom int }

// takeMerged returns the merged cells and unmerges them in memory, since the library would otherwise search
// them all for each cell that it is asked about, and answer for the area's first cell.
func (w *worksheet) takeMerged() ([]area, error) {
	merged, err := w.file.GetMergeCells(w.name, true)
	if err != nil || len(merged) == 0 {
		return nil, err
	}
	areas := make([]area, len(merged))
	for i, cell := range merged {
		a := &areas[i]
		if a.left, a.top, err = excelize.CellNameToCoordinates(cell.GetStartAxis()); err != nil {
			return nil, err
		}
		if a.right, a.bottom, err = excelize.CellNameToCoordinates(cell.GetEndAxis()); err != nil {
			return nil, err
		}
	}
	return areas, w.file.UnmergeCell(w.name, "A1", "XFD1048576")
}

// fillMerged gives a cell that is merged downwards to each of its rows. One merged sideways, as a title is,
// stays one cell, and what it covers is dropped.
func (w *worksheet) fillMerged(rows []source.Row, a area) {
	if a.top > len(rows) || a.left > len(rows[a.top-1].Cells) {
		return
	}
	text, origin := rows[a.top-1].Cells[a.left-1], rows[a.top-1].Origins[a.left-1]
	for i := a.top - 1; i < min(a.bottom, len(rows)); i++ {
		row := &rows[i]
		if len(row.Cells) == 0 {
			continue
		}
		for len(row.Cells) < a.left {
			row.Cells = append(row.Cells, "")
			row.Origins = append(row.Origins, source.Origin{Pos: w.at(i+1, len(row.Cells))})
		}
		clear(row.Cells[a.left:min(a.right, len(row.Cells))])
		origin.Repeated = i >= a.top
		row.Cells[a.left-1], row.Origins[a.left-1] = text, origin
	}
}
