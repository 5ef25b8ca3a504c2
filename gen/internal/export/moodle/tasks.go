package moodle

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// task is what becomes one question: an exercise, or a solution that stands outside any.
type task struct {
	// box is the exercise or the solution.
	box *markup.Node
	// statement is what the student reads; the solutions inside it are not shown there.
	statement []*markup.Node
	solutions []*markup.Node
}

// findTasks lists the tasks that ask for something, in source order.
func findTasks(l *book.Lesson) []task {
	return lists.Filter(tasksAmong(l, l.Body, nil), func(t task) bool { return len(l.Asking(t.asking())) > 0 })
}

// asking returns a node with all the task's directives under it.
func (t task) asking() *markup.Node { return &markup.Node{Children: t.solutions} }

// tasksAmong searches sibling blocks. A variant's data may stand anywhere above a task, so
// each of its questions repeats that text, which is passed down as above.
func tasksAmong(l *book.Lesson, blocks, above []*markup.Node) []task {
	var tasks []task
	for i, n := range blocks {
		var context []*markup.Node
		if l.Variant != nil && (n.Is(markup.Exercise) || len(l.Asking(n)) > 0) {
			context = slices.Concat(above, sharedText(l, blocks[:i]))
		}
		switch {
		case n.Is(markup.Exercise):
			solutions := book.NewExercise(n, blocks[i+1:]).Solutions
			tasks = append(tasks, task{box: n, statement: slices.Concat(context, n.Children), solutions: solutions})
		case n.Is(markup.Solution) && !followsExercise(blocks[:i]):
			if l.Variant == nil {
				context = leadIn(blocks[:i])
			}
			tasks = append(tasks, task{box: n, statement: context, solutions: []*markup.Node{n}})
		case !n.Is(markup.Solution) && n.Kind != markup.Paragraph:
			tasks = append(tasks, tasksAmong(l, n.Children, context)...)
		}
	}
	return tasks
}

func followsExercise(before []*markup.Node) bool {
	for _, n := range slices.Backward(before) {
		if !n.Is(markup.Solution) {
			return n.Is(markup.Exercise)
		}
	}
	return false
}

// leadIn returns the text back to the last heading, box or directive.
func leadIn(before []*markup.Node) []*markup.Node {
	start := len(before)
	borders := []markup.Kind{markup.Heading, markup.Container, markup.Directive}
	for start > 0 && !slices.Contains(borders, before[start-1].Kind) {
		start--
	}
	return before[start:]
}

// sharedText returns the earlier sections that give a variant's data, and the start of the task's
// own, without their headings and other tasks.
func sharedText(l *book.Lesson, before []*markup.Node) []*markup.Node {
	var shared, section []*markup.Node
	own := ownValues(l)
	for _, n := range before {
		switch {
		case n.Kind == markup.Heading:
			if mentions(&markup.Node{Children: section}, own) {
				shared = append(shared, section...)
			}
			section = nil
		case n.Kind != markup.Item && !n.Is(markup.Exercise) && !n.Is(markup.Solution):
			section = append(section, n)
		}
	}
	return append(shared, section...)
}

// ownValues lists the ids whose values differ from variant to variant.
func ownValues(l *book.Lesson) []string {
	ids := []string{"variant"}
	for known := 0; known < len(ids); {
		known = len(ids)
		for _, e := range l.Examples() {
			if e.ID != "" && !slices.Contains(ids, e.ID) && mentions(e.Node, ids) {
				ids = append(ids, e.ID)
			}
		}
	}
	return ids
}

// mentions reports whether a value, a formula or a directive under a node names one of the ids.
func mentions(under *markup.Node, ids []string) bool {
	found := false
	under.Walk(func(n *markup.Node) bool {
		written := n.Text
		if n.Attrs != nil {
			written += " " + n.Attrs.Title
		}
		isNamed := func(id string) bool { return strings.Contains(written, id) }
		found = found || n.Kind != markup.Text && slices.ContainsFunc(ids, isNamed)
		return !found
	})
	return found
}

// title is the exercise's own or, as on the site, that of a directive that asks by itself.
func (t task) title(l *book.Lesson) worked.Text {
	switch {
	case t.box.Attrs.Implied:
		return l.Example(t.box.Children[0]).Title
	case t.box.Is(markup.Exercise):
		return worked.Parse(t.box.Attrs.Title)
	}
	return nil
}

// name is how the question bank lists the task that is a lesson's i-th.
func (t task) name(l *book.Lesson, i int) string {
	name := l.Locale.Say("export.question", "number", strings.TrimPrefix(l.Number+"."+strconv.Itoa(i+1), "."))
	if t.box.Is(markup.Exercise) {
		name = l.LabelName(l.Label(t.box))
	}
	if title := t.title(l); len(title) > 0 {
		name += ". " + l.PlainText(title)
	}
	return strings.ReplaceAll(name, "\u00a0", " ")
}
