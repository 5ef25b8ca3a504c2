package markup

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/internal/lazy"
)

// Dollars also mark prices, and pandoc writes plain square brackets as \[ and \]. What stands
// between the two signs tells which is meant.

var (
	texCommand = lazy.Regexp(`\\[A-Za-z]`)
	// texGroups is what may hold words in a formula.
	texGroups = lazy.Regexp(`\\[A-Za-z]+|\{[^{}]*\}|_\pL+`)
	// markdownSigns are emphasis, scripts and formulas, as pandoc writes them.
	markdownSigns = lazy.Regexp(`(?:^|[\s;,(])\*+[^\s*][^*]*\*|\w~[^\s~]+~|\^[^\s^{}+=]+\^|^[^{]*\$|\\[<>]`)
	numberList    = lazy.Regexp(`^[-+−–\d\s.,;]+$`)
)

// isLooseFormula reports whether the text between two dollars is a formula although it has a space next to a dollar,
// as in "$ d_1 $", or a digit after the second. next is the byte after the second dollar.
func isLooseFormula(inside string, next byte) bool {
	formula := strings.TrimSpace(inside)
	if formula == "" {
		return false
	}
	longestWord, isASCII := 0, true
	for word := range strings.FieldsFuncSeq(texGroups().ReplaceAllString(formula, " "), isNoLetter) {
		longestWord = max(longestWord, utf8.RuneCountInString(word))
		isASCII = isASCII && !strings.ContainsFunc(word, isCyrillic)
	}
	spaceBefore, spaceAfter := isSpace(inside[0]), isSpace(inside[len(inside)-1])
	last := formula[len(formula)-1]
	switch {
	case texCommand().MatchString(formula):
		return !isDigit(inside[0]) || longestWord < 3
	case isDigit(next): // $x=$5, but not $5-$8
		return !spaceBefore && !spaceAfter && !isDigit(formula[0]) && longestWord < 2
	case spaceAfter && (strings.IndexByte(asciiLetters+`\`, next) >= 0 || next >= utf8.RuneSelf):
		return false // the second dollar opens something
	case strings.IndexByte(",.;:)/+-=*", formula[0]) >= 0 && (formula[0] != '-' || strings.HasPrefix(formula, "- ")):
		return false // 5 $ + 3 $
	case strings.ContainsAny(formula, "=_^<>"):
		return longestWord < 3 || isASCII && spaceBefore && spaceAfter && !isDigit(last) && longestWord < 5
	}
	if !isASCII || isDigit(formula[0]) && strings.IndexByte(",;.", last) >= 0 { // "5 $ і 8 $", "$ 5, $ 8"
		return false
	}
	if !strings.Contains(formula, " ") {
		return longestWord < 2 || spaceBefore && spaceAfter && !wordsBetweenPrices[formula]
	}
	return longestWord < 2 && (!isDigit(last) || strings.ContainsAny(formula, "+-/"))
}

var wordsBetweenPrices = setOf("and or to per vs for")

func isNoLetter(r rune) bool { return !unicode.IsLetter(r) }
func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// isBracketedFormula judges what stands between \[ and \]. alone says that they have their lines to themselves.
func isBracketedFormula(inside string, alone bool) bool {
	words := strings.TrimSpace(inside)
	switch {
	case texCommand().MatchString(words) && !strings.Contains(strings.Split(words, "{")[0], "$"):
		return true
	case markdownSigns().MatchString(words):
		return false
	case strings.ContainsAny(strings.ReplaceAll(words, `\_`, ""), "=^_{<>"), words != "" && isSpace(inside[0]) && alone:
		return true
	case numberList().MatchString(words) && !strings.Contains(words[1:], "+"), strings.Contains(words, ";"),
		strings.ContainsFunc(words, isCyrillic):
		return false
	case alone, words != "" && isSpace(inside[0]) && isSpace(inside[len(inside)-1]):
		return true
	}
	hasWord := slices.ContainsFunc(strings.FieldsFunc(words, isNoLetter), func(w string) bool { return len(w) > 2 })
	return !hasWord && !strings.Contains(words, ",") &&
		(strings.ContainsAny(words, "+*(") || strings.Contains(words, " - "))
}
