package sheet

import (
	"slices"
	"sync"

	"fitbook/calc/measure"
)

// digitPlan says with how many decimals a step's value is written, and what precision they came from.
type digitPlan struct {
	precision
	// own is the decimals that the value needs alone, and decimals includes those that later lines need.
	own, decimals int
}

// fingerprint holds the exported fields of a step that its digitPlan depends on. Callers get copies of steps and may
// change them; comparing fingerprints shows whether a stored plan still applies.
type fingerprint struct {
	value    float64
	unit     measure.Unit
	notation Notation
	decimals int
}

func (step *Step) fingerprint() fingerprint {
	return fingerprint{step.Value, step.Unit, step.Notation, step.Decimals}
}

// inheritedDigits is the plan that a step had on another sheet or in another unit. It applies while the step still
// has the fingerprint that it had then.
type inheritedDigits struct {
	digitPlan
	of fingerprint
}

// sheetState is the part of a sheet that every copy of its steps points to, so that a Step alone can find its digits
// and its inputs. It holds what formulas need, and a cache of digit plans. The plans are made on first use, since
// most sheets of a sweep or a plot are never written out; mu guards them, since several goroutines may read a
// finished sheet.
type sheetState struct {
	mu    sync.Mutex
	steps []Step
	// What formulas use besides steps, and a count of their look-ups.
	sources   Sources
	words     []Word
	cases     map[string][]WordCase
	translate func(word string) string
	lookups   int
	// presented names the lines that readers see. Until hasPresented is set, they see all.
	presented    []string
	hasPresented bool
	// The plans by line, before and after the lines were made to agree; nil until needed.
	alone, agreed []digitPlan
}

// Present adds to the lines whose working readers will see. Only these lines make the values that
// they use take more digits; on a sheet where Present was never called, all do. So call it before any
// value is written.
func (s *Sheet) Present(names ...string) {
	state := s.ensureState()
	state.mu.Lock()
	defer state.mu.Unlock()
	if len(names) > 0 || !state.hasPresented {
		state.presented, state.hasPresented, state.agreed = append(state.presented, names...), true, nil
	}
}

func (s *Sheet) ensureState() *sheetState {
	if s.state == nil {
		s.state = &sheetState{}
	}
	return s.state
}

// sheet returns a Sheet with these steps and this state, to evaluate formulas on.
func (state *sheetState) sheet() *Sheet { return &Sheet{steps: state.steps, state: state} }

// appendStep puts a finished step on the sheet.
func (s *Sheet) appendStep(step Step) {
	state := s.ensureState()
	step.state, step.line = state, len(s.steps)
	s.steps = append(s.steps, step)
	state.steps, state.agreed = s.steps, nil
}

// isUnchanged reports whether the step is on a sheet and has the same fingerprint as the sheet's copy.
func (step *Step) isUnchanged() bool {
	return step.state != nil && step.line < len(step.state.steps) &&
		step.state.steps[step.line].fingerprint() == step.fingerprint()
}

func (step *Step) digitPlan() digitPlan {
	if !step.isUnchanged() {
		return step.planAlone(allRough)
	}
	state := step.state
	state.mu.Lock()
	defer state.mu.Unlock()
	return state.agreedPlans()[step.line]
}

// digitsForBorrower returns the plan that another sheet starts from when it borrows the step. It includes digits
// added for later lines only if Present said that readers see those lines, and the decimals are not fixed.
func (step *Step) digitsForBorrower() digitPlan {
	if !step.isUnchanged() {
		return step.digitPlan()
	}
	state := step.state
	state.mu.Lock()
	defer state.mu.Unlock()
	if !state.hasPresented || step.hasFixedDecimals() {
		return state.plansAlone()[step.line]
	}
	return state.agreedPlans()[step.line]
}

func (step *Step) planAlone(p precision) digitPlan {
	if step.inherited != nil && step.inherited.of == step.fingerprint() {
		return step.inherited.digitPlan
	}
	if step.Notation == Size && p.rough > 0 {
		p = precision{grain: step.micrometre() / max(step.Value, -step.Value)}
	}
	own := step.ownDecimals(p)
	return digitPlan{p, own, own}
}

// plansAlone plans each step without regard to the lines after it. Steps that were planned before are kept.
func (state *sheetState) plansAlone() []digitPlan {
	sheet := state.sheet()
	ofInput := func(name string) precision {
		if in := sheet.find(name); in != nil && in.line < len(state.alone) {
			return state.alone[in.line].precision
		}
		return allRough // π
	}
	state.alone = slices.Grow(state.alone, len(state.steps)-len(state.alone))
	for line := len(state.alone); line < len(state.steps); line++ {
		step := &state.steps[line]
		known := precisionOfDatum(step.Value, readableDigits) // a longer value is taken as computed
		// A step with a notation or decimals of its own is not traced, unless those decimals are fixed: its method
		// has already chosen how precise it is.
		if step.Formula != nil && (step.Notation == General && step.Decimals == 0 || step.hasFixedDecimals()) {
			tracer := precisionTracer{evaluator{sheet: sheet, formula: step.Formula, input: (*Step).quantity}, ofInput}
			known = tracer.trace(step.Formula.root).precision
		}
		plan := step.planAlone(known)
		original := sheet.original(step)
		if original != nil && original.line < line && original.fingerprint() == step.fingerprint() {
			plan = state.alone[original.line]
		}
		state.alone = append(state.alone, plan)
	}
	return state.alone
}

// original returns the step that a step's formula merely names, or nil.
func (s *Sheet) original(step *Step) *Step {
	if step.Formula == nil || step.Formula.root.op != opName {
		return nil
	}
	return s.find(step.Formula.root.name)
}

func (state *sheetState) agreedPlans() []digitPlan {
	if state.agreed != nil {
		return state.agreed
	}
	var lines []*Step
	for i := range state.steps {
		if step := &state.steps[i]; step.Formula != nil && state.isPresented(step) {
			lines = append(lines, step)
		}
	}
	state.agreed = agree(state.sheet(), state.plansAlone(), lines)
	return state.agreed
}

// plansFor returns, by line, the plans of the values that are put into a step's formula. For a line that was not
// presented they are made on the spot, so that it changes no other line.
func (s *Sheet) plansFor(step *Step) []digitPlan {
	state := s.state
	state.mu.Lock()
	defer state.mu.Unlock()
	if state.isPresented(step) {
		return state.agreedPlans()
	}
	return agree(s, state.agreedPlans(), []*Step{step})
}

func (state *sheetState) isPresented(step *Step) bool {
	return !state.hasPresented || slices.Contains(state.presented, step.Name)
}
