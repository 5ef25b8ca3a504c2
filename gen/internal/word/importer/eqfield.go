package importer

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/internal/lazy"
)

// readEQ turns the code of an EQ field, such as `45\a(+0,025;+0,009)`, into an equation. It reads stacks, raised and
// lowered text, fractions and roots, and returns nil for anything else.
func readEQ(code string) *etree.Element {
	r := eqReader{separator: ','}
	if strings.Contains(code, ";") { // Word takes it where the comma is decimal
		r.separator = ';'
	}
	const longest = 1000
	if content, ok := r.sequence(strings.TrimSpace(code)); ok && len(content) > 0 && len(code) < longest {
		return newElement("m:oMath", content...)
	}
	return nil
}

type eqReader struct{ separator byte }

var (
	// eqSwitch finds a switch with its options, up to the bracket of its arguments.
	eqSwitch       = lazy.Regexp(`(?i)^\\([a-z])\s*((?:\\[a-z]{2}\s*-?\d*\s*)*)\(`)
	eqColumns      = lazy.Regexp(`\\co\s*(?:[2-9]|1\d)`)
	commaInANumber = lazy.Regexp(`\d,\d`)
)

func (r eqReader) sequence(code string) (content []*etree.Element, ok bool) {
	for code != "" {
		text, _, _ := strings.Cut(code, `\`)
		if text != "" {
			content, code = append(content, newMathRun(text)), code[len(text):]
			continue
		}
		found := eqSwitch().FindStringSubmatch(code)
		if found == nil {
			return nil, false
		}
		code = code[len(found[0]):]
		end := indexOutsideBrackets(code, ')')
		if end < 0 {
			return nil, false
		}
		e := r.structure(strings.ToLower(found[1]), strings.ToLower(found[2]), code[:end])
		if e == nil {
			return nil, false
		}
		content, code = append(content, e), code[end+1:]
	}
	return content, true
}

func indexOutsideBrackets(code string, wanted byte) int {
	depth := 0
	for i := range len(code) {
		switch {
		case code[i] == wanted && depth == 0:
			return i
		case code[i] == '(':
			depth++
		case code[i] == ')':
			depth--
		}
	}
	return -1
}

func (r eqReader) arguments(code string) (arguments [][]*etree.Element) {
	for {
		end := indexOutsideBrackets(code+string(r.separator), r.separator)
		if end < 0 {
			return nil
		}
		argument, ok := r.sequence(strings.TrimSpace(code[:end]))
		if !ok {
			return nil
		}
		if arguments = append(arguments, argument); end == len(code) {
			return arguments
		}
		code = code[end+1:]
	}
}

func (r eqReader) structure(name, options, code string) *etree.Element {
	if name == "s" && options != "" {
		return r.shifted(options, code)
	}
	// Without a semicolon there is no telling whether "0,025" is one argument or two.
	if r.separator == ',' && commaInANumber().MatchString(code) && name != "f" && name != "o" {
		return nil
	}
	switch arguments := r.arguments(code); {
	case name == "r" && len(arguments) == 1:
		return newElement("m:rad", newElement("m:e", arguments[0]...))
	case len(arguments) != 2:
	case name == "r":
		return newElement("m:rad", newElement("m:deg", arguments[0]...), newElement("m:e", arguments[1]...))
	case name == "f":
		return newElement("m:f", newElement("m:num", arguments[0]...), newElement("m:den", arguments[1]...))
	case name == "s", name == "a" && !eqColumns().MatchString(options):
		return newStack(arguments[0], arguments[1])
	case name == "o": // prints its arguments over each other, which is a stack if one is raised and one lowered
		both := newElement("m:e", slices.Concat(arguments...)...)
		upper, lower := both.FindElement("sSup/sup"), both.FindElement("sSub/sub")
		if len(both.Child) == 2 && upper != nil && lower != nil {
			return newStack(upper.ChildElements(), lower.ChildElements())
		}
	}
	return nil
}

// shifted reads the argument of \s\up or \s\do.
func (r eqReader) shifted(options, code string) *etree.Element {
	content, ok := r.sequence(code)
	isUp, isDown := strings.Contains(options, `\up`), strings.Contains(options, `\do`)
	switch {
	case !ok || isUp == isDown || strings.Contains(code, ";"):
		return nil
	case isUp != strings.Contains(options, "-"):
		return newElement("m:sSup", newElement("m:sup", content...))
	}
	return newElement("m:sSub", newElement("m:sub", content...))
}
