package method

import (
	"cmp"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// runSection works a section out, and returns the names that it defined.
func (r *run) runSection(s section) (names []string) {
	done := ""
	for _, step := range s.steps {
		name := step.step.Name
		if name == done || r.err != nil || !r.holds(step.when) {
			continue
		}
		if step.require.Formula != nil {
			if !r.holds(step.require) && r.err == nil {
				reason := r.message(r.choose(step.text))
				r.err = cmp.Or(r.err, callError("", "%s", reason))
			}
			continue
		}
		r.fail(step.pos, name, r.runStep(step))
		r.noteCases(s, name)
		done, names = name, append(names, name)
	}
	return names
}

func (r *run) runStep(s step) error {
	next := r.begin(s.presentation)
	in, canBeOverruled := r.Method.Input(next.Name)
	if v, isGiven := r.values[next.Name]; isGiven {
		return r.overrule(next, in, v)
	}
	if s.word != "" {
		return r.Sheet.AddWord(next.Name, s.word)
	}
	next.Formula = s.formula.Formula
	err := r.Sheet.Put(next)
	if err != nil && canBeOverruled {
		return overrulable{err, next.Name}
	}
	if s.warning != nil {
		r.Warnings = append(r.Warnings, &Error{s.pos, s.warning})
	}
	if next.Rules != nil {
		r.ruled = append(r.ruled, s)
	}
	for _, warning := range r.warnings(next.Name) {
		r.Warnings = append(r.Warnings, &Error{s.pos, warning})
	}
	return err
}

// checkRules warns of "also" and "possible" that the values of this call break.
func (r *run) checkRules() {
	for _, s := range r.ruled {
		if err := r.Sheet.CheckRules(s.step.Name); err != nil {
			r.Warnings = append(r.Warnings, &Error{s.pos, inStep(s.step.Name, err)})
		}
	}
}

func (r *run) overrule(step sheet.Step, in Input, v value) (err error) {
	r.Overruled = append(r.Overruled, in.Name)
	if step.Unit.IsZero() {
		step.Unit = in.Unit
	}
	if v.number, err = measure.Convert(v.number, in.Unit, step.Unit); err != nil {
		return err
	}
	return r.addValue(step, v)
}

// overrulable is the failure of a step whose value the caller could give.
type overrulable struct {
	error
	input string
}

func (e overrulable) Error() string { return e.error.Error() + "; or give the key " + e.input }
func (e overrulable) Unwrap() error { return e.error }
