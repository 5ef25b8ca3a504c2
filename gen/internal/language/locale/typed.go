package locale

import (
	"slices"
	"strings"
)

// printedAs has the options whose phrases are filed under another name.
var printedAs = map[string]string{"true": "holds", "false": "fails"}

// Typed returns the words that an author may type for an option such as "transition", in this
// language and in every built-in one: those under typed.transition, and the phrases that the book
// prints for it, whose keys end in its name.
func (l *Locale) Typed(option string) []string {
	words, _ := l.typed.Get(option, func(option string) ([]string, error) { return l.findTyped(option), nil })
	return slices.Clone(words)
}

func (l *Locale) findTyped(option string) []string {
	languages := []map[string]string{l.phrases}
	for _, lang := range Languages {
		languages = append(languages, builtIn[lang]())
	}
	var words []string
	for _, phrases := range languages {
		for key, phrase := range phrases {
			last := key[strings.LastIndexByte(key, '.')+1:]
			switch {
			case last != option && last != printedAs[option], strings.ContainsAny(phrase, "{$"):
			case key == "typed."+option:
				for word := range strings.SplitSeq(phrase, ";") {
					words = append(words, strings.TrimSpace(word))
				}
			default:
				words = append(words, phrase)
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}
