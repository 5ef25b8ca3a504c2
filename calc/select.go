package calc

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

const maxFitCandidates = 200

// FitRequirements says what a fit must do, and among which fits to look for it.
type FitRequirements struct {
	// Runout is the radial runout allowed, and K the safety factor on it, from 1 up. Together they
	// limit the largest clearance to Runout / K. Both are zero if centring does not matter.
	Runout, K float64
	Bounds    []FitBound

	// Candidates lists the fits to compare. If it is empty, they are the recommended fits of Basis
	// that the standard defines at the size.
	Candidates []iso286.Fit
	Basis      iso286.Basis
	// Kind, unless it is "", is the kind that every candidate has.
	Kind    FitKind
	Options FitOptions
}

// FitCandidate is a fit that was considered.
type FitCandidate struct {
	Fit
	// Preferred marks a first choice of the standard.
	Preferred bool
	// Misses is empty if the fit qualifies.
	Misses []FitMiss
}

// FitSelection is a comparison of fits with the requirements, and the choice among them.
type FitSelection struct {
	// Sallowed is the largest clearance that the runout allows, or 0 without one.
	Sallowed   float64
	Candidates []FitCandidate
	// Qualified is how many candidates meet every requirement.
	Qualified int
	// Best is the index of the recommended candidate or, if none qualifies, of the nearest.
	Best int
	// Sheet has the requirements and then all the steps of the recommended fit, if there is one.
	Sheet *sheet.Sheet
}

// NewFitSelection compares fits of a nominal size with the requirements. Of those that qualify it
// recommends the cheapest to make, which is the one with the widest tolerance T. Ties go to the
// largest Smax, then to a preferred fit, then to the first in the list.
//
// If none qualifies, the nearest is the one whose misses add up to the least, a percentage point
// of a share counting as a micrometre.
func NewFitSelection(size float64, r FitRequirements) (FitSelection, error) {
	if err := r.check(); err != nil {
		return FitSelection{}, err
	}
	candidates, err := r.candidates(size)
	if err != nil {
		return FitSelection{}, err
	}
	s := FitSelection{Candidates: candidates}
	b := newBuilder("select", 50)
	b.given(nominalSize("D", "D"), size)
	bounds := r.Bounds
	if r.Runout != 0 {
		b.given(micrometres("runout", "F_r"), r.Runout)
		b.given(ratio("K", "K"), r.K)
		s.Sallowed = b.compute(micrometres("Sallowed", `[S_{\max}]`), "runout / K")
		bounds = append([]FitBound{{Quantity: "Smax", Limit: s.Sallowed, AtMost: true}}, bounds...)
	}
	for i := range candidates {
		candidates[i].Sheet.Present() // a table shows values, not their working
		candidates[i].Misses = fitMisses(candidates[i].Fit, bounds)
		if len(candidates[i].Misses) == 0 {
			s.Qualified++
		}
		if candidates[i].compare(candidates[s.Best]) < 0 {
			s.Best = i
		}
	}
	b.given(sheet.Step{Name: "qualified", Symbol: "n", Notation: sheet.Fixed}, float64(s.Qualified))
	if s.Qualified > 0 {
		for _, step := range candidates[s.Best].Sheet.Steps() {
			if step.Name != "D" {
				b.add(step)
			}
		}
	}
	if s.Qualified > 0 && r.Runout != 0 {
		followChoice(b.sheet, candidates, func(own func(string) float64) []FitBound {
			return append([]FitBound{{Quantity: "Smax", Limit: own("Sallowed"), AtMost: true}}, r.Bounds...)
		})
	}
	s.Sheet = b.sheet
	return s, b.err
}

