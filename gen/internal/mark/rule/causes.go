package rule

import (
	"math"
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Mistake is the likely cause of a wrong answer. The zero Mistake stands for none.
type Mistake struct {
	Cause sheet.Cause
	// meant and used are symbols, as in [sheet.Mistake].
	meant, used string
}

// Outcome is the answer that a mistake leads to. Value and Within are in the unit that the step is shown in.
type Outcome struct {
	Mistake
	Value, Within float64

	// shared is as in [sheet.Mistake]. own is Value in the step's unit.
	shared string
	own    float64
}

func (o Outcome) takes(value float64) bool {
	return target{value: o.Value}.isWithin(value, o.Within)
}

// Outcomes lists the wrong answers to a step, given alone, that have a name. At most one takes any number.
func Outcomes(e *worked.Example, step sheet.Step) []Outcome {
	if step.Notation == sheet.Truth || WordOf(e, step) != nil {
		return nil
	}
	answer := Answer{Example: e, Step: step}
	return answer.nameable(newPaper(nil, nil).newTrack(answer, nil).outcomes(), step.Value)
}

// outcomes makes each usual mistake in the answer's step, and in each blank step before it, and follows it through.
// Those of the step itself come first.
func (t *track) outcomes() (all []Outcome) {
	sound := t.follow(t.answer.Step)
	steps := append(slices.Clone(t.worked), t.answer.Step) // each comes after all that it uses
	inputs := lists.Map(steps, t.inputsOf)
	for _, together := range groupMistakes(steps) {
		// One deviation in the other's place is tried in the formulas that use it.
		m := together[0]
		if m.Cause == sheet.WrongSibling && m.Step.Formula == nil && m.Step.Place() != t.answer.Step.Place() {
			continue
		}
		changed := map[sheet.Place]float64{}
		own := func(step sheet.Step) float64 {
			if value, ok := changed[step.Place()]; ok {
				return value
			}
			return t.numberOf(step).value
		}
		isChanged := func(place sheet.Place) bool { _, ok := changed[place]; return ok }
		for i, step := range steps {
			if k := slices.IndexFunc(together, func(m sheet.Mistake) bool { return m.Step.Place() == step.Place() }); k >= 0 {
				changed[step.Place()] = together[k].Step.Follow(own)
			} else if slices.ContainsFunc(inputs[i], isChanged) {
				changed[step.Place()] = step.Follow(own)
			}
		}
		all = t.addOutcome(all, Mistake{m.Cause, m.Meant, m.Used}, m.Shared, changed[t.answer.Step.Place()])
	}
	if isSize := t.answer.Step.Notation == sheet.Size; !isSize && math.Abs(sound.value) > 1e-9 {
		for _, factor := range []float64{10, 0.1, 100, 0.01, 1e3, 1e-3, 1e6, 1e-6} {
			all = t.addOutcome(all, Mistake{Cause: sheet.PowerOfTen}, "", factor*sound.value)
		}
	}
	return all
}

func (t *track) inputsOf(step sheet.Step) (places []sheet.Place) {
	step.Follow(func(input sheet.Step) float64 {
		places = append(places, input.Place())
		return t.numberOf(input).value
	})
	return places
}

// groupMistakes lists the mistakes of some steps, from the last step back. Those that are made together are one group.
func groupMistakes(steps []sheet.Step) (groups [][]sheet.Mistake) {
	for _, step := range slices.Backward(steps) {
		for _, m := range step.Mistakes() {
			isTogether := func(group []sheet.Mistake) bool { return m.Shared != "" && group[0].Shared == m.Shared }
			if i := slices.IndexFunc(groups, isTogether); i >= 0 {
				groups[i] = append(groups[i], m)
			} else {
				groups = append(groups, []sheet.Mistake{m})
			}
		}
	}
	return groups
}

func (t *track) addOutcome(all []Outcome, m Mistake, shared string, value float64) []Outcome {
	if math.IsNaN(value) {
		return all
	}
	// Half the allowance leaves room for careful rounding, and halves the chance of a match by luck.
	shown := t.answer.target(number{value: value})
	within := min(shown.allowance/2, max(math.Abs(shown.value)/50, 1e-12))
	return append(all, Outcome{Mistake: m, Value: shown.value, Within: within, shared: shared, own: value})
}

// mostByLuck is the share of plain errors of arithmetic that may fall on a named outcome.
const mostByLuck = 0.04

// nameable keeps the outcomes that only one cause explains, given the value that the step has without any.
// A plain error of arithmetic explains a number too. Such errors lie near the sound value, so there only
// the first outcomes are kept, as many as cover mostByLuck of the numbers.
func (a Answer) nameable(all []Outcome, sound float64) (kept []Outcome) {
	right, followed := a.target(number{value: a.Step.Value}), a.target(number{value: sound})
	reach, grain := a.reachOfErrors(followed)
	covered := 0.0
	for _, o := range all {
		overlaps := func(other Outcome) bool { return math.Abs(other.Value-o.Value) <= other.Within+o.Within }
		isRival := func(other Outcome) bool { return other.Cause != o.Cause && overlaps(other) }
		if right.takes(o.Value) || followed.takes(o.Value) || slices.ContainsFunc(all, isRival) ||
			slices.ContainsFunc(kept, overlaps) {
			continue
		}
		if off := math.Abs(o.Value - followed.value); off <= reach {
			if covered += max(2*o.Within, grain) / (2 * reach); covered > mostByLuck {
				continue
			}
		}
		kept = append(kept, o)
	}
	return kept
}

// reachOfErrors returns how far from a value plain errors of arithmetic mostly lie, and the step in which
// they go if the value is exact. A value that is only looked up has none.
func (a Answer) reachOfErrors(t target) (reach, grain float64) {
	if a.Step.IsLookedUp() {
		return 0, 0
	}
	digit := Shown(a.Step, math.Pow10(-a.Step.ShownDecimals()))
	if t.unit == measure.Micrometre && t.allowance <= 0.5 && t.allowance < 0.01*math.Abs(t.value) || t.allowance == 0.05 {
		digit = 1
	}
	if t.allowance < digit {
		grain = digit
	}
	if t.unit == measure.Millimetre && t.allowance <= 0.001 {
		return 0.01, 0.001
	}
	return max(0.2*math.Abs(t.value), 3*grain), grain
}
