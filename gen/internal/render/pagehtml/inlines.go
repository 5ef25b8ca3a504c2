package pagehtml

import (
	"path"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/tex"
)

// inlines writes a run of text. Raw tags that it opens end with it.
func (w *writer) inlines(nodes []*markup.Node) {
	outer := w.openTags
	w.openTags = nil
	for _, n := range nodes {
		w.inline(n)
	}
	w.closeTags(0)
	w.openTags = outer
}

func (w *writer) inline(n *markup.Node) {
	switch n.Kind {
	case markup.Text:
		w.Words(n.Text)
	case markup.Break:
		w.Raw("<br>\n")
		w.Gap()
	case markup.Emphasis, markup.Strong, markup.Strikeout, markup.Subscript, markup.Superscript:
		w.enclose(styleTags[n.Kind], "", func() { w.inlines(n.Children) })
	case markup.Span:
		w.enclose(spanTags[n.Attrs.Class], w.label(n).Anchor, func() { w.inlines(n.Children) })
	case markup.Code:
		w.enclose("code", "", func() { w.Words(n.Text) })
	case markup.Link:
		w.authorLink(n)
	case markup.Image:
		w.image(n)
	case markup.HTML:
		w.html(n)
	case markup.Math:
		w.formula(n)
		w.Found = append(w.Found, tex.Plain(w.lesson.TeX(n))...)
	case markup.Equation: // inside a cell or emphasis, where a block cannot stand
		w.enclose("span", w.label(n).Anchor, func() { w.formula(n) })
	case markup.Value:
		end := w.slot("span", n)
		w.Words(w.Value(n.Text))
		end()
	case markup.Reference, markup.Citation:
		for _, piece := range w.lesson.Pieces(n) {
			w.wordsLink(piece.Text, piece.Target)
		}
	case markup.FootnoteRef:
		w.footnoteMark(n)
	}
}

var styleTags = map[markup.Kind]string{
	markup.Emphasis: "em", markup.Strong: "strong", markup.Strikeout: "del",
	markup.Subscript: "sub", markup.Superscript: "sup",
}

var spanTags = map[string]string{
	"": "span", markup.Underline: "u", markup.Mark: "mark", markup.SmallCaps: `span class="smallcaps"`,
}

func (w *writer) authorLink(n *markup.Node) {
	to := w.lesson.Destination(n)
	text := func() { w.inlines(n.Children) }
	if len(n.Children) == 0 {
		text = func() { w.Words(to.Title) }
	}
	switch {
	case to.Target != nil:
		w.link(to.Target, text)
	case to.Asset != nil:
		w.anchor(w.use(to.Asset), n.Attrs.Title, text)
	case to.URL != "":
		w.anchor(to.URL, n.Attrs.Title, text)
	default:
		text()
	}
}

func (w *writer) image(n *markup.Node) {
	to := w.lesson.Destination(n)
	if to.Asset != nil {
		to.URL = w.use(to.Asset)
	}
	if to.URL == "" { // it is missing, and that has been reported
		w.enclose("span", w.label(n).Anchor, func() { w.Words("[" + to.Title + "]") })
		return
	}
	w.Raw(`<img src="`, escape(to.URL), `" alt="`, escape(w.lesson.Plain(n.Children)), `"`)
	w.Attribute("id", w.label(n).Anchor)
	w.Attribute("title", n.Attrs.Title)
	if width := n.Attrs.Width; width != "" {
		if strings.Trim(width, "0123456789.") == "" {
			width += "px"
		}
		w.Raw(` style="width:`, width, `"`)
	}
	w.Raw(">")
}

// use puts a file into the site and returns the way to it. Only files that a page uses are
// published, so the images of omitted solutions are not.
func (w *writer) use(asset *book.Asset) string {
	if w.host != nil {
		return w.host.File(asset.Name, asset.Data)
	}
	w.assets[asset.Name] = asset.Data
	return book.Href(path.Join(w.subfolder, w.page), asset.Name, "")
}
