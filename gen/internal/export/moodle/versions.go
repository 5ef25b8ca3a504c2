package moodle

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// addLesson adds the tasks of an ordinary lesson. If versions are wanted, each exercise with a draw gets a category
// for a random question to draw from.
func (q *quiz) addLesson(w writer, folder []string, versions int) {
	type category struct {
		name      string
		questions []question
	}
	var single []question
	var drawn []category
	l := w.lesson
	for i, t := range findTasks(l) {
		name, pool := t.name(l, i), l.PoolOf(t.box)
		if versions == 0 || pool == nil {
			single = append(single, w.question(t, name))
			continue
		}
		questions := w.versions(t, i, versions)
		if len(questions) < versions {
			q.warnings = append(q.warnings, source.Warningf(l.Pos(pool.Draw),
				"this exercise has only %d versions, not %d; for more, raise its pool or add values to its lists",
				len(questions), versions))
		}
		drawn = append(drawn, category{name, questions})
	}
	q.add(folder, single)
	for _, c := range drawn {
		q.add(append(slices.Clone(folder), c.name), c.questions)
	}
}

// versions makes up to count questions of the lesson's i-th task. The first is the printed problem.
func (w writer) versions(t task, i, count int) []question {
	name := func(own writer, number int) string {
		return w.lesson.Locale.Say("variant.title", "title", t.name(own.lesson, i), "number", strconv.Itoa(number))
	}
	questions := []question{w.question(t, name(w, 1))}
	t.solutions = lists.Map(t.solutions, withoutProse)
	for _, other := range w.otherVersions(t, count-1) {
		questions = append(questions, other.question(t, name(other, len(questions)+1)))
	}
	return questions
}

// otherVersions returns a writer for each of the first draws of a task, if it has any.
func (w writer) otherVersions(t task, most int) []writer {
	pool := w.lesson.PoolOf(t.box)
	if pool == nil {
		return nil
	}
	return lists.Map(pool.Draws[:min(most, len(pool.Draws))], func(cells []string) writer {
		return newWriter(pool.Problem(cells).Lesson(), w.solutions, w.album)
	})
}

// withoutProse keeps a solution's directives, since its text may be true of the printed numbers only.
func withoutProse(solution *markup.Node) *markup.Node {
	bare := *solution
	bare.Children = solution.All(markup.Directive)
	return &bare
}
