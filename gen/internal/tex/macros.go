package tex

import (
	"errors"
	"fmt"
	"maps"
	"strings"
)

// Macros holds the commands that an author has defined.
type Macros struct {
	byName map[string]macro
}

type macro struct {
	body string
	args int
	// optional makes the first argument a bracketed one, which is fallback when
	// left out.
	optional bool
	fallback string
	// mayBeStarred passes over a star after a shorthand, as in \abs*{x}.
	mayBeStarred bool
	// differential, in place of a body, is the d of a derivative.
	differential string
}

// NewMacros returns an empty set.
func NewMacros() *Macros { return &Macros{} }

// Clone returns an independent copy of m, which may be nil.
func (m *Macros) Clone() *Macros {
	return &Macros{byName: maps.Clone(m.all())}
}

// Define adds or replaces the command name, given with or without its
// backslash. The highest of #1 to #9 in body is the number of its arguments.
func (m *Macros) Define(name, body string) error {
	return m.store(strings.TrimPrefix(name, `\`), macro{body: body, args: highestArgument(body)})
}

// Has reports whether the author has defined a command, named without its backslash.
func (m *Macros) Has(name string) bool {
	_, has := m.all()[name]
	return has
}

func (m *Macros) all() map[string]macro {
	if m == nil {
		return nil
	}
	return m.byName
}

func (m *Macros) store(name string, def macro) error {
	if !isWord(name) || commandName(`\`+name) != name || len(name) > maxNameBytes {
		return fmt.Errorf("%q cannot name a macro: use up to %d letters of one alphabet", brief(name), maxNameBytes/2)
	}
	if isExpanderCommand(name) || name == "begin" || name == "end" {
		return fmt.Errorf(`\%s cannot be redefined`, name)
	}
	if len(def.body) > maxSourceBytes {
		return fmt.Errorf(`macro \%s is longer than %d bytes`, name, maxSourceBytes)
	}
	if inside, ok := Enclosed("{"+def.body+"}", '}'); !ok || inside != def.body {
		return fmt.Errorf(`the braces in macro \%s do not match`, name)
	}
	if used := highestArgument(def.body); used > def.args {
		return fmt.Errorf(`macro \%s uses #%d but declares %d arguments`, name, used, def.args)
	}
	if m.byName == nil {
		m.byName = map[string]macro{}
	}
	m.byName[name] = def
	return nil
}

// nextParameter finds the next #1 to #9 or ## in body; at is -1 without one.
func nextParameter(body string) (at int, which byte) {
	for i := 0; i+1 < len(body); i++ {
		switch next := body[i+1]; {
		case body[i] == '\\':
			i++
		case body[i] == '#' && (next == '#' || '1' <= next && next <= '9'):
			return i, next
		}
	}
	return -1, 0
}

func highestArgument(body string) int {
	highest := 0
	for at, which := nextParameter(body); at >= 0; at, which = nextParameter(body) {
		if which != '#' {
			highest = max(highest, int(which-'0'))
		}
		body = body[at+2:]
	}
	return highest
}

// substitute puts args into body. It gives up once past the size limit, which
// the caller reports.
func substitute(body string, args []string) string {
	var out []byte
	for at, which := nextParameter(body); at >= 0 && len(out) <= maxExpandedBytes; at, which = nextParameter(body) {
		out = join(out, body[:at])
		if which == '#' {
			out = append(out, '#')
		} else {
			out = join(out, args[which-'1'])
		}
		body = body[at+2:]
	}
	if out == nil {
		return body
	}
	return string(join(out, body))
}

// define reads and stores the definition that the command how has begun.
func (x *expander) define(how string) error {
	starred := x.take("*")
	name, ok := x.argument()
	name, slashed := strings.CutPrefix(strings.TrimSpace(name), `\`)
	if !ok || !slashed {
		return fmt.Errorf(`\%s needs the name of a command, such as \Smax`, how)
	}
	def, err := x.parameters(how)
	if err != nil {
		return err
	}
	if def.body, ok = x.argument(); !ok {
		return fmt.Errorf(`the definition of \%s needs a body in matching braces`, brief(name))
	}
	x.defined = true
	switch how {
	case "DeclareMathOperator":
		operator := `\operatorname{`
		if starred {
			operator = `\operatorname*{`
		}
		def.body = operator + def.body + "}"
	case "providecommand":
		if _, taken := x.macros.all()[name]; taken || symbols().commands[name] != nil {
			return nil
		}
	}
	if x.macros == nil {
		x.macros = NewMacros()
	}
	return x.macros.store(name, def)
}

// parameters reads #1#2 after \def, and [2][default] after the other commands.
func (x *expander) parameters(how string) (def macro, err error) {
	if how == "def" || how == "gdef" {
		for def.args < 9 && x.take("#"+string(rune('1'+def.args))) {
			def.args++
		}
		if !strings.HasPrefix(x.next(), "{") {
			return def, errors.New(`\def takes only plain parameters and a body, as in \def\name#1#2{…}`)
		}
		return def, nil
	}
	if count, ok := x.bracketed(); ok {
		count = strings.TrimSpace(count)
		if len(count) != 1 || !isDigit(count[0]) {
			return def, errors.New("a macro takes from 0 to 9 arguments")
		}
		def.args = int(count[0] - '0')
	}
	if def.args > 0 {
		def.fallback, def.optional = x.bracketed()
	}
	return def, nil
}
