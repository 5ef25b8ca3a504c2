package rule

import (
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// CausePrefix starts the keys of the phrases for named mistakes.
const CausePrefix = "rule.cause."

// Words says the mistake in a sentence, as a likely cause. It never gives a value away.
func (m Mistake) Words(of *worked.Example, language *locale.Locale) string {
	if m.Cause == "" {
		return ""
	}
	phrase, meant, used := m.Phrase(of)
	return language.Say(CausePrefix+phrase, "meant", meant, "used", used)
}

// Phrase returns the key of the mistake's phrase, without CausePrefix, and the symbols for its placeholders.
func (m Mistake) Phrase(of *worked.Example) (phrase, meant, used string) {
	phrase = string(m.Cause)
	if m.Cause == sheet.PowerOfTen && m.meant != "" {
		phrase += ".of"
	}
	return phrase, tex.Plain(of.Symbols.TeX(m.meant)), tex.Plain(of.Symbols.TeX(m.used))
}

// CausePhrases lists every key that Phrase may return.
func CausePhrases(language *locale.Locale) (phrases []string) {
	for key := range language.Phrases() {
		if phrase, ok := strings.CutPrefix(key, CausePrefix); ok {
			phrases = append(phrases, phrase)
		}
	}
	slices.Sort(phrases)
	return phrases
}
