package spell

import (
	"strings"
	"unicode"
)

// Argument writes a path so that it can be typed back as part of a command. Windows would not read the
// escapes of %q.
func Argument(path string) string {
	if strings.HasPrefix(path, "-") { // it would be taken for a flag
		path = "./" + path
	}
	needsQuotes := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(`_./\:-`, r)
	}
	if strings.ContainsFunc(path, needsQuotes) {
		return `"` + path + `"`
	}
	return path
}
