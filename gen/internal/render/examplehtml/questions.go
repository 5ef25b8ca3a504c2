package examplehtml

import (
	"math"
	"strconv"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// Form is the answer boxes of one problem.
type Form struct {
	// Asking has the examples of its solution that have questions, in order.
	Asking []*worked.Example
	// Draw is the number of a drawn problem, or 0 for the printed one.
	Draw int
	// Blank makes boxes that only collect: they hold no answer, cause or hint, and have no button that marks them.
	Blank bool
	// Bare leaves out the causes and the hints.
	Bare bool
	// Name, if set, names the input for a question of Asking[part]. The usual name is like "1.Smax".
	Name func(part int, q worked.Question) string
	// Enter, if set, is called before the questions of Asking[part] are written.
	Enter func(part int)
	// Typeset, if set, takes the place of the writer's Formula in hints.
	Typeset func(formula string) string
	// Exercise is the key under which the form counts as solved, if it stands in no exercise that has one.
	Exercise string
}

// box is a question in its form.
type box struct {
	worked.Question
	form    *Form
	example *worked.Example
	// name is that of the input which holds the reader's entry.
	name string
}

// Questions is Render for the answer boxes of a problem.
func Questions(form Form, language *locale.Locale, options Options) (string, error) {
	return write(language, options, func(w *Writer) { w.Questions(form) })
}

// Questions writes a form with a box for each question, or nothing if there is none.
func (w *Writer) Questions(form Form) {
	if len(form.Asking) == 0 {
		return
	}
	w.Raw(`<form class="ask"`)
	if form.Draw != 0 {
		w.Attribute("data-draw", strconv.Itoa(form.Draw))
	}
	if form.Blank {
		w.Raw(" data-blank")
	} else {
		w.Attribute("data-problem", worked.ProblemKey(form.Asking...))
	}
	w.Attribute("data-exercise", form.Exercise)
	w.Raw(">")
	for part, e := range form.Asking {
		if form.Enter != nil {
			form.Enter(part)
		}
		for _, q := range e.Questions {
			w.question(box{Question: q, form: &form, example: e, name: form.inputName(part, q)})
		}
	}
	if !form.Blank {
		w.Raw(`<button type="submit">`, Escape(w.Locale.Say("label.check")), "</button>")
	}
	w.Raw("</form>\n")
}

// InputName is the usual name of the input for a question of Asking[part]. It starts with a number, because in
// a script an input named "action" would hide that property of its form.
func InputName(part int, question string) string { return strconv.Itoa(part+1) + "." + question }

func (f *Form) inputName(part int, q worked.Question) string {
	if f.Name != nil {
		return f.Name(part, q)
	}
	return InputName(part, q.Name)
}

// question writes an element of the class "answer". Each kind of question has its own function.
func (w *Writer) question(b box) {
	switch {
	case b.Word != nil && b.Word.IsTyped:
		w.classBox(b)
	case b.Word != nil:
		w.choiceBox(b)
	case b.Zone != nil:
		w.edgeBox(b)
	default:
		w.numberBox(b)
	}
}

// prompt writes the words that put a question.
func (w *Writer) prompt(b box) {
	w.Raw(`<span class="words">`)
	w.Text(b.example.Prompt(b.Question, len(b.form.Asking) > 1))
	w.Gap()
	w.Raw("</span>")
}

func (w *Writer) numberBox(b box) {
	digits := 10
	if b.Tolerance < 1e-6*math.Abs(b.Answer) { // rounding the answer must not use up its tolerance
		digits = 14
	}
	w.Raw(`<div class="answer"><label>`)
	w.prompt(b)
	w.Raw(` <input type="text" autocomplete="off"`)
	w.Attribute("name", b.name)
	if !b.form.Blank {
		w.Attribute("data-answer", strconv.FormatFloat(b.Answer, 'g', digits, 64))
		w.Attribute("data-tolerance", strconv.FormatFloat(b.Tolerance, 'g', digits, 64))
	}
	w.Raw(` data-unit="`, Escape(b.Unit.String()), `">`)
	w.Raw(` <span class="unit">`, Escape(b.Unit.Spell(w.Locale.Plain.Unit)), "</span></label> <output></output>")
	w.help(b)
	w.Raw("</div>\n")
}
