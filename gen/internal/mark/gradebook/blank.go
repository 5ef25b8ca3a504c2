package gradebook

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"

	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/xlsx"
	"fitbook/internal/lists"
)

// Extent says which steps a blank table has.
type Extent string

// The extents.
const (
	Needed Extent = "needed" // what is asked, and the steps that lead to it
	Asked  Extent = "asked"
	All    Extent = "all" // every step of the solutions
)

const studentHeading, variantHeading = "student", "variant"

// Columns lists the steps of a blank table. Where nothing is asked, they are those of the solutions, and
// where there are no solutions, those of every directive.
func (t *Task) Columns(extent Extent) ([]string, error) {
	tests := []func(step) bool{
		func(s step) bool { return s.isWork && s.example.InSolution },
		func(s step) bool { return s.isWork },
	}
	switch extent {
	case Asked:
		tests = slices.Insert(tests, 0, func(s step) bool { return rule.IsAsked(s.example.Example, s.Name) })
	case Needed:
		tests = slices.Insert(tests, 0, func(s step) bool { return s.isNeeded })
	case All:
	}
	for _, test := range tests {
		names := lists.Filter(t.names, func(name string) bool { return t.anyVariant(name, test) })
		if len(names) > 0 {
			return names, nil
		}
	}
	return nil, fmt.Errorf("%s has no directive with steps to mark", t.Lesson.Name)
}

func (t *Task) blankRows(columns []string) [][]string {
	rows := [][]string{slices.Concat([]string{studentHeading, variantHeading}, lists.Map(columns, t.heading))}
	for _, v := range t.variants {
		rows = append(rows, slices.Concat([]string{"", v.number}, make([]string, len(columns))))
	}
	return rows
}

// BlankCSV writes the table as Excel opens it where the book's language is spoken.
func (t *Task) BlankCSV(columns []string) ([]byte, error) {
	out := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(out)
	if w.UseCRLF = true; t.Lesson.Locale.Plain.DecimalComma {
		w.Comma = ';'
	}
	err := w.WriteAll(t.blankRows(columns))
	return out.Bytes(), err
}

// BlankWorkbook writes the table, and a sheet that says what its columns are.
func (t *Task) BlankWorkbook(columns []string) ([]byte, error) {
	say := t.Lesson.Locale.Say
	form := xlsx.Sheet{
		Name: say("mark.sheet.answers"), Frozen: 2, Prompts: []string{say("mark.student"), say("variant.column")},
	}
	for _, row := range t.blankRows(columns) {
		form.Rows = append(form.Rows, textCells(row...))
	}
	legend := xlsx.Sheet{Name: say("mark.sheet.steps")}
	legend.Rows = append(legend.Rows, textCells(say("mark.column"), say("mark.step")))
	for _, name := range columns {
		form.Prompts = append(form.Prompts, t.describe(name))
		legend.Rows = append(legend.Rows, textCells(t.heading(name), t.describe(name)))
	}
	return xlsx.Write(form, legend)
}

func textCells(texts ...string) []xlsx.Cell {
	cells := make([]xlsx.Cell, len(texts))
	for i, text := range texts {
		if text != "" {
			cells[i].Value = text
		}
	}
	return cells
}
