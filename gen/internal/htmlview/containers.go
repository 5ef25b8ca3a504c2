package htmlview

import (
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

func (w *writer) container(n *markup.Node) {
	switch {
	case n.Is(markup.Solution) && w.host != nil:
		w.hostedSolution(n)
		return
	case n.Is(markup.Solution):
		w.solution(n)
		return
	}
	label, body := w.lesson.Label(n), n.Children
	w.pointAt(n)
	var title func()
	if n.Attrs.Title != "" {
		title = func() { w.text(worked.Parse(n.Attrs.Title)) }
	} else if len(body) > 0 && body[0].Kind == markup.Heading { // Quarto's way to give a title
		heading := body[0]
		body, title = body[1:], func() {
			w.open("span", w.lesson.Label(heading))
			w.inlines(heading.Children)
			w.raw("</span>")
		}
	}
	if n.Is(markup.Exercise) || n.Is(markup.Example) {
		w.open(`section class="`+n.Attrs.Class+`"`, label)
		w.boxHeading(w.lesson.LabelName(label), title, nil)
		w.blocks(body)
		w.raw("</section>\n")
		return
	}
	w.open(`div class="callout `+n.Attrs.Class+`" role="note"`, label)
	w.raw(`<p class="heading">`)
	if title == nil {
		w.words(w.locale.Say("callout." + n.Attrs.Class))
	} else {
		title()
	}
	w.raw("</p>\n")
	w.gap()
	w.blocks(body)
	w.raw("</div>\n")
}

// boxHeading writes the line above an example or an exercise. Any of its parts may be missing.
func (w *writer) boxHeading(label string, title, source func()) {
	if label == "" && title == nil && source == nil {
		return
	}
	w.raw(`<p class="heading">`)
	if label != "" {
		w.element(`span class="label"`, label)
	}
	span := func(class string, write func()) {
		if write != nil {
			w.raw(` <span class="`, class, `">`)
			write()
			w.raw("</span>")
			w.gap()
		}
	}
	span("title", title)
	span("source", source)
	w.raw("</p>\n")
}

// solution writes the questions that its directives ask, and then itself as the edition wants.
func (w *writer) solution(n *markup.Node) {
	if n.Attrs.Implied {
		w.questionTitle(n.Children[0])
	}
	if !w.inSolution {
		w.questions(n)
	}
	if w.solutions == book.Omit {
		return
	}
	tag := `details class="solution"`
	if w.solutions == book.Show {
		tag += " open"
	}
	w.open(tag, w.lesson.Label(n))
	w.unsearchable(func() {
		w.pointAt(n)
		w.raw("<summary>")
		if n.Attrs.Title == "" {
			w.words(w.locale.Say("label.solution"))
		}
		w.text(worked.Parse(n.Attrs.Title))
		w.raw("</summary>\n")
	})
	outer, section := w.inSolution, w.sections[len(w.sections)-1]
	w.inSolution = true
	w.blocks(n.Children)
	w.inSolution = outer
	if w.sections[len(w.sections)-1].ID != section.ID {
		w.startSection(section.ID, section.Title)
	}
	w.raw("</details>\n")
}
