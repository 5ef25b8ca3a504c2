package tex

import "unicode/utf8"

// Chromium and Safari never break a formula, so the top level is cut into rows
// that CSS wraps. Widths are rough counts of characters; a phone holds about 32.
const (
	// shortWidth is the most that is left in one piece.
	shortWidth = 12
	// longWidth is how far a piece grows before it is cut at any operator, even
	// inside brackets.
	longWidth = 18
	// wideWidth is a piece that may not fit, and so must be able to scroll.
	wideWidth = 24
)

func appendMath(dst []byte, root *node, opt Options) []byte {
	first := root
	if root.tag == "mrow" && root.attr == "" && root.appearance == (appearance{}) {
		first = root.first
	}
	total, widest := 0, 0
	for n := first; n != nil; {
		var w int
		n, w = nextPiece(n)
		total, widest = total+w, max(widest, w)
	}
	dst = append(dst, "<math"...)
	if opt.Large && !opt.Display {
		dst = append(dst, ` displaystyle="true"`...)
	}
	if widest > wideWidth {
		dst = append(dst, ` tabindex="0"`...) // so that the keyboard can scroll it
	}
	switch {
	case opt.Display:
		dst = append(dst, ` display="block">`...)
	case widest > wideWidth:
		dst = append(dst, ` class="tx-wrap tx-wide">`...)
	case total > shortWidth:
		dst = append(dst, ` class="tx-wrap">`...)
	default:
		dst = append(dst, '>')
		dst = appendRow(dst, first, nil, appearance{})
		return append(dst, "</math>"...)
	}
	for n := first; n != nil; {
		end, _ := nextPiece(n)
		dst = append(dst, "<mrow>"...)
		dst = appendRow(dst, n, end, appearance{})
		dst = append(dst, "</mrow>"...)
		n = end
	}
	return append(dst, "</math>"...)
}

// nextPiece finds where the piece that starts at first ends. As in TeX, a line
// breaks after an operator.
func nextPiece(first *node) (end *node, w int) {
	brackets := 0
	for n := first; n != nil; n = n.next {
		w += width(n)
		cut := false
		switch n.class {
		case classOpen:
			brackets++
		case classClose:
			brackets--
		case classRelation:
			cut = brackets <= 0 && n.gaps.right > 0 && n != first || w >= longWidth
		case classBinary:
			cut = brackets <= 0 && w >= shortWidth && (n.text == "+" || n.text == "−") || w >= longWidth
		case classPunctuation:
			cut = brackets <= 0 && w >= shortWidth || w >= longWidth
		case classSpace:
			cut = brackets <= 0 && n != first && isQuad(n)
		}
		if cut && n.next != nil && canStartPiece(n.next) {
			return n.next, w
		}
	}
	return nil, w
}

// canStartPiece keeps typed space at the end of a line. Browsers would take a leading operator for a prefix.
func canStartPiece(n *node) bool {
	return n.class != classSpace && n.class != classBinary && n.class != classRelation
}

func isQuad(n *node) bool { return n.attr == ` width="1em"` || n.attr == ` width="2em"` }

func width(n *node) int {
	w := utf8.RuneCountInString(n.text)
	if n.gaps.left > 0 || isQuad(n) {
		w++
	}
	stacked := false
	switch n.tag {
	case "mfrac", "mover", "munder", "munderover", "mtable":
		stacked = true
	case "msqrt", "mroot", "mtd":
		w += 2
	}
	inside := 0
	for child := n.first; child != nil; child = child.next {
		if stacked {
			inside = max(inside, width(child))
		} else {
			inside += width(child)
		}
	}
	return w + inside
}
