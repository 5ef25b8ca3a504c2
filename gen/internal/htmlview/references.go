package htmlview

import (
	"cmp"

	"fitbook/gen/internal/book"
)

func referencesPage(b *book.Book) rendered {
	w := newPageWriter(b.Locale, book.ReferencesPage, book.Show)
	title := w.locale.Say("references.title")
	w.title("", "", func() { w.words(title) })
	w.raw(`<ol class="references">`)
	for _, r := range b.References {
		w.open("li", &book.Label{Anchor: r.Anchor()})
		authors, work, details := r.Entry()
		w.words(authors)
		w.element("cite", work)
		w.words(details)
		if r.URL != "" {
			w.raw(" ")
			w.anchor(r.URL, "", func() { w.words(cmp.Or(r.DOI, r.URL)) })
		}
		w.raw("</li>\n")
		w.gap()
	}
	w.raw("</ol>\n")
	return w.finish(title, "", "")
}
