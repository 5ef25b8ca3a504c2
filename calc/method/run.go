package method

import (
	"errors"
	"fmt"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// Call is what a method is run on.
type Call struct {
	// Head is what was typed for the method's head, such as "Ø40 H7". Its inputs may be named instead.
	Head string
	// Inputs has values by name: a string as it would be typed, or a float64 or int in the input's unit.
	Inputs map[string]any
	// JS is the convention for the classes js and JS.
	JS iso286.JS
	// Language chooses the words of the steps, and of a requirement that is not met.
	Language string
}

// Result is a method worked out: its values, and what to show of them. Texts are those of the case in hand.
type Result struct {
	Method *Method
	// Sheet has the inputs and the steps, and among its words those that are no numbers.
	Sheet *sheet.Sheet
	// Texts says, by name, what each of them is.
	Texts map[string]Text
	// Overruled names the steps whose values the call gave.
	Overruled []string
	// Warnings tell of formulas that compute, but probably not what was meant.
	Warnings []*Error

	Title Text
	// Sections starts with the given values, under the name [PartGiven].
	Sections []Section
	// Table and Diagram are nil if there is none.
	Table      *Table
	Conclusion Text
	Diagram    *Diagram
}

// Section is a run of lines under a heading.
type Section struct {
	Name    string
	Heading Text
	// Lines has for each line the names of the steps or words on it.
	Lines [][]string
}

// Number returns the value of an input or a step in its own unit, or 0 if this case has no such number.
func (r *Result) Number(name string) float64 {
	step, _ := r.Sheet.Step(name)
	return step.Value
}

// Word returns the value of an input or a step that is a word, or "".
func (r *Result) Word(name string) string {
	word, _ := r.Sheet.Word(name)
	return word.Value
}

// run is one call on its way to a Result. It keeps the first error, after which it does nothing more.
type run struct {
	*Result
	call   Call
	values map[string]value
	texts  map[string]phrasing
	// ruled has the steps with "also" or "possible" that were worked out.
	ruled []step
	err   error
}

// Run works the method out. The error is a [*CallError], or an [*Error] at the formula that failed.
func (m *Method) Run(call Call) (*Result, error) {
	r := run{
		Result: &Result{Method: m, Sheet: &sheet.Sheet{}, Texts: map[string]Text{}},
		call:   call, values: map[string]value{}, texts: map[string]phrasing{},
	}
	if err := r.readCall(); err != nil {
		return nil, err
	}
	r.Sheet.Use(sheet.Sources{Tables: m.tables, JS: call.JS})
	r.addInputs()
	r.runSections()
	r.checkRules()
	for _, in := range m.Inputs {
		if _, isGiven := r.values[in.Name]; isGiven && r.err == nil && !r.Sheet.Has(in.Name) {
			return nil, callError(in.Name, "%s has no use for %s in this case", m.Name, in.Name)
		}
	}
	for _, name := range r.Sheet.Names() {
		text := r.choose(r.texts[name])
		r.Texts[name] = text
		r.Sheet.Reword(name, &sheet.Words{Phrase: text.Phrase, Text: text.In(call.Language)})
	}
	for _, word := range r.Sheet.Words() {
		r.Texts[word.Name] = r.choose(r.texts[word.Name])
	}
	r.Title, r.Conclusion = r.choose(m.title), r.choose(m.conclusion)
	r.Table, r.Diagram = r.table(m.results), r.diagram(m.zones)
	if r.err != nil {
		return nil, r.err
	}
	return r.Result, nil
}

// RunBuiltIn runs a method that ships with fitbook. Its errors speak of the call, not of the method's file.
func RunBuiltIn(name string, call Call) (*Result, error) {
	m, err := BuiltIn(name)
	if err != nil {
		return nil, err
	}
	result, err := m.Run(call)
	if inFile := (*Error)(nil); errors.As(err, &inFile) {
		err = inFile.Err
	}
	return result, err
}

func (r *run) runSections() {
	var inputs []string
	for _, in := range r.Method.Inputs {
		if !in.Overrules {
			inputs = append(inputs, in.Name)
		}
	}
	sections, names := []section{{name: PartGiven, lines: r.Method.given}}, [][]string{inputs}
	for _, s := range r.Method.sections {
		if r.holds(s.when) {
			sections, names = append(sections, s), append(names, r.runSection(s))
		}
	}
	for i, s := range sections {
		if lines := r.linesOf(s, names[i]); len(lines) > 0 {
			r.Sections = append(r.Sections, Section{s.name, r.choose(s.heading), lines})
		}
	}
}

// linesOf leaves out what this case does not have.
func (r *run) linesOf(s section, own []string) [][]string {
	listed := s.lines
	if listed == nil {
		for _, name := range own {
			listed = append(listed, line{names: []string{name}})
		}
	}
	var lines [][]string
	for _, l := range listed {
		names := slices.DeleteFunc(slices.Clone(l.names), func(name string) bool { return !r.Sheet.Has(name) })
		if len(names) > 0 && r.holds(l.when) {
			lines = append(lines, names)
		}
	}
	return lines
}

// begin returns the step that an input or a step of the method becomes, still without its value.
func (r *run) begin(l presentation) sheet.Step {
	step := l.step
	step.Symbol = r.choose(l.symbol).In(r.call.Language)
	r.texts[step.Name] = l.text
	if in, isInput := r.Method.Input(step.Name); isInput && l.text == nil {
		r.texts[step.Name] = in.presentation.text
	}
	return step
}

// holds works out a condition; an absent one holds.
func (r *run) holds(condition formula) bool {
	if r.err != nil || condition.Formula == nil {
		return r.err == nil
	}
	holds, err := r.Sheet.Holds(condition.Formula)
	r.fail(condition.pos, "", err)
	return holds && err == nil
}

func (r *run) choose(p phrasing) Text {
	for _, c := range p {
		if r.holds(c.when) {
			return c.text
		}
	}
	return Text{}
}

func (r *run) warnings(step string) []error {
	var warnings []error
	for _, message := range r.Sheet.Warnings(step) {
		warnings = append(warnings, errors.New(message))
	}
	return warnings
}

func (r *run) fail(at Pos, step string, err error) {
	if r.err == nil && err != nil {
		r.err = &Error{at, inStep(step, r.Method.explainAbsent(err))}
	}
}

// explainAbsent rewords the error for an unknown name. The method passed its rehearsal, so the name exists, but not
// in this call: it is an optional input, or a step of another case.
func (m *Method) explainAbsent(err error) error {
	var unknown *sheet.NameError
	if !errors.As(err, &unknown) {
		return err
	}
	if in, isInput := m.Input(unknown.Name); isInput && !in.Overrules {
		return fmt.Errorf("the optional input %s is needed here; give it, or ask first with given(%[1]s)", in.Name)
	}
	return fmt.Errorf(`%s has no value in this case: none of its "when" conditions holds`, unknown.Name)
}
