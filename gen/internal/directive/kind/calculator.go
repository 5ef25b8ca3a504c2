package kind

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// Recogniser tells the calculator how to try a typed designation as the head of a kind. It stands beside the
// Kind, not in it, so that the calculator reads the files of only those methods that it tries.
type Recogniser struct {
	Kind string
	// Body has starting values for the keys that the kind cannot do without.
	Body string
	// OnRequest marks a kind that is offered, but assumed only if Claims or MayRead says so: Ø40 need not be the
	// shaft of a key.
	OnRequest bool
	// Claims is true of a text that was surely meant for the kind. If nothing can read it, this kind's error is shown.
	Claims TextTest
	// MayRead is true of a text that the kind should try even if another claims it.
	MayRead TextTest
	// Complete, if set, fills in what the text leaves out. It reports whether the kind should try the draft.
	Complete func(d *Draft, language *locale.Locale) bool
	// HasNoForm is set if the text is all the input.
	HasNoForm bool
}

// Draft is the directive that the calculator makes of a typed text.
type Draft struct {
	Pos        source.Pos
	Head, Body string
	// Log takes warnings of what was assumed.
	Log source.Log
}

// TextTest is a test of a typed designation.
type TextTest func(text string) bool

// Pieces of patterns for Like: the sign in 8×36, and three sizes such as 40×80×18.
const (
	Times      = ` ?[` + designation.TimesSigns + `] ?`
	ThreeSizes = `\d` + Times + `[\d.,]+` + Times + `\d`
)

// Like makes a test of a regular expression, which is compiled on first use.
func Like(pattern string) TextTest {
	compiled := lazy.Regexp(pattern)
	return func(text string) bool { return compiled().MatchString(text) }
}

// Accepts tidies a typed text and tests it. A nil test accepts nothing.
func (test TextTest) Accepts(typed string) bool {
	return test != nil && test(strings.TrimSpace(measure.Clean(typed)))
}
