package book

import (
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// Origin returns the lesson and the Directive node that have a directive's data. In a translation they are the
// original's, or nil for a stub that matches none.
func (l *Lesson) Origin(n *markup.Node) (*Lesson, *markup.Node) {
	switch e := l.byNode[n]; {
	case e != nil && e.original != nil:
		return e.original.lesson, e.original.node
	case l.original != nil:
		return nil, nil
	}
	return l, n
}

// RepeatsHead reports whether a translation's stub repeats data from the head of its original.
func (l *Lesson) RepeatsHead(n *markup.Node) bool {
	e := l.byNode[n]
	return e != nil && e.original != nil && n.Attrs.Title != "" && !e.original.asOriginal().HeadIsTitle
}

// Parse reads a piece of Markdown as a lesson of the book would, and reports nothing.
func (b *Book) Parse(text string) *markup.Document {
	return markup.Parse(source.NewFile("", []byte(text)), b.markupOptions(b.newerKinds(), b.html), &source.Log{})
}
