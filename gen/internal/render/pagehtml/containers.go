package pagehtml

import (
	"cmp"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
)

func (w *writer) container(n *markup.Node) {
	switch {
	case n.Is(markup.Solution) && w.host != nil:
		w.hostedSolution(n)
	case n.Is(markup.Solution):
		w.solution(n)
	case n.Is(markup.FigureBox), n.Is(markup.TableBox):
		w.captioned(n)
	case n.Is(markup.Division):
		w.division(n)
	default:
		w.titledBox(n)
	}
}

// titledBox writes an exercise, an example or a callout.
func (w *writer) titledBox(n *markup.Node) {
	label, body := w.label(n), n.Children
	var title func()
	if n.Attrs.Title != "" {
		title = func() { w.boxTitle(n) }
	} else if len(body) > 0 && body[0].Kind == markup.Heading { // Quarto's way to give a title
		heading := body[0]
		body, title = body[1:], func() {
			w.enclose("span", w.label(heading).Anchor, func() { w.inlines(heading.Children) })
		}
	}
	if n.Is(markup.Exercise) || n.Is(markup.Example) {
		attribute, leave := w.enterExercise(n)
		defer leave()
		w.Open(`section class="`+n.Attrs.Class+`"`+attribute, label.Anchor)
		w.BoxHeading(label.Name, title, nil)
		w.blocks(body)
		w.Raw("</section>\n")
		return
	}
	w.callout(n, title, body)
}

func (w *writer) callout(n *markup.Node, title func(), body []*markup.Node) {
	label := w.label(n)
	box, head, attributes := "div", "p", ` role="note"`
	if n.Attrs.Folded && w.host == nil {
		box, head, attributes = "details", "summary", ""
		if w.solutions == book.Show {
			attributes = " open"
		}
	}
	w.Open(box+` class="callout `+n.Attrs.Class+`"`+attributes, label.Anchor)
	w.Raw("<", head, ` class="heading">`)
	switch name := label.Name; {
	case title == nil:
		w.Words(cmp.Or(name, w.Locale.Say(markup.BoxPhrase(n.Attrs.Class))))
	case name != "":
		w.Words(name + ". ")
		fallthrough
	default:
		title()
	}
	w.Raw("</", head, ">\n")
	w.Gap()
	w.blocks(body)
	w.Raw("</", box, ">\n")
}

// caption returns what writes the title of a figure or a table, or nil if it has none.
func (w *writer) caption(n *markup.Node) func() {
	if n.Attrs.Title == "" && len(n.Attrs.Caption) == 0 {
		return nil
	}
	return func() {
		if n.Attrs.Title != "" {
			w.boxTitle(n)
			w.Words(" ")
		}
		w.inlines(n.Attrs.Caption)
	}
}

// captioned writes any blocks as a figure or a table.
func (w *writer) captioned(n *markup.Node) {
	caption, content := w.caption(n), func() { w.blocks(n.Children) }
	if n.Is(markup.FigureBox) {
		w.CaptionedFigure(w.label(n), caption, content)
	} else {
		w.CaptionedTable(w.label(n), caption, content)
	}
}

func (w *writer) boxTitle(n *markup.Node) {
	if !n.Is(markup.Solution) { // whose slot holds the whole of it
		defer w.slot("span", n)()
	}
	w.textOf(n, worked.Parse(n.Attrs.Title))
}

func (w *writer) example(n *markup.Node) {
	e := w.lesson.Example(n)
	if e == nil {
		return
	}
	defer w.slot("div", n)()
	w.at = n
	label := w.label(n)
	label.Attributes = w.additions.Attributes[n] + w.problemAttribute(n)
	w.Folds = !w.inSolution // whoever opens a solution has asked for its working
	w.Example(e, label, func() {
		origin := w.lesson.Book.Origin(e.Source, w.Locale)
		w.wordsLink(origin.Work, origin.Target())
		w.Words(origin.String()[len(origin.Work):])
	})
}

func (w *writer) division(n *markup.Node) {
	w.Open("div", w.label(n).Anchor)
	if n.Attrs.Title != "" {
		w.BoxHeading("", func() { w.boxTitle(n) }, nil)
	}
	w.blocks(n.Children)
	w.Raw("</div>\n")
}

// solution writes the questions that its directives ask, and then itself as the edition wants.
func (w *writer) solution(n *markup.Node) {
	defer w.slot("div", n)()
	if n.Attrs.Implied {
		w.questionTitle(n.Children[0])
	}
	if !w.inSolution {
		w.questions(n)
		w.workingPanel(n)
	}
	if w.solutions == book.Omit {
		return
	}
	tag := `details class="solution"`
	if w.solutions == book.Show {
		tag += " open"
	}
	w.Open(tag, w.label(n).Anchor)
	w.Unsearchable(func() {
		w.Raw("<summary>")
		if n.Attrs.Title == "" {
			w.Words(w.Locale.Say("label.solution"))
		}
		w.boxTitle(n)
		w.Raw("</summary>\n")
	})
	outer, section := w.inSolution, w.sections[len(w.sections)-1]
	w.inSolution = true
	w.blocks(n.Children)
	w.inSolution = outer
	if w.sections[len(w.sections)-1].ID != section.ID {
		w.startSection(section.ID, section.Title)
	}
	w.Raw("</details>\n")
}
