package tex

import (
	"strconv"
	"strings"

	"fitbook/internal/lazy"
)

// TeX's three spaces, in eighteenths of an em.
const (
	thin   = 3
	medium = 4
	thick  = 5
)

// spaced makes one node of a list that stands by itself.
func (p *parser) spaced(l nodes) *node {
	// A lone atom keeps its class, for \textcolor{red}{+} and the like.
	if l.first != l.last {
		space(l, classOpen, classClose, p.style.script)
	}
	return p.pack(l)
}

// space sets the gaps of a list that stands between atoms of the classes
// before and after. It follows The TeXbook, chapter 18, and does not leave the
// job to browsers, which know a sign is unary only at the start of a row.
func space(l nodes, before, after class, script bool) {
	edge := node{class: before}
	left := &edge
	for n := l.first; n != nil; n = n.next {
		switch {
		case n.class == classSpace:
			continue
		case n.class == classBar && endsOperand(left.class):
			n.class = classClose
		case n.class == classBar:
			n.class = classOpen
		case n.class == classBinary && (!endsOperand(left.class) || !operandFollows(n, after)):
			n.class = classOrdinary
		}
		left.gaps.right, n.gaps.left = between(left.class, n.class, script)
		left = n
	}
	left.gaps.right, _ = between(left.class, after, script)
}

func endsOperand(c class) bool { return c == classOrdinary || c == classClose }

func operandFollows(n *node, after class) bool {
	for n = n.next; n != nil && n.class == classSpace; {
		n = n.next
	}
	if n != nil {
		after = n.class
	}
	return after != classRelation && after != classClose && after != classPunctuation
}

// between returns the space between two atoms, split into the part after the left one and that before the right.
func between(left, right class, script bool) (afterLeft, beforeRight uint8) {
	switch {
	case left == classOperator && (right == classOrdinary || right == classOperator):
		return thin, 0
	case right == classOperator && endsOperand(left):
		return 0, thin
	case script || left == classOpen || right == classClose:
		return 0, 0
	case left == classPunctuation:
		return thin, 0
	case right == classPunctuation || left == classRelation && right == classRelation:
		return 0, 0
	case left == classRelation:
		return thick, 0
	case right == classRelation:
		return 0, thick
	case left == classBinary:
		return medium, 0
	case right == classBinary:
		return 0, medium
	}
	return 0, 0
}

// reclassify parses \mathrel, \mathop and the like.
func (p *parser) reclassify(cmd *command) *node {
	n := p.argument(cmd.name)
	n.class, n.limits = cmd.class, cmd.limits
	return n
}

var lengthPattern = lazy.Regexp(`^([-+]?(?:\d{1,4}(?:[.,]\d{0,6})?|[.,]\d{1,6})) ?(em|ex|mu|pt|px|mm|cm|in)`)

// leadingLength reads the TeX length that s starts with; size is 0 without one.
func leadingLength(s string) (ems float64, size int) {
	m := lengthPattern().FindStringSubmatch(s)
	if m == nil {
		return 0, 0
	}
	// Absolute units are taken at TeX's 10 pt, so that they scale with the text.
	perUnit := map[string]float64{
		"em": 1, "ex": .431, "mu": 1. / 18, "pt": .1, "px": .075, "mm": .2845, "cm": 2.845, "in": 7.227,
	}
	count, _ := strconv.ParseFloat(strings.Replace(m[1], ",", ".", 1), 64) // the pattern admits only numbers
	return count * perUnit[m[2]], len(m[0])
}

// measuredSpace parses \hspace{1em}, \kern3pt and the like.
func (p *parser) measuredSpace(cmd *command) *node {
	const maxEms = 50
	p.take('*')
	braced := p.take('{')
	p.peek()
	at := p.pos
	ems, size := leadingLength(p.src[at:])
	p.pos += size
	if size == 0 || braced && !p.take('}') || ems > maxEms || ems < -maxEms {
		return p.fail(at, "%s needs a length such as 1em or 5mm, up to %dem", cmd.name, maxEms)
	}
	n := p.leaf("mspace", spaceAttr(ems), "")
	n.class = classSpace
	return n
}

func spaceAttr(ems float64) string {
	length := strconv.FormatFloat(ems, 'f', 3, 64)
	length = strings.TrimSuffix(strings.TrimRight(length, "0"), ".") + "em"
	if ems < 0 {
		return ` style="margin-left:` + length + `"` // MathML Core ignores a negative width
	}
	return ` width="` + length + `"`
}
