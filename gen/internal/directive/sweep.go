package directive

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/worked"
)

var sweepKind = kind{
	name:  "sweep",
	keys:  slices.Concat(sweptKeys, []string{"cases", "rows", "columns", "fold", "digits", "x", "along", "caption"}),
	parts: []string{"table", "curves", "conclusion"},
	run:   runSweep,
}

// sweep is a sweep directive at work.
type sweep struct {
	*job
	axes []*sweepAxis
	// cells has one for each choice of a point on every axis; the last axis changes fastest.
	cells []sweepCell
	// quantities has a step of each name that the cells show, for its symbol and unit.
	quantities []sheet.Step
	// reasons lists those of the errata, each once; a reason's place gives its mark.
	reasons []string
}

// sweepCell is one quantity of one fit.
type sweepCell struct {
	settings sweepSettings
	fit      calc.Fit
	step     sheet.Step
	// printed is the source's number under this cell, if it has one, and mark leads to its erratum.
	printed worked.Check
	mark    string
}

func runSweep(j *job) {
	s := &sweep{job: j}
	s.readAxes()
	if s.failed() {
		return
	}
	layout := s.readLayout()
	x, along := s.axisNamed(s.body.Get("x")), s.axisNamed(s.body.Get("along"))
	s.cells = s.evaluate(s.axes)
	if s.failed() {
		return
	}
	seen := map[string]bool{}
	for _, cell := range s.cells {
		if s.quantity(cell.step.Name).Name == "" {
			s.quantities = append(s.quantities, cell.step)
		}
		if name := cell.step.Name + "[" + cell.spelling() + "]"; !seen[name] {
			seen[name] = true
			s.example.Extra = append(s.example.Extra, worked.Number{Name: name, Value: cell.step.Value, Unit: cell.step.Unit})
		}
	}
	s.checkQuantityKeys("digits", "within")
	conclusion := s.summarise(along)
	s.judge(layout)
	s.example.Title = s.title()
	s.addTable(layout)
	s.addCurves(x)
	s.conclude(conclusion)
}

// evaluate works out the cells of a grid. It returns nil after a mistake.
func (s *sweep) evaluate(axes []*sweepAxis) []sweepCell {
	var cells []sweepCell
	var cases []calc.SweepCase
	for _, place := range sweepPlaces(axes) {
		var settings sweepSettings
		for i, axis := range axes {
			settings = append(settings, axis.points[place[i]].settings...)
		}
		cells, cases = append(cells, sweepCell{settings: settings}), append(cases, s.caseOf(settings))
		if s.failed() {
			return nil
		}
	}
	fits, err := calc.Sweep(cases)
	var failure *calc.SweepError
	if errors.As(err, &failure) {
		s.failAt(cells[failure.Case].settings.blame(failure.Err).Pos, failure.Err)
	} else {
		s.fail(err)
	}
	for i, fit := range fits {
		name := cells[i].settings.get("quantity")
		step, ok := fit.Sheet.Step(name.Text())
		if !ok {
			name.Errorf("a fit has no quantity %q%s", name.Text(), hintAmong(name.Text(), &worked.Example{Sheet: fit.Sheet}))
		}
		cells[i].fit, cells[i].step = fit, step
	}
	if s.failed() {
		return nil
	}
	return cells
}

// caseOf turns a cell's settings, whose values have each been checked, into what calc takes.
func (s *sweep) caseOf(settings sweepSettings) calc.SweepCase {
	if settings.get("quantity") == nil {
		s.log.Errorf(s.pos, "sweep needs a quantity after its name, as in: sweep PS")
	}
	for _, key := range []string{"fit", "size"} {
		if settings.get(key) == nil {
			s.log.Errorf(s.pos, "sweep needs the key %q, on its own or in every case", key)
		}
	}
	d, _ := iso286.Parse(settings.get("fit").Text())
	c := calc.SweepCase{Size: settings.number("size"), Hole: d.Hole, Shaft: d.Shaft, Options: s.optionsOf(settings.values()...)}
	if settings.get("alpha") == nil {
		settings.refuse("needs the key alpha, the size of the systematic error", "errors", "sign")
		return c
	}
	settings.refuse("cannot be used with alpha, which sets the asymmetry of both parts", "method", "alpha_hole", "alpha_shaft")
	alpha, parts := settings.number("alpha"), settings.get("errors").Text()
	if settings.get("sign").Text() == "-" {
		alpha = -alpha
	}
	// A larger hole and a smaller shaft both raise the clearance.
	if parts != "shaft" {
		c.Options.AlphaHole = alpha
	}
	if parts != "hole" {
		c.Options.AlphaShaft = -alpha
	}
	return c
}

// optionsOf reads process keys as a fit directive with just those keys would.
func (s *sweep) optionsOf(values ...*fields.Value) calc.FitOptions {
	alone := *s.job
	alone.body = fields.NewMapping(s.pos, s.log).With(values...)
	return alone.fitOptions()
}

// spelling is the subject and keys of the fit directive that gives the cell: "6 H7/k6; form: A".
func (c sweepCell) spelling() string {
	o := c.fit.Options
	parts := []string{sweepNumber(c.fit.Size) + " " + c.settings.get("fit").Text()}
	for _, option := range [][3]string{
		{"alpha_hole", sweepNumber(o.AlphaHole), "0"}, {"alpha_shaft", sweepNumber(o.AlphaShaft), "0"}, {"form", string(o.Form), ""},
		{"k", sweepNumber(o.K), "6"}, {"ksum", sweepNumber(o.KSum), "1"}, {"tails", string(o.Tails), string(calc.TailsFull)},
	} {
		if key, value, usual := option[0], option[1], option[2]; value != usual {
			parts = append(parts, key+": "+value)
		}
	}
	if o.JS == iso286.JSRounded {
		parts = append(parts, "js: rounded")
	}
	return strings.Join(parts, "; ")
}

// sweepNumber spells a number without the noise that stepping through a range leaves in it.
func sweepNumber(value float64) string {
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(value, 'f', 10, 64), "0"), ".")
	if text == "-0" {
		return "0"
	}
	return text
}

func (s *sweep) quantity(name string) sheet.Step {
	if i := slices.IndexFunc(s.quantities, func(step sheet.Step) bool { return step.Name == name }); i >= 0 {
		return s.quantities[i]
	}
	return sheet.Step{}
}

// checkQuantityKeys is for keys that take one value or a line for each quantity.
func (s *sweep) checkQuantityKeys(keys ...string) {
	var names []string
	for _, step := range s.quantities {
		names = append(names, step.Name)
	}
	for _, key := range keys {
		if v := s.body.Get(key); v.IsMapping() {
			v.Only(names...)
		}
	}
}
