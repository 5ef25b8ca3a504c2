package pagehtml

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/read/markup"
)

// footnoteMark refers to a footnote. Its ids have a colon, which no heading's has.
func (w *writer) footnoteMark(n *markup.Node) {
	isFirst := !slices.Contains(w.notes, n.Text)
	if isFirst {
		w.notes = append(w.notes, n.Text)
	}
	number := strconv.Itoa(slices.Index(w.notes, n.Text) + 1)
	w.Raw(`<sup class="footnote-ref"><a`)
	if isFirst {
		w.Attribute("id", "fnref:"+number)
	}
	w.Raw(` href="#fn:`, number, `">`, number, `</a></sup>`)
}

// footnotes writes only the notes that were referred to, so those of omitted solutions stay out.
func (w *writer) footnotes() {
	if len(w.notes) == 0 {
		return
	}
	texts := w.lesson.Doc.Root.FootnoteTexts()
	w.Raw(`<section class="footnotes"><ol aria-label="`, escape(w.Locale.Say("label.footnotes")), `">`)
	for i := 0; i < len(w.notes); i++ { // a note may add another
		number, blocks := strconv.Itoa(i+1), texts[w.notes[i]]
		w.Raw(`<li id="fn:`, number, `">`)
		if len(blocks) == 1 && blocks[0].Kind == markup.Paragraph {
			w.inlines(blocks[0].Children)
			w.Gap()
		} else {
			w.blocks(blocks)
		}
		w.Raw(` <a class="footnote-back" href="#fnref:`, number, `" aria-label="`, escape(w.Locale.Say("label.back")))
		w.Raw("\">↩\ufe0e</a></li>\n")
	}
	w.Raw("</ol></section>\n")
}
