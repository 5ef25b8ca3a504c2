package directive

import (
	"cmp"
	"math"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/figure"
)

func (j *job) addFitFigures(fit calc.Fit, pairs []string) {
	// The parts' own curves stand beside the zones, so that figure takes the place of the plain one.
	if j.shows("parts") {
		j.addFigure("parts", "fit.parts", func() figure.Figure { return j.zonesOf(fit, true) }, pairs...)
	} else {
		j.addFigure("zones", "fit.zones", func() figure.Figure { return j.zonesOf(fit, false) }, pairs...)
	}
	j.addFigure("curve", "fit.curve."+string(fit.Kind), func() figure.Figure { return j.curveOf(fit) }, pairs...)
}

func (j *job) zonesOf(fit calc.Fit, withCurves bool) figure.Zones {
	zone := func(p calc.Part, part string) figure.Zone {
		z := figure.Zone{Name: figure.Plain(cmp.Or(p.Class.String(), j.phrase("part."+part))), Upper: p.Upper, Lower: p.Lower, Shaft: part == "shaft"}
		if withCurves {
			z.Spread = &figure.Normal{Mean: p.Mean, Sigma: p.Sigma}
		}
		return z
	}
	hole, shaft := fit.Hole, fit.Shaft
	first := figure.Dimension{Label: j.label("S", "max", "Smax"), From: shaft.Lower, To: hole.Upper}
	second := figure.Dimension{Label: j.label("N", "max", "Nmax"), From: hole.Lower, To: shaft.Upper}
	switch fit.Kind {
	case calc.Clearance:
		second.Label = j.label("S", "min", "Smin")
	case calc.Interference:
		first.Label = j.label("N", "min", "Nmin")
	}
	return figure.Zones{
		Nominal:    figure.Plain(j.diameter(fit.Size)),
		Unit:       figure.Plain(j.unit(measure.Micrometre)),
		Zones:      []figure.Zone{zone(hole, "hole"), zone(shaft, "shaft")},
		Dimensions: []figure.Dimension{first, second},
	}
}

// curveOf draws the law of the clearance, or of the interference for an interference fit.
func (j *job) curveOf(fit calc.Fit) figure.Chart {
	sign, letter, axis := 1.0, "S", "axis.clearance"
	if fit.Kind == calc.Interference {
		sign, letter, axis = -1, "N", "axis.interference"
	} else if mixes(fit) {
		axis = "axis.both"
	}
	law := figure.Normal{Mean: sign * fit.Sm, Sigma: fit.Sigma}
	chart := j.normalChart(law, j.axis(j.phrase(axis), measure.Micrometre), j.label(letter, "m", letter+"m"))

	// The shaded areas end where the computed ones do.
	lowest, highest := fit.Sm-sigmasDrawn*fit.Sigma, fit.Sm+sigmasDrawn*fit.Sigma
	switch tails := fit.Options.Tails; {
	case tails == calc.TailsLimits:
		lowest, highest = max(lowest, fit.Smin), min(highest, fit.Smax)
	case tails == calc.Tails3Sigma && fit.Sm >= 0:
		lowest = min(fit.Spmin, max(lowest, 0))
	case tails == calc.Tails3Sigma:
		highest = max(fit.Spmax, min(highest, 0))
	}
	shade := func(from, to float64, share, name string, series int) {
		if from < to && (mixes(fit) || j.step("P"+share).Value > 0.5) {
			chart.Areas = append(chart.Areas, figure.Area{
				Label: j.label("P", share, "P"+share), Name: figure.Plain(j.phrase(name)), Series: series,
				Points: law.Points(min(sign*from, sign*to), max(sign*from, sign*to)),
			})
		}
	}
	shade(lowest, min(highest, 0), "N", "legend.interference", interferenceSeries)
	shade(max(lowest, 0), highest, "S", "legend.clearance", clearanceSeries)
	if math.Abs(fit.Sm) < sigmasDrawn*fit.Sigma {
		chart.Marks = append(chart.Marks, figure.Mark{At: 0, Strong: true})
	}
	return chart
}
