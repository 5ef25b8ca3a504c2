package directive

import (
	"cmp"
	"math"
	"slices"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/figure"
)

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
	from, to := law.Mean-sigmasDrawn*law.Sigma, law.Mean+sigmasDrawn*law.Sigma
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
