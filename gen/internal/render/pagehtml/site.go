// Package pagehtml turns a resolved book into finished HTML pages for the site package.
package pagehtml

import (
	"bytes"
	"maps"
	"slices"
	"sync"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/internal/parallel"
	"fitbook/site"
)

// Render makes the pages of an edition. It leaves the book as it is.
func Render(b *book.Book, solutions book.Solutions) site.Book {
	return RenderWith(b, solutions, func(book.Page) Additions { return Additions{} })
}

// Additions are what the scripts of a live book need in a page.
type Additions struct {
	// Attributes has markup for the start tags of examples, by their directives.
	Attributes map[*markup.Node]string
	// Slots names the nodes in whose place a drawn problem has others.
	Slots map[*markup.Node]string
	// End follows the page's text.
	End string
	// ChecksSheet is set if the engine can check the boxes of a variant's sheet.
	ChecksSheet bool
}

// RenderWith is Render with additions to each page, which are asked for in parallel.
func RenderWith(b *book.Book, solutions book.Solutions, additions func(book.Page) Additions) site.Book {
	return render(b, b.Pages(solutions), additions)
}

func render(b *book.Book, planned []book.Page, additions func(book.Page) Additions) site.Book {
	pages, used := make([]site.Page, len(planned)), make([]map[string][]byte, len(planned))
	forms := handin.Forms(b.Lessons...)
	parallel.Each(len(planned), func(i int) {
		pages[i], used[i] = renderPage(planned[i], additions(planned[i]), forms[planned[i].Lesson])
		if printed := planned[i].OnPaper(); printed.Lesson != planned[i].Lesson {
			task, files := renderPage(printed, Additions{}, nil)
			pages[i].PrintBody = task.Body
			maps.Copy(used[i], files)
		}
	})

	out := site.Book{
		Title: b.Title, Authors: b.Authors, Lang: b.Locale.Lang, Words: b.Locale.Phrases(),
		CSS: tex.CSS + figure.CSS + tablesCSS(b), Stylesheet: b.Stylesheet.Name, Logo: b.Logo.Name,
	}
	assets := map[string][]byte{b.Stylesheet.Name: b.Stylesheet.Data, b.Logo.Name: b.Logo.Data}
	delete(assets, "")
	for i, page := range pages {
		maps.Copy(assets, used[i])
		if page.Path == book.IndexPage {
			out.Intro = page
		} else {
			out.Pages = append(out.Pages, page)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		out.Files = append(out.Files, site.File{Path: name, Parts: [][]byte{assets[name]}})
	}
	return out
}

// spareBuffers lets a page be copied once, at its final size. That halves the time of BenchmarkRender.
var spareBuffers = sync.Pool{New: func() any { return new([]byte) }}

// renderPage returns a page and the book's files that it uses.
func renderPage(p book.Page, additions Additions, form *handin.Form) (site.Page, map[string][]byte) {
	buffer := spareBuffers.Get().(*[]byte)
	defer spareBuffers.Put(buffer)
	w := newWriter(p)
	w.HTML, w.additions = (*buffer)[:0], additions
	if p.Lesson != nil {
		w.Tables = p.Lesson.Book.TablesFrom(p.Path)
	}
	if p.IsSheet() {
		w.handIn = form
	}
	w.title(p)
	w.blanks(p.Blanks())
	w.notice(p)
	w.handInNotice()
	if p.Lead != "" {
		w.Element("p", p.Lead)
	}
	if p.HasText() {
		w.body(p.Lesson)
		w.handInPanel()
		w.footnotes()
	}
	for _, block := range p.Blocks {
		w.generated(block)
	}
	if len(w.exercises) > 0 {
		w.CausePhrases()
	}
	w.Raw(additions.End)
	*buffer = w.HTML
	page := site.Page{
		Path: p.Path, Number: p.Number, Title: p.Title, Part: p.Part, Lang: p.Locale.Lang,
		Words: p.Locale.Phrases(), Body: bytes.Clone(w.HTML), Outline: w.outline, Unlisted: p.Unlisted,
		Sheet:     w.handIn != nil,
		Exercises: w.exercises,
	}
	if p.Notice() != "" {
		page.Untranslated, page.Words = true, nil
	}
	if !p.Unlisted {
		w.endSection()
		w.sections[0].Title = p.Title
		page.Sections = w.sections
	}
	return page, w.assets
}
