package collate

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
)

// A passage is a paragraph, a heading, a row, an equation, a caption, or the opening of a box or a directive.
type passage struct {
	node *markup.Node
	// parts has the facts of each cell of a row, and of any other passage as a whole.
	parts []facts
	// mayDiffer is set under the translator's comment.
	mayDiffer bool
}

// The comments with which a translator says that a difference is meant: in the next block, or in all that follows.
const (
	differs      = "differs"
	differsBelow = "differs below"
)

func isComment(n *markup.Node, words string) bool {
	if n.Kind != markup.HTML && n.Kind != markup.HTMLBlock {
		return false
	}
	inside, ok := strings.CutPrefix(strings.TrimSpace(n.Text), "<!--")
	return ok && strings.HasPrefix(strings.TrimSpace(inside), words)
}

func saysDiffers(n *markup.Node) bool { return isComment(n, differs) }

type splitter struct {
	passages []passage
	// isPending is set from a comment until the next passage, and isFree from "differs below" on.
	isPending, isFree bool
}

// passagesOf ends with a passage for the end of the text, before which something may be missing too.
func passagesOf(root *markup.Node) []passage {
	var s splitter
	s.blocks(root.Children, false)
	s.add(root, false)
	return s.passages
}

func (s *splitter) blocks(nodes []*markup.Node, allMayDiffer bool) {
	for _, n := range nodes {
		mayDiffer := allMayDiffer || s.isPending
		switch n.Kind {
		case markup.HTMLBlock:
			s.isPending = s.isPending || saysDiffers(n)
			s.isFree = s.isFree || isComment(n, differsBelow)
		case markup.Paragraph, markup.Heading:
			s.add(n, mayDiffer, n.Children)
		case markup.Equation:
			s.add(n, mayDiffer, []*markup.Node{n})
		case markup.Figure:
			s.add(n, mayDiffer, n.Attrs.Caption)
		case markup.Row:
			var cells [][]*markup.Node
			for _, cell := range n.Children {
				cells = append(cells, cell.Children)
			}
			s.add(n, mayDiffer, cells...)
		case markup.Table, markup.Container:
			s.add(n, mayDiffer, slices.Concat(n.Attrs.Caption, nodesOf(n.Attrs.Title)))
			s.blocks(n.Children, mayDiffer)
		case markup.Directive, markup.CodeBlock:
			s.add(n, mayDiffer)
		default:
			s.blocks(n.Children, mayDiffer)
		}
	}
}

func (s *splitter) add(n *markup.Node, mayDiffer bool, parts ...[]*markup.Node) {
	p := passage{node: n, mayDiffer: mayDiffer || s.isPending || s.isFree}
	for _, nodes := range parts {
		p.parts = append(p.parts, factsOf(nodes))
		p.mayDiffer = p.mayDiffer || slices.ContainsFunc(nodes, saysDiffers)
	}
	s.passages, s.isPending = append(s.passages, p), false
}

// A pair is a passage of a translation and its original, as indices. One of them is -1 if it has no counterpart.
type pair struct{ own, original int }

// maxPairings bounds the table of align. Longer texts are paired by their order alone.
const maxPairings = 1_000_000

// align pairs the passages of two texts in order, so that the pairs are as much alike as they can be.
func align(own, original []passage) []pair {
	isSameKind := func(a, b passage) bool { return a.node.Kind == b.node.Kind }
	if slices.EqualFunc(own, original, isSameKind) || len(own)*len(original) > maxPairings {
		return inOrder(own, original)
	}
	// best[i][k] is the greatest likeness that own[i:] and original[k:] can have.
	best := make([][]float32, len(own)+1)
	for i := range best {
		best[i] = make([]float32, len(original)+1)
	}
	for i := len(own) - 1; i >= 0; i-- {
		for k := len(original) - 1; k >= 0; k-- {
			best[i][k] = max(best[i+1][k], best[i][k+1], best[i+1][k+1]+likeness(own[i], original[k]))
		}
	}
	var pairs []pair
	for i, k := 0, 0; i < len(own) && k < len(original); {
		switch {
		case best[i][k] == best[i+1][k+1]+likeness(own[i], original[k]):
			pairs, i, k = append(pairs, pair{i, k}), i+1, k+1
		case best[i][k] == best[i][k+1]:
			pairs, k = append(pairs, pair{-1, k}), k+1
		default:
			pairs, i = append(pairs, pair{i, -1}), i+1
		}
	}
	return pairs
}

// inOrder pairs passages one to one, and stops at the first pair of different kinds.
func inOrder(own, original []passage) (pairs []pair) {
	for i := range min(len(own), len(original)) {
		if own[i].node.Kind != original[i].node.Kind {
			return append(pairs, pair{-1, i})
		}
		pairs = append(pairs, pair{i, i})
	}
	return pairs
}

// likeness is negative for passages of different kinds, and otherwise grows with shared facts and like lengths.
func likeness(a, b passage) float32 {
	if a.node.Kind != b.node.Kind {
		return -1
	}
	score := float32(1)
	for i := range min(len(a.parts), len(b.parts)) {
		x, y := a.parts[i], b.parts[i]
		score += float32(min(x.length, y.length)+1) / float32(max(x.length, y.length)+1)
		hasNumber := func(n number) bool {
			return slices.ContainsFunc(y.numbers, func(other number) bool { return n.value == other.value })
		}
		for _, isShared := range []bool{
			slices.ContainsFunc(x.numbers, hasNumber), overlap(x.formulas, y.formulas), overlap(x.values, y.values),
		} {
			if isShared {
				score++
			}
		}
	}
	return score
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(one string) bool { return slices.Contains(b, one) })
}
