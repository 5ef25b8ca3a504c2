package pagehtml

import (
	"cmp"
	"strconv"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/book/checked"
	"fitbook/gen/internal/worked"
)

// generated writes a block of a page that has no author's text.
func (w *writer) generated(block any) {
	switch block := block.(type) {
	case book.Sentence:
		w.Element("p", string(block))
	case book.Section:
		if block.Anchor == "" {
			w.Element("h2", block.Title)
		} else {
			w.heading(2, block.Anchor, block.Title, func() { w.Words(block.Title) })
		}
	case book.Link:
		w.Raw("<p>")
		w.wordsLink(block.Text, &block.Target)
		w.Raw("</p>\n")
	case book.VariantList:
		w.Raw(`<ul class="variants">`)
		for _, link := range block {
			w.item("</li>", func() { w.wordsLink(link.Text, &link.Target) })
		}
		w.Raw("</ul>\n")
	case book.KeyTable:
		w.ScrollingTable(func() { w.keyRows(block) })
	case book.TaskTable:
		w.taskTable(block)
	case *worked.Table:
		w.Table(block)
	case checked.Legend:
		w.Raw("<ul>")
		for _, meaning := range block {
			w.item("</li>", func() {
				w.Element(`span class="verdict `+meaning.Verdict+`"`, meaning.Name)
				w.Words(" " + meaning.Text)
			})
		}
		w.Raw("</ul>\n")
	case book.Erratum:
		w.erratum(block)
	case book.Slips:
		w.place(block.Place)
		w.Raw("<ul>")
		for _, slip := range block.Items {
			w.item("</li>\n", func() { w.Text(slip) })
		}
		w.Raw("</ul>\n")
	case book.Handbook:
		w.handbook(block)
	case bibliography.List:
		w.references(block)
	}
}

func (w *writer) item(end string, write func()) {
	w.Raw("<li>")
	write()
	w.Raw(end)
	w.Gap()
}

func (w *writer) keyRows(table book.KeyTable) {
	w.at = w.lesson.Title
	w.Raw("<thead>")
	w.Rows([]worked.Row{{Cells: append([]worked.Cell{{Text: worked.Plain(table.Corner)}}, table.Head...)}}, true)
	w.Raw("</thead>")
	for i, variant := range table.Variants {
		w.Raw(`<tr><th scope="row">`)
		w.wordsLink(variant.Text, &variant.Target)
		w.Raw("</th>")
		for _, cell := range table.Rows[i] {
			w.Cell(cell, false)
		}
		w.Raw("</tr>\n")
	}
}

// place names an example's source and links to the example. It also makes that lesson the writer's, so that the values
// and formulas which follow are found.
func (w *writer) place(p book.Place) {
	w.lesson, w.at = p.Lesson, p.Node
	w.Raw("<p>")
	if p.Source != "" {
		w.Element("strong", p.Source)
		w.Raw(" · ")
	}
	w.wordsLink(p.Link.Text, &p.Link.Target)
	w.Raw("</p>\n")
	w.Gap()
}

// manyCells is how many errata with one reason are shown without being asked for.
const manyCells = 6

func (w *writer) erratum(e book.Erratum) {
	w.Raw(`<section class="example">`)
	w.place(e.Place)
	w.Blocks(&worked.Paragraph{Text: e.Reason})
	if count := len(e.Table.Body); count > manyCells {
		w.Raw(`<details class="solution">`)
		w.Element("summary", w.Locale.Say("checked.cells", "count", strconv.Itoa(count)))
		w.Table(e.Table)
		w.Raw("</details>")
	} else {
		w.Table(e.Table)
	}
	w.Raw("</section>\n")
}

func (w *writer) references(references bibliography.List) {
	w.Raw(`<ol class="references">`)
	for _, r := range references {
		w.Open("li", r.Anchor())
		if authors, work, details := r.Entry(); w.dstu {
			w.Words(r.DSTU())
		} else {
			w.Words(authors)
			w.Element("cite", work)
			w.Words(details)
		}
		if r.URL != "" {
			w.Raw(" ")
			w.anchor(r.URL, "", func() { w.Words(cmp.Or(r.DOI, r.URL)) })
		}
		w.Raw("</li>\n")
		w.Gap()
	}
	w.Raw("</ol>\n")
}

// blanks writes the lines that a student fills in. They show only on paper.
func (w *writer) blanks(labels []string) {
	if len(labels) == 0 {
		return
	}
	w.Raw(`<p class="blanks">`)
	for _, label := range labels {
		w.Element("span", label)
	}
	w.Raw("</p>\n")
}
