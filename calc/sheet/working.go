package sheet

import (
	"math"
	"slices"

	"fitbook/calc/measure"
)

// Working returns the parts of a step's line, to be joined by equals signs: its symbol, its
// formula, the formula with numbers put in, and the result. A part that would repeat its neighbour
// is left out, and so is the result of a condition, which takes words. A word has only its value.
// It returns nil for an unknown name.
//
// The numbers put in read as on their own lines, and give the result as it is shown. They have more
// digits only where their decimals are fixed, or in a line that [Sheet.Present] left out.
func (s *Sheet) Working(name string, style Style) []string {
	if word, ok := s.Word(name); ok {
		t := typesetter{sheet: s, style: style}
		return []string{t.word(word.Value).text}
	}
	step := s.find(name)
	if step == nil {
		return nil
	}
	parts := make([]string, 1, 5)
	parts[0] = step.Name
	if style.TeX {
		parts[0] = step.Symbol
	}
	if step.Formula != nil && (step.literal() == nil || step.Formula.root.hasOwnForm()) {
		t := typesetter{sheet: s, style: style, formula: step.Formula}
		root := withoutRounding(step, t.decided(step.Formula.root))
		isFound := t.isFound(root)
		if !isFound {
			parts = append(parts, t.write(root).text)
		}
		if !isFound && !s.merelyCopies(step, root) {
			t.numbers, t.units = true, !s.worksWithoutUnits(step)
			t.plans = s.plansFor(step)
			parts = append(parts, t.write(root).text)
		}
	}
	switch step.Notation {
	case Truth:
	case Share:
		parts = append(parts, style.Number(step.Value, step.digitPlan().decimals), style.Value(*step))
	default:
		parts = append(parts, style.Value(*step))
	}
	return slices.Compact(parts)
}

// withoutRounding leaves out the rounding of a size to the micrometre, since every line shows a size so.
func withoutRounding(step *Step, n *node) *node {
	if step.Notation == Size && step.Unit == measure.Millimetre && n.op == opCall && n.name == "round" &&
		len(n.args) == 2 && n.args[1].op == opNumber && n.args[1].number.Value == 3 {
		return n.args[0]
	}
	return n
}

// merelyCopies reports whether putting the numbers in would only spell out the result, as for Nm = −Sm.
func (s *Sheet) merelyCopies(step *Step, n *node) bool {
	if n.op == opNegate {
		n = n.args[0]
	}
	if n.op != opName {
		return false
	}
	original := s.find(n.name)
	return original == nil || original.Unit == step.Unit
}

// worksWithoutUnits reports whether bare numbers give the result, so that units would be clutter.
func (s *Sheet) worksWithoutUnits(step *Step) bool {
	e := evaluator{sheet: s, formula: step.Formula, input: func(in *Step) quantity {
		q := in.quantity()
		q.unit = measure.Unit{}
		return q
	}}
	units := e.inputUnits(step.Formula.root, make([]measure.Unit, 0, 8))
	if len(slices.Compact(units)) > 1 || step.Notation == Truth {
		return false
	}
	bare, err := e.eval(step.Formula.root)
	return err == nil && bare.unit.IsZero() && math.Abs(bare.float()-step.Value) <= 1e-12*math.Abs(step.Value)
}
