package book

import (
	"os"
	"slices"
	"testing"

	"fitbook/gen/internal/read/markup"
)

// Hiding changes no value, so the textbook is computed once, and only what depends on it is done for each chapter.
func TestSlowEachChapterOfTheTextbookCanBeHidden(t *testing.T) {
	b := Load(os.DirFS("../../../lessons"), Options{})
	for i := range b.Lessons {
		for _, language := range slices.Concat([]*Book{b}, b.Translations) {
			for _, page := range deadLinksWithout(language, language.Lessons[i]) {
				t.Errorf("without %s a link in %s leads to %s", b.Lessons[i].Name, language.Locale.Lang, page)
			}
		}
		if problems := b.Log.Problems(); len(problems) > 0 {
			t.Fatalf("without %s: %v", b.Lessons[i].Name, problems)
		}
	}
}

// deadLinksWithout hides a lesson, follows every link and reference again, and shows the lesson once more.
func deadLinksWithout(b *Book, hidden *Lesson) (dead []string) {
	hidden.hide()
	b.gatherTables()
	for _, l := range b.Evaluated() {
		var targets []*Target
		l.referInFormulas()
		for _, n := range l.Doc.Root.All(markup.Link) {
			targets = append(targets, l.follow(n).Target)
		}
		for n := range l.pieces {
			for _, piece := range l.writeOut(n) {
				targets = append(targets, piece.Target)
			}
		}
		for _, to := range targets {
			if to != nil && to.Page != IndexPage && slices.Contains(hidden.addresses(), to.Page) {
				dead = append(dead, to.Page)
			}
		}
	}
	for _, l := range slices.Concat([]*Lesson{hidden}, hidden.Variants) {
		l.IsHidden = false
	}
	return dead
}
