package htmlview

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/markup"
)

var (
	htmlToken   = regexp.MustCompile(`(?s)<!--.*?-->|<!--->|<!-->|</?[A-Za-z!?][^<>]*>`)
	htmlComment = regexp.MustCompile(`(?s)<!--.*?-->`)
	bareTag     = regexp.MustCompile(`^<(/?)([A-Za-z]+)\s*/?>$`)
)

func (w *writer) htmlBlock(n *markup.Node) {
	if strings.TrimSpace(htmlComment.ReplaceAllString(n.Text, "")) == "" {
		return
	}
	if w.lesson.AllowsHTML {
		w.html(n)
		return
	}
	w.raw("<p>")
	w.inlines([]*markup.Node{{Kind: markup.HTML, Start: n.Start, Text: n.Text}})
	w.raw("</p>\n")
}

// html writes an author's raw HTML without its comments, which may hold notes not meant for students.
func (w *writer) html(n *markup.Node) {
	if w.lesson.AllowsHTML {
		w.raw(htmlComment.ReplaceAllString(n.Text, ""))
		return
	}
	warned := false
	scanHTML(n.Text, w.words, func(tag string, offset int) {
		if w.harmlessTag(tag) {
			return
		}
		w.words(tag)
		if !warned && !strings.HasPrefix(tag, "</") {
			w.lesson.Book.Log.Warnf(w.lesson.Doc.File.Pos(n.Start+offset),
				`the HTML %.40q is shown as text; to let it through, put "html: true" in the front matter or book.yaml`, tag)
			warned = true
		}
	})
}

// scanHTML passes the text and the tags of raw HTML on in order, and drops its comments.
func scanHTML(raw string, text func(string), tag func(tag string, offset int)) {
	done := 0
	for _, span := range htmlToken.FindAllStringIndex(raw, -1) {
		text(html.UnescapeString(raw[done:span[0]]))
		if token := raw[span[0]:span[1]]; !strings.HasPrefix(token, "<!--") {
			tag(token, span[0])
		}
		done = span[1]
	}
	text(html.UnescapeString(raw[done:]))
}

// RewriteHTML applies the rules for an author's raw HTML to another format: comments go, harmless
// tags stay, and all else is passed through asText, unless the lesson allows HTML.
func RewriteHTML(l *book.Lesson, raw string, asText func(string) string) string {
	if l.AllowsHTML {
		return htmlComment.ReplaceAllString(raw, "")
	}
	var out strings.Builder
	text := func(words string) { out.WriteString(asText(words)) }
	scanHTML(raw, text, func(tag string, _ int) {
		if harmless(tag) != nil {
			out.WriteString(tag)
		} else {
			text(tag)
		}
	})
	return out.String()
}

// harmless returns the match of bareTag if token is a harmless tag, and else nil.
func harmless(token string) []string {
	if m := bareTag.FindStringSubmatch(strings.ToLower(token)); m != nil && slices.Contains(markup.StylingTags, m[2]) {
		return m
	}
	return nil
}

// harmlessTag writes a tag if it is one, keeping the page's own tags balanced.
func (w *writer) harmlessTag(token string) bool {
	m := harmless(token)
	if m == nil {
		return false
	}
	switch name := m[2]; {
	case name == "br" || name == "wbr":
		w.raw("<", name, ">")
		w.gap()
	case m[1] == "" && len(w.openTags) < maxOpenTags:
		w.raw("<", name, ">")
		w.openTags = append(w.openTags, name)
	case m[1] != "" && slices.Contains(w.openTags, name):
		last := len(w.openTags) - 1
		for w.openTags[last] != name {
			last--
		}
		w.closeTags(last)
	}
	return true
}

const maxOpenTags = 50

func (w *writer) closeTags(keep int) {
	for _, name := range slices.Backward(w.openTags[keep:]) {
		w.raw("</", name, ">")
	}
	w.openTags = w.openTags[:keep]
}
