package markdown

import (
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
)

// Footnotes and the definitions of links stand apart from the text that uses them. Those that this
// edition does not use must go, or they would tell what an omitted solution says.

func (s *splicer) isOmitted(n *markup.Node) bool {
	return s.solutions == book.Omit && n.Is(markup.Solution)
}

func (s *splicer) findShownNotes() {
	texts := s.lesson.Doc.Root.FootnoteTexts()
	once := slices.Concat(s.lesson.OnceSections()...)
	var visit func(n *markup.Node) bool
	visit = func(n *markup.Node) bool {
		if n.Kind == markup.FootnoteRef && !s.shown[n.Text] {
			s.shown[n.Text] = true
			(&markup.Node{Children: texts[n.Text]}).Walk(visit)
		}
		return n.Kind != markup.Footnote && !s.isOmitted(n) && !slices.Contains(once, n)
	}
	s.lesson.Doc.Root.Walk(visit)
}

// renameNote keeps the labels of different lessons apart in WholeBook.
func (s *splicer) renameNote(n *markup.Node) {
	if at := strings.Index(s.src[n.Start:], "[^"); s.whole && at >= 0 {
		at += n.Start + len("[^")
		s.replace(at, at, s.id(s.page, "")+"-")
	}
}

func (s *splicer) footnote(n *markup.Node) {
	if !s.shown[n.Text] {
		s.replaceBlock(n.Start, s.noteEnd(n), "")
		return
	}
	s.renameNote(n)
	s.blocks(n.Children)
}

// noteEnd returns the end of a footnote's last line, which is the last before whatever comes next.
func (s *splicer) noteEnd(note *markup.Node) int {
	next := len(s.src)
	bound := func(at int) {
		if at > note.Start {
			next = min(next, s.lineStart(at))
		}
	}
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		bound(n.Start)
		if n.Kind == markup.Container {
			bound(n.Attrs.InnerEnd)
		}
		return n != note
	})
	for _, d := range s.definitions {
		bound(d.start)
	}
	return s.lineEnd(max(note.Start, len(strings.TrimRight(s.src[:next], "> \t\n"))))
}

// inOmitted reports whether an offset is inside a solution or a section that this edition lacks.
func (s *splicer) inOmitted(at int) bool {
	found := s.inOnce(at)
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		found = found || s.isOmitted(n) && n.Start <= at && at < n.End
		return !found && n.Kind != markup.Paragraph
	})
	return found
}

// strandedNotes returns the footnotes that the text uses but an omitted solution holds.
func (s *splicer) strandedNotes() []string {
	var texts []string
	for _, n := range s.lesson.Doc.Root.All(markup.Footnote) {
		if s.shown[n.Text] && s.inOmitted(n.Start) {
			texts = append(texts, s.excerpt(n.Start, s.noteEnd(n), func() { s.footnote(n) }))
		}
	}
	return texts
}
