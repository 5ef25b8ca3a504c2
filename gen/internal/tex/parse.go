package tex

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// parser builds the tree of one formula. After the first error it sees the end
// of the source, so that every loop stops without checking for errors.
type parser struct {
	opt      Options
	table    *symbolTable
	expander expander
	// lenient shows an unknown command by its name instead of failing.
	lenient bool

	src   string
	pos   int
	depth int
	cells int
	style style
	err   *Error
	// tag receives the next \tag: the formula's, or that of a row.
	tag *string

	root            *node
	result          Result
	onlyDefinitions bool
	edits           []edit
	// decimals counts the numbers so far that have the language's decimal comma.
	decimals int

	slab []node
	text []byte
}

// style is what lasts to the end of a group.
type style struct {
	appearance
	font            font
	display, script bool
	// fenced is true between \left and \right.
	fenced bool
}

// parsers keeps slabs and buffers between formulas. Without it BenchmarkAppend is 1.5 to 3 times as slow.
var parsers = sync.Pool{New: func() any { return new(parser) }}

func newParser(opt Options) *parser {
	p := parsers.Get().(*parser)
	p.opt, p.table, p.tag = opt, symbols(), &p.result.Tag
	p.style.display = opt.Display || opt.Large
	return p
}

// release keeps the buffers for the next formula.
func (p *parser) release() {
	clear(p.slab)
	x := &p.expander
	*p = parser{
		slab:     p.slab[:0],
		text:     p.text[:0],
		edits:    p.edits[:0],
		expander: expander{pending: x.pending[:0], out: x.out[:0], origins: x.origins[:0], inText: x.inText[:0]},
	}
	parsers.Put(p)
}

// read expands and parses src into p.root.
func (p *parser) read(src string) *Error {
	if len(src) > maxSourceBytes {
		return errorAt(0, "the formula is longer than %d bytes; is a closing $ missing?", maxSourceBytes)
	}
	x := &p.expander
	x.src, x.macros, x.value = src, p.opt.Macros, p.opt.Value
	p.src, p.err = x.run()
	if p.err != nil {
		return p.err
	}
	p.onlyDefinitions = x.defined && strings.TrimSpace(p.src) == ""
	// A leading \displaystyle becomes an option of the whole formula. As an element it would enclose everything, and
	// the formula could not wrap.
	if p.takeCommand("displaystyle") {
		p.opt.Large, p.style.display = true, true
	}
	p.root = p.lines()
	p.peek()
	if p.pos < len(p.src) {
		p.unexpected()
	}
	if p.err != nil {
		p.err.Offset = x.sourceOffset(p.err.Offset)
	}
	return p.err
}

// fail records the first error and returns an empty node to carry on with.
func (p *parser) fail(at int, format string, args ...any) *node {
	if p.err == nil {
		p.err = errorAt(at, format, args...)
	}
	p.pos = len(p.src)
	return p.leaf("mrow", "", "")
}

// peek skips white space and returns the next byte, or 0 at the end.
func (p *parser) peek() byte {
	p.pos = span(p.src, p.pos, isSpace)
	if p.pos < len(p.src) {
		return p.src[p.pos]
	}
	return 0
}

func (p *parser) take(c byte) bool {
	found := p.peek() == c
	if found {
		p.pos++
	}
	return found
}

func (p *parser) takeCommand(name string) bool {
	found := p.peek() == '\\' && commandName(p.src[p.pos:]) == name
	if found {
		p.pos += 1 + len(name)
	}
	return found
}

// takeRune consumes one character, which must be fit to show.
func (p *parser) takeRune() rune {
	r, size := utf8.DecodeRuneInString(p.src[p.pos:])
	if r == utf8.RuneError && size == 1 || !isPrintable(r) {
		p.fail(p.pos, "the formula holds the unprintable character %+q", p.src[p.pos:p.pos+size])
		return ' '
	}
	p.pos += size
	return r
}

// descend guards every recursion; the caller defers ascend.
func (p *parser) descend() {
	p.depth++
	if p.depth > maxDepth {
		p.fail(p.pos, "the formula is nested more than %d levels deep", maxDepth)
	}
}

func (p *parser) ascend() { p.depth-- }

// list parses atoms up to closer or anything else that ends a list, and leaves
// that unread.
func (p *parser) list(closer byte) nodes {
	decimals := p.decimals
	l := p.atoms(closer)
	if p.decimals > decimals {
		p.separateNumbers(l)
	}
	return l
}

func (p *parser) atoms(closer byte) nodes {
	var l nodes
	for {
		c := p.peek()
		if p.pos == len(p.src) || c == '}' || c == '&' || c == '$' || c == closer {
			return l
		}
		var n *node
		decimals := p.decimals
		switch c {
		case '^', '_', '\'':
			n = p.leaf("mrow", "", "")
		case '\\':
			at := p.pos
			cmd := p.command()
			switch {
			case cmd.endsList:
				p.pos = at
				return l
			case cmd.parseRest != nil:
				p.descend()
				defer p.ascend()
				return cmd.parseRest(p, cmd, l, closer)
			}
			n = p.run(cmd, at)
		default:
			n = p.character(false)
		}
		if n != nil {
			hasDecimal := p.decimals > decimals
			l.add(p.scripts(n))
			l.last.hasDecimal = hasDecimal
		}
	}
}

// noCloser lets a list run on to a brace, a cell's end or the like.
const noCloser = '}'

// row parses a list in a scope of its own and spaces it.
func (p *parser) row(closer byte) *node {
	outer := p.style
	l := p.list(closer)
	p.style = outer
	return p.spaced(l)
}

// group parses what lies between the bracket at p.pos and closer.
func (p *parser) group(closer byte) *node {
	at := p.pos
	p.pos++
	p.descend()
	defer p.ascend()
	n := p.row(closer)
	if !p.take(closer) {
		p.unclosed(at, p.src[at:at+1], string(closer))
	}
	return n
}

// argument parses a braced group or a single token, for the command named of.
func (p *parser) argument(of string) *node {
	switch c := p.peek(); {
	case c == '{':
		return p.group('}')
	case c == '\\':
		at := p.pos
		if cmd := p.command(); !cmd.endsList && cmd.parseRest == nil {
			if n := p.run(cmd, at); n != nil {
				return n
			}
		}
		return p.fail(at, "%s needs an argument in braces", of)
	case p.pos == len(p.src) || strings.IndexByte("}&$^_", c) >= 0:
		return p.fail(p.pos, "%s needs an argument", of)
	}
	return p.character(true)
}

// styledArgument parses an argument in the style s.
func (p *parser) styledArgument(of string, s style) *node {
	outer := p.style
	p.style = s
	n := p.argument(of)
	p.style = outer
	return n
}

// rawArgument returns the text of a braced argument that is not math.
func (p *parser) rawArgument(of string) string {
	if p.peek() == '{' {
		if inside, ok := Enclosed(p.src[p.pos:], '}'); ok {
			p.pos += len(inside) + 2
			return strings.TrimSpace(inside)
		}
	}
	p.fail(p.pos, "%s needs an argument in braces", of)
	return ""
}
