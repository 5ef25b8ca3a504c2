package sheet

import (
	"math"

	"fitbook/calc/measure"
)

// This file decides which digits of a result are meaningful, from the formula that gave it. Four significant digits
// suit a stress, but would turn 250 mm − 46 µm into 250.0 mm and lose the deviation. So a precision is carried from
// the data (given numbers and table values) through each operation, by the habits of hand calculation: sums keep the
// last digit of every term, and most products are rounded.

// precision is what a value's origin says about its digits. Both numbers are fractions of the value,
// so they hold in any unit.
type precision struct {
	// grain is one unit of the last meaningful digit, divided by the value: 0.001 / 249.954 for 250 mm − 46 µm. It
	// is 0 if the inputs call for no more than the usual four digits.
	grain float64
	// rough is the fraction of the value that a person would round while working it out: 0 for a sum of data, 1 for
	// a stress, and 0.03 / 500.03 for a length of 500 mm plus a computed thermal growth of 0.03 mm.
	rough float64
}

// allRough is the precision of an ordinary computed value, which gets the usual digits.
var allRough = precision{rough: 1}

const (
	// dataDigits is the most significant digits that a value can have and still be taken as exact.
	dataDigits = 12
	// termGrain is the fraction of a computed term that a sum must still show, which is two or three of its digits.
	termGrain = 0.03
	// smallPart is the largest precision.rough at which a value is still treated as made of data.
	smallPart = 0.1
	// negligible is the part of a sum below which a computed term is not worth any digits.
	negligible = 1e-7
)

// precisionOfDatum gives the precision of a number with no formula. It is exact if it has at most so many
// significant digits, as 12.5 has; otherwise, as for 0.333…, it is taken as computed.
func precisionOfDatum(v float64, digits int) precision {
	if v == 0 {
		return precision{}
	}
	decimals, ok := exactDecimals(v, significant(v, 1), significant(v, digits))
	if !ok {
		return allRough
	}
	return precision{grain: math.Pow10(-decimals) / math.Abs(v)}
}

// isFine reports whether the inputs make more decimals of v significant than are usually shown.
func (p precision) isFine(v float64) bool {
	return p.decimals(v) > max(significant(v, usualDigits), 0)
}

// decimals returns the place of the finest significant digit of v.
func (p precision) decimals(v float64) int {
	if p.grain == 0 || v == 0 {
		return math.MinInt32
	}
	return min(int(math.Round(-math.Log10(p.grain*math.Abs(v)))), significant(v, dataDigits))
}

// isSize reports whether a length in millimetres is a size, to be shown and marked to the micrometre. It is if it
// consists mostly of data, or if its inputs make its micrometres meaningful, as in √(a² + b²) of two such sizes. A
// computed deflection or a required diameter is not.
func (p precision) isSize(millimetres float64) bool {
	return p.rough <= smallPart || p.isFine(millimetres) && p.decimals(millimetres) >= 3
}

// finer returns the smaller of two grains, where 0 stands for none.
func finer(a, b float64) float64 {
	if a == 0 || b == 0 {
		return max(a, b)
	}
	return min(a, b)
}

// operand is a part of a formula, with its value.
type operand struct {
	quantity
	precision
}

func isLength(u measure.Unit) bool { return u.SameKind(measure.Millimetre) }
func isPlain(u measure.Unit) bool  { return u.SameKind(measure.Unit{}) }

func isWhole(v float64) bool { return isExact(v, 0) }

// isWholeNumber reports whether a quantity is a whole number without a unit, below 10⁹. Larger values are left out
// because isExact would take many of them for whole whatever their fraction.
func isWholeNumber(q quantity) bool {
	plain, err := q.in(measure.Unit{})
	return err == nil && isWhole(plain.float()) && !isScientific(plain.float())
}

// precisionTracer follows precision from a formula's inputs to its result.
type precisionTracer struct {
	evaluator
	ofInput func(name string) precision
}

func (t *precisionTracer) trace(n *node) operand {
	q, err := t.eval(n)
	if err != nil {
		return operand{precision: allRough}
	}
	switch n.op {
	case opNumber:
		return operand{q, precisionOfDatum(n.number.Value, dataDigits)}
	case opName:
		return operand{q, t.ofInput(n.name)}
	case opNegate:
		return operand{q, t.trace(n.args[0]).precision}
	case opIf:
		if holds, _ := t.condition(n.args[0]); holds {
			return t.trace(n.args[1])
		}
		return t.trace(n.args[2])
	case "+", "-":
		return operand{q, precisionOfSum(q, t.trace(n.args[0]), t.trace(n.args[1]))}
	case "*", "/":
		return operand{q, precisionOfProduct(q, t.trace(n.args[0]), t.trace(n.args[1]))}
	case "^":
		return operand{q, precisionOfPower(q, t.trace(n.args[0]))}
	case opCall:
		return operand{q, t.precisionOfCall(q, n)}
	}
	return operand{q, allRough}
}

