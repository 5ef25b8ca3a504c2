package handbook

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// builtInMethods are the topics that are tables of a method, in the order of the page.
var builtInMethods = []string{"bearing", "key", "spline", "thread", "gauge"}

// layout says how the lines of a file become rows.
type layout int

const (
	asWritten layout = iota
	// crossed makes columns of the values of the last key: grades, as a rule.
	crossed
	// swapped is crossed by the first of two keys.
	swapped
	// joined names each row by its first two keys, so that both stay in sight.
	joined
	// series lists the upper ends of the ranges in a sentence.
	series
)

// builtIn says how a table of a built-in method is printed.
type builtIn struct {
	// id is also the name of its file, and names its phrases.
	id, method, name, source string
	// headings has for each column its symbol in dollars, or the name of its phrase.
	headings string
	layout   layout
}

var builtIns = []builtIn{
	{"bearing-duties", "bearing", "duties", "seats", "$P/C$ duty", asWritten},
	{"bearing-shafts", "bearing", "shafts", "seats", "type-duty duty $d$ ordinary precise", joined},
	{"bearing-housings", "bearing", "housings", "seats", "duty ordinary precise", asWritten},
	{"bearing-balls", "bearing", "balls", "balls", "number $d$ $D$ $B$ $C$", asWritten},
	{"keys", "key", "keys", "keys", "$d$ $b$ $h$", asWritten},
	{"key-sections", "key", "sections", "keys", `$b$ $h$ $t_1$ $t_2$ $ES_t$ $l_{\min}$ $l_{\max}$`, asWritten},
	{"key-lengths", "key", "lengths", "keys", "$l$", series},
	{"key-joints", "key", "joints", "keys", "joint shaft-slot hub-slot", asWritten},
	{"splines", "spline", "splines", "splines", "$z$ $d$ $D$ $b$ series $d_1$", asWritten},
	{"thread-coarse-pitch", "thread", "coarse", "pitches", "$d$ $P$", asWritten},
	{"thread-deviations", "thread", "deviations", "threads", "$P$", swapped},
	{"thread-bolt-crest", "thread", "bolt_crest", "threads", "$P$", crossed},
	{"thread-bolt-flanks", "thread", "bolt_flanks", "threads", "$d$ $P$", crossed},
	{"thread-nut-crest", "thread", "nut_crest", "threads", "$P$", crossed},
	{"thread-nut-flanks", "thread", "nut_flanks", "threads", "$D$ $P$", crossed},
	{
		"gauges", "gauge", "gauges", "gauges",
		`grade-size size $Z$ $Y$ $\alpha$ $H$ $Z_1$ $Y_1$ $\alpha_1$ $H_1$ $H_p$`, joined,
	},
}

// builtInOf returns nil for an author's table, even one whose file has the name of a built-in one.
func builtInOf(table *sheet.Table) *builtIn {
	for i, b := range builtIns {
		if b.id+".csv" == table.File() && b.load().Table(b.name) == table {
			return &builtIns[i]
		}
	}
	return nil
}

func (b builtIn) load() *method.Method {
	m, _ := method.BuiltIn(b.method) // the tests load them all
	return m
}

func (b builtIn) anchor(line int) string {
	if b.layout == series {
		return b.id
	}
	return lineAnchor(b.id, line)
}

func (p printer) tablesOfMethod(name string) []Table {
	return lists.Map(lists.Filter(builtIns, func(b builtIn) bool { return b.method == name }), p.builtInTable)
}

func (p printer) builtInTable(b builtIn) Table {
	m := b.load()
	t, table := p.table(b.id, b.source), m.Table(b.name)
	columns, lines := table.Columns(), table.Lines()
	if b.layout == series {
		values := lists.Map(lines, func(line sheet.TableLine) string { return p.value(line.Values[0][1], columns[0], m) })
		t.Note = worked.Plain(strings.Join(values, ", ") + ".")
		return t
	}
	if b.layout == swapped {
		columns[0], columns[1] = columns[1], columns[0]
		for _, line := range lines {
			line.Values[0], line.Values[1] = line.Values[1], line.Values[0]
		}
	}
	p.fill(&t, columns, lines, m)
	for i, heading := range strings.Fields(b.headings) {
		t.Head[i].Name = worked.Parse(heading)
		if heading[0] != '$' {
			t.Head[i].Name = p.text("column." + heading)
		}
	}
	switch b.layout {
	case crossed, swapped:
		cross(&t, lines)
	case joined:
		join(&t)
	}
	for _, row := range t.Rows {
		row[0].Text = strings.TrimPrefix(row[0].Text, "ISO ") // it keeps a bearing's number from being read as one
		if b.method == "gauge" {
			row[0].Text = "IT" + row[0].Text
		}
	}
	return t
}

// cross turns a table whose last two columns are a key and a value into one with a column for each such key.
func cross(t *Table, lines []sheet.TableLine) {
	last := len(t.Head) - 2
	keys := lists.Map(t.Rows, func(row []Cell) string { return row[last].Text })
	slices.Sort(keys) // they are single letters or digits
	keys = slices.Compact(keys)

	// The rows go in the order of their numbers, which the file need not have once a key is taken out.
	order := make([]int, len(lines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return slices.CompareFunc(lines[a].Values[:last], lines[b].Values[:last], func(a, b []sheet.TableValue) int {
			return cmp.Compare(a[0].Number.Value, b[0].Number.Value)
		})
	})
	var rows [][]Cell
	for _, i := range order {
		row, anchor := t.Rows[i], t.Rows[i][0].Anchor
		row[0].Anchor = ""
		if len(rows) == 0 || !slices.Equal(rows[len(rows)-1][:last], row[:last]) {
			rows = append(rows, slices.Concat(row[:last], slices.Repeat([]Cell{{Text: missing}}, len(keys))))
		}
		rows[len(rows)-1][last+slices.Index(keys, row[last].Text)] = Cell{Text: row[last+1].Text, Anchor: anchor}
	}
	t.Head, t.Rows = slices.Concat(t.Head[:last], lists.Map(keys, named)), rows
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
