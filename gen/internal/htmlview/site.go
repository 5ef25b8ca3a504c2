// Package htmlview turns an evaluated book into finished HTML pages for the site package.
// Rendering is also what finds broken formulas, values, references and links.
package htmlview

import (
	"maps"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/parallel"
	"fitbook/gen/internal/tex"
	"fitbook/site"
)

// Render makes the pages of an edition, and adds the mistakes it meets to the book's log. It tells
// progress, which may be nil, of each finished page.
func Render(b *book.Book, solutions book.Solutions, progress func(stage string, total int)) site.Book {
	var jobs []func() rendered
	for _, l := range b.Lessons {
		if l.IsTemplate {
			jobs = append(jobs, assignmentPages(l, solutions)...)
		} else {
			jobs = append(jobs, func() rendered { return lessonPage(l, solutions) })
		}
	}
	results := make([]rendered, len(jobs))
	parallel.Each(len(jobs), func(i int) {
		results[i] = jobs[i]()
		if progress != nil {
			progress("typesetting", len(jobs))
		}
	})
	if page, ok := checkedPage(b, solutions); ok {
		results = append(results, page)
	}
	if len(b.References) > 0 {
		results = append(results, referencesPage(b))
	}

	out := site.Book{
		Title: b.Title, Authors: b.Authors, Lang: b.Locale.Lang, Words: b.Locale.Phrases(),
		CSS: tex.CSS + figure.CSS, Stylesheet: b.Stylesheet.Name, Logo: b.Logo.Name,
	}
	assets := map[string][]byte{b.Stylesheet.Name: b.Stylesheet.Data, b.Logo.Name: b.Logo.Data}
	delete(assets, "")
	for _, r := range results {
		maps.Copy(assets, r.assets)
		if r.page.Path == book.IndexPage {
			out.Intro = r.page
		} else {
			out.Pages = append(out.Pages, r.page)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		out.Files = append(out.Files, site.File{Path: name, Parts: [][]byte{assets[name]}})
	}
	return out
}

// rendered is a page with the book's files that it uses.
type rendered struct {
	page   site.Page
	assets map[string][]byte
}

func lessonPage(l *book.Lesson, solutions book.Solutions) rendered {
	w := newWriter(l, l.Page, solutions)
	if l.IsIntro() { // the book's title stands in place of its own
		w.checkTitle()
		w.raw(`<span id="`, escape(l.Label(l.Title).Anchor), `"></span>`)
	} else {
		w.title(l.Label(l.Title).Anchor, l.Number, func() { w.inlines(l.Title.Children) })
	}
	w.body()
	return w.finish(l.PlainTitle(), l.Number, l.Part)
}
