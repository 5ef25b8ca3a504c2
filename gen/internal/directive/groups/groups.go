// Package groups sorts the parts of a fit into groups for selective assembly.
package groups

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Kind is the directive groups.
var Kind = kind.Kind{
	Name: "groups", Symbols: symbols.Numbered,
	Keys: slices.Concat([]kind.Key{
		{Name: "of"}, {Name: "n"}, {Name: "borders"}, {Name: "tolerance", Unit: measure.Micrometre},
		{Name: "clearance", Unit: measure.Micrometre}, {Name: "interference", Unit: measure.Micrometre},
	}, fits.Keys),
	Parts: []string{"given", "steps", "groups", "diagram", "shares", "conclusion"},
	Run:   run,
}

// Recogniser lets the calculator offer to sort a fit into groups.
var Recogniser = kind.Recogniser{Kind: Kind.Name, Body: "n: 3", OnRequest: true}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	fit, ok := fits.OwnOrNamed(in)
	if !ok {
		return
	}
	groups, ok := sortIntoGroups(in, fit)
	if !ok {
		return
	}
	groups.Sheet.Reword("ES", &sheet.Words{Phrase: "fit.hole.given"})
	groups.Sheet.Reword("es", &sheet.Words{Phrase: "fit.shaft.given"})
	judge.CheckResult(groups.Sheet)

	// An interference fit is spoken of in interferences, any other in clearances.
	letter := "S"
	if fit.Kind == calc.Interference {
		letter = "N"
	}
	addGiven(in, layout, groups.Sheet, letter)
	limits, shares := pickLines(in, groups.Sheet, letter)
	layout.Example.Sheet.Present(slices.Concat(limits, shares)...) // before a table or a figure writes their values
	pairs := say.Values("n Smax Smin Nmax Nmin Sgmax Sgmin Ngmax Ngmin T Tg unmatched rejected")
	pairs = append(pairs, "fit", fits.Name(say, fit))
	layout.Example.Title = say.Text("groups.title", pairs...)
	layout.Steps("steps", "groups.heading.limits", limits...)
	layout.Add("groups", groupTable(say, "groups", groups, "EI ES ei es "+letter+"min "+letter+"max"))
	layout.Figure("diagram", "groups.diagram", func() figure.Figure { return drawGroups(say, fit, groups) }, pairs...)
	layout.Steps("steps", "groups.heading.shares", shares...)
	layout.Add("shares", groupTable(say, "shares", groups, "PD Pd"))

	mates := "groups.conclusion.unmatched"
	if groups.Unmatched < 1e-9 {
		mates = "groups.conclusion.matched"
	}
	limitsFound := say.Text("groups.conclusion."+string(fit.Kind), pairs...)
	switch {
	case len(groups.Groups) == 1:
		layout.Conclude(say.Text("groups.conclusion.needless", pairs...))
	case hasRequirement(in):
		layout.Conclude(say.Text("groups.conclusion.count", pairs...), limitsFound, say.Text(mates, pairs...))
	default:
		layout.Conclude(limitsFound, say.Text(mates, pairs...))
	}
}

// countSteps find the number of groups that a requirement needs.
var countSteps = []string{"Tless", "nmin", "nmax", "nT", "n"}

// addGiven shows the fit with the number of groups, or else with the requirement and the number that it needs.
func addGiven(in *kind.Reader, layout *kind.Layout, s *sheet.Sheet, letter string) {
	given := []string{"D", "ES EI", "es ei", letter + "max", letter + "min", "sigmaD", "sigmad"}
	if !hasRequirement(in) {
		layout.Steps("given", "heading.given", append(given, "n")...)
		return
	}
	present := func(names ...string) []string { return lists.Filter(names, s.Has) }
	layout.Steps("given", "heading.given", append(given, present("reqmin", "reqmax", "Treq")...)...)
	layout.Steps("steps", "groups.heading.count", present(countSteps...)...)
}

// pickLines picks the steps to work out, under their two headings. Of the groups only the first is
// worked out, unless another is checked or asked for; the tables have them all.
func pickLines(in *kind.Reader, s *sheet.Sheet, letter string) (limits, shares []string) {
	const usual = "TDg Tdg ES1 es1 Tg #max1 #min1 #gmax #gmin muD mud PD1 Pd1 outD outd rejected unmatched"
	names := strings.Fields(strings.ReplaceAll(usual, "#", letter))
	for _, name := range in.Relevant(s.Names(), func(name string) bool { return slices.Contains(names, name) }) {
		if hasRequirement(in) && slices.Contains(countSteps, name) {
			continue // addGiven has shown it
		}
		if step, _ := s.Step(name); step.Section == "shares" {
			shares = append(shares, name)
		} else {
			limits = append(limits, name)
		}
	}
	return limits, shares
}

