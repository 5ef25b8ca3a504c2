package sheet

import (
	"math"
	"slices"

	"fitbook/calc/measure"
)

// This file lets marking tell a new mistake from a carried one. If a student has ES = 52 for 25 and EI = 0, then TD
// = ES − EI follows as 52: an answer of 52 is wrong only because of the earlier slip.

// Place identifies a step among those of all sheets. Places can be compared with ==.
type Place struct {
	state *sheetState
	line  int
}

// Place returns where the step stands. It is zero for a step that is on no sheet.
func (step Step) Place() Place { return Place{step.state, step.line} }

// IsFrom reports whether a place is on the same sheet as another, and not before it.
func (p Place) IsFrom(start Place) bool { return p.state == start.state && p.line >= start.line }

// Link records that the named step was given the value of a step on another sheet, so that [Step.Follow]
// goes on through it. [Sheet.Borrow] does this by itself.
func (s *Sheet) Link(name string, origin Step) {
	if step := s.find(name); step != nil && origin.state != s.state {
		step.origin = origin.Place()
	}
}

// Follow works the step out again on someone's own numbers. It asks own for the value of each step that it
// uses, in that step's unit, on this sheet or on the one that it took its value from. It changes no sheet.
// The result is NaN if nothing follows, as from a divisor of 0 or from an input that is NaN.
func (step Step) Follow(own func(input Step) float64) float64 {
	return step.FollowWith(own, func(string) string { return "" })
}

// FollowWith is [Step.Follow] for someone who may have stated words of the step's sheet too. For a word that
// they did not state, stated returns "".
func (step Step) FollowWith(own func(input Step) float64, stated func(word string) string) float64 {
	if from := step.origin; from.state != nil {
		origin := from.state.steps[from.line]
		value := own(origin)
		if value == origin.Value {
			return step.Value
		}
		value, err := measure.Number{Value: value, Unit: origin.Unit}.In(step.Unit)
		return numberOrNaN(value, err)
	}
	if step.state != nil && step.Rules != nil && step.Rules.Search != nil {
		return step.searchAgain(own)
	}
	if step.Formula == nil || step.state == nil {
		return step.Value
	}
	differs := false
	e := step.state.scratchEvaluator(own, &differs)
	e.formula = step.Formula
	err := e.followWords(step.Formula, stated, map[string]bool{})
	if step.When != nil && step.Otherwise != nil {
		if holds, err := e.condition(step.When.root); err == nil && !holds {
			e.formula = step.Otherwise
		}
	}
	value := step.Value
	if err == nil {
		value, err = e.inUnitOf(&step)
	}
	if !differs && slices.Equal(e.sheet.Words(), step.state.words) {
		return step.Value
	}
	return numberOrNaN(value, err)
}

// scratchEvaluator works on someone's numbers, and notes whether any differs from the true one. A word can depend
// on them too, such as a class looked up by a load, so it has a copy of the words.
func (state *sheetState) scratchEvaluator(own func(input Step) float64, differs *bool) evaluator {
	scratch := &Sheet{steps: state.steps}
	scratch.state = &sheetState{sources: state.sources, words: slices.Clone(state.words)}
	return evaluator{sheet: scratch, input: func(in *Step) quantity {
		value := own(*in)
		if value == in.Value {
			return in.quantity()
		}
		*differs = true
		return quantity{value: value, unit: in.Unit, truth: in.Notation == Truth}
	}}
}

func (step *Step) searchAgain(own func(input Step) float64) float64 {
	return step.Rules.Search(func(name string) float64 {
		if input := step.state.sheet().find(name); input != nil {
			return own(*input)
		}
		return math.NaN()
	})
}

// followWords works out again the words that a formula uses, and puts them on the evaluator's sheet.
func (e evaluator) followWords(f *Formula, stated func(string) string, done map[string]bool) error {
	for i, word := range e.sheet.Words() {
		if done[word.Name] || !slices.Contains(f.names, word.Name) {
			continue
		}
		done[word.Name], e.formula = true, word.Formula
		if own := stated(word.Name); own != "" {
			e.sheet.state.words[i].Value = own
			continue
		}
		if word.Formula == nil {
			continue
		}
		if err := e.followWords(word.Formula, stated, done); err != nil {
			return err
		}
		q, err := e.eval(word.Formula.root)
		if err != nil {
			return err
		}
		e.sheet.state.words[i].Value = q.word
	}
	return nil
}

func numberOrNaN(value float64, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return value
}
