package pagehtml

import (
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// questionTitle says what a directive with "ask" is about when no exercise does.
func (w *writer) questionTitle(directive *markup.Node) {
	if e := w.lesson.Example(directive); e != nil && len(e.Title) > 0 {
		w.encloseBlock(`p class="subheading"`, "", func() { w.textOf(directive, e.Title) })
		w.Gap()
	}
}

// questions writes an answer box for each quantity that a solution's directives ask for. A box
// holds its answer, so the students' edition gets a plain list instead.
func (w *writer) questions(solution *markup.Node) {
	if w.solutions == book.Omit {
		w.questionList(solution)
		return
	}
	w.Questions(w.form(solution))
}

// form describes the answer boxes of the directives under a node.
func (w *writer) form(under *markup.Node) examplehtml.Form {
	asking := w.lesson.Asking(under)
	return examplehtml.Form{
		Asking: lists.Map(asking, func(e book.Placed) *worked.Example { return e.Example }),
		Bare:   w.lesson.Variant != nil,
		Enter:  func(part int) { w.at = asking[part].Node },
	}
}

func (w *writer) questionList(solution *markup.Node) {
	prompts := w.lesson.Prompts(solution)
	if len(prompts) == 0 {
		return
	}
	w.Raw(`<p class="subheading">`, escape(w.Locale.Say("label.find")), "</p><ul>")
	for _, q := range prompts {
		w.item("</li>", func() { w.textOf(q.Directive, q.WithUnit()) })
	}
	w.Raw("</ul>\n")
}

// workingPanel writes, just before a solution, the place where a live book's script puts a box for every step.
func (w *writer) workingPanel(solution *markup.Node) {
	if w.solutions == book.Omit { // as on the sheet of a variant, which is set for marks
		return
	}
	hasSteps := func(n *markup.Node) bool {
		return w.additions.Attributes[n] != "" && len(rule.Steps(w.lesson.Example(n))) > 0
	}
	if slices.ContainsFunc(solution.All(markup.Directive), hasSteps) {
		title := escape(w.Locale.Say("working.title"))
		w.Raw(`<details class="working" hidden><summary>`, title, "</summary></details>\n")
	}
}
