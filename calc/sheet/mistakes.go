package sheet

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"fitbook/calc/measure"
)

// Cause is a usual way of getting a step wrong.
type Cause string

// The causes.
const (
	WrongRow       Cause = "row"       // a look-up in the neighbouring row
	WrongGrade     Cause = "grade"     // a look-up for the neighbouring grade
	LostSign       Cause = "sign"      // a negative value taken as positive, or added where it is subtracted
	WrongSibling   Cause = "sibling"   // a like value in another's place: ES − es for ES − ei
	PowerOfTen     Cause = "power"     // a point in the wrong place
	NoSquares      Cause = "squares"   // a + b for √(a² + b²)
	OtherLaplace   Cause = "laplace"   // Laplace's function and the cumulative one taken for each other
	WrongDirection Cause = "direction" // a term on the wrong side of a long sum, as a link of a chain
)

// Mistake is a step with one thing disturbed.
type Mistake struct {
	Cause Cause
	// Meant is the symbol of the value that the mistake is about, and Used that of a sibling. Either may be "".
	Meant, Used string
	// Shared, if not "", is the same for steps that go wrong together, as do all look-ups in one wrong row.
	Shared string
	// Step is a copy with the disturbed value and formula, for [Step.Follow].
	Step Step
}

// Mistakes lists the usual ways of getting the step wrong. They come from its formula alone, and some may give
// the right value by chance. A point in the wrong place of the result itself is not among them.
func (step Step) Mistakes() []Mistake {
	if step.state == nil || step.origin.state != nil || step.Notation == Truth {
		return nil
	}
	d := disturber{sheet: step.state.sheet(), step: step}
	if entry, ok := step.TableEntry(); ok && step.Formula == nil {
		d.misreadEntry(entry, nil)
	}
	if step.Value < 0 && step.Notation == Deviation {
		d.addValue(Mistake{Cause: LostSign, Meant: step.Symbol}, -step.Value)
	}
	if other, ok := d.siblingOf(step); ok && step.Notation == Deviation && step.IsLookedUp() {
		d.addValue(Mistake{Cause: WrongSibling, Meant: step.Symbol, Used: other.Symbol}, other.Value)
	}
	if step.Formula == nil || step.literal() != nil {
		return d.found
	}
	if other, ok := d.siblingOf(step); ok && strings.Contains(step.Name+other.Name, "max") {
		d.add(Mistake{Cause: WrongSibling, Meant: step.Symbol, Used: other.Symbol}, step.Formula.root, nameNode(other))
	}
	d.visit(step.Formula.root)
	d.turnTerms()
	return d.found
}

// disturber collects the mistakes of one step.
type disturber struct {
	sheet *Sheet
	step  Step
	found []Mistake
}

// add notes the mistake of putting one part of the formula in another's place, unless that cannot be worked out.
func (d *disturber) add(m Mistake, part, with *node) {
	formula := *d.step.Formula
	formula.root = formula.root.replaced(part, with)
	if value, err := d.sheet.valueBy(&d.step, &formula); err == nil {
		d.addValue(m, value)
		d.found[len(d.found)-1].Step.Formula = &formula
	}
}

func (d *disturber) addValue(m Mistake, value float64) {
	m.Step = d.step
	m.Step.Value, m.Step.Formula, m.Step.When, m.Step.Rules, m.Step.exact = value, nil, nil, nil, nil
	d.found = append(d.found, m)
}

func (n *node) replaced(part, with *node) *node {
	if n == part {
		return with
	}
	copied := *n
	copied.args = make([]*node, len(n.args))
	for i, arg := range n.args {
		copied.args[i] = arg.replaced(part, with)
	}
	return &copied
}

func nameNode(step *Step) *node                { return &node{op: opName, name: step.Name} }
func operation(op string, args ...*node) *node { return &node{op: op, args: args} }

func numberNode(value float64, unit measure.Unit) *node {
	return &node{op: opNumber, number: measure.Number{Value: value, Unit: unit}}
}

func (d *disturber) visit(n *node) {
	switch {
	case n.op == opName:
		d.misreadName(n)
	case n.op == opIf: // only the branch that is taken can show a mistake
		if d.sheet.valueOf(n.args[0]).value != 0 {
			d.visit(n.args[1])
		} else {
			d.visit(n.args[2])
		}
		return
	case n.isLookup() || n.isDeviation() || n.op == opCall && n.name == toleranceFunction:
		d.misreadTable(n)
		return
	case n.op == opCall && (n.name == "min" || n.name == "max"): // only the argument that is chosen counts
		isChosen := func(arg *node) bool {
			same, _ := compare("==", d.sheet.valueOf(arg), d.sheet.valueOf(n))
			return same.value != 0
		}
		if i := slices.IndexFunc(n.args, isChosen); i >= 0 && n.args[i].op != opName {
			d.visit(n.args[i])
		}
		return
	case n.op == opCall && n.name == "sqrt":
		if sum, ok := withoutSquares(n.args[0]); ok {
			d.add(Mistake{Cause: NoSquares}, n, sum)
		}
	case n.op == opCall && n.name == "laplace":
		d.add(Mistake{Cause: OtherLaplace, Shared: "cumulative"}, n, operation("+", n, numberNode(0.5, measure.Unit{})))
	case d.isHalfAndArea(n):
		// With the cumulative function in mind, the table's value is a share by itself.
		d.add(Mistake{Cause: OtherLaplace}, n, n.args[1])
		d.add(Mistake{Cause: OtherLaplace}, n, operation("-", numberNode(1, measure.Unit{}), n.args[1]))
	}
	for _, arg := range n.args {
		d.visit(arg)
	}
}

