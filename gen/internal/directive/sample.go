package directive

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

var sampleKind = kind{
	name:  "sample",
	keys:  []string{"sizes", "file", "column", "as", "unit", "js"},
	parts: []string{"given", "steps", "histogram", "normality", "conclusion"},
	run:   runSample,
}

const (
	// fewForNormality is the count below which the test misses all but gross departures.
	fewForNormality    = 30
	mostListedReadings = 50
)

func runSample(j *job) {
	if j.subject == "" {
		j.log.Errorf(j.pos, "sample needs a size and a class after its name, as in: sample Ø25 h7")
		return
	}
	limits, err := calc.NewLimits(j.subject, j.js())
	if j.fail(err) {
		return
	}
	sample, ok := j.readSample(limits)
	if !ok {
		return
	}
	j.words = func(step string) worked.Text {
		if j.step(step).Borrowed {
			return j.say("limits." + step)
		}
		return nil
	}
	normality := string(sample.Normality)
	j.settle(sample.Sheet, worked.Fact{Name: "normality", Value: normality, Words: j.phrase("sample.normality." + normality)})
	pairs := append(j.stepPairs("n mean Em sigma upper lower resolution Cp Cpk beyond outside"), "name", j.diameter(limits.Size)+"\u00a0"+limits.Class.String())
	j.example.Result, j.example.Title = sample, j.say("sample.title", pairs...)

	j.addSteps("given", "heading.given", "D", "upper", "lower", "IT", "n", "smallest largest", "resolution")
	if len(sample.Deviations) <= mostListedReadings {
		listed := make([]string, len(sample.Deviations))
		for i, deviation := range sample.Deviations {
			listed[i] = j.scope.Locale.Plain.Digits(sheet.Step{Value: deviation, Notation: sheet.Deviation, Decimals: 3})
		}
		j.add("given", &worked.Paragraph{Text: j.say("sample.readings", "list", strings.Join(listed, "; "))})
	}
	j.addSteps("steps", "sample.heading.process", "Em", "sigma", "mean", "middle", "alpha", "k", "Cp", "Cpk")
	j.addSteps("steps", "sample.heading.outside", "z1", "z2", "below", "above", "outside", "beyond", "observed")
	j.addFigure("histogram", "sample.histogram", func() figure.Figure { return j.sampleHistogram(sample, limits) }, pairs...)

	if sample.Normality == calc.NormalityConsistent || sample.Normality == calc.NormalityRejected {
		j.addSteps("normality", "sample.heading.normality", "A2", "Astar", "p")
	}
	if sample.Normality == calc.NormalityConsistent && len(sample.Deviations) < fewForNormality {
		normality = "weak"
	}
	j.add("normality", &worked.Paragraph{Text: j.say("sample.test."+normality, pairs...)})
	conclusion := j.say("sample.conclusion", pairs...)
	if sample.Normality == calc.NormalityRejected {
		conclusion = worked.Join(conclusion, worked.Plain(" "), j.say("sample.conclusion.rejected"))
	}
	j.conclude(conclusion)
}

// readSample reports a size that calc refuses at the place where it is written.
func (j *job) readSample(limits calc.Limits) (calc.Sample, bool) {
	readings, origin := j.readReadings()
	sizes := j.sizesOf(readings, limits)
	if j.failed() {
		return calc.Sample{}, false
	}
	sample, err := limits.Sample(sizes)
	var stray *calc.ReadingError
	switch {
	case errors.As(err, &stray):
		hint := `; if these are deviations from the nominal size, add "as: deviations"`
		if j.body.Get("as").Choice("sizes", "deviations") == "deviations" {
			hint = "; the values are read as deviations, in µm unless they have a unit"
		}
		j.log.Errorf(readings[stray.Index].pos, "%s%s", stray.Reason, hint)
	case err != nil:
		j.failAt(origin.Pos, err)
	}
	return sample, err == nil
}

// sampleHistogram makes each bar a whole number of the instrument's steps wide, with its edges between
// possible readings; otherwise some bars would hold one possible reading more than others.
func (j *job) sampleHistogram(sample calc.Sample, limits calc.Limits) figure.Chart {
	deviations, step := sample.Deviations, sample.Resolution
	n := float64(len(deviations))
	spread, bars := deviations[len(deviations)-1]-deviations[0]+step, min(max(math.Sqrt(n), 5), 30)
	width := step * max(math.Round(spread/bars/step), 1)
	// One edge parts good readings from bad at the nearer limit, so that no bar there holds both.
	stepsToEdge := math.Ceil(measure.Round((limits.Lower-deviations[0])/step, 6)) - 0.5
	if sample.Alpha > 0 {
		stepsToEdge = math.Floor(measure.Round((limits.Upper-deviations[0])/step, 6)) + 0.5
	}
	start := deviations[0] + stepsToEdge*step - width*math.Ceil(stepsToEdge*step/width)

	chart := figure.Chart{X: j.axis(j.phrase("sample.axis.deviation"), measure.Micrometre), Y: j.axis(j.phrase("sample.axis.count"), measure.Unit{})}
	for _, deviation := range deviations {
		bar := int((deviation - start) / width)
		for i := float64(len(chart.Bars)); len(chart.Bars) <= bar; i++ {
			chart.Bars = append(chart.Bars, figure.Bar{From: start + i*width, To: start + (i+1)*width})
		}
		chart.Bars[bar].Height++
	}
	law := figure.Normal{Mean: sample.Mean, Sigma: sample.Sigma}
	from, to := law.Mean-reach*law.Sigma, law.Mean+reach*law.Sigma
	curve := law.Points(from, to)
	for i := range curve {
		curve[i].Y *= n * width
	}
	chart.Curves = []figure.Curve{{Points: curve, Series: 1}}
	// A short axis would otherwise count halves of parts.
	if tallest := slices.MaxFunc(chart.Bars, func(a, b figure.Bar) int { return cmp.Compare(a.Height, b.Height) }).Height; tallest < 8 {
		for count := 0.0; count <= tallest; count++ {
			chart.Y.Ticks = append(chart.Y.Ticks, figure.Tick{At: count, Label: figure.Plain(j.digits(count, 0))})
		}
	}
	margin := limits.IT / 10
	chart.X.Min, chart.X.Max = min(from, start, limits.Lower-margin), max(to, chart.Bars[len(chart.Bars)-1].To, limits.Upper+margin)
	upper, lower := "es", "ei"
	if limits.Class.IsHole() {
		upper, lower = "ES", "EI"
	}
	chart.Marks = []figure.Mark{
		{At: limits.Lower, Strong: true, Label: j.label(lower, "", "lower")},
		{At: sample.Mean, Label: j.label("ē", "", "Em")},
		{At: limits.Upper, Strong: true, Label: j.label(upper, "", "upper")},
	}
	return chart
}
