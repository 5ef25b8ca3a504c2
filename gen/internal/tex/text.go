package tex

import (
	"strings"
	"unicode/utf8"
)

// EscapeText returns TeX that shows s as it is inside \text{…}.
func EscapeText(s string) string {
	return textEscapes.Replace(strings.Map(func(r rune) rune {
		if isPrintable(r) {
			return r
		}
		return ' '
	}, s))
}

var textEscapes = strings.NewReplacer(`\`, `\textbackslash{}`, "~", `\textasciitilde{}`, "^", `\textasciicircum{}`,
	"{", `\{`, "}", `\}`, "$", `\$`, "%", `\%`, "&", `\&`, "#", `\#`, "_", `\_`)

// textArgument parses the argument of \text and its family.
func (p *parser) textArgument(cmd *command) *node {
	var l nodes
	p.textInto(&l, cmd, "")
	return p.pack(l)
}

// textInto adds the argument of cmd to l. Classes are the CSS classes of the
// text around it.
func (p *parser) textInto(l *nodes, cmd *command, classes string) {
	if cmd.text == "" {
		classes = ""
	} else if !strings.Contains(classes, cmd.text) {
		classes = strings.TrimSpace(classes + " " + cmd.text)
	}
	if p.peek() != '{' {
		p.fail(p.pos, "%s needs an argument in braces", cmd.name)
		return
	}
	if word := p.loneWord(); word != "" {
		l.add(p.leaf("mtext", classAttr(classes), word))
		return
	}
	p.textGroup(l, classes)
	p.flushText(l, classes)
}

// loneWord consumes a group that needs no copying, such as {µm}, if one is next.
func (p *parser) loneWord() string {
	for i, r := range p.src[p.pos+1:] {
		if r == '}' && i > 0 {
			p.pos += i + 2
			return p.src[p.pos-1-i : p.pos-1]
		}
		if r == utf8.RuneError || !isPrintable(r) || strings.ContainsRune(` \{}$~`, r) {
			break
		}
	}
	return ""
}

// textGroup gathers a braced group in p.text, which is flushed to l wherever
// math or another font begins.
func (p *parser) textGroup(l *nodes, classes string) {
	open := p.pos
	p.pos++
	p.descend()
	defer p.ascend()
	outer := p.style.appearance
	for p.pos < len(p.src) {
		switch c := p.src[p.pos]; {
		case c == '}':
			p.pos++
			if p.style.appearance != outer {
				p.flushText(l, classes)
				p.style.appearance = outer
			}
			return
		case c == '{':
			p.textGroup(l, classes)
		case c == '$':
			p.flushText(l, classes)
			l.add(p.nestedMath())
		case c == '\\':
			p.textCommand(l, classes)
		case c == '~':
			p.pos++
			p.text = append(p.text, noBreakSpace...)
		case isSpace(c):
			p.peek()
			p.text = append(p.text, ' ')
		default:
			p.text = utf8.AppendRune(p.text, p.takeRune())
		}
	}
	p.unclosed(open, "{", "}")
}

func (p *parser) nestedMath() *node {
	outer := p.style
	p.style.font, p.style.display = fontDefault, false
	n := p.group('$')
	p.style = outer
	n.class, n.limits = classOrdinary, limitsNever
	return n
}

func (p *parser) textCommand(l *nodes, classes string) {
	at := p.pos
	cmd := p.command()
	switch {
	case cmd.takesText && cmd.name != `\tag`:
		p.flushText(l, classes)
		p.textInto(l, cmd, classes)
		return
	case cmd.isSwitch:
		p.flushText(l, classes)
		p.run(cmd, at)
		if cmd.name == `\color` {
			return // the space after its argument is shown
		}
	case cmd.tag == "mspace":
		p.flushText(l, classes)
		l.add(p.symbol(cmd))
	case cmd.parse == nil && cmd.text != "" && cmd.parseRest == nil:
		p.text = append(p.text, cmd.text...)
	default:
		p.fail(at, `%s cannot be used in text; put math between $ signs`, cmd.name)
	}
	if isWord(cmd.name[1:]) {
		p.peek() // as in TeX, the space that ends a name is not shown
	}
}

const noBreakSpace = "\u00a0"

func (p *parser) flushText(l *nodes, classes string) {
	if len(p.text) == 0 {
		return
	}
	// Browsers drop ordinary spaces at the ends of a token.
	text := string(p.text)
	if rest, ok := strings.CutPrefix(text, " "); ok {
		text = noBreakSpace + rest
	}
	if rest, ok := strings.CutSuffix(text, " "); ok {
		text = rest + noBreakSpace
	}
	l.add(p.leaf("mtext", classAttr(classes), text))
	p.text = p.text[:0]
}

func classAttr(classes string) string {
	classes = strings.TrimSpace(classes)
	if classes == "" {
		return ""
	}
	return ` class="` + classes + `"`
}
