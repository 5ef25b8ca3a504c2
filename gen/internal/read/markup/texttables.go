package markup

import (
	"slices"
	"strings"
	"unicode"
)

// Pandoc draws tables as text whose columns line up. They are respelt as pipe tables.

// textTable is a table on its way to being one with pipes.
type textTable struct {
	// rows[0] is the header, which may be empty.
	rows    []textRow
	aligns  []string
	warning string
}

// textRow has the lines of each cell, and the number of the row's first line in the table.
type textRow struct {
	cells [][]string
	line  int
}

func (r *textRow) add(cells []string) {
	for i, cell := range cells {
		if i == len(r.cells) {
			r.cells = append(r.cells, nil)
		}
		r.cells[i] = append(r.cells[i], strings.TrimSpace(cell))
	}
}

// columnsOf returns a line's characters by their place on the screen, where accents take no room.
func columnsOf(text string) []string {
	var columns []string
	for _, r := range text {
		switch {
		case r == '\t':
			columns = append(columns, slices.Repeat([]string{" "}, 4-len(columns)%4)...)
		case unicode.Is(unicode.Mn, r) && len(columns) > 0:
			columns[len(columns)-1] += string(r)
		default:
			columns = append(columns, string(r))
		}
	}
	return columns
}

func between(columns []string, from, to int) string {
	return strings.Join(columns[min(from, len(columns)):min(max(from, to), len(columns))], "")
}

// dashRuns returns where the runs of a line such as "---- ----" start and end, or nil for another line.
func dashRuns(text string) (runs [][2]int) {
	if strings.Trim(text, "- ") != "" || !strings.Contains(text, "--") {
		return nil
	}
	for i := range len(text) {
		if text[i] == '-' && (i == 0 || text[i-1] == ' ') {
			runs = append(runs, [2]int{i, i})
		}
		if text[i] == '-' {
			runs[len(runs)-1][1] = i + 1
		}
	}
	return runs
}

// cutAtRuns splits a line where the runs of dashes start. A word that lies across a border stays whole.
func cutAtRuns(text string, runs [][2]int) []string {
	columns, from := columnsOf(text), 0
	var cells []string
	for _, run := range runs[1:] {
		to := run[0]
		for to < len(columns) && to > from && columns[to] != " " && columns[to-1] != " " {
			to--
		}
		if to == from { // the word is the first cell's own
			for to = max(run[0], from); to < len(columns) && columns[to] != " "; {
				to++
			}
		}
		cells, from = append(cells, between(columns, from, to)), max(to, from)
	}
	return append(cells, between(columns, from, len(columns)))
}

const (
	maxHeaderLines = 20
	maxTableLines  = 2000
)

// dashedTable reads a simple or a multiline table from its first line of dashes.
func (s *state) dashedTable(start int, head string, inList bool) {
	if dashRuns(head) == nil {
		return
	}
	// The columns are counted from the quote's edge, since a cell may start left of its dashes.
	margin := strings.TrimRight(s.margin(start), " \t")
	rule, _ := cutMargin(s.src[s.lineStart(start):start+len(head)], margin)
	lines := []line{{rule, start + len(head)}}
	runs := dashRuns(rule)
	if runs == nil || len(runs) == 1 && len(head) < 4 {
		return
	}
	for l := range s.linesAfter(start, margin) {
		if len(lines) == 1 && l.isBlank() || len(lines) > maxTableLines {
			break
		}
		lines = append(lines, l)
	}
	above, aboveStart := s.lineAbove(start, margin)
	var table *textTable
	var last int
	switch {
	case len(lines) == 1:
	case above == "":
		table, last = ruledTable(lines)
	case len(runs) > 1, !inList && runs[0][0] >= 2 && strings.HasPrefix(lines[1].text, "  "): // or else a heading
		table, last = simpleTable(above, lines)
		// The edit starts at the header, in the column of the dashes or left of it.
		start = aboveStart + min(start-s.lineStart(start), len(margin)+len(above)-len(strings.TrimLeft(above, " ")))
	}
	if table != nil {
		s.respellTable(start, lines[last].end, table)
	}
}

