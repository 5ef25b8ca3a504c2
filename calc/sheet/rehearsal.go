package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// mismatch marks a mistake that a formula has for any values, such as adding a force to a length.
type mismatch struct{ error }

func (m mismatch) Unwrap() error { return m.error }

// errUnforeseen stops the rehearsal of a formula whose kind of result depends on its values.
var errUnforeseen = errors.New("cannot be told without values")

// Rehearsal finds the mistakes that formulas have whatever their values will be: unknown names, tables
// and columns, rows that overlap, units that do not fit, a choice that does not exist.
type Rehearsal struct {
	// sheet has a stand-in for each name whose kind is known.
	sheet   Sheet
	names   []string
	choices map[string][]string
	checked map[string]bool
	lookups int
}

// NewRehearsal starts a rehearsal of formulas that will have these sources.
func NewRehearsal(sources Sources) *Rehearsal {
	r := &Rehearsal{choices: map[string][]string{}, checked: map[string]bool{}}
	r.sheet.Use(sources)
	return r
}

// Names lists the names that have been declared.
func (r *Rehearsal) Names() []string { return r.names }

// Word declares a word, with the values that it can have if those are known.
func (r *Rehearsal) Word(name string, choices ...string) {
	r.declare(name, quantity{word: "H7/h6"}, true)
	r.choices[name] = choices
}

// Number declares a number in a unit.
func (r *Rehearsal) Number(name string, unit measure.Unit) {
	r.declare(name, quantity{value: 1, unit: unit}, true)
}

// Step checks a step and declares its name, which may have been declared for another case. A step
// without a formula stands for one that could not be read.
func (r *Rehearsal) Step(step Step) error {
	if step.Formula == nil {
		r.declare(step.Name, quantity{}, false)
		return nil
	}
	q, isKnown, err := r.try(step.Formula, step.Unit)
	r.declare(step.Name, q, isKnown)
	return err
}

// Value checks a formula that is to be shown in a unit, which may be zero for any.
func (r *Rehearsal) Value(f *Formula, unit measure.Unit) error {
	_, _, err := r.try(f, unit)
	return err
}

// Condition checks a formula that is to hold or not.
func (r *Rehearsal) Condition(f *Formula) error {
	q, isKnown, err := r.try(f, measure.Unit{})
	if isKnown && !q.truth {
		return errNoCondition
	}
	return err
}

// Kind tells what a name is known to stand for.
func (r *Rehearsal) Kind(name string) (unit measure.Unit, isNumber, isWord bool) {
	step, isNumber := r.sheet.Step(name)
	_, isWord = r.sheet.Word(name)
	return step.Unit, isNumber, isWord
}

func (r *Rehearsal) declare(name string, q quantity, isKnown bool) {
	s := &r.sheet
	if slices.Contains(r.names, name) {
		delete(r.choices, name)
		e := evaluator{sheet: s, input: (*Step).quantity}
		before, _ := e.lookUp(name)
		if !isKnown || before.unit != q.unit || before.truth != q.truth || isWord(before) != isWord(q) {
			s.steps = slices.DeleteFunc(s.steps, func(step Step) bool { return step.Name == name })
			s.state.words = slices.DeleteFunc(s.state.words, func(w Word) bool { return w.Name == name })
		}
		return
	}
	r.names = append(r.names, name)
	// Stand-ins differ, so that a difference of two is seldom a zero divisor.
	standIn := Step{Name: name, Value: 1 + 1/float64(len(r.names)+1), Unit: q.unit}
	if q.truth {
		standIn.Value, standIn.Notation = 1, Truth
	}
	if isKnown && isWord(q) {
		s.state.words = append(s.state.words, Word{Name: name, Value: "H7/h6"})
	} else if isKnown {
		s.steps = append(s.steps, standIn)
	}
}

