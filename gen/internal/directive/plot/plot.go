// Package plot draws formulas and measured data.
package plot

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Kind is the directive plot.
var Kind = kind.Kind{
	Name: "plot", Parts: []string{"plot"}, Unsigned: []string{"z", "z1", "z2"},
	Keys: []kind.Key{
		{Name: "x"}, {Name: "y"}, {Name: "curves"}, {Name: "let", Form: kind.Form{HasSteps: true}}, {Name: "data"},
		{Name: "shade"}, {Name: "marks"}, {Name: "gaps"}, {Name: "alt"},
	},
	Symbols: symbols.Authors,
	Words:   words,
	Run:     run,
}

func words(body *fields.Value) map[string]kind.Words {
	x, curve := "range", "formula"
	if body.Get("data") != nil {
		x, curve = "column", "column"
	}
	label := map[string]kind.Words{"label": kind.Caption()}
	return map[string]kind.Words{
		"alt":    kind.Caption(),
		"x":      {Optional: true, Short: x, Keys: label},
		"y":      {Optional: true, Short: "range", Keys: label},
		"curves": {List: true, Short: curve, Keys: label},
		"shade":  {List: true, Short: "range", Keys: label},
		"marks":  {List: true, Short: "x", Keys: label},
	}
}

const (
	maxCurves   = 12 // as many as differ in greyscale
	maxItems    = 30 // of let, shade and marks, each
	mostMarkers = 50 // as many as fit along a line
	maxRows     = 5000
	// maxValue keeps the arithmetic of the axes finite.
	maxValue = 1e100
)

// plotter is a plot in the making.
type plotter struct {
	in   *kind.Reader
	say  *kind.Writer
	x, y axis
	// variable is the name by which formulas know the horizontal axis.
	variable string
	// constants holds the steps that do not depend on the variable, and varying lists those that do.
	constants *sheet.Sheet
	varying   []sheet.Step
	table     *source.Table
	xColumn   source.Column
	xValues   []float64
	curves    []curve
}

// axis has a range that is empty until the author or the data set it.
type axis struct {
	name     worked.Text
	unit     measure.Unit
	from, to float64
}

// curve has points that ascend in X and break as those of a trace do.
type curve struct {
	pos    source.Pos
	name   worked.Text
	style  string
	points []figure.Point
	// exact is the function behind the points, in the unit of the axis; nil for measured data.
	exact func(x float64) (float64, error)
	// low and high bound the part worth showing, which is less than the whole near a pole.
	low, high float64
	unbounded bool
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	p := &plotter{in: in, say: say, constants: &sheet.Sheet{}}
	p.readX()
	if in.Failed() {
		return
	}
	p.readY()
	p.readCurves()
	if in.Failed() {
		return
	}
	chart := figure.Chart{Areas: p.readShades()}
	layout.Example.Extra = p.readMarks(&chart)
	var names worked.Text
	for i, c := range p.curves {
		curve := figure.Curve{Points: c.points, Series: i, Markers: c.style == "both", NoLine: c.style == "points"}
		if len(p.curves) > 1 {
			curve.Name = p.label(c.name, c.pos)
		}
		names = worked.List("; ", names, c.name)
		chart.Curves = append(chart.Curves, curve)
	}
	if p.y.name == nil && len(p.curves) == 1 {
		p.y.name = names
	}
	p.cutOffPoles(chart)
	chart.X, chart.Y = p.drawnAxis(p.x), p.drawnAxis(p.y)
	if p.table != nil {
		chart.X.Min, chart.X.Max = 0, 0 // the chart leaves a margin for the markers
	}
	if in.Failed() {
		return
	}
	judge.CheckResult(p.constants)

	caption := worked.Parse(in.Get("title").Text())
	if len(caption) == 0 {
		caption = say.Compose("plot.caption", names.As("curves"), p.x.name.As("x"))
	}
	layout.Example.Bare, layout.Example.Title = true, caption
	layout.Add("plot", &worked.Figure{Name: "plot", Caption: caption, Alt: p.alternative(), Drawing: chart})
}

// setting returns one key of a value that is either a mapping or, for short, that key's value alone.
func setting(v *fields.Value, key string, others ...string) *fields.Value {
	if !v.IsMapping() {
		return v
	}
	v.Only(append(others, key)...)
	return v.Get(key)
}

// limited returns the items of a key, or none if there are too many.
func limited(items []*fields.Value, key string, most int) []*fields.Value {
	if len(items) > most {
		items[most].Errorf("a plot takes at most %d items under %s", most, key)
		return nil
	}
	return items
}

// alternative is the author's text alternative, or else one that says where each curve runs.
func (p *plotter) alternative() string {
	if alt := p.in.Get("alt"); alt.Text() != "" {
		return p.say.Plain(worked.Parse(alt.Text()))
	}
	amount := func(value float64, a axis) string { return p.say.Amount(sheet.Step{Value: value, Unit: a.unit}) }
	from, to := amount(p.x.from, p.x), amount(p.x.to, p.x)
	sentences := []string{p.say.Phrase("plot.alt", "x", p.say.Plain(p.x.name), "from", from, "to", to)}
	for _, c := range p.curves {
		points, key := defined(c.points), "plot.alt.curve"
		if c.unbounded {
			key = "plot.alt.unbounded"
		}
		sentences = append(sentences, p.say.Phrase(key, "name", p.say.Plain(c.name),
			"low", amount(c.low, p.y), "high", amount(c.high, p.y),
			"first", amount(points[0].Y, p.y), "last", amount(points[len(points)-1].Y, p.y)))
	}
	return strings.Join(sentences, " ")
}