// lineAbove returns the line above an offset, or "" if it is blank, a heading or the fence of a box.
func (s *state) lineAbove(at int, margin string) (text string, start int) {
	end := s.lineStart(at) - 1
	if end < s.frontEnd {
		return "", 0
	}
	start = s.lineStart(end)
	text, _ = cutMargin(s.src[start:end], margin)
	words := strings.TrimSpace(text)
	if words == "" || strings.HasPrefix(text, "#") || strings.HasPrefix(words, ":::") {
		return "", 0
	}
	return text, start
}

// simpleTable reads a header, a line of dashes and a row to each line. It returns the index of its last line too.
func simpleTable(header string, lines []line) (table *textTable, last int) {
	runs := dashRuns(lines[0].text)
	table = newDashedTable([]string{header}, runs)
	for last+1 < len(lines) && !lines[last+1].isBlank() &&
		!strings.HasPrefix(strings.TrimSpace(lines[last+1].text), ":::") {
		last++
		if dashRuns(lines[last].text) != nil && (last+1 == len(lines) || lines[last+1].isBlank()) {
			break
		}
		row := textRow{line: last + 1}
		row.add(cutAtRuns(lines[last].text, runs))
		table.rows = append(table.rows, row)
	}
	return table, last
}

// ruledTable reads a table with dashes above and below. If it has blank lines, they part its rows.
func ruledTable(lines []line) (table *textTable, last int) {
	isRule := func(l line) bool { return dashRuns(l.text) != nil }
	runs, first := dashRuns(lines[0].text), 1
	var header []string
	if len(runs) == 1 {
		for ; first < min(len(lines), maxHeaderLines) && !isRule(lines[first]) && !lines[first].isBlank(); first++ {
			header = append(header, lines[first].text)
		}
		if first == len(lines) || !isRule(lines[first]) {
			return nil, 0
		}
		runs, first = dashRuns(lines[first].text), first+1
		if len(runs) == 1 && runs[0][0] < 2 { // a rule and a heading; pandoc indents its tables
			return nil, 0
		}
	}
	last = first + slices.IndexFunc(lines[first:], func(l line) bool {
		closing := dashRuns(l.text)
		return closing != nil && (len(closing) == 1 || slices.Equal(closing, runs))
	})
	if last <= first || lines[last].text != lines[0].text && len(header) == 0 {
		return nil, 0
	}
	table = newDashedTable(header, runs)
	multiline := slices.ContainsFunc(lines[first:last], line.isBlank)
	for i := first; i < last; i++ {
		if lines[i].isBlank() {
			continue
		}
		if !multiline || i == first || lines[i-1].isBlank() {
			table.rows = append(table.rows, textRow{line: i})
		}
		table.rows[len(table.rows)-1].add(cutAtRuns(lines[i].text, runs))
	}
	for _, row := range table.rows {
		for i := range row.cells {
			row.cells[i] = slices.DeleteFunc(row.cells[i], func(text string) bool { return text == "" })
		}
	}
	return table, last
}

// newDashedTable aligns each column as its heading stands over its dashes.
func newDashedTable(header []string, runs [][2]int) *textTable {
	table := &textTable{rows: make([]textRow, 1), aligns: slices.Repeat([]string{"-"}, len(runs))}
	for _, text := range header {
		table.rows[0].add(cutAtRuns(text, runs))
	}
	for i := 0; i < len(runs) && len(header) > 0; i++ {
		heading := strings.TrimRight(between(columnsOf(header[0]), runs[i][0], runs[i][1]), " ")
		if strings.HasPrefix(heading, " ") {
			table.aligns[i] = ":-:"
			if len(columnsOf(heading)) == runs[i][1]-runs[i][0] {
				table.aligns[i] = "-:"
			}
		}
	}
	return table
}

// gridTable reads a table drawn with +, - and |.
func (s *state) gridTable(start int, head string) {
	if len(head) < 5 || strings.Trim(head, "+-=:") != "" || !strings.HasSuffix(head, "+") {
		return
	}
	lines := []line{{head, start + len(head)}}
	for l := range s.linesAfter(start, s.margin(start)) {
		if l.text = strings.TrimRight(l.text, " "); l.text == "" || l.text[0] != '+' && l.text[0] != '|' {
			break
		}
		lines = append(lines, l)
	}
	if len(lines) < 3 {
		return
	}
	end := lines[len(lines)-1].end
	if strings.Contains(s.src[start:end], "```") {
		s.warnf(start, "a table's cell cannot hold a block of code or a directive, so this table is shown as text")
		s.respeltTo = end
		return
	}
	s.respellTable(start, end, readGrid(lines))
}