func (d *disturber) misreadName(n *node) {
	input := d.sheet.find(n.name)
	if input == nil {
		return
	}
	if input.Value < 0 {
		d.add(Mistake{Cause: LostSign, Meant: input.Symbol}, n, operation(opNegate, n))
	}
	if other, ok := d.siblingOf(*input); ok && other.Name != d.step.Name &&
		!slices.Contains(d.step.Formula.names, other.Name) {
		d.add(Mistake{Cause: WrongSibling, Meant: input.Symbol, Used: other.Symbol}, n, nameNode(other))
	}
	// 25 mm + 21 µm is often written 25.21 or 25.0021.
	if d.step.Unit == measure.Millimetre && input.Unit == measure.Micrometre && input.Value != 0 {
		for _, factor := range []float64{0.1, 10, 1000} {
			d.add(Mistake{Cause: PowerOfTen, Meant: input.Symbol}, n, operation("*", n, numberNode(factor, measure.Unit{})))
		}
	}
}

// isHalfAndArea reports 0.5 ± Φ, where Φ is a call of laplace or a step that is one.
func (d *disturber) isHalfAndArea(n *node) bool {
	if n.op != "+" && n.op != "-" || n.args[0].op != opNumber || n.args[0].number.Value != 0.5 {
		return false
	}
	area := n.args[1]
	if step := d.sheet.find(area.name); area.op == opName && step != nil && step.Formula != nil {
		area = step.Formula.root
	}
	return area.op == opCall && area.name == "laplace"
}

// withoutSquares turns a² + b² + … into a + b + ….
func withoutSquares(n *node) (*node, bool) {
	if n.op != "+" {
		return nil, false
	}
	terms := make([]*node, 2)
	for i, term := range n.args {
		var ok bool
		if term.op == "^" && term.args[1].op == opNumber && term.args[1].number.Value == 2 {
			terms[i] = term.args[0]
		} else if terms[i], ok = withoutSquares(term); !ok {
			return nil, false
		}
	}
	return operation("+", terms...), true
}

// opposites are the parts in which the names of a value's two limits differ.
var opposites = [][2]string{{"ES", "EI"}, {"es", "ei"}, {"upper", "lower"}, {"max", "min"}}

// siblingOf finds the step that is most easily taken for another: its opposite limit, the same value of the
// other part (TD and Td, Em and em), or that of the other number (d1 and d2).
func (d *disturber) siblingOf(step Step) (*Step, bool) {
	var names []string
	for _, pair := range opposites {
		names = append(names, strings.Replace(step.Name, pair[0], pair[1], 1), strings.Replace(step.Name, pair[1], pair[0], 1))
	}
	if stem, ok := strings.CutSuffix(step.Name, "1"); ok && !strings.Contains(stem, "_") {
		names = append(names, stem+"2")
	} else if stem, ok := strings.CutSuffix(step.Name, "2"); ok && !strings.Contains(stem, "_") {
		names = append(names, stem+"1")
	}
	for i, letter := range step.Name {
		names = append(names, step.Name[:i]+string(unicode.SimpleFold(letter))+step.Name[i+len(string(letter)):])
	}
	for _, name := range names {
		// A lone letter's two cases are often unrelated, as T and t are.
		isUnrelated := len([]rune(name)) == 1
		if other := d.sheet.find(name); other != nil && name != step.Name && other.Unit == step.Unit && !isUnrelated {
			return other, true
		}
	}
	return nil, false
}

// turnTerms moves each named term of a formula that is a difference to its other side.
func (d *disturber) turnTerms() {
	terms, subtracted := termsOf(d.step.Formula.root)
	if subtracted == 0 {
		return
	}
	for i, term := range terms {
		input := d.sheet.find(term.name)
		switch {
		case term.op != opName || input == nil:
		case len(terms) > 2: // a link that changes sides brings its other deviation
			with := term
			if other, ok := d.siblingOf(*input); ok && input.Notation == Deviation {
				with = nameNode(other)
			}
			d.add(Mistake{Cause: WrongDirection, Meant: input.Symbol}, term, operation(opNegate, with))
		case i == 1 && input.Value > 0 && math.Abs(d.step.Value) > input.Value/10:
			d.add(Mistake{Cause: LostSign, Meant: input.Symbol}, term, operation(opNegate, term))
		}
	}
}

// termsOf lists the terms of a sum, brackets opened, and counts its minus signs.
func termsOf(n *node) (terms []*node, subtracted int) {
	if n.op != "+" && n.op != "-" {
		return []*node{n}, 0
	}
	left, inLeft := termsOf(n.args[0])
	right, inRight := termsOf(n.args[1])
	if n.op == "-" {
		subtracted = 1
	}
	return append(left, right...), subtracted + inLeft + inRight
}
