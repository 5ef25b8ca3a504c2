package fields

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/spell"
	"fitbook/internal/lists"
)

// Vocabulary gives the words that may be typed in place of an option's own name.
type Vocabulary func(option string) []string

var oneSpelling = strings.NewReplacer("’", "'", "ʼ", "'", "ё", "е")

// fold evens out what does not change a word: case, spacing, and the shapes of apostrophes and dashes.
func fold(text string) string {
	return oneSpelling.Replace(strings.Join(strings.Fields(strings.ToLower(measure.Clean(text))), " "))
}

// Find returns the one option that a text names, or "". Only whole phrases count, since a part of
// one may say the opposite.
func (words Vocabulary) Find(text string, options ...string) string {
	if i := slices.IndexFunc(options, func(option string) bool { return strings.EqualFold(option, text) }); i >= 0 {
		return options[i]
	}
	if words == nil {
		return ""
	}
	folded := fold(text)
	named := lists.Filter(options, func(option string) bool {
		return slices.ContainsFunc(words(option), func(word string) bool { return fold(word) == folded })
	})
	if len(named) != 1 {
		return ""
	}
	return named[0]
}

// Speaking returns a deep copy in which choices may also be made in the words of a vocabulary.
func (v *Value) Speaking(words Vocabulary) *Value {
	c := *v
	c.words, c.items = words, lists.Map(v.items, func(item *Value) *Value { return item.Speaking(words) })
	return &c
}

// Choice returns which of the options the text names, or "".
func (v *Value) Choice(options ...string) string {
	if v == nil {
		return ""
	}
	text := v.Text()
	choice := v.words.Find(text, options...)
	if choice == "" && v.shape == scalar {
		v.Errorf("%s is one of %s, not %q%s", v.Key, strings.Join(options, ", "), text, v.words.hint(text, options))
	}
	return choice
}

// hint prefers the options' own names to their other words, and says which option such a word stands for.
func (words Vocabulary) hint(text string, options []string) string {
	if hint := spell.Hint(text, options); hint != "" || words == nil {
		return hint
	}
	nearest := spell.Nearest(text, slices.Concat(lists.Map(options, words)...))
	if option := words.Find(nearest, options...); nearest != "" && option != "" {
		return fmt.Sprintf("; did you mean %q (%s)?", nearest, option)
	}
	return ""
}

// Phrases is Names, except that the words which name one option together stay together.
func (v *Value) Phrases(options ...string) []*Value {
	if v.IsList() {
		return v.items
	}
	var items []*Value
	for _, piece := range v.Split(func(r rune) bool { return r == ';' || r == ',' }) {
		if v.words.Find(piece.text, options...) != "" {
			items = append(items, piece)
		} else {
			items = append(items, piece.Names()...)
		}
	}
	return items
}

// Bool reads true or false.
func (v *Value) Bool() bool {
	choice := v.Choice("true", "false", "yes", "no")
	return choice == "true" || choice == "yes"
}
