package markup

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// containerParser reads Pandoc's fenced divs: "::: exercise" … ":::". A bare line of colons closes
// the innermost one.
type containerParser struct{}

func (containerParser) Trigger() []byte             { return []byte{':'} }
func (containerParser) CanInterruptParagraph() bool { return true }
func (containerParser) CanAcceptIndentedLine() bool { return false }

// colonLine returns what follows three or more colons.
func colonLine(line []byte) (rest string, ok bool) {
	if !bytes.HasPrefix(bytes.TrimLeft(line, " \t"), []byte(":::")) {
		return "", false
	}
	return strings.Trim(strings.ReplaceAll(string(line), "\u00a0", " "), ": \t\n"), true
}

func (containerParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	head, ok := colonLine(line)
	if !ok {
		return nil, parser.NoChildren
	}
	s := stateOf(pc)
	start := segment.Start + max(pc.BlockOffset()-segment.Padding, 0)
	switch {
	case head == "":
		s.errorf(start, `this ":::" closes nothing; a box opens with a line such as "::: note"`)
		return nil, parser.NoChildren
	case len(pc.OpenedBlocks()) > maxDepth:
		s.tooDeep(start)
		return nil, parser.NoChildren
	}
	n := newNode(Container, start)
	n.Attrs = s.containerHead(head, start)
	n.Attrs.InnerStart = segment.Stop
	reader.AdvanceToEOL()
	return newBlock(n), parser.HasChildren
}

// containerHead reads "note", "exercise A title {#exr-a}" or `{.callout-note title="…"}`.
func (s *state) containerHead(head string, start int) *Attrs {
	var attrs Attrs
	for i := range min(len(head), 500) {
		if head[i] != '{' {
			continue
		}
		if found, length := parseAttrs(head[i:]); length > 0 {
			attrs, head = found, strings.TrimSpace(head[:i]+head[i+length:])
			break
		}
	}
	if before, title, found := strings.Cut(head, " title="); found { // without its braces
		if given, length := parseAttrs("{title=" + title + "}"); length > 0 {
			head, attrs.Title = before, given.Title
		}
	}
	if class, title, _ := strings.Cut(head, " "); class != "" && attrs.Class == "" {
		attrs.Class = class
		head = strings.TrimSpace(title)
	}
	attrs.Title = cmp.Or(attrs.Title, head)
	s.classify(&attrs, start)
	return &attrs
}

func (containerParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	line, segment := reader.PeekLine()
	// The cheap test comes first: every open box sees every line.
	if !bytes.HasSuffix(bytes.TrimRight(line, " \t\n\u00a0"), []byte(":::")) {
		return parser.Continue | parser.HasChildren
	}
	if head, ok := colonLine(line); !ok || head != "" || !isInnermost(node, pc) {
		return parser.Continue | parser.HasChildren
	}
	n := node.(*block).node
	n.Attrs.InnerEnd, n.End = segment.Start, segment.Stop
	reader.AdvanceToEOL()
	return parser.Close
}

// isInnermost reports whether no other container, fence or equation is open inside node.
func isInnermost(node ast.Node, pc parser.Context) bool {
	for _, open := range slices.Backward(pc.OpenedBlocks()) {
		switch inner := open.Node.(type) {
		case *block:
			if inner.node.End == 0 {
				return inner == node
			}
		case *ast.CodeBlock:
			if inner.CodeBlockKind == ast.CodeBlockKindFenced {
				return false
			}
		}
	}
	return false
}

func (containerParser) Close(node ast.Node, _ text.Reader, pc parser.Context) {
	if n := node.(*block).node; n.End == 0 {
		stateOf(pc).errorf(n.Start, `this box is not closed; end it with a line of ":::"`)
		n.Attrs.InnerEnd, n.End = n.Attrs.InnerStart, n.Attrs.InnerStart
	}
}
