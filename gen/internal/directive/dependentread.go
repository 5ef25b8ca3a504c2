package directive

import (
	"regexp"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
)

func (j *job) readDependent() calc.DependentInput {
	head := fields.NewMapping(j.pos, j.log, [2]string{"the word after dependent", j.subject}).Entries()[0]
	in := calc.DependentInput{Kind: calc.DependentKind(head.Choice(
		"coaxiality", "symmetry", "intersection", "distance", "position", "perpendicularity", "straightness"))}
	j.require("tolerance", "features")
	tolerance := j.body.Get("tolerance")
	if in.Kind == calc.Distance && !tolerance.IsList() && !tolerance.IsMapping() {
		tolerance = tolerance.Rewritten(func(text string) string { return strings.TrimPrefix(text, "±") })
	}
	in.Tolerance, _ = j.number(tolerance, measure.Micrometre)
	for _, item := range j.body.Get("features").List() {
		in.Features = append(in.Features, j.readFeature(item))
	}
	for _, item := range j.body.Get("sizes").List() {
		size, _ := j.number(item, measure.Millimetre)
		in.Sizes = append(in.Sizes, size)
	}
	if used, ok := j.number(j.body.Get("used"), measure.Micrometre); ok {
		in.Used = &used
	}
	if deviation, ok := j.number(j.body.Get("deviation"), measure.Micrometre); ok {
		in.Deviation = &deviation
	}
	if spread, ok := j.number(j.body.Get("spread"), measure.Micrometre); ok && spread <= 0 {
		j.body.Get("spread").Errorf("spread must be above zero")
	} else {
		in.Spread = spread
	}
	if j.body.Get("bonus").Choice("actual", "table") == "table" {
		in.Bonus = calc.BonusTable
	}
	return in
}

// dependentClass matches what is meant as a size with a class, even if there is no such class.
var dependentClass = regexp.MustCompile(`^\pL?\s*[\d.,]+\s*\pL{1,2}\s*\d+$`)

// readFeature tries a designation first, since 60e8 is also a number.
func (j *job) readFeature(item *fields.Value) calc.Feature {
	if d, err := iso286.Parse(item.Text()); err == nil && (!d.Hole.IsZero() || !d.Shaft.IsZero()) || dependentClass.MatchString(item.Text()) {
		return calc.Feature{Designation: item.Text()}
	}
	tolerance, _ := j.number(item, measure.Micrometre)
	return calc.Feature{Tolerance: tolerance}
}

// explainUndefined says why a quantity that is checked or asked for does not exist in this case.
func (j *job) explainUndefined(d calc.Dependent) {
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
	for _, stated := range slices.Concat(j.body.Get("expect").Entries(), j.body.Get("printed").Entries()) {
		explain(stated.Key, stated)
	}
	for _, asked := range j.body.Get("ask").Names() {
		explain(asked.Text(), asked)
	}
}
