package markdown

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/export/portabletex"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/drawing"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// writer writes one page, either as its own file or as a part of WholeBook.
type writer struct {
	*edition
	page      string
	solutions book.Solutions
	whole     bool
	locale    *locale.Locale
	// lesson gives values and macros their meaning. The page of checked numbers changes it as it goes.
	lesson         *book.Lesson
	math           *portabletex.Math
	inLink, inCell bool
	sectionNumbers map[*markup.Node]string
}

// formulas reads the lesson's formulas on first use: a template has none that can be read.
func (w *writer) formulas() *portabletex.Math {
	if w.math == nil {
		w.math = portabletex.NewMath(w.lesson)
	}
	return w.math
}

var notInID = lazy.Regexp(`[^\pL\d_.:-]`)

// id spells an anchor of a page; "" is the page's top.
func (w *writer) id(page, anchor string) string {
	anchor = notInID().ReplaceAllString(anchor, "-")
	if !w.whole {
		return anchor
	}
	return strings.TrimSuffix("p"+strconv.Itoa(w.places[page])+"-"+anchor, "-")
}

// anchored makes text the place that a label, which may be nil, leads to.
func (w *writer) anchored(text string, label *book.Label) string {
	if label == nil {
		return text
	}
	return "[" + text + "]{#" + w.id(w.page, label.Anchor) + "}"
}

// address returns the way to a place in the book, or "" if this edition lacks it.
func (w *writer) address(to book.Target) string {
	page := cmp.Or(to.Page, w.page)
	if l := w.titled[page]; l != nil && l.Label(l.Title).Anchor == to.Anchor && (w.whole || page != w.page) {
		to.Anchor = ""
	}
	w.linked[book.Target{Page: page, Anchor: to.Anchor}] = true
	switch {
	case !w.has(page), to.InSolution && w.solutions == book.Omit:
		return ""
	case w.whole, page == w.page && to.Anchor != "":
		return "#" + w.id(page, to.Anchor)
	}
	return strings.TrimSuffix(book.Href(w.page, fileOf(page), "")+"#"+w.id(page, to.Anchor), "#")
}

// has reports whether a link can lead to a page. WholeBook lacks the sheets of assignments.
func (w *writer) has(page string) bool {
	place, exists := w.places[page]
	return exists && (place > 0 || !w.whole)
}

func (w *writer) isLinked(label *book.Label) bool {
	return w.linked[book.Target{Page: w.page, Anchor: label.Anchor}]
}

// link makes words a link to a place in the book, if there is one.
func (w *writer) link(words string, to *book.Target) string {
	if to != nil {
		if address := w.address(*to); address != "" && !w.inLink {
			return "[" + escape(words) + "]" + destination(address, "")
		}
	}
	return escape(words)
}

// use puts a file into the export and returns the way to it. The images of omitted solutions never get here.
func (w *writer) use(name string, data []byte) string {
	w.files[name] = data
	if w.whole {
		return book.Href(WholeBook, name, "")
	}
	return book.Href(w.page, name, "")
}

// useImage is use for an author's image. It returns "" for a drawing that would make a program load other files.
func (w *writer) useImage(image *book.Asset) string {
	name, data := w.album().Image(image.Name, image.Data)
	if !drawing.IsDrawing(image.Name, image.Data) {
		return w.use(name, data)
	}
	switch err := drawing.CheckAlone(image.Name, image.Data); {
	case err == nil:
	case name == image.Name:
		w.warn(fmt.Sprintf("%v; it is left out wherever it would be SVG", err))
		return ""
	default:
		w.warn(fmt.Sprintf("%v; that part may be missing", err))
	}
	return w.use(name, data)
}

// text writes generated text.
func (w *writer) text(text worked.Text) string {
	var out []byte
	for _, span := range text {
		switch span.Kind {
		case worked.Math:
			out = join(out, w.dollars("$", w.formulas().Generated(span.Text)))
		case worked.Value:
			out = join(out, w.value(span.Text))
		default:
			out = join(out, escape(span.Text))
		}
	}
	return opening(strings.TrimSpace(string(out)))
}

func (w *writer) value(inside string) string { return escape(w.lesson.Value(inside).Plain) }

var bars = strings.NewReplacer(`\\`, `\\`, `\|`, `\Vert `, "|", `\vert `)

// dollars sets a formula between delimiters. In a table a bar would end the cell.
func (w *writer) dollars(delimiter, formula string) string {
	if formula == "" {
		return ""
	}
	formula = strings.ReplaceAll(formula, "![", "! [") // or it would count as the opening of an image
	if w.inCell {
		formula = strings.TrimSpace(bars.Replace(formula))
	}
	return delimiter + formula + delimiter
}

func (w *writer) say(key string) string { return escape(w.locale.Say(key)) }

// title writes a page's heading. In WholeBook, links to the page and to the title's own label both lead to it.
func (w *writer) title(number, text string) string {
	anchor := ""
	if l := w.titled[w.page]; l != nil && !w.whole && w.isLinked(l.Label(l.Title)) {
		anchor = l.Label(l.Title).Anchor
	}
	return heading(1, strings.TrimSpace(number+" "+text), w.id(w.page, anchor))
}

func heading(level int, text, id string) string {
	line := strings.Repeat("#", min(level, 6)) + " " + text
	if id != "" {
		line += " {#" + id + "}"
	}
	return line
}

// Pictures chooses the format of figures and drawings. The zero value leaves them SVG.
type Pictures struct {
	Pages *picture.Album // for the file of each page
	Whole *picture.Album // for WholeBook
	// Warn, if it is set, is told of pictures that are left out, and of code that could pass for one.
	Warn func(message string)
}

func (w *writer) album() *picture.Album {
	if w.whole {
		return w.pictures.Whole
	}
	return w.pictures.Pages
}
