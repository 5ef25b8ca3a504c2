package book

import (
	"slices"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
)

// A heading of an assignment may have one of these classes, to say whether printed sheets repeat its section.
const (
	onceClass = "once"
	eachClass = "each"
)

// OnceSection is a heading with its blocks, which the task has and printed sheets do not repeat.
type OnceSection []*markup.Node

// OnceSections lists those of a variant, in order.
func (l *Lesson) OnceSections() []OnceSection { return l.once }

// OnceNote is the sentence that a printed sheet has in place of a section.
func (l *Lesson) OnceNote(section OnceSection) string {
	return l.Locale.Say("print.in_task", "title", l.Plain(section[0].Children))
}

// onceSections finds the sections that are marked and, unless they are marked otherwise, the model solutions: those
// that work an example. A section that asks something or differs between variants stays on the sheets.
func (l *Lesson) onceSections() []OnceSection {
	var sections []OnceSection
	for i := 0; i < len(l.Body); i++ {
		heading := l.Body[i]
		if heading.Kind != markup.Heading || heading.Attrs.Class == eachClass {
			continue
		}
		section := OnceSection(l.Body[i : i+1+sectionLength(l.Body[i+1:], heading.Level)])
		isMarked, isOwn := heading.Attrs.Class == onceClass, l.isStudentsOwn(section)
		switch {
		case isMarked && isOwn:
			l.Book.Log.Warnf(l.Pos(heading), "this section is marked {.once}, "+
				"but it has an exercise or a variant's data, so every sheet keeps it")
		case isMarked, !isOwn && l.isModel(section):
			sections = append(sections, section)
			i += len(section) - 1
		}
	}
	return sections
}

// sectionLength counts the blocks before the next heading of a level or above.
func sectionLength(blocks []*markup.Node, level int32) int {
	for i, n := range blocks {
		if n.Kind == markup.Heading && n.Level <= level {
			return i
		}
	}
	return len(blocks)
}

// isModel reports whether a section works an example before any subsection, and none of those must be kept.
func (l *Lesson) isModel(section OnceSection) bool {
	const lowest = 6
	own := &markup.Node{Children: section[1 : 1+sectionLength(section[1:], lowest)]}
	isKept := func(n *markup.Node) bool { return n.Kind == markup.Heading && n.Attrs.Class == eachClass }
	isWorked := func(n *markup.Node) bool {
		if n.Kind != markup.Directive {
			return n.Is(markup.Example)
		}
		e := l.common.Example(n)
		return e != nil && len(e.Blocks) > 0 && !e.Bare
	}
	return slices.ContainsFunc(own.All(markup.Directive, markup.Container), isWorked) &&
		!slices.ContainsFunc(section, isKept)
}

func (l *Lesson) isStudentsOwn(section OnceSection) bool {
	differs := func(n *markup.Node) bool {
		return slices.ContainsFunc(l.Variants, func(own *Lesson) bool {
			return own.valuesOf(n) != l.Variants[0].valuesOf(n)
		})
	}
	isOwn := false
	(&markup.Node{Children: section}).Walk(func(n *markup.Node) bool {
		isOwn = isOwn || n.Is(markup.Exercise) || n.Is(markup.Solution) || l.common.task.differing[n] || differs(n)
		return !isOwn
	})
	return isOwn
}

// valuesOf returns what a node itself shows, if values can stand in it.
func (l *Lesson) valuesOf(n *markup.Node) string {
	switch n.Kind {
	case markup.Value:
		return l.Value(n.Text).Plain
	case markup.Math, markup.Equation:
		return l.Formula(n).MathML
	case markup.Container:
		return l.PlainText(worked.Parse(n.Attrs.Title))
	}
	return ""
}
