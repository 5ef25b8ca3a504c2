// Package rule is the one rule by which a student's numbers are marked, for a class by the command line
// and for one reader in the browser. It imports nothing that the browser's engine would not have anyway.
package rule

import (
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// Verdict is the judgement on an answer.
type Verdict string

// The verdicts.
const (
	Right   Verdict = "right"   // within its allowance of the true value
	Carried Verdict = "carried" // not right, but within the allowance of what follows from the earlier numbers
	Wrong   Verdict = "wrong"
	Missing Verdict = "missing"
)

// Verdicts lists them in the order in which reports do.
func Verdicts() []Verdict { return []Verdict{Right, Carried, Wrong, Missing} }

// Answer is what a student typed for a step of an example.
type Answer struct {
	Example *worked.Example
	Step    sheet.Step
	Stated  string
}

// Mark is an answer with its verdict.
type Mark struct {
	Answer
	Verdict Verdict
	// First is set on the first wrong answer.
	First bool
	// Slip says what is amiss with a wrong answer, where that can be told.
	Slip Slip
	// Mistake is the likely cause of a wrong answer, if just one of the usual ones explains it.
	Mistake Mistake
	// Follows is what the student's earlier numbers give for the step, in its unit; NaN if they give nothing.
	Follows float64
	// FromRounding is set on a carried answer that rests on no wrong one: the student only rounded early.
	FromRounding bool

	reply reply
}

// Judge marks one student's answers, which come in the order of the working. Nothing in the examples changes.
func Judge(answers []Answer) []Mark {
	marks := newPaper(answers, nil).mark()
	// Filler shows only in the verdicts, so a paper that has some is marked again with nothing carried from it.
	if fillers := findFillers(marks); len(fillers) > 0 {
		marks = newPaper(answers, fillers).mark()
	}
	refuseGuesses(marks)
	if i := slices.IndexFunc(marks, func(m Mark) bool { return m.Verdict == Wrong }); i >= 0 {
		marks[i].First = true
	}
	return marks
}

// fillerSteps is for how many different values one wrong number must stand to be filler. Two may be chance.
const fillerSteps = 3

// findFillers lists the numbers that were typed only to fill the boxes, as in a row of zeros. Such a number
// is the wrong answer to several steps whose true values differ, or else it is all that the student gave.
func findFillers(marks []Mark) (fillers []float64) {
	standsFor, wronglyFor := map[float64][]float64{}, map[float64][]float64{}
	note := func(values map[float64][]float64, m Mark) {
		if number := m.reply.number; !slices.Contains(values[number], m.Step.Value) {
			values[number] = append(values[number], m.Step.Value)
		}
	}
	for _, m := range marks {
		if m.reply.isNumber() {
			note(standsFor, m)
		}
		if m.reply.isNumber() && m.Verdict == Wrong {
			note(wronglyFor, m)
		}
	}
	for number, values := range standsFor {
		if len(wronglyFor[number]) >= fillerSteps || len(standsFor) == 1 && len(values) > 1 {
			fillers = append(fillers, number)
		}
	}
	return fillers
}

// The slips that only the rest of a working shows. Their values end the keys of phrases under rule.
const (
	Impossible     Slip = "impossible"      // no working can have this value, as a tolerance of 0
	FromImpossible Slip = "from_impossible" // it follows from such a value
	FromGuesses    Slip = "from_guesses"    // a word follows from answers of which too few are right
	OtherVariant   Slip = "other_variant"   // the whole working is another variant's; only a class's table shows that
)

// Hint says in a sentence what is amiss with a wrong answer, or returns "". It never gives the right value.
func (m Mark) Hint(language *locale.Locale) string {
	switch m.Slip {
	case "":
		return m.Mistake.Words(m.Example, language)
	case Impossible, FromImpossible, FromGuesses, OtherVariant:
		return strings.TrimSpace(language.Say("rule."+string(m.Slip)) + " " + m.Mistake.Words(m.Example, language))
	}
	unit := m.Step.ShownUnit().Spell(language.Plain.Unit)
	return language.Say("site.answer."+string(m.Slip), "typed", m.reply.typedUnit, "unit", unit)
}

// IsUnread reports whether the answer could not be read as a value of the step at all.
func (m Mark) IsUnread() bool { return m.reply.fault != "" }

// WouldBeRight reports whether the answer is right for a step of another example, as in another variant.
func (m Mark) WouldBeRight(of *worked.Example, step sheet.Step) bool {
	m.Example, m.Step = of, step
	if right := m.Word(); right != nil {
		return m.reply.word == right.Value
	}
	return m.reply.isNumber() && m.fits(m.truth())
}
