package fits

import (
	"cmp"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Suits reports whether a lecturer would put a step on the board for this fit.
func Suits(fit calc.Fit, name string) bool {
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
		return HasBothOutcomes(fit)
	case "Phi":
		return HasBothOutcomes(fit) && o.Tails != calc.TailsLimits
	case "Phi3":
		return HasBothOutcomes(fit) && o.Tails == calc.Tails3Sigma
	}
	return true
}

// HasBothOutcomes reports whether both clearances and interferences occur. A shifted or coarse process can
// give both even where the limits allow only one.
func HasBothOutcomes(fit calc.Fit) bool {
	return fit.Kind == calc.Transition || min(fit.PS, fit.PN) >= 0.0005
}

// Name writes "Ø60 H7/k6"; a part without a class is given by its deviations.
func Name(say *kind.Writer, fit calc.Fit) string {
	name := func(p calc.Part) string {
		deviations := say.Signed(p.Upper, 2) + "/" + say.Signed(p.Lower, 2) + "\u00a0" + say.Unit(measure.Micrometre)
		return cmp.Or(p.Class.String(), "("+deviations+")")
	}
	return say.Diameter(fit.Size) + "\u00a0" + name(fit.Hole) + "/" + name(fit.Shaft)
}

// KindFact states the character of a fit.
func KindFact(say *kind.Writer, fit calc.Fit) worked.Fact {
	return worked.Fact{Name: "kind", Value: string(fit.Kind), Words: say.Phrase("kind." + string(fit.Kind))}
}

// DescribeZones says on the lines "ES EI" and "es ei" where those deviations come from.
func DescribeZones(say *kind.Writer, layout *kind.Layout, fit calc.Fit) {
	source := func(part string, class iso286.Class) worked.Text {
		if class.IsZero() {
			return say.Text("fit." + part + ".given")
		}
		if class.IsRing() {
			return say.Text("bearing.ring."+part, "class", class.String())
		}
		standard := "standard.iso"
		if fit.Options.JS == iso286.JSRounded && strings.EqualFold(class.Letter, "js") {
			standard = "standard.rounded"
		}
		return say.Text("fit."+part+".standard", "class", class.String(), "standard", say.Phrase(standard))
	}
	layout.Describe("ES EI", source("hole", fit.Hole.Class))
	layout.Describe("es ei", source("shaft", fit.Shaft.Class))
}

// Zones draws the tolerance zones of a fit, perhaps with the laws of its parts.
func Zones(say *kind.Writer, fit calc.Fit, withCurves bool) figure.Zones {
	zone := func(p calc.Part, part string) figure.Zone {
		name := cmp.Or(p.Class.String(), say.Phrase("part."+part))
		z := figure.Zone{Name: figure.Plain(name), Upper: p.Upper, Lower: p.Lower, Shaft: part == "shaft"}
		if withCurves {
			z.Spread = &figure.Normal{Mean: p.Mean, Sigma: p.Sigma}
		}
		return z
	}
	hole, shaft := fit.Hole, fit.Shaft
	first := figure.Dimension{Label: sketch.Label(say, "S", "max", "Smax"), From: shaft.Lower, To: hole.Upper}
	second := figure.Dimension{Label: sketch.Label(say, "N", "max", "Nmax"), From: hole.Lower, To: shaft.Upper}
	switch fit.Kind {
	case calc.Clearance:
		second.Label = sketch.Label(say, "S", "min", "Smin")
	case calc.Interference:
		first.Label = sketch.Label(say, "N", "min", "Nmin")
	}
	return figure.Zones{
		Nominal:    figure.Plain(say.Diameter(fit.Size)),
		Unit:       figure.Plain(say.Unit(measure.Micrometre)),
		Zones:      []figure.Zone{zone(hole, "hole"), zone(shaft, "shaft")},
		Dimensions: []figure.Dimension{first, second},
	}
}
