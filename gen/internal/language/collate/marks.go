package collate

import (
	"slices"
	"strings"

	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// rivals lists the marks of which one is easily typed for another.
var rivals = [][]string{{"≤", "≥", "<", ">"}, {"max", "min"}, {"Ra", "Rz"}, {"ES", "EI", "es", "ei"}}

// mark reads the text of factsOf, where a bar stands before an index.
var mark = lazy.Regexp(`([≤≥<>])|(?:\b[A-Za-z]|\|)(max|min)\b|\b(R\|?[azа]|ES|EI|es|ei)(?:\PL|$)`)

func marksIn(text string) (marks []string) {
	for _, m := range mark().FindAllStringSubmatch(text, -1) {
		marks = append(marks, designation.Latin(strings.ReplaceAll(m[1]+m[2]+m[3], "|", "")))
	}
	return marks
}

// exchangedMarks finds the marks that stand in place of their rivals. One that is only added or dropped may
// have been put into words.
func exchangedMarks(own, original []string) (here, there []string) {
	for _, group := range rivals {
		var added, lost []string
		for _, m := range group {
			if more := count(own, m) - count(original, m); more > 0 {
				added = append(added, m)
			} else if more < 0 {
				lost = append(lost, m)
			}
		}
		if added != nil && lost != nil {
			here, there = slices.Concat(here, added), slices.Concat(there, lost)
		}
	}
	return here, there
}

func count(marks []string, wanted string) (n int) {
	for _, m := range marks {
		if m == wanted {
			n++
		}
	}
	return n
}
