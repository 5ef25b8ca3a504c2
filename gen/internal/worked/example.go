// Package worked is the plain data that a directive evaluates to. HTML, JSON, Markdown, Moodle and
// the terminal are views of it.
package worked

import (
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/source"
)

// Example is an evaluated directive.
type Example struct {
	Pos source.Pos
	// Kind and Subject make up the directive's head.
	Kind, Subject string
	ID            string
	// LockKey stands for the head in numbers.lock, and OwnSteps is set if every step is the author's.
	LockKey  string
	OwnSteps bool
	// SymbolScheme is that of the example's kind.
	SymbolScheme symbols.Scheme
	Title        Text
	// OwnTitle tells the author's title from a generated one.
	OwnTitle bool
	// Source names where the printed numbers come from, as the author wrote it.
	Source string

	// Sheet holds the values that other directives and {{ }} can use. It is never nil.
	Sheet *sheet.Sheet
	// Symbols has the book's own symbols. The Sheet keeps the built-in ones.
	Symbols symbols.Renaming
	// Extra lists computed numbers that are not on the sheet, such as the cells of a sweep.
	Extra []Number
	Facts []Fact
	// Drawn is set in a draw. It has the data of an exercise by their names, as the author spelt them.
	Drawn map[string]string
	// Lacking, if set, says why results that the directive usually has are absent.
	Lacking string
	// Result is the typed result of the calc package, for directives that build on this one.
	Result any
	// Method is set if the directive is a method that is written as data.
	Method *method.Method

	// Blocks is what is shown; with none, the example is only computed.
	Blocks []Block
	// Bare examples show their blocks without a numbered heading, as a plot does.
	Bare bool

	Checks    []Check
	Slips     []Slip
	Questions []Question
	// Within has the allowances that the author set, by step and in its unit.
	Within map[string]float64
}

// Allowance returns how far an answer to a step may be from a value of it, in the step's unit: from the true
// value, or from one that follows from a student's own numbers.
func (e *Example) Allowance(step sheet.Step, value float64) float64 {
	if within := e.Within[step.Name]; within > 0 {
		step.Value = value
		return max(within, step.RoundingError())
	}
	return step.AllowanceAt(value)
}

// Number is a computed value, unrounded.
type Number struct {
	Name  string
	Value float64
	Unit  measure.Unit
}

// Numbers lists every value that the example computed.
func (e *Example) Numbers() []Number {
	var numbers []Number
	for _, step := range e.Sheet.Steps() {
		if !step.Borrowed {
			numbers = append(numbers, Number{step.Name, step.Value, step.Unit})
		}
	}
	return append(numbers, e.Extra...)
}

// Fact returns the fact with a name.
func (e *Example) Fact(name string) (Fact, bool) {
	if i := slices.IndexFunc(e.Facts, func(f Fact) bool { return f.Name == name }); i >= 0 {
		return e.Facts[i], true
	}
	return Fact{}, false
}

// Fact is a result that is not a number: the kind of a fit, the fit that was chosen.
type Fact struct {
	Name string
	// Value is how lessons and JSON spell it; Words is how the reader sees it.
	Value, Words string
	// Label is set if the fact is a choice or a verdict, which an answer key shows under it.
	Label string
}

// Check is the judgement on a stated value.
type Check struct {
	Pos  source.Pos
	Name string
	// Cell tells apart the checks of one name in a sweep: "fit 6 H7/k6; alpha_hole: 0.1".
	Cell string
	// Stated is the value as the author typed it.
	Stated string
	// Printed tells a source's number from the author's own expectation.
	Printed bool
	// Computed is the true value; for a fact it is 0 and Fact has the value.
	Computed float64
	Fact     string
	Verdict  sheet.Verdict
	// Unit is that of Computed, and Right is what the author should have stated, in the manner of Stated.
	// A printed number has neither.
	Unit  measure.Unit
	Right string

	// The rest is for readers, in the lesson's language, and set only for printed numbers.
	Quantity                   Text
	Case                       Text // Cell in words
	StatedShown, ComputedShown string
	Reason                     Text // of an erratum
}

// IsWrong reports whether the check fails.
func (c Check) IsWrong() bool { return c.Verdict == sheet.Wrong }

// Verdicts runs from the best to the worst.
var Verdicts = []sheet.Verdict{sheet.Exact, sheet.Rounded, sheet.Carried, sheet.Erratum, sheet.Wrong}

// Slip is a mistake in a source's working that leaves its result right.
type Slip struct {
	Printed, Right, Reason Text
}

// Question is a value that students are asked for.
type Question struct {
	Name   string
	Words  Text
	Symbol string // TeX
	// Answer and Tolerance are in Unit; for a share that is per cent.
	Answer, Tolerance float64
	Unit              measure.Unit
	// Shown is the answer as the worked solution gives it, and Rounded is its number.
	Shown   string
	Rounded float64
	// Word is set if the answer is no number. The question then has only its Name, Words and Shown besides.
	Word *Word
	// Zone is set on the two deviations of a zone that is to be placed. The edges of all zones come together.
	Zone *Zone
}
