package markup

import (
	"bytes"

	"github.com/yuin/goldmark/v2/text"
)

// A formula in a paragraph may run over so many lines and bytes.
const (
	maxMathLines = 30
	maxMathBytes = 25_000
)

// The results of mathLength besides a length.
const (
	notMath    = 0
	unfinished = -1
)

// math reads $…$, $$…$$, \(…\) or \[…\] inside a paragraph.
func (s *state) math(reader text.Reader) *Node {
	line, first := reader.PeekLine()
	opener, length := mathLength(line)
	taken, stop := length, first.Start+length
	for lines := 0; length == unfinished && lines < maxMathLines && len(line) < maxMathBytes; lines++ {
		reader.AdvanceLine()
		next, segment := s.peekOriginal(reader)
		if next == nil {
			break
		}
		before := len(line)
		line = append(line[:before:before], next...)
		_, length = mathLength(line)
		taken, stop = length-before, segment.Start+length-before
	}
	if length <= 0 || line[1] == '[' && line[0] == '\\' && !isBracketedFormula(string(line[2:length-2]), false) {
		return nil
	}
	reader.Advance(taken)
	n := newNode(Math, first.Start)
	n.opener, n.End = uint8(opener), stop
	if opener == 1 && (isSpace(line[1]) || !closesTightly(line, length-1)) {
		n.Tentative, s.hasTentative = true, true
	}
	if stop-first.Start == length { // on one line, so the original has it without masks
		n.Text = s.src[first.Start+opener : stop-opener]
	} else {
		n.Text = string(line[opener : length-opener])
	}
	if line[opener-1] == '[' || line[0] == '$' && opener == 2 {
		n.Kind, n.Attrs = Equation, &Attrs{InnerStart: n.Start + opener}
		rest, _ := reader.PeekLine()
		trimmed := bytes.TrimLeft(rest, " ")
		if attrs, length := parseAttrs(string(trimmed[:min(len(trimmed), 500)])); length > 0 {
			length += len(rest) - len(trimmed)
			n.Attrs.ID, n.End = attrs.ID, n.End+length
			reader.Advance(length)
		}
	}
	return n
}

// peekOriginal is PeekLine without masks.
func (s *state) peekOriginal(reader text.Reader) ([]byte, text.Segment) {
	line, segment := reader.PeekLine()
	if line == nil {
		return nil, segment
	}
	return segment.Bytes(s.file.Text), segment
}

var closers = map[string]string{"$$": "$$", `\(`: `\)`, `\[`: `\]`}

// mathLength measures the formula at the start of s, delimiters included.
func mathLength(s []byte) (opener, length int) {
	s = s[:min(len(s), maxMathBytes)]
	if len(s) < 2 {
		return 0, notMath
	}
	open := s[:2]
	closer, isPair := closers[string(open)]
	switch {
	case !isPair && s[0] == '$':
		return 1, dollarLength(s)
	case !isPair:
		return 0, notMath
	}
	for i := 2; i+1 < len(s); i++ {
		switch {
		case string(s[i:i+2]) == closer && i > 2:
			return 2, i + 2
		case bytes.Equal(s[i:i+2], open):
			return 2, notMath
		case s[i] == '\\':
			i++
		}
	}
	return 2, unfinished
}

// closesTightly is Pandoc's rule for a closing dollar, which leaves prices alone.
func closesTightly(s []byte, at int) bool {
	return !isSpace(s[at-1]) && (at+1 == len(s) || !isDigit(s[at+1]))
}

// dollarLength takes any text that the dollars hug, and other text if it looks like a formula.
// Dollars inside braces, as in \text{… $x$ …}, do not close it.
func dollarLength(s []byte) int {
	depth, nested, fallback := 0, 0, notMath
	for i := 1; i < len(s) && s[i] != '`' && nested < 20; i++ {
		switch s[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		case '$':
			closes := !isSpace(s[1]) && closesTightly(s, i)
			if depth <= 0 && (closes || fallback == notMath && isLooseFormula(string(s[1:i]), byteAt(s, i+1))) {
				return i + 1
			}
			if depth <= 0 {
				return fallback
			}
			// If the braces never balance, end here, so that the mistake is reported as one of TeX.
			nested++
			if closes && fallback == notMath {
				fallback = i + 1
			}
		}
		if i >= len(s)-1 && fallback == notMath {
			return unfinished
		}
	}
	return fallback
}

func byteAt(s []byte, at int) byte {
	if at < len(s) {
		return s[at]
	}
	return '\n'
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }
