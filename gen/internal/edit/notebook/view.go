package notebook

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/live/pack"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/site"
)

// view is a loaded book as the editor sees it. It does not change once it is shown.
type view struct {
	book      *book.Book
	solutions book.Solutions
	// documents has the lessons and their translations by the names of their files.
	documents map[string]*document
	// pages has those that belong to a lesson by their paths in the site, and homes the first for each file.
	pages map[string]book.Page
	homes map[string]string
	// hasFile has the paths of its site.
	hasFile map[string]bool
}

// newView cuts the lessons into blocks, and marks those for the pages.
func (n *Notebook) newView(b *book.Book) *view {
	v := &view{
		book: b, solutions: n.options.Edition(b), documents: map[string]*document{},
		pages: map[string]book.Page{}, homes: map[string]string{}, hasFile: map[string]bool{},
	}
	marks := map[*markup.Node]string{}
	for _, edition := range append([]*book.Book{b}, b.Translations...) {
		edition.Marks = marks
		for _, l := range edition.AllLessons() {
			d := newDocument(l.Doc.Written, l)
			for _, own := range d.Blocks {
				marks[own.node] = own.Key
			}
			// A translation reads an untranslated lesson again, and that is no file of its own.
			if v.documents[d.file.Name] == nil {
				v.documents[d.file.Name] = d
				v.linkStubs(d)
			}
		}
		pages, _ := unlessPanic(func() ([]book.Page, error) { return edition.Pages(v.solutions), nil })
		for _, p := range pages {
			if p.Lesson == nil {
				continue
			}
			address, name := path.Join(p.Subfolder, p.Path), p.Lesson.Doc.Written.Name
			if v.pages[address] = p; v.homes[name] == "" || p.HasText() && !v.pages[v.homes[name]].HasText() {
				v.homes[name] = address
			}
		}
	}
	delete(marks, nil)
	return v
}

// current returns the view that is shown, or if a lesson has been changed since, one that is good for its blocks only.
func (n *Notebook) current() *view {
	v := n.shown.Load()
	for name, d := range v.documents {
		if file, err := v.book.Folder.Text(name); err != nil || !bytes.Equal(file.Text, d.file.Text) {
			b, _ := n.loadFor(".") // no lesson has that name, so none is worked out
			return n.newView(b)
		}
	}
	return v
}

// textKinds are the files, besides lessons, that can be opened as a whole to mend a problem. The lock is not one.
var textKinds = []string{".yaml", ".yml", ".csv", ".bib"}

// document returns a lesson, or another text of the book.
func (v *view) document(name string) (*document, error) {
	if d := v.documents[name]; d != nil {
		return d, nil
	}
	isText := book.IsLessonName(name) || slices.Contains(textKinds, strings.ToLower(path.Ext(name)))
	if err := splice.CheckName(name); err != nil || !isText {
		return nil, cmp.Or(err, fmt.Errorf("%s cannot be edited in the page", name))
	}
	file, err := v.book.Folder.Text(name)
	if err != nil {
		return nil, err
	}
	return newDocument(file, nil), nil
}

// Build loads the book and makes its pages, whatever errors it has, since those are mended in the pages.
// Calling publish shows them.
func (n *Notebook) Build() (b *book.Book, publish func()) {
	b, _ = n.load() // only changes can fail
	v := n.newView(b)
	files, err := unlessPanic(func() ([]site.File, error) { return pack.Render(b, v.solutions) })
	if err != nil {
		if b.Log.Errors() == 0 {
			b.Log.Report(source.Start("."), err)
		}
		// An empty book still has the toolbar, whose list of problems opens their blocks.
		empty := site.Book{Title: cmp.Or(b.Title, "fitbook"), Lang: b.Locale.Lang, Words: b.Locale.Phrases()}
		files, _ = site.Render(empty)
		clear(v.homes)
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
