package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Drawn is the answer to "another": the HTML for each Slot of a pool.
type Drawn struct {
	Slots []string `json:"slots"`
}

// another writes the problem that the request's Text names.
func (e *Engine) another(r Request) (Drawn, error) {
	p, err := e.problem(r.Text)
	if err != nil {
		return Drawn{}, err
	}
	w := slotWriter{Engine: e, problem: p, name: r.Text, scope: e.statementScope(p)}
	var drawn Drawn
	for _, slot := range p.Slots {
		drawn.Slots = append(drawn.Slots, w.slot(slot))
	}
	return drawn, w.err
}

// slotWriter writes the parts of one problem, and keeps the first failure.
type slotWriter struct {
	*Engine
	problem *problem
	name    string
	scope   directive.Scope
	err     error
}

func (w *slotWriter) keep(html string, err error) string {
	w.err = cmp.Or(w.err, err)
	return html
}

func (w *slotWriter) slot(slot Slot) string {
	var directives strings.Builder
	var examples []*example
	for _, shown := range slot.Shown {
		x, err := w.example(Request{Example: w.lesson.Directives[shown.Index].Key + "-" + w.name, Check: shown.Check})
		if err != nil {
			return w.keep("", err)
		}
		examples = append(examples, x)
		directives.WriteString(w.directive(x, shown, slot.IsSolution))
	}
	if !slot.IsSolution {
		return w.text(slot) + directives.String()
	}
	title := cmp.Or(w.text(slot), examplehtml.Escape(w.language().Say("label.solution")))
	id := ""
	if slot.Anchor != "" {
		id = ` id="` + examplehtml.Escape(slot.Anchor) + `"`
	}
	return w.questions(examples) + `<details class="solution"` + id + "><summary>" + title + "</summary>\n" +
		directives.String() + "</details>\n"
}

func (w *slotWriter) text(slot Slot) string {
	if len(slot.Text) == 0 {
		return ""
	}
	macros := w.lesson.MacrosAt(Directive{Defined: slot.Defined})
	options := optionsWithFormulas(w.scope, macros)
	if !slot.IsDisplayed {
		return w.keep(examplehtml.Text(slot.Text, w.language(), options))
	}
	mathML, _, err := tex.Append(nil, slot.Text[0].Text, tex.Options{
		Display: true, DecimalComma: w.language().Plain.DecimalComma, Macros: macros, Value: options.ValueTeX,
	})
	return w.keep(string(mathML), err)
}

func (w *slotWriter) directive(x *example, shown Shown, inSolution bool) string {
	options := optionsWithFormulas(w.scope, x.macros)
	options.Tables = w.lesson.Handbook
	options.Label = func(of any) examplehtml.Label {
		label := shown.Labels[LabelKey(of)]
		if of == any(x.Example) {
			label.Attributes = Attributes(w.lesson.Directives[x.index].Key, shown.Check)
			if inSolution {
				label.Attributes += ` data-problem="` + worked.ProblemKey(x.Example) + `"`
			}
		}
		return label
	}
	return w.keep(examplehtml.Render(x.Example, w.language(), options))
}

// Attributes mark an example for the scripts.
func Attributes(key, check string) string {
	return fmt.Sprintf(` data-live="%s" data-check="%s"`, key, check)
}

// questions writes the answer boxes of a solution, and the place for "Check my working".
func (w *slotWriter) questions(examples []*example) string {
	form := examplehtml.Form{Draw: w.problem.number}
	var options examplehtml.Options
	for _, x := range examples {
		if len(x.Questions) > 0 {
			form.Asking, options = append(form.Asking, x.Example), optionsWithFormulas(w.scope, x.macros)
		}
	}
	html := w.keep(examplehtml.Questions(form, w.language(), options))
	if slices.ContainsFunc(examples, func(x *example) bool { return len(rule.Steps(x.Example)) > 0 }) {
		html += examplehtml.WorkingPanel(w.language())
	}
	return html
}

// optionsWithFormulas lets the author's formulas quote values, as they do in the book.
func optionsWithFormulas(scope directive.Scope, macros *tex.Macros) examplehtml.Options {
	options := htmlOptions(scope, macros)
	options.ValueTeX = func(inside string) (string, error) {
		shown, err := scope.Show(inside)
		if shown.Check != nil { // a value that the author stated is true of the printed problem only
			err = nil
		}
		return shown.TeX, err
	}
	return options
}
