package directive

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/worked"
)

// processKeys describe how the parts are made; every kind that analyses fits takes them.
var processKeys = []string{"method", "alpha_hole", "alpha_shaft", "form", "k", "ksum", "tails", "js"}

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
	j.words = func(step string) worked.Text {
		switch step {
		case "ES":
			return j.partWords("hole", fit.Hole)
		case "es":
			return j.partWords("shaft", fit.Shaft)
		}
		return nil
	}
	j.settle(fit.Sheet, worked.Fact{Name: "kind", Value: string(fit.Kind), Words: j.phrase("kind." + string(fit.Kind))})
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

	pairs := []string{"fit", j.fitName(fit)}
	for _, name := range strings.Fields("ES EI es ei Smax Smin Nmax Nmin Spmax Spmin Npmax Npmin Sm Nm sigma PS PN") {
		pairs = append(pairs, name, j.value(name))
	}
	conclusion := "fit.conclusion." + string(fit.Kind)
	if limitsOnly {
		conclusion += ".limits"
	} else if fit.Kind != calc.Transition && mixes(fit) {
		conclusion += ".mixed"
	}
	j.conclude(j.say(conclusion, pairs...))
	j.addFitFigures(fit, pairs)
}

// readFit reads a designation with the keys hole and shaft and the process keys.
func (j *job) readFit(designation string) (calc.Fit, bool) {
	options := j.fitOptions()
	hole, shaft := j.zone("hole"), j.zone("shaft")
	if designation == "" {
		j.log.Errorf(j.pos, "%s needs a size and classes after its name, as in: %[1]s Ø60 H7/k6", j.kind.name)
		return calc.Fit{}, false
	}
	d, err := iso286.Parse(designation)
	if j.fail(err) || j.failed() {
		return calc.Fit{}, false
	}
	fit, err := calc.NewCustomFit(d, hole, shaft, options)
	return fit, !j.fail(err)
}

func (j *job) zone(key string) iso286.Zone {
	v := j.body.Get(key)
	if v == nil {
		return iso286.Zone{}
	}
	zone, err := iso286.ParseZone(v.Text())
	j.failAt(v.Pos, err)
	return zone
}

// fitOptions reads the process keys. An alpha that is given replaces the one that "method" implies.
func (j *job) fitOptions() calc.FitOptions {
	var o calc.FitOptions
	if j.body.Get("method").Choice("centred", "shifted", "centered") == "shifted" {
		o = calc.Shifted()
	}
	if alpha, ok := j.number(j.body.Get("alpha_hole"), measure.Unit{}); ok {
		o.AlphaHole = alpha
	}
	if alpha, ok := j.number(j.body.Get("alpha_shaft"), measure.Unit{}); ok {
		o.AlphaShaft = alpha
	}
	// The levels are often typed in Cyrillic letters of the same shape.
	level := j.body.Get("form").Rewritten(strings.NewReplacer("А", "A", "В", "B", "С", "C").Replace).Choice("A", "B", "C", "none")
	o.Form = calc.Form(strings.TrimPrefix(level, "none"))
	o.K = j.positive(j.body.Get("k"), measure.Unit{})
	o.KSum = j.positive(j.body.Get("ksum"), measure.Unit{})
	o.Tails = calc.Tails(j.body.Get("tails").Choice("full", "3sigma", "limits"))
	o.JS = j.js()
	return o
}

// suitsFit reports whether a lecturer would put a step on the board for this fit.
func suitsFit(fit calc.Fit, name string) bool {
	o := fit.Options
	switch name {
	case "alpha_hole":
		return o.AlphaHole != 0
	case "alpha_shaft":
		return o.AlphaShaft != 0
	case "f":
		return o.Form != ""
	case "ksum":
		return o.KSum != 1
	case "KS", "KN":
		return false
	case "Smax", "Spmax":
		return fit.Kind != calc.Interference
	case "Nmax", "Npmax", "Nm":
		return fit.Kind != calc.Clearance
	case "Smin", "Spmin":
		return fit.Kind == calc.Clearance || name == "Smin" && o.Tails == calc.TailsLimits
	case "Nmin", "Npmin":
		return fit.Kind == calc.Interference
	case "z", "PS", "PN":
		return mixes(fit)
	case "Phi":
		return mixes(fit) && o.Tails != calc.TailsLimits
	case "Phi3":
		return mixes(fit) && o.Tails == calc.Tails3Sigma
	}
	return true
}

// mixes reports whether both clearances and interferences occur. A shifted or coarse process can
// give both even where the limits allow only one.
func mixes(fit calc.Fit) bool { return fit.Kind == calc.Transition || min(fit.PS, fit.PN) >= 0.0005 }

// fitName writes "Ø60 H7/k6"; a part without a class is given by its deviations.
func (j *job) fitName(fit calc.Fit) string {
	name := func(p calc.Part) string {
		return cmp.Or(p.Class.String(), "("+j.deviation(p.Upper)+"/"+j.deviation(p.Lower)+"\u00a0"+j.unit(measure.Micrometre)+")")
	}
	return j.diameter(fit.Size) + "\u00a0" + name(fit.Hole) + "/" + name(fit.Shaft)
}

// deviation writes micrometres with their sign.
func (j *job) deviation(value float64) string {
	if value > 0 {
		return "+" + j.digits(value, 2)
	}
	return j.digits(value, 2)
}

func (j *job) partWords(part string, p calc.Part) worked.Text {
	if p.Class.IsZero() {
		return j.say("fit." + part + ".given")
	}
	return j.say("fit."+part+".standard", "class", p.Class.String())
}
