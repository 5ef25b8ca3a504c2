package htmlview

import (
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/digest"
	"fitbook/gen/internal/worked"
)

// assignmentPages lists the pages of an individual assignment: the list of variants, a sheet for
// each and, except in the students' edition, the key with a solved copy of each.
func assignmentPages(template *book.Lesson, solutions book.Solutions) []func() rendered {
	hasKey := solutions != book.Omit
	title := strings.TrimSpace(template.PlainTitle())
	pages := []func() rendered{func() rendered { return variantList(template, title, hasKey) }}
	for _, l := range template.Variants {
		pages = append(pages, func() rendered { return variantPage(l, l.Page, "variant.title", book.Omit) })
		if hasKey {
			pages = append(pages, func() rendered { return variantPage(l, l.Variant.SolvedPage, "variant.solved.title", book.Show) })
		}
	}
	if hasKey {
		pages = append(pages, func() rendered { return keyPage(template, title) })
	}
	return pages
}

func variantList(template *book.Lesson, title string, hasKey bool) rendered {
	w := newWriter(template, template.Page, book.Omit)
	w.title("", template.Number, func() { w.words(title) })
	w.element("p", template.Invitation())
	w.raw(`<ul class="variants">`)
	for _, l := range template.Variants {
		w.raw("<li>")
		w.link(book.Target{Page: l.Page}, func() { w.words(w.locale.Say("variant.name", "number", l.Variant.Number)) })
		w.raw("</li>")
		w.gap()
	}
	w.raw("</ul>\n")
	if hasKey {
		w.raw("<p>")
		w.link(book.Target{Page: template.KeyPage()}, func() { w.words(w.locale.Say("variant.key")) })
		w.raw("</p>\n")
	}
	return w.finish(title, template.Number, template.Part)
}

func variantPage(l *book.Lesson, page, phrase string, solutions book.Solutions) rendered {
	w := newWriter(l, page, solutions)
	w.checkTitle()
	title := w.locale.Say(phrase, "number", l.Variant.Number, "title", l.PlainTitle())
	w.title(l.Label(l.Title).Anchor, "", func() { w.words(title) })
	w.body()
	return unlisted(w.finish(title, "", l.Part))
}

// keyPage sets out every variant's data and answers, for marking.
func keyPage(template *book.Lesson, title string) rendered {
	w := newWriter(template, template.KeyPage(), book.Show)
	title = w.locale.Say("variant.key.title", "title", title)
	w.title("", "", func() { w.words(title) })
	w.element("p", w.locale.Say("variant.key.hint"))
	w.pointAt(template.Title)
	for _, table := range digest.Key(template) {
		w.element("h2", table.Heading)
		w.table(nil, nil, func() {
			w.raw("<thead>")
			w.workedRows([]worked.Row{{Cells: append([]worked.Cell{{Text: worked.Plain(w.locale.Say("variant.column"))}}, table.Head...)}}, true)
			w.raw("</thead>")
			for i, row := range table.Rows {
				variant := template.Variants[i].Variant
				w.raw(`<tr><th scope="row">`)
				w.link(book.Target{Page: variant.SolvedPage}, func() { w.words(variant.Number) })
				w.raw("</th>")
				for _, cell := range row {
					w.workedCell(cell, false)
				}
				w.raw("</tr>\n")
			}
		})
	}
	return unlisted(w.finish(title, "", template.Part))
}

// unlisted keeps a page out of the contents and the search, which near copies would swamp.
func unlisted(r rendered) rendered {
	r.page.Unlisted, r.page.Sections = true, nil
	return r
}
