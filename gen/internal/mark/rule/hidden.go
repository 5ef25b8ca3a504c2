package rule

import (
	"maps"
	"math"
	"slices"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// HiddenMistakes names the usual mistakes, in an asked step or in a look-up that leads to one, that would leave all
// the example's answers right. In Ø40 H7/h7 both TD and Td are 25 µm, so a student who takes σ_D from Td
// is not found out. A name is the same in every problem of the same form.
func HiddenMistakes(e *worked.Example) (keys []string) {
	var asked []sheet.Step
	isAsked := map[string]bool{}
	for _, q := range e.Questions {
		// A condition has only two answers, so most mistakes leave it right.
		if step, ok := e.Sheet.Step(q.Name); ok && step.Notation != sheet.Truth {
			asked, isAsked[q.Name] = append(asked, step), true
		}
	}
	isNeeded := leadingTo(e, maps.Clone(isAsked))
	steps := lists.Filter(e.Sheet.Steps(), func(step sheet.Step) bool {
		return isAsked[step.Name] || isNeeded[step.Name] && step.IsLookedUp()
	})
	for _, together := range groupMistakes(steps) {
		m := together[0]
		isSwappedLookUp := m.Cause == sheet.WrongSibling && m.Step.Formula == nil
		if !isSwappedLookUp && isMade(e, together) && leavesRight(e, asked, together) {
			keys = append(keys, m.Step.Name+" "+string(m.Cause)+" "+m.Meant)
		}
	}
	return keys
}

// isMade tells a mistake from a look-up in a row that has the same values.
func isMade(e *worked.Example, together []sheet.Mistake) bool {
	return slices.ContainsFunc(together, func(m sheet.Mistake) bool {
		step, _ := e.Sheet.Step(m.Step.Name)
		return m.Step.Value != step.Value || m.Cause != sheet.WrongRow && m.Cause != sheet.WrongGrade
	})
}

func leavesRight(e *worked.Example, asked []sheet.Step, together []sheet.Mistake) bool {
	known := map[sheet.Place]float64{}
	var own func(sheet.Step) float64
	own = func(step sheet.Step) float64 {
		value, ok := known[step.Place()]
		if !ok {
			if i := slices.IndexFunc(together, func(m sheet.Mistake) bool { return m.Step.Place() == step.Place() }); i >= 0 {
				step = together[i].Step
			}
			known[step.Place()] = step.Value // a sibling may be worked out from the step itself
			value = step.Follow(own)
			known[step.Place()] = value
		}
		return value
	}
	return !slices.ContainsFunc(asked, func(step sheet.Step) bool {
		return !(math.Abs(own(step)-step.Value) <= e.Allowance(step, step.Value))
	})
}
