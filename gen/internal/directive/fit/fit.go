// Package fit works out the clearances and interferences of one fit.
package fit

import (
	"math"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
)

// Kind is the directive fit.
var Kind = kind.Kind{
	Name: "fit", Keys: fits.Keys, Unsigned: []string{"z"},
	Parts:    []string{"given", "limits", "probable", "shares", "conclusion", "zones", "curve"},
	Steps:    []string{"limits", "probable", "shares"},
	Optional: []string{"parts"},
	Run:      run,
}

// Recogniser lets the calculator read a fit.
var Recogniser = kind.Recogniser{Kind: Kind.Name}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	fit, ok := fits.Read(in)
	if !ok {
		return
	}
	judge.CheckResult(fit.Sheet, fits.KindFact(say, fit))
	fits.Offer(judge, say)
	layout.Example.Result, layout.Example.Title = fit, say.Text("fit.title", "fit", fits.Name(say, fit))

	limitsOnly := layout.Shows("limits") && !layout.Shows("probable") && !layout.Shows("shares")
	suits := func(name string) bool { return fits.Suits(fit, name) && (name != "k" || !limitsOnly) }
	relevant := func(names string) []string { return in.Relevant(strings.Fields(names), suits) }
	fits.DescribeZones(say, layout, fit)
	given := append([]string{"D", "ES EI", "es ei"}, relevant("alpha_hole alpha_shaft f k ksum")...)
	layout.Steps("given", "heading.given", given...)
	layout.Steps("limits", "fit.heading.limits", relevant("Dmax Dmin dmax dmin TD Td Smax Smin Nmax Nmin T")...)
	probable := relevant("Em em Sm Nm KS KN sigmaD sigmad sigma t Spmax Spmin Npmax Npmin")
	layout.Steps("probable", "fit.heading.probable", probable...)
	shares := "z Phi Phi3 PS PN"
	if fit.Sm >= 0 && fit.Options.Tails != calc.TailsLimits {
		shares = "z Phi Phi3 PN PS" // the smaller share is found first
	}
	layout.Steps("shares", "fit.heading.shares", relevant(shares)...)

	pairs := say.Values("ES EI es ei Smax Smin Nmax Nmin Spmax Spmin Npmax Npmin Sm Nm sigma PS PN")
	pairs = append(pairs, "fit", fits.Name(say, fit))
	conclusion := "fit.conclusion." + string(fit.Kind)
	if limitsOnly {
		conclusion += ".limits"
	} else if fit.Kind != calc.Transition && fits.HasBothOutcomes(fit) {
		conclusion += ".mixed"
	}
	layout.Conclude(say.Text(conclusion, pairs...))

	// The parts' own curves stand beside the zones, so that figure takes the place of the plain one.
	part := "zones"
	if layout.Shows("parts") {
		part = "parts"
	}
	layout.Figure(part, "fit."+part, func() figure.Figure { return fits.Zones(say, fit, part == "parts") }, pairs...)
	layout.Figure("curve", "fit.curve."+string(fit.Kind), func() figure.Figure { return curve(say, fit) }, pairs...)
}

// curve draws the law of the clearance, or of the interference for an interference fit.
func curve(say *kind.Writer, fit calc.Fit) figure.Chart {
	sign, letter, axis := 1.0, "S", "axis.clearance"
	if fit.Kind == calc.Interference {
		sign, letter, axis = -1, "N", "axis.interference"
	} else if fits.HasBothOutcomes(fit) {
		axis = "axis.both"
	}
	law := figure.Normal{Mean: sign * fit.Sm, Sigma: fit.Sigma}
	x := sketch.Axis(say, say.Phrase(axis), measure.Micrometre)
	chart := sketch.Bell(say, law, x, sketch.Label(say, letter, "m", letter+"m"))

	// The shaded areas end where the computed ones do.
	lowest, highest := sketch.Reach(figure.Normal{Mean: fit.Sm, Sigma: fit.Sigma})
	switch tails := fit.Options.Tails; {
	case tails == calc.TailsLimits:
		lowest, highest = max(lowest, fit.Smin), min(highest, fit.Smax)
	case tails == calc.Tails3Sigma && fit.Sm >= 0:
		lowest = min(fit.Spmin, max(lowest, 0))
	case tails == calc.Tails3Sigma:
		highest = max(fit.Spmax, min(highest, 0))
	}
	shade := func(from, to float64, share, name string, series int) {
		if from < to && (fits.HasBothOutcomes(fit) || say.Step("P"+share).Value > 0.5) {
			chart.Areas = append(chart.Areas, figure.Area{
				Label: sketch.Label(say, "P", share, "P"+share), Name: figure.Plain(say.Phrase(name)), Series: series,
				Points: law.Points(min(sign*from, sign*to), max(sign*from, sign*to)),
			})
		}
	}
	shade(lowest, min(highest, 0), "N", "legend.interference", sketch.InterferenceSeries)
	shade(max(lowest, 0), highest, "S", "legend.clearance", sketch.ClearanceSeries)
	if math.Abs(fit.Sm) < sketch.Sigmas*fit.Sigma {
		chart.Marks = append(chart.Marks, figure.Mark{At: 0, Strong: true})
	}
	return chart
}
