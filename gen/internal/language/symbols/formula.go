package symbols

import (
	"strings"
	"unicode/utf8"

	"fitbook/internal/lazy"
)

var (
	anyWord = lazy.Regexp(`\pL+`)
	token   = lazy.Regexp(`^(?s:\\[a-zA-Z]+|\\.|\pL+|.)`)
	// takesArgument matches the commands whose argument belongs to them, and is no symbol by itself.
	takesArgument = lazy.Regexp(`^\\(?:text[a-z]*|math[a-z]+|operatorname|begin|end|bar|hat|tilde|overline)$`)
	// upright matches a unit or the letter of a class, which only looks like a symbol.
	upright = lazy.Regexp(`^\\(?:operatorname.*|(?:text|mathrm)\{.\})$`)
)

// TeX returns a formula with its symbols changed. It makes one pass, so two symbols can change places.
func (r Renaming) TeX(formula string) string {
	if r.IsZero() {
		return formula
	}
	var out strings.Builder
	for formula != "" {
		s, length := scan(formula)
		found, ok := s, false
		if first, _ := utf8.DecodeRuneInString(s.base); isSymbolStart(first) && !upright().MatchString(s.base) {
			found, ok = r.find(s)
		}
		switch {
		case ok && strings.ContainsAny(found.base, "^'"): // a power may follow
			out.WriteString("{" + found.tex() + "}")
		case ok:
			out.WriteString(" " + found.tex() + " ") // the spaces part it from commands
		case strings.HasPrefix(s.base, delta): // the change in another symbol
			length = len(delta)
			out.WriteString(delta)
		default:
			out.WriteString(formula[:length])
		}
		formula = formula[length:]
	}
	return strings.TrimSpace(out.String())
}

func isSymbolStart(r rune) bool { return r == '\\' || anyWord().MatchString(string(r)) }

const delta = `\Delta `

// scan reads the token that a formula starts with, with its argument, primes and subscript.
func scan(formula string) (s symbol, length int) {
	length = len(token().FindString(formula))
	if strings.HasPrefix(formula, delta) && anyWord().MatchString(formula[len(delta):min(len(delta)+1, len(formula))]) {
		length = len(delta) + len(token().FindString(formula[len(delta):]))
	} else if takesArgument().MatchString(formula[:length]) {
		length += len(argument(formula[length:]))
	}
	length = len(formula) - len(strings.TrimLeft(formula[length:], "'"))
	s.base = formula[:length]
	if rest, ok := strings.CutPrefix(formula[length:], "_"); ok {
		s.sub = argument(rest)
		length += len("_") + len(s.sub)
		if inside, isGroup := strings.CutPrefix(s.sub, "{"); isGroup {
			s.sub = strings.TrimSuffix(inside, "}")
		}
	}
	return s, length
}

// argument returns the group, command or character that a formula starts with.
func argument(formula string) string {
	if strings.HasPrefix(formula, `\`) {
		return token().FindString(formula)
	}
	depth := 0
	for i, r := range formula {
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 {
			_, size := utf8.DecodeRuneInString(formula[i:])
			return formula[:i+size]
		}
	}
	return formula
}
