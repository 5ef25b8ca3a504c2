package methods

import (
	"slices"

	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// offer puts the questions about a method's words in the method's own terms.
func (w wording) offer(judge *kind.Judge, facts []worked.Fact) {
	for _, fact := range facts {
		judge.OfferWord(fact.Name, func(q *worked.Question) {
			q.Words = w.text(w.result.Method.CommonText(fact.Name))
			input, _ := w.result.Method.Input(fact.Name)
			values := slices.Clone(input.Choices)
			for _, possible := range q.Word.Choices {
				if !slices.Contains(values, possible.Value) {
					values = append(values, possible.Value)
				}
			}
			q.Word.Choices = nil
			for _, value := range values {
				q.Word.Choices = append(q.Word.Choices, w.choice(value))
			}
		})
	}
}

func (w wording) choice(value string) worked.Choice {
	choice := worked.Choice{Value: value, Words: w.word(value)}
	for _, language := range locale.Languages {
		if words := w.result.Method.WordText(value).In(language); words != "" {
			choice.Others = append(choice.Others, words)
		}
	}
	return choice
}
