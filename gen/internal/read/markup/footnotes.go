package markup

import (
	"strings"
)

// checkFootnotes reports notes that are referred to but not written, and the reverse.
func (s *state) checkFootnotes(root *Node) {
	if !strings.Contains(s.src, "[^") {
		return
	}
	defined, used := map[string]bool{}, map[string]bool{}
	references := root.All(FootnoteRef)
	for _, n := range references {
		used[n.Text] = true
	}
	for _, n := range root.All(Footnote) {
		if defined[n.Text] {
			s.errorf(n.Start, "the footnote [^%s] is defined twice", n.Text)
		} else if !used[n.Text] {
			s.warnf(n.Start, "nothing refers to the footnote [^%s], so it is not shown", n.Text)
		}
		defined[n.Text] = true
	}
	for _, n := range references {
		if !defined[n.Text] {
			s.errorf(n.Start, `the footnote [^%s] has no text; add a line that starts "[^%[1]s]: "`, n.Text)
		}
	}
}

// FootnoteTexts has the blocks of each footnote under a node, by its label.
func (n *Node) FootnoteTexts() map[string][]*Node {
	texts := map[string][]*Node{}
	for _, note := range n.All(Footnote) {
		texts[note.Text] = note.Children
	}
	return texts
}
