package book

import (
	"slices"

	"fitbook/gen/internal/read/markup"
)

// Exercise is a container of that class, with its solutions.
type Exercise struct {
	Box *markup.Node
	// Solutions has those inside it and, as Quarto writes them, those that follow it at once.
	Solutions []*markup.Node
}

// exercisesAmong lists the exercises among sibling blocks and inside them, each before those that it holds.
func exercisesAmong(blocks []*markup.Node) []Exercise {
	var found []Exercise
	for i, n := range blocks {
		if n.Is(markup.Exercise) {
			found = append(found, NewExercise(n, blocks[i+1:]))
		}
		if n.Kind != markup.Paragraph {
			found = append(found, exercisesAmong(n.Children)...)
		}
	}
	return found
}

// NewExercise takes an exercise's container and the blocks after it.
func NewExercise(box *markup.Node, after []*markup.Node) Exercise {
	x := Exercise{Box: box}
	box.Walk(func(n *markup.Node) bool {
		if n.Is(markup.Solution) {
			x.Solutions = append(x.Solutions, n)
		}
		return !n.Is(markup.Solution)
	})
	for i := 0; i < len(after) && after[i].Is(markup.Solution); i++ {
		x.Solutions = append(x.Solutions, after[i])
	}
	return x
}

// Statement lists the nodes of some kinds in the exercise, outside its solutions.
func (x Exercise) Statement(kinds ...markup.Kind) []*markup.Node {
	var found []*markup.Node
	x.Box.Walk(func(n *markup.Node) bool {
		if n.Is(markup.Solution) {
			return false
		}
		if slices.Contains(kinds, n.Kind) {
			found = append(found, n)
		}
		return true
	})
	return found
}

// entriesOf lists an exercise's directives: those of its statement, and then those of its solutions.
func (l *Lesson) entriesOf(x Exercise) []*entry {
	nodes := x.Statement(markup.Directive)
	for _, solution := range x.Solutions {
		nodes = append(nodes, solution.All(markup.Directive)...)
	}
	var entries []*entry
	for _, n := range nodes {
		if e := l.byNode[n]; e != nil {
			entries = append(entries, e)
		}
	}
	return entries
}

// withUsed returns some directives and all that they build on.
func withUsed(entries []*entry) []*entry {
	all := slices.Clone(entries)
	for i := 0; i < len(all); i++ {
		for _, used := range all[i].uses {
			if !slices.Contains(all, used) {
				all = append(all, used)
			}
		}
	}
	return all
}
