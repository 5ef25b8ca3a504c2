package importer

import (
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
)

// maxColumns is Word's own limit.
const maxColumns = 63

// partCells gives a table a cell at every place of its grid, with a placeholder where a merged cell goes on.
// Pandoc's versions differ in how they read merged cells, and drop those that the grid does not declare.
func partCells(table *etree.Element) {
	count := func(under *etree.Element, path string) int {
		n, _ := strconv.Atoi(ooxml.Value(under, path))
		return min(n, maxColumns)
	}
	width := 0
	for _, row := range table.SelectElements("tr") {
		cells := row.SelectElements("tc")
		for _, cell := range cells {
			for range count(cell, "tcPr/gridSpan") - 1 {
				row.InsertChildAt(cell.Index()+1, newCell(string(rune(joinsLeft))))
			}
			isEmpty := strings.TrimSpace(ooxml.Text(cell)) == "" && cell.FindElement(".//oMath") == nil
			for merge, placeholder := range map[string]rune{"tcPr/vMerge": joinsAbove, "tcPr/hMerge": joinsLeft} {
				if isEmpty && cell.FindElement(merge) != nil && ooxml.Value(cell, merge) != "restart" {
					ooxml.Remove(cell, "p")
					cell.AddChild(newParagraph(string(placeholder)))
				}
			}
			ooxml.Remove(cell, "tcPr")
		}
		for i := 0; len(cells) > 0 && i < count(row, "trPr/gridBefore"); i++ {
			row.InsertChildAt(cells[0].Index(), newCell(""))
		}
		ooxml.Remove(row, "trPr")
		width = max(width, len(row.SelectElements("tc")))
	}
	ooxml.Remove(table, "tblGrid")
	grid := etree.NewElement("w:tblGrid")
	for range width {
		grid.CreateElement("w:gridCol").CreateAttr("w:w", "1000")
	}
	table.InsertChildAt(0, grid)
}

func newCell(text string) *etree.Element {
	cell := etree.NewElement("w:tc")
	cell.AddChild(newParagraph(text))
	return cell
}
