// Package sweep tabulates and draws a quantity of fits over sizes, classes and processes.
package sweep

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Kind is the directive sweep.
var Kind = kind.Kind{
	Name: "sweep", Unsigned: []string{"z"},
	Keys: slices.Concat(sweptKeys, []kind.Key{
		{Name: "cases", Form: kind.Form{HasCases: true}}, {Name: "rows"}, {Name: "columns"}, {Name: "fold"},
		{Name: "digits"}, {Name: "x"}, {Name: "along"}, {Name: "caption"},
	}),
	Parts: []string{"table", "curves", "conclusion"},
	Words: words, HasNames: hasNames,
	Run: run,
}

func words(*fields.Value) map[string]kind.Words {
	return map[string]kind.Words{
		"caption": kind.Caption(),
		// An erratum picks cells of the table, so it is not filed under a quantity's name as in other kinds.
		"errata": {List: true, QuotesResults: true, Keys: map[string]kind.Words{"reason": {IsText: true}}},
	}
}

// hasNames is true of the cases, and of a swept key whose values the author has named.
func hasNames(entry *fields.Value) bool {
	return entry.IsMapping() && !kind.IsCommonKey(entry.Key) && entry.Key != "digits"
}

// sweep is a sweep directive at work.
type sweep struct {
	in   *kind.Reader
	say  *kind.Writer
	axes []*axis
	// cells has one for each choice of a point on every axis; the last axis changes fastest.
	cells []*cell
	// quantities has a step of each name that the cells show, for its symbol and unit.
	quantities []sheet.Step
	byName     map[string]sheet.Step
	// reasons lists those of the errata, each once; a reason's place gives its mark.
	reasons []string
}

// cell is one quantity of one fit.
type cell struct {
	settings settingList
	caseName string
	fit      calc.Fit
	step     sheet.Step
	// printed is the source's number under this cell, if it has one, and mark leads to its erratum.
	printed worked.Check
	mark    string
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	s := &sweep{in: in, say: say, byName: map[string]sheet.Step{}}
	s.readAxes()
	if s.in.Failed() {
		return
	}
	table := s.readGrid()
	x, along := s.axisNamed(s.in.Get("x")), s.axisNamed(s.in.Get("along"))
	s.cells = s.evaluate(s.axes)
	if s.in.Failed() {
		return
	}
	seen := map[string]bool{}
	for _, c := range s.cells {
		if _, isKnown := s.byName[c.step.Name]; !isKnown {
			s.quantities, s.byName[c.step.Name] = append(s.quantities, c.step), c.step
		}
		if name := c.step.Name + "[" + c.spelling() + "]"; !seen[name] {
			seen[name] = true
			number := worked.Number{Name: name, Value: c.step.Value, Unit: c.step.Unit}
			layout.Example.Extra = append(layout.Example.Extra, number)
		}
	}
	for _, v := range []*fields.Value{in.Get("digits"), in.Get("within")} {
		if v.IsMapping() { // a line for each quantity
			v.Only(lists.Map(s.quantities, func(step sheet.Step) string { return step.Name })...)
		}
	}
	layout.Example.Sheet = &sheet.Sheet{}
	conclusion := s.summarise(layout.Example.Sheet, along)
	s.judgeExpected(judge, table)
	s.judgePrinted(judge, table)
	layout.Example.Title = s.title()
	s.addTable(layout, table)
	s.addCurves(layout, x)
	layout.Conclude(conclusion)
}

// evaluate works out the cells of a grid. It returns nil after a mistake.
func (s *sweep) evaluate(axes []*axis) []*cell {
	var cells []*cell
	var cases []calc.SweepCase
	for _, place := range allPlaces(axes) {
		c := &cell{}
		for i, axis := range axes {
			point := axis.points[place[i]]
			c.settings, c.caseName = append(c.settings, point.settings...), cmp.Or(point.name, c.caseName)
		}
		cells, cases = append(cells, c), append(cases, s.caseOf(c.settings))
		if s.in.Failed() {
			return nil
		}
	}
	computed, err := calc.Sweep(cases)
	if failure, ok := errors.AsType[*calc.SweepError](err); ok {
		s.in.FailAt(cells[failure.Case].settings.blame(failure.Err).Pos, failure.Err)
	} else {
		s.in.Fail(err)
	}
	for i, fit := range computed {
		name := cells[i].settings.get("quantity")
		step, ok := fit.Sheet.Step(name.Text())
		if !ok {
			name.Errorf("a fit has no quantity %q%s", name.Text(), kind.HintAmong(name.Text(), fit.Sheet))
		}
		cells[i].fit, cells[i].step = fit, step
	}
	if s.in.Failed() {
		return nil
	}
	return cells
}

// caseOf turns a cell's settings, whose values have each been checked, into what calc takes.
func (s *sweep) caseOf(settings settingList) calc.SweepCase {
	if settings.get("quantity") == nil {
		s.in.Errorf("sweep needs a quantity after its name, as in: sweep PS")
	}
	for _, key := range []string{"fit", "size"} {
		if settings.get(key) == nil {
			s.in.Errorf("sweep needs the key %q, on its own or in every case", key)
		}
	}
	d, _ := iso286.Parse(settings.get("fit").Text())
	c := calc.SweepCase{Size: settings.number("size"), Hole: d.Hole, Shaft: d.Shaft, Options: s.optionsOf(settings...)}
	if settings.get("alpha") == nil {
		settings.refuse("needs the key alpha, the size of the systematic error", "errors", "sign")
		return c
	}
	settings.refuse("cannot be used with alpha, which sets the asymmetry of both parts",
		"method", "alpha_hole", "alpha_shaft")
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
func (s *sweep) optionsOf(settings ...setting) calc.FitOptions {
	alone := *s.in
	alone.Body = fields.NewMapping(s.in.Pos, s.in.Log)
	for _, one := range settings {
		alone.Body = alone.Body.With(one.Value)
	}
	return fits.Options(&alone)
}

// spelling is the subject and keys of the fit directive that gives the cell: "6 H7/k6; form: A".
func (c *cell) spelling() string {
	o := c.fit.Options
	parts := []string{spellNumber(c.fit.Size) + " " + c.settings.get("fit").Text()}
	for _, option := range [][3]string{
		{"alpha_hole", spellNumber(o.AlphaHole), "0"}, {"alpha_shaft", spellNumber(o.AlphaShaft), "0"},
		{"form", string(o.Form), ""}, {"k", spellNumber(o.K), "6"}, {"ksum", spellNumber(o.KSum), "1"},
		{"tails", string(o.Tails), string(calc.TailsFull)},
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

// spellNumber spells a number without the noise that stepping through a range leaves in it.
func spellNumber(value float64) string {
	text := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(value, 'f', 10, 64), "0"), ".")
	if text == "-0" {
		return "0"
	}
	return text
}
