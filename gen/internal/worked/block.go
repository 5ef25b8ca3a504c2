package worked

import (
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/render/figure"
)

// Block is a part of a worked solution: a *Paragraph, *Steps, *Table or *Figure.
type Block interface{ block() }

// Paragraph is a sentence or two.
type Paragraph struct {
	Text Text
	// Conclusion marks the sentence that answers the problem.
	Conclusion bool
}

// Steps is a run of lines from a sheet, each shown as formula = numbers = result.
type Steps struct {
	Heading string
	// IsGiven marks the data of the problem, as against its working.
	IsGiven bool
	Sheet   *sheet.Sheet
	Lines   []Line
	Symbols symbols.Renaming
}

// Line names a step and says in a few words what it is.
type Line struct {
	Words Text
	// Names has several steps where given values share a line: ES = +30 µm, EI = 0 µm.
	Names []string
	// Outcome follows a condition: "holds".
	Outcome string
}

// Table is a table of results.
type Table struct {
	// Name is the table's part in the key "show"; it also makes its label, as in @tbl-hub-checks.
	Name       string
	Caption    Text
	Head, Body []Row
}

// Row is a row of a Table.
type Row struct {
	Cells []Cell
	// Chosen highlights the row.
	Chosen bool
}

// Cell is a cell of a Table.
type Cell struct {
	Text Text
	// Header marks a cell that names its row.
	Header bool
	// Numeric cells are aligned right.
	Numeric bool
	// Columns is how many columns the cell spans, if more than one.
	Columns int
	// Badge shows Text as a verdict: a sheet.Verdict, "pass" or "fail".
	Badge string
	// Printed holds a source's numbers for this cell, shown under the computed ones.
	Printed []Printed
}

// NumberCell returns a cell for a number that is already written out.
func NumberCell(digits string) Cell { return Cell{Text: Plain(digits), Numeric: true} }

// Printed is a source's number in a Cell.
type Printed struct {
	Text    string
	Verdict sheet.Verdict
}

// Figure is a drawing.
type Figure struct {
	// Name is the figure's part in the key "show"; it also makes its label, as in @fig-hub-zones.
	Name    string
	Caption Text
	// Alt says what a reader who cannot see the drawing would learn from it.
	Alt     string
	Drawing figure.Figure
}

func (*Paragraph) block() {}
func (*Steps) block()     {}
func (*Table) block()     {}
func (*Figure) block()    {}

// Formula writes a line's steps in the given style: symbol = formula = numbers = result.
func (s *Steps) Formula(line Line, style sheet.Style) string {
	between, leadsTo := ";  ", "  ⇒  "
	if style.TeX {
		between, leadsTo = `;\quad `, ` \;\Rightarrow\; `
	}
	steps := make([]string, len(line.Names))
	for i, name := range line.Names {
		parts, joint := s.Sheet.Working(name, style), " = "
		if line.Outcome != "" { // a condition is not equal to its name
			parts, joint = parts[1:], leadsTo
		}
		steps[i] = strings.Join(parts, joint)
	}
	if style.TeX {
		return s.Symbols.TeX(strings.Join(steps, between))
	}
	return strings.Join(steps, between)
}

// Holds reports whether the condition on a line with an Outcome is true.
func (s *Steps) Holds(line Line) bool {
	step, _ := s.Sheet.Step(line.Names[0])
	return step.Value != 0
}
