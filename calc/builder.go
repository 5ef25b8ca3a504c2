package calc

import (
	"fmt"
	"strings"
	"sync"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// builder fills a sheet and keeps the first error, so that a method reads as its list of formulas.
type builder struct {
	topic string // starts the phrases of the steps: "fit"
	sheet *sheet.Sheet
	err   error
	// rules has those of the steps whose names are known beforehand.
	rules map[string]*sheet.Rules
}

func newBuilder(topic string, steps int) *builder {
	b := &builder{topic: topic, sheet: &sheet.Sheet{}, rules: builtInRules()[topic]}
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
	if parsed, ok := parsedFormulas.Load(formula); ok {
		return parsed.(*sheet.Formula)
	}
	f, err := sheet.Parse(formula)
	if b.fail(formula, err); err == nil {
		parsedFormulas.Store(formula, f)
	}
	return f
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

// borrowAll borrows the steps whose names are parted by spaces.
func (b *builder) borrowAll(from *sheet.Sheet, names string) {
	for name := range strings.FieldsSeq(names) {
		b.borrow(from, name)
	}
}

func (b *builder) add(step sheet.Step) float64 {
	if step.Words == nil {
		step.Words = &sheet.Words{Phrase: b.topic + "." + step.Name}
	}
	if step.Rules == nil {
		step.Rules = b.rules[step.Name]
	}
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

// derive is compute for a formula whose text depends on the input, and so must not stay in the cache.
func (b *builder) derive(step sheet.Step, formula string) float64 {
	var err error
	step.Formula, err = sheet.Parse(formula)
	b.fail(step.Name, err)
	return b.add(step)
}

// addSharesOutside finds the tails of the normal law with the steps Em and sigma beyond two other steps.
func (b *builder) addSharesOutside(lower, upper string) float64 {
	b.compute(ratio("z1", "z_1"), "("+lower+" - Em) / sigma")
	b.compute(ratio("z2", "z_2"), "("+upper+" - Em) / sigma")
	b.compute(share("below", "P_1"), "0.5 + laplace(z1)")
	b.compute(share("above", "P_2"), "0.5 - laplace(z2)")
	return b.compute(share("outside", "P"), "below + above")
}

// onlyIf leaves a term out of a formula or a message where it does not apply.
func onlyIf(condition bool, term string) string {
	if condition {
		return term
	}
	return ""
}

// The kinds of step that the methods use, each from a name and its symbol in TeX.

func micrometres(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Micrometre, Decimals: 2}
}

func deviation(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Micrometre, Notation: sheet.Deviation, Decimals: 2}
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
