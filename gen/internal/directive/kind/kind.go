// Package kind says what a kind of directive is, and gives it four helpers: a Reader of its keys,
// a Judge of stated numbers, a Writer of words and numbers, and the Layout that shows the solution.
package kind

import (
	"regexp"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// Kind is one kind of directive. It is a plain value, so a book can bring its own.
type Kind struct {
	Name string
	// Keys are the kind's own, besides those that every directive has.
	Keys []Key
	// NamesItsKeys is set if the author may add keys of any other names.
	NamesItsKeys bool
	// Parts lists what is shown by default, Optional what the key "show" can add, and Steps the
	// parts that "steps" stands for there, if the working comes in several.
	Parts, Optional, Steps []string
	// Misnamed gives, for what a textbook or the page calls a value, the key that takes it.
	Misnamed map[string]string
	// Unsigned lists the steps that a source may print without their sign, as for the Laplace table.
	Unsigned []string
	// LockBy says what names a directive without an id in numbers.lock.
	LockBy LockBy
	// OwnSteps is set if the steps are all the author's, so that a new one is a change to the lock.
	OwnSteps bool
	// Symbols says how a book's own symbols replace the kind's.
	Symbols symbols.Scheme
	// Words, if set, says which of the kind's keys hold words for the reader; see [Kind.WordsIn].
	Words func(body *fields.Value) map[string]Words
	// HasNames, if set, reports whether an entry of the body is a mapping whose keys are names that readers see.
	// A translation gives those under "names".
	HasNames func(entry *fields.Value) bool
	// Broken, if set, is the answer to every call: the kind's own description has a mistake.
	Broken error
	// Run reads, computes, calls Judge.CheckResult and then fills the layout. After a mistake it just returns.
	Run func(in *Reader, judge *Judge, say *Writer, layout *Layout)
}

// Key declares a key of a directive's body.
type Key struct {
	Name     string
	Required bool
	// Unit is that of a number written without one.
	Unit measure.Unit
	// Choices lists the words that the key takes, if it takes no others.
	Choices []string
	Form    Form
}

// LockBy is a way to tell the directives of one kind apart by their heads.
type LockBy int

// The ways.
const (
	ByDesignation LockBy = iota // the size and classes in one spelling; any other head may be a title
	ByHead                      // the designation, or else the head as it is written
	ByKindAlone                 // the head is always a title
)

func (by LockBy) key(head string) string {
	if d, err := iso286.Parse(head); err == nil && by != ByKindAlone {
		return d.String()
	}
	if by == ByHead {
		return head
	}
	return ""
}

// MentionsKey lists the sizes and classes that an exercise names on purpose, though its solution does not use them.
const MentionsKey = "mentions"

var commonKeys = []string{
	"id", "title", "source", "show", "expect", "printed", "errata", "slips", "within", "ask", MentionsKey,
}

// IsCommonKey reports whether every directive has a key.
func IsCommonKey(key string) bool { return slices.Contains(commonKeys, key) }

// Directive is a fenced block whose body has been parsed.
type Directive struct {
	Pos           source.Pos
	Kind, Subject string
	Body          *fields.Value
}

var idPattern = regexp.MustCompile(`^\pL[\pL\d_]*(-[\pL\d_]+)*$`)

// ID returns the directive's id, or "" if it has no valid one.
func (d Directive) ID(log *source.Log) string {
	v := d.Body.Get("id")
	if v != nil && (!idPattern.MatchString(v.Text()) || v.Text() == variantID) {
		log.Errorf(v.Pos, "%q cannot be an id: start with a letter and use letters, digits, _ and -; %q is reserved",
			v.Text(), variantID)
		return ""
	}
	return v.Text()
}

// Evaluate works a directive out and checks its stated numbers. It returns nil if nothing could be
// computed; a failed check still gives an example. Problems go to the log, which must be this
// directive's own.
func (k Kind) Evaluate(d Directive, scope Scope, log *source.Log) *worked.Example {
	if k.Broken != nil {
		log.Report(d.Pos, k.Broken)
		return nil
	}
	in := newReader(k, d, scope, log)
	example := &worked.Example{
		Pos: d.Pos, Kind: k.Name, Subject: in.Subject, ID: d.ID(log), Source: in.Get("source").Text(),
		LockKey: k.LockBy.key(in.Subject), OwnSteps: k.OwnSteps, SymbolScheme: k.Symbols,
	}
	if in.Blocked {
		return nil
	}
	if !k.NamesItsKeys {
		in.checkKeys()
	}
	example.Symbols = scope.Locale.Symbols.For(k.Name, k.Symbols)
	judge := &Judge{in: in, example: example, unsigned: k.Unsigned}
	say := &Writer{Locale: scope.Locale, scope: &in.Scope, problems: in.Problems, example: example}
	shown := chooseParts(k, in.Get("show"), scope.Locale.Typed)
	layout := &Layout{Example: example, say: say, shown: shown, lineWords: map[string]worked.Text{}}
	k.Run(in, judge, say, layout)
	if example.Sheet == nil {
		return nil
	}
	example.Rename()
	if title := in.Get("title"); title != nil {
		example.Title, example.OwnTitle = worked.Parse(title.Text()), true
	}
	slices.SortStableFunc(example.Checks, func(a, b worked.Check) int { return a.Pos.Compare(b.Pos) })
	judge.checkWithin()
	layout.addChecks()
	layout.addSlips(in.Get("slips"))
	judge.readQuestions(say)
	in.linkTaken(example.Sheet)
	return example
}
