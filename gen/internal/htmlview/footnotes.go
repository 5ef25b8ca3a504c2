package htmlview

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/markup"
)

// note is a footnote that the page refers to. Its ids have a colon, which no heading's has.
type note struct{ label, number string }

func (w *writer) footnoteMark(n *markup.Node) {
	i := slices.IndexFunc(w.notes, func(known *note) bool { return known.label == n.Text })
	w.raw(`<sup class="footnote-ref"><a`)
	if i < 0 {
		i = len(w.notes)
		w.notes = append(w.notes, &note{n.Text, strconv.Itoa(i + 1)})
		w.raw(` id="fnref:`, w.notes[i].number, `"`)
	}
	w.raw(` href="#fn:`, w.notes[i].number, `">`, w.notes[i].number, `</a></sup>`)
}

// footnotes writes only the notes that were referred to, so those of omitted solutions stay out.
func (w *writer) footnotes() {
	if len(w.notes) == 0 {
		return
	}
	texts := map[string][]*markup.Node{}
	for _, n := range w.lesson.Doc.Root.Footnotes() {
		texts[n.Text] = n.Children
	}
	w.raw(`<section class="footnotes"><ol aria-label="`, escape(w.locale.Say("label.footnotes")), `">`)
	for i := 0; i < len(w.notes); i++ { // a note may add another
		number, blocks := w.notes[i].number, texts[w.notes[i].label]
		w.raw(`<li id="fn:`, number, `">`)
		if len(blocks) == 1 && blocks[0].Kind == markup.Paragraph {
			w.inlines(blocks[0].Children)
			w.gap()
		} else {
			w.blocks(blocks)
		}
		w.raw(` <a class="footnote-back" href="#fnref:`, number, `" aria-label="`, escape(w.locale.Say("label.back")), "\">↩\ufe0e</a></li>\n")
	}
	w.raw("</ol></section>\n")
}
