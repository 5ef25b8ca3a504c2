// Package markdown writes a book as plain Markdown for pandoc. The author's text is copied from
// the source, and only fitbook's own syntax is replaced (splice.go); pandoc's attributes carry the anchors.
package markdown

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/internal/lists"
	"fitbook/site"
)

// WholeBook is the file that holds what the site's print page does; no lesson can have this name.
const WholeBook = "print.md"

// edition is what the writers of one export share.
type edition struct {
	book *book.Book
	// chapters lists the pages of WholeBook after the front page.
	chapters []book.Page
	// places numbers the pages of WholeBook from 1, to keep their anchors apart. The other pages have 0.
	places map[string]int
	// titled has the lesson whose title heads a page.
	titled map[string]*book.Lesson
	// linked has the places that links lead to. Headings and hidden directives get an anchor only then.
	linked map[book.Target]bool
	files  map[string][]byte

	pictures Pictures
	// forWord is set by Document, and dstu if that is in the style of ДСТУ 3008.
	forWord, dstu bool
	// images has the Markdown of each image that we wrote, and warned what has been said.
	images, warned map[string]bool
}

// newEdition also returns the pages that are no chapters: the front page, and the sheets of assignments.
func newEdition(b *book.Book, solutions book.Solutions, pictures Pictures) (*edition, book.Page, []book.Page) {
	e := &edition{
		book: b, pictures: pictures, places: map[string]int{book.IndexPage: 1},
		titled: map[string]*book.Lesson{}, linked: map[book.Target]bool{}, files: map[string][]byte{},
		images: map[string]bool{}, warned: map[string]bool{},
	}
	front := book.Page{Path: book.IndexPage, Locale: b.Locale, Solutions: solutions}
	var sheets []book.Page
	for _, p := range b.Pages(solutions) {
		switch {
		case p.Path == book.IndexPage:
			front = p
		case p.Unlisted:
			sheets, e.places[p.Path] = append(sheets, p), 0
		default:
			e.chapters = append(e.chapters, p)
			e.places[p.Path] = len(e.chapters) + 1
		}
		if printed := p.OnPaper(); printed.HasText() {
			e.titled[p.Path] = printed.Lesson
		}
	}
	return e, front, sheets
}

// Export returns the files of a checked book: one for each page, WholeBook, and the figures and images that they use.
func Export(b *book.Book, solutions book.Solutions, pictures Pictures) []site.File {
	e, front, sheets := newEdition(b, solutions, pictures)
	listed := append([]book.Page{front}, e.chapters...)
	for range 2 { // the first round only learns what is linked
		for _, p := range slices.Concat(listed, sheets) {
			e.files[fileOf(p.Path)] = e.inert(fileOf(p.Path), e.write(p, false))
		}
	}
	whole := []string{metadata(b)}
	for _, p := range listed {
		whole = append(whole, e.write(p.OnPaper(), true))
	}
	e.files[WholeBook] = e.inert(WholeBook, paragraphs(whole...))

	var files []site.File
	for _, name := range slices.Sorted(maps.Keys(e.files)) {
		files = append(files, site.File{Path: name, Parts: [][]byte{e.files[name]}})
	}
	return files
}

func fileOf(page string) string { return strings.TrimSuffix(page, ".html") + ".md" }

// metadata gives pandoc the title page. It reads these values as Markdown; JSON is also YAML.
func metadata(b *book.Book) string {
	quoted := func(text string) string {
		data, _ := json.Marshal(escape(text))
		return string(data)
	}
	authors := lists.Map(b.Authors, quoted)
	return fmt.Sprintf("---\ntitle: %s\nauthor: [%s]\nlang: %q\ntoc-title: %s\n---",
		quoted(b.Title), strings.Join(authors, ", "), b.Locale.Lang, quoted(b.Locale.Say("site.contents")))
}

// paragraphs joins blocks, passing over empty ones.
func paragraphs(blocks ...string) string {
	return strings.Join(slices.DeleteFunc(blocks, isEmpty), "\n\n")
}
