package digest

import (
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

// KeyTable is one table of an answer key. It has a row for each variant, and leaves the first
// column, the variants' numbers with their links, to the view.
type KeyTable struct {
	Heading string
	Head    []worked.Cell
	Rows    [][]worked.Cell
}

// keyColumns is how many columns fit a page beside the variants' numbers.
const keyColumns = 7

// Key sets out an assignment's data, and then the answers of each exercise.
func Key(template *book.Lesson) []KeyTable {
	var tables []KeyTable
	for i, l := range template.Variants {
		own := keyOf(l)
		if i == 0 {
			tables = own
			continue
		}
		for k := range min(len(tables), len(own)) { // they differ only if a directive failed
			tables[k].Rows = append(tables[k].Rows, own[k].Rows[0])
		}
	}
	return tables
}

func keyOf(l *book.Lesson) []KeyTable {
	var tables []KeyTable
	add := func(heading string, head, cell worked.Cell) {
		if n := len(tables); n == 0 || tables[n-1].Heading != heading || len(tables[n-1].Head) == keyColumns {
			tables = append(tables, KeyTable{Heading: heading, Rows: [][]worked.Cell{nil}})
		}
		t := &tables[len(tables)-1]
		t.Head, t.Rows[0] = append(t.Head, head), append(t.Rows[0], cell)
	}
	for i, name := range l.Variant.Names {
		add(l.Locale.Say("heading.given"), words(name), words(l.Variant.Cells[i]))
	}
	l.Doc.Root.Walk(func(n *markup.Node) bool {
		heading := l.Locale.Say("variant.key")
		if n.Is(markup.Exercise) {
			heading = l.LabelName(l.Label(n))
		} else if n.Kind != markup.Directive {
			return true
		}
		for _, p := range Prompts(l, n) {
			add(heading, worked.Cell{Text: worked.TeX(p.Symbol), Numeric: true}, worked.NumberCell(p.Shown))
		}
		return false
	})
	return tables
}
