package markdown

import (
	"regexp"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/markup"
)

// Footnotes and the definitions of links stand apart from the text that uses them. Those that this
// edition does not use must go, or they would tell what an omitted solution says.

func (s *splicer) isOmitted(n *markup.Node) bool {
	return s.solutions == book.Omit && n.Is(markup.Solution)
}

func (s *splicer) notes() []*markup.Node {
	var notes []*markup.Node
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		if n.Kind == markup.Footnote {
			notes = append(notes, n)
		}
		return true
	})
	return notes
}

func (s *splicer) findShownNotes() {
	texts := map[string]*markup.Node{}
	for _, note := range s.notes() {
		texts[note.Text] = &markup.Node{Children: note.Children}
	}
	var visit func(n *markup.Node) bool
	visit = func(n *markup.Node) bool {
		if n.Kind == markup.FootnoteRef && !s.shown[n.Text] {
			s.shown[n.Text] = true
			texts[n.Text].Walk(visit)
		}
		return n.Kind != markup.Footnote && !s.isOmitted(n)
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
		if bound(n.Start); n.Kind == markup.Container {
			bound(n.Attrs.InnerEnd)
		}
		return n != note
	})
	for _, d := range s.definitions {
		bound(d.start)
	}
	return s.lineEnd(max(note.Start, len(strings.TrimRight(s.src[:next], "> \t\n"))))
}

// inOmitted reports whether an offset is inside a solution that this edition lacks.
func (s *splicer) inOmitted(at int) bool {
	found := false
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		found = found || s.isOmitted(n) && n.Start <= at && at < n.End
		return !found && n.Kind != markup.Paragraph
	})
	return found
}

// strandedNotes returns the footnotes that the text uses but an omitted solution holds.
func (s *splicer) strandedNotes() []string {
	var texts []string
	for _, n := range s.notes() {
		if s.shown[n.Text] && s.inOmitted(n.Start) {
			texts = append(texts, s.excerpt(n.Start, s.noteEnd(n), func() { s.footnote(n) }))
		}
	}
	return texts
}

// definition is a line such as "[iso]: https://www.iso.org".
type definition struct {
	start, end int
	label      string
	kept       bool
}

var definitionLines = regexp.MustCompile(`(?m)^(?:[> \t]|[-*+]\s|\d+[.)]\s)*(\[((?:[^\[\]\\]|\\.)+)\]:[ \t]*(?:\n[> \t]*)?` +
	// The address may have a title after it, on its line or the next, and of several lines.
	`\S+(?:[ \t]*\n?[> \t]*(?:"(?:\n?[^"\n])*\n?"|'(?:\n?[^'\n])*\n?'|\([^)\n]*\))[ \t]*$|.*))`)

// findDefinitions looks for them in the source, as the parser leaves no node for one. A line that
// has a node on it is something else.
func (s *splicer) findDefinitions() []*definition {
	var found []*definition
	for _, m := range definitionLines.FindAllStringSubmatchIndex(s.src, -1) {
		found = append(found, &definition{start: m[2], end: m[3], label: foldLabel(s.src[m[4]:m[5]])})
	}
	if len(found) == 0 {
		return nil
	}
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		end := n.End
		switch {
		case n.Kind == markup.Text || n.Kind == markup.Footnote:
			end = n.Start + 1
		case n.Kind == markup.Container || len(n.Children) > 0:
			return true
		case n.Kind == markup.CodeBlock && end == 0, n.Kind == markup.HTMLBlock, n.Kind == markup.Code:
			end = s.endOf(n.Start, n.Text)
		}
		found = slices.DeleteFunc(found, func(d *definition) bool { return n.Start < s.lineEnd(d.start) && d.start < end })
		return true
	})
	return found
}

func foldLabel(label string) string { return strings.ToLower(strings.Join(strings.Fields(label), " ")) }

// keepDefinition reports whether a link, "[text" and "][label]", can stay as it is because its
// definition does. In WholeBook none can: two lessons may use one label.
func (s *splicer) keepDefinition(text, tail string) bool {
	label := strings.Trim(tail, "[]")
	if label == "" {
		label = text[1:]
	}
	i := slices.IndexFunc(s.definitions, func(d *definition) bool { return d.label == foldLabel(label) })
	if s.whole || i < 0 || s.inOmitted(s.definitions[i].start) || label == text[1:] && strings.ContainsAny(label, "${@") {
		return false
	}
	s.definitions[i].kept = true
	return true
}

func (s *splicer) dropDefinitions() {
	for _, d := range s.definitions {
		if !d.kept {
			s.replaceBlock(d.start, d.end, "")
		}
	}
}
