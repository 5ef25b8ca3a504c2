package book

import (
	"slices"

	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

// Example returns what a Directive node evaluated to, or nil if it failed.
func (l *Lesson) Example(n *markup.Node) *worked.Example { return l.byNode[n].example }

// Placed is an example with its place in a lesson.
type Placed struct {
	*worked.Example
	Node       *markup.Node
	InSolution bool
}

// Examples lists the directives that evaluated, in source order.
func (l *Lesson) Examples() []Placed {
	var all []Placed
	for _, e := range l.entries {
		if e.example != nil {
			all = append(all, Placed{e.example, e.node, e.inSolution})
		}
	}
	return all
}

// Asking lists the examples under a node that have questions for students.
func (l *Lesson) Asking(under *markup.Node) []Placed {
	var asking []Placed
	under.Walk(func(n *markup.Node) bool {
		if e := l.byNode[n]; e != nil && e.example != nil && len(e.example.Questions) > 0 {
			asking = append(asking, Placed{e.example, n, e.inSolution})
		}
		return true
	})
	return asking
}

// HasChecks reports whether a directive checks a number or records a slip.
func (b *Book) HasChecks() bool {
	return slices.ContainsFunc(b.Evaluated(), func(l *Lesson) bool {
		return slices.ContainsFunc(l.Examples(), func(e Placed) bool { return len(e.Checks)+len(e.Slips) > 0 })
	})
}
