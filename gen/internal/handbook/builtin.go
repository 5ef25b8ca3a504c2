package handbook

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// builtIn is a table of a built-in method, as the method's kind declares it.
type builtIn struct {
	kind.PrintedTable
	method string
}

var builtIns = sync.OnceValue(func() (all []builtIn) {
	for _, tables := range directive.Tables() {
		for _, table := range tables.Printed {
			all = append(all, builtIn{table, tables.Kind})
		}
	}
	return all
})

// builtInOf returns nil for an author's table, even one whose file has the name of a built-in one.
func builtInOf(table *sheet.Table) *builtIn {
	for i, b := range builtIns() {
		if b.ID+".csv" == table.File() && b.load().Table(b.Name) == table {
			return &builtIns()[i]
		}
	}
	return nil
}

func (b builtIn) load() *method.Method {
	m, _ := method.BuiltIn(b.method) // the tests load them all
	return m
}

func (b builtIn) anchor(line int) string {
	if b.Shape == kind.Series {
		return b.ID
	}
	return lineAnchor(b.ID, line)
}

func (p printer) tablesOfMethod(name string) []Table {
	return lists.Map(lists.Filter(builtIns(), func(b builtIn) bool { return b.method == name }), p.builtInTable)
}

func (p printer) builtInTable(b builtIn) Table {
	m := b.load()
	t, table := p.table(b.ID, b.Source), m.Table(b.Name)
	columns, lines := table.Columns(), table.Lines()
	if b.Shape == kind.Series {
		values := lists.Map(lines, func(line sheet.TableLine) string { return p.value(line.Values[0][1], columns[0], m) })
		t.Note = worked.Plain(strings.Join(values, ", ") + ".")
		return t
	}
	if b.Shape == kind.Swapped {
		columns[0], columns[1] = columns[1], columns[0]
		for _, line := range lines {
			line.Values[0], line.Values[1] = line.Values[1], line.Values[0]
		}
	}
	slices.SortStableFunc(lines, func(x, y sheet.TableLine) int { return compareLines(x, y, b.SortBy) })
	openAtZero(columns, lines)
	p.fill(&t, columns, lines, m)
	for i, heading := range strings.Fields(b.Headings) {
		t.Head[i].Name = worked.Parse(heading)
		if heading[0] != '$' {
			t.Head[i].Name = p.text("column." + heading)
		}
	}
	switch b.Shape {
	case kind.Crossed:
		cross(&t, lines, func(grade string) Heading { return named(p.say("column.thread-grade", "grade", grade)) })
	case kind.Swapped:
		cross(&t, lines, named)
	case kind.Joined:
		join(&t)
	}
	for _, row := range t.Rows {
		row[0].Text = strings.TrimPrefix(row[0].Text, "ISO ") // it keeps a bearing's number from being read as one
		row[0].Text = b.RowPrefix + row[0].Text
	}
	return t
}

// compareLines orders lines by the numbers in their first columns.
func compareLines(a, b sheet.TableLine, columns int) int {
	return slices.CompareFunc(a.Values[:columns], b.Values[:columns], func(a, b []sheet.TableValue) int {
		return cmp.Compare(a[0].Number.Value, b[0].Number.Value)
	})
}

// openAtZero makes "over 0 to 3" read "up to 3", as in the tables of ISO 286.
func openAtZero(columns []sheet.TableColumn, lines []sheet.TableLine) {
	for _, line := range lines {
		for i, c := range columns {
			if c.IsRange && !c.IncludesLower && line.Values[i][0].Text == "0" {
				line.Values[i] = []sheet.TableValue{{}, line.Values[i][1]}
			}
		}
	}
}

// cross turns a table whose last two columns are a key and a value into one with a column for each such key.
func cross(t *Table, lines []sheet.TableLine, heading func(key string) Heading) {
	last := len(t.Head) - 2
	keys := lists.Map(t.Rows, func(row []Cell) string { return row[last].Text })
	slices.Sort(keys) // they are single letters or digits
	keys = slices.Compact(keys)

	// The rows go in the order of their numbers, which the file need not have once a key is taken out.
	order := make([]int, len(lines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return compareLines(lines[a], lines[b], last) })
	var rows [][]Cell
	for _, i := range order {
		row, anchor := t.Rows[i], t.Rows[i][0].Anchor
		row[0].Anchor = ""
		if len(rows) == 0 || !slices.Equal(rows[len(rows)-1][:last], row[:last]) {
			rows = append(rows, slices.Concat(row[:last], slices.Repeat([]Cell{{Text: missing}}, len(keys))))
		}
		rows[len(rows)-1][last+slices.Index(keys, row[last].Text)] = Cell{Text: row[last+1].Text, Anchor: anchor}
	}
	t.Head, t.Rows = slices.Concat(t.Head[:last], lists.Map(keys, heading)), rows
}

// join makes one column of the first two.
func join(t *Table) {
	t.Head[0].IsWords = true
	t.Head = slices.Delete(t.Head, 1, 2)
	for i, row := range t.Rows {
		row[0].Text += ", " + row[1].Text
		t.Rows[i] = slices.Delete(row, 1, 2)
	}
}
