package dependent

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
)

func readInput(in *kind.Reader) calc.DependentInput {
	head := in.Head("the word after dependent")
	input := calc.DependentInput{Kind: calc.DependentKind(head.Speaking(in.Scope.Locale.Typed).Choice(
		"coaxiality", "symmetry", "intersection", "distance", "position", "perpendicularity", "straightness"))}
	tolerance := in.Get("tolerance")
	if input.Kind == calc.Distance && !tolerance.IsList() && !tolerance.IsMapping() {
		tolerance = halfTolerance(in, tolerance)
	}
	input.Tolerance, _ = in.Number(tolerance)
	// Size tolerances are whole micrometres, or halves at most.
	mayBeTwoFeatures := func(first, second int) bool { return input.Kind.IsRadial() && first > 0 && second != 5 }
	for _, item := range sizes.List(in.Get("features")).ListWhere(mayBeTwoFeatures) {
		input.Features = append(input.Features, readFeature(in, item))
	}
	mayBeTwoSizes := func(_, _ int) bool { return len(input.Features) > 1 }
	for _, item := range in.Get("sizes").ListWhere(mayBeTwoSizes) {
		size, _ := in.Number(item)
		input.Sizes = append(input.Sizes, size)
	}
	if used, ok := in.Number(in.Get("used")); ok {
		input.Used = &used
	}
	if deviation, ok := in.Number(in.Get("deviation")); ok {
		input.Deviation = &deviation
	}
	if spread, ok := in.Number(in.Get("spread")); ok && spread <= 0 {
		in.Get("spread").Errorf("spread must be above zero")
	} else {
		input.Spread = spread
	}
	if in.Choice("bonus") == "table" {
		input.Bonus = calc.BonusTable
	}
	return input
}

// halfTolerance finds δL in "±δL", with or without the distance before it.
func halfTolerance(in *kind.Reader, v *fields.Value) *fields.Value {
	return v.Rewritten(func(text string) string {
		if d, err := iso286.ParseDimension(text, iso286.JSExact); err == nil && d.Upper > 0 && d.Upper == -d.Lower {
			in.Doubt(v.Pos, text, d.Doubt)
			return strconv.FormatFloat(d.Upper, 'f', -1, 64) + " µm"
		}
		return strings.TrimPrefix(strings.NewReplacer("+/-", "±", "+-", "±").Replace(text), "±")
	})
}

// withClass matches what is meant as a size with a class, even if there is no such class.
var withClass = lazy.Regexp(`^\pL?\s*[\d.,]+\s*\pL{1,2}\s*\d+$`)

// withDeviations matches what is meant as a size with deviations, and not as a formula.
var withDeviations = lazy.Regexp(`^[⌀Øø∅]|±|^[\d.,]+(?: 0)? ?[-+/][-+\d.,/ ]*$`)

// readFeature tries a toleranced size first, since 60e8 is also a number.
func readFeature(in *kind.Reader, item *fields.Value) calc.Feature {
	text := sizes.SurfaceLast(in.Scope.Locale, item.Text())
	limits, err := calc.NewLimits(text, iso286.JSExact)
	if err != nil && !withClass().MatchString(text) && !withDeviations().MatchString(measure.Clean(text)) {
		tolerance, _ := in.Number(item)
		return calc.Feature{Tolerance: tolerance}
	}
	in.Doubt(item.Pos, item.Text(), limits.Doubt)
	if err == nil && limits.Surface == "" && in.Has("sizes") && limits.Upper*limits.Lower == 0 {
		// A tolerance on one side of the size usually goes into the material.
		surface := calc.SurfaceShaft
		if limits.Lower == 0 {
			surface = calc.SurfaceHole
		}
		in.Doubt(item.Pos, text, "this is taken for a "+string(surface)+"; write hole or shaft after it")
		text += " " + string(surface)
	}
	return calc.Feature{Designation: text}
}

// explainUndefined says why a quantity that is checked or asked for does not exist in this case.
func explainUndefined(in *kind.Reader, d calc.Dependent) {
	explain := func(name string, at *fields.Value) {
		_, defined := d.Sheet.Step(name)
		switch {
		case defined:
		case name == "P":
			at.Errorf("P is undefined for a zero tolerance, since it is the size tolerances divided by that tolerance")
		case d.K == 0 && slices.Contains([]string{"K", "K0", "good", "extra", "rework", "scrap"}, name):
			at.Errorf("%s needs the key spread", name)
		case name == "K":
			at.Errorf("K is undefined for a zero tolerance; K0 takes its place")
		case name == "K0":
			at.Errorf("K0 is only for a zero tolerance; this one has K")
		case name == "Z" || name == "Tdep" || name == "Rdep":
			at.Errorf("%s needs the key sizes or used", name)
		case name == "verdict" && d.Verdict == "":
			at.Errorf("a verdict needs the key deviation")
		}
	}
	for _, stated := range slices.Concat(in.Get("expect").Entries(), in.Get("printed").Entries()) {
		explain(stated.Key, stated)
	}
	for _, asked := range in.Get("ask").Names() {
		explain(asked.Text(), asked)
	}
}