func isGridRule(text string) bool { return text != "" && strings.Trim(text, "+-=:") == "" }

func readGrid(lines []line) *textTable {
	var borders []int
	for _, l := range lines {
		for i := 0; isGridRule(l.text) && i < len(l.text); i++ {
			if l.text[i] == '+' && !slices.Contains(borders, i) {
				borders = append(borders, i)
			}
		}
	}
	slices.Sort(borders)
	table := &textTable{rows: make([]textRow, 1), aligns: slices.Repeat([]string{"-"}, len(borders)-1)}
	hasHeader := slices.ContainsFunc(lines[1:], func(l line) bool {
		return isGridRule(l.text) && strings.Contains(l.text, "=")
	})
	for i, l := range lines {
		cells, merged := cutAtBorders(l.text, borders)
		isRule := l.text[0] == '+' || strings.Contains(l.text, "-+")
		for k, cell := range cells {
			if isRule && isGridRule(cell) {
				cells[k] = ""
				if strings.Contains(cell, ":") {
					table.aligns[k] = strings.ReplaceAll(cell[:1]+"-"+cell[len(cell)-1:], "=", "-")
				}
			}
		}
		if merged || isRule && !isGridRule(l.text) {
			table.warning = "cells cannot be merged: the text of a merged cell stands in the first of its cells"
		}
		table.rows[len(table.rows)-1].add(cells)
		if isRule && i+1 < len(lines) && (i > 0 || !hasHeader) {
			table.rows = append(table.rows, textRow{line: i + 1})
		}
	}
	return table
}

// cutAtBorders splits a line of a grid. A cell that lacks its right border runs on into the next.
func cutAtBorders(text string, borders []int) (cells []string, merged bool) {
	if parts := strings.Split(text, "|"); len(parts) == len(borders)+1 && parts[len(borders)] == "" {
		return parts[1:len(borders)], false // all borders are there, whether or not they line up
	}
	columns, first := columnsOf(text), 0
	cells = make([]string, len(borders)-1)
	for i := 1; i < len(borders); i++ {
		if i == len(borders)-1 {
			cells[first] = strings.TrimRight(between(columns, borders[first]+1, len(columns)), "|+")
		} else if mark := between(columns, borders[i], borders[i]+1); mark == "|" || mark == "+" {
			cells[first], first = between(columns, borders[first]+1, borders[i]), i
		} else {
			merged = true
		}
	}
	return cells, merged
}

func (s *state) respellTable(start, end int, table *textTable) {
	var out strings.Builder
	line := 0
	for i, row := range table.rows {
		// Rows cannot have blank lines between them, so one that took several lines is followed by skipped ones.
		if i > 0 {
			out.WriteString(strings.Repeat(lostLine, max(row.line-line-1, 0)) + "\n")
			line = row.line
		}
		for k := range table.aligns {
			out.WriteString("| ")
			if k < len(row.cells) {
				out.WriteString(joinCell(row.cells[k]) + " ")
			}
		}
		out.WriteString("|")
		if i == 0 {
			out.WriteString(newLine + "|" + strings.Join(table.aligns, "|") + "|")
		}
	}
	s.respellBlock(edit{start: start, end: end, text: out.String() + newLine, warning: table.warning})
}

// joinCell puts a cell on one line, with breaks between its paragraphs and before the items of its lists.
func joinCell(lines []string) string {
	var text, gap string
	for _, words := range lines {
		if item, isItem := strings.CutPrefix(words, "-   "); isItem {
			words, gap = "• "+item, "<br>"
		}
		words = strings.TrimPrefix(words, "> ") // Word's indented paragraph
		if words == "" || words == ">" {
			gap = "<br>"
			continue
		}
		if text != "" {
			text += gap
		}
		words, broken := strings.CutSuffix(words, `\`)
		if text, gap = text+words, " "; broken {
			gap = "<br>"
		}
	}
	return escapeBars(text)
}

func escapeBars(text string) string {
	if !strings.Contains(text, "|") {
		return text
	}
	pieces := strings.Split(text, "$")
	for i, piece := range pieces {
		if i%2 == 1 {
			piece = strings.ReplaceAll(piece, `\|`, `\Vert `)
		}
		pieces[i] = strings.ReplaceAll(strings.ReplaceAll(piece, `\|`, "|"), "|", `\|`)
	}
	return strings.Join(pieces, "$")
}
