package calc

import (
	"cmp"
	"strconv"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// Group is one size group of selective assembly.
type Group struct {
	Hole, Shaft iso286.Zone
	// The limit clearances within the group.
	Smax, Smin float64
	// Holes and Shafts are the expected shares of all the parts made that fall into the group.
	Holes, Shafts float64
}

// Groups is the selective assembly of a fit: a hole is joined only to a shaft of its own group.
//
// The shares are expected values for a long run with as many holes as shafts, each part following
// the fit's normal law. A part outside its tolerance is rejected and joins no group, so that
// Mated + Unmatched + Rejected = 1.
type Groups struct {
	// Groups runs from the smallest parts to the largest.
	Groups []Group
	// The limit clearances over all groups.
	Smax, Smin float64
	// The shares of all parts that find a mate, that are good but find none, and that are outside their tolerance.
	Mated, Unmatched, Rejected float64

	Sheet *sheet.Sheet
}

const maxGroups = 20

// EqualGroups cuts both tolerances into n equal groups, 2 to 20.
func (f Fit) EqualGroups(n int) (Groups, error) {
	if err := inRange("n", float64(n), 2, maxGroups); err != nil {
		return Groups{}, err
	}
	b := f.startGroups(n)
	b.given(sheet.Step{Name: "n"}, float64(n))
	return f.cutEqually(b, n)
}

func (f Fit) cutEqually(b *builder, n int) (Groups, error) {
	b.compute(micrometres("TDg", `T_{D\,g}`), "TD / n")
	b.compute(micrometres("Tdg", `T_{d\,g}`), "Td / n")
	return f.finishGroups(b, n, func(hole, shaft sheet.Step, i int) (float64, float64) {
		return b.compute(hole, forGroup("EI# + TDg", i)), b.compute(shaft, forGroup("ei# + Tdg", i))
	})
}

// GroupsAt cuts the tolerances at the given deviations: 1 to 19 for each part, ascending, inside its zone.
func (f Fit) GroupsAt(holeBorders, shaftBorders []float64) (Groups, error) {
	n := len(holeBorders) + 1
	if len(shaftBorders) != n-1 || n < 2 || n > maxGroups {
		return Groups{}, optionError("borders", "must be as many for the hole as for the shaft, "+
			"from 1 to %d inside each zone, not %d and %d", maxGroups-1, len(holeBorders), len(shaftBorders))
	}
	err := cmp.Or(checkBorders("hole", f.Hole.Zone, holeBorders), checkBorders("shaft", f.Shaft.Zone, shaftBorders))
	if err != nil {
		return Groups{}, err
	}
	b := f.startGroups(n)
	b.given(sheet.Step{Name: "n"}, float64(n))
	return f.finishGroups(b, n, func(hole, shaft sheet.Step, i int) (float64, float64) {
		return b.given(hole, holeBorders[i-1]), b.given(shaft, shaftBorders[i-1])
	})
}

func checkBorders(part string, zone iso286.Zone, borders []float64) error {
	previous := zone.Lower
	for _, border := range borders {
		if !(previous < border && border < zone.Upper) {
			return optionError("borders", "of the %s are deviations that ascend inside its zone, %g to %g µm; "+
				"%g µm is out of place", part, zone.Lower, zone.Upper, border)
		}
		previous = border
	}
	return nil
}

// forGroup puts a group's number in place of each #.
func forGroup(text string, i int) string { return strings.ReplaceAll(text, "#", strconv.Itoa(i)) }

// overGroups writes a term for each of n groups.
func overGroups(term, between string, n int) string {
	terms := make([]string, n)
	for i := range terms {
		terms[i] = forGroup(term, i+1)
	}
	return strings.Join(terms, between)
}

// extremeOfGroups writes the min or max of a term over n groups.
func extremeOfGroups(function, term string, n int) string {
	if n == 1 {
		return forGroup(term, 1)
	}
	return function + "(" + overGroups(term, ", ", n) + ")"
}

// inShares puts a step in the section "shares"; the others are about limits.
func inShares(step sheet.Step) sheet.Step {
	step.Section = "shares"
	return step
}

// groupStep makes a step that of one group, as Smax2 is.
func groupStep(step sheet.Step, i int) sheet.Step {
	args := map[string]*sheet.Words{"group": {Text: strconv.Itoa(i)}}
	step.Words = &sheet.Words{Phrase: "groups." + step.Name, Args: args}
	if step.Section == "" { // a limit has the words that it has in a fit
		step.Words.Phrase, args["quantity"] = "groups.one", &sheet.Words{Phrase: "fit." + step.Name}
	}
	step.Name, step.Symbol = forGroup(step.Name+"#", i), forGroup(step.Symbol, i)
	return step
}

func (f Fit) startGroups(n int) *builder {
	b := newBuilder("groups", 12*n+40)
	b.borrowAll(f.Sheet, "D ES EI es ei TD Td Smax Smin Nmax Nmin T Em em alpha_hole alpha_shaft sigmaD sigmad")
	b.compute(inShares(deviation("muD", `\mu_D`)), "Em"+onlyIf(f.Options.AlphaHole != 0, " + alpha_hole * TD"))
	b.compute(inShares(deviation("mud", `\mu_d`)), "em"+onlyIf(f.Options.AlphaShaft != 0, " + alpha_shaft * Td"))
	return b
}

// rulesOfAGroup is in the form of rulesOfTopics, with # for the group's number.
const rulesOfAGroup = `
	ES# = EI + # * TDg; ES#: ES# > EI#; es# = ei + # * Tdg; es#: es# > ei#
	Smax# = -Nmin#; Smin# = -Nmax#; Nmax# = -Smin#; Nmin# = -Smax#
	Smax# = Smax1 + (# - 1) * (TD - Td) / n; Smin# = Smin1 + (# - 1) * (TD - Td) / n
	Nmax# = Nmax1 - (# - 1) * (TD - Td) / n; Nmin# = Nmin1 - (# - 1) * (TD - Td) / n`

// borderAdder adds the upper deviations of a group that is not the last.
type borderAdder func(hole, shaft sheet.Step, group int) (float64, float64)

func (f Fit) finishGroups(b *builder, n int, addBorders borderAdder) (Groups, error) {
	const holes = "laplace((ES# - muD) / sigmaD) - laplace((EI# - muD) / sigmaD)"
	const shafts = "laplace((es# - mud) / sigmad) - laplace((ei# - mud) / sigmad)"
	all := Groups{Groups: make([]Group, n), Sheet: b.sheet}
	holeFrom, shaftFrom := "EI", "ei"
	for i := 1; i <= n; i++ {
		g := &all.Groups[i-1]
		add := func(step sheet.Step, formula string) float64 {
			return b.compute(groupStep(step, i), forGroup(formula, i))
		}
		g.Hole.Lower = add(deviation("EI", `\mathit{EI}_{#}`), holeFrom)
		g.Shaft.Lower = add(deviation("ei", `\mathit{ei}_{#}`), shaftFrom)
		hole, shaft := deviation("ES", `\mathit{ES}_{#}`), deviation("es", `\mathit{es}_{#}`)
		if i < n {
			g.Hole.Upper, g.Shaft.Upper = addBorders(groupStep(hole, i), groupStep(shaft, i), i)
		} else {
			g.Hole.Upper, g.Shaft.Upper = add(hole, "ES"), add(shaft, "es")
		}
		holeFrom, shaftFrom = forGroup("ES#", i), forGroup("es#", i)
		g.Smax = add(micrometres("Smax", `S_{\max #}`), "ES# - ei#")
		g.Smin = add(micrometres("Smin", `S_{\min #}`), "EI# - es#")
		add(micrometres("Nmax", `N_{\max #}`), "es# - EI#")
		add(micrometres("Nmin", `N_{\min #}`), "ei# - ES#")
		g.Holes = add(inShares(share("PD", `P_{D#}`)), holes)
		g.Shafts = add(inShares(share("Pd", `P_{d#}`)), shafts)
		b.addRules(forGroup(rulesOfAGroup, i))
	}
	all.Smax = b.compute(micrometres("Sgmax", `S_{g\,\max}`), extremeOfGroups("max", "Smax#", n))
	all.Smin = b.compute(micrometres("Sgmin", `S_{g\,\min}`), extremeOfGroups("min", "Smin#", n))
	b.compute(micrometres("Ngmax", `N_{g\,\max}`), extremeOfGroups("max", "Nmax#", n))
	b.compute(micrometres("Ngmin", `N_{g\,\min}`), extremeOfGroups("min", "Nmin#", n))
	spread := "Sgmax - Sgmin"
	if f.Kind == Interference {
		spread = "Ngmax - Ngmin"
	}
	b.compute(micrometres("Tg", "T_g"), spread)

	b.compute(inShares(share("outD", "Q_D")), "1 - ("+strings.ReplaceAll(holes, "#", "")+")")
	b.compute(inShares(share("outd", "Q_d")), "1 - ("+strings.ReplaceAll(shafts, "#", "")+")")
	all.Rejected = b.compute(inShares(share("rejected", "Q")), "(outD + outd) / 2")
	all.Unmatched = b.compute(inShares(share("unmatched", "U")), "("+overGroups("abs(PD# - Pd#)", " + ", n)+") / 2")
	all.Mated = b.compute(inShares(share("mated", "M")), overGroups("min(PD#, Pd#)", " + ", n))
	return all, b.err
}
