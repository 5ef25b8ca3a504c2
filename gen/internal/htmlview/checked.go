package htmlview

import (
	"strconv"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/digest"
	"fitbook/gen/internal/worked"
)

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

func (w *writer) totals(sources []book.SourceTotals) {
	w.workedTable(nil, digest.Totals(sources, w.locale))
	w.raw("<ul>")
	for _, verdict := range digest.Verdicts {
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
	w.raw("<p>")
	if f.Example.Source != "" {
		w.element("strong", f.Origin.String())
		w.raw(" · ")
	}
	name, target := digest.Place(f)
	w.link(target, func() { w.words(name) })
	w.raw("</p>\n")
	w.gap()
}

// manyCells is how many errata of one finding are shown without being asked for.
const manyCells = 6

func (w *writer) erratum(f book.Finding) {
	w.raw(`<section class="example">`)
	w.place(f)
	w.workedBlocks([]worked.Block{&worked.Paragraph{Text: f.Checks[0].Reason}})
	if len(f.Checks) > manyCells {
		w.raw(`<details class="solution">`)
		w.element("summary", w.locale.Say("checked.cells", "count", strconv.Itoa(len(f.Checks))))
	}
	w.workedTable(nil, digest.Errata(f, w.locale))
	if len(f.Checks) > manyCells {
		w.raw("</details>")
	}
	w.raw("</section>\n")
}

func (w *writer) slips(f book.Finding) {
	w.place(f)
	w.raw("<ul>")
	for _, slip := range f.Example.Slips {
		w.raw("<li>")
		w.text(digest.Slip(slip, w.locale))
		w.raw("</li>\n")
		w.gap()
	}
	w.raw("</ul>\n")
}
