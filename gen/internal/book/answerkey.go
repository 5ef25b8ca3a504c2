package book

import (
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
)

// How many columns fit a page beside the variants' numbers: those of answers have longer headings.
const (
	dataColumns   = 7
	answerColumns = 5
)

// keyEntry is one variant's cell in the key.
type keyEntry struct {
	keyPlace
	heading string
	// head says what the value is in this variant, and shortHead is for when the variants differ in that.
	head, shortHead worked.Text
	cell            worked.Cell
}

// keyPlace identifies a column, so that a value stands under its own heading whatever other variants ask for.
type keyPlace struct {
	exercise, directive *markup.Node
	name, symbol        string
}

// keyColumn is the first entry for a place, with the cells of all variants.
type keyColumn struct {
	keyEntry
	cells []worked.Cell
}

// answerKey sets out an assignment's data, and then the answers of each exercise.
func (l *Lesson) answerKey() []any {
	blocks := []any{Sentence(l.Locale.Say("variant.key.hint"))}
	for columns := l.keyColumns(); len(columns) > 0; {
		first, n := columns[0], 1
		for n < len(columns) && columns[n].heading == first.heading {
			n++
		}
		most := answerColumns
		if first.directive == nil {
			most = dataColumns
		}
		tables := (n + most - 1) / most
		blocks = append(blocks, Section{Title: first.heading})
		for part := range slices.Chunk(columns[:n], (n+tables-1)/tables) {
			blocks = append(blocks, l.keyTable(part))
		}
		columns = columns[n:]
	}
	return blocks
}

func (l *Lesson) keyTable(columns []*keyColumn) KeyTable {
	table := KeyTable{Corner: l.Locale.Say("variant.column"), Rows: make([][]worked.Cell, len(l.Variants))}
	for _, own := range l.Variants {
		table.Variants = append(table.Variants, Link{own.Variant.Number, Target{Page: own.Variant.SolvedPage}})
	}
	for _, column := range columns {
		table.Head = append(table.Head, worked.Cell{Text: column.head, Numeric: column.cell.Numeric})
		for i, cell := range column.cells {
			table.Rows[i] = append(table.Rows[i], cell)
		}
	}
	return table
}

// keyColumns gathers the entries of all variants. One that only a later variant has follows its neighbour there.
func (l *Lesson) keyColumns() []*keyColumn {
	var columns []*keyColumn
	byPlace := map[keyPlace]*keyColumn{}
	for i, own := range l.Variants {
		var previous *keyColumn
		for _, entry := range own.keyEntries() {
			column := byPlace[entry.keyPlace]
			if column == nil {
				column = &keyColumn{entry, slices.Repeat([]worked.Cell{wordsCell("—")}, len(l.Variants))}
				byPlace[entry.keyPlace] = column
				columns = slices.Insert(columns, slices.Index(columns, previous)+1, column)
			}
			if !slices.Equal(column.head, entry.head) || slices.ContainsFunc(entry.head, isValue) {
				column.head = column.shortHead
			}
			column.cells[i], previous = entry.cell, column
		}
	}
	return columns
}

func isValue(span worked.Span) bool { return span.Kind == worked.Value }

// asOnSheet writes a variant's cell as {{ }} does, so that a number follows the lesson's language.
func (l *Lesson) asOnSheet(cell string) string {
	shown, err := directive.Scope{Locale: l.Locale, Variant: map[string]string{"cell": cell}}.Show("variant.cell")
	if err != nil {
		return cell
	}
	return shown.Plain
}

func (l *Lesson) keyEntries() []keyEntry {
	var entries []keyEntry
	for i, name := range l.Variant.Names {
		entries = append(entries, keyEntry{
			keyPlace{name: name}, l.Locale.Say("heading.given"), worked.Plain(name), worked.Plain(name),
			wordsCell(l.asOnSheet(l.Variant.Cells[i])),
		})
	}
	l.Doc.Root.Walk(func(n *markup.Node) bool {
		switch {
		case n.Is(markup.Exercise):
			entries = append(entries, l.answers(n, l.exerciseHeading(n))...)
		case n.Kind == markup.Directive:
			entries = append(entries, l.answers(n, l.Locale.Say("variant.key"))...)
		default:
			return true
		}
		return false
	})
	return entries
}

// answers lists, for each directive under a node that asks, what it chose and then what it asks for.
func (l *Lesson) answers(under *markup.Node, heading string) []keyEntry {
	var entries []keyEntry
	prompts := l.Prompts(under)
	for _, e := range l.Asking(under) {
		for _, fact := range e.Facts {
			if label := worked.Plain(fact.Label); label != nil {
				place, cell := keyPlace{under, e.Node, fact.Name, ""}, wordsCell(fact.Words)
				entries = append(entries, keyEntry{place, heading, label, worked.Plain(fact.Name), cell})
			}
		}
		for _, p := range prompts {
			if p.Directive == e.Node {
				place, cell := keyPlace{under, e.Node, p.Name, p.Symbol}, worked.NumberCell(p.Shown)
				entries = append(entries, keyEntry{place, heading, p.Text, worked.TeX(p.Symbol), cell})
			}
		}
	}
	return entries
}

// exerciseHeading is an exercise's number with the bold words that open it, if they are the same in every variant.
func (l *Lesson) exerciseHeading(exercise *markup.Node) string {
	heading := l.LabelName(l.Label(exercise))
	if len(exercise.Children) == 0 || len(exercise.Children[0].Children) == 0 {
		return heading
	}
	lead := exercise.Children[0].Children[0]
	isFixed := !slices.ContainsFunc(lead.Children, func(n *markup.Node) bool { return n.Kind != markup.Text })
	if lead.Kind != markup.Strong || !isFixed {
		return heading
	}
	return heading + ". " + strings.TrimRight(l.Plain(lead.Children), ".: ")
}
