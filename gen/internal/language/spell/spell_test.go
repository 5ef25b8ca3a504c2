package spell

import (
	"slices"
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	valid := []string{"Smax", "Smin", "Nmax", "ES", "es", "ei", "form", "frog", "method", "title", "z", "зазор"}
	reversed := slices.Clone(valid)
	slices.Reverse(reversed)
	for word, want := range map[string]string{
		"smax": "Smax", "SMIN": "Smin", "Z": "z", // case
		"from": "form", "titel": "title", "ie": "ei", // swaps beat single edits
		"metod": "method", "methods": "method", "зазр": "зазор", "Smx": "Smax",
		"q": "", "": "", "tolerance": "", strings.Repeat("a", 1<<20): "",
	} {
		for _, list := range [][]string{valid, reversed} {
			if got := Nearest(word, list); got != want {
				t.Errorf("Nearest(%.20q) = %q, want %q", word, got, want)
			}
		}
	}
}

func TestHint(t *testing.T) {
	if got, want := Hint("titel", []string{"title"}), `; did you mean "title"?`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := Hint("colour", []string{"title"}); got != "" {
		t.Errorf("got %q for a word with nothing near", got)
	}
}
