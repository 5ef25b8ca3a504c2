package sheet

import (
	"math"

	"fitbook/calc/measure"
)

// This file gives a value the decimals that it needs alone, from its notation, its unit and its precision
// (precision.go). Later lines may add to them (agree.go).

const (
	// usualDigits is how many significant digits a value gets when nothing asks for more.
	usualDigits = 4
	// largestSize is the value below which any result in millimetres shows micrometres, even if it is not a size.
	largestSize = 10_000
	// longestMeasured is the length in millimetres (10 km) from which even a size does not show micrometres.
	longestMeasured = 1e7
	// tooLong is the value from which a computed result is written with a power of ten.
	tooLong = 1e7
)

// ShownDecimals returns how many decimals of the step's value are shown, wherever it is written.
//
// A value has four significant digits, and more if its inputs make more significant, as in
// 250 mm − 46 µm. Millimetres are shown to the micrometre. An exact value has no trailing zeros. On
// a sheet a value also has the digits that later lines need to come out as shown; see [Sheet.Present].
func (step Step) ShownDecimals() int {
	if step.hasFixedDecimals() {
		return step.Decimals
	}
	plan := step.digitPlan()
	if step.Notation == Share { // later lines use the fraction, so the per cent can stay short
		return min(plan.own, plan.decimals)
	}
	return plan.decimals
}

func (step *Step) hasFixedDecimals() bool {
	return step.Notation == Fixed || step.Notation == FixedDeviation
}

// ownDecimals returns the decimals that a step needs alone, without regard to later lines.
func (step *Step) ownDecimals(p precision) int {
	v := step.Value
	switch step.Notation {
	case Fixed, FixedDeviation:
		return step.Decimals
	case Truth:
		return 0
	case Size:
		if decimals, ok := exactDecimals(v, 3, 5); ok {
			return decimals
		}
		return 4
	case Probability, Share:
		// 0.00003 would be shown as 0.0000, and 0.99997 as 1.0000, so such shares get six decimals.
		if edge := min(math.Abs(v), math.Abs(1-v)); measure.Round(edge, 4) == 0 && measure.Round(edge, 6) != 0 {
			return 6
		}
		return 4
	}
	if n := step.literal(); n != nil {
		return n.Decimals
	}

	// The value is shown in full if it ends within "whole" decimals, and otherwise rounded to "rounded": 12.345
	// stays as it is, and 12.3456 becomes 12.35.
	rounded, whole := significant(v, usualDigits), significant(v, usualDigits+1)
	if step.Decimals > 0 {
		rounded = max(step.Decimals, significant(v, usualDigits-1))
	} else {
		carried, carriedWhole := step.carriedDecimals(p)
		rounded, whole = max(rounded, carried), max(whole, carriedWhole)
	}
	fewest := 0
	if isScientific(v) || math.Abs(v) >= tooLong && step.Formula != nil && step.Decimals == 0 && p.rough > smallPart {
		fewest, whole = significant(v, 1), rounded
	}
	rounded = max(rounded, fewest)
	if decimals, ok := exactDecimals(v, fewest, max(rounded, whole)); ok {
		return decimals
	}
	return rounded
}

// carriedDecimals returns the decimals that the step's inputs and its unit call for: those to round to, and the most
// that are shown if the value is then exact.
func (step *Step) carriedDecimals(p precision) (rounded, whole int) {
	rounded = p.decimals(step.Value)
	whole = rounded + 1
	if !isLength(step.Unit) {
		return rounded, whole
	}
	micrometre := int(math.Ceil(-math.Log10(step.micrometre()) - 1e-9))
	if step.showsMicrometres(p) {
		rounded = micrometre
	}
	// A length is not rounded finer than the micrometre. An exact sum of data keeps its finer digits, and any other
	// exact length may keep one, as in 60.0095 mm.
	rounded = min(rounded, micrometre)
	if p.rough > 0 {
		whole = min(whole, micrometre+1)
	}
	return rounded, max(whole, rounded+1)
}

