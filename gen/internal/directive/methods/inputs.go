package methods

import (
	"cmp"
	"strings"

	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
)

func withoutDiameterSign(text string) string { return strings.TrimLeft(text, "⌀Øø∅") }

// choiceNamed lets a choice be typed as readers see it, or by a word that other directives take for it.
func choiceNamed(in *kind.Reader, m *method.Method, input method.Input, typed string) string {
	language := in.Scope.Locale
	var words fields.Vocabulary = func(choice string) []string {
		return append([]string{shownWord(m, language, choice)}, language.Typed(choice)...)
	}
	for _, choice := range input.Choices {
		if choice == typed {
			return choice
		}
	}
	return cmp.Or(words.Find(typed, input.Choices...), typed)
}
