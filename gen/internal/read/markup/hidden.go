package markup

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"fitbook/internal/lazy"
)

// CommonMark has places where Markdown is not read. A directive or a value there would be skipped
// with its checks, so this file reads them where it can and reports them where it cannot.

var (
	leadingTag  = lazy.Regexp(`^\s*</?([A-Za-z]+)\s*/?>`)
	comment     = lazy.Regexp(`(?s)<!--.*?-->|<!-->|<!--->`)
	fenceLine   = lazy.Regexp("(?m)^\\s*(?:```+|~~~+)\\s*(\\w+)(.*)")
	boxLine     = lazy.Regexp(`(?m)^\s*:::`)
	valueInMath = lazy.Regexp(`\{\{\s*\pL[\pL\d_-]*\.\pL[^{}]*\}\}`)
)

// taggedParagraph opens a paragraph at a line that CommonMark would make raw HTML only because it
// starts with <br> or a short comment.
type taggedParagraph struct{ parser.BlockParser }

func (taggedParagraph) Trigger() []byte { return []byte{'<'} }

func (p taggedParagraph) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	m := leadingTag().FindSubmatch(line)
	isStyled := m != nil && slices.Contains(stylingTags, strings.ToLower(string(m[1])))
	_, after, _ := bytes.Cut(line, []byte("-->"))
	isComment := bytes.HasPrefix(bytes.TrimSpace(line), []byte("<!--"))
	hasWords := isComment && len(bytes.TrimSpace(after)) > 0 && !bytes.Contains(after, []byte("<"))
	if !isStyled && !hasWords {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, pc)
}

func (s *state) checkNothingIsHidden(n *Node) {
	switch n.Kind {
	case Math, Equation:
		if strings.Contains(n.Text, "{{") && valueInMath().MatchString(n.Text) {
			s.errorf(n.Start, `inside a formula a value is written \val{…}, not {{ … }}`)
		}
	case CodeBlock:
		if n.End == 0 && n.Attrs.InnerStart == 0 && s.opensDirective(n.Text) {
			s.errorf(n.Start, "this directive is indented, which makes it code; "+
				"move it to the margin, or to the text of its list item")
		} else if n.End == 0 && n.Attrs.InnerStart == 0 {
			s.indentedCode(n)
		}
	case HTMLBlock:
		shown := comment().ReplaceAllString(n.Text, "")
		if strings.HasPrefix(strings.TrimSpace(shown), "<!--") {
			s.errorf(n.Start, `the comment is not closed, so it would hide all that follows; end it with "-->"`)
		} else if !strings.Contains(shown, "<script") && !strings.Contains(shown, "<pre") &&
			(s.opensDirective(shown) || boxLine().MatchString(shown) || strings.Contains(shown, "{{")) {
			s.errorf(n.Start, "a directive, a box or a {{ }} is not read inside HTML; put a blank line after the tag")
		}
	case Footnote:
		for _, inner := range n.All(Directive) {
			s.errorf(inner.Start, "a directive cannot stand in a footnote; "+
				"put it in the text, with \"show: none\" if only its values are wanted")
		}
	}
}

func (s *state) opensDirective(text string) bool {
	return slices.ContainsFunc(fenceLine().FindAllStringSubmatch(text, -1), func(m []string) bool {
		return s.looksLikeDirective(m[1], m[2])
	})
}
