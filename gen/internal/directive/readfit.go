package directive

import (
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
)

// processKeys describe how the parts are made; every kind that analyses fits takes them.
var processKeys = []string{"method", "alpha_hole", "alpha_shaft", "form", "k", "ksum", "tails", "js"}

// readFit reads a designation with the keys hole and shaft and the process keys.
func (j *job) readFit(designation string) (calc.Fit, bool) {
	options := j.fitOptions()
	hole, shaft := j.ownZone("hole"), j.ownZone("shaft")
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

// ownOrNamedFit reads the fit that "of" names, or else the one in the head.
func (j *job) ownOrNamedFit() (calc.Fit, bool) {
	of := j.body.Get("of")
	if of == nil {
		return j.readFit(j.subject)
	}
	if j.subject != "" {
		of.Errorf(`%s takes its fit either from its head or from "of", not from both`, j.kind.name)
	}
	for _, key := range fitKind.keys {
		if v := j.body.Get(key); v != nil {
			j.log.Errorf(v.KeyPos, `%s belongs in the fit that "of" names; put it there`, key)
		}
	}
	return j.fitOf(of)
}

// fitOf returns the fit that a key such as "of" names.
func (j *job) fitOf(v *fields.Value) (calc.Fit, bool) {
	if v == nil {
		return calc.Fit{}, false
	}
	other, err := j.scope.Find(v.Text())
	if j.failAt(v.Pos, err) {
		return calc.Fit{}, false
	}
	fit, ok := other.Result.(calc.Fit)
	if !ok {
		v.Errorf("%s must name a fit, but %q is a %s directive that gives none", v.Key, v.Text(), other.Kind)
	}
	return fit, ok
}

// ownZone reads the deviations that a key gives a part in place of a class.
func (j *job) ownZone(key string) iso286.Zone {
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
	o.JS = j.jsConvention()
	return o
}

// jsConvention reads the convention for the classes js and JS.
func (j *job) jsConvention() iso286.JS {
	if j.body.Get("js").Choice("exact", "rounded") == "rounded" {
		return iso286.JSRounded
	}
	return iso286.JSExact
}

// isBareFit reports whether a designation, read from text, is two classes with no size or deviations.
func isBareFit(d iso286.Designation, text string) bool {
	return d.Size == 0 && !d.Hole.IsZero() && !d.Shaft.IsZero() && !strings.Contains(text, "(")
}

// isBareSize reports whether a designation is a size with no class.
func isBareSize(d iso286.Designation) bool { return d.Size > 0 && d.Hole.IsZero() && d.Shaft.IsZero() }
