package sheet

import (
	"math"

	"fitbook/calc/measure"
)

// handError is the relative error of honest work with three significant digits.
const handError = 0.01

// Allowance returns how far an answer may be from the step's value, in the step's unit, and be right.
// Counts are marked exactly, sizes to the micrometre, shares as closely as a table of Φ allows, and
// other values to 1 %. The value as it is shown is always right.
func (step Step) Allowance() float64 {
	return max(step.handAllowance(step.reading()), step.RoundingError())
}

// AllowanceAt is [Step.Allowance] for another value of the step, which follows from someone's own numbers.
// The step keeps its kind: a size is still marked to the micrometre, and a count exactly.
func (step Step) AllowanceAt(value float64) float64 {
	if value == step.Value {
		return step.Allowance()
	}
	r, usual := step.reading(), step.Allowance()
	if value != 0 && step.Value != 0 {
		r.grain *= math.Abs(step.Value / value)
	}
	step.Value = value
	r.own = step.ownDecimals(r.precision)
	r.decimals = r.own
	// Rounded inputs can give a round result, which must not be marked more strictly than the true one is.
	return max(step.handAllowance(r), step.RoundingError(), min(usual, handError*math.Abs(value)))
}

// RoundingError returns how far the value as it is shown is from the true one, in the step's unit. It is
// rounded up, so that an allowance of this size still takes the shown value after both were written down.
func (step Step) RoundingError() float64 {
	decimals := step.ShownDecimals()
	if isExact(step.Value, decimals) {
		return 0
	}
	gap := math.Abs(measure.Round(step.Value, decimals) - step.Value)
	scale := math.Pow10(significant(gap, 2))
	return math.Ceil(1.001*gap*scale) / scale
}

func (step *Step) handAllowance(r reading) float64 {
	v := math.Abs(step.Value)
	lastDigit := math.Pow10(-r.own)
	switch {
	case step.Notation == Truth:
		return 0
	case step.Notation == Share || step.Notation == Probability:
		// z read to two decimals moves a share by up to 0.002, and a rounded σ by as much again.
		return min(0.005, max(0.0001, 0.1*min(v, math.Abs(1-v))))
	case isLength(step.Unit):
		return step.lengthAllowance(r)
	case step.Unit.IsZero() && step.Decimals > 0 && step.Notation == General:
		if isExact(v, 2) && v != 0 && step.arithmetic() != irrational {
			return handError * v
		}
		return max(handError*v, 0.01) // z and other ratios are worked to two decimals
	case isScientific(v) && r.decimals <= significant(v, usualDigits+1):
		return handError * v
	case r.rough == 0 && v != 0 && isExact(v, r.own) && step.arithmetic() == irrational:
		return handError * v
	case r.rough == 0 && step.Unit.IsZero() && isWhole(v):
		return 0
	case v == 0:
		return 1e-9
	case r.rough == 0 && isExact(v, r.own):
		return math.Pow10(-max(r.own, significant(v, usualDigits))) / 2 // sums of data leave nothing to round
	case r.rough == 0 && r.isFine(v):
		return min(lastDigit, handError*v)
	case r.rough == 0:
		return handError * v
	}
	// One per cent of 1 − 0.0027 would pass an answer that forgot the small term.
	return min(handError*v, max(0.1*r.rough*v, lastDigit/2))
}

func (step *Step) lengthAllowance(r reading) float64 {
	v, micrometre := math.Abs(step.Value), step.micrometre()
	millimetres := v / micrometre / 1000
	isSize := r.isSize(millimetres) && step.showsMicrometres(r.precision)
	isShort := step.Unit == measure.Millimetre && isExact(v, min(significant(v, usualDigits), 4))
	isRoundByChance := func() bool { return step.arithmetic() == irrational }
	switch {
	case step.Notation == Size && isExact(v, 5) && !isRoundByChance():
		return math.Pow10(-r.own) / 10
	case step.Notation == Size:
		return micrometre
	case step.Unit == measure.Micrometre && isExact(v, 1) && step.arithmetic() == summing:
		return sumAllowance(v)
	case step.Unit == measure.Micrometre && isSize && step.Decimals == 0:
		return min(max(handError*v, 0.1), 1)
	case step.Unit == measure.Micrometre:
		return max(handError*v, 0.1)
	case v == 0:
		return micrometre / 2
	case (isShort || isSize && isExact(millimetres, 4)) && !isRoundByChance():
		return min(micrometre/2, handError*v)
	case isSize:
		return min(micrometre, handError*v)
	}
	return handError * v
}

// sumAllowance is for a table value or a sum of them, in micrometres. There is nothing to round on the way, but the
// result may be rounded to a whole micrometre where that is within handError, as any other value may: 58.5 to 59.
func sumAllowance(v float64) float64 {
	const exact = 0.05
	if toWhole := measure.Round(math.Abs(v-math.Round(v)), 1); toWhole <= handError*v {
		return max(toWhole, exact)
	}
	return exact
}
