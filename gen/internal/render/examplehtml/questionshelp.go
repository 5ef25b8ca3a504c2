package examplehtml

import (
	"math"
	"strconv"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// startOfHelp opens what only the scripts of answer boxes read. The print page leaves such templates out.
const startOfHelp = `<template class="help"`

// help writes the named mistakes and the hints of a box.
func (w *Writer) help(b box) {
	step, ok := rule.StepNamed(b.example, b.Name)
	if !ok || b.form.Blank || b.form.Bare {
		return
	}
	w.Raw(startOfHelp, ">")
	for _, outcomes := range byMistake(rule.Outcomes(b.example, step)) {
		phrase, meant, used := outcomes[0].Phrase(b.example)
		w.Raw("<p")
		w.Attribute("data-cause", phrase)
		w.Attribute("data-meant", meant)
		w.Attribute("data-used", used)
		w.Raw(">", rangesOf(outcomes), "</p>")
	}
	hints := Writer{HTML: w.HTML, Locale: w.Locale, Formula: w.Formula, Value: Withheld}
	if b.form.Typeset != nil {
		hints.Formula = b.form.Typeset
	}
	hints.Hints(rule.Hints(b.example, step, w.Locale))
	w.HTML = hints.HTML
	w.Raw("</template>")
}

// Hints is Render for the hints of a step.
func Hints(e *worked.Example, step sheet.Step, language *locale.Locale, options Options) (string, error) {
	return write(language, options, func(w *Writer) { w.Hints(rule.Hints(e, step, language)) })
}

// Hints writes the items of a list of hints.
func (w *Writer) Hints(hints []worked.Text) {
	for _, hint := range hints {
		w.Raw("<li>")
		w.Text(hint)
		w.Raw("</li>")
	}
}

// Withheld stands for a {{ }} in words that a reader sees before the solution, since its value may be a result.
func Withheld(string) string { return "…" }

// CausePhrases writes the sentences for named mistakes, which a page needs once for all its boxes.
func (w *Writer) CausePhrases() {
	w.Raw(startOfHelp, " data-causes>")
	for _, phrase := range rule.CausePhrases(w.Locale) {
		w.Raw(`<p data-cause="`, Escape(phrase), `">`, Escape(w.Locale.Phrases()[rule.CausePrefix+phrase]), "</p>")
	}
	w.Raw("</template>\n")
}

// TypesetOrShow returns a formula's MathML, or the formula as it was written if it cannot be set.
func TypesetOrShow(formula string, options tex.Options) string {
	mathML, _, err := tex.Append(nil, formula, options)
	if err != nil {
		return Escape(formula)
	}
	return string(mathML)
}

func byMistake(outcomes []rule.Outcome) (groups [][]rule.Outcome) {
	places := map[rule.Mistake]int{}
	for _, o := range outcomes {
		if _, ok := places[o.Mistake]; !ok {
			places[o.Mistake], groups = len(groups), append(groups, nil)
		}
		groups[places[o.Mistake]] = append(groups[places[o.Mistake]], o)
	}
	return groups
}

// rangesOf spells outcomes as "28~0.025 50~0.025". Rounding moves the end of a range by under 0.1 % of its width.
func rangesOf(outcomes []rule.Outcome) string {
	ranges := make([]string, len(outcomes))
	for i, o := range outcomes {
		digits := 15
		if o.Within > 0 && o.Value != 0 {
			digits = min(digits, max(1, 4+int(math.Ceil(math.Log10(math.Abs(o.Value)/o.Within)))))
		}
		ranges[i] = strconv.FormatFloat(o.Value, 'g', digits, 64) + "~" + strconv.FormatFloat(o.Within, 'g', 4, 64)
	}
	return strings.Join(ranges, " ")
}
