package sheet

import (
	"cmp"
	"math"
	"slices"

	"fitbook/calc/measure"
)

// This file makes the numbers of a working agree: a reader who types a line's numbers into a calculator must get the
// result that the line shows. With σ = 4.947 shown as 4.95, the line 6σ = 29.68 would give 29.70, so σ is shown with
// one more digit, on every line where it appears.
//
// The search starts from the decimals that each value needs alone (digits.go) and adds digits to inputs until every
// line "comes out", that is, gives its shown result. If that makes numbers too long, it tries showing a result with
// one digit fewer instead. It is greedy, so it need not find the shortest numbers possible.

const (
	// easyDigits is how many significant digits a value can have before the search looks for a shorter way.
	easyDigits = 6
	// readableDigits is the number of significant digits from which a result may be off by one in its last digit. In
	// a long chain each line can demand one more digit of the line before it, and this ends that growth.
	readableDigits = 8
	// mostShortenings bounds the search on a sheet of hundreds of lines.
	mostShortenings = 12
)

// agreement is the search on one sheet. Its lines are the steps whose working must come out.
type agreement struct {
	sheet *Sheet
	lines []*Step
	// twin gives for each step the line of the first step with the same unit and absolute value, as for Nm = −Sm.
	// Twins get the same decimals. A step that is shown exactly, or with fixed decimals, is its own twin.
	twin []int
}

// choice holds decimals by line. Of twins, only the first one's entry counts.
type choice []int

// agree returns the digit plans of all steps, given what each needs alone and the lines that must come out.
func agree(s *Sheet, alone []digitPlan, lines []*Step) []digitPlan {
	agreed := slices.Clone(alone)
	if len(lines) == 0 {
		return agreed
	}
	a := agreement{sheet: s, lines: lines, twin: make([]int, len(s.steps))}
	c := make(choice, len(s.steps))
	firsts := make([]*Step, 0, len(s.steps)) // the first step of each group of twins
	for i := range s.steps {
		step := &s.steps[i]
		a.twin[i], c[i] = i, alone[i].decimals
		if isExact(step.Value, c[i]) || step.hasFixedDecimals() {
			continue
		}
		isTwin := func(other *Step) bool {
			return math.Abs(other.Value) == math.Abs(step.Value) && other.Unit == step.Unit
		}
		if k := slices.IndexFunc(firsts, isTwin); k >= 0 {
			earlier := firsts[k].line
			a.twin[i], c[earlier] = earlier, max(c[earlier], c[i])
		} else {
			firsts = append(firsts, step)
		}
	}
	c = a.shortestAgreeing(c, alone)
	for i := range agreed {
		agreed[i].decimals = c[a.twin[i]]
	}
	return agreed
}

// shortestAgreeing gives inputs more digits until all lines come out. If that leaves excess digits, it takes one
// digit off the result of a line that did not come out, searches again, and keeps the change if the excess falls.
func (a agreement) shortestAgreeing(start choice, alone []digitPlan) choice {
	best := a.lengthenUntilAgreed(start)
	tries := 0
	for _, step := range slices.Backward(a.lines) {
		if a.excessDigits(start, best) == 0 || tries == mostShortenings {
			break
		}
		if !a.canShrink(step, start, alone[step.line]) || a.comesOut(step, start) {
			continue
		}
		tries++
		shorter := slices.Clone(start)
		shorter[a.twin[step.line]]--
		if other := a.lengthenUntilAgreed(shorter); a.excessDigits(start, other) < a.excessDigits(start, best) {
			start, best = shorter, other
		}
	}
	return best
}

// excessDigits counts the unwelcome digits that c adds to start: any on a borrowed value, which would then look
// different on its own sheet, and those beyond easyDigits on other values.
func (a agreement) excessDigits(start, c choice) int {
	sum := 0
	for line, fine := range start {
		if step := &a.sheet.steps[line]; c[line] > fine && !step.Borrowed {
			fine = max(fine, significant(step.Value, easyDigits))
		}
		sum += max(c[line]-fine, 0)
	}
	return sum
}

// canShrink reports whether a result may be shown with one digit fewer. It must keep three significant digits, a
// length its micrometres, and a probability the four decimals of a table of Φ. The shorter value must also be within
// half of the allowance for a student's answer.
func (a agreement) canShrink(step *Step, c choice, plan digitPlan) bool {
	v, decimals := step.Value, c[a.twin[step.line]]-1
	switch {
	case a.isBorrowed(step), step.hasFixedDecimals(), step.Notation == Probability,
		isExact(v, decimals+1), plan.isFine(v):
		return false
	case isLength(step.Unit) && math.Pow10(-decimals) > step.micrometre()/2:
		return false
	case decimals < 0 && !isScientific(v), decimals < significant(v, usualDigits-1), decimals < plan.own-1:
		return false
	}
	return math.Abs(measure.Round(v, decimals)-v) <= step.handAllowance(plan)/2
}

func (a agreement) isBorrowed(step *Step) bool { return a.sheet.steps[a.twin[step.line]].Borrowed }