// followChoice lets the deviations of a chosen fit follow a student's own bounds: a slip in a bound leads to
// another fit, whose deviations are then no new mistake.
func followChoice(s *sheet.Sheet, candidates []FitCandidate, bounds func(own func(string) float64) []FitBound) {
	for _, name := range []string{"ES", "EI", "es", "ei"} {
		extendRules(s, name, sheet.Rules{Search: func(own func(string) float64) float64 {
			judged, limits := slices.Clone(candidates), bounds(own)
			for i := range judged {
				judged[i].Misses = fitMisses(judged[i].Fit, limits)
			}
			best := slices.MinFunc(judged, FitCandidate.compare)
			if step, _ := best.Sheet.Step(name); len(best.Misses) == 0 {
				return step.Value
			}
			return math.NaN()
		}})
	}
}

// compare puts the better candidate first.
func (c FitCandidate) compare(other FitCandidate) int {
	byMiss := cmp.Compare(totalFitMiss(c.Misses), totalFitMiss(other.Misses))
	order := cmp.Or(byMiss, cmp.Compare(other.T, c.T), cmp.Compare(other.Smax, c.Smax))
	switch {
	case order != 0 || c.Preferred == other.Preferred:
		return order
	case c.Preferred:
		return -1
	}
	return 1
}

func (r FitRequirements) check() error {
	_, err := r.Options.withDefaults()
	for _, bound := range r.Bounds {
		err = cmp.Or(err, bound.check(r.Bounds))
	}
	switch {
	case err != nil:
		return err
	case !slices.Contains([]FitKind{"", Clearance, Transition, Interference}, r.Kind):
		return optionError("kind", "must be clearance, transition or interference, not %q", r.Kind)
	case r.Basis != iso286.HoleBasis && r.Basis != iso286.ShaftBasis:
		return optionError("basis", "must be the hole or the shaft")
	case len(r.Candidates) > maxFitCandidates:
		return optionError("candidates", "can list at most %d fits, not %d", maxFitCandidates, len(r.Candidates))
	case r.Runout == 0 && r.K != 0:
		return optionError("K",
			"is the safety factor on a runout, and no runout is given; the process accuracy is a small k")
	case r.Runout == 0 && len(r.Bounds) == 0:
		return errors.New("there is nothing to choose by: give a runout, or a bound such as Smax, Nmin or PN")
	case r.Runout == 0:
		return nil
	case r.K == 0:
		return optionError("runout", "needs its safety factor K (a capital letter), which is usually from 2 to 5")
	}
	return cmp.Or(inRange("runout", r.Runout, 0.001, 100_000), inRange("K", r.K, 1, 100))
}

func (r FitRequirements) candidates(size float64) ([]FitCandidate, error) {
	if size == 0 {
		return nil, errNoSize
	}
	if _, _, err := iso286.SizeRange(size); err != nil {
		return nil, err
	}
	fits, listed := r.Candidates, len(r.Candidates) > 0
	if !listed {
		fits = iso286.Recommended(r.Basis)
	}
	standard := slices.Concat(iso286.Recommended(iso286.HoleBasis), iso286.Recommended(iso286.ShaftBasis))
	var candidates []FitCandidate
	for i, classes := range fits {
		d := iso286.Designation{Size: size, Hole: classes.Hole, Shaft: classes.Shaft}
		fit, err := NewCustomFit(d, iso286.Zone{}, iso286.Zone{}, r.Options)
		if err == nil && r.Kind != "" && fit.Kind != r.Kind {
			err = fmt.Errorf("at this size its kind is %s, not %s", fit.Kind, r.Kind)
		}
		if slices.ContainsFunc(fits[:i], func(f iso286.Fit) bool { return f.Hole == d.Hole && f.Shaft == d.Shaft }) {
			err = errors.New("it is listed twice")
		}
		if err == nil {
			preferred := slices.Contains(standard, iso286.Fit{Hole: d.Hole, Shaft: d.Shaft, Preferred: true})
			candidates = append(candidates, FitCandidate{Fit: fit, Preferred: preferred})
		} else if listed {
			return nil, optionError("candidates", "cannot have %s: %v", classes, err)
		}
	}
	if len(candidates) == 0 {
		return nil, fmt.Errorf("the standard recommends no such fit at %g mm; list your own under candidates", size)
	}
	return candidates, nil
}
