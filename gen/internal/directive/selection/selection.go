// Package selection is the directive select: it finds the fits that meet requirements.
package selection

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Kind is the directive select.
var Kind = kind.Kind{
	Name: "select", Unsigned: []string{"z"},
	Keys: slices.Concat([]kind.Key{
		{Name: "runout", Unit: measure.Micrometre}, {Name: "K"},
		{Name: "basis", Choices: []string{"hole", "shaft"}},
		{Name: "kind", Choices: []string{"clearance", "transition", "interference", "any"}},
		{Name: "candidates"},
	}, boundKeys, fits.ProcessKeys),
	Parts: []string{"given", "steps", "candidates", "conclusion", "zones"},
	Run:   run,
}

// Tables puts the recommended fits on the page of tables.
var Tables = kind.Tables{Kind: Kind.Name, ChoosesFit: true}

// Recogniser lets the calculator offer to choose a fit for a size.
var Recogniser = kind.Recogniser{Kind: Kind.Name, Body: "Smin: 0\nSmax: 100", OnRequest: true}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	size, needs := readSize(in), readRequirements(in)
	if in.Failed() {
		return
	}
	selection, err := calc.NewFitSelection(size, needs)
	if in.Fail(err) {
		return
	}
	best := selection.Candidates[selection.Best].Fit
	selection.Sheet.Reword("D", &sheet.Words{Phrase: "fit.D"})
	named := worked.Fact{Name: "fit", Value: classes(best), Words: classes(best)}
	label := say.Phrase("select.column.fit")
	if selection.Qualified > 0 {
		named.Label = label
		judge.CheckResult(selection.Sheet, named, fits.KindFact(say, best))
		fits.Offer(judge, say)
		layout.Example.Result = best
	} else {
		named.Name, layout.Example.Lacking = "nearest", NoFit
		none := worked.Fact{Name: "fit", Value: "none", Words: say.Phrase("select.none"), Label: label}
		judge.CheckResult(selection.Sheet, none, named)
	}
	OfferFit(judge, say, selection)
	layout.Example.Title = say.Text("select.title", "size", say.Diameter(size))

	if needs.Runout != 0 {
		layout.Steps("given", "heading.given", "D", "runout", "K")
		layout.Steps("steps", "heading.working", "Sallowed")
	}
	layout.Paragraph("given", describeConditions(say, needs, best))
	if layout.Shows("candidates") {
		layout.Add("candidates", CandidatesTable(say, size, needs, selection))
	}
	if selection.Qualified == 0 {
		misses := describeMisses(say, selection.Candidates[selection.Best])
		nearest := worked.Plain(fits.Name(say, best))
		layout.Conclude(say.Compose("select.conclusion.none", nearest.As("fit"), misses.As("misses")))
		return
	}
	showSelected(in, say, layout, best, needs)
}

// showSelected works out what the choice rested on, for the recommended fit.
func showSelected(in *kind.Reader, say *kind.Writer, layout *kind.Layout, fit calc.Fit, needs calc.FitRequirements) {
	bounded := func(names string) bool { return isBounded(needs, strings.Fields(names)...) }
	suits := func(name string) bool {
		switch name {
		case "Smax", "Smin", "Nmax", "Nmin", "T":
			return bounded(name) || fits.Suits(fit, name)
		case "Sm", "sigma":
			return bounded("Spmax Spmin Npmax Npmin PS PN")
		case "Nm":
			return bounded("Npmax Npmin")
		case "t":
			return bounded("Spmax Spmin Npmax Npmin")
		case "z", "Phi", "Phi3", "PS", "PN":
			return bounded(name) || bounded("PS PN") && fits.Suits(fit, name)
		}
		return bounded(name)
	}
	lines := in.Relevant(fit.Sheet.Names(), suits)
	given := []string{"D", "ES", "EI", "es", "ei"}
	lines = slices.DeleteFunc(lines, func(name string) bool { return slices.Contains(given, name) })
	fits.DescribeZones(say, layout, fit)
	layout.Steps("steps", "select.heading.chosen", append([]string{"ES EI", "es ei"}, lines...)...)

	pairs := append(say.Values("ES EI es ei T qualified"), "fit", fits.Name(say, fit))
	conclusion := "select.conclusion.best"
	if say.Step("qualified").Value == 1 {
		conclusion = "select.conclusion.only"
	}
	layout.Conclude(say.Text(conclusion, pairs...))
	layout.Figure("zones", "fit.zones", func() figure.Figure { return fits.Zones(say, fit, false) }, pairs...)
}

func classes(fit calc.Fit) string {
	return iso286.Fit{Hole: fit.Hole.Class, Shaft: fit.Shaft.Class}.String()
}

func readSize(in *kind.Reader) float64 {
	d, err := iso286.Parse(in.Subject)
	if in.Subject == "" || !in.Fail(err) && !fits.IsBareSize(d) {
		in.Errorf("select takes a size alone after its name, as in: select Ø45; fits to compare go under candidates")
	}
	return d.Size
}

