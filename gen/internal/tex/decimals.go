package tex

import (
	"strings"

	"fitbook/internal/lazy"
)

// edit replaces the byte at an offset of the expanded source, so that Expand gives what Append shows.
type edit struct {
	at   int
	with string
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
	if p.src[mark] == '.' && (!p.opt.DecimalComma || isEquationNumber(p.src, start, end)) {
		return p.src[start:end]
	}
	if size == 1 {
		p.edits = append(p.edits, edit{mark, "{,}"})
	}
	if p.src[mark] == ',' {
		return p.src[start:end]
	}
	if p.opt.DecimalComma {
		p.decimals++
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
		isOpenEnded := strings.HasPrefix(rest, `\dots`) || strings.HasPrefix(rest, `\ldots`) ||
			strings.HasPrefix(rest, "...")
		return !isOpenEnded
	}
	return !strings.HasPrefix(after, "{,}") || c == '.'
}

// The pieces of what stands around a number that names an equation, as in \qquad (1.2).
const (
	wideSpace   = `(?:\\q?quad|\\hfill?|\\enspace|\\hspace\*?\{[^{}]*\}|\\[ ;:]|~|\x{a0})`
	someWords   = `\\(?:text|mbox)\{[^{}]*\}`
	overSign    = `\\(?:overset|underset|stackrel|xrightarrow|xRightarrow)`
	lineEnding  = `$|\\\\|\\(?:end|label|nonumber|notag)\b|\}\s*\{`
	labelOpener = `\s*(?:\\mathrm\{|\\mathbf\{|\{)?\s*(?:\\left)?\(\s*$`
	labelCloser = `^(?:\pL|'|\\text\{\pL\})?\s*(?:\\right)?\)[\s.,;}]*`
)

var (
	// beforeLabel ends with the bracket. Before that is the start of a line, a wide space, or words.
	beforeLabel = lazy.Regexp(`(?:^|` + overSign + `|(?:` + wideSpace + `\s*&*\s*)+|&\s*&|` + someWords + `)` +
		labelOpener)
	// afterLabel begins with the bracket. After that is the end of a line, a wide space, or words.
	afterLabel = lazy.Regexp(labelCloser + `(?:` + lineEnding + `|` + wideSpace + `|` + someWords + `)`)
	// openOperator ends with a sign that needs an operand, which the number then is.
	openOperator = lazy.Regexp(`(?:[-+=<>*/·×]|\\(?:cdot|times|pm|approx|[lg]eq?))\s*$`)
)

// isEquationNumber tells whether s[start:end] is a label in brackets that stands apart from the mathematics.
func isEquationNumber(s string, start, end int) bool {
	const reach = 200 // keeps the cost of a long formula linear
	before := s[max(0, start-reach):start]
	if s[start] == '0' || end-start > len("12.345") || !strings.HasSuffix(strings.TrimRight(before, " "), "(") {
		return false
	}
	found := beforeLabel().FindStringIndex(before)
	return found != nil && afterLabel().MatchString(s[end:]) && !openOperator().MatchString(before[:found[0]])
}

// separateNumbers keeps the commas of a list apart from the decimal commas of
// its numbers, so that [0.5,1.5] is shown as [0,5; 1,5].
func (p *parser) separateNumbers(l nodes) {
	open := []commaList{{isEnclosed: p.style.script || p.style.fenced}}
	var before *node
	for n := l.first; n != nil; n = n.next {
		inner := &open[len(open)-1]
		switch {
		case n.class == classSpace:
			continue
		case n.class == classOpen:
			open = append(open, commaList{isEnclosed: true})
		case n.class == classClose && len(open) > 1 && n.text != "!":
			p.separate(*inner)
			open = open[:len(open)-1]
		default:
			inner.add(before, n)
		}
		before = n
	}
	for _, list := range open {
		p.separate(list)
	}
}

// commaList is what lies between one pair of brackets, or outside all of them.
type commaList struct {
	commas                                              []*node
	isEnclosed, hasDecimal, hasNeighbours, hasSemicolon bool
}

func (c *commaList) add(before, n *node) {
	c.hasDecimal = c.hasDecimal || n.hasDecimal
	if n.class != classPunctuation {
		return
	}
	c.hasSemicolon = c.hasSemicolon || n.text == ";"
	after := n.next
	for after != nil && (after.class == classSpace || after.class == classBinary) {
		after = after.next
	}
	// A comma before words or at the end belongs to the sentence.
	if n.text == "," && n.at > 0 && after != nil && after.tag != "mtext" {
		c.commas = append(c.commas, n)
		c.hasNeighbours = c.hasNeighbours || before != nil && runTogether(before, after)
	}
}

// runTogether reports whether a comma between two atoms could be taken for a decimal one.
func runTogether(a, b *node) bool {
	return a.hasDecimal && (b.hasDecimal || b.tag == "mn") || a.tag == "mn" && b.hasDecimal
}

func (p *parser) separate(list commaList) {
	if !list.hasDecimal || !list.isEnclosed && !list.hasNeighbours {
		return
	}
	for _, comma := range list.commas {
		if list.hasSemicolon { // they mean something else here, so the commas only get more room
			comma.text, comma.browserGaps = ",\u2002", unknownGaps
			p.edits = append(p.edits, edit{comma.at, `,\;\;`})
		} else {
			comma.text = ";"
			p.edits = append(p.edits, edit{comma.at, ";"})
		}
		comma.at = 0
	}
}