func (r *Rehearsal) try(f *Formula, unit measure.Unit) (q quantity, isKnown bool, err error) {
	if f, err = f.Among(r.names); err != nil {
		return q, false, err
	}
	for _, name := range f.names {
		if !slices.Contains(r.names, name) && !isPi(name) {
			return q, false, &NameError{Name: name, Known: r.names}
		}
	}
	if _, err := r.sheet.readAmong(f); err != nil {
		return q, false, err
	}
	if r.lookups += f.lookups; f.lookups > 0 && r.lookups > maxLookups {
		return q, false, errTooManyLookups
	}
	if err := r.inspect(f.root); err != nil {
		return q, false, err
	}
	e := evaluator{sheet: &r.sheet, formula: f, input: (*Step).quantity, rehearsing: true}
	if q, err = e.eval(f.root); err == nil {
		q, err = e.result(q, unit)
	}
	if word := (notNumber{}); errors.As(err, &word) {
		if !unit.IsZero() {
			return q, false, errors.New("the result is a word, not a number")
		}
		return quantity{word: word.word}, true, nil
	}
	if errors.As(err, &mismatch{}) {
		return q, false, err
	}
	return q, err == nil, nil
}

// inspect checks the tables and the words of a formula, in every branch.
func (r *Rehearsal) inspect(n *node) error {
	switch {
	case n.isLookup():
		table, column, err := r.sheet.columnOf(n)
		if use := fmt.Sprint(n.args[0].name, " ", len(n.args)); err == nil && !r.checked[use] {
			r.checked[use] = true
			err = table.checkKeys(column, len(n.args)-1)
		}
		if err != nil {
			return err
		}
	case n.takesClass() && n.args[0].op == opWord:
		if _, err := iso286.Parse(n.args[0].name); err != nil {
			return err
		}
	case n.op == "==" || n.op == "!=":
		for i, side := range n.args {
			choices, other := r.choices[side.name], n.args[1-i]
			if side.op == opName && len(choices) > 0 && other.op == opWord && !slices.Contains(choices, other.name) {
				return fmt.Errorf("%s is never %q; it is one of %s", side.name, other.name, strings.Join(choices, ", "))
			}
		}
	}
	for _, arg := range n.args {
		if err := r.inspect(arg); err != nil {
			return err
		}
	}
	return nil
}

// sample returns a stand-in for the values of a column, if they are all of one kind.
func (t *Table) sample(column int, keys []quantity) (quantity, error) {
	for i, key := range keys {
		if _, err := t.holds(t.keys[i], t.rows[0], key); err != nil {
			return quantity{}, err
		}
	}
	var first cell
	for _, r := range t.rows {
		switch c := r.cells[column]; {
		case first.text == "":
			first = c
		case c.text != "" && (c.isNumber != first.isNumber || c.isNumber && c.number.Unit != first.number.Unit):
			return quantity{}, errUnforeseen
		}
	}
	if first.text == "" {
		return quantity{}, mismatch{fmt.Errorf("%s has nothing under %s", t.file, t.columns[column].heading)}
	}
	return first.quantity(), nil
}

// rehearse evaluates a power or an "if" on stand-ins. It returns errUnforeseen where the result's unit depends on
// real values: for a computed exponent, or branches with different units. For other nodes done is false.
func (e *evaluator) rehearse(n *node) (q quantity, done bool, err error) {
	switch n.op {
	case "^":
		base, err := e.eval(n.args[0])
		exponent, inExponent := e.eval(n.args[1])
		switch err = cmp.Or(err, inExponent); {
		case err != nil:
			return q, true, err
		case !base.unit.IsZero() && !n.args[1].isConstant():
			return q, true, errUnforeseen
		}
		q, err = raise(base, exponent)
		return q, true, err
	case opIf:
		_, inCondition := e.condition(n.args[0])
		a, inFirst := e.eval(n.args[1])
		b, inSecond := e.eval(n.args[2])
		if a.anyUnit {
			a, b = b, a
		}
		for _, err := range []error{inCondition, inFirst, inSecond} {
			if errors.As(err, &mismatch{}) {
				return q, true, err
			}
		}
		if inFirst != nil || inSecond != nil || a.unit != b.unit && !b.anyUnit || isWord(a) != isWord(b) {
			return q, true, errUnforeseen
		}
		return a, true, nil
	}
	return q, false, nil
}

func (n *node) isConstant() bool {
	isVariable := func(arg *node) bool { return !arg.isConstant() }
	return n.op != opName && !n.isLookup() && !slices.ContainsFunc(n.args, isVariable)
}
