package pagehtml

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/read/markup"
)

func (w *writer) blocks(nodes []*markup.Node) {
	for _, n := range nodes {
		w.marked(n, func() { w.block(n) })
		w.Gap()
	}
}

func (w *writer) block(n *markup.Node) {
	if w.instead(n) {
		return
	}
	switch n.Kind {
	case markup.Paragraph:
		w.paragraph(n)
	case markup.Heading:
		level := int(n.Level + w.lesson.HeadingShift)
		w.heading(level, w.label(n).Anchor, w.lesson.Plain(n.Children), func() {
			w.sectionNumber(n)
			w.inlines(n.Children)
		})
	case markup.Quote:
		w.wrap("<blockquote>\n", n, "</blockquote>\n")
	case markup.List:
		switch {
		case !n.Ordered:
			w.wrap("<ul>\n", n, "</ul>\n")
		case n.Bracketed:
			w.bracketedList(n)
		case n.Number == 1:
			w.wrap("<ol>\n", n, "</ol>\n")
		default:
			w.wrap(`<ol start="`+strconv.Itoa(int(n.Number))+"\">\n", n, "</ol>\n")
		}
	case markup.Item:
		w.wrap("<li"+itemCount(n)+">", n, "</li>\n")
	case markup.Rule:
		w.Raw("<hr>\n")
	case markup.CodeBlock:
		w.Raw(`<pre tabindex="0"><code`)
		if n.Attrs.Class != "" {
			w.Raw(` class="language-`, escape(n.Attrs.Class), `"`)
		}
		w.Raw(">")
		w.Words(n.Text)
		w.Raw("</code></pre>\n")
	case markup.HTMLBlock:
		w.htmlBlock(n)
	case markup.Table:
		table := func() { w.ScrollingTable(func() { w.tableRows(n) }) }
		if n.Attrs.Caption == nil {
			table()
		} else {
			w.CaptionedTable(w.label(n), w.caption(n), table)
		}
	case markup.Figure:
		w.CaptionedFigure(w.label(n), w.caption(n), func() { w.image(n.Children[0]) })
	case markup.Equation:
		w.equation(n)
	case markup.Directive:
		w.example(n)
	case markup.Container:
		w.container(n)
	}
}

func (w *writer) wrap(start string, n *markup.Node, end string) {
	w.Raw(start)
	w.blocks(n.Children)
	w.Raw(end)
}

// paragraph breaks around display math, which HTML does not allow inside <p>.
func (w *writer) paragraph(n *markup.Node) {
	run := func(nodes []*markup.Node) {
		if len(nodes) == 0 || len(nodes) == 1 && nodes[0].Kind == markup.Text && nodes[0].Text == "\n" {
			return
		}
		if n.Tight {
			w.inlines(nodes)
			w.Raw("\n")
			return
		}
		w.encloseBlock("p", "", func() { w.inlines(nodes) })
	}
	start := 0
	for i, child := range n.Children {
		if child.Kind == markup.Equation {
			run(n.Children[start:i])
			w.equation(child)
			start = i + 1
		}
	}
	run(n.Children[start:])
}

var alignClasses = [...]string{'l': ` class="left"`, 'c': ` class="center"`, 'r': ` class="right"`}

func (w *writer) tableRows(table *markup.Node) {
	isFilled := func(cell *markup.Node) bool { return len(cell.Children) > 0 }
	extents, headRows := table.Extents(), 1
	for i, row := range table.Children {
		inHead := i < headRows
		if i == 0 && !slices.ContainsFunc(row.Children, isFilled) && !reachesDown(extents[0]) {
			w.Raw("<tbody>") // the table has no header
			continue
		}
		if i == 0 {
			w.Raw("<thead>")
		}
		w.Raw("<tr>")
		for column, cell := range row.Children {
			extent, tag := extents[i][column], "td"
			if extent.Rows == 0 {
				continue
			}
			if inHead { // no cell can reach out of the head, so the head grows
				headRows = max(headRows, i+extent.Rows)
			}
			if inHead && isFilled(cell) {
				tag = "th"
			}
			spans := span("colspan", extent.Columns) + span("rowspan", extent.Rows)
			w.Raw("<", tag, alignClasses[cell.Align], spans, ">")
			w.inlines(cell.Children)
			w.Raw("</", tag, ">")
			w.Gap()
		}
		w.Raw("</tr>\n")
		if i == headRows-1 {
			w.Raw("</thead><tbody>")
		}
	}
	w.Raw("</tbody>")
}

func reachesDown(row []markup.Extent) bool {
	return slices.ContainsFunc(row, func(e markup.Extent) bool { return e.Rows > 1 })
}

func span(attribute string, count int) string {
	if count == 1 {
		return ""
	}
	return " " + attribute + `="` + strconv.Itoa(count) + `"`
}

func itemCount(item *markup.Node) string {
	if item.Numerals == 0 {
		return ""
	}
	return ` type="` + string(item.Numerals) + `" value="` + strconv.Itoa(int(item.Number)) + `"`
}

// bracketedList spells out each label, since HTML counts only with a point.
func (w *writer) bracketedList(list *markup.Node) {
	w.Raw(`<ol start="`, strconv.Itoa(int(list.Number)), "\">\n")
	for i, item := range list.Children {
		w.wrap("<li"+itemCount(item)+` style="list-style-type:'`+list.ItemLabel(i)+`) '">`, item, "</li>\n")
	}
	w.Raw("</ol>\n")
}
