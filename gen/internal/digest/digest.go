// Package digest gathers what several views show in the same words: the tables of checked numbers,
// the answer key of an assignment and the prompts of questions.
package digest

import (
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/locale"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

// Verdicts lists those that a book can have and still build.
var Verdicts = []sheet.Verdict{sheet.Exact, sheet.Rounded, sheet.Carried, sheet.Erratum}

func words(text string) worked.Cell { return worked.Cell{Text: worked.Plain(text)} }

// Totals counts the printed numbers by source and verdict.
func Totals(sources []book.SourceTotals, l *locale.Locale) *worked.Table {
	head := []worked.Cell{words(l.Say("checked.source"))}
	for _, verdict := range Verdicts {
		head = append(head, worked.NumberCell(l.Say("verdict."+string(verdict))))
	}
	table := &worked.Table{Head: []worked.Row{{Cells: append(head, worked.NumberCell(l.Say("checked.total")))}}}
	row := func(name string, counts map[sheet.Verdict]int) worked.Row {
		cells, total := []worked.Cell{{Text: worked.Plain(name), Header: true}}, 0
		for _, verdict := range Verdicts {
			cells, total = append(cells, worked.NumberCell(strconv.Itoa(counts[verdict]))), total+counts[verdict]
		}
		return worked.Row{Cells: append(cells, worked.NumberCell(strconv.Itoa(total)))}
	}
	all := map[sheet.Verdict]int{}
	for _, source := range sources {
		table.Body = append(table.Body, row(source.Origin.Work, source.Verdicts))
		for verdict, n := range source.Verdicts {
			all[verdict] += n
		}
	}
	if len(sources) > 1 {
		table.Body = append(table.Body, row(l.Say("checked.all"), all))
		table.Body[len(sources)].Chosen = true
	}
	return table
}

// Errata sets the printed values of a finding beside the right ones.
func Errata(f book.Finding, l *locale.Locale) *worked.Table {
	head := []worked.Cell{words(l.Say("checked.case")), words(l.Say("checks.quantity")), worked.NumberCell(l.Say("checks.printed")), worked.NumberCell(l.Say("checked.right"))}
	skip := 1
	if slices.ContainsFunc(f.Checks, func(c worked.Check) bool { return len(c.Case) > 0 }) {
		skip = 0
	}
	table := &worked.Table{Head: []worked.Row{{Cells: head[skip:]}}}
	for _, check := range f.Checks {
		cells := []worked.Cell{{Text: check.Case}, {Text: check.Quantity}, worked.NumberCell(check.StatedShown), worked.NumberCell(check.ComputedShown)}
		table.Body = append(table.Body, worked.Row{Cells: cells[skip:]})
	}
	return table
}

// Slip says what was printed, what was meant and why, as far as the author has told.
func Slip(slip worked.Slip, l *locale.Locale) worked.Text {
	if len(slip.Printed) == 0 || len(slip.Right) == 0 {
		return slip.Reason
	}
	correction := worked.Parse(l.Say("checked.slip")+" ", worked.Arg{Name: "printed", Text: slip.Printed}, worked.Arg{Name: "right", Text: slip.Right})
	return worked.Join(correction, slip.Reason)
}

// Place names the example of a finding and its lesson.
func Place(f book.Finding) (string, book.Target) {
	label, name := f.Lesson.Label(f.Example.Node), f.Lesson.PlainTitle()
	if example := f.Lesson.LabelName(label); example != "" {
		name = example + ", " + name
	}
	return name, book.Target{Page: f.Lesson.Page, Anchor: label.Anchor}
}

// Prompt is a question as it is put to the student.
type Prompt struct {
	worked.Question
	// Text is its words and symbol, and UnitName its unit in the lesson's language.
	Text     worked.Text
	UnitName string
	// Directive is the node that asks.
	Directive *markup.Node
}

// Prompts lists the questions of the directives under a node.
func Prompts(l *book.Lesson, under *markup.Node) []Prompt {
	var prompts []Prompt
	asking := l.Asking(under)
	for _, e := range asking {
		for _, q := range e.Questions {
			text := worked.TeX(q.Symbol)
			if len(q.Words) > 0 {
				text = worked.Join(q.Words, worked.Plain(", "), text)
			}
			// A title may hold a result, such as the fit that was chosen, so only the author's own is safe to show.
			if len(asking) > 1 && e.OwnTitle {
				text = worked.Join(e.Title, worked.Plain(": "), text)
			}
			prompts = append(prompts, Prompt{q, text, q.Unit.Spell(l.Locale.Plain.Unit), e.Node})
		}
	}
	return prompts
}

// WithUnit is the prompt for a list that has no answer boxes.
func (p Prompt) WithUnit() worked.Text {
	if p.UnitName == "" {
		return p.Text
	}
	return worked.Join(p.Text, worked.Plain(", "+p.UnitName))
}