func readRequirements(in *kind.Reader) calc.FitRequirements {
	needs := calc.FitRequirements{Options: fits.Options(in)}
	needs.Runout, needs.K = in.Positive(in.Get("runout")), in.Positive(in.Get("K"))
	for _, key := range boundKeys {
		if v := in.Get(key.Name); v != nil {
			needs.Bounds = append(needs.Bounds, readBounds(in, v)...)
		}
	}
	needs.Basis, needs.Candidates = ReadSearch(in)
	switch character := in.Choice("kind"); {
	case character == "" && needs.Runout != 0 && needs.Candidates == nil:
		needs.Kind = calc.Transition
	case character != "any":
		needs.Kind = calc.FitKind(character)
	}
	return needs
}

// NoFit is why a search has no results for a fit.
const NoFit = "no fit qualifies, so there are no results for one"

// ReadSearch reads the keys basis and candidates, which say among which fits to choose.
func ReadSearch(in *kind.Reader) (basis iso286.Basis, candidates []iso286.Fit) {
	named := in.Choice("basis")
	if named == "shaft" {
		basis = iso286.ShaftBasis
	}
	if listed := in.Get("candidates"); listed != nil {
		candidates = readCandidates(in, listed, named)
	}
	return basis, candidates
}

// readCandidates reads the author's list, which must agree with the basis if one is named.
func readCandidates(in *kind.Reader, listed *fields.Value, basis string) []iso286.Fit {
	items := listed.Rewritten(strings.NewReplacer(" / ", "/").Replace).Names()
	if len(items) == 0 {
		listed.Errorf("candidates lists fits, as in [H7/k6, H7/m6]")
	}
	var candidates []iso286.Fit
	for _, item := range items {
		d, err := iso286.Parse(item.Text())
		switch {
		case in.FailAt(item.Pos, err):
		case !fits.IsBare(d, item.Text()):
			item.Errorf("a candidate is two classes with no size or deviations, as in H7/k6, not %q", item.Text())
		case basis == "hole" && d.Hole.Letter != "H" && !d.Hole.IsRing(), // a bearing ring is the basic part of its fit
			basis == "shaft" && d.Shaft.Letter != "h" && !d.Shaft.IsRing():
			item.Errorf("%s is not a %s-basis fit; leave out either it or the key basis", d, basis)
		}
		candidates = append(candidates, iso286.Fit{Hole: d.Hole, Shaft: d.Shaft})
	}
	return candidates
}

// boundKeys are in the order of the table's columns.
var boundKeys = []kind.Key{
	{Name: "Smin", Unit: measure.Micrometre}, {Name: "Smax", Unit: measure.Micrometre},
	{Name: "Nmin", Unit: measure.Micrometre}, {Name: "Nmax", Unit: measure.Micrometre},
	{Name: "Spmin", Unit: measure.Micrometre}, {Name: "Spmax", Unit: measure.Micrometre},
	{Name: "Npmin", Unit: measure.Micrometre}, {Name: "Npmax", Unit: measure.Micrometre},
	{Name: "PS"}, {Name: "PN"},
}

// maxima are the quantities that a value alone limits from above; it limits the others from below.
var maxima = []string{"Smax", "Nmax", "Spmax", "Npmax"}

// readBounds reads a value, a relation and a value, or a range.
func readBounds(in *kind.Reader, v *fields.Value) []calc.FitBound {
	text := v.Text()
	if _, _, isRange := kind.CutRange(text); isRange {
		from, to, err := in.At(v.Pos).Span(text, in.Key(v.Key).Unit)
		if !in.FailAt(v.Pos, kind.About(v.Key, err)) {
			in.DoubtRange(v.Pos, text, from, to, in.Key(v.Key).Unit)
		}
		return []calc.FitBound{{Quantity: v.Key, Limit: from}, {Quantity: v.Key, Limit: to, AtMost: true}}
	}
	bound := calc.FitBound{Quantity: v.Key, AtMost: slices.Contains(maxima, v.Key)}
	if value, atMost, found := kind.CutRelation(text); found {
		text, bound.AtMost = value, atMost
	}
	switch {
	case v.IsList() || v.IsMapping(): // Text has reported it
	case text == "" || strings.ContainsAny(text[:1], "<>="):
		// YAML takes a bare ">5" for the start of a block of text, and so gives nothing.
		v.Errorf(`%s takes a value, "at least" or "at most" and a value, or a range such as 10..40; `+
			`a bound includes its end, so there is no < or >`, v.Key)
	default:
		bound.Limit, _ = in.Number(kind.WithText(v, text))
	}
	return []calc.FitBound{bound}
}

// isBounded reports whether the requirements limit any of the quantities.
func isBounded(needs calc.FitRequirements, quantities ...string) bool {
	return needs.Runout != 0 && slices.Contains(quantities, "Smax") ||
		slices.ContainsFunc(needs.Bounds, func(b calc.FitBound) bool { return slices.Contains(quantities, b.Quantity) })
}
