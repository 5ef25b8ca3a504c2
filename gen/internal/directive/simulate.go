package directive

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

var simulateKind = kind{
	name:  "simulate",
	keys:  slices.Concat([]string{"of", "n", "seed", "law", "screen"}, fitKind.keys),
	parts: []string{"given", "steps", "conclusion", "histogram"},
	run:   runSimulate,
}

const maxSimulationSeed = 999_999_999

func runSimulate(j *job) {
	options := calc.SimulationOptions{
		Draws:  j.simulationCount("n", 1, calc.MaxSimulationDraws, 0),
		Seed:   uint64(j.simulationCount("seed", 0, maxSimulationSeed, 1)),
		Law:    calc.SizeLaw(j.body.Get("law").Choice("normal", "uniform", "triangular")),
		Screen: j.body.Get("screen").Bool(),
	}
	fit, ok := j.ownOrNamedFit()
	if !ok || j.failed() {
		return
	}
	run, err := fit.Simulate(options)
	if j.fail(err) {
		return
	}
	j.words = j.borrowedWords("fit")
	j.settle(run.Sheet)
	j.example.Result, j.example.Title = run, j.say("simulate.title", "fit", j.fitName(fit))
	if run.Disagrees {
		j.log.Errorf(j.pos, "the simulation gives PS = %.6g, which is %.2f standard errors from the analytic %.6g; the limit is 4. Chance does that about once in 16 000 runs, so try another seed",
			run.PS, math.Abs(run.Deviation), run.Analytic)
	}
	j.showSimulation(fit, run)
}

// simulationCount reads a whole number, which may be given by a formula.
func (j *job) simulationCount(key string, least, most, otherwise int) int {
	v := j.body.Get(key)
	if isNumber(v.Text()) {
		return v.Int(least, most, otherwise)
	}
	value, ok := j.number(v, measure.Unit{})
	if !ok {
		return otherwise
	}
	return v.Rewritten(func(string) string { return strconv.FormatFloat(value, 'f', -1, 64) }).Int(least, most, otherwise)
}

func (j *job) showSimulation(fit calc.Fit, run calc.Simulation) {
	o := run.Options
	checked := o.Law == calc.SizesNormal && !o.Screen
	suits := func(name string) bool {
		switch {
		case strings.HasPrefix(name, "scrap"):
			return o.Screen
		case name == "ksum":
			return fit.Options.KSum != 1
		case name == "se0" || name == "deviation":
			return checked
		}
		return true
	}
	j.addSteps("given", "heading.given", j.relevant("Sm sigmaD sigmad ksum sigma n", suits)...)
	model := []string{j.phrase("simulate.law."+string(o.Law), "seed", strconv.FormatUint(o.Seed, 10))}
	if suits("ksum") {
		model = append(model, j.phrase("simulate.narrowed"))
	}
	if o.Screen {
		model = append(model, j.phrase("simulate.screened"))
	}
	j.add("given", &worked.Paragraph{Text: worked.Parse(strings.Join(model, " "))})
	j.addSteps("steps", "simulate.heading.count", j.relevant("scrappedD scrappedd scrapD scrapd nS PS PN se mean s", suits)...)
	comparison := j.relevant("analytic se0 deviation", suits)
	if checked {
		comparison = append(comparison, "agrees")
	}
	j.addSteps("steps", "simulate.heading.compare", comparison...)

	pairs := append(j.stepPairs("n PS PN analytic mean s Sm sigma"), "fit", j.fitName(fit), "distance", j.digits(math.Abs(run.Deviation), 2))
	pairs = append(pairs, "se", j.written(sheet.Step{Value: 100 * run.SE, Unit: measure.Percent, Decimals: 3}))
	conclusion := "simulate.conclusion.other"
	if checked {
		conclusion = "simulate.conclusion.normal"
	}
	found := "simulate.found"
	if run.SE == 0 {
		found = "simulate.found.alike" // "± 0" would promise too much
	}
	j.conclude(worked.Join(j.say(found, pairs...), worked.Plain(" "), j.say(conclusion, pairs...)))
	j.addFigure("histogram", "simulate.histogram", func() figure.Figure { return j.simulationChart(fit, run) }, pairs...)
}

// simulationChart scales the bars to a density, so that they compare with the curve.
func (j *job) simulationChart(fit calc.Fit, run calc.Simulation) figure.Chart {
	axis := j.axis(j.phrase("axis.both"), measure.Micrometre)
	axis.Min = min(fit.Sm-sigmasDrawn*fit.Sigma, run.Histogram[0].From)
	axis.Max = max(fit.Sm+sigmasDrawn*fit.Sigma, run.Histogram[len(run.Histogram)-1].To)
	curve := figure.Curve{
		Name: figure.Plain(j.phrase("simulate.legend.curve")), Series: interferenceSeries,
		Points: figure.Normal{Mean: fit.Sm, Sigma: fit.Sigma}.Points(axis.Min, axis.Max),
	}
	chart := figure.Chart{X: axis, Y: figure.Axis{Hidden: true}, Curves: []figure.Curve{curve}}
	for _, bin := range run.Histogram {
		if bin.Count > 0 {
			chart.Bars = append(chart.Bars, figure.Bar{From: bin.From, To: bin.To, Height: float64(bin.Count) / float64(run.Options.Draws) / (bin.To - bin.From)})
		}
	}
	mark := func(m figure.Mark) {
		if axis.Min < m.At && m.At < axis.Max {
			chart.Marks = append(chart.Marks, m)
		}
	}
	mark(figure.Mark{At: 0, Strong: true})
	mark(figure.Mark{At: fit.Smin, Label: figure.Join(figure.Symbol("S", "min"), figure.Plain(" = "+j.digits(fit.Smin, 2)))})
	mark(figure.Mark{At: fit.Smax, Label: figure.Join(figure.Symbol("S", "max"), figure.Plain(" = "+j.digits(fit.Smax, 2)))})
	return chart
}
