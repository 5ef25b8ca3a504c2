package iso286

import (
	"fmt"
	"strings"
)

// undefinedError explains that a letter (or "IT") has no grade g at this size, and
// tells which sizes have that grade and which grades that size has. It finds both
// by asking defined, so the message cannot disagree with the rules.
func undefinedError(letter string, size float64, g Grade, defined func(float64, Grade) bool) error {
	name := Class{letter, g}.String()
	var offers []string
	if sizes := definedSizes(g, defined); sizes != "" {
		offers = append(offers, name+" for sizes "+sizes)
	}
	if grades := definedGrades(letter, size, defined); grades != "" {
		offers = append(offers, grades+" at this size")
	}
	if len(offers) == 0 {
		// Only j and J come here, in a grade they never have and above their sizes.
		offers = append(offers, fmt.Sprintf("%s for sizes %s",
			definedGrades(letter, mediumSize, defined), definedSizes(7, defined)))
	}
	return fmt.Errorf("ISO 286 does not define %s at %s mm: it defines %s",
		name, decimal(size), strings.Join(offers, ", and "))
}

// definedSizes gives, for example, "over 24 up to 3150 mm".
func definedSizes(g Grade, defined func(float64, Grade) bool) string {
	edges := append([]float64{0, tinySize}, shaftTable().upTo...)
	return describeRuns(1, len(edges)-1,
		func(i int) bool { return defined(edges[i], g) },
		func(first, last int) string {
			upTo := "up to " + decimal(edges[last]) + " mm"
			if first == 1 {
				return upTo
			}
			return "over " + decimal(edges[first-1]) + " " + upTo
		})
}

// definedGrades gives, for example, "K3 to K8".
func definedGrades(letter string, size float64, defined func(float64, Grade) bool) string {
	return describeRuns(finestGrade, coarsestGrade,
		func(g Grade) bool { return defined(size, g) },
		func(first, last Grade) string { return letter + first.String() + " to " + letter + last.String() })
}

// describeRuns describes each unbroken run of the numbers from..to that are in a set.
func describeRuns[N ~int](from, to N, in func(N) bool, describe func(first, last N) string) string {
	var runs []string
	for n := from; n <= to; n++ {
		if !in(n) {
			continue
		}
		first := n
		for n < to && in(n+1) {
			n++
		}
		runs = append(runs, describe(first, n))
	}
	return strings.Join(runs, " and ")
}
