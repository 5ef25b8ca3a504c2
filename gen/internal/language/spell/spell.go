// Package spell suggests the valid word that a mistyped one was meant to be.
package spell

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// maxWordBytes bounds the work: nothing longer is a slip in typing a name.
const maxWordBytes = 256

// Costs rank the kinds of slip; a difference in case alone costs nothing.
const (
	swapCost = 1
	editCost = 2
)

// Nearest returns the word of valid that is closest to word, or "" when none
// is close. Letters of one shape count as one, whatever their alphabets.
// A difference in case ranks first, then two swapped neighbours, then
// the fewest edits. The order of valid does not matter.
func Nearest(word string, valid []string) string {
	if word == "" || len(word) > maxWordBytes {
		return ""
	}
	lower, seen := strings.ToLower(word), shapes(word)
	var best string
	var bestRank []int
	for _, candidate := range valid {
		cost, near := slipCost(lower, strings.ToLower(candidate))
		shape := shapes(candidate)
		if seen != word || shape != candidate {
			if c, ok := slipCost(strings.ToLower(seen), strings.ToLower(shape)); ok && (!near || c < cost) {
				cost, near = c, true
			}
		}
		if !near {
			continue
		}
		rank := []int{cost, levenshtein.ComputeDistance(seen, shape), -sharedPrefix(word, candidate)}
		if order := slices.Compare(rank, bestRank); best == "" || order < 0 || order == 0 && candidate < best {
			best, bestRank = candidate, rank
		}
	}
	return best
}

// Hint returns `; did you mean "x"?` to end an error message with, or "" when
// no valid word is close. It first names any letter that is from the wrong alphabet.
func Hint(word string, valid []string) string {
	nearest := Nearest(word, valid)
	if nearest == "" {
		return ""
	}
	hint := "; did you mean " + strconv.Quote(nearest) + "?"
	if strays := strayLetters(word, nearest); strays != "" {
		return "; " + strays + hint
	}
	return hint
}

// HintOrList is Hint, but when no valid word is close it lists them all after intro.
func HintOrList(word string, valid []string, intro string) string {
	if hint := Hint(word, valid); hint != "" {
		return hint
	}
	return "; " + intro + " " + strings.Join(valid, ", ")
}

// slipCost allows about one edit in three letters, and never a whole new word.
func slipCost(word, candidate string) (cost int, near bool) {
	n, m := utf8.RuneCountInString(word), utf8.RuneCountInString(candidate)
	allowed := min((max(n, m)+1)/3, 3)
	if n-m > allowed || m-n > allowed {
		return 0, false
	}
	edits := levenshtein.ComputeDistance(word, candidate)
	if edits == 2 && swapped([]rune(word), []rune(candidate)) {
		return swapCost, true
	}
	return edits * editCost, edits <= allowed
}

// swapped reports whether exchanging two neighbours in a gives b.
func swapped(a, b []rune) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) - 1 {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && slices.Equal(a[i+2:], b[i+2:])
		}
	}
	return false
}

func sharedPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
