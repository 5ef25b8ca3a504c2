package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/moodle"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// This file reads Moodle's report of a quiz's responses. It has no column of variants, and each question is drawn
// by itself, so only the question's text says which steps of which variant a response is for.

// response is a column headed "Response 2". question is the column with the question's text, or -1.
type response struct{ index, question int }

var responseHeading = lazy.Regexp(`(?i)^(?:response|відповідь|ответ|odpowiedź|antwort|réponse|respuesta)( \d\S*)$`)

func findResponses(cells []string) (responses []response) {
	for i, heading := range cells {
		if m := responseHeading().FindStringSubmatch(heading); m != nil {
			r := response{i, -1}
			if i > 0 && strings.HasSuffix(cells[i-1], m[1]) {
				r.question = i - 1
			}
			responses = append(responses, r)
		}
	}
	return responses
}

// question is a question of "export moodle", with the steps that its boxes ask for.
type question struct {
	moodle.Asked
	variant *variant
	names   []string
}

// exportedQuestions lists the questions of the task, in every language of the book.
func (t *Task) exportedQuestions() (questions []question) {
	lessons := []*book.Lesson{t.Lesson}
	for _, translation := range t.Lesson.Book.Translations {
		isThis := func(l *book.Lesson) bool { return l.Name == t.Lesson.Name }
		lessons = append(lessons, lists.Filter(translation.AllLessons(), isThis)...)
	}
	for _, lesson := range lessons {
		for i, l := range variantsOf(lesson) {
			examples := l.Examples()
			ids := handin.IDs(examples)
			for _, asked := range moodle.Questions(l) {
				names := lists.Map(asked.Prompts, func(p book.Prompt) string {
					asks := func(e book.Placed) bool { return e.Node == p.Directive }
					return ids[slices.IndexFunc(examples, asks)] + "." + p.Name
				})
				own := t.variants[i]
				if asked.Drawn != nil {
					own = NewTask(asked.Drawn).variants[0]
				}
				questions = append(questions, question{asked, own, names})
			}
		}
	}
	return questions
}

// match is the questions that a text in the report may be.
type match struct {
	questions []question
	// isReworded is set if only the numbers and the prompts are the same.
	isReworded bool
}

// matchQuestion finds the questions with a text. It finds none if those that have it differ in their answers.
func (t *Task) matchQuestion(text string) match {
	if m, isKnown := t.matches[text]; isKnown {
		return m
	}
	if t.matches == nil {
		t.matches, t.questions = map[string]match{}, t.exportedQuestions()
	}
	var m match
	reported, best := moodle.NewWording(text), moodle.Reworded
	for _, q := range t.questions {
		if likeness := q.Likeness(reported); likeness > best {
			m.questions, best = []question{q}, likeness
		} else if likeness == best {
			m.questions = append(m.questions, q)
		}
	}
	isSameAnswer := func(a, b book.Prompt) bool {
		return a.Name == b.Name && a.Answer == b.Answer && (a.Word == nil || a.Shown == b.Shown)
	}
	differs := func(q question) bool { return !slices.EqualFunc(q.Prompts, m.questions[0].Prompts, isSameAnswer) }
	if m.isReworded = best == moodle.Reworded; slices.ContainsFunc(m.questions, differs) {
		m.questions = nil
	}
	t.matches[text] = m
	return m
}

// ownResponses lists the columns in which some row has a question of the task.
func (t *Task) ownResponses(h header, rows []source.Row) []response {
	return lists.Filter(h.responses, func(r response) bool {
		return r.question >= 0 && slices.ContainsFunc(rows, func(row source.Row) bool {
			return len(t.matchQuestion(textAt(row, r.question)).questions) > 0
		})
	})
}

// keepOwnResponses leaves out the questions that a lecturer added to the quiz from elsewhere.
func (c *Class) keepOwnResponses(found *table) error {
	if len(found.responses) == 0 || len(found.rows) == 0 {
		return nil
	}
	own := c.ownResponses(found.header, found.rows)
	if len(own) == 0 {
		return source.Errorf(found.row.Pos, "this looks like Moodle's report of responses, but it has no question "+
			`of %s; download it with "question text" ticked, from a quiz of the questions that "export moodle" wrote`,
			c.Lesson.Name)
	}
	for _, r := range found.responses {
		if !slices.Contains(own, r) {
			c.warnf(found.row.At(r.index), "this question is not from %s, so its column is not marked", c.Lesson.Name)
		}
	}
	found.responses = own
	return nil
}

// drawn is a question that a student got, and what was typed into its boxes.
type drawn struct {
	question
	cells []string
	pos   source.Pos
}

// readQuiz finds the questions of a row. If one of them is unknown, the row is not marked, since a score on
// the rest would not compare with the others'.
func (c *Class) readQuiz(s *Student) {
	var all []drawn
	var numbers []string
	for _, r := range s.table.responses {
		text, at := cellAt(s.row, r.question)
		m := c.matchQuestion(text)
		if isBlank(text) {
			c.errorf(at, "%q is not marked: the row has no attempt at the quiz", s.Name)
			return
		} else if len(m.questions) == 0 {
			c.errorf(at, "%q is not marked: this text does not tell which question of %s it was; "+
				"the lesson may have changed since the export", s.Name, c.Lesson.Name)
			return
		}
		// Variants with the same data have the same question. One that the row has already is the likelier.
		isKnown := func(q question) bool { return slices.Contains(numbers, q.variant.number) }
		d := drawn{question: m.questions[max(slices.IndexFunc(m.questions, isKnown), 0)]}
		typed, typedAt := cellAt(s.row, r.index)
		if d.cells, d.pos = moodle.SplitResponse(typed, len(d.names)), typedAt; d.cells == nil {
			c.errorf(typedAt, "%q is not marked: the response does not have the parts of its question (%d)",
				s.Name, len(d.names))
			return
		}
		if m.isReworded {
			c.warnf(s.table.row.At(r.question), "the wording of a question here differs from that of %s, "+
				"so it was recognised by its numbers; check that they still mean the same", c.Lesson.Name)
		}
		if all = append(all, d); !isKnown(d.question) {
			numbers = append(numbers, d.variant.number)
		}
	}
	slices.SortStableFunc(all, func(a, b drawn) int {
		return cmp.Compare(slices.Index(c.names, a.names[0]), slices.Index(c.names, b.names[0]))
	})
	s.drawn, s.variant, s.Variant = all, all[0].variant, strings.Join(numbers, ", ")
}

func (s Student) quizAnswers() []Answer {
	answers := []Answer{}
	for _, d := range s.drawn {
		for i, name := range d.names {
			if own, ok := d.variant.steps[name]; ok {
				answers = append(answers, newAnswer(name, own, d.cells[i], d.pos))
			}
		}
	}
	return answers
}
