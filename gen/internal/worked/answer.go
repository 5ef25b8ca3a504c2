package worked

import (
	"slices"

	"fitbook/calc/sheet"
)

// Word is the answer to a question that is no number: a choice, a condition, a class or a fit.
type Word struct {
	// Value is the right answer, as lessons and JSON spell it.
	Value string
	// IsTyped is set for a class or a fit. Choices then has only the words that may stand in its place.
	IsTyped bool
	// Choices come in an order that does not depend on Value.
	Choices []Choice
	// Follow, if set, gives the word that follows from a student's own numbers and words, or "".
	Follow func(own Own) string
}

// Choice is one of the possible answers.
type Choice struct {
	Value string
	// Words is how the reader sees it, and Others has it in other languages, where phrases do not.
	Words  string
	Others []string
}

// Own is a student's working.
type Own struct {
	// Number gives the student's value of a step, in its unit.
	Number func(sheet.Step) float64
	// Word gives the word that the student stated under a name, or "".
	Word func(name string) string
}

// Shown returns a value of the word as the reader sees it.
func (w *Word) Shown(value string) string {
	if i := slices.IndexFunc(w.Choices, func(c Choice) bool { return c.Value == value }); i >= 0 {
		return w.Choices[i].Words
	}
	return value
}

// Zone is a tolerance zone that the student places against the zero line. It stands for two questions.
type Zone struct {
	// Part names it in the reader's language, without its class.
	Part    string
	IsShaft bool
	// Upper and Lower name the steps of its deviations.
	Upper, Lower string
}

// Question returns the question about a result.
func (e *Example) Question(name string) (Question, bool) {
	if i := slices.IndexFunc(e.Questions, func(q Question) bool { return q.Name == name }); i >= 0 {
		return e.Questions[i], true
	}
	return Question{}, false
}
