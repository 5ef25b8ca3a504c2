package pagehtml

import (
	"bytes"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
)

// marked writes a node between two comments, if the notebook has named it. Comments leave the layout as it is.
func (w *writer) marked(n *markup.Node, write func()) {
	name := w.lesson.Book.Marks[n]
	if name == "" || w.host != nil {
		write()
		return
	}
	w.Raw(startMark(name))
	write()
	w.Raw(endMark(name))
}

func startMark(name string) string { return "<!--block " + name + "-->" }
func endMark(name string) string   { return "<!--/block " + name + "-->" }

// MarkedBlocks returns the HTML of some marked blocks of a page, and the book's files that the page uses.
func MarkedBlocks(p book.Page, names []string) (html string, files map[string][]byte) {
	page, files := renderPage(p, Additions{}, nil)
	for _, name := range names {
		_, rest, _ := bytes.Cut(page.Body, []byte(startMark(name)))
		inside, _, _ := bytes.Cut(rest, []byte(endMark(name)))
		html += string(inside)
	}
	return html, files
}
