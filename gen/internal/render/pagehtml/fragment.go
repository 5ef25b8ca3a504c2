package pagehtml

import (
	"cmp"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Host is another program's page, into which pieces of a lesson go. It sets the formulas and keeps the files.
type Host struct {
	// Formula returns the HTML for a Math or Equation node, and Generated that for any other TeX.
	Formula   func(n *markup.Node) string
	Generated func(tex string) string
	// File takes an image or a linked file, and returns its address.
	File func(name string, data []byte) string
	// Figure returns the HTML for a generated figure.
	Figure func(figure.Figure, figure.Options) string
}

// Fragment writes blocks of a checked lesson, with their footnotes, for a host. It has no answer
// boxes and no links into the book. Solutions are left out, or shown without a frame.
func Fragment(l *book.Lesson, blocks []*markup.Node, solutions book.Solutions, host Host) string {
	w := hostedWriter(l, solutions, host)
	w.blocks(blocks)
	w.footnotes()
	return string(w.HTML)
}

// Line writes generated text of a checked lesson, for a host.
func Line(l *book.Lesson, text worked.Text, host Host) string {
	w := hostedWriter(l, book.Omit, host)
	w.Text(text)
	return string(w.HTML)
}

func hostedWriter(l *book.Lesson, solutions book.Solutions, host Host) *writer {
	w := newWriter(book.Page{Path: l.Page, Locale: l.Locale, Solutions: solutions, Lesson: l})
	w.host, w.Formula, w.Figure = &host, host.Generated, host.Figure
	w.Working = func(steps *worked.Steps, line *worked.Line) string {
		return host.Generated(steps.Formula(*line, l.Locale.TeX))
	}
	return w
}

// hostedSolution writes a solution in a fragment.
func (w *writer) hostedSolution(n *markup.Node) {
	if w.solutions == book.Omit {
		return
	}
	w.BoxHeading("", func() { w.Text(worked.Parse(cmp.Or(n.Attrs.Title, w.Locale.Say("label.solution")))) }, nil)
	w.blocks(n.Children)
}
