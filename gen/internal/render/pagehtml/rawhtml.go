package pagehtml

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
)

func (w *writer) htmlBlock(n *markup.Node) {
	switch {
	case strings.TrimSpace(markup.WithoutComments(n.Text)) == "":
	case w.lesson.Doc.AllowsHTML:
		w.html(n)
	default:
		w.encloseBlock("p", "", func() { w.inlines([]*markup.Node{{Kind: markup.HTML, Text: n.Text}}) })
	}
}

// html writes an author's raw HTML without its comments.
func (w *writer) html(n *markup.Node) {
	if w.lesson.Doc.AllowsHTML {
		w.Raw(markup.WithoutComments(n.Text))
	} else {
		markup.ScanHTML(n.Text, w.Words, w.tag)
	}
}

// tag writes a tag that only styles text, keeping the page's own tags balanced, and shows any other as text.
func (w *writer) tag(tag markup.Tag) {
	switch name := tag.Styling; {
	case name == "":
		w.Words(tag.Written)
	case name == "br" || name == "wbr":
		w.Raw("<", name, ">")
		w.Gap()
	case !tag.Closes && len(w.openTags) < maxOpenTags:
		w.Raw("<", name, ">")
		w.openTags = append(w.openTags, name)
	case tag.Closes && slices.Contains(w.openTags, name):
		last := len(w.openTags) - 1
		for w.openTags[last] != name {
			last--
		}
		w.closeTags(last)
	}
}

const maxOpenTags = 50

func (w *writer) closeTags(keep int) {
	for _, name := range slices.Backward(w.openTags[keep:]) {
		w.Raw("</", name, ">")
	}
	w.openTags = w.openTags[:keep]
}
