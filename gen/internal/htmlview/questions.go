package htmlview

import (
	"encoding/json"
	"strconv"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

// questionTitle says what a directive with "ask" is about when no exercise does.
func (w *writer) questionTitle(directive *markup.Node) {
	if e := w.lesson.Example(directive); e != nil && len(e.Title) > 0 {
		w.pointAt(directive)
		w.raw(`<p class="subheading">`)
		w.text(e.Title)
		w.raw("</p>\n")
		w.gap()
	}
}

// questions writes an answer box for each quantity that a solution's directives ask for. A box
// holds its answer, so the students' edition gets a plain list instead.
func (w *writer) questions(solution *markup.Node) {
	asking := w.lesson.Asking(solution)
	if len(asking) == 0 {
		return
	}
	start, end := `<form class="ask">`, `<button type="submit">`+escape(w.locale.Say("label.check"))+"</button></form>\n"
	if w.solutions == book.Omit {
		start, end = `<p class="subheading">`+escape(w.locale.Say("label.find"))+"</p><ul>", "</ul>\n"
	}
	w.raw(start)
	for _, e := range asking {
		w.pointAt(e.Node)
		for _, q := range e.Questions {
			words := q.Words
			// A title may hold a result, such as the fit that was chosen, so only the author's own is safe to show.
			if len(asking) > 1 && e.OwnTitle {
				words = worked.Join(e.Title, worked.Plain(": "), words)
			}
			w.question(q, worked.Join(words, worked.Plain(" "), worked.TeX(q.Symbol)))
		}
	}
	w.raw(end)
}

func (w *writer) question(q worked.Question, words worked.Text) {
	unit := q.Unit.Spell(w.locale.Plain.Unit)
	if w.solutions == book.Omit {
		w.raw("<li>")
		if w.text(words); unit != "" {
			w.words(", " + unit)
		}
		w.raw("</li>")
		w.gap()
		return
	}
	factors := map[string]float64{}
	if unit != "" {
		factors[unit], factors[q.Unit.String()] = 1, 1
		for _, spelling := range measure.Spellings(q.Unit) {
			other, _ := measure.ParseUnit(spelling)
			factors[spelling], _ = measure.Convert(1, other, q.Unit)
		}
	}
	units, _ := json.Marshal(factors)
	number := func(v float64) string { return strconv.FormatFloat(v, 'g', 10, 64) }
	w.raw(`<p class="answer"><label><span class="words">`)
	w.text(words)
	w.gap()
	w.raw(`</span> <input type="text" autocomplete="off" data-answer="`, number(q.Answer), `" data-tolerance="`, number(q.Tolerance),
		`" data-unit="`, escape(q.Unit.String()), `" data-units="`, escape(string(units)), `"> <span class="unit">`, escape(unit),
		"</span></label> <output></output></p>\n")
}
