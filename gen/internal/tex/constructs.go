package tex

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/language/spell"
)

// mathStyle is one of TeX's sizes, with the attributes of the mstyle that sets it.
type mathStyle struct {
	attr            string
	display, script bool
}

var (
	displayStyle      = &mathStyle{` displaystyle="true" scriptlevel="0"`, true, false}
	textStyle         = &mathStyle{` displaystyle="false" scriptlevel="0"`, false, false}
	scriptStyle       = &mathStyle{` displaystyle="false" scriptlevel="1"`, false, true}
	scriptScriptStyle = &mathStyle{` displaystyle="false" scriptlevel="2"`, false, true}
)

// sized returns s in the size m, which may be nil for no change.
func (s style) sized(m *mathStyle) style {
	if m != nil {
		s.display, s.script = m.display, m.script
	}
	return s
}

func (p *parser) inSize(m *mathStyle, n *node) *node {
	if m == nil {
		return n
	}
	return p.element("mstyle", m.attr, n)
}

// sizeSwitch parses the rest of the list after \displaystyle and the like.
func (p *parser) sizeSwitch(cmd *command, before nodes, closer byte) nodes {
	p.style = p.style.sized(cmd.size)
	rest, outer := p.list(closer), classOpen
	if before.last != nil && endsOperand(before.last.class) {
		outer = classOrdinary
	}
	space(rest, outer, classClose, p.style.script)
	before.add(p.inSize(cmd.size, p.element("mrow", "", p.pack(rest))))
	return before
}

// fraction parses \frac, \binom and their variants.
func (p *parser) fraction(cmd *command) *node {
	s := p.style.sized(cmd.size)
	s.display, s.script = false, !s.display
	numerator := p.styledArgument(cmd.name, s)
	return p.inSize(cmd.size, p.divide(cmd, numerator, p.styledArgument(cmd.name, s)))
}

// infixFraction parses the rest of the list after \over, \atop or \choose.
func (p *parser) infixFraction(cmd *command, before nodes, closer byte) (l nodes) {
	p.style.display, p.style.script = false, !p.style.display
	p.separateNumbers(before)
	numerator := p.spaced(before)
	n := p.divide(cmd, numerator, p.row(closer))
	n.appearance = numerator.appearance
	l.add(n)
	return l
}

func (p *parser) divide(cmd *command, numerator, denominator *node) *node {
	n := p.element("mfrac", cmd.attr, numerator, denominator)
	if cmd.text != "" {
		return p.fenced(cmd.text[:1], n, cmd.text[1:])
	}
	return n
}

func (p *parser) radical(cmd *command) *node {
	if index := p.optionalScript(); index != nil {
		return p.element("mroot", "", p.argument(cmd.name), index)
	}
	return p.element("msqrt", "", p.argument(cmd.name))
}

// wrapped parses a command that puts its argument into one element.
func (p *parser) wrapped(cmd *command) *node {
	s := p.style.sized(cmd.size)
	return p.element(cmd.tag, cmd.attr, p.inSize(cmd.size, p.styledArgument(cmd.name, s)))
}

// phantom keeps the room of its argument, less what the attributes take away.
func (p *parser) phantom(cmd *command) *node {
	return p.element("mpadded", cmd.attr, p.element("mphantom", "", p.argument(cmd.name)))
}

func (p *parser) operatorName(cmd *command) *node {
	where := limitsNever
	if p.take('*') {
		where = limitsInDisplay
	}
	s := p.style
	s.font, s.script = fontRoman, true
	n := p.styledArgument(cmd.name, s)
	n.class, n.limits = classOperator, where
	return n
}

// modulus parses \pmod and \mod.
func (p *parser) modulus(cmd *command) *node {
	word := p.leaf("mi", "", "mod")
	word.gaps.right = thick
	n := p.element("mrow", "", word, p.argument(cmd.name))
	if cmd.name == `\pmod` {
		n = p.element("mrow", "", p.symbol(p.table.ascii['(']), n, p.symbol(p.table.ascii[')']))
	}
	return p.element("mrow", "", p.leaf("mspace", ` width=".5em"`, ""), n)
}

// negated parses \not.
func (p *parser) negated(cmd *command) *node {
	at := p.pos
	n := p.argument(cmd.name)
	if n.text == "" {
		return p.fail(at, `\not needs a single sign after it, as in \not=`)
	}
	n.text = norm.NFC.String(n.text + "\u0338")
	return n
}

// colours are the names that CSS adapts to the page's light or dark text.
var colours = []string{
	"black", "blue", "brown", "cyan", "gray", "green", "grey", "lime", "magenta",
	"olive", "orange", "pink", "purple", "red", "teal", "violet", "yellow",
}

func (p *parser) colourName(cmd *command) string {
	at := p.pos
	name := p.rawArgument(cmd.name)
	// The page chooses the shade, so Red, darkred and BrickRed are red.
	for _, hue := range colours {
		if strings.HasSuffix(strings.ToLower(name), hue) {
			return hue
		}
	}
	p.fail(at, "unknown colour %q%s", brief(name), spell.HintOrList(name, colours, "use one of"))
	return ""
}

func (p *parser) colourSwitch(cmd *command) *node {
	p.style.colour = p.colourName(cmd)
	return nil
}

// sizeOfType parses \small and its kin, which last to the end of their group.
func (p *parser) sizeOfType(cmd *command) *node {
	p.style.growth = cmd.growth
	return nil
}

func (p *parser) colourArgument(cmd *command) *node {
	s := p.style
	s.colour = p.colourName(cmd)
	return p.styledArgument(cmd.name, s)
}

func (p *parser) equationTag(cmd *command) *node {
	if *p.tag != "" {
		return p.fail(p.pos-len(cmd.name), `a second \tag; to number each line, use the align environment`)
	}
	p.take('*')
	// A tag is a name, so its digits are left as they were typed.
	comma := p.opt.DecimalComma
	p.opt.DecimalComma = false
	*p.tag = plainText(p.textArgument(cmd))
	p.opt.DecimalComma = comma
	return nil
}

// equationLabel passes over \label, which the book reads when it numbers its equations.
func (p *parser) equationLabel(cmd *command) *node {
	p.rawArgument(cmd.name)
	return nil
}

// ignored accepts a command that has no effect outside a printed page.
func (*parser) ignored(*command) *node { return nil }
