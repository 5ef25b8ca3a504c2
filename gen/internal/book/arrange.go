package book

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// The pages that are made for the book as a whole.
const (
	IndexPage      = "index.html"
	CheckedPage    = "checked-numbers.html"
	ReferencesPage = "bibliography.html"
	CalculatorPage = "calculator.html" // in a live book
)

// arrange gives the lessons their numbers and parts, and indexes them.
func (b *Book) arrange() {
	chapters := lists.Filter(b.Lessons, func(l *Lesson) bool { return !l.unnumbered && !l.IsHidden && !l.isAppendix })
	for i, l := range chapters {
		if len(chapters) > 1 {
			l.Number = strconv.Itoa(i + 1)
		}
	}
	for i, l := range lists.Filter(b.Lessons, func(l *Lesson) bool { return l.isAppendix && !l.IsHidden }) {
		l.Number = b.appendixLetter(i)
	}
	folders := map[string]bool{}
	pages := map[string]string{CheckedPage: "the page of checked numbers", ReferencesPage: "the bibliography"}
	if b.Live {
		pages[CalculatorPage] = "the calculator"
	}
	if b.handbook.isWanted {
		pages[TablesPage] = "the page of tables"
	}
	for _, l := range b.Lessons {
		if folder := PartFolder(l.Name); folder != NoPart {
			folders[folder], l.Part = true, b.PartTitle(folder)
		}
		b.byName[nameKey(l.Name)] = l
		if l.original != nil { // a translator may link to it by its own name
			b.byName[nameKey(l.Doc.File.Name)] = l
		}
		b.warnOfName(l.Name)
		for _, page := range l.addresses() {
			key := strings.ToLower(page) // Windows and macOS do not tell case apart
			if other, taken := pages[key]; taken {
				b.Log.Errorf(source.Start(l.Name), "this lesson and %s would both become the page %s; rename one",
					other, page)
			} else if b.reserved(page) && !l.IsIntro() {
				b.Log.Errorf(source.Start(l.Name), "the site needs the name %s for itself; rename this lesson", page)
			}
			pages[key] = l.Name
		}
		for _, variant := range l.Variants {
			variant.Number, variant.Part = l.Number, l.Part
		}
		for id := range l.byID {
			if !l.IsTemplate {
				b.withID[id] = append(b.withID[id], l)
			}
			if strings.Contains(id, "-") && !slices.Contains(b.hyphenated, id) {
				b.hyphenated = append(b.hyphenated, id)
			}
		}
	}
	for _, part := range b.parts.Entries() {
		if !folders[part.Key] && len(b.Lessons) > 1 {
			hint := spell.Hint(part.Key, slices.Sorted(maps.Keys(folders)))
			b.Log.Errorf(part.KeyPos, "parts names %q, which is no folder of lessons%s", part.Key, hint)
		}
	}
	b.placeInParts()
	if b.Title == "" {
		b.Title = b.Locale.Say("book.untitled")
		if len(b.Lessons) == 1 || len(b.Lessons) > 0 && b.Lessons[0].IsIntro() {
			b.Title = b.Lessons[0].PlainTitle()
		}
	}
}

var orderingPrefix = lazy.Regexp(`^\d+[-_. ]+(\pL)`)

// titleOf makes a title from a file's or folder's name: "02-probable_fits" is "Probable fits".
func titleOf(name string) string {
	name = orderingPrefix().ReplaceAllString(norm.NFC.String(name), "$1")
	return markup.Capitalised(strings.NewReplacer("-", " ", "_", " ").Replace(name))
}

var unsafeInURL = lazy.Regexp(`[\s\x{a0}#?%&"'<>\\:*|]+`)

// pageStem is a lesson's address without ".html". macOS spells й as two characters, so names are composed.
func pageStem(name string) string {
	return unsafeInURL().ReplaceAllString(norm.NFC.String(stemOf(name)), "-")
}

// nameKey is what a link or a qualified id must match, whether or not it has the extension.
func nameKey(name string) string {
	if !IsLessonName(name) {
		name += ".md"
	}
	return pageStem(name)
}
