package tex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// character parses an atom that is typed without a backslash. An argument
// without braces is single: \frac12 takes a digit at a time.
func (p *parser) character(single bool) *node {
	at := p.pos
	switch c := p.src[at]; {
	case c == '{':
		n := p.group('}')
		n.class, n.limits = classOrdinary, limitsNever
		return n
	case isDigit(c) && single:
		p.pos++
		return p.token("mn", p.src[at:p.pos])
	case isDigit(c):
		return p.token("mn", p.number())
	case isLetter(c):
		p.pos++
		if p.style.font == fontRoman && !single {
			p.pos = span(p.src, at, isLetter)
		}
		return p.token("mi", p.src[at:p.pos])
	case c == '#':
		return p.fail(at, `# marks an argument in a macro; for the sign itself write \#`)
	case c == ':' && strings.HasPrefix(p.src[at:], ":="):
		p.pos += 2
		return p.symbol(p.table.commands["coloneqq"])
	case c < utf8.RuneSelf && p.table.ascii[c] != nil:
		p.pos++
		return p.symbol(p.table.ascii[c])
	}
	r := p.takeRune()
	if cmd := p.table.characters[r]; cmd != nil {
		return p.symbol(cmd)
	}
	if isUprightLetter(r) {
		p.finishWord(r, single)
	}
	return p.token("mi", p.src[at:p.pos])
}

// isUprightLetter reports whether r is a letter that has no math italic, such
// as a Cyrillic one.
func isUprightLetter(r rune) bool {
	return r >= utf8.RuneSelf && unicode.IsLetter(r) && !unicode.Is(unicode.Greek, r)
}

// finishWord consumes the rest of the upright words that begin with first.
func (p *parser) finishWord(first rune, single bool) {
	if first == 'µ' && strings.HasPrefix(p.src[p.pos:], "m") {
		p.pos++
		return
	}
	for {
		rest := p.src[p.pos:]
		r, size := utf8.DecodeRuneInString(rest)
		if r == ' ' && !single || r == '\'' || r == '’' {
			// These count only between letters.
			next, more := utf8.DecodeRuneInString(rest[size:])
			r, size = next, size+more
		}
		if !isUprightLetter(r) && !unicode.IsMark(r) {
			return
		}
		p.pos += size
	}
}

// number consumes digits with at most one decimal separator and returns them
// as they are shown.
func (p *parser) number() string {
	start := p.pos
	mark := span(p.src, start, isDigit)
	p.pos = mark
	size := 1
	if strings.HasPrefix(p.src[mark:], "{,}") {
		size = 3
	}
	end := span(p.src, mark+size, isDigit)
	if end == mark+size || size == 1 && !isDecimalSeparator(p.src, start, mark, end) {
		return p.src[start:mark]
	}
	p.pos = end
	if p.src[mark] == '.' && !p.opt.DecimalComma {
		return p.src[start:end]
	}
	if size == 1 {
		p.commas = append(p.commas, mark)
	}
	if p.src[mark] == ',' {
		return p.src[start:end]
	}
	return p.src[start:mark] + "," + p.src[mark+size:end]
}

// isDecimalSeparator tells whether s[mark], between the digits of
// s[start:end], is part of one number and not of a list (1,2,3 or 1,2.5) or a
// date (1.2.2020).
func isDecimalSeparator(s string, start, mark, end int) bool {
	c, after := s[mark], s[end:]
	if c != '.' && c != ',' {
		return false
	}
	if start >= 2 && s[start-1] == c && isDigit(s[start-2]) {
		return false
	}
	if len(after) >= 2 && (after[0] == c || after[0] == '.') && isDigit(after[1]) {
		return false
	}
	if rest, listed := strings.CutPrefix(after, ","); listed && c == ',' {
		return !strings.HasPrefix(rest, `\dots`) && !strings.HasPrefix(rest, `\ldots`) && !strings.HasPrefix(rest, "...")
	}
	return true
}

// symbol makes the atom of a command that stands for one sign or word.
func (p *parser) symbol(cmd *command) *node {
	var n *node
	if cmd.tag == "mi" && cmd.attr == "" && cmd.class == classOrdinary {
		n = p.token("mi", cmd.text)
	} else {
		n = p.leaf(cmd.tag, cmd.attr, cmd.text)
	}
	n.class, n.limits, n.browserGaps = cmd.class, cmd.limits, cmd.browserGaps
	if p.style.script && (cmd.text == "max" || cmd.text == "min") {
		n.class = classOrdinary // here it is part of a name
	}
	return n
}
