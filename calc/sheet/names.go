package sheet

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsName reports whether a formula could refer to a step by this name.
func IsName(s string) bool {
	return startsWithLetter(s) && wordLength(s) == len(s) && s != "and" && s != "or" && s != "not"
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r)
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || '0' <= r && r <= '9' || r == '_' }

func wordLength(s string) int {
	if end := strings.IndexFunc(s, func(r rune) bool { return !isWordRune(r) }); end >= 0 {
		return end
	}
	return len(s)
}

// NameError reports a step or function that does not exist.
type NameError struct {
	Name     string
	Function bool
	// Known lists the names that would have been valid.
	Known []string
}

func (e *NameError) Error() string {
	if e.Function {
		return fmt.Sprintf("unknown function %q", e.Name)
	}
	return fmt.Sprintf("unknown name %q", e.Name)
}
