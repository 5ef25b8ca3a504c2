package markdown

import (
	"cmp"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/book/checked"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// write returns a page as its own file has it, or as a part of WholeBook.
func (e *edition) write(p book.Page, whole bool) string {
	w := &writer{edition: e, page: p.Path, solutions: p.Solutions, whole: whole, locale: p.Locale, lesson: p.Lesson}
	w.sectionNumbers = p.SectionNumbers()
	title, body := escape(p.Title), ""
	if p.HasText() {
		s := newSplicer(w)
		if !p.Unlisted && p.Path != book.IndexPage && !p.DSTU {
			title = s.titleText()
		}
		body = paragraphs(escape(p.Lead), s.body())
	}
	if notice := p.Notice(); notice != "" {
		body = paragraphs("> "+escape(notice), body)
	}
	if p.Path == book.IndexPage && (!p.DSTU || p.IsBlank()) {
		return w.front(body)
	}
	if p.IsAppendix {
		title = "<br>" + title
	}
	generated := paragraphs(lists.Map(p.Blocks, w.generated)...)
	return paragraphs(w.title(p.Number, title), blanks(p.Blanks()), body, generated)
}

// front is the title, the introduction and the contents. For WholeBook pandoc makes the first and the last.
func (w *writer) front(intro string) string {
	if w.whole {
		return paragraphs("::: {#"+w.id(w.page, "")+"}\n"+boxEnd, intro)
	}
	title, authors := w.title("", escape(w.book.Title)), opening(escape(strings.Join(w.book.Authors, ", ")))
	return paragraphs(title, authors, intro, w.contents())
}

func (w *writer) contents() string {
	return paragraphs(heading(2, w.say("site.contents"), ""), listOf(w.chapters, func(p book.Page) string {
		return w.link(strings.TrimSpace(p.Number+" "+p.Title), &book.Target{Page: p.Path})
	}))
}

// generated writes a block of a page that has no author's text.
func (w *writer) generated(block any) string {
	switch block := block.(type) {
	case book.Sentence:
		return escape(string(block))
	case book.Section:
		return heading(2, escape(block.Title), w.id(w.page, block.Anchor))
	case book.Link:
		return w.link(block.Text, &block.Target)
	case book.VariantList:
		return listOf(block, func(link book.Link) string { return w.generated(link) })
	case book.KeyTable:
		return w.keyTable(block)
	case book.TaskTable:
		return w.taskTable(block)
	case *worked.Table:
		return w.table(block)
	case checked.Legend:
		return listOf(block, func(m checked.Meaning) string {
			return emphasised(escape(m.Name)) + ": " + escape(m.Text)
		})
	case book.Erratum:
		return paragraphs(w.place(block.Place), w.text(block.Reason), w.table(block.Table))
	case book.Slips:
		return paragraphs(w.place(block.Place), listOf(block.Items, w.text))
	case book.Handbook:
		return w.handbook(block)
	case bibliography.List:
		return w.references(block)
	}
	return ""
}

func (w *writer) keyTable(table book.KeyTable) string {
	w.inCell = true
	defer func() { w.inCell = false }()
	row := func(first string, cells []worked.Cell) []string {
		texts := lists.Map(cells, func(cell worked.Cell) string { return w.cell(cell, false) })
		return append([]string{first}, texts...)
	}
	rows := [][]string{row(escape(table.Corner), table.Head)}
	for i, variant := range table.Variants {
		rows = append(rows, row(w.generated(variant), table.Rows[i]))
	}
	return pipeTable(rows, func(column int) bool { return column > 0 && table.Head[column-1].Numeric })
}

func (w *writer) references(references bibliography.List) string {
	var entries []string
	for _, r := range references {
		number, label := strconv.Itoa(r.Number), &book.Label{Anchor: r.Anchor()}
		authors, work, details := r.Entry()
		entry := w.anchored(escape("["+number+"]"), label)
		entry += " " + escape(authors) + emphasised(escape(work)) + escape(details)
		if w.dstu {
			entry = w.anchored(number+".", label) + "\u00a0" + escape(r.DSTU())
		}
		if r.URL != "" {
			entry += " [" + escape(cmp.Or(r.DOI, r.URL)) + "]" + destination(r.URL, "")
		}
		entries = append(entries, entry)
	}
	return paragraphs(entries...)
}

// place names an example's source, links to the example, and enters its lesson.
func (w *writer) place(p book.Place) string {
	if p.Lesson != w.lesson {
		w.lesson, w.math = p.Lesson, nil
	}
	if p.Source == "" {
		return w.generated(p.Link)
	}
	return strong(escape(p.Source)) + " · " + w.generated(p.Link)
}
