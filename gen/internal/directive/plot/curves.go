package plot

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// curveStep names a curve's own step. No author's name can equal it.
const curveStep = "the curve"

// readLet reads the named steps that the curves share.
func (p *plotter) readLet() {
	p.in.Scope.Later = []string{p.variable}
	for _, entry := range limited(p.in.Get("let").Entries(), "let", maxItems) {
		name := measure.Clean(entry.Key)
		step, err := p.in.Scope.ParseStep(p.constants, sheet.Step{Name: name}, entry.Text())
		switch {
		case err != nil:
		case !sheet.IsName(name) || name == p.variable:
			err = errors.New("a step's name starts with a letter, has only letters, digits and _, " +
				"and is not the variable's")
		case slices.ContainsFunc(step.Formula.Names(), p.varies):
			p.in.Scope.Later, p.varying = append(p.in.Scope.Later, name), append(p.varying, step)
		default:
			err = kind.WithHint(p.constants.Add(step))
			p.in.At(entry.Pos).WarnOf(p.constants, name)
		}
		p.in.FailAt(entry.Pos, kind.About(name, err))
	}
}

func (p *plotter) varies(name string) bool { return slices.Contains(p.in.Scope.Later, name) }

func (p *plotter) readCurves() {
	v := p.in.Get("curves")
	items := []*fields.Value{v}
	if v == nil || v.IsList() || v.IsMapping() || !strings.Contains(v.Text(), "(") { // max(a; b) is one curve
		items = v.List()
	}
	if p.in.Subject != "" {
		items = append([]*fields.Value{p.in.Head("plot")}, items...)
	}
	if len(items) == 0 && p.table != nil {
		items = p.otherColumns()
	}
	if len(items) == 0 {
		p.in.Errorf(`plot has nothing to draw: write a formula after its name, or list some under "curves"`)
	}
	for _, item := range limited(items, "curves", maxCurves) {
		if c, err := p.readCurve(item); !p.in.FailAt(item.Pos, err) {
			p.curves = append(p.curves, c)
		}
	}
}

func (p *plotter) readCurve(item *fields.Value) (c curve, err error) {
	formula, column := setting(item, "formula", "column", "label", "style", "range"), item.Get("column")
	if _, notColumn := p.findColumn(formula.Text()); notColumn == nil && !item.IsMapping() {
		formula, column = nil, formula
	}
	from, to := p.x.from, p.x.to
	if v := item.Get("range"); v != nil {
		from, to = p.spanWithin(v)
	}
	switch {
	case (formula == nil) == (column == nil):
		return c, errors.New("a curve has either a formula or a column")
	case column != nil:
		c, err = p.columnCurve(column, from, to)
	case from >= to:
		return c, errors.New("a formula needs a range of some width to be drawn over")
	default:
		c, err = p.formulaCurve(formula, from, to)
	}
	if label := item.Get("label"); label != nil {
		c.name = worked.Parse(label.Text())
	}
	if style := item.Get("style").Choice("line", "points", "both"); style != "" {
		c.style = style
		if formula != nil && style != "line" {
			item.Get("style").Errorf("a formula is drawn as a line; put single points under marks")
		}
	}
	c.pos = item.Pos
	return c, err
}

// adoptUnit lets the first curve set the unit of the vertical axis, and holds the others to its kind.
func (p *plotter) adoptUnit(unit measure.Unit) error {
	if len(p.curves) == 0 && p.y.unit.IsZero() {
		p.y.unit = unit
	}
	if !unit.SameKind(p.y.unit) {
		return fmt.Errorf("this curve gives %s, but the vertical axis shows %s; draw it in a plot of its own",
			unit.Describe(), p.y.unit.Describe())
	}
	return nil
}

// sheetAt evaluates a curve's formula at x.
func (p *plotter) sheetAt(result sheet.Step, x float64) (*sheet.Sheet, sheet.Step, error) {
	s, steps := &sheet.Sheet{}, slices.Concat(p.constants.Steps(), p.stepsFor(result, x))
	s.Grow(len(steps))
	for i, step := range steps {
		if i < len(p.constants.Steps()) {
			step.Formula = nil // its value is known
		}
		if err := s.Add(step); err != nil {
			return nil, result, kind.WithHint(err)
		}
	}
	return s, s.Steps()[len(steps)-1], nil
}

