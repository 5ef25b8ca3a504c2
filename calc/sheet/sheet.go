// Package sheet holds a calculation as an ordered list of steps. The one formula of a step is
// evaluated, typeset as formula = numbers = result, and re-evaluated on a source's printed numbers
// to judge them, so what is shown cannot differ from what was computed.
package sheet

import (
	"fmt"
	"math"
	"slices"

	"fitbook/calc/measure"
)

// Notation says how a step's value is written.
type Notation int

// The notations.
const (
	General        Notation = iota // as many digits as are useful, without trailing zeros
	Fixed                          // exactly Step.Decimals decimals
	Deviation                      // General with a sign: +21, 0, −8
	FixedDeviation                 // Fixed with a sign: +0.030, 0
	Size                           // millimetres to the micrometre or finer: 60.030
	Probability                    // a fraction to four decimals, as in a table of Laplace's function
	Share                          // a Probability that is also shown in per cent
	Truth                          // the outcome of a condition, 1 or 0
)

// Step is one line of a calculation.
type Step struct {
	Name string
	// Symbol is the step's symbol in TeX. If empty, one is derived from Name.
	Symbol string
	// Formula is nil for a given value.
	Formula *Formula
	// When and Otherwise, if set, say that Formula was chosen because the condition When holds. Audit
	// turns to Otherwise where a source's printed numbers make it false.
	When, Otherwise *Formula
	// Unit is the unit of Value. For a formula it may be left zero; it then follows from the inputs.
	Unit  measure.Unit
	Value float64

	Notation Notation
	// Decimals is how many decimals to show. Unless Notation fixes them, 0 leaves them to
	// [Step.ShownDecimals], small values and those that later lines use may get more, and exact ones fewer.
	Decimals int
	// Borrowed marks a step that was worked out on another sheet.
	Borrowed bool
	// Words, if not nil, says what the step is. Section names the part of a long working that it belongs to.
	Words   *Words
	Section string
	// Rules, if not nil, tells marking of the step's other formulas and of its impossible values.
	Rules *Rules

	exact   *quantity    // the value with its far tail, if it has one
	printed *sourceValue // set by Audit where a source's numbers bear on this step

	state     *sheetState // of the step's sheet
	line      int         // the step's place there
	inherited *inheritedDigits
	origin    Place // of the step on another sheet that gave this one its value
}

// Words describes a step in no one language. Steps may share it, so it must not be changed.
type Words struct {
	// Phrase is the key of a phrase, such as "fit.Smax", and Args fills its placeholders.
	Phrase string
	Args   map[string]*Words
	// Text stands as it is where there is no Phrase.
	Text string
}

// Sheet is a calculation. The zero Sheet is empty and ready to use.
type Sheet struct {
	steps []Step
	state *sheetState
}

// Steps returns the steps in order, borrowed ones included. The caller must not change them.
func (s *Sheet) Steps() []Step { return s.steps }

// Step returns the step with the given name.
func (s *Sheet) Step(name string) (Step, bool) {
	if step := s.find(name); step != nil {
		return *step, true
	}
	return Step{}, false
}

// Reword gives other words to the step with the given name, if there is one.
func (s *Sheet) Reword(name string, words *Words) {
	if step := s.find(name); step != nil {
		step.Words = words
	}
}

// Names returns the names of the sheet's own steps, in order.
func (s *Sheet) Names() []string {
	var names []string
	for i := range s.steps {
		if !s.steps[i].Borrowed {
			names = append(names, s.steps[i].Name)
		}
	}
	return names
}

func (s *Sheet) find(name string) *Step {
	for i := range s.steps {
		if s.steps[i].Name == name {
			return &s.steps[i]
		}
	}
	return nil
}

// Grow reserves room for n more steps.
func (s *Sheet) Grow(n int) { s.steps = slices.Grow(s.steps, n) }

// Add appends a step. If it has a formula, Add evaluates it on the steps before it.
func (s *Sheet) Add(step Step) error {
	if s.Has(step.Name) {
		return fmt.Errorf("%s is defined twice", step.Name)
	}
	if step.Formula != nil {
		if err := s.compute(&step); err != nil {
			return err
		}
	}
	if math.IsNaN(step.Value) || math.IsInf(step.Value, 0) {
		return fmt.Errorf("%s is not a finite number", step.Name)
	}
	if step.Value == 0 {
		step.Value = 0 // never −0
	}
	if step.Symbol == "" {
		step.Symbol = symbolOf(step.Name)
	}
	s.appendStep(step)
	return nil
}

// Borrow appends a step of another sheet under a new name. If that sheet was audited, this
// sheet's audit continues from the numbers printed there.
func (s *Sheet) Borrow(name string, step Step) error {
	step.inherited = &inheritedDigits{step.digitsForBorrower(), step.fingerprint()}
	step.Name, step.Formula, step.Borrowed, step.origin = name, nil, true, step.Place()
	step.Rules = nil // they name the steps of the other sheet
	return s.Add(step)
}

func (s *Sheet) compute(step *Step) error {
	f, err := s.readAmong(step.Formula)
	if err != nil {
		return err
	}
	step.Formula = f
	step.inherited, step.origin = nil, Place{}
	if f.lookups > 0 {
		if s.ensureState().lookups += f.lookups; s.state.lookups > maxLookups {
			return errTooManyLookups
		}
	}
	e := evaluator{sheet: s, formula: f, input: (*Step).quantity}
	result, err := e.eval(f.root)
	if err != nil {
		return err
	}
	if result, err = e.result(result, step.Unit); err != nil {
		return err
	}
	step.Value, step.Unit = result.float(), result.unit
	if result.tail != 0 {
		exact := result
		step.exact = &exact
	}
	switch root := f.root; {
	case result.truth:
		step.Notation = Truth
	case root.isDeviation() && step.Notation == General:
		step.Notation = Deviation
	case root.op == opName && step.Notation == General && step.Decimals == 0:
		// A formula that only names another step is shown as that step is.
		if original := s.find(root.name); original != nil && original.Unit == step.Unit {
			step.Notation, step.Decimals = original.Notation, original.Decimals
		}
	}
	return nil
}

func (step *Step) quantity() quantity {
	if step.exact != nil {
		return *step.exact
	}
	return quantity{value: step.Value, unit: step.Unit, truth: step.Notation == Truth}
}
