package pagehtml

import (
	"bytes"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
	"fitbook/site"
)

// writer writes one page.
type writer struct {
	examplehtml.Writer
	page      string
	subfolder string
	solutions book.Solutions
	// handIn is set on the sheet of a variant that has boxes.
	handIn    *handin.Form
	additions Additions
	// host is set while a fragment is written.
	host *Host
	// lesson gives values and labels their meaning. The page of checked numbers changes it as it goes.
	lesson *book.Lesson
	// at is the node to which the generated text at hand belongs.
	at *markup.Node

	sections []site.Section
	outline  []site.Heading
	assets   map[string][]byte
	// notes has the labels of the footnotes that the page refers to.
	notes      []string
	openTags   []string
	inSolution bool
	inLink     bool
	// exercises has the keys of those with answer boxes, and inExercise is set within one of them.
	exercises  []string
	inExercise bool
	// dstu and sectionNumbers are set for the style of ДСТУ 3008.
	dstu           bool
	sectionNumbers map[*markup.Node]string
}

var escape = examplehtml.Escape

func newWriter(p book.Page) *writer {
	w := &writer{
		page: p.Path, subfolder: p.Subfolder, solutions: p.Solutions, lesson: p.Lesson,
		sections: make([]site.Section, 1), assets: map[string][]byte{},
		dstu: p.DSTU, sectionNumbers: p.SectionNumbers(),
	}
	w.Writer = examplehtml.Writer{
		Locale:  p.Locale,
		Formula: func(formula string) string { return w.lesson.Generated(w.at, formula) },
		Working: func(_ *worked.Steps, line *worked.Line) string { return w.lesson.Working(line) },
		Value:   func(inside string) string { return w.lesson.Value(inside).Plain },
		Label:   w.label,
	}
	return w
}

// label takes a node, or a table or a figure of an example.
func (w *writer) label(of any) examplehtml.Label {
	label := w.lesson.Label(of)
	if label == nil {
		return examplehtml.Label{}
	}
	return examplehtml.Label{Name: w.lesson.LabelName(label), Anchor: label.Anchor}
}

// enclose writes an element. Its tag may have attributes, and its id may be "".
func (w *writer) enclose(tag, id string, content func()) {
	name, _, _ := strings.Cut(tag, " ")
	w.Open(tag, id)
	content()
	w.Raw("</", name, ">")
}

// encloseBlock is enclose for an element that ends its line.
func (w *writer) encloseBlock(tag, id string, content func()) {
	w.enclose(tag, id, content)
	w.Raw("\n")
}

func (w *writer) textOf(n *markup.Node, text worked.Text) {
	w.at = n
	w.Text(text)
}

func (w *writer) endSection() {
	w.sections[len(w.sections)-1].Text = string(bytes.TrimSpace(w.Found))
	w.Found = w.Found[:0]
}

func (w *writer) startSection(id, title string) {
	w.endSection()
	w.sections = append(w.sections, site.Section{ID: id, Title: title})
}

func (w *writer) title(p book.Page) {
	if p.Lesson == nil {
		w.titleHeading(p)
	} else {
		w.marked(p.Lesson.Title, func() { w.titleHeading(p) })
	}
}

func (w *writer) titleHeading(p book.Page) {
	anchor, write := "", func() { w.Words(p.Title) }
	if p.HasText() {
		anchor = w.label(p.Lesson.Title).Anchor
		if p.Lesson.Variant == nil {
			write = func() { w.inlines(p.Lesson.Title.Children) }
		}
	}
	if p.DSTU {
		w.dstuTitle(p, anchor)
		return
	}
	if p.Path == book.IndexPage { // the book's title stands in place of its own
		w.Open("span", anchor)
		w.Raw("</span>")
		return
	}
	w.Open("h1", anchor)
	if p.Number != "" {
		w.Raw(`<span class="number">`, p.Number, `</span> `)
	}
	w.Unsearchable(write)
	w.Raw("</h1>\n")
}

// notice says that the page has no translation.
func (w *writer) notice(p book.Page) {
	if notice := p.Notice(); notice != "" {
		w.Raw(`<div class="callout note untranslated" role="note" lang="`, p.Lesson.Book.Locale.Lang, `"><p>`,
			escape(notice), "</p></div>\n")
	}
}

func (w *writer) heading(level int, anchor, text string, write func()) {
	if !w.inSolution { // the outline would show what is folded away
		w.outline = append(w.outline, site.Heading{Level: level, ID: anchor, Text: text})
	}
	w.startSection(anchor, text)
	w.encloseBlock("h"+strconv.Itoa(min(level, 6)), anchor, func() { w.Unsearchable(write) })
}

// link writes a link to a place in the book, or its text alone if there is no place or this edition lacks it.
func (w *writer) link(to *book.Target, write func()) {
	if to == nil || w.inLink || w.host != nil || to.InSolution && w.solutions == book.Omit {
		write()
		return
	}
	w.anchor(book.Href(w.page, to.Page, to.Anchor), "", write)
}

func (w *writer) wordsLink(text string, to *book.Target) { w.link(to, func() { w.Words(text) }) }

func (w *writer) anchor(href, title string, write func()) {
	w.Raw(`<a href="`, escape(href), `"`)
	w.Attribute("title", title)
	w.Raw(">")
	w.inLink = true
	write()
	w.inLink = false
	w.Raw("</a>")
}
