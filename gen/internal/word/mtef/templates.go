package mtef

import (
	"slices"
	"strings"

	"fitbook/gen/internal/tex"
	"fitbook/internal/lazy"
)

// slots hands out the lines of a template in their order. What nobody takes must be blank.
type slots struct {
	lines []string
	// signs are the characters that the template draws, such as its brackets.
	signs []record
}

func (s *slots) next() string {
	if len(s.lines) == 0 {
		return ""
	}
	line := s.lines[0]
	s.lines = s.lines[1:]
	return line
}

func (w *writer) template(out *row, r record) {
	var s slots
	for i, child := range r.children {
		if child.kind == charRecord {
			s.signs = append(s.signs, child)
		} else {
			s.lines = append(s.lines, w.line(r.children[i:i+1]))
		}
	}
	switch t := r.template; t.shape {
	case scripts:
		out.addScripts(s.next(), s.next())
	case leadingScripts:
		out.add("{}")
		out.addScripts(s.next(), s.next())
	case bigOperator:
		body := s.next()
		w.operator(out, t, &s)
		out.addClosed(body)
	case slashed, limit, braced:
		out.addClosed(w.construct(t, &s))
	default:
		out.add(w.construct(t, &s))
	}
	if unused := join(s.lines...); unused != "" {
		out.add(w.unsure(errSlot) + "{" + unused + "}")
	}
}

func (w *writer) construct(t template, s *slots) string {
	if t.shape == unknownShape {
		return w.unsure(errTemplate)
	}
	main := s.next()
	switch t.shape {
	case fenced:
		return between(t.left, main, t.right)
	case interval:
		isOther := func(sign record) bool { return !strings.ContainsRune("()[]", sign.code) }
		if len(s.signs) != 2 || slices.ContainsFunc(s.signs, isOther) {
			return w.unsure(errTemplate) + main
		}
		return between(string(s.signs[0].code), main, string(s.signs[1].code))
	case root:
		return `\sqrt` + optional(s.next()) + "{" + main + "}"
	case fraction:
		return t.commands[0] + "{" + main + "}{" + s.next() + "}"
	case slashed:
		return operand(main) + "/" + operand(s.next())
	case limit:
		return withLimits(main, s.next(), s.next())
	case braced:
		if t.isStacked {
			return t.commands[0] + "{" + main + "}" + script("^", s.next())
		}
		return t.commands[0] + "{" + main + "}" + script("_", s.next())
	case labelledArrow:
		if t.isBelow && main != "" {
			return t.commands[0] + optional(main) + "{}"
		}
		return t.commands[0] + optional(s.next()) + "{" + main + "}"
	case braKet:
		return join(`\left`+t.left, main, `\middle|`, s.next(), `\right`+t.right)
	}
	for _, command := range t.commands {
		main = command + "{" + main + "}"
	}
	return main
}

func optional(argument string) string {
	switch {
	case argument == "":
		return ""
	case strings.Contains(argument, "]"):
		return "[{" + argument + "}]"
	}
	return "[" + argument + "]"
}

// between sets delimiters, which need not grow around plain characters.
func between(left, content, right string) string {
	if (left == "(" || left == "[") && (right == ")" || right == "]") && !strings.Contains(content, "{") {
		return left + content + right
	}
	return join(`\left`+left, content, `\right`+right)
}

// isOneTerm matches a number, or a letter or a word with simple scripts.
var isOneTerm = lazy.Regexp(`^(?:[\d.,]*|\pL|\\[A-Za-z]+|\\text(?:it)?\{\pL+\})(?:[_^]\{[^{}]*\})*$`)

// operand brackets a side of a slanted fraction that has an operation in it: in a line, a+b/c would mean another thing.
func operand(side string) string {
	if isOneTerm().MatchString(side) {
		return side
	}
	return between("(", side, ")")
}

func withLimits(name, lower, upper string) string {
	if !strings.HasPrefix(name, `\`) || !tex.IsFunction(name[1:]) {
		name = `\mathop{` + name + "}"
	}
	return name + `\limits` + script("_", lower) + script("^", upper)
}

// operator sets a sum or an integral with its limits. The descriptions have the upper limit first, but objects have
// the lower.
func (w *writer) operator(out *row, t template, s *slots) {
	lower, upper := s.next(), s.next()
	sign := strings.Join(t.commands, "")
	if sign == "" { // any sign may stand here, and some authors set every index in this way
		sign = join(w.line(s.signs), s.next())
	}
	isSum := slices.Contains(sums, sign)
	switch {
	case lower == "" && upper == "":
	case t.isStacked && (isSum || len(t.commands) > 0 || sign == `\lim`):
		sign += `\limits`
	case t.isStacked:
		sign = `\mathop{` + sign + `}\limits`
	case isSum:
		sign += `\nolimits`
	case sign == "" || strings.ContainsAny(sign, "_^'") && !strings.HasSuffix(sign, ")"):
		sign = "{" + sign + "}"
	}
	out.add(sign)
	out.addScripts(lower, upper)
}
