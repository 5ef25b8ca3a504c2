package sheet

import (
	"math"

	"fitbook/calc/measure"
)

// ShownDecimals returns how many decimals of the step's value are shown.
func (step Step) ShownDecimals() int {
	v := step.Value
	switch step.Notation {
	case Fixed, FixedDeviation:
		return step.Decimals
	case Truth:
		return 0
	case Size:
		return exactDecimals(v, 3, 5, 4)
	case Probability, Share:
		// A share that is not quite 0 or 1 gets two more decimals to say so.
		if edge := min(math.Abs(v), math.Abs(1-v)); measure.Round(edge, 4) == 0 && measure.Round(edge, 6) != 0 {
			return 6
		}
		return 4
	}
	if n := step.literal(); n != nil {
		return n.Decimals
	}
	decimals := significant(v, 4)
	if step.Decimals > 0 {
		decimals = max(step.Decimals, significant(v, 3))
	}
	if isScientific(v) {
		return exactDecimals(v, significant(v, 1), decimals, decimals)
	}
	decimals = max(decimals, 0)
	return exactDecimals(v, 0, max(decimals, significant(v, 5)), decimals)
}

// literal returns the number that the step's formula consists of, if it is shown as written.
func (step Step) literal() *measure.Number {
	if f := step.Formula; f != nil && f.root.op == opNumber && f.root.number.Unit == step.Unit {
		return &f.root.number
	}
	return nil
}

// significant returns the decimals that give v so many significant digits.
func significant(v float64, digits int) int {
	if v == 0 {
		return 0
	}
	return digits - 1 - int(math.Floor(math.Log10(math.Abs(v))+1e-12))
}

// exactDecimals returns the fewest decimals from least to most that lose nothing of v, or else otherwise.
func exactDecimals(v float64, least, most, otherwise int) int {
	for decimals := least; decimals <= most; decimals++ {
		if math.Abs(measure.Round(v, decimals)-v) <= 1e-12*math.Abs(v) {
			return decimals
		}
	}
	return otherwise
}

func isScientific(v float64) bool { return v != 0 && (math.Abs(v) < 1e-4 || math.Abs(v) >= 1e9) }

// ShownUnit returns the unit that goes with Style.Digits.
func (step Step) ShownUnit() measure.Unit {
	if step.Notation == Share {
		return measure.Percent
	}
	return step.Unit
}
