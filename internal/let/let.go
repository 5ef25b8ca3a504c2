// Package let reads a step under the key "let", for the directives calc and plot and for methods alike.
package let

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// Keys lists those of a step that is written as a mapping. A method's steps take some more.
func Keys() []string {
	return []string{"formula", "value", "unit", "text", "symbol", "digits", "also", "possible"}
}

// Step is a step as its author wrote it.
type Step struct {
	// Text is "formula", or "formula -> unit".
	Text string
	// Unit is what its other keys ask for. HasUnitKey is set if that key is "unit".
	Unit       measure.Unit
	HasUnitKey bool
	// PowerIsFormula decides how 5*10^-2 is read beside the unit % or °: as a formula whose result is converted,
	// which gives 5 %, or as a number of that unit, 0.05 %. Released books need the first in calc and the
	// second in methods.
	PowerIsFormula bool
}

// Reading is the formula of a step, and the unit that its result is shown in.
type Reading struct {
	Formula string
	Unit    measure.Unit
	// HasArrow is set if the unit came after "->".
	HasArrow bool
	// Warning, if not nil, tells of another way in which the text could be read.
	Warning error
}

// Read parts a step's formula from its unit. A bare number takes the unit; anything else is converted to it.
func Read(step Step) (Reading, error) {
	r, err := CutUnit(step.Text)
	switch {
	case r.HasArrow && step.HasUnitKey:
		return r, errors.New(`the unit is given twice: after "->" and under unit`)
	case r.HasArrow:
		return r, err
	}
	r.Unit = step.Unit
	if n, err := measure.Parse(r.Formula); err != nil || !n.Unit.IsZero() || r.Unit.IsZero() {
		return r, nil //nolint:nilerr // what is no number is a formula
	}
	if isAmbiguousPower(r.Formula, r.Unit) {
		if r.Warning = ambiguity(r.Formula, r.Unit, step.PowerIsFormula); step.PowerIsFormula {
			return r, nil
		}
	}
	r.Formula += " " + r.Unit.String()
	return r, nil
}

// CutUnit reads "formula" or "formula -> unit".
func CutUnit(text string) (r Reading, err error) {
	formula, unit, hasArrow := strings.Cut(strings.ReplaceAll(text, "→", "->"), "->")
	r = Reading{Formula: strings.TrimSpace(formula), HasArrow: hasArrow}
	if hasArrow {
		r.Unit, err = measure.ParseUnit(unit)
	}
	return r, err
}

// isAmbiguousPower reports a number with a power of ten beside a unit to which a plain number can be converted.
// In radians both readings agree.
func isAmbiguousPower(number string, unit measure.Unit) bool {
	takesPlain := unit.SameKind(measure.Percent) || unit.SameKind(measure.Radian) && unit != measure.Radian
	return takesPlain && strings.ContainsAny(number, "*·⋅×^⁰¹²³⁴⁵⁶⁷⁸⁹")
}

func ambiguity(number string, unit measure.Unit, isFormula bool) error {
	converted, bare := number+" -> "+unit.String(), number+" "+unit.String()
	if isFormula {
		return fmt.Errorf(`%s is read as a formula, and its result is converted to %s; write "%s" if that is meant, `+
			`or else "%s", in place of the key unit`, number, unit, converted, bare)
	}
	return fmt.Errorf(`%s is read as so many %s, and is not converted; write "%s" if that is meant, `+
		`or else "%s", in place of the key unit`, number, unit, bare, converted)
}

// Rules reads the formulas under "also" and the condition under "possible", which may be "". It returns nil
// if there are none. isName tells the names that they may use.
func Rules(also []string, possible string, isName func(string) bool) (rules *sheet.Rules, err error) {
	if len(also) == 0 && possible == "" {
		return nil, nil
	}
	parse := func(text string) *sheet.Formula {
		f, mistake := sheet.Parse(text)
		if err = cmp.Or(err, mistake); mistake != nil {
			return nil
		}
		for _, name := range f.Names() {
			if !isName(name) && name != "pi" && name != "π" {
				err = cmp.Or[error](err, &sheet.NameError{Name: name})
			}
		}
		return f
	}
	rules = &sheet.Rules{}
	for _, text := range also {
		rules.Also = append(rules.Also, parse(text))
	}
	if possible != "" {
		rules.Possible = parse(possible)
	}
	if err != nil {
		return nil, err
	}
	return rules, nil
}
