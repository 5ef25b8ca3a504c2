package method

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/internal/designation"
)

// Type says what an input takes.
type Type string

// The types of input.
const (
	Number  Type = "number"
	Integer Type = "integer"
	Word    Type = "word"
	Class   Type = "class" // a tolerance class such as H7
	Fit     Type = "fit"   // two classes, such as H7/k6
)

// IsNumeric reports whether the type is that of a number.
func (t Type) IsNumeric() bool { return t == Number || t == Integer }

// Input describes a value that a method is given, with all that a form needs to ask for it.
type Input struct {
	Name string
	Pos  Pos
	Type Type
	// Text says what the input is.
	Text Text
	// Unit is the unit that a number is converted to, and that a bare one is taken to be in.
	Unit measure.Unit
	// Min and Max bound a number, inclusively. They are infinite if it has no bounds.
	Min, Max float64
	// Choices, if there are any, are the only values allowed.
	Choices []string
	// Default is the value, as it would be typed, that a call without the input gets.
	Default string
	// Optional inputs may be left out. One that Overrules is optional, and replaces the step of its name.
	Optional, Overrules bool

	presentation presentation
	// derived gives the value to a call that leaves the input out, if its condition holds.
	derived struct{ when, formula formula }
}

// value is a word, or else a number.
type value struct {
	word   string
	number float64
}

func (r *reader) readInputs(root *Node) {
	entries := r.entries(root.get("inputs"), maxInputs, "inputs")
	steps := stepNames(root)
	for _, entry := range entries {
		in := r.input(entry)
		if _, isTaken := r.m.Input(in.Name); isTaken {
			r.errorf(in.Pos, "the input %s is given twice", in.Name)
		}
		if in.Overrules = slices.Contains(steps, in.Name); in.Overrules && !in.Optional {
			r.errorf(in.Pos, `%s is both an input and a step; to let the input overrule the step, `+
				`give it "optional: true" and no default`, in.Name)
		}
		if !in.Overrules {
			r.declare(in)
		}
		r.m.Inputs = append(r.m.Inputs, in)
	}
	// A symbol may depend on any input.
	for i, entry := range entries {
		r.m.Inputs[i].presentation.symbol = r.symbol(entry.get("symbol"))
		if preset := entry.get("default"); preset.isMapping() {
			r.readDerived(&r.m.Inputs[i], preset)
		}
	}
}

// readDerived reads a default that is worked out from other inputs.
func (r *reader) readDerived(in *Input, n *Node) {
	r.only(n, "when", "formula")
	if in.Overrules {
		r.errorf(n.Pos, "%s is a step, which is its default already", in.Name)
	}
	in.derived.when, in.derived.formula = r.condition(n.get("when")), r.formula(r.needed(n, "formula"))
	r.checkValue(in.derived.formula, in.Unit)
}

func (r *reader) declare(in Input) {
	if in.Type.IsNumeric() {
		r.rehearsal.Number(in.Name, in.Unit)
	} else {
		r.rehearsal.Word(in.Name, in.Choices...)
	}
}

func (r *reader) input(n *Node) Input {
	in := Input{Name: r.name(n), Pos: n.KeyPos, Min: math.Inf(-1), Max: math.Inf(1)}
	if n.Text != "" {
		r.errorf(n.Pos, "an input is described by keys, as in %s: {unit: mm, default: 40, text: Diameter}", in.Name)
		n = &Node{Pos: n.Pos}
	}
	r.only(n, "type", "unit", "min", "max", "choices", "default", "optional", "text", "symbol", "format", "digits")
	in.presentation = r.presentation(n, in.Name)
	in.Text, in.Unit = in.presentation.text.first(), in.presentation.step.Unit
	in.Optional = r.choice(n.get("optional"), "true", "false") == "true"
	choices := r.items(n.get("choices"), maxInputs, "choices of an input")
	in.Type = Type(r.choice(n.get("type"), "number", "integer", "word", "class", "fit"))
	if in.Type == "" {
		in.Type = Number
		if in.Unit.IsZero() && slices.ContainsFunc(choices, func(c *Node) bool { return !isPlainNumber(c.Text) }) {
			in.Type = Word
		}
	}
	for _, key := range []string{"unit", "min", "max", "symbol", "format", "digits"} {
		if misplaced := n.get(key); misplaced != nil && !in.Type.IsNumeric() {
			r.errorf(misplaced.KeyPos, "%s is for numbers, and %s is a %s", key, in.Name, in.Type)
			return in
		}
	}
	if least := n.get("min"); least != nil {
		in.Min = r.fileValue(in, least).number
	}
	if most := n.get("max"); most != nil {
		in.Max = r.fileValue(in, most).number
	}
	var allowed []string
	for _, choice := range choices {
		if !n.get("choices").IsList {
			r.errorf(choice.Pos, "choices are a list in brackets, as in [free, normal, close]")
		}
		allowed = append(allowed, r.fileValue(in, choice).String())
	}
	in.Choices = allowed
	if preset := n.get("default"); preset.isMapping() {
		in.Optional = true
	} else if preset != nil {
		in.Default = r.fileValue(in, preset).String()
		in.Optional = false
	}
	return in
}

func isPlainNumber(text string) bool {
	n, err := measure.Parse(text)
	return err == nil && n.Unit.IsZero()
}

