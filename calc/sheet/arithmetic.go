package sheet

import "slices"

// This file finds out whether a person would have had to round on the way to a value, for allowance.go.

// arithmetic is the least exact kind of operation between the data and a value. The value's own digits do not show
// it: √(300² + 400²) is exactly 500, but someone who rounded the inputs gets 499.8.
type arithmetic int

const (
	// summing is adding, subtracting, halving and multiplying by a whole number.
	summing arithmetic = iota
	// scaling is any other product, quotient or power.
	scaling
	// irrational is a root, π, a sine or any such function.
	irrational
)

// exactFunctions pass one of their arguments on. roundingFunctions give an exact value from any argument.
var (
	exactFunctions    = []string{"abs", "min", "max"}
	roundingFunctions = []string{
		"round", "floor", "ceil", "sign", "upper", "lower", "grade", lookupFunction, toleranceFunction,
	}
)

func (step *Step) arithmetic() arithmetic {
	return arithmeticSearch{seen: map[Place]bool{}}.ofStep(step)
}

// arithmeticSearch walks a step's inputs, on other sheets too. A step met twice is skipped, since it cannot raise
// the maximum again.
type arithmeticSearch struct{ seen map[Place]bool }

func (a arithmeticSearch) ofStep(step *Step) arithmetic {
	if step.state == nil || a.seen[step.Place()] {
		return summing
	}
	a.seen[step.Place()] = true
	switch from := step.origin; {
	case from.state != nil:
		return a.ofStep(&from.state.steps[from.line])
	case step.Formula == nil:
		return summing
	}
	return a.ofNode(step.state.sheet(), step.Formula.root)
}

func (a arithmeticSearch) ofNode(s *Sheet, n *node) arithmetic {
	hardest, args := summing, n.args
	switch n.op {
	case opName:
		if step := s.find(n.name); step != nil {
			return a.ofStep(step)
		} else if isPi(n.name) {
			return irrational
		}
	case opIf:
		args = args[1:]
	case opCall:
		if slices.Contains(roundingFunctions, n.name) {
			return summing
		} else if !slices.Contains(exactFunctions, n.name) {
			return irrational
		}
	case "*":
		if !isWholeNumber(s.valueOf(args[0])) && !isWholeNumber(s.valueOf(args[1])) {
			hardest = scaling
		}
	case "/":
		if divisor := s.valueOf(args[1]); !isWholeNumber(divisor) || divisor.float() != 2 {
			hardest = scaling
		}
	case "^":
		if hardest = scaling; !isWholeNumber(s.valueOf(args[1])) {
			return irrational
		}
	}
	for _, arg := range args {
		hardest = max(hardest, a.ofNode(s, arg))
	}
	return hardest
}

// valueOf works out a part of a formula of the sheet. In a branch that is not taken it may fail, and is then 0.
func (s *Sheet) valueOf(n *node) quantity {
	e := evaluator{sheet: s, formula: &Formula{root: n}, input: (*Step).quantity}
	q, _ := e.eval(n)
	return q
}
