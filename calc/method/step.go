package method

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/internal/let"
)

// section is a run of steps under one heading.
type section struct {
	name    string
	heading phrasing
	when    formula
	// steps has each case of a step in turn.
	steps []step
	// lines is nil if every step has a line to itself.
	lines []line
}

// step is a value to work out, or a requirement. Of the cases of one name, the first that applies is used.
type step struct {
	presentation
	pos              Pos
	when             formula
	formula, require formula
	word             string
	// warning, if not nil, is given at each call.
	warning error
}

// presentation is how an input or a step is shown.
type presentation struct {
	// step has the name, the unit and the notation.
	step         sheet.Step
	text, symbol phrasing
}

// line names the steps that share a line of the working.
type line struct {
	names []string
	when  formula
}

// definition tells where a step was last defined, and whether it is so in every case.
type definition struct {
	pos      Pos
	isAlways bool
}

// formats are the ways of writing a value that the built-in methods share.
func formats() map[string]sheet.Step {
	return map[string]sheet.Step{
		"nominal":     {Unit: measure.Millimetre, Decimals: 5},
		"size":        {Unit: measure.Millimetre, Notation: sheet.Size},
		"deviation":   {Unit: measure.Micrometre, Notation: sheet.Deviation, Decimals: 2},
		"tolerance":   {Unit: measure.Micrometre, Decimals: 2},
		"probability": {Notation: sheet.Probability},
		"share":       {Notation: sheet.Share},
	}
}

func (r *reader) presentation(n *Node, name string) presentation {
	l := presentation{text: r.phrasing(n.get("text"), name)}
	format := n.get("format")
	if format != nil {
		all := formats()
		l.step = all[r.choice(format, slices.Sorted(maps.Keys(all))...)]
	}
	l.step.Name = name
	if unit := n.get("unit"); unit != nil {
		r.setUnit(&l, r.unit(unit), unit.Pos, format)
	}
	if digits := n.get("digits"); digits != nil {
		decimals, err := strconv.Atoi(r.scalar(digits))
		if err != nil || decimals < 0 || decimals > 15 {
			r.errorf(digits.Pos, "digits must be a whole number from 0 to 15, not %s", digits.Text)
		}
		if l.step.Decimals = decimals; l.step.Notation == sheet.Deviation {
			l.step.Notation = sheet.FixedDeviation
		} else {
			l.step.Notation = sheet.Fixed
		}
	}
	return l
}

// setUnit lets only a deviation or a tolerance be in another unit than its format's.
func (r *reader) setUnit(l *presentation, unit measure.Unit, at Pos, format *Node) {
	if format != nil && unit != l.step.Unit {
		if l.step.Unit != measure.Micrometre {
			r.errorf(at, "the format %s shows %s; leave out either the unit or the format",
				format.Text, l.step.ShownUnit().Describe())
		}
		l.step.Decimals = 0
	}
	l.step.Unit = unit
}

// stepNames lists the names under every "let" of a file.
func stepNames(root *Node) []string {
	holders := []*Node{root}
	if sections := root.get("sections"); sections != nil {
		holders = append(holders, sections.Items...)
	}
	var names []string
	for _, holder := range holders {
		if let := holder.get("let"); let != nil {
			for _, entry := range let.Items {
				names = append(names, measure.Clean(entry.Key))
			}
		}
	}
	return names
}

func (r *reader) readSections(root *Node) {
	r.stepNames = stepNames(root)
	if root.get("let") != nil {
		r.m.sections = append(r.m.sections, r.section(root, section{name: PartWorking}))
	} else if root.get("sections") == nil {
		r.errorf(root.Pos, `a method needs its steps under the key "let"`)
	} else if lines := root.get("lines"); lines != nil {
		r.errorf(lines.KeyPos, `"lines" belongs beside a "let"`)
	}
	taken := []string{PartGiven, PartWorking, PartResults, PartConclusion, PartZones, "steps", "checks", "all", "none"}
	for _, entry := range r.entries(root.get("sections"), maxSections, "sections") {
		r.only(entry, "heading", "when", "let", "lines")
		s := section{name: r.name(entry), when: r.condition(entry.get("when"))}
		if slices.Contains(taken, s.name) {
			r.errorf(entry.KeyPos, "a section cannot be named %s: that has a meaning under the key show", s.name)
		}
		s.heading = r.phrasing(entry.get("heading"), "heading."+s.name)
		r.needed(entry, "let")
		r.m.sections = append(r.m.sections, r.section(entry, s))
	}
}

func (r *reader) section(n *Node, s section) section {
	for _, entry := range r.entries(n.get("let"), maxSteps, "steps") {
		name, isAlways := r.name(entry), false
		var cases []step
		for _, item := range r.items(entry, maxCases, "cases of a step") {
			if r.steps++; r.steps == maxSteps+1 {
				r.errorf(item.Pos, "a method has at most %d steps, counting each case", maxSteps)
			}
			if isAlways {
				r.errorf(item.Pos, `this case of %s is never used, since the one above it has no "when"`, name)
			}
			isAlways = !hasWhen(item)
			cases = append(cases, r.step(item, name))
		}
		for _, c := range cases {
			r.rehearse(c)
		}
		if entry.get("require") == nil {
			r.define(name, definition{entry.KeyPos, isAlways && !hasWhen(n)})
		}
		s.steps = append(s.steps, cases...)
	}
	s.lines = r.lines(n.get("lines"))
	return s
}