func groupTable(say *kind.Writer, part string, groups calc.Groups, quantities string) *worked.Table {
	head := say.Header(1, "groups.column.", "group "+quantities)
	table := &worked.Table{Name: part, Caption: say.Text("groups." + part + ".caption"), Head: head}
	for i := range groups.Groups {
		group := strconv.Itoa(i + 1)
		cells := []worked.Cell{{Text: worked.Plain(group), Header: true}}
		for quantity := range strings.FieldsSeq(quantities) {
			cells = append(cells, say.Cell(quantity+group))
		}
		table.Body = append(table.Body, worked.Row{Cells: cells})
	}
	return table
}

func drawGroups(say *kind.Writer, fit calc.Fit, groups calc.Groups) figure.Groups {
	diagram := figure.Groups{
		Nominal:   figure.Plain(say.Diameter(fit.Size)),
		Unit:      figure.Plain(say.Unit(measure.Micrometre)),
		HoleName:  figure.Plain(cmp.Or(fit.Hole.Class.String(), say.Phrase("part.hole"))),
		ShaftName: figure.Plain(cmp.Or(fit.Shaft.Class.String(), say.Phrase("part.shaft"))),
		Hole:      []float64{fit.Hole.Lower},
		Shaft:     []float64{fit.Shaft.Lower},
	}
	for i, group := range groups.Groups {
		diagram.Hole, diagram.Shaft = append(diagram.Hole, group.Hole.Upper), append(diagram.Shaft, group.Shaft.Upper)
		diagram.Names = append(diagram.Names, figure.Plain(strconv.Itoa(i+1)))
	}
	return diagram
}

func sortIntoGroups(in *kind.Reader, fit calc.Fit) (calc.Groups, bool) {
	var groups calc.Groups
	var err error
	switch n, borders := in.Get("n"), in.Get("borders"); {
	case hasRequirement(in) && n == nil && borders == nil:
		if need := readRequirement(in); !in.Failed() {
			groups, err = fit.GroupsFor(need)
		}
	case hasRequirement(in) || (n == nil) == (borders == nil):
		in.Errorf(`groups needs either "n", the number of equal groups, or "borders", ` +
			`or what decides their number: "clearance", "interference" or "tolerance"`)
	case n != nil:
		count, ok := in.Number(n)
		if ok && count != float64(int32(count)) {
			n.Errorf("n must be a whole number of groups, not %s", n.Text())
		} else if ok {
			groups, err = fit.EqualGroups(int(count))
		}
	case borders.Get("hole") == nil || borders.Get("shaft") == nil:
		borders.Errorf(`borders takes two indented lines with deviations in µm, ` +
			`such as "hole: 10; 20" and "shaft: -15; -8"`)
	default:
		borders.Only("hole", "shaft")
		hole := innerBorders(in, "hole", fit.Size, fit.Hole.Zone)
		shaft := innerBorders(in, "shaft", fit.Size, fit.Shaft.Zone)
		if !in.Failed() {
			groups, err = fit.GroupsAt(hole, shaft)
		}
	}
	return groups, !in.Fail(err) && !in.Failed()
}

// innerBorders reads a part's borders as deviations in µm. The limits of its zone may be listed too.
func innerBorders(in *kind.Reader, part string, size float64, zone iso286.Zone) []float64 {
	items := in.Get("borders").Get(part).List()
	all := bordersInMillimetres(items, size, zone)
	if all == nil {
		for _, item := range items {
			border, _ := in.NumberIn(item, measure.Micrometre)
			all = append(all, measure.Round(border, 6))
		}
	}
	var borders []float64
	for i, border := range all {
		if (i > 0 || border != zone.Lower) && (i < len(all)-1 || border != zone.Upper) {
			borders = append(borders, border)
		}
	}
	return borders
}

// bordersInMillimetres reads deviations or sizes in mm, and gives µm. The zone leaves no doubt which
// they are, nor about a missing unit: it returns nil unless all of them lie there.
func bordersInMillimetres(items []*fields.Value, size float64, zone iso286.Zone) []float64 {
	var written []float64
	isMillimetres := false
	for _, item := range items {
		n, err := measure.Parse(item.Text())
		if err != nil || !n.Unit.IsZero() && n.Unit != measure.Millimetre {
			return nil
		}
		// No group is cut at a fraction of a micrometre, or to a thousandth of one.
		isFine := n.Value != 0 && math.Abs(n.Value) < 1 || n.Decimals >= 3
		isOutside := n.Value < zone.Lower || n.Value > zone.Upper
		isLikeSize := n.Decimals == 2 && math.Abs(n.Value-size) < 1
		isMillimetres = isMillimetres || !n.Unit.IsZero() || isFine || isOutside || isLikeSize
		written = append(written, n.Value)
	}
	if !isMillimetres {
		return nil
	}
	for _, origin := range []float64{0, size} {
		borders := lists.Map(written, func(value float64) float64 { return measure.Round(1000*(value-origin), 6) })
		if slices.Min(borders) >= zone.Lower && slices.Max(borders) <= zone.Upper {
			return borders
		}
	}
	return nil
}
