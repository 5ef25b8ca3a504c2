package book_test

import (
	"os"
	"slices"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

func TestSlowEachChapterOfTheTextbookCanBeHidden(t *testing.T) {
	folder := source.NewFolder(os.DirFS("../../../lessons"))
	config, err := folder.Text("book.yaml")
	if err != nil {
		t.Fatal(err)
	}
	options := book.Options{Pools: &book.PoolCache{}}
	whole := book.Load(folder.FS, options)
	for _, name := range whole.LessonNames() {
		hiding, err := splice.Overlay(folder, []splice.Change{splice.In(config, splice.Edit{Text: "hide: [" + name + "]\n"})})
		if err != nil {
			t.Fatal(err)
		}
		b := book.Load(hiding, options)
		if problems := append(b.Log.Problems(), lock.Check(b, lock.Name(""))...); len(problems) > 0 {
			t.Errorf("without %s: %v", name, problems)
		}
		for _, language := range append(b.Translations, b) {
			if len(language.Lessons) != len(whole.Lessons)-1 {
				t.Errorf("without %s there are %d lessons", name, len(language.Lessons))
			}
			for _, page := range deadLinks(language) {
				t.Errorf("without %s a link leads to %s", name, page)
			}
		}
	}
}

func deadLinks(b *book.Book) (dead []string) {
	pages := b.Pages(book.Show)
	follow := func(to *book.Target) {
		if to == nil || to.Page == "" || to.Page == book.IndexPage || to.Page == "print.html" {
			return
		}
		if !slices.ContainsFunc(pages, func(p book.Page) bool { return p.Path == to.Page }) {
			dead = append(dead, to.Page)
		}
	}
	for _, page := range pages {
		if !page.HasText() {
			continue
		}
		for _, n := range page.Lesson.Doc.Root.All(markup.Link, markup.Reference, markup.Citation) {
			follow(page.Lesson.Destination(n).Target)
			for _, piece := range page.Lesson.Pieces(n) {
				follow(piece.Target)
			}
		}
	}
	return dead
}
