// Package examplehtml turns an evaluated directive into HTML. It knows nothing of books, Markdown
// or sites, so that it stays small enough to run in a browser.
package examplehtml

import (
	"errors"
	"fmt"

	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Options are what a book would add to an example. Any may be nil.
type Options struct {
	// Label names the example itself, and each of its tables and figures.
	Label func(of any) Label
	// Value returns the words for the inside of a {{ }} in a title; without it the braces are shown.
	Value func(inside string) string
	// ValueTeX returns the TeX for the inside of a \val; without it that is an error.
	ValueTeX func(inside string) (string, error)
	Macros   *tex.Macros
	// Figure returns the HTML for a drawing in place of its SVG.
	Figure func(figure.Figure, figure.Options) string
	// Tables, if set, makes look-ups link to the page of tables.
	Tables *handbook.Index
}

// usualExampleSize holds a fit with its figures. Growing to it took a third of the memory of BenchmarkChangeAFit.
const usualExampleSize = 24 << 10

// Render returns an example as a page of a book has it. The error tells of formulas that could not be set.
func Render(e *worked.Example, language *locale.Locale, options Options) (string, error) {
	return write(language, options, func(w *Writer) {
		w.HTML = make([]byte, 0, usualExampleSize)
		w.Example(e, w.Label(e), func() { w.Words(e.Source) })
	})
}

// Text is Render for a line of words.
func Text(text worked.Text, language *locale.Locale, options Options) (string, error) {
	return write(language, options, func(w *Writer) { w.Text(text) })
}

func write(language *locale.Locale, options Options, content func(*Writer)) (string, error) {
	var mistakes []error
	var mathML []byte // one buffer serves all formulas
	typeset := func(formula string, how tex.Options) string {
		var err error
		if mathML, _, err = tex.Append(mathML[:0], formula, how); err != nil {
			mistakes = append(mistakes, fmt.Errorf("in the formula %.80q: %w", formula, err))
		}
		return string(mathML)
	}
	inText := tex.Options{DecimalComma: language.Plain.DecimalComma, Macros: options.Macros.Clone()}
	inText.Value = options.ValueTeX
	w := &Writer{Locale: language, Label: options.Label, Value: options.Value, Figure: options.Figure}
	w.Tables = options.Tables
	w.Formula = func(formula string) string { return typeset(formula, inText) }
	w.Working = func(steps *worked.Steps, line *worked.Line) string {
		return typeset(steps.Formula(*line, language.TeX), tex.Options{Large: true})
	}
	if w.Label == nil {
		w.Label = func(any) Label { return Label{} }
	}
	if w.Value == nil {
		w.Value = func(inside string) string { return "{{" + inside + "}}" }
	}
	content(w)
	return string(w.HTML), errors.Join(mistakes...)
}

// Example writes an example. If it names its source, writeSource writes that.
func (w *Writer) Example(e *worked.Example, label Label, writeSource func()) {
	if e.Bare || len(e.Blocks) == 0 {
		w.Open("div"+label.Attributes, label.Anchor)
		w.Blocks(e.Blocks...)
		w.Raw("</div>\n")
		return
	}
	var writeTitle func()
	if len(e.Title) > 0 {
		writeTitle = func() { w.Text(e.Title) }
	}
	if e.Source == "" {
		writeSource = nil
	}
	w.Open(`section class="example"`+label.Attributes, label.Anchor)
	w.BoxHeading(label.Name, writeTitle, writeSource)
	w.foldedBlocks(e)
	w.Raw("</section>\n")
}

// Blocks writes parts of a worked solution.
func (w *Writer) Blocks(blocks ...worked.Block) {
	for _, block := range blocks {
		switch block := block.(type) {
		case *worked.Paragraph:
			if block.Conclusion {
				w.Raw(`<p class="conclusion">`)
			} else {
				w.Raw("<p>")
			}
			w.Text(block.Text)
			w.Raw("</p>\n")
		case *worked.Steps:
			w.Unsearchable(func() { w.steps(block) })
		case *worked.Table:
			w.CaptionedTable(w.Label(block), func() { w.Text(block.Caption) }, func() { w.Table(block) })
		case *worked.Figure:
			w.CaptionedFigure(w.Label(block), func() { w.Text(block.Caption) }, func() { w.drawing(block) })
		}
		w.Gap()
	}
}

func (w *Writer) drawing(f *worked.Figure) {
	options := figure.Options{Alt: f.Alt, DecimalComma: w.Locale.Plain.DecimalComma}
	if w.Figure != nil {
		w.Raw(w.Figure(f.Drawing, options))
	} else {
		w.HTML = figure.AppendInline(w.HTML, f.Drawing, options)
	}
}

func (w *Writer) steps(steps *worked.Steps) {
	if steps.Heading != "" {
		w.Element(`p class="subheading"`, steps.Heading)
	}
	w.Raw(`<div class="steps">`)
	for i, line := range steps.Lines {
		w.Raw(`<div class="step"><span class="words">`)
		w.Text(line.Words)
		w.lookups(steps, line)
		w.Raw(`</span><div class="formula">`, w.Working(steps, &steps.Lines[i]))
		if line.Outcome != "" {
			badge := "fail"
			if steps.Holds(line) {
				badge = "pass"
			}
			w.Raw(" ")
			w.Element(`span class="verdict `+badge+`"`, line.Outcome)
		}
		w.Raw("</div></div>\n")
	}
	w.Raw("</div>\n")
}
