package gradebook

import (
	"slices"

	"fitbook/calc/measure"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/xlsx"
	"fitbook/internal/lists"
)

func lookOf(verdict rule.Verdict) xlsx.Look {
	return map[rule.Verdict]xlsx.Look{
		rule.Right: xlsx.Good, rule.Carried: xlsx.Doubtful, rule.Wrong: xlsx.Bad,
	}[verdict]
}

func (c *Class) say(key string, pairs ...string) string { return c.Lesson.Locale.Say(key, pairs...) }

func (c *Class) verdictName(verdict rule.Verdict) string {
	return c.say("mark.verdict." + string(verdict))
}

func (c *Class) verdictNames() []string { return lists.Map(rule.Verdicts(), c.verdictName) }

func countCells(counts tally) []xlsx.Cell {
	return lists.Map(rule.Verdicts(), func(v rule.Verdict) xlsx.Cell { return xlsx.Cell{Value: counts[v]} })
}

func (c *Class) workbook() ([]byte, error) {
	sheets := []xlsx.Sheet{c.marksSheet(), c.answersSheet(), c.summarySheet()}
	if len(c.Problems) > 0 {
		sheets = append(sheets, c.problemsSheet())
	}
	return xlsx.Write(append(sheets, c.readingSheet())...)
}

func (c *Class) problemsSheet() xlsx.Sheet {
	rows := [][]xlsx.Cell{textCells(c.placeHeading(), c.say("mark.problem"))}
	for _, p := range c.Problems {
		row := xlsx.Cell{Value: p.Line}
		if p.File != c.answers.name || c.FromFiles {
			row.Value = c.rowName(p.Pos)
		}
		rows = append(rows, []xlsx.Cell{row, {Value: c.translator.Translate(p.Message)}})
	}
	return xlsx.Sheet{Name: c.problemsHeading(), Rows: rows}
}

// readingSheet says how the marks came about: what each column was read as, and what a carried step is worth.
func (c *Class) readingSheet() xlsx.Sheet {
	rows := [][]xlsx.Cell{textCells(c.say("mark.column"), c.say("mark.read_as"))}
	for _, column := range c.Reading {
		rows = append(rows, textCells(column.Heading, c.readAs(column)))
	}
	rows = append(rows, nil, textCells(c.markedOfAll()), textCells(c.worthOfCarried()))
	return xlsx.Sheet{Name: c.say("mark.sheet.reading"), Rows: rows}
}

// marksSheet has a row for each student: the totals, and then each answer in the look of its verdict.
func (c *Class) marksSheet() xlsx.Sheet {
	hasEmails := slices.ContainsFunc(c.Students, func(s Student) bool { return s.Email != "" })
	hasGroups := slices.ContainsFunc(c.Students, func(s Student) bool { return s.Group != "" })
	person := func(name, variant, email, group string) []xlsx.Cell {
		cells := textCells(name, variant)
		if hasEmails {
			cells = append(cells, textCells(email)...)
		}
		if hasGroups {
			cells = append(cells, textCells(group)...)
		}
		return cells
	}
	head := slices.Concat([]string{c.say("mark.score")}, c.verdictNames(), []string{c.say("mark.first")}, c.Names)
	who := person(c.say("mark.student"), c.say("variant.column"), c.say("mark.email"), c.say("mark.group"))
	rows := [][]xlsx.Cell{append(who, textCells(head...)...)}
	for _, s := range c.Students {
		row := person(s.Name, s.Variant, s.Email, s.Group)
		if s.Answers == nil {
			rows = append(rows, append(row, xlsx.Cell{Value: c.say("mark.unmarked"), Look: xlsx.Bad}))
			continue
		}
		first, _ := s.firstWrong()
		answers := make([]xlsx.Cell, len(c.Names))
		for _, a := range s.Answers {
			answers[slices.Index(c.Names, a.Name)] = xlsx.Cell{Value: a.Stated, Look: lookOf(a.Verdict)}
		}
		score := []xlsx.Cell{{Value: measure.Round(c.score(s), 4), Look: xlsx.Percent}}
		rows = append(rows, slices.Concat(row, score, countCells(s.tally()), textCells(first.Name), answers))
	}
	return xlsx.Sheet{Name: c.say("mark.sheet.marks"), Rows: rows, Frozen: 2}
}

// answersSheet has a row for each answer, for filters and for a lecturer's own weights.
func (c *Class) answersSheet() xlsx.Sheet {
	rows := [][]xlsx.Cell{textCells(c.say("mark.student"), c.say("variant.column"), c.say("mark.column"),
		c.say("mark.stated"), c.say("mark.computed"), c.say("mark.unit"), c.say("mark.verdict"))}
	for _, s := range c.Students {
		for _, a := range s.Answers {
			const digits = 8
			computed := xlsx.Cell{Value: measure.RoundSignificant(rule.Shown(a.Step, a.Step.Value), digits)}
			if a.Word() != nil {
				computed.Value = a.Right(c.Lesson.Locale)
			}
			verdict := xlsx.Cell{Value: c.verdictName(a.Verdict), Look: lookOf(a.Verdict)}
			rows = append(rows,
				append(textCells(s.Name, s.Variant, a.Name, a.Stated), computed, textCells(c.unit(a.Step))[0], verdict))
		}
	}
	return xlsx.Sheet{Name: c.say("mark.sheet.answers"), Rows: rows}
}

func (c *Class) summarySheet() xlsx.Sheet {
	head := slices.Concat([]string{c.say("mark.column"), c.say("mark.step")}, c.verdictNames())
	rows := [][]xlsx.Cell{textCells(append(head, c.say("mark.first"))...)}
	for _, step := range c.Summary() {
		row := append(textCells(step.Name, c.describe(step.Name)), countCells(step.Verdicts)...)
		rows = append(rows, append(row, xlsx.Cell{Value: step.First}))
	}
	return xlsx.Sheet{Name: c.say("mark.sheet.steps"), Rows: rows}
}
