package examplehtml

import (
	"strings"

	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Writer gathers HTML, and beside it the words that a search can find.
type Writer struct {
	HTML, Found []byte
	Locale      *locale.Locale

	// Formula and Working return the HTML for TeX in a text and for a line of steps.
	Formula func(formula string) string
	Working func(steps *worked.Steps, line *worked.Line) string
	// Value returns the words for the inside of a {{ }}.
	Value func(inside string) string
	// Label names a table or a figure.
	Label func(of any) Label
	// Figure, if set, returns the HTML for a drawing in place of its SVG.
	Figure func(figure.Figure, figure.Options) string
	// Tables, if set, makes look-ups link to the page of tables.
	Tables *handbook.Index
	// Folds lets the long working of an example be folded away by the scripts of a site.
	Folds bool

	hasLongWorking bool
}

// Label is the name of a numbered thing, such as "Figure 3.1", and its id. Either may be "".
type Label struct {
	Name, Anchor string
	// Attributes, in the label of an example, is markup for its start tag, with a space before it.
	Attributes string
}

// Escape makes text safe between tags and between double quotes.
func Escape(text string) string { return string(tex.AppendEscaped(nil, text)) }

// Raw writes markup.
func (w *Writer) Raw(pieces ...string) {
	for _, piece := range pieces {
		w.HTML = append(w.HTML, piece...)
	}
}

// Attribute writes an attribute inside a start tag, unless its value is "".
func (w *Writer) Attribute(name, value string) {
	if value != "" {
		w.Raw(" ", name, `="`)
		w.HTML = append(tex.AppendEscaped(w.HTML, value), '"')
	}
}

// Words writes text that the search can find.
func (w *Writer) Words(text string) {
	w.HTML = tex.AppendEscaped(w.HTML, text)
	w.Found = append(w.Found, text...)
}

// Gap keeps the words of two blocks apart in the search.
func (w *Writer) Gap() {
	if n := len(w.Found); n > 0 && w.Found[n-1] != ' ' {
		w.Found = append(w.Found, ' ')
	}
}

// Unsearchable writes something whose words would only clutter the search.
func (w *Writer) Unsearchable(write func()) {
	n := len(w.Found)
	write()
	w.Found = w.Found[:n]
}

// Open writes a start tag such as `section class="example"`, with an id unless that is "".
func (w *Writer) Open(tag, id string) {
	w.Raw("<", tag)
	w.Attribute("id", id)
	w.Raw(">")
}

// Element writes words between a start tag, which may have attributes, and its end tag.
func (w *Writer) Element(tag, text string) {
	name, _, _ := strings.Cut(tag, " ")
	w.Raw("<", tag, ">")
	w.Words(text)
	w.Raw("</", name, ">")
	w.Gap()
}

// Text writes words with their formulas and values.
func (w *Writer) Text(text worked.Text) {
	for _, span := range text {
		switch span.Kind {
		case worked.Math:
			w.Raw(w.Formula(span.Text))
		case worked.Value:
			w.Words(w.Value(span.Text))
		default:
			w.Words(span.Text)
		}
	}
}

// BoxHeading writes the line above an example or an exercise. Any of its parts may be missing.
func (w *Writer) BoxHeading(label string, title, source func()) {
	if label == "" && title == nil && source == nil {
		return
	}
	w.Raw(`<p class="heading">`)
	if label != "" {
		w.Element(`span class="label"`, label)
	}
	span := func(class string, write func()) {
		if write != nil {
			w.Raw(` <span class="`, class, `">`)
			write()
			w.Raw("</span>")
			w.Gap()
		}
	}
	span("title", title)
	span("source", source)
	w.Raw("</p>\n")
}

// CaptionedFigure writes content with its caption below.
func (w *Writer) CaptionedFigure(label Label, caption, content func()) {
	w.Open("figure", label.Anchor)
	content()
	w.caption(label, caption)
	w.Raw("</figure>\n")
}

// CaptionedTable writes content with its caption above.
func (w *Writer) CaptionedTable(label Label, caption, content func()) {
	w.Open(`figure class="table"`, label.Anchor)
	w.caption(label, caption)
	content()
	w.Raw("</figure>\n")
}

// caption writes a caption, whose title may be nil.
func (w *Writer) caption(label Label, write func()) {
	w.Raw("<figcaption>")
	if label.Name != "" {
		w.Element(`span class="label"`, w.Locale.CaptionLabel(label.Name, write != nil))
		w.Raw(" ")
	}
	if write != nil {
		write()
	}
	w.Raw("</figcaption>")
	w.Gap()
}
