package directive

import (
	"slices"

	"fitbook/calc"
	"fitbook/gen/internal/worked"
)

var fitKind = kind{
	name:     "fit",
	keys:     slices.Concat([]string{"hole", "shaft"}, processKeys),
	parts:    []string{"given", "limits", "probable", "shares", "conclusion", "zones", "curve"},
	steps:    []string{"limits", "probable", "shares"},
	optional: []string{"parts"},
	run:      runFit,
}

func runFit(j *job) {
	fit, ok := j.readFit(j.subject)
	if !ok {
		return
	}
	j.words = func(step string) worked.Text { return j.zoneWords(fit, step) }
	j.settle(fit.Sheet, j.kindFact(fit))
	j.example.Result, j.example.Title = fit, j.say("fit.title", "fit", j.fitName(fit))

	limitsOnly := j.shows("limits") && !j.shows("probable") && !j.shows("shares")
	suits := func(name string) bool { return suitsFit(fit, name) && (name != "k" || !limitsOnly) }
	j.addSteps("given", "heading.given", append([]string{"D", "ES EI", "es ei"}, j.relevant("alpha_hole alpha_shaft f k ksum", suits)...)...)
	j.words = nil // a question about ES is about that deviation alone
	j.addSteps("limits", "fit.heading.limits", j.relevant("Dmax Dmin dmax dmin TD Td Smax Smin Nmax Nmin T", suits)...)
	j.addSteps("probable", "fit.heading.probable", j.relevant("Em em Sm Nm KS KN sigmaD sigmad sigma t Spmax Spmin Npmax Npmin", suits)...)
	shares := "z Phi Phi3 PS PN"
	if fit.Sm >= 0 && fit.Options.Tails != calc.TailsLimits {
		shares = "z Phi Phi3 PN PS" // the smaller share is found first
	}
	j.addSteps("shares", "fit.heading.shares", j.relevant(shares, suits)...)

	pairs := append(j.stepPairs("ES EI es ei Smax Smin Nmax Nmin Spmax Spmin Npmax Npmin Sm Nm sigma PS PN"), "fit", j.fitName(fit))
	conclusion := "fit.conclusion." + string(fit.Kind)
	if limitsOnly {
		conclusion += ".limits"
	} else if fit.Kind != calc.Transition && mixes(fit) {
		conclusion += ".mixed"
	}
	j.conclude(j.say(conclusion, pairs...))
	j.addFitFigures(fit, pairs)
}
