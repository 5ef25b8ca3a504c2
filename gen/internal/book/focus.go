package book

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lists"
)

// evaluateFor evaluates what one lesson needs of the others, and returns it, or its variants. What it needs is found
// by searching its text, which can only find too much.
func (b *Book) evaluateFor(name string) []*Lesson {
	focused := lists.Filter(b.Evaluated(), func(l *Lesson) bool { return l.Name == name })
	if len(focused) == 0 {
		return nil
	}
	text := string(focused[0].Doc.File.Text)
	for _, e := range focused[0].entries {
		if e.original != nil {
			text += e.original.node.Text
		}
	}
	for _, l := range b.Lessons {
		if l.IsTemplate || l.Name == name {
			continue
		}
		// The number of a figure depends on all the examples before it.
		isReferredTo := slices.ContainsFunc(l.entries, func(e *entry) bool {
			return e.id != "" && (strings.Contains(text, "-"+e.id) || strings.Contains(text, "@"+e.id))
		})
		l.Doc.Root.Walk(func(n *markup.Node) bool {
			isLabelled := n.Kind != markup.Heading && n.Attrs != nil && n.Attrs.ID != ""
			isReferredTo = isReferredTo || isLabelled && strings.Contains(text, n.Attrs.ID)
			return !isReferredTo
		})
		var ev evaluator
		for _, e := range l.entries {
			if isReferredTo || e.id != "" && strings.Contains(text, e.id+".") {
				ev.run(e)
			}
		}
	}
	return focused
}
