package docx

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/beevik/etree"

	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/word/ooxml"
)

// Widths are in twentieths of a point, for type of 9 points.
const (
	handbookHalfPoints = "18"
	characterWidth     = 95
	cellMargins        = 230
	textWidth          = 9638
)

// fitHandbookTable sets a table of the page of tables in small type, with columns as wide as their contents.
// LibreOffice keeps pandoc's equal widths, and would break numbers in two.
func fitHandbookTable(table *etree.Element) {
	before := table.PrevSibling()
	if before == nil || !strings.Contains(before.SelectAttrValue("name", ""), markdown.HandbookCells) {
		return
	}
	columns := table.FindElements("tblGrid/gridCol")
	widths, total := make([]int, len(columns)), 0
	for _, row := range table.SelectElements("tr") {
		for x, cell := range row.SelectElements("tc") {
			widths[x] = max(widths[x], characterWidth*utf8.RuneCountInString(ooxml.Text(cell))+cellMargins)
		}
	}
	for _, width := range widths {
		total += width
	}
	for x, column := range columns {
		column.CreateAttr("w:w", strconv.Itoa(widths[x]*min(total, textWidth)/total))
	}
	setType(table, handbookHalfPoints)
}
