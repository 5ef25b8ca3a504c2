package htmlview

import (
	"bytes"
	"strconv"
	"strings"
	"sync"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/locale"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/tex"
	"fitbook/site"
)

// writer writes one page.
type writer struct {
	// lesson gives values and labels their meaning. The pages made for the whole book change it as they go.
	lesson    *book.Lesson
	locale    *locale.Locale
	page      string
	solutions book.Solutions
	// host is set while a fragment is written.
	host *Host

	*buffers
	sections []site.Section
	outline  []site.Heading
	assets   map[string][]byte

	math tex.Options
	// mathBytes is the size of the author's formulas so far; givenUp stops work on them past a limit.
	mathBytes int
	givenUp   bool
	// at is where mistakes in the formula or generated text at hand are reported.
	at         func() source.Pos
	notes      []*note
	openTags   []string
	inSolution bool
	inLink     bool
}

// buffers are reused from page to page, so that a page is copied once, at its final size.
type buffers struct {
	out []byte
	// found is the text of the section at hand, for the search.
	found []byte
}

var spareBuffers = sync.Pool{New: func() any { return &buffers{} }}

func newWriter(l *book.Lesson, page string, solutions book.Solutions) *writer {
	w := newPageWriter(l.Locale, page, solutions)
	w.enter(l)
	return w
}

func newPageWriter(language *locale.Locale, page string, solutions book.Solutions) *writer {
	return &writer{locale: language, page: page, solutions: solutions, buffers: spareBuffers.Get().(*buffers), sections: make([]site.Section, 1)}
}

func (w *writer) enter(l *book.Lesson) {
	w.lesson, w.math = l, l.MathOptions(func() source.Pos { return w.at() })
}

func (w *writer) finish(title, number, part string) rendered {
	w.startSection("", "")
	w.sections[0].Title = title
	page := site.Page{
		Path: w.page, Number: number, Title: title, Part: part, Lang: w.locale.Lang, Words: w.locale.Phrases(),
		Body: bytes.Clone(w.out), Outline: w.outline, Sections: w.sections[:len(w.sections)-1],
	}
	w.out = w.out[:0]
	spareBuffers.Put(w.buffers)
	return rendered{page, w.assets}
}

func (w *writer) startSection(id, title string) {
	w.sections[len(w.sections)-1].Text = string(bytes.TrimSpace(w.found))
	w.sections, w.found = append(w.sections, site.Section{ID: id, Title: title}), w.found[:0]
}

// raw writes markup.
func (w *writer) raw(pieces ...string) {
	for _, piece := range pieces {
		w.out = append(w.out, piece...)
	}
}

// words writes text that the search can find.
func (w *writer) words(text string) {
	w.out = appendEscaped(w.out, text)
	w.found = append(w.found, text...)
}

// gap keeps the words of two blocks apart in the search.
func (w *writer) gap() {
	if n := len(w.found); n > 0 && w.found[n-1] != ' ' {
		w.found = append(w.found, ' ')
	}
}

// unsearchable writes something whose words would only clutter the search.
func (w *writer) unsearchable(write func()) {
	n := len(w.found)
	write()
	w.found = w.found[:n]
}

// open writes a start tag such as `section class="example"`, with the anchor of a label that may be nil.
func (w *writer) open(tag string, label *book.Label) {
	w.raw("<", tag)
	if label != nil {
		w.raw(` id="`, escape(label.Anchor), `"`)
	}
	w.raw(">")
}

// element writes words between a start tag, which may have attributes, and its end tag.
func (w *writer) element(tag, text string) {
	name, _, _ := strings.Cut(tag, " ")
	w.raw("<", tag, ">")
	w.words(text)
	w.raw("</", name, ">")
	w.gap()
}

func (w *writer) title(anchor, number string, write func()) {
	w.raw("<h1")
	if anchor != "" {
		w.raw(` id="`, escape(anchor), `"`)
	}
	w.raw(">")
	if number != "" {
		w.raw(`<span class="number">`, number, `</span> `)
	}
	w.unsearchable(write)
	w.raw("</h1>\n")
}

// checkTitle finds the mistakes in a lesson's title when the page shows it otherwise, or not at all.
func (w *writer) checkTitle() {
	before := len(w.out)
	w.unsearchable(func() { w.inlines(w.lesson.Title.Children) })
	w.out, w.notes = w.out[:before], nil
}

func (w *writer) heading(level int, anchor, text string, write func()) {
	if !w.inSolution { // the outline would show what is folded away
		w.outline = append(w.outline, site.Heading{Level: level, ID: anchor, Text: text})
	}
	w.startSection(anchor, text)
	tag := "h" + strconv.Itoa(min(level, 6))
	w.raw("<", tag, ` id="`, escape(anchor), `">`)
	w.unsearchable(write)
	w.raw("</", tag, ">\n")
}

// link writes a link to a place in the book, or its text alone if this edition lacks the place.
func (w *writer) link(to book.Target, write func()) {
	if w.inLink || w.host != nil || to.InSolution && w.solutions == book.Omit {
		write()
		return
	}
	w.anchor(book.Href(w.page, to.Page, to.Anchor), "", write)
}

func (w *writer) anchor(href, title string, write func()) {
	w.raw(`<a href="`, escape(href), `"`)
	if title != "" {
		w.raw(` title="`, escape(title), `"`)
	}
	w.raw(">")
	w.inLink = true
	write()
	w.inLink = false
	w.raw("</a>")
}

// body writes the lesson's text and its footnotes.
func (w *writer) body() {
	w.blocks(w.lesson.Body)
	w.footnotes()
}

func (w *writer) pointAt(n *markup.Node) {
	l := w.lesson
	w.at = func() source.Pos { return l.Pos(n) }
}
