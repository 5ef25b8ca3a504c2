package kind

import (
	"math"
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// takenValue is a formula in a head or a key, such as press.Nmin, of which the kind sees only the number.
type takenValue struct {
	pos  source.Pos
	step sheet.Step
}

func (s Scope) noteTaken(step sheet.Step, err error) {
	if err == nil && s.took != nil && len(step.Formula.Names()) > 0 {
		s.took(step)
	}
}

// linkTaken ties each taken value to the given step that it became, so that a student's slip in one directive
// can be followed into the next. That step is the one of the key's name, or else the only one with that value.
func (in *Reader) linkTaken(s *sheet.Sheet) {
	for _, taken := range in.taken {
		var equal, named []sheet.Step
		for _, step := range s.Steps() {
			if !taken.isValueOf(step) {
				continue
			}
			equal = append(equal, step)
			if v := in.Get(step.Name); v != nil && v.Pos == taken.pos {
				named = append(named, step)
			}
		}
		if len(named) > 0 {
			equal = named
		} else if len(equal) > 1 { // a deviation from the tables may have the same value by chance
			equal = slices.DeleteFunc(equal, func(step sheet.Step) bool { return step.Notation == sheet.Deviation })
		}
		if len(equal) == 1 {
			s.Link(equal[0].Name, taken.step)
		}
	}
}

func (t takenValue) isValueOf(step sheet.Step) bool {
	if step.Borrowed || step.Formula != nil && !IsNumber(step.Formula.String()) {
		return false
	}
	value, err := measure.Number{Value: t.step.Value, Unit: t.step.Unit}.In(step.Unit)
	return err == nil && math.Abs(value-step.Value) <= 1e-12*math.Abs(value)
}

// readAllowances records "within" for every step that it covers, since any may be marked. One bare number
// is meant for what is asked, so it does not reach steps in other units.
func (j *Judge) readAllowances() {
	within, e := j.in.Get("within"), j.example
	if within == nil {
		return
	}
	e.Within = map[string]float64{}
	for _, step := range e.Sheet.Steps() {
		v := within
		if within.IsMapping() {
			v = within.Get(step.Name)
		}
		n, err := measure.Parse(v.Text())
		hasItsUnit := func(q worked.Question) bool { return q.Word == nil && q.Unit == step.ShownUnit() }
		if err != nil || v == within && n.Unit.IsZero() && !slices.ContainsFunc(e.Questions, hasItsUnit) {
			continue
		}
		if allowance, err := n.In(step.Unit); err == nil && allowance > 0 {
			e.Within[step.Name] = allowance
		}
	}
}
