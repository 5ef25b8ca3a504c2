package htmlview

import (
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/worked"
)

var passingVerdicts = []sheet.Verdict{sheet.Exact, sheet.Rounded, sheet.Carried, sheet.Erratum}

// checkedPage lists the totals by source and verdict, the errata and the slips, if the book checks anything.
func checkedPage(b *book.Book, solutions book.Solutions) (rendered, bool) {
	f := b.Findings(solutions)
	if f.Own == 0 && !b.HasChecks() {
		return rendered{}, false
	}
	w := newPageWriter(b.Locale, book.CheckedPage, solutions)
	title := w.locale.Say("checked.title")
	w.title("", "", func() { w.words(title) })
	section := func(name string) {
		text := w.locale.Say("checked." + name)
		w.heading(2, name, text, func() { w.words(text) })
	}
	if len(f.Sources) > 0 {
		w.element("p", w.locale.Say("checked.intro"))
		section("totals")
		w.totals(f.Sources)
	}
	if f.Own > 0 || len(f.Sources) == 0 {
		w.element("p", w.locale.Say("checked.own", "count", strconv.Itoa(f.Own)))
	}
	if len(f.Errata) > 0 {
		section("errata")
	}
	for _, finding := range f.Errata {
		w.erratum(finding)
	}
	if len(f.Slips) > 0 {
		section("slips")
		w.element("p", w.locale.Say("checked.slips.intro"))
	}
	for _, finding := range f.Slips {
		w.slips(finding)
	}
	return w.finish(title, "", ""), true
}

func (w *writer) cell(phrase string, numeric bool) worked.Cell {
	return worked.Cell{Text: worked.Plain(w.locale.Say(phrase)), Numeric: numeric}
}

func (w *writer) totals(sources []book.SourceTotals) {
	head := []worked.Cell{w.cell("checked.source", false)}
	for _, verdict := range passingVerdicts {
		head = append(head, w.cell("verdict."+string(verdict), true))
	}
	table := &worked.Table{Head: []worked.Row{{Cells: append(head, w.cell("checked.total", true))}}}
	row := func(name string, counts map[sheet.Verdict]int) worked.Row {
		cells, total := []worked.Cell{{Text: worked.Plain(name), Header: true}}, 0
		for _, verdict := range passingVerdicts {
			cells, total = append(cells, worked.Cell{Text: worked.Plain(strconv.Itoa(counts[verdict])), Numeric: true}), total+counts[verdict]
		}
		return worked.Row{Cells: append(cells, worked.Cell{Text: worked.Plain(strconv.Itoa(total)), Numeric: true})}
	}
	all := map[sheet.Verdict]int{}
	for _, source := range sources {
		table.Body = append(table.Body, row(source.Origin.Work, source.Verdicts))
		for verdict, n := range source.Verdicts {
			all[verdict] += n
		}
	}
	if len(sources) > 1 {
		table.Body = append(table.Body, row(w.locale.Say("checked.all"), all))
		table.Body[len(sources)].Chosen = true
	}
	w.workedTable(nil, table)
	w.raw("<ul>")
	for _, verdict := range passingVerdicts {
		w.raw("<li>")
		w.element(`span class="verdict `+string(verdict)+`"`, w.locale.Say("verdict."+string(verdict)))
		w.words(" " + w.locale.Say("checked.means."+string(verdict)))
		w.raw("</li>")
		w.gap()
	}
	w.raw("</ul>\n")
}

// place names a finding's source and links to its example.
func (w *writer) place(f book.Finding) {
	w.enter(f.Lesson)
	w.pointAt(f.Example.Node)
	label := f.Lesson.Label(f.Example.Node)
	if w.raw("<p>"); f.Example.Source != "" {
		w.element("strong", f.Origin.String())
		w.raw(" · ")
	}
	w.link(book.Target{Page: f.Lesson.Page, Anchor: label.Anchor}, func() {
		if name := f.Lesson.LabelName(label); name != "" {
			w.words(name + ", ")
		}
		w.words(f.Lesson.Plain(f.Lesson.Title.Children))
	})
	w.raw("</p>\n")
	w.gap()
}

// manyCells is how many errata of one finding are shown without being asked for.
const manyCells = 6

func (w *writer) erratum(f book.Finding) {
	w.raw(`<section class="example">`)
	w.place(f)
	w.workedBlocks([]worked.Block{&worked.Paragraph{Text: f.Checks[0].Reason}})
	head := []worked.Cell{w.cell("checked.case", false), w.cell("checks.quantity", false), w.cell("checks.printed", true), w.cell("checked.right", true)}
	skip := 1
	if slices.ContainsFunc(f.Checks, func(c worked.Check) bool { return len(c.Case) > 0 }) {
		skip = 0
	}
	table := &worked.Table{Head: []worked.Row{{Cells: head[skip:]}}}
	for _, check := range f.Checks {
		table.Body = append(table.Body, worked.Row{Cells: []worked.Cell{
			{Text: check.Case}, {Text: check.Quantity},
			{Text: worked.Plain(check.StatedShown), Numeric: true}, {Text: worked.Plain(check.ComputedShown), Numeric: true},
		}[skip:]})
	}
	if len(f.Checks) > manyCells {
		w.raw(`<details class="solution">`)
		w.element("summary", w.locale.Say("checked.cells", "count", strconv.Itoa(len(f.Checks))))
	}
	if w.workedTable(nil, table); len(f.Checks) > manyCells {
		w.raw("</details>")
	}
	w.raw("</section>\n")
}

func (w *writer) slips(f book.Finding) {
	w.place(f)
	w.raw("<ul>")
	for _, slip := range f.Example.Slips {
		if w.raw("<li>"); len(slip.Printed) > 0 && len(slip.Right) > 0 {
			w.text(worked.Parse(w.locale.Say("checked.slip")+" ", worked.Arg{Name: "printed", Text: slip.Printed}, worked.Arg{Name: "right", Text: slip.Right}))
		}
		w.text(slip.Reason)
		w.raw("</li>\n")
		w.gap()
	}
	w.raw("</ul>\n")
}
