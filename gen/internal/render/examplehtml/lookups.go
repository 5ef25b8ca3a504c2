package examplehtml

import "fitbook/gen/internal/worked"

// lookups writes the links from a line of working to the cells that it was read from.
func (w *Writer) lookups(steps *worked.Steps, line worked.Line) {
	for _, link := range w.Tables.Links(steps, line, w.Locale) {
		w.Raw(` <a class="lookup" href="`, Escape(w.Tables.Href+"#"+link.Anchor), `">`, Escape(link.Text), "</a>")
	}
}
