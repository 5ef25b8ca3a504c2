package gradebook

import (
	"slices"
	"strings"

	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

var (
	lettersOrDigits = lazy.Regexp(`\pL+|\d+`)
	zeroDecimals    = lazy.Regexp(`(\d)[.,]0+$`)
	variantWord     = lazy.Regexp(`^(?:[vw]ar\pL*|вар\pL*|no|nr|number|номер|my|мій|мой)$`)
	ordinalEnding   = lazy.Regexp(`^(?:st|nd|rd|th|\pL{0,2}й|го)$`)
	// variantLetter may stand for "variant", but may also be part of a variant's name, as in 7в.
	variantLetter = lazy.Regexp(`^[vвbn] | [vв]$`)
)

// bareVariant keeps what tells a variant from the others: "7" of "Варіант №07", "7-й" and "7,0".
func bareVariant(typed string) string {
	words := lettersOrDigits().FindAllString(zeroDecimals().ReplaceAllString(strings.ToLower(typed), "$1"), -1)
	words = slices.DeleteFunc(words, variantWord().MatchString)
	if len(words) > 1 && ordinalEnding().MatchString(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	for i, word := range words {
		words[i] = strings.TrimLeft(word[:len(word)-1], "0") + word[len(word)-1:]
	}
	return strings.Join(words, " ")
}

// findVariant compares ever more loosely, until exactly one variant fits. It returns nil if none does.
func (t *Task) findVariant(typed string) *variant {
	if !t.Lesson.IsTemplate {
		return t.variants[0]
	}
	bare := bareVariant(typed)
	for _, matches := range []func(v *variant) bool{
		func(v *variant) bool { return v.number == typed },
		func(v *variant) bool { return strings.EqualFold(v.number, typed) },
		func(v *variant) bool { return bare != "" && v.bareNumber == bare },
		func(v *variant) bool { return bare != "" && v.bareNumber == variantLetter().ReplaceAllString(bare, "") },
	} {
		if found := lists.Filter(t.variants, matches); len(found) == 1 {
			return found[0]
		}
	}
	return nil
}
