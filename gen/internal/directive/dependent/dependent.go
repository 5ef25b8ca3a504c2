// Package dependent works out a tolerance of position that grows with the sizes of the features.
package dependent

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Kind is the directive dependent.
var Kind = kind.Kind{
	Name: "dependent", LockBy: kind.ByHead,
	Keys: []kind.Key{
		{Name: "tolerance", Unit: measure.Micrometre, Required: true},
		{Name: "features", Unit: measure.Micrometre, Required: true},
		{Name: "used", Unit: measure.Micrometre}, {Name: "sizes", Unit: measure.Millimetre},
		{Name: "deviation", Unit: measure.Micrometre}, {Name: "spread", Unit: measure.Micrometre},
		{Name: "bonus", Choices: []string{"actual", "table"}}, {Name: "tables"},
	},
	Parts:    []string{"given", "steps", "shares", "note", "conclusion", "bonus", "curve"},
	Optional: []string{"tables"},
	Run:      run,
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	input := readInput(in)
	if in.Failed() {
		return
	}
	d, err := calc.NewDependent(input)
	if in.Fail(err) {
		return
	}
	tables := shareTables(in, say, layout, d)
	explainUndefined(in, d)
	if in.Failed() {
		return
	}
	// A step's words may be particular to the kind, or to the way that its deviation is measured.
	d.Sheet.Reword("Tc", &sheet.Words{Phrase: "dependent.Tc." + string(d.Kind)})
	scaled := []string{"deviation", "omega", "L", "sigma"}
	if d.Kind == calc.Distance {
		scaled = append(scaled, "Rdep", "Rdepmax")
	}
	for _, name := range scaled {
		d.Sheet.Reword(name, &sheet.Words{Phrase: "dependent." + name + "." + scaleOf(d.Kind)})
	}
	var facts []worked.Fact
	if d.Verdict != "" {
		words := say.Phrase("dependent.verdict." + string(d.Verdict))
		label := say.Phrase("select.column.verdict")
		facts = append(facts, worked.Fact{Name: "verdict", Value: string(d.Verdict), Words: words, Label: label})
		offerVerdict(judge, say, d)
	}
	judge.CheckResult(d.Sheet, facts...)
	layout.Example.Title = say.Text("dependent.title." + string(d.Kind))

	addSteps(in, layout, d)
	if input.Spread > 0 || len(tables) > 0 {
		layout.Paragraph("note", say.Text("dependent.model."+modelBasis[d.Kind]))
	}
	pairs := phraseValues(say, d)
	conclude(say, layout, d, pairs)
	layout.Figure("bonus", "dependent.bonus", func() figure.Figure { return bonusDiagram(say, d) }, pairs...)
	if d.K > 0 {
		layout.Figure("curve", "dependent.curve", func() figure.Figure { return deviationCurve(say, d) }, pairs...)
	}
	for _, table := range tables {
		layout.Add("tables", table)
	}
}

// scaleOf names the way that a kind's deviation is measured.
func scaleOf(k calc.DependentKind) string {
	switch {
	case k == calc.Distance:
		return "distance"
	case k.IsRadial():
		return "radial"
	}
	return "whole"
}

// modelBasis names how far the model of each kind's shares is confirmed.
var modelBasis = map[calc.DependentKind]string{
	calc.Coaxiality: "coaxiality", calc.Distance: "distance", calc.Position: "position",
	calc.Symmetry: "alike", calc.Intersection: "alike",
	calc.Perpendicularity: "rayleigh", calc.Straightness: "rayleigh",
}

func addSteps(in *kind.Reader, layout *kind.Layout, d calc.Dependent) {
	// pick keeps the lines that this case has, as given data or as working.
	pick := func(given bool, lines ...string) []string {
		return slices.DeleteFunc(lines, func(line string) bool {
			step, ok := d.Sheet.Step(strings.Fields(line)[0])
			return !ok || (step.Formula == nil) != given && step.Name != "c"
		})
	}
	given := pick(true, "dL", "Tc", "T1 T2", "T", "size1 limit1", "size2 limit2", "Z", "deviation", "omega")
	working := in.Relevant(strings.Fields("Tc T Z1 Z2 Z Tdep Tdepmax L Rdep Rdepmax B P K K0"), func(name string) bool {
		switch name {
		case "Rdep", "Rdepmax":
			return d.Kind.IsRadial()
		case "L":
			return d.Kind.IsRadial() || d.K > 0
		case "B", "P":
			return d.K > 0
		}
		return true
	})
	shares := pick(false, "sigma", "sigmab", "Lm", "s", "good", "c", "accepted", "extra", "scrap", "rework")
	layout.Steps("given", "heading.given", given...)
	layout.Steps("steps", "heading.working", pick(false, working...)...)
	layout.Steps("shares", "dependent.heading.shares", shares...)
}

// phraseValues fills the placeholders of the conclusion and the figures. The limits "least", "own"
// and "most" are on the scale of the deviation.
func phraseValues(say *kind.Writer, d calc.Dependent) []string {
	own, most := "Tdep", "Tdepmax"
	if d.Kind.IsRadial() {
		own, most = "Rdep", "Rdepmax"
	}
	isAbsent := func(name string) bool { return !slices.Contains(d.Sheet.Names(), name) }
	names := slices.DeleteFunc(strings.Fields("Tc Tdep Tdepmax T deviation good extra rework scrap"), isAbsent)
	pairs := append(say.Values(strings.Join(names, " ")), "least", say.Value("L"), "most", say.Value(most))
	if !isAbsent(own) {
		pairs = append(pairs, "own", say.Value(own))
	}
	return append(pairs, "what", say.Phrase("dependent.what."+scaleOf(d.Kind)))
}

func conclude(say *kind.Writer, layout *kind.Layout, d calc.Dependent, pairs []string) {
	switch _, isMeasured := d.Sheet.Step("Z"); {
	case d.Verdict != "":
		layout.Conclude(say.Text("dependent.conclusion."+string(d.Verdict), pairs...))
	case isMeasured:
		layout.Conclude(say.Text("dependent.conclusion.part", pairs...))
	case d.K == 0:
		layout.Conclude(say.Text("dependent.conclusion.range", pairs...))
	}
	if d.K > 0 {
		layout.Conclude(say.Text("dependent.conclusion.shares", pairs...))
	}
}
