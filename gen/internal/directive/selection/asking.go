package selection

import (
	"slices"

	"fitbook/calc"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
)

// OfferFit lets "ask" have the fit typed that a search chooses, or the word for none.
func OfferFit(judge *kind.Judge, say *kind.Writer, search calc.FitSelection) {
	judge.OfferWord("fit", func(q *worked.Question) {
		q.Words = say.Text("select.column.fit")
		q.Word.IsTyped, q.Word.Choices, q.Word.Follow = true, kind.Choices(say, "select.", "none"), nil
		if search.Qualified == 0 {
			return
		}
		es, ei, upper, lower := say.Step("es"), say.Step("ei"), say.Step("ES"), say.Step("EI")
		// The steps of the deviations repeat the search on a student's own limits, so they tell its outcome.
		q.Word.Follow = func(own worked.Own) string {
			found := [4]float64{
				upper.Follow(own.Number), lower.Follow(own.Number), es.Follow(own.Number), ei.Follow(own.Number),
			}
			i := slices.IndexFunc(search.Candidates, func(c calc.FitCandidate) bool {
				return found == [4]float64{c.Hole.Upper, c.Hole.Lower, c.Shaft.Upper, c.Shaft.Lower}
			})
			if i < 0 {
				return ""
			}
			return classes(search.Candidates[i].Fit)
		}
	})
}
