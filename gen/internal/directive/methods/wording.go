package methods

import (
	"cmp"
	"slices"

	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// wording writes the texts of a result in the lesson's language, with their values put in.
type wording struct {
	result *method.Result
	in     *kind.Reader
	say    *kind.Writer
	pairs  []string
}

func (w wording) text(t method.Text) worked.Text {
	var args []worked.Arg
	for pair := range slices.Chunk(w.pairs, 2) {
		args = append(args, worked.Plain(pair[1]).As(pair[0]))
	}
	words := t.In(w.say.Locale.Lang)
	if t.Phrase != "" {
		words = w.say.Phrase(t.Phrase)
		// In a phrase {name} stands for {{ name }}. Of two args of one name, the first is used.
		for _, name := range locale.Placeholders(words) {
			args = append(args, worked.Text{{Kind: worked.Value, Text: name}}.As(name))
		}
	}
	text := worked.Parse(words, args...)
	for i, span := range text {
		if span.Kind == worked.Value {
			text[i] = worked.Span{Kind: worked.Words, Text: w.value(span.Text, t.Pos)}
		}
	}
	return text
}

func (w wording) plain(t method.Text) string { return w.say.Plain(w.text(t)) }

func (w wording) value(inside string, at method.Pos) string {
	expression, filters := method.SplitValue(inside)
	step, word, err := w.result.Value(expression)
	var shown kind.Shown
	switch {
	case err != nil:
	case word != "":
		return w.word(word)
	default:
		shown, err = w.in.Scope.Format(step, "", filters)
	}
	if err != nil && at.File == "" { // a built-in method's phrase
		w.in.Fail(err)
	} else if err != nil {
		Fail(w.in, &method.Error{Pos: at, Err: err})
	}
	return shown.Plain
}

func (w wording) word(word string) string { return shownWord(w.result.Method, w.say.Locale, word) }

func shownWord(m *method.Method, language *locale.Locale, word string) string {
	text := m.WordText(word)
	if text.Phrase != "" {
		return language.Say(text.Phrase)
	}
	return cmp.Or(text.In(language.Lang), word)
}