// lengthenUntilAgreed mends the lines from the last to the first. A longer value can spoil a line whose rounding
// errors had cancelled, so it repeats until nothing changes. It ends because decimals only grow, up to dataDigits.
func (a agreement) lengthenUntilAgreed(c choice) choice {
	for changed := true; changed; {
		changed = false
		for _, step := range slices.Backward(a.lines) {
			if a.comesOut(step, c) {
				continue
			}
			if mended := a.mend(step, c); mended != nil {
				c, changed = mended, true
			}
		}
	}
	return c
}

// mend returns a choice with which a line comes out, or nil if there is none. For x = 2/3, ceil(3x) is 2, but it is
// 3 for x shown as 0.6667, 0.66667 and so on.
func (a agreement) mend(step *Step, c choice) choice {
	// A borrowed value should look as it does on its own sheet, so first try lengthening only the other inputs.
	best := a.lengthenInputs(step, c, func(in *Step) bool { return !a.isBorrowed(in) })
	if best == nil || best.added(c) > 2 {
		best = cheaper(c, best, a.lengthenInputs(step, c, func(*Step) bool { return true }))
	}
	// A result such as 73.47499 needs very long inputs to round to 73.47 and not 73.48. Showing it as 73.475 needs
	// fewer.
	if (best == nil || best.added(c) > 2) && a.canGrow(step, c) && !step.hasFixedDecimals() {
		best = cheaper(c, best, a.lengthenInputs(step, a.lengthened(step, c), func(*Step) bool { return true }))
	}
	return best
}

func (c choice) added(before choice) int {
	sum := 0
	for i := range c {
		sum += c[i] - before[i]
	}
	return sum
}

// cheaper returns the choice that adds fewer digits, or the first of equals. Either may be nil.
func cheaper(before, first, second choice) choice {
	if first == nil || second != nil && second.added(before) < first.added(before) {
		return second
	}
	return first
}

// lengthenInputs adds digits one by one, each to the input whose rounding moves the result most, until the line
// comes out. It returns nil if no input can grow further.
func (a agreement) lengthenInputs(step *Step, c choice, mayGrow func(*Step) bool) choice {
	c = slices.Clone(c)
	for !a.comesOut(step, c) {
		var inputs []*Step
		for _, name := range step.Formula.Names() {
			if in := a.sheet.find(name); in != nil && in.line < step.line && mayGrow(in) && a.canGrow(in, c) {
				inputs = append(inputs, in)
			}
		}
		if len(inputs) == 0 {
			return nil
		}
		// MaxFunc does not call the comparison for a single input, so the formula is then not evaluated.
		worst := slices.MaxFunc(inputs, func(x, y *Step) int {
			return cmp.Compare(a.roundingEffect(step, x, c), a.roundingEffect(step, y, c))
		})
		c[a.twin[worst.line]]++
	}
	return c
}

// roundingEffect is how far rounding one input moves a result. A condition seldom changes for one input alone, so a
// tiny part of the input's own relative error is added to break ties.
func (a agreement) roundingEffect(step, in *Step, c choice) float64 {
	got, err := a.evaluate(step, c, func(other *Step) bool { return a.twin[other.line] == a.twin[in.line] })
	if err != nil {
		return math.Inf(1)
	}
	relative := math.Abs(measure.Round(in.Value, c[a.twin[in.line]])/in.Value - 1)
	return math.Abs(got-step.Value) + 1e-6*relative*math.Pow10(-a.shown(step, c))
}

func (a agreement) canGrow(step *Step, c choice) bool {
	decimals := c[a.twin[step.line]]
	return !isExact(step.Value, decimals) && decimals < significant(step.Value, dataDigits)
}

func (a agreement) lengthened(step *Step, c choice) choice {
	c = slices.Clone(c)
	c[a.twin[step.line]]++
	return c
}

// shown returns the decimals of a line's result. A step with fixed decimals keeps them on its own line, even if it
// is put into later formulas with more.
func (a agreement) shown(step *Step, c choice) int {
	if step.hasFixedDecimals() {
		return step.Decimals
	}
	return c[a.twin[step.line]]
}

// comesOut reports whether a line's inputs, rounded as c says, give its result as c shows it.
func (a agreement) comesOut(step *Step, c choice) bool {
	got, err := a.evaluate(step, c, func(*Step) bool { return true })
	if err != nil {
		return false
	}
	decimals := a.shown(step, c)
	off := math.Abs(measure.Round(got, decimals)-measure.Round(step.Value, decimals)) * math.Pow10(decimals)
	isLong := decimals >= significant(step.Value, readableDigits) && !isExact(step.Value, decimals)
	return off < 0.5 || isLong && off < 1.5
}

// evaluate works a line out with some of its inputs as they are shown.
func (a agreement) evaluate(step *Step, c choice, isRounded func(*Step) bool) (float64, error) {
	e := evaluator{sheet: a.sheet, formula: step.Formula, input: func(in *Step) quantity {
		if !isRounded(in) {
			return in.quantity()
		}
		return quantity{value: measure.Round(in.Value, c[a.twin[in.line]]), unit: in.Unit, truth: in.Notation == Truth}
	}}
	return e.inUnitOf(step)
}
