package book

import (
	"cmp"
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// findings is what the page of checked numbers reports.
type findings struct {
	sources []sourceTotals
	// own counts the author's own stated numbers.
	own           int
	errata, slips []any
}

// sourceTotals counts one source's printed numbers by verdict.
type sourceTotals struct {
	origin   Origin
	verdicts map[sheet.Verdict]int
}

// passingVerdicts lists those that a book can have and still build.
var passingVerdicts = []sheet.Verdict{sheet.Exact, sheet.Rounded, sheet.Carried, sheet.Erratum}

// findings gathers the checks of the lessons, leaving out variants and what the edition omits.
func (b *Book) findings(solutions Solutions) findings {
	var f findings
	for _, l := range b.Lessons {
		f.own += len(l.InlineChecks())
		for _, e := range l.Examples() {
			if len(e.Checks)+len(e.Slips) > 0 && (!e.InSolution || solutions != Omit) {
				f.add(l, e)
			}
		}
	}
	return f
}

func (f *findings) add(l *Lesson, e Placed) {
	language := l.Book.Locale
	origin, label := l.Book.Origin(e.Source, language), l.Label(e.Node)
	place := Place{l, e.Node, origin.String(), Link{l.PlainTitle(), Target{Page: l.Page, Anchor: label.Anchor}}}
	if name := l.LabelName(label); name != "" {
		place.Link.Text = name + ", " + place.Link.Text
	}
	if len(e.Slips) > 0 {
		f.slips = append(f.slips, Slips{place, slipTexts(e.Slips, language)})
	}
	work := Origin{Reference: origin.Reference, Work: cmp.Or(origin.Work, language.Say("checked.unnamed"))}
	var byReason [][]worked.Check
	for _, check := range e.Checks {
		if !check.Printed {
			f.own++
			continue
		}
		f.count(work, check.Verdict)
		if check.Verdict != sheet.Erratum {
			continue
		}
		i := slices.IndexFunc(byReason, func(c []worked.Check) bool { return slices.Equal(c[0].Reason, check.Reason) })
		if i < 0 {
			i, byReason = len(byReason), append(byReason, nil)
		}
		byReason[i] = append(byReason[i], check)
	}
	for _, checks := range byReason {
		f.errata = append(f.errata, Erratum{place, checks[0].Reason, errataTable(checks, language)})
	}
}

func (f *findings) count(work Origin, verdict sheet.Verdict) {
	i := slices.IndexFunc(f.sources, func(s sourceTotals) bool { return s.origin == work })
	if i < 0 {
		i, f.sources = len(f.sources), append(f.sources, sourceTotals{work, map[sheet.Verdict]int{}})
	}
	f.sources[i].verdicts[verdict]++
}

// blocks lists the totals by source and verdict, the errata and the slips.
func (f *findings) blocks(l *locale.Locale) []any {
	section := func(name string) Section { return Section{l.Say("checked." + name), name} }
	var blocks []any
	if len(f.sources) > 0 {
		var legend Legend
		for _, verdict := range passingVerdicts {
			name := string(verdict)
			legend = append(legend, Meaning{name, l.Say("verdict." + name), l.Say("checked.means." + name)})
		}
		blocks = append(blocks, Sentence(l.Say("checked.intro")), section("totals"), f.totals(l), legend)
	}
	if f.own > 0 || len(f.sources) == 0 {
		blocks = append(blocks, Sentence(l.Say("checked.own", "count", strconv.Itoa(f.own))))
	}
	if len(f.errata) > 0 {
		blocks = slices.Concat(blocks, []any{section("errata")}, f.errata)
	}
	if len(f.slips) > 0 {
		blocks = slices.Concat(blocks, []any{section("slips"), Sentence(l.Say("checked.slips.intro"))}, f.slips)
	}
	return blocks
}

func (f *findings) totals(l *locale.Locale) *worked.Table {
	head := []worked.Cell{wordsCell(l.Say("checked.source"))}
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
	for _, counted := range f.sources {
		addRow(counted.origin.Work, counted.verdicts, false)
		for verdict, n := range counted.verdicts {
			all[verdict] += n
		}
	}
	if len(f.sources) > 1 {
		addRow(l.Say("checked.all"), all, true)
	}
	return table
}

// errataTable has a column for the cases only if a check is of a sweep's cell.
func errataTable(checks []worked.Check, l *locale.Locale) *worked.Table {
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

// slipTexts say what was printed, what was meant and why, as far as the author has told.
func slipTexts(slips []worked.Slip, l *locale.Locale) []worked.Text {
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
