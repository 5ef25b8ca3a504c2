package docx

import (
	"strings"
	"testing"

	"fitbook/gen/internal/export/markdown"
)

func TestOnlyHandbookTablesGetColumnsAsWideAsTheirNumbers(t *testing.T) {
	const table = `<w:tbl><w:tblGrid><w:gridCol w:w="500"/></w:tblGrid>` +
		`<w:tr><w:tc><w:p><w:r><w:t>0.4750</w:t></w:r></w:p></w:tc></w:tr></w:tbl>`
	document := element(`<w:document><w:body>` + table +
		`<w:bookmarkStart w:name="p2-` + markdown.HandbookCells + `laplace"/>` + table + `</w:body></w:document>`)
	layOut(document)
	var widths []string
	for _, column := range document.FindElements(".//gridCol") {
		widths = append(widths, column.SelectAttrValue("w", ""))
	}
	if got := strings.Join(widths, " "); got != "500 800" || len(document.FindElements(".//sz")) != 1 {
		t.Errorf("the columns are %s wide", got)
	}
}