// precisionOfSum keeps the last digit of each term, however small the term is beside the others.
func precisionOfSum(sum quantity, terms ...operand) precision {
	var p precision
	for _, term := range terms {
		converted, _ := term.in(sum.unit)
		if converted.float() == 0 {
			continue
		}
		if sum.float() == 0 {
			p.rough = max(p.rough, term.rough)
			continue
		}
		weight := math.Abs(converted.float() / sum.float())
		p.rough += weight * term.rough
		switch {
		case term.rough == 0:
			p.grain = finer(p.grain, weight*term.grain)
		case weight*term.rough > negligible:
			// The weight is at least 1 here, so a small computed term does not pass on all its own decimals. They
			// would otherwise pile up from line to line.
			p.grain = finer(p.grain, finer(max(weight, 1)*term.grain, weight*termGrain*term.rough))
		}
	}
	p.rough = min(p.rough, 1)
	return p
}

// precisionOfProduct gives the precision of a product or a quotient. Scaling by a plain number, as in (a + b) / 2 or
// L · (1 + αΔt), can keep the digits of its operands. A new kind of quantity, such as F / A, gets the usual four.
func precisionOfProduct(product quantity, a, b operand) precision {
	if isPlain(a.unit) && !isPlain(b.unit) {
		a, b = b, a
	}
	v := product.float()
	scaled := precision{grain: finer(a.grain, b.grain), rough: min(a.rough+b.rough, 1)}
	if isWholeNumber(product) && scaled.rough == 0 {
		return scaled
	}
	if !isPlain(b.unit) || !product.unit.SameKind(a.unit) {
		if isPlain(product.unit) && math.Abs(v-1) < 0.01 { // a ratio of two sizes differs from 1 in its last digits
			return precision{grain: scaled.grain, rough: min(scaled.rough+math.Abs(v-1), 1)}
		}
		return allRough
	}
	hasFineFactor := a.isFine(a.float()) || b.isFine(b.float())
	hasWholeFactor := isWhole(b.float()) || a.unit.IsZero() && isWhole(a.float())
	switch {
	case isLength(a.unit), hasFineFactor && hasWholeFactor, 0 < scaled.rough && scaled.rough <= smallPart:
		return scaled
	case hasFineFactor:
		return precision{grain: scaled.grain, rough: 1}
	}
	return allRough
}

// precisionOfPower keeps the meaningful digits of a length through a power or a root, as in √(a² + b²), and those of
// a number within 1 % of 1 through any power. A whole power of exact data is exact.
func precisionOfPower(power quantity, base operand) precision {
	switch {
	case isWholeNumber(power) && base.rough == 0:
		return precisionOfDatum(power.float(), dataDigits)
	case isLength(base.unit) || isLength(power.unit):
		return precision{grain: base.grain, rough: 1}
	case isPlain(base.unit) && math.Abs(base.float()-1) < 0.01 && power.float() != 0:
		return precision{grain: base.grain, rough: min(math.Abs(1-1/power.float()), 1)}
	}
	return allRough
}

func (t *precisionTracer) precisionOfCall(result quantity, n *node) precision {
	switch n.name {
	case "abs":
		return t.trace(n.args[0]).precision
	case "sqrt", "cbrt":
		return precisionOfPower(result, t.trace(n.args[0]))
	case "round", "floor", "ceil", "sign", "upper", "lower", "grade", lookupFunction:
		return precisionOfDatum(result.float(), dataDigits)
	case "sin", "cos", "tan", "cot": // nobody rounds the angle first, so d · cos α is still a size
		return precision{rough: t.trace(n.args[0]).rough}
	case "laplace": // people round the tail 0.5 − Φ, so the small tail is the rough part
		area := math.Abs(result.float())
		return precision{rough: min(max(0.5-area, negligible)/max(area, 0.25), 1)}
	case "min", "max":
		for _, arg := range n.args {
			candidate := t.trace(arg)
			if same, _ := compare("==", result, candidate.quantity); same.value != 0 {
				return candidate.precision
			}
		}
	}
	return allRough
}
