// Package gradebook marks a class's table of answers to an assignment by package rule, and
// writes the blank table, the marks, each student's feedback and a summary.
package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Task is an assignment, with every step that can be marked in it.
type Task struct {
	Lesson *book.Lesson

	variants []*variant
	// names has the steps of all variants as id.quantity, in the order of the working.
	names      []string
	directives []directive
	// questions has those of "export moodle", and matches the texts of a report that were looked up among them.
	// Both are made on first use.
	questions []question
	matches   map[string]match
}

// variant is a task as one student has it. A lesson without variants has one, whose number is "".
type variant struct {
	number, bareNumber string
	lesson             *book.Lesson
	steps              map[string]step
}

// step is a step of a variant.
type step struct {
	sheet.Step
	variant *variant
	example book.Placed
	// exercise names the exercise that it is in, if any.
	exercise string
	// isWork is set if a student would write it down, and isNeeded if it leads to what is asked as well.
	isWork, isNeeded bool
}

// words says what the step is, and in which exercise.
func (s step) words(language *locale.Locale) worked.Text {
	return worked.List(": ", worked.Plain(s.exercise), rule.Describe(s.example.Example, s.Step, language))
}

// NewTask takes an individual assignment, or any other lesson, of a book that has no errors.
func NewTask(l *book.Lesson) *Task {
	t := &Task{Lesson: l}
	for _, own := range variantsOf(l) {
		t.addVariant(own)
	}
	return t
}

func variantsOf(l *book.Lesson) []*book.Lesson {
	if l.IsTemplate {
		return l.Variants
	}
	return []*book.Lesson{l}
}

func (t *Task) addVariant(l *book.Lesson) {
	v := &variant{number: l.VariantNumber(), lesson: l, steps: map[string]step{}}
	v.bareNumber = bareVariant(v.number)
	t.variants = append(t.variants, v)
	examples, exercises := l.Examples(), exercisesOf(l)
	next := 0
	for i, id := range handin.IDs(examples) {
		e := examples[i]
		if !slices.ContainsFunc(t.directives, func(d directive) bool { return d.id == id }) {
			t.directives = append(t.directives, directive{id, e.Kind, tagOf(e), e.ID == ""})
		}
		work, needed := rule.Steps(e.Example), rule.Needed(e.Example)
		for _, s := range rule.Markable(e.Example) {
			name, isThis := id+"."+s.Name, func(other sheet.Step) bool { return other.Name == s.Name }
			v.steps[name] = step{
				Step: s, variant: v, example: e, exercise: exercises[e.Node],
				isWork: slices.ContainsFunc(work, isThis), isNeeded: slices.ContainsFunc(needed, isThis),
			}
			// A step that only some variants have goes in after the one that it follows there.
			if next == len(t.names) || t.names[next] != name {
				if at := slices.Index(t.names, name); at >= 0 {
					next = at
				} else {
					t.names = slices.Insert(t.names, next, name)
				}
			}
			next++
		}
	}
}

func exercisesOf(l *book.Lesson) map[*markup.Node]string {
	exercises := map[*markup.Node]string{}
	for _, box := range l.Doc.Root.All(markup.Container) {
		if box.Is(markup.Exercise) {
			for _, n := range box.All(markup.Directive) {
				exercises[n] = l.LabelName(l.Label(box))
			}
		}
	}
	return exercises
}

// anyVariant reports whether the step of a name passes a test in some variant.
func (t *Task) anyVariant(name string, test func(step) bool) bool {
	return slices.ContainsFunc(t.variants, func(v *variant) bool {
		s, ok := v.steps[name]
		return ok && test(s)
	})
}

// sample returns a step of the task from the first variant that has it.
func (t *Task) sample(name string) step {
	i := slices.IndexFunc(t.variants, func(v *variant) bool { return v.steps[name].Name != "" })
	return t.variants[i].steps[name]
}

// describe says what a name stands for, in plain words.
func (t *Task) describe(name string) string {
	s := t.sample(name)
	form := t.unit(s.Step)
	if word := rule.WordOf(s.example.Example, s.Step); word != nil && !word.IsTyped {
		form = strings.Join(lists.Map(word.Choices, func(c worked.Choice) string { return c.Words }), " / ")
	}
	return s.variant.lesson.PlainText(worked.List(", ", s.words(t.Lesson.Locale), worked.Plain(form)))
}

func (t *Task) unit(s sheet.Step) string { return s.ShownUnit().Spell(t.Lesson.Locale.Plain.Unit) }

func (t *Task) title() string { return cmp.Or(strings.TrimSpace(t.Lesson.PlainTitle()), t.Lesson.Name) }
