package examplehtml

import (
	"strconv"

	"fitbook/gen/internal/worked"
)

// ScrollingTable writes a table that can scroll on a phone.
func (w *Writer) ScrollingTable(rows func()) {
	w.Raw(`<div class="scroll" tabindex="0"><table>`)
	rows()
	w.Raw("</table></div>\n")
}

// Table writes a table without its caption.
func (w *Writer) Table(table *worked.Table) {
	w.ScrollingTable(func() {
		if len(table.Head) > 0 {
			w.Raw("<thead>")
			w.Rows(table.Head, true)
			w.Raw("</thead>")
		}
		w.Raw("<tbody>")
		w.Rows(table.Body, false)
		w.Raw("</tbody>")
	})
}

// Rows writes rows of the head or the body.
func (w *Writer) Rows(rows []worked.Row, isHead bool) {
	for _, row := range rows {
		if row.Chosen {
			w.Raw(`<tr class="chosen">`)
		} else {
			w.Raw("<tr>")
		}
		for _, cell := range row.Cells {
			w.Cell(cell, isHead)
		}
		w.Raw("</tr>\n")
	}
}

// Cell writes a cell, with the numbers that a source printed for it.
func (w *Writer) Cell(cell worked.Cell, isHead bool) {
	tag := "td"
	if (isHead || cell.Header) && len(cell.Text) > 0 {
		tag = "th"
	}
	w.Raw("<", tag)
	if tag == "th" && !isHead {
		w.Raw(` scope="row"`)
	}
	switch {
	case cell.Columns > 1 && isHead:
		w.Raw(` class="center"`)
	case cell.Numeric:
		w.Raw(` class="right"`)
	}
	if cell.Columns > 1 {
		w.Raw(` colspan="`, strconv.Itoa(cell.Columns), `"`)
	}
	w.Raw(">")
	if cell.Badge != "" {
		w.Raw(`<span class="verdict `, cell.Badge, `">`)
		w.Text(cell.Text)
		w.Raw("</span>")
	} else {
		w.Text(cell.Text)
	}
	w.Gap()
	for _, printed := range cell.Printed {
		verdict := string(printed.Verdict)
		title := w.Locale.Say("checks.printed") + ": " + w.Locale.Say("verdict."+verdict)
		w.Element(`span class="printed `+verdict+`" title="`+Escape(title)+`"`, printed.Text)
	}
	w.Raw("</", tag, ">")
}
