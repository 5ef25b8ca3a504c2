// Package report writes the outcome of a check for programs and for the terminal.
package report

import (
	"bytes"
	"encoding/json"
	"io"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// jsonVersion changes only if a field is removed or changes its meaning.
const jsonVersion = 1

type jsonReport struct {
	Version  int           `json:"version"`
	OK       bool          `json:"ok"`
	Examples []jsonExample `json:"examples"`
	// Inline has the values stated in prose and formulas.
	Inline   []jsonCheck   `json:"inline"`
	Problems []JSONProblem `json:"problems"`
	// Pools has one for each exercise with a draw.
	Pools []jsonPool `json:"pools,omitempty"`
}

type jsonExample struct {
	File    string            `json:"file"`
	Line    int               `json:"line"`
	Kind    string            `json:"kind"`
	ID      string            `json:"id"`
	Subject string            `json:"subject"`
	Source  string            `json:"source,omitempty"`
	Variant string            `json:"variant,omitempty"`
	Values  jsonValues        `json:"values"`
	Facts   map[string]string `json:"facts,omitempty"`
	Checks  []jsonCheck       `json:"checks"`
}

type jsonCheck struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line"`
	Name   string `json:"name"`
	Cell   string `json:"cell,omitempty"`
	Type   string `json:"type"`
	Stated string `json:"stated"`
	// Computed is always a number. The words of a fact are in Fact.
	Computed float64 `json:"computed"`
	Fact     string  `json:"fact,omitempty"`
	Verdict  string  `json:"verdict"`
}

// JSONProblem is a problem as the JSON of every command has it.
type JSONProblem struct {
	File     string `json:"file"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Severity string `json:"severity"`
	Message  string `json:"message"`
}

// JSONProblems converts problems.
func JSONProblems(problems []source.Problem) []JSONProblem {
	return lists.Map(problems, func(p source.Problem) JSONProblem {
		severity := "error"
		if p.Warning {
			severity = "warning"
		}
		return JSONProblem{p.File, p.Line, p.Col, severity, p.Message}
	})
}

// jsonValues is an object whose keys keep the order of the calculation.
type jsonValues []worked.Number

func (values jsonValues) MarshalJSON() ([]byte, error) {
	var pairs [][]byte
	for _, v := range values {
		name, _ := json.Marshal(v.Name)
		value, err := json.Marshal(v.Value)
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, append(append(name, ':'), value...))
	}
	return append(append([]byte{'{'}, bytes.Join(pairs, []byte{','})...), '}'), nil
}

// JSON writes the report of "check --json". The book is nil if it could not even be opened.
func JSON(w io.Writer, b *book.Book, problems []source.Problem) error {
	r := newReport(problems)
	if b != nil {
		for _, l := range b.Evaluated() {
			r.addLesson(l)
		}
	}
	return Encode(w, r)
}

func (r *jsonReport) addLesson(l *book.Lesson) {
	for _, e := range l.Examples() {
		example := exampleOf(e.Example)
		example.Variant = l.VariantNumber()
		r.Examples = append(r.Examples, example)
	}
	for _, pool := range l.Pools() {
		r.Pools = append(r.Pools, poolOf(l, pool))
	}
	for _, stated := range l.InlineChecks() {
		check := checkOf(stated)
		check.File = l.Name
		r.Inline = append(r.Inline, check)
	}
}

// ExampleJSON writes the same report for one example, which may be nil.
func ExampleJSON(w io.Writer, e *worked.Example, problems []source.Problem) error {
	r := newReport(problems)
	if e != nil {
		r.Examples = append(r.Examples, exampleOf(e))
	}
	return Encode(w, r)
}

func newReport(problems []source.Problem) jsonReport {
	hasErrors := slices.ContainsFunc(problems, func(p source.Problem) bool { return !p.Warning })
	return jsonReport{jsonVersion, !hasErrors, []jsonExample{}, []jsonCheck{}, JSONProblems(problems), nil}
}

func exampleOf(e *worked.Example) jsonExample {
	example := jsonExample{
		File: e.Pos.File, Line: e.Pos.Line, Kind: e.Kind, ID: e.ID, Subject: e.Subject, Source: e.Source,
		Values: e.Numbers(), Facts: map[string]string{}, Checks: lists.Map(e.Checks, checkOf),
	}
	for _, fact := range e.Facts {
		example.Facts[fact.Name] = fact.Value
	}
	return example
}

func checkOf(c worked.Check) jsonCheck {
	check := jsonCheck{
		Line: c.Pos.Line, Name: c.Name, Cell: c.Cell, Type: "expect",
		Stated: c.Stated, Computed: c.Computed, Fact: c.Fact, Verdict: string(c.Verdict),
	}
	if c.Printed {
		check.Type = "printed"
	}
	return check
}

// Encode writes indented JSON.
func Encode(w io.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
