package dependent

import (
	"fitbook/calc"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
)

// offerVerdict lets "ask" have the verdict on a measured part chosen.
func offerVerdict(judge *kind.Judge, say *kind.Writer, d calc.Dependent) {
	judge.OfferWord("verdict", func(q *worked.Question) {
		q.Word.Choices = kind.Choices(say, "dependent.verdict.",
			calc.PartGood, calc.PartExtra, calc.PartRework, calc.PartScrap)
		deviation, constant := say.Step("deviation"), say.Step("Tc")
		part, largest := say.Step("Tdep"), say.Step("Tdepmax")
		q.Word.Follow = func(own worked.Own) string {
			theirs := d
			theirs.Tc, theirs.Tdep, theirs.Tdepmax = own.Number(constant), own.Number(part), own.Number(largest)
			return string(theirs.VerdictOn(own.Number(deviation)))
		}
	})
}
