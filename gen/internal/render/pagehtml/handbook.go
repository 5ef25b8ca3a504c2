package pagehtml

import (
	_ "embed"
	"unicode/utf8"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

//go:embed handbook.css
var handbookCSS string

// tablesCSS returns the rules that only a book with a page of tables needs.
func tablesCSS(b *book.Book) string {
	if b.TablesFrom(book.IndexPage) == nil {
		return ""
	}
	return handbookCSS
}

// handbook writes the page of tables. The search finds their titles and notes, but not their cells.
func (w *writer) handbook(groups book.Handbook) {
	w.Formula = func(formula string) string {
		mathML, _, err := tex.Append(nil, formula, tex.Options{DecimalComma: w.Locale.Plain.DecimalComma})
		if err != nil { // in a book's own phrase
			return escape("$" + formula + "$")
		}
		return string(mathML)
	}
	w.Value = func(inside string) string { return "{{" + inside + "}}" }
	w.Element("p", w.Locale.Say("tables.intro"))
	w.Unsearchable(func() { w.listOfTables(groups) })
	for _, group := range groups {
		w.heading(2, group.ID, group.Title, func() { w.Words(group.Title) })
		w.remark("p", group.Intro)
		for _, table := range group.Tables {
			w.Raw(`<div class="handbook">`)
			// The outline has the groups only: the list at the top has the rest.
			w.startSection(table.ID, table.Title)
			w.encloseBlock("h3", table.ID, func() { w.Unsearchable(func() { w.Words(table.Title) }) })
			w.remark(`p class="rule"`, table.Note)
			w.Unsearchable(func() {
				w.handbookTable(table)
				w.remark(`p class="origin"`, table.Source)
			})
			w.Raw("</div>\n")
		}
	}
}

func (w *writer) remark(tag string, text worked.Text) {
	if len(text) > 0 {
		w.encloseBlock(tag, "", func() { w.Text(text) })
		w.Gap()
	}
}

func (w *writer) listOfTables(groups book.Handbook) {
	link := func(title, id string) { w.wordsLink(title, &book.Target{Page: w.page, Anchor: id}) }
	w.Raw(`<ul class="list-of-tables">`)
	for _, group := range groups {
		w.Raw("<li>")
		link(group.Title, group.ID)
		w.Raw("<ul>")
		for _, table := range group.Tables {
			w.item("</li>", func() { link(table.Title, table.ID) })
		}
		w.Raw("</ul></li>\n")
	}
	w.Raw("</ul>\n")
}

// longestUnbroken keeps a range of sizes on one line; longer words in a cell may wrap.
const longestUnbroken = 23

func (w *writer) handbookTable(table handbook.Table) {
	if len(table.Rows) == 0 {
		return
	}
	class := func(column int, text string) string {
		switch {
		case !table.Head[column].IsWords:
			return ""
		case utf8.RuneCountInString(text) > longestUnbroken:
			return ` class="left long"`
		}
		return ` class="left"`
	}
	// The table takes the focus, since the theme lets a box keep it only if that scrolls sideways.
	w.Raw(`<div class="scroll"><table tabindex="0" aria-labelledby="`, table.ID, `"><thead><tr>`)
	for column, heading := range table.Head {
		w.enclose("th"+class(column, ""), "", func() {
			w.Text(heading.Name)
			if len(heading.Detail) > 0 {
				w.Raw(" ")
				w.enclose("small", "", func() { w.Text(heading.Detail) })
			}
		})
	}
	w.Raw("</tr></thead><tbody>\n")
	for _, row := range table.Rows {
		w.Raw("<tr>")
		for column, cell := range row {
			tag := "td"
			if column == 0 {
				tag = `th scope="row"`
			}
			w.enclose(tag+class(column, cell.Text), cell.Anchor, func() {
				w.Words(cell.Text)
				if cell.Lower != "" {
					w.Raw("<br>")
					w.Words(cell.Lower)
				}
			})
		}
		w.Raw("</tr>\n")
	}
	w.Raw("</tbody></table></div>\n")
}
