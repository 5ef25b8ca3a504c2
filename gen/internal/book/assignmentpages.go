package book

import (
	"cmp"
	"slices"
	"strings"
)

// checkingKey, in the front matter of an assignment, says whether its sheets may check their boxes.
const checkingKey = "checking"

// OmitKeys closes the assignments in every edition and language: none then has a key, a solved copy or an answer.
func (b *Book) OmitKeys() {
	for _, own := range slices.Concat([]*Book{b}, b.Translations) {
		own.OmitsKeys = true
	}
}

// AllowsChecking reports whether a variant's sheet may check its boxes in a live edition without keys.
func (l *Lesson) AllowsChecking() bool {
	i := slices.IndexFunc(l.Book.AllLessons(), func(template *Lesson) bool { return template.Name == l.Name })
	template := l.Book.AllLessons()[i]
	return !cmp.Or(template.original, template).forbidsChecking
}

// assignmentPages lists the pages of an individual assignment: the list of variants, a sheet for
// each and, except in the students' edition, the key with a solved copy of each.
func (l *Lesson) assignmentPages(solutions Solutions) []Page {
	if l.Book.OmitsKeys {
		solutions = Omit
	}
	say, title := l.Locale.Say, strings.TrimSpace(l.PlainTitle())
	pages := []Page{{
		Path: l.Page, Number: l.Number, Title: title, Part: l.Part, Locale: l.Locale, Solutions: solutions, Lesson: l,
	}}
	addSheet := func(of *Lesson, path, title string, solutions Solutions, blocks ...any) {
		pages = append(pages, Page{
			Path: path, Title: title, Part: l.Part, Locale: l.Locale, Solutions: solutions, Lesson: of,
			Blocks: blocks, Unlisted: true,
		})
	}
	var list VariantList
	for _, own := range l.Variants {
		names := []string{"number", own.Variant.Number, "title", own.PlainTitle()}
		list = append(list, Link{say("variant.name", names...), Target{Page: own.Page}})
		addSheet(own, own.Page, say("variant.title", names...), Omit)
		if solutions != Omit {
			addSheet(own, own.Variant.SolvedPage, say("variant.solved.title", names...), Show)
		}
	}
	invitation := strings.TrimSpace(l.Doc.Front.Get("description").Text() + " " + say("variant.choose"))
	pages[0].Blocks = []any{Sentence(invitation), list}
	if solutions != Omit {
		pages[0].Blocks = append(pages[0].Blocks, Link{say("variant.key"), Target{Page: l.keyPath()}})
		addSheet(l, l.keyPath(), say("variant.key.title", "title", title), Show, l.answerKey()...)
	}
	return pages
}