// fileValue reads a value that the file itself gives for an input.
func (r *reader) fileValue(in Input, n *Node) value {
	v, err := in.read(r.scalar(n))
	if err != nil {
		r.errorf(n.Pos, "%w", err)
	}
	return v
}

func (v value) String() string { return cmp.Or(v.word, strconv.FormatFloat(v.number, 'f', -1, 64)) }

// read checks a value from a call against the input's type, range and choices.
func (in Input) read(given any) (v value, err error) {
	text, isText := given.(string)
	switch {
	case in.Type.IsNumeric():
		v.number, err = in.number(given)
	case isText:
		v.word, err = in.word(strings.TrimSpace(measure.Clean(text)))
	default:
		err = fmt.Errorf("a %s is needed, not %v", in.Type, given)
	}
	if err != nil {
		return v, callError(in.Name, "%s: %v", in.Name, err)
	}
	switch written := in.withUnit(v.number); {
	case len(in.Choices) > 0 && !slices.Contains(in.Choices, v.String()):
		err = callError(in.Name, "%s is one of %s, not %s", in.Name, strings.Join(in.Choices, ", "), v)
	case in.Type == Integer && v.number != math.Trunc(v.number):
		err = callError(in.Name, "%s must be a whole number, not %s", in.Name, written)
	case v.number < in.Min:
		err = callError(in.Name, "%s must be at least %s, not %s", in.Name, in.withUnit(in.Min), written)
	case v.number > in.Max:
		err = callError(in.Name, "%s must be at most %s, not %s", in.Name, in.withUnit(in.Max), written)
	}
	return v, err
}

func (in Input) withUnit(number float64) string {
	return strings.TrimSpace(strconv.FormatFloat(number, 'g', 10, 64) + " " + in.Unit.String())
}

func (in Input) number(given any) (float64, error) {
	switch given := given.(type) {
	case float64:
		return given, nil
	case int:
		return float64(given), nil
	case string:
		n, err := measure.Parse(strings.TrimLeft(given, designation.DiameterSigns))
		if err != nil {
			return 0, err
		}
		converted, err := n.In(in.Unit)
		if converted != n.Value { // so that 0,07 m is on the border of a range that ends at 70 mm
			converted = measure.RoundSignificant(converted, 14)
		}
		return converted, err
	}
	return 0, fmt.Errorf("a number is needed, not %v", given)
}

func (in Input) word(text string) (string, error) {
	switch {
	case text == "":
		return "", fmt.Errorf("a %s is needed", in.Type)
	case in.Type == Class:
		class, err := iso286.ParseClass(text)
		return class.String(), err
	case in.Type == Fit:
		d, err := iso286.Parse(text)
		if err == nil && (d.Hole.IsZero() || d.Shaft.IsZero() || d.Size != 0 || strings.Contains(text, "(")) {
			err = fmt.Errorf("a fit is two classes and nothing else, as in H7/k6, not %q", text)
		}
		return d.String(), err
	}
	// Case matters only where it tells two choices apart, as with D and d.
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		differs := func(choice string) bool {
			return !same(choice, text) && !same(designation.Latin(choice), designation.Latin(text))
		}
		if alike := slices.DeleteFunc(slices.Clone(in.Choices), differs); len(alike) == 1 {
			return alike[0], nil
		}
	}
	return text, nil
}

// readCall gathers the inputs from the head, the named values and the defaults.
func (r *run) readCall() error {
	m := r.Method
	typed, err := m.readHead(r.call.Head, r.call.JS)
	if err != nil {
		return err
	}
	for name := range r.call.Inputs {
		if _, ok := m.Input(name); !ok {
			return callError(name, "%s has no input %q", m.Name, name)
		}
	}
	for _, in := range m.Inputs {
		given, isNamed := r.call.Inputs[in.Name]
		switch inHead := typed[in.Name]; {
		case isNamed && inHead != "" && given != inHead:
			return callError(in.Name, "%s is given twice: after the name %s, and as a key", in.Name, m.Name)
		case isNamed:
		case inHead != "" || in.Default != "":
			given = cmp.Or(inHead, in.Default)
		case in.Optional:
			continue
		case m.head != nil && slices.Contains(m.head.inputs, in.Name):
			return callError("", "%s needs %s: write %[1]s %[3]s", m.Name, in.Name, m.headForm())
		default:
			return callError("", "%s needs the key %q", m.Name, in.Name)
		}
		if r.values[in.Name], err = in.read(given); err != nil {
			return err
		}
	}
	return nil
}

// addInputs puts the inputs on the sheet, the words first, since symbols may depend on them.
func (r *run) addInputs() {
	for _, isNumeric := range []bool{false, true} {
		for _, in := range r.Method.Inputs {
			switch v, isGiven := r.values[in.Name]; {
			case in.Overrules || in.Type.IsNumeric() != isNumeric:
			case isGiven:
				r.fail(in.Pos, "", r.addValue(r.begin(in.presentation), v))
			case in.derived.formula.Formula != nil && r.holds(in.derived.when):
				step := r.begin(in.presentation)
				step.Formula = in.derived.formula.Formula
				r.fail(in.derived.formula.pos, "", r.Sheet.Put(step))
			}
		}
	}
}

func (r *run) addValue(step sheet.Step, v value) error {
	if v.word != "" {
		return r.Sheet.AddWord(step.Name, v.word)
	}
	step.Value = v.number
	return r.Sheet.Add(step)
}
