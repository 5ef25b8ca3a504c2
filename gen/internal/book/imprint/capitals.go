package imprint

import (
	"strings"
	"unicode"
)

// Capitals writes a heading in capitals, but for the words whose case is their meaning: H7/k6 is not H7/K6, nor is
// σ Σ. In a Cyrillic heading that is true of every Latin word, such as js.
func Capitals(heading string) string {
	has := func(text string, script *unicode.RangeTable) bool {
		return strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(script, r) })
	}
	words, isCyrillic := strings.Split(heading, " "), has(heading, unicode.Cyrillic)
	for i, word := range words {
		isSymbol := has(word, unicode.Digit) || has(word, unicode.Greek) || isCyrillic && has(word, unicode.Latin)
		if !isSymbol {
			words[i] = strings.ToUpper(word)
		}
	}
	return strings.Join(words, " ")
}