// showsMicrometres reports whether a length is written to the micrometre. Metres are not, unless they are a size.
func (step *Step) showsMicrometres(p precision) bool {
	millimetres := step.Value / step.micrometre() / 1000
	switch {
	case step.Unit == measure.Millimetre && math.Abs(millimetres) < largestSize:
		return true
	case !p.isSize(millimetres), math.Abs(millimetres) >= longestMeasured:
		return false
	}
	return step.Unit == measure.Millimetre || isExact(millimetres, 3) ||
		p.isFine(step.Value) || p.decimals(millimetres) >= 0
}

// micrometre returns 1 µm in the unit of a step that is a length.
func (step *Step) micrometre() float64 {
	one, _ := measure.Convert(1, measure.Micrometre, step.Unit)
	return one
}

// literal returns the number that the step's formula consists of, if it is shown as written.
func (step *Step) literal() *measure.Number {
	if f := step.Formula; f != nil && f.root.op == opNumber && f.root.number.Unit == step.Unit {
		return &f.root.number
	}
	return nil
}

// In returns the step's value in another unit, with the digits that it has in its own: 249.954 mm is
// 0.249954 m. The result has no formula and belongs to no sheet.
func (step Step) In(unit measure.Unit) (Step, error) {
	value, err := measure.Convert(step.Value, step.Unit, unit)
	if err != nil {
		return Step{}, err
	}
	converted := Step{Name: step.Name, Symbol: step.Symbol, Value: value, Unit: unit}
	if step.Notation == Deviation {
		converted.Notation = Deviation
	}
	if step.Notation == Share && unit.IsZero() {
		converted.Notation = Probability
	}
	plan := step.digitPlan()
	plan.own = converted.ownDecimals(plan.precision)
	if converted.Notation != Probability {
		plan.decimals = plan.own
	}
	factor, _ := measure.Convert(1, step.Unit, unit)
	// Between units that differ by a power of ten, only the point moves.
	if shift := math.Log10(factor); isWhole(shift) && converted.Notation != Probability {
		fewest := 0
		if isScientific(value) || math.Abs(value) >= tooLong && plan.rough > smallPart {
			fewest = significant(value, 1)
		}
		plan.decimals = max(step.ShownDecimals()-int(math.Round(shift)), fewest)
		if decimals, ok := exactDecimals(value, fewest, plan.decimals); ok {
			plan.decimals = decimals
		}
	}
	converted.inherited = &inheritedDigits{plan, converted.fingerprint()}
	return converted, nil
}

// significant returns the decimals that give v so many significant digits.
func significant(v float64, digits int) int {
	if v == 0 {
		return 0
	}
	return digits - 1 - int(math.Floor(math.Log10(math.Abs(v))+1e-12))
}

// isExact reports whether so many decimals lose nothing of v but floating-point noise.
func isExact(v float64, decimals int) bool {
	return math.Abs(measure.Round(v, decimals)-v) <= 1e-12*math.Abs(v)
}

// exactDecimals returns the fewest decimals from least to most that lose nothing of v.
func exactDecimals(v float64, least, most int) (decimals int, ok bool) {
	for decimals := least; decimals <= most; decimals++ {
		if isExact(v, decimals) {
			return decimals, true
		}
	}
	return 0, false
}

func isScientific(v float64) bool { return v != 0 && (math.Abs(v) < 1e-4 || math.Abs(v) >= 1e9) }

// takesPowerOfTen reports whether a value rounded to so many decimals is written as 3.183·10⁸.
func takesPowerOfTen(v float64, decimals int) bool {
	return isScientific(v) || decimals < 0 && math.Abs(v) >= tooLong
}

// ShownUnit returns the unit that goes with Style.Digits.
func (step Step) ShownUnit() measure.Unit {
	if step.Notation == Share {
		return measure.Percent
	}
	return step.Unit
}
