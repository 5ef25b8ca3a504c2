package fits

import (
	"fitbook/calc"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
)

// Offer lets "ask" have the kind of a fit chosen, and its zones placed.
func Offer(judge *kind.Judge, say *kind.Writer) {
	judge.OfferZones(
		worked.Zone{Part: say.Phrase("part.hole"), Upper: "ES", Lower: "EI"},
		worked.Zone{Part: say.Phrase("part.shaft"), Upper: "es", Lower: "ei", IsShaft: true},
	)
	judge.OfferWord("kind", func(q *worked.Question) {
		q.Words = say.Text("ask.kind")
		q.Word.Choices = kind.Choices(say, "kind.", calc.Clearance, calc.Transition, calc.Interference)
		clearance, interference := say.Step("Smin"), say.Step("Nmin")
		q.Word.Follow = func(own worked.Own) string {
			switch leastS, leastN := own.Number(clearance), own.Number(interference); {
			case leastS >= 0 && leastN < 0:
				return string(calc.Clearance)
			case leastN >= 0 && leastS < 0:
				return string(calc.Interference)
			case leastS < 0 && leastN < 0:
				return string(calc.Transition)
			}
			return ""
		}
	})
}
