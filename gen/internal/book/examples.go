package book

import (
	"slices"

	"fitbook/gen/internal/read/markup"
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
	for _, n := range under.All(markup.Directive) {
		if e := l.byNode[n]; e != nil && e.example != nil && len(e.example.Questions) > 0 {
			asking = append(asking, Placed{e.example, n, e.inSolution})
		}
	}
	return asking
}

// hasChecks reports whether a directive checks a number or records a slip.
func (b *Book) hasChecks() bool {
	return slices.ContainsFunc(b.Evaluated(), func(l *Lesson) bool {
		return !l.IsHidden &&
			slices.ContainsFunc(l.Examples(), func(e Placed) bool { return len(e.Checks)+len(e.Slips) > 0 })
	})
}

// Prompt is a question as it is put to the student.
type Prompt struct {
	worked.Question
	// Text is its words and symbol, and UnitName its unit in the lesson's language.
	Text     worked.Text
	UnitName string
	// Directive is the node that asks.
	Directive *markup.Node
}

// Prompts lists the questions of the directives under a node.
func (l *Lesson) Prompts(under *markup.Node) []Prompt {
	var prompts []Prompt
	asking := l.Asking(under)
	for _, e := range asking {
		for _, q := range e.Questions {
			text := e.Prompt(q, len(asking) > 1)
			prompts = append(prompts, Prompt{q, text, q.Unit.Spell(l.Locale.Plain.Unit), e.Node})
		}
	}
	return prompts
}

// WithUnit is the prompt for a list that has no answer boxes.
func (p Prompt) WithUnit() worked.Text {
	if p.UnitName == "" {
		return p.Text
	}
	return worked.Join(p.Text, worked.Plain(", "+p.UnitName))
}
