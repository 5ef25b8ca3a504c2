package gradebook

import (
	"cmp"
	"maps"
	"slices"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/mark/rule"
	"fitbook/internal/lists"
)

// tally counts answers by their verdicts.
type tally map[rule.Verdict]int

func (s Student) tally() tally {
	counts := tally{}
	for _, a := range s.Answers {
		counts[a.Verdict]++
	}
	return counts
}

// score is the share of the full mark that a student has earned. Every step weighs the same.
func (c *Class) score(s Student) float64 {
	earned := 0.0
	for _, a := range s.Answers {
		if a.Verdict == rule.Right || a.FromRounding {
			earned++
		} else if a.Verdict == rule.Carried {
			earned += c.CarriedWorth
		}
	}
	return earned / float64(max(len(s.Answers), 1))
}

func (s Student) firstWrong() (Answer, bool) {
	if i := slices.IndexFunc(s.Answers, func(a Answer) bool { return a.First }); i >= 0 {
		return s.Answers[i], true
	}
	return Answer{}, false
}

// Marked counts the students whose rows could be marked.
func (c *Class) Marked() int {
	return len(lists.Filter(c.Students, func(s Student) bool { return s.Answers != nil }))
}

// StepTally is how the class did at one step.
type StepTally struct {
	Name     string
	Verdicts map[rule.Verdict]int
	// First counts the students whose first wrong answer is here.
	First int
}

// Summary lists the steps, those that most students got wrong first.
func (c *Class) Summary() []StepTally {
	steps, index := make([]StepTally, len(c.Names)), map[string]int{}
	for i, name := range c.Names {
		steps[i], index[name] = StepTally{Name: name, Verdicts: tally{}}, i
	}
	for _, s := range c.Students {
		for _, a := range s.Answers {
			step := &steps[index[a.Name]]
			if step.Verdicts[a.Verdict]++; a.First {
				step.First++
			}
		}
	}
	slices.SortStableFunc(steps, func(a, b StepTally) int {
		return cmp.Or(b.Verdicts[rule.Wrong]-a.Verdicts[rule.Wrong], b.First-a.First)
	})
	return steps
}

// mistakeTally counts the students who made a named mistake, and the answers that it explains.
type mistakeTally struct {
	cause             sheet.Cause
	students, answers int
}

// mistakes lists the named mistakes, those that most students made first.
func (c *Class) mistakes() []mistakeTally {
	tallies := map[sheet.Cause]mistakeTally{}
	for _, s := range c.Students {
		own := map[sheet.Cause]int{}
		for _, a := range s.Answers {
			own[a.Mistake.Cause]++
		}
		delete(own, "")
		for cause, answers := range own {
			tallies[cause] = mistakeTally{cause, tallies[cause].students + 1, tallies[cause].answers + answers}
		}
	}
	return slices.SortedFunc(maps.Values(tallies), func(a, b mistakeTally) int {
		return cmp.Or(b.students-a.students, cmp.Compare(a.cause, b.cause))
	})
}
