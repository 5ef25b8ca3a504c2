package notebook

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/pack"
	"fitbook/gen/internal/read/source"
	"fitbook/site"
)

// view is a loaded book as the editor sees it. It does not change once it is shown.
type view struct {
	book *book.Book
	// hasFile has the paths of its site.
	hasFile map[string]bool
}

// Build loads the book and makes its pages, whatever errors it has, since those are mended in the pages.
// Calling publish shows them.
func (n *Notebook) Build() (b *book.Book, publish func()) {
	b, _ = n.load() // only changes can fail
	v := &view{book: b, hasFile: map[string]bool{}}
	files, err := unlessPanic(func() ([]site.File, error) { return pack.Render(b, n.options.Edition(b)) })
	if err != nil {
		if b.Log.Errors() == 0 {
			b.Log.Report(source.Start("."), err)
		}
		// An empty book still has the toolbar, whose list of problems opens their blocks.
		files, _ = site.Render(site.Book{Title: cmp.Or(b.Title, "fitbook"), Lang: b.Locale.Lang, Words: b.Locale.Phrases()})
	}
	files = n.withEditor(b, files)
	for _, f := range files {
		v.hasFile[f.Path] = true
	}
	return b, func() {
		n.shown.Store(v)
		n.preview.Show(files)
	}
}

// unlessPanic guards the rendering of a book with errors, which no other command attempts.
func unlessPanic[T any](render func() (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			summary, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
			err = errors.New(summary)
		}
	}()
	return render()
}
