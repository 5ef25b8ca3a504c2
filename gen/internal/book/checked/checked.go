// Package checked makes the tables and texts of the page of checked numbers.
package checked

import (
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// passingVerdicts lists those that a book can have and still build.
var passingVerdicts = []sheet.Verdict{sheet.Exact, sheet.Rounded, sheet.Carried, sheet.Erratum}

// Legend says what the verdicts mean.
type Legend []Meaning

// Meaning explains a verdict.
type Meaning struct{ Verdict, Name, Text string }

// NewLegend explains the verdicts that a book can have.
func NewLegend(l *locale.Locale) Legend {
	var legend Legend
	for _, verdict := range passingVerdicts {
		name := string(verdict)
		legend = append(legend, Meaning{name, l.Say("verdict." + name), l.Say("checked.means." + name)})
	}
	return legend
}

// ErrataByReason groups the errata among some checks, so that a reason is given once.
func ErrataByReason(checks []worked.Check) [][]worked.Check {
	var groups [][]worked.Check
	for _, check := range checks {
		if !check.Printed || check.Verdict != sheet.Erratum {
			continue
		}
		i := slices.IndexFunc(groups, func(c []worked.Check) bool { return slices.Equal(c[0].Reason, check.Reason) })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], check)
	}
	return groups
}

// Totals counts printed numbers by their source, in the order in which the sources first appear.
type Totals []sourceTotals

type sourceTotals struct {
	work     string
	verdicts map[sheet.Verdict]int
}

// Add counts one number that was printed in a work.
func (t *Totals) Add(work string, verdict sheet.Verdict) {
	i := slices.IndexFunc(*t, func(s sourceTotals) bool { return s.work == work })
	if i < 0 {
		i, *t = len(*t), append(*t, sourceTotals{work, map[sheet.Verdict]int{}})
	}
	(*t)[i].verdicts[verdict]++
}

// Table has a row for each source and, if there are several, one for all.
func (t *Totals) Table(l *locale.Locale) *worked.Table {
	head := []worked.Cell{{Text: worked.Plain(l.Say("checked.source"))}}
	for _, verdict := range passingVerdicts {
		head = append(head, worked.NumberCell(l.Say("verdict."+string(verdict))))
	}
	table := &worked.Table{Head: []worked.Row{{Cells: append(head, worked.NumberCell(l.Say("checked.total")))}}}
	addRow := func(name string, counts map[sheet.Verdict]int, isSum bool) {
		cells, total := []worked.Cell{{Text: worked.Plain(name), Header: true}}, 0
		for _, verdict := range passingVerdicts {
			cells = append(cells, worked.NumberCell(strconv.Itoa(counts[verdict])))
			total += counts[verdict]
		}
		cells = append(cells, worked.NumberCell(strconv.Itoa(total)))
		table.Body = append(table.Body, worked.Row{Cells: cells, Chosen: isSum})
	}
	all := map[sheet.Verdict]int{}
	for _, counted := range *t {
		addRow(counted.work, counted.verdicts, false)
		for verdict, n := range counted.verdicts {
			all[verdict] += n
		}
	}
	if len(*t) > 1 {
		addRow(l.Say("checked.all"), all, true)
	}
	return table
}

// ErrataTable sets printed values beside the right ones. It has a column for the cases only if a check has one.
func ErrataTable(checks []worked.Check, l *locale.Locale) *worked.Table {
	first := 1
	if slices.ContainsFunc(checks, func(c worked.Check) bool { return len(c.Case) > 0 }) {
		first = 0
	}
	row := func(cell, quantity worked.Text, printed, right string) worked.Row {
		cells := []worked.Cell{{Text: cell}, {Text: quantity}, worked.NumberCell(printed), worked.NumberCell(right)}
		return worked.Row{Cells: cells[first:]}
	}
	head := row(worked.Plain(l.Say("checked.case")), worked.Plain(l.Say("checks.quantity")),
		l.Say("checks.printed"), l.Say("checked.right"))
	table := &worked.Table{Head: []worked.Row{head}}
	for _, check := range checks {
		table.Body = append(table.Body, row(check.Case, check.Quantity, check.StatedShown, check.ComputedShown))
	}
	return table
}

// SlipTexts say what was printed, what was meant and why, as far as the author has told.
func SlipTexts(slips []worked.Slip, l *locale.Locale) []worked.Text {
	var texts []worked.Text
	for _, slip := range slips {
		var correction worked.Text
		if len(slip.Printed) > 0 && len(slip.Right) > 0 {
			correction = worked.Parse(l.Say("checked.slip")+" ",
				worked.Arg{Name: "printed", Text: slip.Printed}, worked.Arg{Name: "right", Text: slip.Right})
		}
		texts = append(texts, worked.Join(correction, slip.Reason))
	}
	return texts
}
