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
	if w.handIn != nil {
		w.handInBoxes(solution)
		return
	}
	if w.solutions == book.Omit || w.dstu {
		w.questionList(solution)
		return
	}
	form := w.form(solution)
	if !w.inExercise {
		form.Exercise = w.countExercise(solution)
	}
	w.Questions(form)
}

// form describes the answer boxes of the directives under a node.
func (w *writer) form(under *markup.Node) examplehtml.Form {
	asking, math := w.lesson.Asking(under), w.lesson.LastMathOptions()
	return examplehtml.Form{
		Asking:  examplesOf(asking),
		Bare:    w.lesson.Variant != nil,
		Enter:   func(part int) { w.at = asking[part].Node },
		Typeset: func(formula string) string { return examplehtml.TypesetOrShow(formula, math) },
	}
}

func examplesOf(placed []book.Placed) []*worked.Example {
	return lists.Map(placed, func(e book.Placed) *worked.Example { return e.Example })
}

// countExercise adds the boxes under a node to what a reader can solve on this page, and returns their key.
// Without boxes that is "".
func (w *writer) countExercise(under *markup.Node) string {
	if w.solutions == book.Omit || w.host != nil || w.inSolution || w.lesson.Variant != nil {
		return ""
	}
	asking := examplesOf(w.lesson.Asking(under))
	if len(asking) == 0 {
		return ""
	}
	key := worked.ExerciseKey(asking...)
	for slices.Contains(w.exercises, key) {
		key += "-"
	}
	w.exercises = append(w.exercises, key)
	return key
}

// enterExercise returns the attribute by which an exercise with answer boxes counts as solved.
func (w *writer) enterExercise(n *markup.Node) (attribute string, leave func()) {
	if !w.inExercise && n.Is(markup.Exercise) {
		if key := w.countExercise(n); key != "" {
			w.inExercise = true
			return ` data-exercise="` + key + `"`, func() { w.inExercise = false }
		}
	}
	return "", func() {}
}

// problemAttribute has the key under which a reader's working for a directive of a live solution is kept.
func (w *writer) problemAttribute(directive *markup.Node) string {
	if !w.inSolution || w.additions.Attributes[directive] == "" {
		return ""
	}
	return ` data-problem="` + worked.ProblemKey(w.lesson.Example(directive)) + `"`
}

func (w *writer) questionList(solution *markup.Node) {
	prompts := w.lesson.PlainPrompts(solution)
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
		w.Raw(examplehtml.WorkingPanel(w.Locale))
	}
}
