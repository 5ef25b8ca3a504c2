package spell

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fitbook/internal/designation"
)

// shapes writes a word as the eye reads it, whatever alphabets its letters come from.
func shapes(word string) string { return designation.Latin(word) }

func alphabet(r rune) string {
	switch {
	case unicode.Is(unicode.Cyrillic, r):
		return "Cyrillic"
	case unicode.Is(unicode.Greek, r):
		return "Greek"
	}
	return "Latin"
}

// strayLetters names the letters of word that only look like those of meant, or returns "".
func strayLetters(word, meant string) string {
	var strays []string
	var stray, twin rune
	typed, wanted := []rune(word), []rune(meant)
	for i, r := range typed {
		isTwin := func(w rune) bool {
			return alphabet(w) != alphabet(r) && strings.EqualFold(shapes(string(w)), shapes(string(r)))
		}
		at := i
		if len(typed) != len(wanted) {
			at = slices.IndexFunc(wanted, isTwin)
		}
		if at < 0 || !isTwin(wanted[at]) {
			continue
		}
		stray, twin = r, wanted[at]
		if quoted := fmt.Sprintf("%q", string(r)); !slices.Contains(strays, quoted) {
			strays = append(strays, quoted)
		}
	}
	switch len(strays) {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf("the letter %s is %s here, not %s", strays[0], alphabet(stray), alphabet(twin))
	}
	return fmt.Sprintf("the letters %s are %s here, not %s",
		strings.Join(strays, ", "), alphabet(stray), alphabet(twin))
}
