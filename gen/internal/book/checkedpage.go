package book

import (
	"cmp"
	"slices"
	"strconv"

	"fitbook/gen/internal/book/checked"
	"fitbook/gen/internal/language/locale"
)

// findings is what the page of checked numbers reports.
type findings struct {
	totals checked.Totals
	// own counts the author's own stated numbers.
	own           int
	errata, slips []any
}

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
		f.slips = append(f.slips, Slips{place, checked.SlipTexts(e.Slips, language)})
	}
	work := cmp.Or(origin.Work, language.Say("checked.unnamed"))
	for _, check := range e.Checks {
		if check.Printed {
			f.totals.Add(work, check.Verdict)
		} else {
			f.own++
		}
	}
	for _, checks := range checked.ErrataByReason(e.Checks) {
		f.errata = append(f.errata, Erratum{place, checks[0].Reason, checked.ErrataTable(checks, language)})
	}
}

// blocks lists the totals by source and verdict, the errata and the slips.
func (f *findings) blocks(l *locale.Locale) []any {
	section := func(name string) Section { return Section{l.Say("checked." + name), name} }
	var blocks []any
	if len(f.totals) > 0 {
		blocks = append(blocks, Sentence(l.Say("checked.intro")), section("totals"))
		blocks = append(blocks, f.totals.Table(l), checked.NewLegend(l))
	}
	if f.own > 0 || len(f.totals) == 0 {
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
