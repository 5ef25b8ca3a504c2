package gradebook

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Student is one row of the table, or one file that was handed in.
type Student struct {
	Name, Variant, Email, Group string
	// Answers is nil if the row could not be marked.
	Answers []Answer

	table *table
	row   source.Row
	file  *savedFile
	// variant is nil if the row cannot be marked. drawn has the questions of a row of Moodle's report.
	variant *variant
	drawn   []drawn
	who     identity
}

// identity is all that a row says of whose it is, without case, spaces and punctuation.
type identity struct{ name, email, number, others string }

func fold(text string) string {
	return strings.Join(lettersOrDigits().FindAllString(strings.ToLower(strings.ReplaceAll(text, "ʼ", "'")), -1), "")
}

// inOneOrder sorts the words of a name, since a student may type the surname first or last.
func inOneOrder(name string) string {
	return strings.Join(slices.Sorted(strings.FieldsSeq(strings.ToLower(name))), " ")
}

// anonymous matches what Microsoft Forms puts in place of an address.
var anonymous = lazy.Regexp(`(?i)^(?:anon[iy]m|анон[іи]м)\pL*$`)

// readStudent returns false for a row that has neither a name nor an answer.
func (c *Class) readStudent(found *table, row source.Row) (Student, bool) {
	s := Student{table: found, row: row, Group: printable(textAt(row, found.groups...))}
	if email := textAt(row, found.emails...); !anonymous().MatchString(email) && !isBlank(email) {
		s.Email = printable(email)
	}
	s.Name = cmp.Or(nameIn(found.names, row), s.Email)
	if s.Name == "" && !s.hasAnswers() {
		c.warnf(row.Pos, "this row has neither a student's name nor an answer, so it is not marked")
		return s, false
	}
	if s.Name == "" {
		s.Name = c.say("mark.unnamed", "row", c.rowName(row.Pos))
		c.warnf(row.Pos, "this row has no student's name, and is marked as %q", s.Name)
	}
	s.who = identity{
		name: cmp.Or(fold(inOneOrder(s.Name)), s.Name), email: strings.ToLower(s.Email),
		number: fold(textAt(row, found.numbers...)),
		others: fold(s.Group) + " " + fold(textAt(row, found.patronymics...)),
	}
	typed, at := cellAt(row, found.variants...)
	s.Variant = printable(typed)
	width := len(found.row.Cells)
	switch v := c.findVariant(typed); {
	case found.isText && len(row.Cells) > width && slices.ContainsFunc(row.Cells[width:], isFilled):
		c.errorf(row.At(width), "%q is not marked: the row has more cells than the header; "+
			"if a comma here is a decimal comma, put its number in double quotes", s.Name)
	case len(found.responses) > 0:
		c.readQuiz(&s)
	case v == nil && typed == "":
		c.errorf(at, "%q is not marked: the variant is missing", s.Name)
	case v == nil:
		c.errorf(at, "%q is not marked: %s has no variant %q (they run from %s to %s)",
			s.Name, c.Lesson.Name, s.Variant, c.variants[0].number, c.variants[len(c.variants)-1].number)
	default:
		s.variant, s.Variant = v, v.number
	}
	return s, true
}

func (s Student) hasAnswers() bool {
	if s.drawn != nil {
		return slices.ContainsFunc(s.quizAnswers(), func(a Answer) bool { return !isBlank(a.Cell) })
	}
	isTyped := func(col column) bool { cell, _, _ := col.cellIn(s.row); return !isBlank(cell) }
	hasResponse := func(r response) bool { return !isBlank(textAt(s.row, r.index)) }
	return slices.ContainsFunc(s.table.columns, isTyped) || slices.ContainsFunc(s.table.responses, hasResponse)
}

// answeredSteps lists the student's answers that have a digit, so a remark such as "see above" is not among them.
func (s Student) answeredSteps() []string {
	cells := lists.Map(s.table.columns, func(col column) string { cell, _, _ := col.cellIn(s.row); return cell })
	if s.drawn != nil {
		cells = lists.Map(s.quizAnswers(), func(a Answer) string { return a.Cell })
	}
	return lists.Filter(cells, func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsDigit) })
}

func (s Student) time() string { return textAt(s.row, s.table.times...) }

// isRepeatOf reports whether two rows are one student's attempts at the same work. A name alone does not show
// that: the rows need an address or a number in common, or must come from a form, which gives them timestamps.
func (s *Student) isRepeatOf(other *Student) bool {
	if s.who.name != other.who.name || s.who.email != other.who.email || s.Variant != other.Variant ||
		!s.table.hasStepsOf(other.table.header) {
		return false
	}
	isFromForm := len(s.table.times) > 0 && s.table.hasPlainNames()
	return s.who.email != "" || s.who == other.who && (s.who.number != "" || isFromForm)
}

