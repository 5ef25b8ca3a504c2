package importer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lists"
)

// cellsOf returns the blocks of each cell of a table, by rows.
func cellsOf(table node) [][]node {
	rows := table.at(3).at(1).list()
	for _, body := range table.at(4).list() {
		rows = slices.Concat(rows, body.at(2).list(), body.at(3).list())
	}
	return lists.Map(append(rows, table.at(5).at(1).list()...), func(row node) []node {
		return lists.Map(row.at(1).list(), func(cell node) node { return cell.at(4) })
	})
}

func (w *writer) table(table node) string {
	cells := cellsOf(table)
	if w.inCell || len(cells) == 1 && len(cells[0]) == 1 {
		return w.unframed(cells)
	}
	if equations, ok := w.equationTable(cells); ok {
		return equations
	}
	w.inCell = true
	defer func() { w.inCell = false }()
	rows := lists.Map(cells, func(row []node) []string { return lists.Map(row, w.cell) })
	return pipeTable(withoutSlivers(rows))
}

// unframed writes the contents of a frame, or of a table inside a cell.
func (w *writer) unframed(cells [][]node) string {
	var lines []string
	if len(cells) > 1 {
		lines = append(lines, w.lose(InnerTable))
	}
	for _, row := range cells {
		texts := lists.Map(row, func(cell node) string { return w.nested(cell.list()) })
		lines = append(lines, strings.Join(texts, "; "))
	}
	return strings.Join(lines, "\n\n")
}

var cellBreaks = strings.NewReplacer("\n\n", "<br>", "\\\n", "<br>", "\n", "<br>")

func (w *writer) cell(blocks node) string {
	switch text := cellBreaks.Replace(w.nested(blocks.list())); text {
	case string(rune(joinsLeft)):
		return markup.JoinsLeft
	case string(rune(joinsAbove)):
		return markup.JoinsAbove
	default:
		return text
	}
}

// withoutSlivers drops the columns in which no cell starts. Word makes them where borders do not quite line up.
func withoutSlivers(rows [][]string) [][]string {
	for column := maxColumns; column > 0; column-- {
		hasOwn := func(row []string) bool { return column >= len(row) || row[column] != markup.JoinsLeft }
		if !slices.ContainsFunc(rows, hasOwn) {
			for i := range rows {
				rows[i] = slices.Delete(rows[i], column, column+1)
			}
		}
	}
	return rows
}

// pipeTable writes a Markdown table. Cells are padded so that the columns line up, except for long ones.
func pipeTable(rows [][]string) string {
	const widest = 24
	var widths []int
	for _, row := range rows {
		for i, text := range row {
			if i == len(widths) {
				widths = append(widths, 3)
			}
			widths[i] = max(widths[i], min(utf8.RuneCountInString(text), widest))
		}
	}
	var lines []string
	for n, row := range rows {
		line, rule := "|", "|"
		for i, text := range append(row, make([]string, len(widths)-len(row))...) {
			line += " " + text + strings.Repeat(" ", max(widths[i]-utf8.RuneCountInString(text), 0)) + " |"
			rule += strings.Repeat("-", widths[i]+2) + "|"
		}
		if lines = append(lines, line); n == 0 {
			lines = append(lines, rule)
		}
	}
	return strings.Join(lines, "\n")
}
