package markup

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	extast "github.com/yuin/goldmark/v2/extension/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"fitbook/internal/lazy"
)

// inlineParser reads fitbook's own syntax inside a paragraph.
type inlineParser struct{}

const maxInlineBytes = 500

var (
	reference     = lazy.Regexp(`^@(` + idPattern + `)`)
	citedItem     = lazy.Regexp(`^\s*-?@((` + idPattern + `).*)$`)
	prefixedLabel = lazy.Regexp(`^(?i:sec|exm|exr|fig|tbl|eq|thm|lem|cor|prp|def)-[^.]+$`)
	footnoteRef   = lazy.Regexp(`^\[\^([^\]\s]+)\]`)
)

func (inlineParser) Trigger() []byte { return []byte{'$', '\\', '{', '@', '['} }

func (inlineParser) Parse(parent ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	s := stateOf(pc)
	line, segment := reader.PeekLine()
	if line[0] == '$' || line[0] == '\\' {
		n := s.math(reader)
		if n == nil {
			if bytes.HasPrefix(line, []byte(`\val{`)) {
				s.errorf(segment.Start, `\val works inside a formula only; in text, write {{ … }}`)
			}
			return nil
		}
		if parent.Kind() == extast.KindTableCell {
			n.Text = strings.ReplaceAll(n.Text, `\|`, "|") // the table's escape, not TeX's double bar
		}
		return newInline(n)
	}
	rest := s.src[segment.Start:min(segment.Stop, segment.Start+maxInlineBytes)]
	var n *Node
	switch {
	case len(line) < 2:
	case line[0] == '{' && line[1] == '{':
		n = s.value(rest, segment.Start)
	case line[0] == '{':
		if attrs, length := parseAttrs(rest); length > 0 {
			n = &Node{Kind: attributes, End: length, Text: rest[:length], Attrs: &attrs}
		}
	case line[0] == '@':
		n = s.reference(rest, reader.PrecedingCharacter())
	case line[1] == '^':
		if m := footnoteRef().FindStringSubmatch(rest); m != nil {
			n = &Node{Kind: FootnoteRef, End: len(m[0]), Text: m[1]}
		}
	case line[1] == '@' || bytes.HasPrefix(line, []byte("[-@")):
		n = s.citation(rest, segment.Start)
	}
	if n == nil {
		return nil
	}
	reader.Advance(n.End)
	n.Start, n.End = segment.Start, segment.Start+n.End
	return newInline(n)
}

// reference reads @label. Right after a letter it is an e-mail address, unless it has a label's prefix.
func (s *state) reference(rest string, before rune) *Node {
	m := reference().FindStringSubmatch(rest)
	if m == nil || before == '/' {
		return nil
	}
	key := s.wholeKey(m[1], rest[1:])
	n := &Node{Kind: Reference, End: 1 + len(key), Text: key, Tentative: isWordRune(before)}
	if n.Tentative && !prefixedLabel().MatchString(n.Text) {
		return nil
	}
	s.hasTentative = s.hasTentative || n.Tentative
	return n
}

// wholeKey returns the longest citation key that text starts with, or else the label that it starts with.
func (s *state) wholeKey(label, text string) string {
	for _, key := range s.citationKeys {
		after, found := strings.CutPrefix(text, key)
		if next, _ := utf8.DecodeRuneInString(after); found && len(key) > len(label) && !isWordRune(next) {
			label = key
		}
	}
	return label
}

func (s *state) value(rest string, start int) *Node {
	if inside := strings.TrimLeft(rest[2:], " "); inside != "" && strings.ContainsRune("<#%", rune(inside[0])) {
		s.warnOfCommand(start, "{{"+inside[:1]+" … }}")
		return nil
	}
	inside, _, closed := strings.Cut(rest[2:], "}}")
	if !closed {
		s.errorf(start, `"{{" is not closed by "}}" on its line; to show the braces, write \{\{`)
		return nil
	}
	return &Node{Kind: Value, End: len(inside) + 4, Text: strings.ReplaceAll(inside, `\|`, "|")}
}

func (s *state) citation(rest string, start int) *Node {
	inside, after, closed := strings.Cut(rest[1:], "]")
	if !closed || strings.HasPrefix(after, "(") {
		return nil
	}
	n := &Node{Kind: Citation, End: len(inside) + 2}
	for item := range strings.SplitSeq(inside, ";") {
		m := citedItem().FindStringSubmatch(item)
		if m == nil {
			return nil
		}
		key := s.wholeKey(m[2], m[1])
		locator := strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(m[1][len(key):]), ","))
		attrs := &Attrs{Title: locator, NumberOnly: strings.TrimSpace(item)[0] == '-'}
		n.Children = append(n.Children, &Node{Kind: Reference, Start: start, Text: key, Attrs: attrs})
	}
	return n
}