// admit adds a student to the class. Of one student's attempts it keeps the latest. Whenever it is not sure
// that a row is an earlier attempt, it keeps both rows and says so.
func (c *Class) admit(s Student, dates calendar) {
	namesake := -1
	for i := range c.Students {
		other := &c.Students[i]
		isAlike := s.who.name == other.who.name || s.who.email != "" && s.who.email == other.who.email
		if !isAlike || s.variant == nil || other.variant == nil {
			continue
		}
		if !s.isRepeatOf(other) {
			namesake = i
			continue
		}
		order, isKnown := 1, true // without timestamps, the lower row is the later
		if len(s.table.times)+len(other.table.times) > 0 {
			order, isKnown = dates.compare(s.time(), other.time())
		}
		earlier, later := *other, s
		if order < 0 {
			earlier, later = later, earlier
		}
		switch {
		case !isKnown:
			c.warnf(s.row.Pos, "%q answered in row %s too, and the times %q and %q do not tell which is the later; "+
				"both rows are marked", s.Name, c.rowName(other.row.Pos), printable(other.time()), printable(s.time()))
			continue
		case len(later.answeredSteps()) == 0 && len(earlier.answeredSteps()) > 0:
			c.warnf(later.row.Pos, "%q sent this row later than row %s, but with no answers, so it is not marked",
				later.Name, c.rowName(earlier.row.Pos))
			*other = earlier
		case len(later.answeredSteps()) < len(earlier.answeredSteps()):
			c.warnf(later.row.Pos, "%q sent this row later than row %s, but with fewer answers, so it may be "+
				"a correction; both rows are marked", later.Name, c.rowName(earlier.row.Pos))
			c.Students = append(c.Students, s)
			return
		default:
			c.warnf(earlier.row.Pos, "%q answered again in row %s, so this row is not marked",
				later.Name, c.rowName(later.row.Pos))
			*other = later
		}
		c.Repeats++
		return
	}
	if namesake >= 0 {
		c.warnf(s.row.Pos, "%q has the name or the e-mail address of row %s, but may be another student "+
			"or have another variant; both rows are marked", s.Name, c.rowName(c.Students[namesake].row.Pos))
	}
	c.Students = append(c.Students, s)
}

// timestamps lists those of all the tables.
func timestamps(tables []*table) (stamps []string) {
	for _, found := range tables {
		for _, row := range found.rows {
			stamps = append(stamps, textAt(row, found.times...))
		}
	}
	return stamps
}

// rowName is the number of a row, with its sheet unless that is the workbook's first, or else the name of a file.
func (c *Class) rowName(at source.Pos) string {
	if c.FromFiles {
		return at.File
	}
	if sheet, ok := strings.CutPrefix(at.File, c.answers.name+"#"); ok {
		return strconv.Itoa(at.Line) + " (" + sheet + ")"
	}
	return strconv.Itoa(at.Line)
}

// placeHeading says what rowName names.
func (c *Class) placeHeading() string {
	if c.FromFiles {
		return c.say("handin.file")
	}
	return c.say("mark.row")
}

// cellAt returns the first filled cell among some columns, or else the place of the first column.
func cellAt(row source.Row, columns ...int) (string, source.Pos) {
	for _, i := range columns {
		if i < len(row.Cells) && row.Cells[i] != "" {
			return row.Cells[i], row.At(i)
		}
	}
	if len(columns) > 0 && columns[0] < len(row.Cells) {
		return "", row.At(columns[0])
	}
	return "", row.Pos
}

func textAt(row source.Row, columns ...int) string {
	text, _ := cellAt(row, columns...)
	return text
}

func isFilled(cell string) bool { return cell != "" }

// isBlank takes a dash for a blank too.
func isBlank(cell string) bool { return strings.Trim(measure.Clean(cell), "'- ") == "" }

func isNumber(cell string) bool {
	_, err := measure.Parse(cell)
	return err == nil
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

const maxTextLength = 200

// printable shortens a student's text, and removes terminal codes and marks that change the direction of writing.
func printable(text string) string {
	runes := slices.DeleteFunc([]rune(text), func(r rune) bool {
		return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	})
	if len(runes) > maxTextLength {
		runes = append(runes[:maxTextLength], '…')
	}
	return string(runes)
}
