package calc

import (
	"fmt"
	"sync"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// OptionError reports an impossible parameter.
type OptionError struct {
	// Option is the parameter as a lesson spells it, such as "alpha_hole".
	Option string
	Reason string
}

func (e *OptionError) Error() string { return e.Option + " " + e.Reason }

func optionError(option, format string, args ...any) error {
	return &OptionError{option, fmt.Sprintf(format, args...)}
}

// builder fills a sheet and keeps the first error, so that a method reads as its list of formulas.
type builder struct {
	sheet *sheet.Sheet
	err   error
}

func newBuilder(steps int) *builder {
	b := &builder{sheet: &sheet.Sheet{}}
	b.sheet.Grow(steps)
	return b
}

func (b *builder) given(step sheet.Step, value float64) float64 {
	step.Value = value
	return b.add(step)
}

// parsedFormulas maps the text of a built-in formula to its *sheet.Formula.
var parsedFormulas sync.Map

func (b *builder) parse(formula string) *sheet.Formula {
	parsed, ok := parsedFormulas.Load(formula)
	if !ok {
		f, err := sheet.Parse(formula)
		if b.fail(formula, err); err != nil {
			return nil
		}
		parsed, _ = parsedFormulas.LoadOrStore(formula, f)
	}
	return parsed.(*sheet.Formula)
}

func (b *builder) compute(step sheet.Step, formula string) float64 {
	step.Formula = b.parse(formula)
	return b.add(step)
}

// computeCase is compute for a formula that was chosen because a condition holds.
func (b *builder) computeCase(step sheet.Step, formula, when, otherwise string) float64 {
	step.When, step.Otherwise = b.parse(when), b.parse(otherwise)
	return b.compute(step, formula)
}

func (b *builder) borrow(from *sheet.Sheet, name string) float64 {
	if from != nil {
		if step, ok := from.Step(name); ok {
			b.fail(name, b.sheet.Borrow(name, step))
			return step.Value
		}
	}
	b.fail(name, &sheet.NameError{Name: name})
	return 0
}

func (b *builder) add(step sheet.Step) float64 {
	if b.err == nil {
		b.fail(step.Name, b.sheet.Add(step))
	}
	if b.err != nil {
		return 0
	}
	steps := b.sheet.Steps()
	return steps[len(steps)-1].Value
}

func (b *builder) fail(name string, err error) {
	if b.err == nil && err != nil {
		b.err = fmt.Errorf("%s: %w", name, err)
	}
}

// The kinds of step that the methods use, each from a name and its symbol in TeX.

func micrometres(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Micrometre, Decimals: 2}
}

func deviation(name, symbol string) sheet.Step {
	step := micrometres(name, symbol)
	step.Notation = sheet.Deviation
	return step
}

func nominalSize(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Millimetre, Decimals: 5}
}

func limitSize(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Millimetre, Notation: sheet.Size}
}

func ratio(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Decimals: 3}
}

func probability(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Probability}
}

func share(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Share}
}
