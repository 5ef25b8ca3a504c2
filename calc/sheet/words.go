package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// Word is a value that is no number: a choice, a tolerance class, a fit. Formulas can compare it, look
// up by it and take its deviations. A sheet keeps its words apart from its steps.
type Word struct {
	Name, Value string
	// Formula is nil for a given word.
	Formula *Formula
}

// Words returns the sheet's words in order. The caller must not change them.
func (s *Sheet) Words() []Word {
	if s.state == nil {
		return nil
	}
	return s.state.words
}

// Word returns the word with the given name.
func (s *Sheet) Word(name string) (Word, bool) {
	words := s.Words()
	if i := slices.IndexFunc(words, func(w Word) bool { return w.Name == name }); i >= 0 {
		return words[i], true
	}
	return Word{}, false
}

// Has reports whether a step or a word has the given name.
func (s *Sheet) Has(name string) bool {
	_, isWord := s.Word(name)
	return isWord || s.find(name) != nil
}

// AddWord appends a given word.
func (s *Sheet) AddWord(name, value string) error { return s.addWord(Word{Name: name, Value: value}) }

func (s *Sheet) addWord(word Word) error {
	switch {
	case s.Has(word.Name):
		return fmt.Errorf("%s is defined twice", word.Name)
	case word.Value == "":
		return fmt.Errorf("%s is empty", word.Name)
	}
	s.ensureState().words = append(s.Words(), word)
	return nil
}

// Put is [Sheet.Add] for a formula that may also give a word, which joins the sheet's words.
func (s *Sheet) Put(step Step) error {
	err := s.Add(step)
	if word := (notNumber{}); errors.As(err, &word) && step.Unit.IsZero() {
		return s.addWord(Word{Name: step.Name, Value: word.word, Formula: step.Formula})
	}
	return err
}

// Evaluate works out a formula that gets no line of its own, such as a value quoted in a sentence. It
// returns a word or else a step, in which a value of the sheet reads as it does there.
func (s *Sheet) Evaluate(f *Formula, unit measure.Unit) (Step, string, error) {
	var scratch Sheet
	scratch.Present()
	scratch.state.sources, scratch.state.words = s.sources(), slices.Clone(s.Words())
	f, err := s.readAmong(f)
	if err != nil {
		return Step{}, "", err
	}
	for _, name := range f.names {
		if step := s.find(name); step != nil {
			_ = scratch.Borrow(name, *step) // the names differ, and the values are finite
		}
	}
	const name = "(value)"
	if err := scratch.Put(Step{Name: name, Formula: f, Unit: unit}); err != nil {
		return Step{}, "", err
	}
	step, _ := scratch.Step(name)
	word, _ := scratch.Word(name)
	return step, word.Value, nil
}

// Holds works out a condition. Unlike [Sheet.Evaluate] it is cheap on a sheet that is still growing.
func (s *Sheet) Holds(condition *Formula) (bool, error) {
	f, err := s.readAmong(condition)
	if err != nil {
		return false, err
	}
	e := evaluator{sheet: s, formula: f, input: (*Step).quantity}
	return e.condition(f.root)
}

// Translate says how readers see the words in the working. It is given each word, and returns it if it has no other.
func (s *Sheet) Translate(words func(word string) string) { s.ensureState().translate = words }

// notNumber is the error of a formula that gives a word where a number is needed.
type notNumber struct{ word string }

func (e notNumber) Error() string {
	return fmt.Sprintf("the result is the word %q, not a number", e.word)
}

// givenFunction is given(name), which holds if the sheet has that name.
const givenFunction = "given"

const (
	openingQuotes = `"'“„«‘`
	closingQuotes = `"'”“»’`
)

// quoted reads a word in any of the quotation marks that editors put in.
func (l *lexer) quoted(markBytes int) error {
	inside := l.rest[markBytes:]
	end := strings.IndexAny(inside, closingQuotes)
	if l.rest[0] != '\'' && !strings.HasPrefix(l.rest, "‘") { // an apostrophe may be part of the word
		end = strings.IndexAny(inside, `"”“»`)
	}
	if end < 0 || l.afterValue || strings.TrimSpace(inside[:end]) == "" {
		return fmt.Errorf("%q has no meaning in a formula, except around a word, as in \"H7\"", l.rest[:markBytes])
	}
	_, size := utf8.DecodeRuneInString(inside[end:])
	l.rest = inside[end+size:]
	word := strings.TrimSpace(inside[:end])
	return l.emit(node{op: opWord, name: word}, word)
}

// takesClass reports whether a node calls a function whose first argument is a class or a fit.
func (n *node) takesClass() bool {
	return n.testsClass() ||
		n.op == opCall && slices.Contains([]string{"upper", "lower", "grade", "hole", "shaft"}, n.name)
}

func (n *node) testsClass() bool { return n.op == opCall && (n.name == "ishole" || n.name == "isring") }

func (n *node) isDeviation() bool { return n.op == opCall && (n.name == "upper" || n.name == "lower") }

func (e *evaluator) ofClass(function string, args []quantity) (quantity, error) {
	word := args[0].word
	if word == "" {
		return quantity{}, mismatch{fmt.Errorf(`%s takes a class such as "H7" first, not a number`, function)}
	}
	if function == "hole" || function == "shaft" {
		return e.partOfFit(function, word)
	}
	class, err := iso286.ParseClass(word)
	if err != nil && !e.rehearsing {
		return quantity{}, err
	}
	switch function {
	case "grade":
		if class.IsRing() {
			return quantity{}, fmt.Errorf("%s is the class of a bearing ring, which has no grade of ISO 286", class)
		}
		return quantity{value: float64(class.Grade)}, nil
	case "ishole":
		return truthOf(class.IsHole()), nil
	case "isring":
		return truthOf(class.IsRing()), nil
	}
	size, err := measure.Number{Value: args[1].float(), Unit: args[1].unit}.In(measure.Millimetre)
	if err != nil || args[1].truth || args[1].word != "" {
		return quantity{}, mismatch{fmt.Errorf(`%s takes a class and a size, as in %[1]s("H7", 50 mm)`, function)}
	}
	if e.rehearsing {
		return quantity{value: 1, unit: measure.Micrometre}, nil
	}
	// Rounded, so that 50.00000000000001 mm stays in the range up to 50 mm.
	zone, err := iso286.Deviations(measure.Round(size, 9), class, e.sheet.sources().JS)
	if function == "upper" {
		return quantity{value: zone.Upper, unit: measure.Micrometre}, err
	}
	return quantity{value: zone.Lower, unit: measure.Micrometre}, err
}

func (e *evaluator) partOfFit(part, fit string) (quantity, error) {
	d, err := iso286.Parse(fit)
	class := d.Hole
	if part == "shaft" {
		class = d.Shaft
	}
	if class.IsZero() {
		return quantity{}, cmp.Or(err, fmt.Errorf("%s has no class of a %s", fit, part))
	}
	return quantity{word: class.String()}, nil
}

// withWords applies an operator or a function to operands of which one is a word.
func withWords(n *node, args []quantity) (quantity, error) {
	if n.op == "==" || n.op == "!=" {
		return truthOf((args[0].word == args[1].word) == (n.op == "==")), nil
	}
	i := slices.IndexFunc(args, isWord)
	what := fmt.Sprintf("%q", args[i].word)
	if n.args[i].op == opName {
		what = n.args[i].name
	}
	return quantity{}, mismatch{fmt.Errorf("%s is a word, and a number is needed here", what)}
}

func isWord(q quantity) bool { return q.word != "" }
