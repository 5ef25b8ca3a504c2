package directive

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

var selectKind = kind{
	name:  "select",
	keys:  slices.Concat([]string{"runout", "K", "basis", "kind", "candidates"}, selectBoundKeys, processKeys),
	parts: []string{"given", "steps", "candidates", "conclusion", "zones"},
	run:   runSelect,
}

func runSelect(j *job) {
	size, needs := j.selectSize(), j.selectRequirements()
	if j.failed() {
		return
	}
	selection, err := calc.NewFitSelection(size, needs)
	if j.fail(err) {
		return
	}
	best := selection.Candidates[selection.Best].Fit
	j.words = func(step string) worked.Text {
		if slices.Contains([]string{"runout", "K", "Sallowed", "qualified"}, step) {
			return nil
		}
		return j.say("fit." + step)
	}
	named := worked.Fact{Name: "fit", Value: selectClasses(best), Words: selectClasses(best)}
	if selection.Qualified > 0 {
		j.settle(selection.Sheet, named, j.kindFact(best))
		j.example.Result = best
	} else {
		named.Name = "nearest"
		j.settle(selection.Sheet, worked.Fact{Name: "fit", Value: "none", Words: j.phrase("select.none")}, named)
	}
	j.example.Title = j.say("select.title", "size", j.diameter(size))

	if needs.Runout != 0 {
		j.addSteps("given", "heading.given", "D", "runout", "K")
		j.addSteps("steps", "heading.working", "Sallowed")
	}
	j.add("given", &worked.Paragraph{Text: j.selectConditions(needs, best)})
	if j.shows("candidates") {
		j.add("candidates", j.selectTable(size, needs, selection))
	}
	if selection.Qualified == 0 {
		misses := j.selectMisses(selection.Candidates[selection.Best])
		j.conclude(worked.Parse(j.phrase("select.conclusion.none", "fit", j.fitName(best)), worked.Arg{Name: "misses", Text: misses}))
		return
	}
	j.showSelected(best, needs, selection.Qualified)
}

// showSelected works out what the choice rested on, for the recommended fit.
func (j *job) showSelected(fit calc.Fit, needs calc.FitRequirements, qualified int) {
	bounded := func(names string) bool {
		return slices.ContainsFunc(strings.Fields(names), func(name string) bool { return selectBounded(needs, name) })
	}
	suits := func(name string) bool {
		switch name {
		case "Smax", "Smin", "Nmax", "Nmin", "T":
			return bounded(name) || suitsFit(fit, name)
		case "Sm", "sigma":
			return bounded("Spmax Spmin Npmax Npmin PS PN")
		case "Nm":
			return bounded("Npmax Npmin")
		case "t":
			return bounded("Spmax Spmin Npmax Npmin")
		case "z", "Phi", "Phi3", "PS", "PN":
			return bounded(name) || bounded("PS PN") && suitsFit(fit, name)
		}
		return bounded(name)
	}
	lines := j.relevant(strings.Join(fit.Sheet.Names(), " "), suits)
	lines = slices.DeleteFunc(lines, func(name string) bool { return slices.Contains([]string{"D", "ES", "EI", "es", "ei"}, name) })
	stepWords := j.words
	j.words = func(step string) worked.Text {
		if words := j.zoneWords(fit, step); words != nil {
			return words
		}
		return stepWords(step)
	}
	j.addSteps("steps", "select.heading.chosen", append([]string{"ES EI", "es ei"}, lines...)...)
	j.words = stepWords

	pairs := append(j.stepPairs("ES EI es ei T qualified"), "fit", j.fitName(fit))
	if qualified == 1 {
		j.conclude(j.say("select.conclusion.only", pairs...))
	} else {
		j.conclude(j.say("select.conclusion.best", pairs...))
	}
	j.addFigure("zones", "fit.zones", func() figure.Figure { return j.zonesOf(fit, false) }, pairs...)
}

func (j *job) selectSize() float64 {
	d, err := iso286.Parse(j.subject)
	if j.subject == "" || !j.fail(err) && !isBareSize(d) {
		j.log.Errorf(j.pos, "select takes a size alone after its name, as in: select Ø45; fits to compare go under candidates")
	}
	return d.Size
}

func (j *job) selectRequirements() calc.FitRequirements {
	needs := calc.FitRequirements{
		Runout:  j.positive(j.body.Get("runout"), measure.Micrometre),
		K:       j.positive(j.body.Get("K"), measure.Unit{}),
		Options: j.fitOptions(),
	}
	for _, key := range selectBoundKeys {
		needs.Bounds = append(needs.Bounds, j.selectBounds(j.body.Get(key))...)
	}
	basis := j.body.Get("basis").Choice("hole", "shaft")
	if basis == "shaft" {
		needs.Basis = iso286.ShaftBasis
	}
	if listed := j.body.Get("candidates"); listed != nil {
		needs.Candidates = j.selectCandidates(listed, basis)
	}
	switch kind := j.body.Get("kind").Choice("clearance", "transition", "interference", "any"); {
	case kind == "" && needs.Runout != 0 && needs.Candidates == nil:
		needs.Kind = calc.Transition
	case kind != "any":
		needs.Kind = calc.FitKind(kind)
	}
	return needs
}

// selectCandidates reads the author's list, which must agree with the basis if one is named.
func (j *job) selectCandidates(listed *fields.Value, basis string) []iso286.Fit {
	items := listed.Rewritten(strings.NewReplacer(" / ", "/").Replace).Names()
	if len(items) == 0 {
		listed.Errorf("candidates lists fits, as in [H7/k6, H7/m6]")
	}
	var fits []iso286.Fit
	for _, item := range items {
		d, err := iso286.Parse(item.Text())
		switch {
		case j.failAt(item.Pos, err):
		case !isBareFit(d, item.Text()):
			item.Errorf("a candidate is two classes with no size or deviations, as in H7/k6, not %q", item.Text())
		case basis == "hole" && d.Hole.Letter != "H", basis == "shaft" && d.Shaft.Letter != "h":
			item.Errorf("%s is not a %s-basis fit; leave out either it or the key basis", d, basis)
		}
		fits = append(fits, iso286.Fit{Hole: d.Hole, Shaft: d.Shaft})
	}
	return fits
}

func selectClasses(fit calc.Fit) string {
	return iso286.Fit{Hole: fit.Hole.Class, Shaft: fit.Shaft.Class}.String()
}
