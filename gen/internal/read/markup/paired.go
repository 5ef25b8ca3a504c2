package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// pair is pandoc's d~1~, mm^2^ or [words]{.underline}. Its closing mark is found ahead, and
// goldmark gathers what stands between the two as it does for emphasis.
type pair struct {
	node         *Node
	closerLength int
}

func (*pair) IsDelimiter(byte) bool  { return false }
func (p *pair) OnMatch(int) ast.Node { return newInline(p.node) }

func (*pair) CanOpenCloser(opener, closer *parser.Delimiter) bool {
	return opener.Processor == closer.Processor
}

// mark takes the opening or the closing mark of a pair.
func (p *pair) mark(reader text.Reader, pc parser.Context, opens bool) ast.Node {
	_, segment := reader.PeekLine()
	length := p.closerLength
	if opens {
		length = 1
	}
	d := parser.NewDelimiter(opens, !opens, 1, byte(p.node.Kind), p)
	d.Value = text.NewSingleLineValueFromSegment(segment.WithStop(segment.Start+length), reader.Decoder())
	reader.Advance(length)
	pc.PushDelimiter(d)
	return d
}

// pairParser reads the marks of pairs.
type pairParser struct{}

func (pairParser) Trigger() []byte { return []byte{'~', '^', '[', ']'} }

func (pairParser) Parse(_ ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	s := stateOf(pc)
	line, segment := reader.PeekLine()
	if p := s.closers[segment.Start]; p != nil {
		return p.mark(reader, pc, false)
	}
	var p *pair
	switch line[0] {
	case '[':
		p = s.span(segment.Start)
	case '~', '^':
		p = s.script(s.src[segment.Start:min(segment.Stop, segment.Start+maxInlineBytes)], segment.Start)
	}
	// 101~2~ has an index, while 5~7 and 5~7,8~9 are ranges.
	if line[0] == '~' && s.isBetweenDigits(segment.Start) && (p == nil || s.isBetweenDigits(p.node.End-1)) {
		s.keepSign(segment.Start)
		return nil
	}
	if p == nil {
		return nil
	}
	s.closers[p.node.Attrs.InnerEnd] = p
	return p.mark(reader, pc, true)
}

// script follows pandoc, whose scripts have no bare space in them, but leaves x^2+y^2 alone.
func (s *state) script(rest string, start int) *pair {
	before, _ := utf8.DecodeLastRuneInString(s.src[:start])
	inside, after, closed := strings.Cut(rest[1:], rest[:1])
	if !closed || inside == "" || before == rune(rest[0]) && s.closers[start-1] == nil {
		return nil
	}
	if strings.ContainsAny(strings.ReplaceAll(inside, `\ `, ""), " \t`") || strings.HasSuffix(inside, `\`) ||
		strings.HasSuffix(inside, "[") || strings.Count(inside, "$")%2 == 1 || inside[0] == '{' {
		return nil
	}
	next, _ := utf8.DecodeRuneInString(strings.TrimPrefix(after, "-"))
	goesOn := isWordRune(next) || next == '('
	if goesOn && strings.ContainsAny(strings.Trim(inside, "*"), "+-*/=·×…)") && !isSigned(inside) {
		// In x^2+y^2 the two marks are separate powers, and not a pair around "2+y".
		marks := strings.Count(strings.Fields(rest)[0], rest[:1])
		endsInDigit := isDigit(inside[len(inside)-1])
		if !unicode.IsLetter(next) || marks%2 == 1 || marks == 2 && !endsInDigit {
			if marks%2 == 0 && (endsInDigit || unicode.IsLetter(next)) {
				s.warnf(start, "%s%s%[1]s is shown as it is; for an index or a power, write a formula in $…$",
					rest[:1], inside)
			}
			return nil
		}
	}
	n := &Node{Kind: Superscript, Start: start, End: start + len(inside) + 2}
	if rest[0] == '~' {
		n.Kind = Subscript
		if (start == 0 || unicode.IsSpace(before)) && !goesOn && utf8.RuneCountInString(inside) > 3 {
			s.warnf(start, "~%s~ is struck out; write ~~%[1]s~~ to say so, or put an index right after its letter",
				inside)
			return nil
		}
	}
	n.Attrs = &Attrs{InnerEnd: n.End - 1}
	return &pair{n, 1}
}

// isSigned reports whether a script is like -1, whose only operator is its sign.
func isSigned(script string) bool {
	return strings.ContainsAny(script[:1], "+-") && !strings.ContainsAny(script[1:], "+-*/=·×…") &&
		!strings.Contains(script, "..")
}

const maxSpanBytes = 3000

func (s *state) span(start int) *pair {
	if !s.hasSpans {
		return nil
	}
	ahead := s.ahead(start, maxSpanBytes)
	closing := closingBracket(ahead)
	if closing < 0 || start > 0 && s.src[start-1] == ']' {
		return nil
	}
	rest, _, _ := strings.Cut(ahead[closing+1:], "\n")
	attrs, length := parseAttrs(rest)
	if length == 0 || attrs.ID == "" && attrs.Class == "" && !strings.Contains(rest[:length], `="`) {
		return nil
	}
	attrs.InnerEnd = start + closing
	if attrs.Class == "ul" {
		attrs.Class = Underline
	}
	if attrs.Class != Underline && attrs.Class != Mark && attrs.Class != SmallCaps {
		if attrs.Class = ""; attrs.ID == "" && !strings.HasPrefix(rest, "{dir=") && !strings.HasPrefix(rest, "{lang=") {
			s.warnf(attrs.InnerEnd+1, "%.60s has no effect; the words are shown plainly", rest[:length])
		}
	}
	return &pair{&Node{Kind: Span, Start: start, End: attrs.InnerEnd + 1 + length, Attrs: &attrs}, 1 + length}
}

// closingBracket returns the place of the ] for the [ that text starts with, or -1.
func closingBracket(text string) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '[':
			depth++
		case ']':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}
