package sheet

import (
	"fmt"
	"math"
	"slices"
)

// Rules is what marking knows of a step besides its formula. Steps may share it, so it must not be changed.
type Rules struct {
	// Also has other formulas for the same value, such as Smax − Smin for TD + Td. They may name later steps. One
	// that names a step which this sheet lacks, or gives another value here, is ignored: it is meant for another
	// case of the method.
	Also []*Formula
	// Possible is a condition that any meaningful answer meets, such as ES > EI. It is checked for every step that
	// it names.
	Possible *Formula
	// Search, if set, takes the formula's place in [Step.Follow], for a value that was found by a search. It gets
	// someone's own values of earlier steps by their names, and returns NaN if the search then finds nothing.
	Search func(own func(name string) float64) float64
	// Entry, unless it is zero, is where a given deviation stands in the standard's tables.
	Entry TableEntry
}

// SetRules gives rules to the step with the given name, if there is one.
func (s *Sheet) SetRules(name string, rules *Rules) {
	if step := s.find(name); step != nil {
		step.Rules = rules
	}
}

// CheckRules reports a rule of the named step that the sheet's own values break. Rules that name a step which
// the sheet lacks are passed over.
func (s *Sheet) CheckRules(name string) error {
	step := s.find(name)
	if step == nil || step.Rules == nil {
		return nil
	}
	for _, f := range step.Rules.Also {
		if slices.Contains(f.names, name) {
			return fmt.Errorf("the formula %s under also uses the step itself", f)
		}
		if !s.hasAll(f) {
			continue
		}
		if value, err := s.valueBy(step, f); err != nil {
			return err
		} else if !isSameValue(value, step.Value) {
			return fmt.Errorf("the formula %s under also gives %.6g, but the step is %.6g", f, value, step.Value)
		}
	}
	if condition := step.Rules.Possible; condition != nil && s.hasAll(condition) {
		if holds, err := s.Holds(condition); err != nil {
			return err
		} else if !holds {
			return fmt.Errorf("the condition %s under possible does not hold for the true values", condition)
		}
	}
	return nil
}

func (s *Sheet) hasAll(f *Formula) bool {
	return !slices.ContainsFunc(f.names, func(name string) bool { return !s.Has(name) && !isPi(name) })
}

// valueBy works a step out by another formula.
func (s *Sheet) valueBy(step *Step, f *Formula) (float64, error) {
	e := evaluator{sheet: s, formula: f, input: (*Step).quantity}
	return e.inUnitOf(step)
}

func isSameValue(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(b), 1e-3) }

// OtherRoutes returns a copy of the step for each formula under [Rules.Also] that gives the step's value on its
// sheet. Each copy has that formula, so [Step.Follow] can be called on it.
func (step Step) OtherRoutes() []Step {
	if step.state == nil {
		return nil
	}
	s := step.state.sheet()
	routes := s.routesByTolerance(step)
	if step.Rules == nil {
		return routes
	}
	for _, f := range step.Rules.Also {
		if value, err := s.valueBy(&step, f); err == nil && isSameValue(value, step.Value) {
			route := step
			route.Formula, route.When, route.Otherwise, route.Rules, route.origin = f, nil, nil, nil, Place{}
			routes = append(routes, route)
		}
	}
	return routes
}

// routesByTolerance finds one deviation of a class from the other and the tolerance, as the tables have them.
func (s *Sheet) routesByTolerance(step Step) (routes []Step) {
	for _, other := range s.steps[:step.line] {
		if step.isOtherDeviationOf(&other) {
			route := step
			route.Rules = &Rules{Search: func(own func(string) float64) float64 {
				return own(other.Name) + step.Value - other.Value
			}}
			routes = append(routes, route)
		}
	}
	return routes
}

// IsPossible reports whether the step can have a value in someone's working, of which stated gives the other
// numbers. A share lies from 0 to 1, the upper deviation of a class is above its lower one, and each
// [Rules.Possible] that names the step holds. A condition that needs a number which was not stated counts as met.
func (step Step) IsPossible(value float64, stated func(Step) (float64, bool)) bool {
	isFraction := func(v float64) bool { return -noise <= v && v <= 1+noise }
	if (step.Notation == Share || step.Notation == Probability) && isFraction(step.Value) && !isFraction(value) {
		return false
	}
	if step.state == nil {
		return true
	}
	s := step.state.sheet()
	for i := range s.steps {
		other := &s.steps[i]
		if step.isOtherDeviationOf(other) {
			if limit, ok := stated(*other); ok && (value-limit)*(step.Value-other.Value) <= 0 {
				return false
			}
		}
		if other.Rules != nil && s.breaks(other.Rules.Possible, step.Name, value, stated) {
			return false
		}
	}
	return true
}

// isOtherDeviationOf reports whether two steps are upper(class, size) and lower(class, size) of one zone.
func (step *Step) isOtherDeviationOf(other *Step) bool {
	if step.Formula == nil || other.Formula == nil || step.Unit != other.Unit {
		return false
	}
	a, b := step.Formula.root, other.Formula.root
	return a.isDeviation() && b.isDeviation() && a.name != b.name && slices.EqualFunc(a.args, b.args, (*node).equals)
}

func (n *node) equals(other *node) bool {
	return n.op == other.op && n.name == other.name && n.number == other.number &&
		slices.EqualFunc(n.args, other.args, (*node).equals)
}

// breaks reports whether a condition that the true values meet fails when the named step has another value.
func (s *Sheet) breaks(condition *Formula, name string, value float64, stated func(Step) (float64, bool)) bool {
	if condition == nil || !slices.Contains(condition.names, name) {
		return false
	}
	if holds, err := s.Holds(condition); err != nil || !holds {
		return false
	}
	isComplete := true
	e := evaluator{sheet: s, formula: condition, input: func(in *Step) quantity {
		own, ok := value, in.Name == name
		if !ok {
			own, ok = stated(*in)
		}
		isComplete = isComplete && ok
		return quantity{value: own, unit: in.Unit}
	}}
	holds, err := e.condition(condition.root)
	return isComplete && err == nil && !holds
}
