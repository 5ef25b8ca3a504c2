package markdown

import (
	"cmp"
	"slices"
	"strings"

	gomarkdown "github.com/gomarkdown/markdown"
	"github.com/gomarkdown/markdown/ast"
	"github.com/gomarkdown/markdown/md"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/worked"
)

// example writes what a directive shows, which may be nothing but its anchor.
func (w *writer) example(n *markup.Node) string {
	e, label := w.lesson.Example(n), w.lesson.Label(n)
	w.at = n
	if len(e.Blocks) == 0 && e.ID == "" {
		return ""
	}
	if len(e.Blocks) == 0 {
		return w.anchored("", label)
	}
	parts := []string{w.boxStart(markup.Example, label)}
	if !e.Bare {
		parts = append(parts, boxHeading(w.lesson.LabelName(label), w.text(e.Title)), emphasised(w.origin(w.book.Origin(e.Source, w.locale))))
	}
	for _, block := range e.Blocks {
		parts = append(parts, w.workedBlock(block))
	}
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

func (w *writer) origin(o book.Origin) string {
	if o.Reference == nil {
		return escape(o.String())
	}
	return w.link(escape(o.Work), book.Target{Page: book.ReferencesPage, Anchor: o.Reference.Anchor()}) + escape(o.String()[len(o.Work):])
}

func (w *writer) workedBlock(block worked.Block) string {
	switch block := block.(type) {
	case *worked.Paragraph:
		return w.text(block.Text)
	case *worked.Steps:
		return paragraphs(emphasised(escape(block.Heading)), w.steps(block))
	case *worked.Table:
		return paragraphs(w.captionLabel(w.lesson.Label(block))+w.text(block.Caption), w.table(block))
	case *worked.Figure:
		label := w.lesson.Label(block)
		name := "fitbook-assets/" + strings.TrimSuffix(w.lesson.Page, ".html") + "/figure-" + notInID.ReplaceAllString(label.Number, "-") + ".svg"
		drawing := figure.Standalone(block.Drawing, figure.Options{Alt: block.Alt, DecimalComma: w.locale.Plain.DecimalComma})
		return "![" + escape(block.Alt) + "]" + destination(w.use(name, drawing), "") + "\\\n" + w.captionLabel(label) + w.text(block.Caption)
	}
	return ""
}

func (w *writer) captionLabel(label *book.Label) string {
	return w.anchored(strong(escape(w.lesson.LabelName(label))+"."), label) + " "
}

// steps are a list of formulas in the line, which Word can break; it cannot break displayed ones.
func (w *writer) steps(steps *worked.Steps) string {
	var items []string
	for _, line := range steps.Lines {
		text := worked.TeX(steps.Formula(line, w.locale.TeX))
		if len(line.Words) > 0 {
			text = worked.Join(line.Words, worked.Plain(":\u00a0"), text)
		}
		items = append(items, strings.TrimSpace(w.text(text)+" "+emphasised(escape(line.Outcome))))
	}
	return list(items)
}

// table flattens what a pipe table cannot have: spanning cells and a head of several rows.
func (w *writer) table(t *worked.Table) string {
	w.inCell = true
	defer func() { w.inCell = false }()
	var head []string
	for _, row := range t.Head {
		column := 0
		for _, cell := range row.Cells {
			for range max(cell.Columns, 1) {
				if column == len(head) {
					head = append(head, "")
				}
				head[column] = strings.Join(slices.DeleteFunc([]string{head[column], w.cell(cell, false)}, isEmpty), "; ")
				column++
			}
		}
	}
	rows, numeric := [][]string{head}, map[int]bool{}
	for _, row := range t.Body {
		var cells []string
		for _, cell := range row.Cells {
			numeric[len(cells)] = cmp.Or(numeric[len(cells)], cell.Numeric)
			cells = append(append(cells, w.cell(cell, row.Chosen)), make([]string, max(cell.Columns-1, 0))...)
		}
		rows = append(rows, cells)
	}
	return pipeTable(rows, numeric)
}

// cell shows a source's numbers in brackets, with their verdicts where they are in error.
func (w *writer) cell(cell worked.Cell, chosen bool) string {
	text := w.text(cell.Text)
	if chosen {
		text = strong(text)
	}
	for _, printed := range cell.Printed {
		note := escape(printed.Text)
		if printed.Verdict == sheet.Erratum || printed.Verdict == sheet.Carried {
			note = strong(note + ", " + w.say("verdict."+string(printed.Verdict)))
		}
		text += " (" + note + ")"
	}
	return text
}

func isEmpty(text string) bool { return text == "" }

// pipeTable and list let gomarkdown lay out blocks. What is in them is finished Markdown, because
// its renderer leaves $, ^, { and @ unescaped, and pandoc gives those a meaning.
func pipeTable(rows [][]string, numeric map[int]bool) string {
	width := len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) }))
	table, head, body := &ast.Table{}, &ast.TableHeader{}, &ast.TableBody{}
	ast.AppendChild(table, head)
	ast.AppendChild(table, body)
	for i, cells := range rows {
		row := &ast.TableRow{}
		for column, text := range append(cells, make([]string, width-len(cells))...) {
			cell := &ast.TableCell{}
			if numeric[column] {
				cell.Align = ast.TableAlignmentRight
			}
			ast.AppendChild(row, holding(cell, text))
		}
		if i == 0 {
			ast.AppendChild(head, row)
		} else {
			ast.AppendChild(body, row)
		}
	}
	return render(table)
}

func list(items []string) string {
	all := &ast.List{Tight: true}
	for _, text := range items {
		ast.AppendChild(all, holding(&ast.ListItem{}, text))
	}
	return render(all)
}

func holding(parent ast.Node, finished string) ast.Node {
	ast.AppendChild(parent, &ast.HTMLSpan{Leaf: ast.Leaf{Literal: []byte(finished)}})
	return parent
}

func render(block ast.Node) string {
	return strings.TrimSpace(string(gomarkdown.Render(block, md.NewRenderer())))
}
