// Package simulate assembles random parts and compares the outcome with the normal law.
package simulate

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Kind is the directive simulate.
var Kind = kind.Kind{
	Name: "simulate",
	Keys: slices.Concat([]kind.Key{
		{Name: "of"}, {Name: "n"}, {Name: "seed", Form: kind.Form{Default: "1"}},
		{Name: "law", Choices: []string{"normal", "uniform", "triangular"}, Form: kind.Form{Default: "normal"}},
		{Name: "screen", Choices: []string{"false", "true"}, Form: kind.Form{Default: "false"}},
	}, fits.Keys),
	Parts: []string{"given", "steps", "conclusion", "histogram"},
	Run:   run,
}

const maxSeed = 999_999_999

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	options := calc.SimulationOptions{
		Draws:  readCount(in, "n", 1, calc.MaxSimulationDraws, 0),
		Seed:   uint64(readCount(in, "seed", 0, maxSeed, 1)),
		Law:    calc.SizeLaw(in.Choice("law")),
		Screen: in.Get("screen").Bool(),
	}
	fit, ok := fits.OwnOrNamed(in)
	if !ok || in.Failed() {
		return
	}
	run, err := fit.Simulate(options)
	if in.Fail(err) {
		return
	}
	judge.CheckResult(run.Sheet)
	layout.Example.Title = say.Text("simulate.title", "fit", fits.Name(say, fit))
	if run.Disagrees {
		in.Errorf("the simulation gives PS = %.6g, which is %.2f standard errors from the analytic %.6g; "+
			"the limit is 4. Chance does that about once in 16 000 runs, so try another seed",
			run.PS, math.Abs(run.Deviation), run.Analytic)
	}
	show(in, say, layout, fit, run)
}

// readCount reads a whole number, which may be given by a formula.
func readCount(in *kind.Reader, key string, least, most, otherwise int) int {
	v := in.Get(key)
	if !kind.IsNumber(v.Text()) {
		value, ok := in.Number(v)
		if !ok {
			return otherwise
		}
		v = kind.WithText(v, strconv.FormatFloat(value, 'f', -1, 64))
	}
	return v.Int(least, most, otherwise)
}

func show(in *kind.Reader, say *kind.Writer, layout *kind.Layout, fit calc.Fit, run calc.Simulation) {
	o := run.Options
	checked := o.Law == calc.SizesNormal && !o.Screen
	suits := func(name string) bool {
		switch name {
		case "scrappedD", "scrappedd", "scrapD", "scrapd":
			return o.Screen
		case "ksum":
			return fit.Options.KSum != 1
		case "se0", "deviation":
			return checked
		}
		return true
	}
	layout.Steps("given", "heading.given", in.Relevant(strings.Fields("Sm sigmaD sigmad ksum sigma n"), suits)...)
	model := []string{say.Phrase("simulate.law."+string(o.Law), "seed", strconv.FormatUint(o.Seed, 10))}
	if suits("ksum") {
		model = append(model, say.Phrase("simulate.narrowed"))
	}
	if o.Screen {
		model = append(model, say.Phrase("simulate.screened"))
	}
	layout.Paragraph("given", worked.Parse(strings.Join(model, " ")))
	counts := in.Relevant(strings.Fields("scrappedD scrappedd scrapD scrapd nS PS PN se mean s"), suits)
	layout.Steps("steps", "simulate.heading.count", counts...)
	comparison := in.Relevant(strings.Fields("analytic se0 deviation"), suits)
	if checked {
		comparison = append(comparison, "agrees")
	}
	layout.Steps("steps", "simulate.heading.compare", comparison...)

	pairs := append(say.Values("n PS PN analytic mean s Sm sigma"), "fit", fits.Name(say, fit),
		"distance", say.Digits(math.Abs(run.Deviation), 2),
		"se", say.Amount(sheet.Step{Value: 100 * run.SE, Unit: measure.Percent, Decimals: 3}))
	conclusion := "simulate.conclusion.other"
	if checked {
		conclusion = "simulate.conclusion.normal"
	}
	found := "simulate.found"
	if run.SE == 0 {
		found = "simulate.found.alike" // "± 0" would promise too much
	}
	layout.Conclude(say.Text(found, pairs...), say.Text(conclusion, pairs...))
	layout.Figure("histogram", "simulate.histogram", func() figure.Figure { return histogram(say, fit, run) }, pairs...)
}

// histogram scales the bars to a density, so that they compare with the curve.
func histogram(say *kind.Writer, fit calc.Fit, run calc.Simulation) figure.Chart {
	axis := sketch.Axis(say, say.Phrase("axis.both"), measure.Micrometre)
	law := figure.Normal{Mean: fit.Sm, Sigma: fit.Sigma}
	from, to := sketch.Reach(law)
	axis.Min, axis.Max = min(from, run.Histogram[0].From), max(to, run.Histogram[len(run.Histogram)-1].To)
	curve := figure.Curve{
		Name: figure.Plain(say.Phrase("simulate.legend.curve")), Series: sketch.InterferenceSeries,
		Points: law.Points(axis.Min, axis.Max),
	}
	chart := figure.Chart{X: axis, Y: figure.Axis{Hidden: true}, Curves: []figure.Curve{curve}}
	for _, bin := range run.Histogram {
		if bin.Count > 0 {
			density := float64(bin.Count) / float64(run.Options.Draws) / (bin.To - bin.From)
			chart.Bars = append(chart.Bars, figure.Bar{From: bin.From, To: bin.To, Height: density})
		}
	}
	limit := func(sub string, at float64) figure.Mark {
		symbol := sketch.Symbol(say, "S_{"+sub+"}", "S", sub)
		return figure.Mark{At: at, Label: figure.Join(symbol, figure.Plain(" = "+say.Digits(at, 2)))}
	}
	marks := []figure.Mark{{At: 0, Strong: true}, limit("min", fit.Smin), limit("max", fit.Smax)}
	chart.Marks = slices.DeleteFunc(marks, func(m figure.Mark) bool { return m.At <= axis.Min || m.At >= axis.Max })
	return chart
}
