package sheet

import (
	"math"

	"fitbook/calc/measure"
)

// handError is the relative error allowed for a correct calculation by hand with three significant digits.
const handError = 0.01

// Allowance returns how far an answer may be from the step's value, in the step's unit, and be right.
// Counts are marked exactly, sizes to the micrometre, shares as closely as a table of Φ allows, and
// other values to 1 %. The value as it is shown is always right.
func (step Step) Allowance() float64 {
	return max(step.handAllowance(step.digitPlan()), step.RoundingError())
}

// AllowanceAt is [Step.Allowance] for another value of the step, which follows from someone's own numbers.
// The step keeps its kind: a size is still marked to the micrometre, and a count exactly.
func (step Step) AllowanceAt(value float64) float64 {
	if value == step.Value {
		return step.Allowance()
	}
	plan, usual := step.digitPlan(), step.Allowance()
	if value != 0 && step.Value != 0 {
		plan.grain *= math.Abs(step.Value / value)
	}
	step.Value = value
	plan.own = step.ownDecimals(plan.precision)
	plan.decimals = plan.own
	// Someone's rounded inputs may give a round result such as 12.5, which would be marked as exact. So allow at
	// least what the true value gets, up to 1 %.
	return max(step.handAllowance(plan), step.RoundingError(), min(usual, handError*math.Abs(value)))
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

// handAllowance returns the error that correct work by hand can have. It is about 1 % where a person has to round on
// the way, and much less where there is nothing to round, as in a count or a sum of data. A value that is round only
// by chance, such as √(300² + 400²) = 500, is among the former.
func (step *Step) handAllowance(plan digitPlan) float64 {
	v := math.Abs(step.Value)
	lastDigit := math.Pow10(-plan.own)
	switch {
	case step.Notation == Truth:
		return 0
	case step.Notation == Share || step.Notation == Probability:
		// Rounding z to two decimals moves a share by up to 0.002, and rounding σ by as much again. Near 0 and 1 the
		// allowance is a tenth of the tail: 0.00027 for a share of 0.0027.
		return min(0.005, max(0.0001, 0.1*min(v, math.Abs(1-v))))
	case isLength(step.Unit):
		return step.lengthAllowance(plan)
	case step.Unit.IsZero() && step.Decimals > 0 && step.Notation == General:
		if isExact(v, 2) && v != 0 && step.arithmetic() != irrational {
			return handError * v
		}
		return max(handError*v, 0.01) // z and other ratios are worked to two decimals
	case isScientific(v) && plan.decimals <= significant(v, usualDigits+1):
		return handError * v
	case plan.rough == 0 && v != 0 && isExact(v, plan.own) && step.arithmetic() == irrational:
		return handError * v
	case plan.rough == 0 && step.Unit.IsZero() && isWhole(v):
		return 0
	case v == 0:
		return 1e-9
	case plan.rough == 0 && isExact(v, plan.own):
		return math.Pow10(-max(plan.own, significant(v, usualDigits))) / 2 // sums of data leave nothing to round
	case plan.rough == 0 && plan.isFine(v):
		return min(lastDigit, handError*v)
	case plan.rough == 0:
		return handError * v
	}
	// For 1 − 0.0027, an allowance of 1 % would accept the answer 1. So allow only a tenth of the computed part.
	return min(handError*v, max(0.1*plan.rough*v, lastDigit/2))
}

// lengthAllowance is handAllowance for a length. A size is allowed at most 1 µm, and less if it is exact, since 1 %
// of 60.030 mm would be wider than its whole tolerance. Other lengths, such as a deflection, get 1 %.
func (step *Step) lengthAllowance(plan digitPlan) float64 {
	v, micrometre := math.Abs(step.Value), step.micrometre()
	millimetres := v / micrometre / 1000
	isSize := plan.isSize(millimetres) && step.showsMicrometres(plan.precision)
	isShort := step.Unit == measure.Millimetre && isExact(v, min(significant(v, usualDigits), 4))
	isRoundByChance := func() bool { return step.arithmetic() == irrational }
	switch {
	case step.Notation == Size && isExact(v, 5) && step.arithmetic() == summing:
		if !isExact(v, 4) {
			return micrometre / 2
		}
		return math.Pow10(-plan.own) / 10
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

// sumAllowance is the allowance for a table value in micrometres, or a sum of them. It is 0.05 µm, since nothing is
// rounded on the way. The result may be rounded to a whole micrometre if that changes it by at most 1 %: 59 is right
// for 58.5, but 13 is wrong for 12.5.
func sumAllowance(v float64) float64 {
	const exact = 0.05
	if toWhole := measure.Round(math.Abs(v-math.Round(v)), 1); toWhole <= handError*v {
		return max(toWhole, exact)
	}
	return exact
}
