package sheet

import (
	"math"
	"slices"

	"fitbook/calc/measure"
)

// Warnings says where the formula of a step computes, but probably not what its author meant: degrees
// converted twice, revolutions taken for radians, 1/2 mm. Each message offers the likely spelling.
func (s *Sheet) Warnings(name string) []string {
	step := s.find(name)
	if step == nil || step.Formula == nil {
		return nil
	}
	r := reviewer{evaluator: evaluator{sheet: s, formula: step.Formula, input: (*Step).quantity}, step: step}
	r.warnings = slices.Clone(step.Formula.warnings)
	r.visit(step.Formula.root, nil)
	r.reviewUnit(step.Unit)
	r.reviewTemperatureScale()
	r.reviewRate()
	return r.warnings
}

// reviewer looks through a step that has been computed. The angles, rates and units have a file each.
type reviewer struct {
	evaluator
	step     *Step
	warnings []string
}

func (r *reviewer) warn(message string) {
	if !slices.Contains(r.warnings, message) {
		r.warnings = append(r.warnings, message)
	}
}

func (r *reviewer) visit(n, parent *node) {
	switch {
	case n.op == opNumber:
		r.reviewUnit(n.number.Unit)
		r.reviewUnitNamedAsStep(n, parent)
	case n.op == opCall && slices.Contains([]string{"sin", "cos", "tan", "cot"}, n.name):
		r.reviewArgument(n.name, n.args[0])
	case n.op == "+" || n.op == "-" || isInequality(n.op):
		r.reviewTemperatures(n)
	case isProduct(n) && !isProduct(parent):
		p := r.factors(n, 1)
		r.reviewDegrees(p)
		r.reviewRevolutions(p, n)
		r.reviewThousands(p, n)
		r.reviewTemperatureRatio(p)
	case n.op == "^":
		r.reviewTemperaturePower(n)
	}
	for _, arg := range n.args {
		r.visit(arg, n)
	}
}

// value is the zero quantity for what has none, as in a branch that was not taken.
func (r *reviewer) value(n *node) quantity {
	q, err := r.eval(n)
	if err != nil {
		return quantity{}
	}
	return q
}

func (r *reviewer) factorOf(n *node) factor { return factor{n, r.value(n), 1} }

// factor is a part of a product. Its power is −1 under the line, else 1.
type factor struct {
	*node
	quantity
	power float64
}

type product []factor

func isProduct(n *node) bool { return n != nil && (n.op == "*" || n.op == "/" || n.op == opNegate) }

func (r *reviewer) factors(n *node, power float64) product {
	switch n.op {
	case "*":
		return append(r.factors(n.args[0], power), r.factors(n.args[1], power)...)
	case "/":
		return append(r.factors(n.args[0], power), r.factors(n.args[1], -power)...)
	case opNegate:
		return r.factors(n.args[0], power)
	}
	return product{{n, r.value(n), power}}
}

// powerOf sums the powers of the factors that pass a test.
func (p product) powerOf(is func(factor) bool) (power float64) {
	for _, f := range p {
		if is(f) {
			power += f.power
		}
	}
	return power
}

// hasNumber reports whether one of the given plain numbers is written as a factor.
func (p product) hasNumber(values ...float64) bool {
	return slices.ContainsFunc(p, func(f factor) bool {
		return f.op == opNumber && f.unit.IsZero() && slices.Contains(values, math.Abs(f.value))
	})
}

// isPi takes 3.14 and 2π for π too.
func (f factor) isPi() bool {
	return f.unit.IsZero() && (isNear(f.value, math.Pi) || isNear(f.value, 2*math.Pi))
}

// isNear allows for a constant written with three digits.
func isNear(value, constant float64) bool { return math.Abs(math.Abs(value)/constant-1) < 0.003 }

// origins lists the nodes of a formula and of the steps that it builds on, each step once.
func (r *reviewer) origins(root *node) []*node {
	nodes, seen := []*node{root}, map[string]bool{}
	for i := 0; i < len(nodes); i++ {
		n := nodes[i]
		nodes = append(nodes, n.args...)
		if n.op == opName && !seen[n.name] {
			seen[n.name] = true
			if step := r.sheet.find(n.name); step != nil && step.Formula != nil {
				nodes = append(nodes, step.Formula.root)
			}
		}
	}
	return nodes
}

// leaves returns the numbers and names among the origins of the step.
func (r *reviewer) leaves() product {
	var leaves product
	for _, n := range r.origins(r.formula.root) {
		if len(n.args) == 0 {
			leaves = append(leaves, r.factorOf(n))
		}
	}
	return leaves
}

func mustUnit(symbol string) measure.Unit {
	unit, _ := measure.ScanUnit(symbol)
	return unit
}
