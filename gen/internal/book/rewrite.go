package book

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
)

// edit replaces a stretch of a lesson's text.
type edit struct {
	start, end int
	text       string
}

// rewritten returns the lesson's text with the edits made, under other lines of front matter.
func (l *Lesson) rewritten(front []string, edits []edit) string {
	var out strings.Builder
	if len(front) > 0 {
		out.WriteString("---\n" + strings.Join(front, "\n") + "\n---\n")
	}
	slices.SortFunc(edits, func(a, b edit) int { return a.start - b.start })
	text, done := string(l.Doc.File.Text), l.Doc.FrontEnd
	for _, e := range edits {
		out.WriteString(text[done:e.start] + e.text)
		done = e.end
	}
	return out.String() + text[done:]
}

// bodyOf writes lines as the body of a directive, inside the list or the quotation that it stands in.
func bodyOf(text string, n *markup.Node, lines []string) string {
	margin := markup.Margin(text[strings.LastIndexByte(text[:n.Start], '\n')+1 : n.Start])
	var body strings.Builder
	for _, line := range lines {
		body.WriteString(margin + line + "\n")
	}
	return body.String()
}

// closingFence returns the start of a directive's last line.
func closingFence(text string, n *markup.Node) int {
	return strings.LastIndexByte(strings.TrimRight(text[:n.End], "\n"), '\n') + 1
}
