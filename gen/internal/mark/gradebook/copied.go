package gradebook

import (
	"fitbook/gen/internal/mark/rule"
	"fitbook/internal/lists"
)

// refuseCopied carries nothing in a working that is another variant's. Such a working is consistent in itself, so it
// would lose only its look-ups. It shows in that nearly all its answers that are not right are right for that variant.
func (c *Class) refuseCopied(s *Student) {
	const fewestCopied, share = 3, 0.8
	counts := s.tally()
	if s.drawn != nil || counts[rule.Wrong] == 0 || isOneMisreading(s) {
		return
	}
	notRight := lists.Filter(s.Answers, func(a Answer) bool { return a.Verdict == rule.Wrong || a.Verdict == rule.Carried })
	right := lists.Filter(s.Answers, func(a Answer) bool { return a.Verdict == rule.Right })
	for _, other := range c.variants {
		isRightThere := func(a Answer) bool {
			there, ok := other.steps[a.Name]
			return ok && a.WouldBeRight(there.example.Example, there.Step)
		}
		// An honest slip may give another variant's fit in one exercise, but leaves the others this variant's own.
		copied := len(lists.Filter(notRight, isRightThere))
		if other == s.variant || copied < fewestCopied || float64(copied) < share*float64(len(notRight)) ||
			float64(len(lists.Filter(right, isRightThere))) < share*float64(len(right)) {
			continue
		}
		c.warnf(s.row.Pos, "%q has variant %s, but the answers are those of variant %s, so nothing is carried; "+
			"if that variant was allowed, correct the cell", s.Name, s.Variant, other.number)
		for i := range s.Answers {
			if a := &s.Answers[i]; a.Verdict == rule.Carried {
				a.Verdict, a.Slip, a.FromRounding = rule.Wrong, rule.OtherVariant, false
			}
		}
		return
	}
}

// isOneMisreading reports a working whose only wrong answer has a usual cause, such as the neighbouring row.
// That gives another variant's answers if the two differ in no more, and the student has the benefit of the doubt.
func isOneMisreading(s *Student) bool {
	first, _ := s.firstWrong()
	return s.tally()[rule.Wrong] == 1 && first.Mistake.Cause != ""
}
