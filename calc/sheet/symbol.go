package sheet

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var greekNames = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho
	sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`)

// symbolOf derives TeX from a name: sigma_D is σ with the subscript D, d1 and Nmax have
// subscripts too, and a longer word stays upright.
func symbolOf(name string) string {
	if rest, ok := strings.CutPrefix(name, "Δ"); ok && startsWithLetter(rest) {
		return `\Delta ` + symbolOf(rest)
	}
	base, sub, _ := strings.Cut(name, "_")
	if sub == "" {
		stem := strings.TrimRight(base, "0123456789")
		if stem == base {
			stem = strings.TrimSuffix(strings.TrimSuffix(base, "max"), "min")
		}
		if isLetterSymbol(stem) {
			base, sub = stem, base[len(stem):]
		}
	}
	if sub == "" {
		return wordTeX(base)
	}
	parts := strings.Split(sub, "_")
	for i, part := range parts {
		parts[i] = wordTeX(part)
	}
	return wordTeX(base) + "_{" + strings.Join(parts, ",") + "}"
}

func isLetterSymbol(word string) bool {
	return utf8.RuneCountInString(word) == 1 || slices.Contains(greekNames, word)
}

func wordTeX(word string) string {
	first, size := utf8.DecodeRuneInString(word)
	switch {
	case slices.Contains(greekNames, word):
		return `\` + word
	case word == "µ":
		return `\mu`
	case strings.Trim(word, "0123456789") == "":
		return word
	case size == len(word) && (first < utf8.RuneSelf || unicode.Is(unicode.Greek, first)):
		return word
	case len(word) == utf8.RuneCountInString(word):
		return `\mathrm{` + word + `}`
	}
	return `\text{` + word + `}`
}