func (r *reader) define(name string, d definition) {
	if first, ok := r.defined[name]; ok && (first.isAlways || d.isAlways) {
		r.errorf(d.pos, `%s is defined on line %d already; a name may come twice only if both have a "when"`,
			name, first.pos.Line)
	}
	r.defined[name] = d
}

// step reads "formula", "formula -> unit", or a mapping.
func (r *reader) step(n *Node, name string) step {
	s := step{pos: n.Pos, when: r.condition(n.get("when"))}
	if require := n.get("require"); require != nil {
		r.only(n, "require", "when", "text")
		s.step.Name, s.require = name, r.condition(require)
		s.text = r.phrasing(r.needed(n, "text"), "")
		return s
	}
	s.presentation = r.presentation(n, name)
	s.symbol = r.symbol(n.get("symbol"))
	written := n
	if n.isMapping() {
		r.only(n, append(let.Keys(), "word", "require", "when", "format")...)
		s.step.Rules = r.rules(n, name)
		ways := slices.DeleteFunc([]*Node{n.get("formula"), n.get("value"), n.get("word")},
			func(way *Node) bool { return way == nil })
		if len(ways) != 1 {
			r.errorf(n.Pos, "%s needs exactly one of the keys formula, value, word and require", name)
			return s
		}
		if written = ways[0]; written.Key == "word" {
			s.word = r.fileValue(Input{Name: name, Type: Word}, written).word
			return s
		}
	}
	text := r.scalar(written)
	if len(written.Items) > 0 {
		return s
	}
	read, err := let.Read(let.Step{Text: text, Unit: s.step.Unit, HasUnitKey: n.get("unit") != nil})
	if err != nil {
		r.errorf(written.Pos, "%w", inStep(name, err))
	} else if read.HasArrow {
		r.setUnit(&s.presentation, read.Unit, written.Pos, n.get("format"))
	}
	s.formula, s.pos, s.warning = r.parse(read.Formula, written.Pos), written.Pos, read.Warning
	return s
}

// rules reads "also" and "possible", which may name any input or step.
func (r *reader) rules(n *Node, name string) *sheet.Rules {
	var also []string
	for _, item := range r.items(n.get("also"), maxCases, "cases of a step") {
		also = append(also, r.scalar(item))
	}
	r.formulas += len(also)
	isName := func(name string) bool {
		_, isInput := r.m.Input(name)
		return isInput || slices.Contains(r.stepNames, name)
	}
	rules, err := let.Rules(also, r.scalar(n.get("possible")), isName)
	if err != nil {
		r.errorf(n.Pos, "%w", inStep(name, err))
	}
	return rules
}

// rehearse checks a step and declares its name.
func (r *reader) rehearse(s step) {
	name, trial := s.step.Name, s.step
	switch {
	case s.require.Formula != nil || r.isTrusted:
		return
	case s.word != "":
		r.rehearsal.Word(name)
	case r.rehearses(s.formula):
		trial.Formula = s.formula.Formula
		fallthrough
	default:
		r.report(s.pos, name, r.rehearsal.Step(trial))
	}
	in, isInput := r.m.Input(name)
	unit, isNumber, isWord := r.rehearsal.Kind(name)
	switch {
	case !isInput:
	case isWord && in.Type.IsNumeric():
		r.errorf(in.Pos, "the step %s is a word, so the input that overrules it needs a type or choices", name)
	case isNumber && (!in.Type.IsNumeric() || !unit.SameKind(in.Unit)):
		r.errorf(in.Pos, "the step %s gives %s, so the input that overrules it must be a number with that unit",
			name, unit.Describe())
	}
}

// lines reads a list of what to show, in which names parted by spaces share a line.
// A line with a condition is {when: …, names: …}.
func (r *reader) lines(n *Node) []line {
	if n == nil {
		return nil
	}
	lines := []line{}
	for _, item := range r.items(n, maxSteps, "lines") {
		var l line
		if item.isMapping() {
			r.only(item, "when", "names")
			l.when, item = r.formula(item.get("when")), r.needed(item, "names")
		}
		if item == nil {
			continue
		}
		l.names = strings.Fields(measure.Clean(r.scalar(item)))
		r.atEnd = append(r.atEnd, func() {
			r.checkCondition(l.when)
			for _, name := range l.names {
				if known := r.rehearsal.Names(); !r.isTrusted && !slices.Contains(known, name) {
					r.errorf(item.Pos, "%w", &sheet.NameError{Name: name, Known: known})
				}
			}
		})
		lines = append(lines, l)
	}
	return lines
}
