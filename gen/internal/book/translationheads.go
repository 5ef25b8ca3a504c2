package book

import (
	"slices"

	"fitbook/gen/internal/read/source"
)

// StaleHead is the head of a translation's directive, which no longer repeats that of its original.
type StaleHead struct {
	Pos           source.Pos
	Own, Original string
}

// StaleHeads lists the heads that a change of the original has left behind in the book's translations.
func (b *Book) StaleHeads() []StaleHead {
	var stale []StaleHead
	problems := b.Log.Problems()
	for _, translation := range b.Translations {
		for _, l := range translation.AllLessons() {
			for _, e := range l.entries {
				if e.original == nil || e.node.Attrs.Class != e.original.node.Attrs.Class {
					continue
				}
				head := StaleHead{l.Pos(e.node), e.node.Attrs.Title, e.original.directive.Subject}
				isRefused := func(p source.Problem) bool { return !p.Warning && p.Pos == head.Pos }
				if head.Own != "" && head.Own != head.Original && !e.original.asOriginal().HeadIsTitle &&
					slices.ContainsFunc(problems, isRefused) {
					stale = append(stale, head)
				}
			}
		}
	}
	return stale
}
