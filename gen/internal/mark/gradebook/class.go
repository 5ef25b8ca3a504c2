package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/message"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// Class is a marked table.
type Class struct {
	*Task
	// Names has the steps that the table has answers for, in the order of the working.
	Names    []string
	Students []Student
	// Reading says how each column of the table was read.
	Reading []Column
	// Rows counts the rows of the table, but for headers, units and unused rows of a blank. Each is either marked
	// or named in a problem. Repeats counts those that gave way to another attempt of the same student.
	Rows, Repeats int
	// CarriedWorth is the share of a mark that a carried step earns.
	CarriedWorth float64
	// Problems has an error for each row that could not be marked, and warnings of what had to be assumed.
	// It is no source.Log, which stops at a thousand problems and would leave rows unaccounted for.
	Problems []source.Problem
	// FromFiles is set if each student handed in a file. Rows then counts the students, and Repeats their files.
	FromFiles bool
	// Worksheet, if set, has the grades for Moodle.
	Worksheet *handin.Worksheet

	answers    *Answers
	translator *message.Translator
	// inOwnLanguage has the files that were saved from a translated sheet, marked again for their feedback.
	inOwnLanguage map[*savedFile]translatedWork
}

// Answer is a marked cell.
type Answer struct {
	rule.Mark
	// Name is id.quantity. Cell is what the table has, which Stated may complete with the column's unit.
	Name, Cell string

	step step
	pos  source.Pos
	// unit is the one that the table gives for the column, if any.
	unit measure.Unit
}

// Mark marks every row that it can. The error is for a file in which no table was found.
func (t *Task) Mark(answers *Answers, carriedWorth float64) (*Class, error) {
	c := &Class{Task: t, CarriedWorth: carriedWorth, answers: answers, translator: message.To(t.Lesson.Locale.Lang)}
	tables, err := c.findTables(answers)
	if err != nil {
		return nil, err
	}
	dates := calendarOf(timestamps(tables))
	for _, found := range tables {
		if c.Rows += len(found.rows); c.Rows >= maxRows {
			return nil, errTooLong(found.row.Pos)
		}
		if err := c.keepOwnResponses(found); err != nil {
			return nil, err
		}
		c.Problems = append(c.Problems, found.problems...)
		c.noteColumns(found)
		for _, row := range found.rows {
			if s, ok := c.readStudent(found, row); ok {
				c.admit(s, dates)
			}
		}
	}
	if len(c.Students) == 0 {
		return nil, source.Errorf(tables[0].row.Pos, "no student has a row under this header")
	}
	for i := range c.Students {
		if s := &c.Students[i]; s.variant != nil {
			c.markStudent(s)
		}
	}
	c.Names = c.answeredNames(tables)
	c.doubtPlaces(tables[0].row.Pos)
	c.sortProblems()
	return c, nil
}

func (c *Class) sortProblems() {
	slices.SortFunc(c.Problems, func(a, b source.Problem) int {
		return cmp.Or(a.Compare(b.Pos), cmp.Compare(a.Message, b.Message))
	})
	c.Problems = slices.Compact(c.Problems)
}

func (c *Class) warnf(at source.Pos, format string, args ...any) {
	c.Problems = append(c.Problems, source.Warningf(at, format, args...))
}

func (c *Class) errorf(at source.Pos, format string, args ...any) {
	c.warnf(at, format, args...)
	c.Problems[len(c.Problems)-1].Warning = false
}

// HasErrors reports whether some student's row could not be marked.
func (c *Class) HasErrors() bool {
	return slices.ContainsFunc(c.Problems, func(p source.Problem) bool { return !p.Warning })
}

func (c *Class) answeredNames(tables []*table) []string {
	isAnswered := map[string]bool{}
	for _, found := range tables {
		for _, col := range found.columns {
			isAnswered[col.name] = true
		}
	}
	for _, s := range c.Students {
		for _, a := range s.Answers {
			isAnswered[a.Name] = true
		}
	}
	return lists.Filter(c.names, func(name string) bool { return isAnswered[name] })
}

func newAnswer(name string, own step, cell string, at source.Pos) Answer {
	a := Answer{Name: name, Cell: printable(cell), step: own, pos: at}
	// Spreadsheets keep a cell as text by an apostrophe in front.
	a.Answer = rule.Answer{Example: own.example.Example, Step: own.Step, Stated: strings.TrimPrefix(a.Cell, "'")}
	return a
}

// columnAnswers reads a student's cells under the headings that name steps.
func (c *Class) columnAnswers(s *Student) []Answer {
	answers := []Answer{}
	for _, col := range s.table.columns {
		cell, at, unit := col.cellIn(s.row)
		own, ok := s.variant.steps[col.name]
		if !ok && !isBlank(cell) {
			c.warnf(at, "variant %s has no step %s, so this cell is not marked", s.Variant, col.name)
		}
		// A table for all variants has steps, such as the least interference, that some have no use for.
		isForOthers := isBlank(cell) && !own.isWork && c.anyVariant(col.name, func(s step) bool { return s.isWork })
		if !ok || isForOthers {
			continue
		}
		for _, f := range col.fields {
			if rival, at := cellAt(s.row, f.index); !isBlank(rival) && rival != cell {
				c.warnf(at, "an earlier column has another answer for %s, so this cell is not marked", col.name)
			}
		}
		a := newAnswer(col.name, own, cell, at)
		a.Answer, a.unit = withUnit(a.Answer, unit), unit
		answers = append(answers, a)
	}
	return answers
}

func (c *Class) markStudent(s *Student) {
	if s.drawn != nil {
		s.Answers = s.quizAnswers()
	} else {
		s.Answers = c.columnAnswers(s)
	}
	given := lists.Map(s.Answers, func(a Answer) rule.Answer { return a.Answer })
	c.undoDates(s, given)
	for i, mark := range rule.Judge(given) {
		a := &s.Answers[i]
		switch a.Mark = mark; {
		case !mark.IsUnread() || numbersBehindDate(a.Cell) != nil:
		case mark.Word() != nil:
			c.warnf(a.pos, "%s of %q is marked wrong: %q is not a possible answer; "+
				"if its meaning is clear, correct the cell", a.Name, s.Name, a.Cell)
		case mark.Slip == rule.NotNumber:
			c.warnf(a.pos, "%s of %q is marked wrong: %q is not a number; if its meaning is clear, correct the cell",
				a.Name, s.Name, a.Cell)
		default:
			c.warnf(a.pos, "%s of %q is marked wrong: the unit of %q does not suit %s",
				a.Name, s.Name, a.Cell, a.Step.ShownUnit().Describe())
		}
	}
	c.refuseCopied(s)
}

// undoDates turns back into a number each answer that a spreadsheet has made a date. Of the numbers that give
// that date, it takes one that is not wrong, if there is one.
func (c *Class) undoDates(s *Student, given []rule.Answer) {
	for i, a := range s.Answers {
		numbers := numbersBehindDate(a.Cell)
		if numbers == nil {
			continue
		}
		state := func(number string) {
			given[i].Stated = number
			given[i] = withUnit(given[i], a.unit)
		}
		fits := func(number string) bool {
			state(number)
			return rule.Judge(given)[i].Verdict != rule.Wrong
		}
		state(numbers[max(slices.IndexFunc(numbers, fits), 0)])
		c.warnf(a.pos, "%s of %q has become the date %s, and is marked as %s; type the number again to be sure",
			a.Name, s.Name, a.Cell, given[i].Stated)
	}
}
