package markdown

import (
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// HandbookCells is in the anchor of the div around each table of the page of tables, by which Word's export knows it.
const HandbookCells = "fitbook-cells-"

// handbook writes the page of tables.
func (w *writer) handbook(groups book.Handbook) string {
	link := func(title, id string) string { return w.link(title, &book.Target{Page: w.page, Anchor: id}) }
	parts := []string{escape(w.say("tables.intro")), listOf(groups, func(group handbook.Group) string {
		return link(group.Title, group.ID)
	})}
	for _, group := range groups {
		parts = append(parts, heading(2, escape(group.Title), w.id(w.page, group.ID)), w.plainText(group.Intro))
		for _, table := range group.Tables {
			parts = append(parts, heading(3, escape(table.Title), w.id(w.page, table.ID)), w.plainText(table.Note),
				w.handbookTable(table), emphasised(w.plainText(table.Source)))
		}
	}
	return paragraphs(parts...)
}

// plainText is text for words that belong to no lesson, and so have neither macros nor values.
func (w *writer) plainText(text worked.Text) string {
	var out []byte
	for _, span := range text {
		if span.Kind == worked.Math {
			out = join(out, w.dollars("$", span.Text))
		} else {
			out = join(out, escape(span.Text))
		}
	}
	return opening(strings.TrimSpace(string(out)))
}

// handbookTable gives lower deviations a row of their own, since a cell of a pipe table has one line.
func (w *writer) handbookTable(table handbook.Table) string {
	if len(table.Rows) == 0 {
		return ""
	}
	w.inCell = true
	defer func() { w.inCell = false }()
	rows := [][]string{lists.Map(table.Head, func(h handbook.Heading) string {
		return w.plainText(worked.List(", ", h.Name, h.Detail))
	})}
	for _, row := range table.Rows {
		rows = append(rows, lists.Map(row, func(cell handbook.Cell) string {
			if label := (&book.Label{Anchor: cell.Anchor}); cell.Anchor != "" && w.isLinked(label) {
				return w.anchored(escape(cell.Text), label)
			}
			return escape(cell.Text)
		}))
		if slices.ContainsFunc(row, func(cell handbook.Cell) bool { return cell.Lower != "" }) {
			rows = append(rows, lists.Map(row, func(cell handbook.Cell) string { return escape(cell.Lower) }))
		}
	}
	cells := pipeTable(rows, func(column int) bool { return !table.Head[column].IsWords })
	return paragraphs("::: {#"+w.id(w.page, HandbookCells+table.ID)+"}", cells, boxEnd)
}

// lookups writes the links from a line of working to the tables, each with a space before it.
func (w *writer) lookups(steps *worked.Steps, line worked.Line) string {
	var out strings.Builder
	for _, link := range w.book.TablesFrom(w.page).Links(steps, line, w.locale) {
		out.WriteString(" (" + w.link(link.Text, &book.Target{Page: book.TablesPage, Anchor: link.Anchor}) + ")")
	}
	return out.String()
}
