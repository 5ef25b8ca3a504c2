package engine

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
)

// wording finds the words for the form of a kind.
type wording struct {
	language *locale.Locale
	kind     kind.Kind
}

// phrase returns the first of the phrases that exists and needs nothing put in, or "".
func (w wording) phrase(keys ...string) string {
	for _, key := range keys {
		if phrase := w.language.Phrases()[key]; phrase != "" && locale.Placeholders(phrase) == nil {
			return phrase
		}
	}
	return ""
}

func (w wording) text(t method.Text) string {
	return cmp.Or(w.phrase(t.Phrase), t.In(w.language.Lang))
}

// headLabel is nil if the head is only a title, or the formula that a plot's labels speak of.
func (w wording) headLabel() worked.Text {
	if w.kind.LockBy == kind.ByKindAlone || slices.Contains(kind.Names(w.kind.Keys), "curves") {
		return nil
	}
	return worked.Parse(w.phrase("head."+w.kind.Name, "live.head"))
}

// label is nil for a key that forms do not offer, and empty for an input that has only a name.
func (w wording) label(key kind.Key) worked.Text {
	specific := w.phrase("field." + w.kind.Name + "." + key.Name)
	input := key.Form.Input
	if input == nil {
		if phrase := cmp.Or(specific, w.phrase("field."+key.Name)); phrase != "" {
			return worked.Parse(phrase)
		}
		return nil
	}
	if !input.Text.IsZero() && input.Text.Phrase == "" { // the author's own method may have a built-in one's name
		specific = ""
	}
	words := worked.Parse(cmp.Or(specific, w.text(input.Text)))
	// A value quoted in the label would stay the author's when the reader changes the form.
	if len(words) == 0 || slices.ContainsFunc(words, func(span worked.Span) bool { return span.Kind == worked.Value }) {
		return worked.Text{}
	}
	return words
}

// innerLabel names a value inside a key's, such as a link of a chain.
func (w wording) innerLabel(outer worked.Text, name string) worked.Text {
	inner := worked.Plain(name)
	if phrase := w.phrase("field.inner." + name); phrase != "" {
		inner = worked.Parse(phrase)
	}
	return worked.List(": ", outer, inner)
}

// choices returns a key's list and which item a value names. Several that a sweep goes through become one more item.
// A value that names none gets no list.
func (w wording) choices(key kind.Key, value string) (list []Choice, chosen string) {
	if named := w.named(key, value); named != "" {
		value = named
	} else if value != "" {
		var labels []string
		for _, item := range strings.FieldsFunc(strings.ReplaceAll(value, "±", "+,-"), partsItems) {
			if named = w.named(key, strings.TrimSpace(item)); named == "" {
				return nil, value
			}
			labels = append(labels, w.choiceLabel(key, named))
		}
		list = []Choice{{value, strings.Join(labels, "; ")}}
	}
	if key.Form.Default == "" && (!key.Required || value == "") {
		list = append(list, Choice{Label: "—"})
	}
	for _, choice := range key.Choices {
		label := w.choiceLabel(key, choice)
		synonym := slices.IndexFunc(list, func(c Choice) bool { return c.Label == label })
		if synonym < 0 {
			list = append(list, Choice{choice, label})
		} else if choice == value {
			value = list[synonym].Value
		}
	}
	return list, value
}

func partsItems(r rune) bool { return r == ',' || r == ';' }

// named returns the choice that a text names, or "".
func (w wording) named(key kind.Key, text string) string {
	if text == "" || slices.Contains(key.Choices, text) {
		return text
	}
	return fields.Vocabulary(func(choice string) []string {
		return append(w.language.Typed(choice), w.choiceLabel(key, choice))
	}).Find(text, key.Choices...)
}

func (w wording) choiceLabel(key kind.Key, choice string) string {
	if key.Form.Word != nil {
		return cmp.Or(w.text(key.Form.Word(choice)), choice)
	}
	return cmp.Or(w.phrase("choice."+key.Name+"."+choice, "choice."+choice, "kind."+choice), choice)
}
