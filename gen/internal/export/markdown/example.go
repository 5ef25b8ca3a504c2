package markdown

import (
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// example writes what a directive shows, which may be nothing but its anchor.
func (w *writer) example(n *markup.Node) string {
	e, label := w.lesson.Example(n), w.lesson.Label(n)
	if len(e.Blocks) == 0 && !w.isLinked(label) {
		return ""
	}
	parts := []string{w.boxStart(markup.Example, label)}
	if !e.Bare && len(e.Blocks) > 0 {
		origin := w.book.Origin(e.Source, w.locale)
		credit := w.link(origin.Work, origin.Target()) + escape(origin.String()[len(origin.Work):])
		parts = append(parts, boxHeading(w.lesson.LabelName(label), w.text(e.Title)), emphasised(credit))
	}
	parts = append(parts, lists.Map(e.Blocks, w.workedBlock)...)
	return paragraphs(append(parts, boxEnd)...)
}

const boxEnd = ":::"

// boxStart opens a fenced div. Word has no boxes, so callouts take its indented style.
func (w *writer) boxStart(class string, label *book.Label) string {
	attributes := "." + class
	if label != nil {
		attributes = "#" + w.id(w.page, label.Anchor) + " " + attributes
	}
	if slices.Contains(markup.Callouts, class) {
		attributes += ` custom-style="Block Text"`
	}
	return "::: {" + attributes + "}"
}

// boxHeading takes a label as words and a title as Markdown; either may be "".
func boxHeading(label, title string) string {
	if label != "" && title != "" {
		label += ". "
	}
	return strong(escape(label) + title)
}

func (w *writer) workedBlock(block worked.Block) string {
	switch block := block.(type) {
	case *worked.Paragraph:
		return w.text(block.Text)
	case *worked.Steps:
		return paragraphs(emphasised(escape(block.Heading)), w.steps(block))
	case *worked.Table:
		return paragraphs(w.captionLabel(w.lesson.Label(block), true)+w.text(block.Caption), w.table(block))
	case *worked.Figure:
		label := w.lesson.Label(block)
		folder := "fitbook-assets/" + strings.TrimSuffix(w.lesson.Page, ".html")
		name := folder + "/figure-" + notInID().ReplaceAllString(label.Number, "-")
		options := figure.Options{Alt: block.Alt, DecimalComma: w.locale.Plain.DecimalComma}
		name, drawing := w.album().Figure(name, block.Drawing, options)
		image := w.ownImage(block.Alt, w.use(name, drawing.Data), "")
		return image + "\\\n" + w.captionLabel(label, true) + w.text(block.Caption)
	}
	return ""
}

func (w *writer) captionLabel(label *book.Label, hasTitle bool) string {
	return w.anchored(w.captionName(labelStyle(label), w.lesson.LabelName(label), hasTitle), label) + " "
}

// steps are a list of formulas in the line, which Word can break; it cannot break displayed ones.
func (w *writer) steps(steps *worked.Steps) string {
	return listOf(steps.Lines, func(line worked.Line) string {
		text := worked.TeX(steps.Formula(line, w.locale.TeX))
		if len(line.Words) > 0 {
			text = worked.Join(line.Words, worked.Plain(": "), text)
		}
		return strings.TrimSpace(w.text(text)+" "+emphasised(escape(line.Outcome))) + w.lookups(steps, line)
	})
}
