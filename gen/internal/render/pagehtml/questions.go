package pagehtml

import (
	"math"
	"slices"
	"strconv"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/markup"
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
	prompts := w.lesson.Prompts(solution)
	if len(prompts) == 0 {
		return
	}
	start := `<form class="ask">`
	end := `<button type="submit">` + escape(w.Locale.Say("label.check")) + "</button></form>\n"
	if w.solutions == book.Omit {
		start, end = `<p class="subheading">`+escape(w.Locale.Say("label.find"))+"</p><ul>", "</ul>\n"
	}
	w.Raw(start)
	for _, q := range prompts {
		w.question(q)
	}
	w.Raw(end)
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

func (w *writer) question(q book.Prompt) {
	if w.solutions == book.Omit {
		w.item("</li>", func() { w.textOf(q.Directive, q.WithUnit()) })
		return
	}
	digits := 10
	if q.Tolerance < 1e-6*math.Abs(q.Answer) { // rounding the answer must not use up its tolerance
		digits = 14
	}
	number := func(v float64) string { return strconv.FormatFloat(v, 'g', digits, 64) }
	w.Raw(`<p class="answer"><label><span class="words">`)
	w.textOf(q.Directive, q.Text)
	w.Gap()
	w.Raw(`</span> <input type="text" autocomplete="off"`)
	w.Raw(` data-answer="`, number(q.Answer), `" data-tolerance="`, number(q.Tolerance), `"`)
	w.Raw(` data-unit="`, escape(q.Unit.String()), `">`)
	w.Raw(` <span class="unit">`, escape(q.UnitName), "</span></label> <output></output></p>\n")
}
