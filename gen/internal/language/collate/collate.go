// Package collate compares the text of a translation with its original's, passage by passage: the numbers that
// were typed, the formulas and the values must be the same, and no paragraph may be missing.
package collate

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Text is a lesson in one language.
type Text struct {
	Doc *markup.Document
	// Title is the heading that the lesson shows, wherever it comes from.
	Title *markup.Node
	// Body is the blocks after the title.
	Body []*markup.Node
	Math tex.Options
}

// Words is a text in a directive of a translation, and the one that it stands for.
type Words struct{ Own, Original string }

// Compare warns of each place where a translation differs from its original. It asks wordsOf for the words of
// each of the translation's directives.
func Compare(own, original Text, wordsOf func(directive *markup.Node) []Words, log *source.Log) {
	c := comparison{own, original, log}
	mine, theirs := own.passages(), original.passages()
	next := 0 // the translation's passage that is yet to be met
	// A run of missing or added passages gets one warning.
	var toldOfMissing, toldOfAdded bool
	for _, p := range align(mine, theirs) {
		switch {
		case p.own < 0:
			before := mine[max(next-1, 0)]
			if isProse(theirs[p.original]) && !toldOfMissing && !before.mayDiffer && !mine[next].mayDiffer {
				at := original.pos(theirs[p.original])
				log.Warnf(own.pos(before), "after this the translation lacks a paragraph of its "+
					"original (%s:%d); if that is meant, write <!-- differs --> in its place", at.File, at.Line)
				toldOfMissing = true
			}
			continue
		case mine[p.own].mayDiffer:
		case p.original >= 0:
			c.passages(mine[p.own], theirs[p.original], wordsOf)
			toldOfMissing, toldOfAdded = false, false
		case isProse(mine[p.own]) && !toldOfAdded:
			log.Warnf(own.pos(mine[p.own]),
				"the original has no such paragraph; if that is meant, write <!-- differs --> on the line above")
			toldOfAdded = true
		}
		next = min(p.own+1, len(mine)-1)
	}
}

// isProse leaves out the passages whose absence the book reports itself, and those that only hold others.
func isProse(p passage) bool {
	return slices.Contains([]markup.Kind{markup.Paragraph, markup.Row, markup.Equation}, p.node.Kind)
}

func (t Text) passages() []passage {
	return passagesOf(&markup.Node{Children: slices.Concat([]*markup.Node{t.Title}, t.Body)})
}

func (t Text) pos(p passage) source.Pos { return t.Doc.File.Pos(p.node.Start) }

type comparison struct {
	own, original Text
	log           *source.Log
}

func (c comparison) passages(own, original passage, wordsOf func(*markup.Node) []Words) {
	if own.node.Kind == markup.Directive {
		for _, words := range wordsOf(own.node) {
			own.parts = append(own.parts, factsOf(nodesOf(words.Own)))
			original.parts = append(original.parts, factsOf(nodesOf(words.Original)))
		}
	}
	var here, there []string
	for i := range max(len(own.parts), len(original.parts)) {
		added, lost := c.differences(own.part(i), original.part(i))
		here, there = append(here, added...), append(there, lost...)
	}
	at, theirs := c.own.pos(own), c.original.pos(original)
	const ifMeant = "; if that is meant, write <!-- differs --> on the line above"
	switch {
	case here != nil && there != nil:
		c.log.Warnf(at, "this has %s where the original (%s:%d) has %s%s",
			listed(here), theirs.File, theirs.Line, listed(there), ifMeant)
	case here != nil:
		c.log.Warnf(at, "this has %s, which the original (%s:%d) has not%s",
			listed(here), theirs.File, theirs.Line, ifMeant)
	case there != nil:
		c.log.Warnf(at, "this lacks %s, which the original (%s:%d) has%s",
			listed(there), theirs.File, theirs.Line, ifMeant)
	}
}

func (p passage) part(i int) facts {
	if i < len(p.parts) {
		return p.parts[i]
	}
	return facts{}
}

func (c comparison) differences(own, original facts) (here, there []string) {
	mine, theirs := newSide(own, original, c.own.Math), newSide(original, own, c.original.Math)
	here, weakHere := mine.surplus(theirs)
	there, weakThere := theirs.surplus(mine)
	if len(here)+len(weakHere) > 0 && len(there)+len(weakThere) > 0 {
		here, there = append(here, weakHere...), append(there, weakThere...)
	}
	added, lost := exchangedMarks(own.marks, original.marks)
	return append(here, added...), append(there, lost...)
}

const maxListed = 5

func listed(items []string) string {
	if items = slices.Compact(items); len(items) > maxListed {
		items = append(items[:maxListed], "…")
	}
	return "“" + strings.Join(items, "”, “") + "”"
}

var spanKinds = [...]markup.Kind{worked.Words: markup.Text, worked.Math: markup.Math, worked.Value: markup.Value}

// nodesOf reads a title or the words of a directive.
func nodesOf(text string) []*markup.Node {
	return lists.Map(worked.Parse(text), func(span worked.Span) *markup.Node {
		return &markup.Node{Kind: spanKinds[span.Kind], Text: span.Text}
	})
}
