package markup

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"fitbook/internal/lazy"
)

// equationParser reads display math that starts a line: $$, \[ or \begin{align}. It must be a
// block, or a line of it that starts with "+" or "=" would open a list or make a heading.
type equationParser struct{}

var environment = lazy.Regexp(`^\\begin\{((?:equation|align|alignat|gather|multline|eqnarray)\*?)\}`)

func (equationParser) Trigger() []byte             { return []byte{'$', '\\'} }
func (equationParser) CanInterruptParagraph() bool { return true }
func (equationParser) CanAcceptIndentedLine() bool { return false }

func (p equationParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	indent := pc.BlockOffset()
	if indent < 0 {
		return nil, parser.NoChildren
	}
	line = line[indent:]
	var closer string
	opener := 2
	if bytes.HasPrefix(line, []byte("$$")) {
		closer = "$$"
	} else if bytes.HasPrefix(line, []byte(`\[`)) {
		closer = `\]`
	} else if m := environment().FindSubmatch(line); m != nil {
		closer, opener = `\end{`+string(m[1])+`}`, 0
	} else {
		return nil, parser.NoChildren
	}
	// With words after it, or a closer to come in a paragraph that is under way, it belongs to a paragraph.
	if end := bytes.Index(line[opener:], []byte(closer)); end >= 0 && opener > 0 {
		rest := bytes.TrimSpace(line[opener+end+len(closer):])
		if _, length := parseAttrs(string(rest)); length < len(rest) {
			return nil, parser.NoChildren
		}
	}
	if closer == "$$" && isInsideDollars(pc) {
		return nil, parser.NoChildren
	}
	start := segment.Start + max(indent-segment.Padding, 0)
	if closer == `\]` && !stateOf(pc).opensFormula(start) {
		return nil, parser.NoChildren
	}
	b := newBlock(newNode(Equation, start))
	b.closer, b.node.Attrs = closer, &Attrs{InnerStart: start + opener}
	reader.Advance(indent + opener)
	p.read(b, reader, pc)
	return b, parser.NoChildren
}

// opensFormula tells whether the \[ at the start of a line opens a formula or is a square bracket.
func (s *state) opensFormula(start int) bool {
	inside, after, closed := strings.Cut(s.ahead(start+2, maxMathBytes), `\]`)
	if !closed {
		inside, _, _ = strings.Cut(inside, "\n")
		return strings.TrimSpace(inside) == "" || isBracketedFormula(inside, false)
	}
	after, _, _ = strings.Cut(after, "\n")
	after = strings.TrimSpace(after)
	return isBracketedFormula(inside, after == "" || after[0] == '{')
}

// isInsideDollars reports whether the open paragraph has a $$ that awaits its partner.
func isInsideDollars(pc parser.Context) bool {
	paragraph, ok := pc.LastOpenedBlock().Node.(*ast.Paragraph)
	if !ok {
		return false
	}
	lines, count := paragraph.Source(), 0
	for _, line := range lines[max(len(lines)-maxMathLines, 0):] {
		text := line.Bytes(stateOf(pc).file.Text)
		count += bytes.Count(text, []byte("$$")) - bytes.Count(text, []byte("`$$`"))
	}
	return count%2 == 1
}

// read takes one line of the formula, and its label if the line closes it.
func (equationParser) read(b *block, reader text.Reader, pc parser.Context) {
	line, segment := stateOf(pc).peekOriginal(reader)
	end := bytes.Index(line, []byte(b.closer))
	if end < 0 {
		b.tex = append(b.tex, line...)
		reader.AdvanceToEOL()
		return
	}
	taken := end + len(b.closer)
	if len(b.closer) > 2 { // \end{…} is part of the formula
		end = taken
	}
	b.node.Text = string(append(b.tex, line[:end]...))
	rest := bytes.TrimLeft(line[taken:], " ")
	if attrs, length := parseAttrs(string(rest)); length > 0 {
		b.node.Attrs.ID, taken = attrs.ID, len(line)-len(rest)+length
	}
	b.node.End = segment.Start + taken - segment.Padding
	reader.Advance(taken)
}

func (p equationParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	b := node.(*block)
	if line, _ := reader.PeekLine(); b.node.End > 0 || util.IsBlank(line) {
		return parser.Close
	}
	p.read(b, reader, pc)
	if b.node.End > 0 {
		return parser.Close // what is left of the line starts a paragraph
	}
	return parser.Continue | parser.NoChildren
}

func (equationParser) Close(node ast.Node, _ text.Reader, pc parser.Context) {
	if b := node.(*block); b.node.End == 0 {
		stateOf(pc).errorf(b.node.Start, "the formula is not closed; end it with %s before the next blank line",
			b.closer)
		b.node.Kind, b.node.Text = CodeBlock, string(b.tex)
	}
}
