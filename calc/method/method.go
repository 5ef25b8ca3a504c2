// Package method runs methods that are written as data: inputs, tables, steps and what to show of
// them. docs/methods.md describes the format. A method can only compute; running one gives a
// [sheet.Sheet] and plain data about its presentation.
//
// [BuiltIn] returns a method that ships with fitbook, [Load] reads one from files, and [New] takes
// one that the caller has parsed. A Method is immutable and safe for concurrent use.
package method

import (
	"fmt"
	"slices"

	"fitbook/calc/sheet"
)

// Method is a method that has been read and checked.
type Method struct {
	Name string
	// Head is the pattern of the words after a directive's name, such as "{d} {class}", or "".
	Head   string
	Inputs []Input

	title, conclusion phrasing
	head              *head
	tables            map[string]*sheet.Table
	tableTitles       map[string]phrasing
	words             map[string]phrasing
	given             []line
	sections          []section
	results           *results
	zones             *zones
}

// The parts that any method may show, besides its sections.
const (
	PartGiven      = "given"
	PartWorking    = "working" // the steps under the method's own "let"
	PartResults    = "results"
	PartConclusion = "conclusion"
	PartZones      = "zones"
)

// Sections lists the names of the method's runs of steps, starting with [PartWorking] if it has that.
func (m *Method) Sections() []string {
	names := make([]string, len(m.sections))
	for i, s := range m.sections {
		names[i] = s.name
	}
	return names
}

// Parts lists all that the method can show, in order.
func (m *Method) Parts() []string {
	parts := append([]string{PartGiven}, m.Sections()...)
	if m.results != nil {
		parts = append(parts, PartResults)
	}
	if m.conclusion != nil {
		parts = append(parts, PartConclusion)
	}
	if m.zones != nil {
		parts = append(parts, PartZones)
	}
	return parts
}

// Input returns the input with the given name.
func (m *Method) Input(name string) (Input, bool) {
	if i := slices.IndexFunc(m.Inputs, func(in Input) bool { return in.Name == name }); i >= 0 {
		return m.Inputs[i], true
	}
	return Input{}, false
}

// WordText returns how readers see a choice or another word. It is zero if they see the word itself.
func (m *Method) WordText(word string) Text { return m.words[word].first() }

// InputText returns what an input is, which may be zero.
func (m *Method) InputText(name string) Text {
	input, _ := m.Input(name)
	return input.presentation.text.first()
}

// Table returns a table by its name in formulas, or nil.
func (m *Method) Table(name string) *sheet.Table { return m.tables[name] }

// TableText returns the title of a table, which may be zero.
func (m *Method) TableText(table string) Text { return m.tableTitles[table].first() }

// Pos is a place in a file. Line and Col count from 1.
type Pos struct {
	File      string
	Line, Col int
}

// Error is a mistake that shows at a place in a method's files.
type Error struct {
	Pos
	Err error
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

// Errors is all the mistakes found in reading a method.
type Errors []*Error

func (e Errors) Error() string {
	if len(e) > 1 {
		return fmt.Sprintf("%v (and %d more)", e[0], len(e)-1)
	}
	return e[0].Error()
}

// CallError is a mistake of a method's caller: an impossible input, or a requirement that is not met.
type CallError struct {
	// Input names the input at fault, if there is a single one.
	Input  string
	Reason string
}

func (e *CallError) Error() string { return e.Reason }

func callError(input, format string, args ...any) error {
	return &CallError{input, fmt.Sprintf(format, args...)}
}
