package gradebook

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// Role is what a column of the table was read as.
type Role string

// The roles.
const (
	AsStudent  Role = "student"
	AsVariant  Role = "variant"
	AsEmail    Role = "email"
	AsDetail   Role = "detail" // a group, a student's number or a patronymic, which tell namesakes apart
	AsTime     Role = "time"
	AsQuestion Role = "question"
	AsAnswer   Role = "answer"
	Unread     Role = "unread"
)

// Column says how a column was read, so that the lecturer can check it.
type Column struct {
	Heading string `json:"heading"`
	Role    Role   `json:"role"`
	// Step and Unit are set where the heading names a step. Unit is that of bare numbers.
	Step string `json:"step,omitempty"`
	Unit string `json:"unit,omitempty"`
}

// noteColumns adds the columns of a table to those of the class.
func (c *Class) noteColumns(found *table) {
	columns := lists.Map(found.row.Cells, func(heading string) Column {
		return Column{Heading: printable(heading), Role: Unread}
	})
	set := func(role Role, indices ...int) {
		for _, i := range indices {
			columns[i].Role = role
		}
	}
	set(AsDetail, slices.Concat(found.groups, found.numbers, found.patronymics)...)
	set(AsEmail, found.emails...)
	set(AsTime, found.times...)
	if c.Lesson.IsTemplate && len(found.responses) == 0 {
		set(AsVariant, found.variants...)
	}
	for _, n := range found.names {
		set(AsStudent, n.columns...)
	}
	for _, r := range found.responses {
		set(AsQuestion, r.question)
		set(AsAnswer, r.index)
	}
	for _, col := range found.columns {
		for _, f := range col.fields {
			set(AsAnswer, f.index)
			columns[f.index].Step, columns[f.index].Unit = col.name, col.unit.String()
			if !f.unit.IsZero() {
				columns[f.index].Unit = f.unit.String()
			}
		}
	}
	for i, column := range columns {
		if column.Heading == "" && slices.ContainsFunc(found.rows, filledAt(i)) {
			column.Heading = "#" + strconv.Itoa(i+1)
		}
		if column.Heading != "" && !slices.Contains(c.Reading, column) {
			c.Reading = append(c.Reading, column)
		}
	}
}

// Listed names the columns of a role in one line: a step by its name and unit, and others by their headings.
func (c *Class) Listed(role Role) string {
	var items []string
	for _, column := range c.Reading {
		item := strconv.Quote(column.Heading)
		if column.Step != "" {
			item = strings.TrimSuffix(column.Step+" ("+column.Unit+")", " ()")
		}
		if column.Role == role && !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return strings.Join(items, ", ")
}

// readAs says in the book's language what a column was taken for.
func (c *Class) readAs(column Column) string {
	if column.Step == "" {
		return c.say("mark.role." + string(column.Role))
	}
	unit, _ := measure.ParseUnit(column.Unit) // a plain number has none
	return strings.TrimSuffix(column.Step+", "+unit.Spell(c.Lesson.Locale.Plain.Unit), ", ")
}

func filledAt(column int) func(source.Row) bool {
	return func(row source.Row) bool { return textAt(row, column) != "" }
}
