package book

import (
	"cmp"
	"slices"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// Findings is what the page of checked numbers reports.
type Findings struct {
	Sources []SourceTotals
	// Own counts the author's own stated numbers.
	Own    int
	Errata []Finding
	Slips  []Finding
}

// SourceTotals counts one source's printed numbers by verdict.
type SourceTotals struct {
	Origin   Origin
	Verdicts map[sheet.Verdict]int
}

// Finding is the errata of one example that share a reason, or the example's slips.
type Finding struct {
	Lesson  *Lesson
	Example Placed
	Origin  Origin
	Checks  []worked.Check
}

// Findings gathers the checks of the lessons, leaving out variants and what the edition omits.
// It counts the numbers stated in prose too, so it comes after the lessons are rendered.
func (b *Book) Findings(solutions Solutions) Findings {
	var f Findings
	for _, l := range b.Lessons {
		f.Own += len(l.InlineChecks())
		for _, e := range l.Examples() {
			if !e.InSolution || solutions != Omit {
				f.add(Finding{Lesson: l, Example: e, Origin: b.Origin(e.Source, b.Locale)})
			}
		}
	}
	return f
}

func (f *Findings) add(place Finding) {
	if len(place.Example.Slips) > 0 {
		f.Slips = append(f.Slips, place)
	}
	first := len(f.Errata)
	for _, check := range place.Example.Checks {
		if !check.Printed {
			f.Own++
			continue
		}
		whole := Origin{Reference: place.Origin.Reference, Work: cmp.Or(place.Origin.Work, place.Lesson.Book.Locale.Say("checked.unnamed"))}
		source := slices.IndexFunc(f.Sources, func(s SourceTotals) bool { return s.Origin == whole })
		if source < 0 {
			source = len(f.Sources)
			f.Sources = append(f.Sources, SourceTotals{whole, map[sheet.Verdict]int{}})
		}
		f.Sources[source].Verdicts[check.Verdict]++
		if check.Verdict != sheet.Erratum {
			continue
		}
		same := slices.IndexFunc(f.Errata[first:], func(other Finding) bool { return slices.Equal(other.Checks[0].Reason, check.Reason) })
		if same < 0 {
			same = len(f.Errata) - first
			f.Errata = append(f.Errata, place)
		}
		f.Errata[first+same].Checks = append(f.Errata[first+same].Checks, check)
	}
}
