package sheet

import (
	"math"
	"strings"

	"fitbook/calc/iso286"
)

// LookupKind says in which table a person would find a value.
type LookupKind int

// The kinds of Lookup.
const (
	OfRow       LookupKind = iota // lookup or interpolate
	OfDeviation                   // a limit deviation of a class
	OfTolerance                   // IT
	OfLaplace                     // Laplace's function, or its inverse
)

// Lookup is a place in a table that a person needs in order to work out a step.
type Lookup struct {
	Kind LookupKind
	// Table, its Name in the formula and the Line of its file are set for [OfRow]. An interpolation starts from
	// that line.
	Table *Table
	Name  string
	Line  int
	// Class and Size, in millimetres, are set for [OfDeviation]. For [OfTolerance] the class has no letter.
	Class iso286.Class
	Size  float64
	// Z is the argument of Laplace's function.
	Z float64
}

// Lookups lists what a step or a word takes from tables, in the order of its formula.
func (s *Sheet) Lookups(name string) []Lookup {
	if step := s.find(name); step != nil {
		if entry, ok := step.TableEntry(); ok {
			return []Lookup{{Kind: OfDeviation, Class: entry.Class, Size: entry.Size}}
		}
	}
	t := typesetter{sheet: s, formula: s.formulaOf(name)}
	if t.formula == nil {
		return nil
	}
	var all []Lookup
	t.walkTaken(t.formula.root, func(n *node) {
		if found, ok := t.lookupAt(n); ok {
			all = append(all, found)
		}
	})
	return all
}

// formulaOf returns the formula of a step or a word, or nil.
func (s *Sheet) formulaOf(name string) *Formula {
	if step := s.find(name); step != nil {
		return step.Formula
	}
	word, _ := s.Word(name)
	return word.Formula
}

// walkTaken visits operands before their operator, and of an "if" only the branch that applies.
func (t *typesetter) walkTaken(n *node, visit func(*node)) {
	args := n.args
	if n.op == opIf {
		args = []*node{n.args[0], n.args[2]}
		if holds, _ := t.evaluator().condition(n.args[0]); holds {
			args[1] = n.args[1]
		}
	}
	for _, arg := range args {
		t.walkTaken(arg, visit)
	}
	visit(n)
}

// lookupAt reports false for a node that reads no table, and for a call that fails, as one may after an "and" or
// an "or" that did not need it.
func (t *typesetter) lookupAt(n *node) (Lookup, bool) {
	if n.op != opCall {
		return Lookup{}, false
	}
	value, err := t.evaluator().eval(n)
	if err != nil {
		return Lookup{}, false
	}
	first := func() float64 {
		q, _ := t.evaluator().eval(n.args[0])
		return q.float()
	}
	switch {
	case n.isLookup():
		f, _ := t.evaluator().find(n)
		name, _, _ := strings.Cut(n.args[0].name, ".")
		return Lookup{Kind: OfRow, Table: f.table, Name: name, Line: f.below.line}, true
	case n.isDeviation():
		entry, ok := t.sheet.entryOf(n)
		return Lookup{Kind: OfDeviation, Class: entry.Class, Size: entry.Size}, ok
	case n.name == toleranceFunction:
		class := iso286.Class{Grade: iso286.Grade(math.Round(first()))}
		if n.args[0].written == finestGrade {
			class.Grade = -1
		}
		return Lookup{Kind: OfTolerance, Class: class, Size: t.sheet.millimetresOf(n.args[1])}, true
	case n.name == "laplace":
		return Lookup{Kind: OfLaplace, Z: first()}, true
	case n.name == "invlaplace":
		return Lookup{Kind: OfLaplace, Z: value.float()}, true
	}
	return Lookup{}, false
}
