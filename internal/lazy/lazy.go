// Package lazy puts work off until its result is needed, so that it does not slow every start.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp compiles a pattern on first use. A book needs few of the program's patterns, and one
// with a class such as \pL takes tens of kilobytes.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