// stepsFor leads from x to a formula by only the steps it needs, so that another curve's pole does not break it.
func (p *plotter) stepsFor(result sheet.Step, x float64) []sheet.Step {
	steps := []sheet.Step{result}
	needed := slices.Clip(result.Formula.Names())
	for _, step := range slices.Backward(p.varying) {
		if slices.Contains(needed, step.Name) {
			steps, needed = append(steps, step), append(needed, step.Formula.Names()...)
		}
	}
	steps = append(steps, sheet.Step{Name: p.variable, Unit: p.x.unit, Value: x})
	slices.Reverse(steps)
	return steps
}

func (p *plotter) formulaCurve(v *fields.Value, from, to float64) (c curve, err error) {
	result, err := p.in.Scope.ParseStep(p.constants, sheet.Step{Name: curveStep}, v.Text())
	if err != nil {
		return c, err
	}
	result.Symbol = `\square`
	if c.name, err = p.probe(result, from, to); err != nil {
		return c, err
	}
	p.warnOfCurve(v.Pos, result, from, to)
	c.exact = func(x float64) (float64, error) {
		_, step, err := p.sheetAt(result, x)
		if err != nil || step.Value == 0 { // a written 0 suits any unit
			return 0, err
		}
		return measure.Convert(step.Value, step.Unit, p.y.unit)
	}
	trace, err := follow(c.exact, from, to)
	if err != nil {
		return c, err
	}
	c.points, c.low, c.high, c.unbounded = trace.points, trace.low, trace.high, trace.unbounded
	where := func(x float64) string {
		x = measure.Round(x, 6-int(math.Log10(to-from)))
		return p.variable + " = " + sheet.Style{}.Value(sheet.Step{Value: x, Unit: p.x.unit})
	}
	const advice = `the curve is broken there; narrow its range, or write "gaps: true" if that is meant`
	switch {
	case p.in.Get("gaps").Bool():
	case trace.failure != nil:
		p.in.Log.Warnf(v.Pos, "%s has no value at %s (%v), so %s",
			v.Text(), where(trace.failedAt), trace.failure, advice)
	case trace.unbounded:
		p.in.Log.Warnf(v.Pos, "%s grows without bound near %s, so %s", v.Text(), where(trace.farthest), advice)
	}
	return c, nil
}

// warnOfCurve looks at a curve and the steps that it uses once, at the last x where it has a value.
func (p *plotter) warnOfCurve(at source.Pos, result sheet.Step, from, to float64) {
	result.Unit = cmp.Or(result.Unit, p.y.unit)
	for _, x := range slices.Backward(grid(from, to)) {
		s := &sheet.Sheet{}
		steps := slices.Concat(p.constants.Steps(), p.stepsFor(result, x))
		if slices.ContainsFunc(steps, func(step sheet.Step) bool { return s.Add(step) != nil }) {
			continue
		}
		for _, entry := range p.in.Get("let").Entries() {
			if name := measure.Clean(entry.Key); p.varies(name) {
				p.in.At(entry.Pos).WarnOf(s, name)
			}
		}
		p.in.At(at).WarnOf(s, curveStep)
		return
	}
}

// probe looks over a formula's range for its unit and for mistakes that are more than a gap. It
// returns the formula typeset.
func (p *plotter) probe(result sheet.Step, from, to float64) (name worked.Text, err error) {
	var failure error
	for _, x := range grid(from, to) {
		s, step, err := p.sheetAt(result, x)
		switch _, isUnknown := errors.AsType[*sheet.NameError](err); {
		case isUnknown:
			return nil, err
		case err != nil:
			failure = err
			continue
		case step.Notation == sheet.Truth:
			return nil, errors.New("a condition cannot be drawn; write if(condition, 1, 0)")
		case name == nil:
			name = worked.TeX(s.Working(curveStep, p.say.Locale.TeX)[1])
		}
		if step.Value != 0 || !step.Unit.IsZero() {
			if err := p.adoptUnit(step.Unit); err != nil {
				return nil, err
			}
		}
	}
	if name == nil {
		return nil, fmt.Errorf("%s has no value anywhere in the range: %w",
			strings.TrimSpace(result.Formula.String()), failure)
	}
	return name, nil
}
