package pagehtml

import (
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/examplehtml"
)

// body writes a lesson's blocks. The sections that a printed sheet leaves to the task show only on the screen.
func (w *writer) body(l *book.Lesson) {
	rest := l.Body
	for _, section := range l.OnceSections() {
		start := slices.Index(rest, section[0])
		w.blocks(rest[:start])
		w.encloseBlock(`div class="once"`, "", func() { w.blocks(section) })
		w.Element(`p class="once-note"`, l.OnceNote(section))
		rest = rest[start+len(section):]
	}
	w.blocks(rest)
}

// instead writes the sentence that stands for a block in an assignment's common text, if it has one.
func (w *writer) instead(n *markup.Node) bool {
	note := w.lesson.Instead(n)
	if note != "" {
		w.encloseBlock("p", w.label(n).Anchor, func() { w.Element("em", note) })
	}
	return note != ""
}

func (w *writer) taskTable(table book.TaskTable) {
	caption := func() { w.Words(table.Caption) }
	w.CaptionedTable(examplehtml.Label{Name: table.Label}, caption, func() { w.Table(table.Table) })
}
