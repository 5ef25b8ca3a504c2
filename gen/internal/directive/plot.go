package directive

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/worked"
)

var plotKind = kind{
	name:  "plot",
	keys:  []string{"x", "y", "curves", "let", "data", "shade", "marks", "gaps", "alt"},
	parts: []string{"plot"},
	run:   runPlot,
}

const (
	maxPlotCurves = 12 // as many as differ in greyscale
	maxPlotItems  = 30 // of let, shade and marks, each
	maxPlotRows   = 5000
	// maxPlotValue keeps the arithmetic of the axes finite.
	maxPlotValue = 1e100
)

// plotter is a plot in the making.
type plotter struct {
	*job
	x, y plotAxis
	// variable is the name by which formulas know the horizontal axis.
	variable string
	// constants holds the steps that do not depend on the variable, and varying lists those that do.
	constants *sheet.Sheet
	varying   []sheet.Step
	table     *source.Table
	xColumn   plotColumn
	curves    []plotCurve
}

// plotAxis is an axis. Its range is empty until the author or the data set it.
type plotAxis struct {
	name     worked.Text
	unit     measure.Unit
	from, to float64
}

// plotCurve is a curve whose points ascend in X and break as those of a plotTrace do.
type plotCurve struct {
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

func runPlot(j *job) {
	p := &plotter{job: j, constants: &sheet.Sheet{}}
	p.readX()
	if j.failed() {
		return
	}
	p.readY()
	p.readCurves()
	if j.failed() {
		return
	}
	chart := figure.Chart{Areas: p.readShades()}
	chart.Marks, chart.Dots = p.readMarks()
	var curveNames []worked.Text
	for i, c := range p.curves {
		curve := figure.Curve{Points: c.points, Series: i, Markers: c.style == "both", NoLine: c.style == "points"}
		if len(p.curves) > 1 {
			curve.Name = p.plotLabel(c.name, c.pos)
		}
		curveNames = append(curveNames, c.name)
		chart.Curves = append(chart.Curves, curve)
	}
	names := worked.List("; ", curveNames...)
	if p.y.name == nil && len(p.curves) == 1 {
		p.y.name = names
	}
	p.cutOffPoles(chart)
	chart.X, chart.Y = p.drawnAxis(p.x), p.drawnAxis(p.y)
	if p.table != nil {
		chart.X.Min, chart.X.Max = 0, 0 // the chart leaves a margin for the markers
	}
	if j.failed() {
		return
	}
	j.words = func(string) worked.Text { return worked.Text{} }
	j.settle(p.constants)

	caption := worked.Parse(j.body.Get("title").Text())
	if len(caption) == 0 {
		caption = worked.Parse(j.phrase("plot.caption"), worked.Arg{Name: "curves", Text: names}, worked.Arg{Name: "x", Text: p.x.name})
	}
	j.example.Bare, j.example.Title = true, caption
	j.add("plot", &worked.Figure{Name: "plot", Caption: caption, Alt: p.alternative(), Drawing: chart})
}

// plotSetting returns one key of a value that is either a mapping or, for short, that key's value alone.
func plotSetting(v *fields.Value, key string, others ...string) *fields.Value {
	if !v.IsMapping() {
		return v
	}
	v.Only(append(others, key)...)
	return v.Get(key)
}

// limited returns the items of a key, or none if there are too many.
func (p *plotter) limited(items []*fields.Value, key string, most int) []*fields.Value {
	if len(items) > most {
		items[most].Errorf("a plot takes at most %d items under %s", most, key)
		return nil
	}
	return items
}

// alternative is the author's text alternative, or else one that says where each curve runs.
func (p *plotter) alternative() string {
	if alt := p.body.Get("alt"); alt.Text() != "" {
		return p.plain(worked.Parse(alt.Text()))
	}
	amount := func(value float64, a plotAxis) string { return p.written(sheet.Step{Value: value, Unit: a.unit}) }
	sentences := []string{p.phrase("plot.alt", "x", p.plain(p.x.name), "from", amount(p.x.from, p.x), "to", amount(p.x.to, p.x))}
	for _, c := range p.curves {
		points, key := plotDefined(c.points), "plot.alt.curve"
		if c.unbounded {
			key = "plot.alt.unbounded"
		}
		sentences = append(sentences, p.phrase(key, "name", p.plain(c.name), "low", amount(c.low, p.y), "high", amount(c.high, p.y),
			"first", amount(points[0].Y, p.y), "last", amount(points[len(points)-1].Y, p.y)))
	}
	return strings.Join(sentences, " ")
}
