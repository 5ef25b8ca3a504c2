package sheet

import (
	"slices"
	"sync"

	"fitbook/calc/measure"
)

// reading is how a step's value reads on the page.
type reading struct {
	precision
	// own is the decimals that the value needs for its own sake, and decimals adds those that later lines need.
	own, decimals int
}

// look is all that a caller can change in a copy of a step to make its reading out of date.
type look struct {
	value    float64
	unit     measure.Unit
	notation Notation
	decimals int
}

func (step *Step) look() look { return look{step.Value, step.Unit, step.Notation, step.Decimals} }

// broughtReading is the reading that a step had on another sheet or in another unit.
type broughtReading struct {
	reading
	of look
}

// page holds the readings of a sheet's steps. They are worked out when first needed, since most sheets
// of a sweep or a plot are never written out, and a finished sheet may be read by several goroutines.
type page struct {
	mu    sync.Mutex
	steps []Step
	// What formulas use besides steps is kept here too, for the readings to evaluate them.
	sources   Sources
	words     []Word
	translate func(word string) string
	lookups   int
	// presented names the lines that readers see. Until hasPresented is set, they see all.
	presented    []string
	hasPresented bool
	// The readings before and after the lines were made to agree; nil until needed.
	alone, agreed []reading
}

// Present adds to the lines whose working readers will see. Only these lines make the values that
// they use take more digits; on a sheet where Present was never called, all do. So call it before any
// value is written.
func (s *Sheet) Present(names ...string) {
	p := s.ownPage()
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(names) > 0 || !p.hasPresented {
		p.presented, p.hasPresented, p.agreed = append(p.presented, names...), true, nil
	}
}

func (s *Sheet) ownPage() *page {
	if s.page == nil {
		s.page = &page{}
	}
	return s.page
}

// sheet returns the sheet that the page belongs to.
func (p *page) sheet() *Sheet { return &Sheet{steps: p.steps, page: p} }

// appendStep puts a finished step on the sheet.
func (s *Sheet) appendStep(step Step) {
	p := s.ownPage()
	step.page, step.line = p, len(s.steps)
	s.steps = append(s.steps, step)
	p.steps, p.agreed = s.steps, nil
}

// isOnPage reports whether the step is still as its sheet has it.
func (step *Step) isOnPage() bool {
	return step.page != nil && step.line < len(step.page.steps) && step.page.steps[step.line].look() == step.look()
}

func (step *Step) reading() reading {
	if !step.isOnPage() {
		return step.readAlone(allRough)
	}
	p := step.page
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.agreedReadings()[step.line]
}

// lentReading is the reading that a borrower starts from: digits that only unseen lines need stay behind.
func (step *Step) lentReading() reading {
	if !step.isOnPage() {
		return step.reading()
	}
	p := step.page
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.hasPresented || step.hasFixedDecimals() {
		return p.readingsAlone()[step.line]
	}
	return p.agreedReadings()[step.line]
}

func (step *Step) readAlone(p precision) reading {
	if step.brought != nil && step.brought.of == step.look() {
		return step.brought.reading
	}
	if step.Notation == Size && p.rough > 0 {
		p = precision{grain: step.micrometre() / max(step.Value, -step.Value)}
	}
	own := step.ownDecimals(p)
	return reading{p, own, own}
}

// readingsAlone reads each step without regard to the lines after it.
func (p *page) readingsAlone() []reading {
	sheet := p.sheet()
	ofInput := func(name string) precision {
		if in := sheet.find(name); in != nil && in.line < len(p.alone) {
			return p.alone[in.line].precision
		}
		return allRough // π
	}
	p.alone = slices.Grow(p.alone, len(p.steps)-len(p.alone))
	for line := len(p.alone); line < len(p.steps); line++ {
		step := &p.steps[line]
		known := precisionOfDatum(step.Value, readableDigits) // any longer, and it may end by chance
		// A method that chooses its steps' decimals has said all there is to say of their precision.
		if step.Formula != nil && (step.Notation == General && step.Decimals == 0 || step.hasFixedDecimals()) {
			tracer := precisionTracer{evaluator{sheet: sheet, formula: step.Formula, input: (*Step).quantity}, ofInput}
			known = tracer.trace(step.Formula.root).precision
		}
		r := step.readAlone(known)
		if original := sheet.original(step); original != nil && original.line < line && original.look() == step.look() {
			r = p.alone[original.line]
		}
		p.alone = append(p.alone, r)
	}
	return p.alone
}

// original returns the step that a step's formula merely names, or nil.
func (s *Sheet) original(step *Step) *Step {
	if step.Formula == nil || step.Formula.root.op != opName {
		return nil
	}
	return s.find(step.Formula.root.name)
}

func (p *page) agreedReadings() []reading {
	if p.agreed != nil {
		return p.agreed
	}
	var lines []*Step
	for i := range p.steps {
		if step := &p.steps[i]; step.Formula != nil && p.isPresented(step) {
			lines = append(lines, step)
		}
	}
	p.agreed = agree(p.sheet(), p.readingsAlone(), lines)
	return p.agreed
}

// readingsFor returns, by line, the readings with which values are put into a step's formula.
func (s *Sheet) readingsFor(step *Step) []reading {
	p := s.page
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.isPresented(step) {
		return p.agreedReadings()
	}
	return agree(s, p.agreedReadings(), []*Step{step})
}

func (p *page) isPresented(step *Step) bool {
	return !p.hasPresented || slices.Contains(p.presented, step.Name)
}
