package tex

import (
	"strconv"
	"strings"
)

// emLengths spells the gaps that the spacing rules give.
var emLengths = [...]string{0: "0", thin: ".167em", medium: ".222em", thick: ".278em"}

// appendNode writes n, whose parent has the given look.
func appendNode(dst []byte, n *node, outer appearance) []byte {
	// Only an mo can carry its own space, and browsers differ on one with scripts.
	operator := n.tag == "mo"
	if !operator {
		dst = appendGap(dst, n.gaps.left)
	}
	dst = appendAll(dst, "<", n.tag, n.attr)
	if operator && n.gaps != n.browserGaps {
		dst = appendAll(dst, ` lspace="`, emLengths[n.gaps.left], `"`)
		dst = appendAll(dst, ` rspace="`, emLengths[n.gaps.right], `"`)
	}
	if n.colour != outer.colour && n.colour != "" {
		dst = appendAll(dst, ` mathcolor="`, n.colour, `"`)
	}
	if n.growth != outer.growth {
		dst = appendAll(dst, ` mathsize="`, strconv.Itoa(100*n.percent()/outer.percent())+"%", `"`)
	}
	dst = append(dst, '>')
	switch {
	case n.first == nil:
		dst = AppendEscaped(dst, n.text)
	case n.tag == "mrow":
		dst = appendRow(dst, n.first, nil, n.appearance)
	default:
		for child := n.first; child != nil; child = child.next {
			dst = appendChild(dst, child, n)
		}
	}
	dst = appendAll(dst, "</", n.tag, ">")
	if !operator {
		dst = appendGap(dst, n.gaps.right)
	}
	return dst
}

// appendChild writes a part of a fraction, a root or the like. Where such a part is made smaller, a
// row must stand around one with a size of its own and, in Firefox, one with a font of its own.
func appendChild(dst []byte, child, parent *node) []byte {
	isText := child.tag == "mtext" || child.tag == "mi" && strings.HasPrefix(child.attr, " class")
	isBase := child == parent.first && parent.tag != "mfrac"
	if isBase || !isText && child.growth == parent.growth || parent.tag == "mtr" || parent.tag == "mtable" {
		return appendNode(dst, child, parent.appearance)
	}
	dst = append(dst, "<mrow>"...)
	dst = appendNode(dst, child, parent.appearance)
	return append(dst, "</mrow>"...)
}

// appendRow writes the siblings from first up to end.
func appendRow(dst []byte, first, end *node, outer appearance) []byte {
	spacedOperators, others := 0, 0
	for n := first; n != end; n = n.next {
		dst = appendNode(dst, n, outer)
		if n.tag == "mo" && n.gaps != (gaps{}) {
			spacedOperators++
		} else if !isSpaceLike(n) {
			others++
		}
	}
	// MathML takes a row of one operator and some text for an operator itself,
	// and moves the space to the outside. An empty identifier prevents that.
	if spacedOperators == 1 && others == 0 {
		dst = append(dst, "<mi></mi>"...)
	}
	return dst
}

func isSpaceLike(n *node) bool {
	if n.tag != "mrow" {
		return n.tag == "mtext" || n.tag == "mspace"
	}
	for child := n.first; child != nil; child = child.next {
		if !isSpaceLike(child) {
			return false
		}
	}
	return true
}

func appendGap(dst []byte, gap uint8) []byte {
	if gap == 0 {
		return dst
	}
	return appendAll(dst, `<mspace width="`, emLengths[gap], `"></mspace>`)
}

func appendAll(dst []byte, texts ...string) []byte {
	for _, text := range texts {
		dst = append(dst, text...)
	}
	return dst
}

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;"}

// AppendEscaped appends text so that it is safe in MathML and HTML, between tags and between double quotes.
func AppendEscaped(dst []byte, text string) []byte {
	start := 0
	for i := range len(text) {
		if entity := escapes[text[i]]; entity != "" {
			dst = append(append(dst, text[start:i]...), entity...)
			start = i + 1
		}
	}
	return append(dst, text[start:]...)
}
