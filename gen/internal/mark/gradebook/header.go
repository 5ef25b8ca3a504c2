package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// header says what the columns of a table hold.
type header struct {
	row source.Row
	people
	// columns are in the order of the working. Moodle's report has responses in their place.
	columns   []column
	responses []response
	problems  []source.Problem
}

// column is where the answers for a step stand.
type column struct {
	name string
	// unit is the step's own.
	unit measure.Unit
	// fields has several items if a form asks the same question in several branches.
	fields []field
}

// field is a column of the file, and the unit that its heading or a row of units gives it, if any.
type field struct {
	index int
	unit  measure.Unit
}

// cellIn returns the first answer that a row has for the step.
func (col column) cellIn(row source.Row) (string, source.Pos, measure.Unit) {
	isAnswered := func(f field) bool { return !isBlank(textAt(row, f.index)) }
	f := col.fields[max(slices.IndexFunc(col.fields, isAnswered), 0)]
	cell, at := cellAt(row, f.index)
	return cell, at, f.unit
}

func (h *header) warnf(at source.Pos, format string, args ...any) {
	h.problems = append(h.problems, source.Warningf(at, format, args...))
}

// weight says how much of a header a row is: most by its steps, and a little by its names and variants.
func (h header) weight() int {
	return 2*(len(h.columns)+len(h.responses)) + min(len(h.names)+len(h.emails), 1) + len(h.variants)
}

func (h header) hasAnswers() bool { return len(h.columns)+len(h.responses) > 0 }

func (h header) hasStudents() bool { return len(h.names)+len(h.emails) > 0 }

func (h header) isComplete(t *Task) bool {
	return h.hasAnswers() && h.hasStudents() && (len(h.variants)+len(h.responses) > 0 || !t.Lesson.IsTemplate)
}

func (h header) hasStepsOf(other header) bool {
	return slices.EqualFunc(h.columns, other.columns, func(a, b column) bool { return a.name == b.name })
}

// checkHeader says what an incomplete header lacks.
func (t *Task) checkHeader(h header, file string) error {
	switch {
	case !h.hasAnswers():
		example := ""
		if names, err := t.Columns(Asked); err == nil {
			example = ", such as " + names[0]
		}
		return source.Errorf(cmp.Or(h.row.Pos, source.Start(file)),
			"no heading names a step of %s%s; --blank writes a table that has them", t.Lesson.Name, example)
	case !h.hasStudents():
		return source.Errorf(h.row.Pos, "no column has the students' names; head it %q", studentHeading)
	case !h.isComplete(t):
		return source.Errorf(h.row.Pos, "no column has the variants; head it %q", variantHeading)
	}
	return nil
}

var stepName = lazy.Regexp(`\pL[\pL\d_-]*\.\pL[\pL\d_]*`)

func (t *Task) readHeader(row source.Row) header {
	h := header{row: row}
	cells := t.followTags(&h)
	found := map[string][]field{}
	var others []int
	for i, heading := range cells {
		if isAnnex(row.Cells[i], row.Cells) {
			continue
		}
		if name := t.stepIn(heading, row.At(i), &h); name != "" {
			found[name] = append(found[name], field{index: i})
		} else {
			others = append(others, i)
		}
	}
	for _, name := range t.names {
		if fields := found[name]; fields != nil {
			unit := t.sample(name).ShownUnit()
			for i := range fields {
				h.readUnit(&fields[i], cells[fields[i].index], unit)
			}
			h.columns = append(h.columns, column{name, unit, fields})
		}
	}
	if h.people = findPeople(cells, others); len(h.columns) == 0 {
		h.responses = findResponses(cells)
	}
	return h
}

// isAnnex tells the columns that a quiz adds to each question, in any language: "Points - Question" in
// Microsoft Forms, and "Question [Score]" in Google's.
func isAnnex(heading string, all []string) bool {
	_, question, hasPrefix := strings.Cut(strings.NewReplacer(" – ", " - ", " — ", " - ").Replace(heading), " - ")
	isQuestion := func(other string) bool { return measure.Clean(other) == measure.Clean(question) }
	if hasPrefix && slices.ContainsFunc(all, isQuestion) {
		return true
	}
	open := strings.LastIndex(heading, " [")
	return open > 0 && strings.HasSuffix(heading, "]") && slices.Contains(all, heading[:open])
}

// stepIn finds a step's name among the words of a heading.
func (t *Task) stepIn(heading string, at source.Pos, h *header) string {
	var names []string
	for _, word := range stepName().FindAllString(measure.Clean(heading), -1) {
		name := t.stepNamed(word)
		id, _, _ := strings.Cut(word, ".")
		hasID := func(name string) bool { return strings.HasPrefix(name, id+".") }
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
			h.doubtCapitals(t, word, name, at)
		} else if hint := spell.Hint(word, t.names); name == "" &&
			(word == heading || hint != "" || slices.ContainsFunc(t.names, hasID)) {
			h.warnf(at, "%s has no step %s, so this column is not marked%s", t.Lesson.Name, word, hint)
			return ""
		}
	}
	if len(names) > 1 {
		h.warnf(at, "this heading names %s; it is taken for the first", strings.Join(names, " and "))
	}
	return cmp.Or(names...)
}

// doubtCapitals warns of a heading in capitals, HUB.TD, where the task has both hub.TD and hub.Td.
func (h *header) doubtCapitals(t *Task, word, name string, at source.Pos) {
	isTwin := func(other string) bool { return other != name && strings.EqualFold(other, name) }
	twin := slices.IndexFunc(t.names, isTwin)
	if twin >= 0 && word != name && word == strings.ToUpper(word) {
		h.warnf(at, "%s is taken for %s, not for %s", word, name, t.names[twin])
	}
}

// stepNamed returns the step that a word names, or "". Case matters only between such names as TD and Td.
func (t *Task) stepNamed(word string) string {
	for found := true; found; _, word, found = strings.Cut(word, "-") { // Q1-hub.TD
		_, quantity, _ := strings.Cut(word, ".")
		alike := lists.Filter(t.names, func(name string) bool { return strings.EqualFold(name, word) })
		if len(alike) > 1 {
			alike = lists.Filter(alike, func(name string) bool { return strings.HasSuffix(name, quantity) })
		}
		if slices.Contains(alike, word) {
			return word
		} else if len(alike) == 1 {
			return alike[0]
		}
	}
	return ""
}
