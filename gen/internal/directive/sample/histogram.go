package sample

import (
	"cmp"
	"math"
	"slices"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
)

// barsOfReadings makes each bar a whole number of the instrument's steps wide, with its edges between
// possible readings; otherwise some bars would hold one possible reading more than others.
func barsOfReadings(sample calc.Sample, limits calc.Limits) (bars []figure.Bar, width float64) {
	deviations, step := sample.Deviations, sample.Resolution
	n := float64(len(deviations))
	spread, wanted := deviations[len(deviations)-1]-deviations[0]+step, min(max(math.Sqrt(n), 5), 30)
	width = step * max(math.Round(spread/wanted/step), 1)
	// One edge parts good readings from bad at the nearer limit, so that no bar there holds both.
	stepsToEdge := math.Ceil(measure.Round((limits.Lower-deviations[0])/step, 6)) - 0.5
	if sample.Alpha > 0 {
		stepsToEdge = math.Floor(measure.Round((limits.Upper-deviations[0])/step, 6)) + 0.5
	}
	start := deviations[0] + stepsToEdge*step - width*math.Ceil(stepsToEdge*step/width)

	for _, deviation := range deviations {
		bar := int((deviation - start) / width)
		for i := float64(len(bars)); len(bars) <= bar; i++ {
			bars = append(bars, figure.Bar{From: start + i*width, To: start + (i+1)*width})
		}
		bars[bar].Height++
	}
	return bars, width
}

// barsOfClasses lowers the bar of a class that is wider than the narrowest, so that areas compare as counts do.
func barsOfClasses(classes []calc.SizeClass, nominal float64) (bars []figure.Bar, width float64) {
	width = math.Inf(1)
	for _, class := range classes {
		width = min(width, classWidth(class))
	}
	for _, class := range classes {
		bars = append(bars, figure.Bar{
			From: 1000 * (class.From - nominal), To: 1000 * (class.To - nominal),
			Height: float64(class.Count) * width / classWidth(class),
		})
	}
	return bars, width
}

func drawHistogram(say *kind.Writer, sample calc.Sample, classes []calc.SizeClass, limits calc.Limits) figure.Chart {
	chart := figure.Chart{
		X: sketch.Axis(say, say.Phrase("sample.axis.deviation"), measure.Micrometre),
		Y: sketch.Axis(say, say.Phrase("sample.axis.count"), measure.Unit{}),
	}
	var width float64
	if areIntervals(classes) {
		chart.Bars, width = barsOfClasses(classes, limits.Size)
	} else {
		chart.Bars, width = barsOfReadings(sample, limits)
	}
	law := figure.Normal{Mean: sample.Mean, Sigma: sample.Sigma}
	from, to := sketch.Reach(law)
	curve := law.Points(from, to)
	for i := range curve {
		curve[i].Y *= float64(len(sample.Deviations)) * width
	}
	chart.Curves = []figure.Curve{{Points: curve, Series: 1}}
	// A short axis would otherwise count halves of parts.
	tallest := slices.MaxFunc(chart.Bars, func(a, b figure.Bar) int { return cmp.Compare(a.Height, b.Height) }).Height
	if tallest < 8 {
		for count := 0.0; count <= tallest; count++ {
			chart.Y.Ticks = append(chart.Y.Ticks, figure.Tick{At: count, Label: figure.Plain(say.Digits(count, 0))})
		}
	}
	margin := limits.IT / 10
	chart.X.Min = min(from, chart.Bars[0].From, limits.Lower-margin)
	chart.X.Max = max(to, chart.Bars[len(chart.Bars)-1].To, limits.Upper+margin)
	upper, lower := say.Step("upper").Symbol, say.Step("lower").Symbol
	chart.Marks = []figure.Mark{
		{At: limits.Lower, Strong: true, Label: sketch.Label(say, lower, "", "lower")},
		{At: sample.Mean, Label: sketch.Label(say, "ē", "", "Em")},
		{At: limits.Upper, Strong: true, Label: sketch.Label(say, upper, "", "upper")},
	}
	return chart
}
