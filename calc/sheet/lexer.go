package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// token is a word, a sign or a number of a formula.
type token struct {
	kind    string // an operator, one of ( ) , ? : or else opNumber, opName, opWord or opCall
	written string
	atom    *node // of a number, a name or a call
	spaced  bool  // whether a space follows an operator
}

// lexer cuts a formula into tokens. It follows the brackets, since they decide what a comma means.
type lexer struct {
	rest       string
	qualifiers []string
	steps      []string // names that are known to be steps

	tokens     []token
	unitWords  []string
	mayBeSteps []string
	warnings   []string
	brackets   []bracket
	afterValue bool
}

type bracket struct {
	function     string // empty for plain grouping
	decimalComma string // the first number in it that was written with a comma
	semicolons   bool
	commas       bool
}

// signs lists the operators with their kind of token; a longer one comes before its prefix.
var signs = [][2]string{
	{"**", "^"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"<>", "!="}, {"&&", "and"}, {"||", "or"},
	{"≤", "<="}, {"≥", ">="}, {"≠", "!="}, {"·", "*"}, {"⋅", "*"}, {"∙", "*"}, {"×", "*"}, {"÷", "/"}, {"!", "not"},
	{"+", "+"}, {"-", "-"}, {"*", "*"}, {"/", "/"}, {"^", "^"}, {"<", "<"}, {">", ">"}, {"?", "?"}, {":", ":"},
}

const superscripts = "⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹"

var lowered = strings.NewReplacer("⁻", "-", "⁺", "+",
	"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")

func (l *lexer) run() error {
	for {
		l.rest = strings.TrimLeft(l.rest, " \n")
		if l.rest == "" {
			break
		}
		if err := l.token(); err != nil {
			return err
		}
	}
	if len(l.brackets) > 0 {
		return errors.New("a bracket is not closed")
	}
	if !slices.ContainsFunc(l.tokens, func(t token) bool { return t.atom != nil }) {
		return errors.New("the formula is empty")
	}
	return nil
}

func (l *lexer) token() error {
	r, size := utf8.DecodeRuneInString(l.rest)
	if n := l.qualifiedLength(); n > 0 {
		return l.word(n)
	}
	switch {
	case '0' <= r && r <= '9' || r == '.':
		return l.number()
	case unicode.IsLetter(r):
		return l.word(wordLength(l.rest))
	case r == '√' && strings.HasPrefix(l.rest[size:], "("):
		l.rest = "sqrt" + l.rest[size:]
		return nil
	case strings.ContainsRune(superscripts, r):
		rest := strings.TrimLeft(l.rest, superscripts)
		l.rest = "^" + lowered.Replace(l.rest[:len(l.rest)-len(rest)]) + " " + rest
		return nil
	case strings.ContainsRune(openingQuotes, r):
		return l.quoted(size)
	case r == '(':
		return l.open("")
	case r == ')':
		return l.close()
	case r == ',' || r == ';':
		return l.separate(r)
	}
	for _, sign := range signs {
		if rest, ok := strings.CutPrefix(l.rest, sign[0]); ok {
			l.operator(sign[1], rest)
			return nil
		}
	}
	if r == '=' {
		return errors.New(`a formula has no "="; to compare, write ==`)
	}
	return fmt.Errorf("%q has no meaning in a formula", string(r))
}

func (l *lexer) operator(kind, rest string) {
	written := l.rest[:len(l.rest)-len(rest)]
	l.tokens = append(l.tokens, token{kind: kind, written: written, spaced: strings.HasPrefix(rest, " ")})
	l.rest, l.afterValue = rest, false
}

func (l *lexer) emit(atom node, written string) error {
	if l.afterValue {
		return fmt.Errorf("%q is not a unit, and there is no operator before it; write * to multiply", written)
	}
	l.tokens, l.afterValue = append(l.tokens, token{kind: atom.op, written: written, atom: &atom}), true
	return nil
}

func (l *lexer) word(length int) error {
	word, rest := l.rest[:length], l.rest[length:]
	if word == "and" || word == "or" || word == "not" {
		l.operator(word, rest)
		return nil
	}
	l.rest = strings.TrimLeft(rest, " ")
	if !strings.HasPrefix(l.rest, "(") {
		return l.emit(node{op: opName, name: word}, word)
	}
	if grade, ok := strings.CutPrefix(word, toleranceFunction); ok && isDigits(grade) {
		word, l.rest = toleranceFunction, "("+grade+";"+l.rest[1:] // IT7(d) is IT(7; d)
	}
	name, known := functionNamed(word)
	if !known {
		return &NameError{Name: word, Function: true, Known: functionNames()}
	}
	if err := l.emit(node{op: opCall, name: name}, word); err != nil {
		return err
	}
	return l.open(name)
}

func (l *lexer) open(function string) error {
	if function == "" && l.afterValue {
		return errNoOperator
	}
	if len(l.brackets) >= maxFormulaDepth {
		return errTooDeep
	}
	l.brackets = append(l.brackets, bracket{function: function})
	l.operator("(", l.rest[1:])
	return nil
}

func (l *lexer) close() error {
	if len(l.brackets) == 0 {
		return errors.New("a closing bracket has no opening one")
	}
	b := l.brackets[len(l.brackets)-1]
	l.brackets = l.brackets[:len(l.brackets)-1]
	if b.decimalComma != "" && functions[b.function].most > 1 && (b.commas || !b.semicolons) {
		return fmt.Errorf("the comma in %s(… %s …) is ambiguous: write %s for one number, or %q for two; "+
			"with decimal commas, part the arguments with semicolons",
			b.function, b.decimalComma,
			strings.Replace(b.decimalComma, ",", ".", 1), strings.Replace(b.decimalComma, ",", ", ", 1))
	}
	l.operator(")", l.rest[1:])
	l.afterValue = true
	return nil
}

func (l *lexer) separate(r rune) error {
	last := len(l.brackets) - 1
	if last < 0 || l.brackets[last].function == "" {
		return fmt.Errorf("%q can only part the arguments of a function", string(r))
	}
	if r == ';' {
		l.brackets[last].semicolons = true
	} else {
		l.brackets[last].commas = true
	}
	l.operator(",", l.rest[1:])
	return nil
}

// qualifiedLength measures a name like hub.Smax or 02-fits#hub.Smax at the start of the rest, or returns 0.
func (l *lexer) qualifiedLength() int {
	start := 0
	end := strings.IndexFunc(l.rest, func(r rune) bool { return !isWordRune(r) && !strings.ContainsRune("-./", r) })
	if end > 0 && l.rest[end] == '#' && wordLength(l.rest) > 0 {
		start = end + 1
	}
	rest := l.rest[start:]
	id := wordLength(rest)
	if start > 0 { // after "#" a hyphen cannot be a minus
		id = max(strings.IndexByte(rest, '.'), 0)
	}
	for _, q := range l.qualifiers {
		if len(q) > id && strings.HasPrefix(rest, q+".") {
			id = len(q)
		}
	}
	if !startsWithLetter(rest) || !strings.HasPrefix(rest[id:], ".") || !startsWithLetter(rest[id+1:]) {
		return 0
	}
	return start + id + 1 + wordLength(rest[id+1:])
}
