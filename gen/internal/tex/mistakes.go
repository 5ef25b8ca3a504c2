package tex

import (
	"maps"
	"slices"

	"fitbook/gen/internal/language/spell"
)

// unclosed reports that the opener at offset at did not meet its closer.
func (p *parser) unclosed(at int, opener, closer string) {
	if p.pos < len(p.src) && (p.src[p.pos] == '&' || p.src[p.pos] == '$') {
		p.unexpected()
	}
	p.fail(at, "this %s has no matching %s", opener, closer)
}

// unexpected reports the token that ended a list where none may end.
func (p *parser) unexpected() {
	at := p.pos
	switch {
	case p.take('}'):
		p.fail(at, "this } has no matching {")
	case p.take('&'):
		p.fail(at, `& separates the cells of an environment such as aligned; for the sign itself write \&`)
	case p.take('$'):
		p.fail(at, `$ cannot stand inside a formula; for the sign itself write \$`)
	case p.takeCommand("end"):
		p.fail(at, `this \end has no matching \begin`)
	case p.takeCommand("right"), p.takeCommand("middle"):
		p.fail(at, `this %s has no matching \left`, p.src[at:p.pos])
	default:
		p.fail(at, `\%s cannot be used here`, commandName(p.src[at:]))
	}
}

func (p *parser) unknownCommand(at int, name string) {
	if name == "" {
		p.fail(at, "the formula ends in a lone backslash")
		return
	}
	valid := append(Commands(), "val", "newcommand", "renewcommand")
	valid = slices.AppendSeq(valid, maps.Keys(p.expander.macros.all()))
	if nearest := spell.Nearest(name, valid); nearest != "" {
		// Not spell.Hint, whose quoting would double the backslash.
		p.fail(at, `unknown command \%s; did you mean \%s?`, name, nearest)
	}
	p.fail(at, `unknown command \%s`, brief(name))
}
