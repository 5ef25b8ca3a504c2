// Package interval finds the share of a normal law between two ends.
package interval

import (
	"cmp"
	"math"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
)

// Kind is the directive interval.
var Kind = kind.Kind{
	Name: "interval", LockBy: kind.ByHead, Unsigned: []string{"z1", "z2"},
	Keys:  []kind.Key{{Name: "of"}, {Name: "axis", Choices: []string{"clearance", "interference"}}},
	Parts: []string{"given", "steps", "conclusion", "curve"},
	Run:   run,
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	var fit calc.Fit
	unit, law, axis, hasFit := measure.Unit{}, "normal", in.Choice("axis"), in.Has("of")
	if hasFit {
		fit, _ = fits.Named(in, in.Get("of"))
		unit, law = measure.Micrometre, cmp.Or(axis, "clearance")
	} else if axis != "" {
		in.Get("axis").Errorf(`axis needs a fit, named by "of"`)
	}
	from, to, err := in.Scope.Span(in.Subject, unit)
	if in.Fail(err) || in.Failed() {
		return
	}
	in.DoubtRange(in.Pos, in.Subject, from, to, unit)
	var area calc.Interval
	switch law {
	case "normal":
		area, err = calc.NewInterval(from, to)
	case "clearance":
		area, err = fit.ClearanceBetween(from, to)
	default:
		area, err = fit.InterferenceBetween(from, to)
	}
	if in.Fail(err) {
		return
	}
	judge.CheckResult(area.Sheet)
	letter := map[string]string{"clearance": "S", "interference": "N"}[law]
	var pairs []string
	var bell figure.Chart
	if hasFit {
		layout.Steps("given", "heading.given", "a b", letter+"m", "sigma")
		layout.Steps("steps", "heading.working", "z1", "z2", "Phi1", "Phi2", "P")
		pairs = []string{"from", say.Value("a"), "to", say.Value("b"), "P", say.Value("P"), "fit", fits.Name(say, fit)}
		x, mean := sketch.Axis(say, say.Phrase("axis."+law), unit), sketch.Label(say, letter, "m", letter+"m")
		bell = sketch.Bell(say, figure.Normal{Mean: area.Mean, Sigma: area.Sigma}, x, mean)
	} else {
		layout.Steps("given", "heading.given", "z1", "z2")
		layout.Steps("steps", "heading.working", "Phi1", "Phi2", "P")
		pairs = []string{"from", say.Value("z1"), "to", say.Value("z2"), "P", say.Value("P")}
		bell = sketch.Bell(say, figure.Normal{Sigma: 1}, figure.Axis{Label: sketch.Symbol(say, "z", "z", "")}, nil)
		bell.Marks = bell.Marks[1:2]
	}
	layout.Example.Title = say.Text("interval."+law+".title", pairs...)
	layout.Conclude(say.Text("interval."+law+".conclusion", pairs...))
	layout.Figure("curve", "interval."+law, func() figure.Figure { return shade(say, bell, area) }, pairs...)
}

func shade(say *kind.Writer, chart figure.Chart, area calc.Interval) figure.Chart {
	from, to := max(area.A, chart.X.Min), min(area.B, chart.X.Max)
	law := figure.Normal{Mean: area.Mean, Sigma: area.Sigma}
	chart.Areas = []figure.Area{{Label: sketch.Label(say, "P", "", "P"), Points: law.Points(from, to)}}
	for _, end := range []float64{area.A, area.B} {
		if from <= end && end <= to && math.Abs(end-area.Mean) > 1e-6*area.Sigma { // the mean has its mark
			chart.Marks = append(chart.Marks,
				figure.Mark{At: end, Label: figure.Plain(say.Digits(end, 2)), Strong: true})
		}
	}
	return chart
}
