package docx

import (
	_ "embed"
	"errors"
	"strconv"

	"github.com/beevik/etree"

	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/word/ooxml"
)

//go:embed styles.xml
var ownStyles string

// element reads XML of our own, which is sound.
func element(xml string) *etree.Element {
	doc := etree.NewDocument()
	_ = doc.ReadFromString(xml)
	return doc.Root()
}

// setStyles gives the file the look of a textbook: one serif font, black headings, ruled tables.
func setStyles(styles *etree.Element) {
	for _, own := range element(ownStyles).ChildElements() {
		ooxml.Remove(styles, "style[@styleId='"+own.SelectAttrValue("styleId", "")+"']")
		styles.AddChild(own)
	}
	for _, fonts := range styles.FindElements(".//rFonts[@asciiTheme]") {
		fonts.Attr = nil
		for _, script := range []string{"w:ascii", "w:hAnsi", "w:cs"} {
			fonts.CreateAttr(script, "Times New Roman")
		}
	}
	ooxml.Remove(styles, ".//color[@themeColor]")
}

// a4 has margins of 2 cm.
const a4 = `<w:sectPr><w:footerReference w:type="default" r:id="pageNumbers"/><w:pgSz w:w="11906" w:h="16838"/>` +
	`<w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>` +
	`</w:sectPr>`

func layOut(document *etree.Element) {
	body := document.SelectElement("body")
	ooxml.Remove(body, "sectPr")
	body.AddChild(element(a4))
	for _, table := range body.FindElements(".//tbl") {
		fitHandbookTable(table)
		mergeCells(table)
	}
}

// mergeCells turns the arrows of the Markdown export into merged cells.
func mergeCells(table *etree.Element) {
	var above []*etree.Element
	for _, row := range table.SelectElements("tr") {
		cells := row.SelectElements("tc")
		for x := 0; x < len(cells); {
			cell, columns := cells[x], 1
			for ; x+columns < len(cells) && ooxml.Text(cells[x+columns]) == markdown.JoinsLeft; columns++ {
				row.RemoveChild(cells[x+columns])
			}
			if columns > 1 {
				setProperty(cell, "w:gridSpan", strconv.Itoa(columns))
			}
			if ooxml.Text(cell) == markdown.JoinsAbove && x < len(above) {
				ooxml.Remove(cell, "p/r")
				setProperty(cell, "w:vMerge", "continue")
				if above[x].FindElement("tcPr/vMerge") == nil {
					setProperty(above[x], "w:vMerge", "restart")
				}
			}
			x += columns
		}
		above = cells
	}
}

func setProperty(cell *etree.Element, name, value string) {
	if cell.SelectElement("tcPr") == nil {
		cell.InsertChildAt(0, etree.NewElement("w:tcPr"))
	}
	cell.SelectElement("tcPr").CreateElement(name).CreateAttr("w:val", value)
}

const (
	footer = `<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:p>` +
		`<w:pPr><w:jc w:val="center"/></w:pPr><w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>` +
		`</w:p></w:ftr>`
	footerType = `<Override PartName="/word/page-numbers.xml" ` +
		`ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"/>`
	footerLink = `<Relationship Id="pageNumbers" Target="page-numbers.xml" ` +
		`Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/footer"/>`
)

// numberPages adds the footer that a4 names.
func numberPages(parts ooxml.Parts) error {
	parts["word/page-numbers.xml"] = []byte(footer)
	return errors.Join(
		parts.Edit("[Content_Types].xml", func(types *etree.Element) { types.AddChild(element(footerType)) }),
		parts.Edit("word/_rels/document.xml.rels", func(links *etree.Element) { links.AddChild(element(footerLink)) }),
	)
}
