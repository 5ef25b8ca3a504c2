package sheet

import (
	"math"
	"slices"

	"fitbook/calc/measure"
)

// Verdict is the judgement on a stated number.
type Verdict string

// The verdicts. With u one unit in the last printed digit, the first that fits is given.
const (
	// Exact is within u/2 of the true value.
	Exact Verdict = "exact"
	// Rounded is less than u from the true value or from what follows from the source's own sound
	// numbers, or within the stated allowance.
	Rounded Verdict = "rounded"
	// Carried follows from the source's own numbers, one of which is in error.
	Carried Verdict = "carried"
	// Erratum is an error that has been acknowledged.
	Erratum Verdict = "erratum"
	// Wrong is an error that has not.
	Wrong Verdict = "wrong"
)

// Claim is a number that a source prints for a step.
type Claim struct {
	Name    string
	Printed measure.Number
	// Within is how far from the true value, in the step's unit, still counts as rounding.
	Within float64
	// Acknowledged turns Wrong into Erratum.
	Acknowledged bool
}

// sourceValue is a step's value by a source's numbers: the one printed, or else the one that follows from them.
type sourceValue struct {
	value   float64
	tainted bool
}

// Audit judges a source's numbers and returns a verdict for each claim, in order. A claim about
// an unknown step, or in a unit of another kind, is Wrong. The sheet remembers the printed numbers
// for sheets that borrow from it afterwards.
func (s *Sheet) Audit(claims []Claim) []Verdict {
	verdicts := slices.Repeat([]Verdict{Wrong}, len(claims))
	for i := range s.steps {
		step := &s.steps[i]
		if step.Borrowed {
			continue
		}
		follows := s.follow(step)
		step.printed = follows
		for c, claim := range claims {
			if claim.Name != step.Name {
				continue
			}
			claim.Printed = step.withFormerUnit(claim.Printed)
			value, err := claim.Printed.In(step.Unit)
			if err != nil {
				continue
			}
			verdicts[c] = step.judge(claim, value, follows)
			step.printed = &sourceValue{value, verdicts[c] != Exact && verdicts[c] != Rounded}
		}
	}
	return verdicts
}

// follow evaluates a step on the printed values of its inputs. It returns nil if none was printed.
func (s *Sheet) follow(step *Step) *sourceValue {
	if step.Formula == nil {
		return nil
	}
	var touched, tainted bool
	e := evaluator{sheet: s, formula: step.Formula, input: func(in *Step) quantity {
		if in.printed == nil {
			return in.quantity()
		}
		touched, tainted = true, tainted || in.printed.tainted
		return quantity{value: in.printed.value, unit: in.Unit, truth: in.Notation == Truth}
	}}
	if step.When != nil && step.Otherwise != nil {
		if holds, err := e.condition(step.When.root); err == nil && !holds {
			e.formula = step.Otherwise
		} else {
			touched, tainted = false, false // the condition changed nothing
		}
	}
	value, err := e.inUnitOf(step)
	if !touched {
		return nil
	}
	if err != nil { // a printed 0 as a divisor, say: nothing follows
		value = math.NaN()
	}
	return &sourceValue{value, tainted}
}

func (step *Step) judge(claim Claim, printed float64, follows *sourceValue) Verdict {
	u, _ := measure.Number{Value: claim.Printed.LastDigit(), Unit: claim.Printed.Unit}.In(step.Unit)
	slack := u * 1e-7 // keeps floating-point noise from deciding a boundary
	off := math.Abs(printed - step.Value)
	isConsistent := follows != nil && math.Abs(printed-follows.value) < u-slack
	switch {
	case step.Notation == Truth && off > 0:
	case off <= u/2+slack:
		return Exact
	case off < u-slack, off <= claim.Within+slack, isConsistent && !follows.tainted:
		return Rounded
	case isConsistent:
		return Carried
	}
	if claim.Acknowledged {
		return Erratum
	}
	return Wrong
}

// RoundsTo reports whether the step's value rounds to n at the digits, and in the unit, that n was
// written with. It is an error if that unit is of another kind.
func (step Step) RoundsTo(n measure.Number) (bool, error) {
	value, n := step.Value, step.withFormerUnit(n)
	if !n.Unit.IsZero() {
		var err error
		if value, err = measure.Convert(value, step.Unit, n.Unit); err != nil {
			return false, err
		}
	}
	return math.Abs(measure.Round(value, n.Decimals)-n.Value) < n.LastDigit()/2, nil
}

// withFormerUnit chooses the unit of a bare number. Released lessons may state a result in the unit that an earlier
// release gave it, such as 7.8e-9 for 7800 kg/m³. That unit equals today's or differs at least a thousandfold, so
// the number's magnitude shows which was meant.
func (step Step) withFormerUnit(n measure.Number) measure.Number {
	former, ok := step.Unit.Former()
	if !ok || !n.Unit.IsZero() {
		return n
	}
	value, _ := measure.Convert(step.Value, step.Unit, former)
	if ratio := math.Abs(n.Value / value); 1.0/30 < ratio && ratio < 30 {
		n.Unit = former
	}
	return n
}
