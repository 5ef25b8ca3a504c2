package book

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// A hidden lesson goes through every pass like any other, so its values stay usable and checked. It leaves
// Book.Lessons when the book has been loaded, before any view sees it.

// markHidden marks the lessons that book.yaml lists under "hide".
func (b *Book) markHidden() {
	for _, item := range b.hide.List() {
		listed := lists.Filter(b.Lessons, func(l *Lesson) bool { return IsListedAs(item.Text(), l.Name) })
		if len(listed) == 0 {
			item.Errorf("hide lists %q, which is no lesson or folder of lessons%s",
				item.Text(), spell.Hint(item.Text(), b.LessonNames()))
		}
		for _, l := range listed {
			l.hide()
		}
	}
	if len(b.Lessons) > 0 && !slices.ContainsFunc(b.Lessons, (*Lesson).isShown) {
		b.hide.Errorf("hide leaves the book no lesson")
	}
}

func (l *Lesson) hide() {
	l.IsHidden = true
	for _, variant := range l.Variants {
		variant.IsHidden = true
	}
}

func (l *Lesson) isShown() bool { return !l.IsHidden }

// pickChapters hides all but the front page and what a list such as "1-3,17,glossary" names.
// The chapters have their numbers by now, and keep them.
func (b *Book) pickChapters(list string) {
	if list == "" {
		return
	}
	var picked []*Lesson
	for item := range strings.SplitSeq(list, ",") {
		lessons, err := b.chaptersNamed(strings.TrimSpace(item))
		b.Log.Report(source.Start("."), err)
		picked = append(picked, lessons...)
	}
	for _, l := range b.Lessons {
		if !l.IsIntro() && !slices.Contains(picked, l) {
			l.hide()
		}
	}
}

var chapterRange = lazy.Regexp(`^(\d{1,6})(?:\s*[-–]\s*(\d{1,6}))?$`)

// chaptersNamed returns the lessons that a number, a range of numbers or a path stands for.
func (b *Book) chaptersNamed(item string) ([]*Lesson, error) {
	shown := lists.Filter(b.Lessons, (*Lesson).isShown)
	m := chapterRange().FindStringSubmatch(item)
	if m == nil {
		named := lists.Filter(shown, func(l *Lesson) bool { return IsListedAs(item, l.Name) })
		if len(named) == 0 {
			return nil, fmt.Errorf("--chapters takes numbers as in 1-3,17, or the paths of lessons that are "+
				"not hidden; %q is neither", item)
		}
		return named, nil
	}
	first, _ := strconv.Atoi(m[1]) // the pattern has only digits
	last, err := strconv.Atoi(m[2])
	if err != nil {
		last = first
	}
	chapters := lists.Filter(shown, func(l *Lesson) bool { return !l.unnumbered })
	if first < 1 || first > last || last > len(chapters) {
		return nil, fmt.Errorf("--chapters names %s, but the chapters go from 1 to %d", item, len(chapters))
	}
	return chapters[first-1 : last], nil
}

// leaveOutHidden is the last step of loading, for the book and its translations.
func (b *Book) leaveOutHidden() {
	for _, own := range slices.Concat([]*Book{b}, b.Translations) {
		own.withHidden, own.Lessons = own.Lessons, lists.Filter(own.Lessons, (*Lesson).isShown)
	}
}

// AllLessons lists the lessons in reading order, with the hidden ones.
func (b *Book) AllLessons() []*Lesson {
	if b.withHidden == nil {
		return b.Lessons
	}
	return b.withHidden
}

// Defines reports whether any lesson has a directive with this id.
func (b *Book) Defines(id string) bool {
	return slices.ContainsFunc(b.AllLessons(), func(l *Lesson) bool { return l.byID[id] != nil })
}

// AdviseHiding returns the warning for a book that still needs a lesson that it no longer has.
func AdviseHiding(at source.Pos, missing string) source.Problem {
	return source.Problem{Pos: at, Warning: true, Message: fmt.Sprintf(
		"%s is gone; if you deleted a lesson to leave it out, put the file back and list it under hide in book.yaml, "+
			"which keeps its values and turns links to it into words", missing)}
}

// hiddenReference is referenceText for a label that the reader cannot look up. It names the chapter in place of
// a number.
func (l *Lesson) hiddenReference(owner *Lesson, label *Label, use referenceUse) string {
	title := owner.PlainTitle()
	say := func(key string) string { return l.Locale.Say("hidden."+key, "title", title) }
	isHeading := label.heading != nil && !label.InSolution
	if isHeading {
		title = owner.Plain(label.heading.Children)
	}
	switch {
	case use.numberOnly && isHeading:
		return say("title")
	case use.numberOnly:
		return say("number")
	case label.Kind == "eq":
		return use.opening(use.choose(say("eq"), say("eq.whole")))
	case label.heading == owner.Title:
		return use.opening(say("chapter"))
	case isHeading:
		return use.opening(say("sec"))
	case slices.Contains([]string{"fig", "tbl", "exm", "exr"}, label.Kind):
		return use.opening(say(label.Kind))
	}
	return use.opening(say("other"))
}

// opening gives words a capital if they start a sentence.
func (use referenceUse) opening(words string) string {
	use.capital = use.capital || startsSentence(use.before)
	return use.cased(words)
}

// followHiddenPage resolves a link to a generated page, or to a table there, that only hidden lessons would bring.
func (b *Book) followHiddenPage(name, anchor string) (to Destination, ok bool) {
	if !b.isFocused && !slices.ContainsFunc(b.Lessons, func(l *Lesson) bool { return l.IsHidden }) {
		return to, false
	}
	switch {
	case name == CheckedPage && !b.hasChecks():
		return Destination{Title: b.Locale.Say("checked.title")}, true
	case name == TablesPage && b.handbook.isWanted:
		if _, err := b.followTables(anchor); err != nil || len(b.handbook.groups) == 0 {
			return Destination{Title: b.Locale.Say("tables.title")}, true
		}
	}
	return to, false
}
