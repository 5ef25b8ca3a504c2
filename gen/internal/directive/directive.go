// Package directive evaluates the fenced blocks of a lesson into worked examples. Each kind of
// directive has a folder here; kind, methods, draw, fits and sizes hold what they share.
// This file alone lists the kinds; other code asks for their declarations.
package directive

import (
	"slices"

	"fitbook/calc/method"
	"fitbook/gen/internal/directive/bearing"
	"fitbook/gen/internal/directive/calculation"
	"fitbook/gen/internal/directive/chain"
	"fitbook/gen/internal/directive/dependent"
	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/directive/fit"
	"fitbook/gen/internal/directive/gauge"
	"fitbook/gen/internal/directive/groups"
	"fitbook/gen/internal/directive/interval"
	"fitbook/gen/internal/directive/key"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/limits"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/plot"
	"fitbook/gen/internal/directive/press"
	"fitbook/gen/internal/directive/sample"
	"fitbook/gen/internal/directive/selection"
	"fitbook/gen/internal/directive/simulate"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/directive/spline"
	"fitbook/gen/internal/directive/sweep"
	"fitbook/gen/internal/directive/thread"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Scope is all that a directive or a {{ }} can reach.
type Scope = kind.Scope

// Shown is what a {{ }} or a \val prints.
type Shown = kind.Shown

// Directive is a fenced block whose body has been parsed.
type Directive = kind.Directive

func builtIn() []kind.Kind {
	return []kind.Kind{
		limits.Kind, fit.Kind, interval.Kind, selection.Kind, sweep.Kind, simulate.Kind,
		dependent.Kind, chain.Kind, groups.Kind, sample.Kind, calculation.Kind, plot.Kind,
		spline.Kind, draws.Kind,
	}
}

// Kinds lists the names of the built-in directives.
func Kinds() []string {
	names := lists.Map(builtIn(), func(k kind.Kind) string { return k.Name })
	for _, name := range method.BuiltIns() {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Newer lists those of Kinds that the first release did not have.
func Newer() []string {
	first := []string{
		"limits", "fit", "interval", "select", "sweep", "simulate",
		"dependent", "chain", "groups", "sample", "calc", "plot",
	}
	return slices.DeleteFunc(Kinds(), func(name string) bool { return slices.Contains(first, name) })
}

// HasKey reports whether one of Kinds takes a key.
func HasKey(name, keyName string) bool {
	k, _ := Find(name, nil)
	return kind.IsCommonKey(keyName) || slices.Contains(kind.Names(k.Keys), keyName)
}

// NeedsID reports whether one of Kinds is of no use without an id, and has no other key to be known by.
func NeedsID(name string) bool {
	k, _ := Find(name, nil)
	return k.NamesItsKeys
}

// Find returns the kind of a name, among a book's own or else the built-in ones.
func Find(name string, own []kind.Kind) (kind.Kind, error) {
	for _, k := range slices.Concat(own, builtIn()) {
		if k.Name == name {
			return k, nil
		}
	}
	return fromMethod(name)
}

// Evaluate works out a directive of one of Kinds or of the scope's own; see [kind.Kind.Evaluate].
func Evaluate(d Directive, scope Scope, log *source.Log) *worked.Example {
	k, err := Find(d.Kind, scope.Kinds)
	if err != nil {
		log.Report(d.Pos, err)
		return nil
	}
	return k.Evaluate(d, scope, log)
}

// fromMethod makes the directive of a built-in method, with the Go that some of them add. The method is read
// only now, so a book that does not use it pays nothing.
func fromMethod(name string) (kind.Kind, error) {
	m, err := method.BuiltIn(name)
	if err != nil {
		return kind.Kind{}, err
	}
	extend, isExtended := map[string]func(*method.Method) kind.Kind{
		bearing.Name: bearing.Kind, gauge.Name: gauge.Kind, press.Name: press.Kind, thread.Name: thread.Kind,
	}[name]
	if !isExtended {
		return methods.BuiltIn(m), nil
	}
	return extend(m), nil
}

// WithBuiltInSymbols lists those of Kinds whose symbols a book can replace. It reads every built-in method.
func WithBuiltInSymbols() []string {
	return lists.Filter(Kinds(), func(name string) bool {
		k, _ := Find(name, nil)
		return k.Symbols != symbols.Authors
	})
}

// Tables lists what the kinds declare for the page of tables, in the order of that page.
func Tables() []kind.Tables {
	return []kind.Tables{
		limits.Tables, selection.Tables, press.Tables, sample.Tables,
		bearing.Tables, key.Tables, spline.Tables, thread.Tables, gauge.Tables,
	}
}

// TablesOf returns a kind's entry in Tables, which is zero if it has none.
func TablesOf(name string) kind.Tables {
	for _, tables := range Tables() {
		if tables.Kind == name {
			return tables
		}
	}
	return kind.Tables{}
}

// Recognisers lists the kinds that the calculator knows, in the order in which it tries them.
func Recognisers() []kind.Recogniser {
	return []kind.Recogniser{
		fit.Recogniser, calculation.Recogniser, thread.Recogniser, spline.Recogniser, bearing.Recogniser,
		limits.Recogniser, gauge.Recogniser, groups.Recogniser, selection.Recogniser, key.Recogniser,
	}
}

// DefaultRecogniser is for a text that none of Recognisers claims: it is taken for one size or for a fit.
func DefaultRecogniser(text string) kind.Recogniser {
	if sizes.IsOne(text) {
		return limits.Recogniser
	}
	return fit.Recogniser
}
