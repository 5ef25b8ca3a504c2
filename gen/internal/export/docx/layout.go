package docx

import (
	_ "embed"
	"errors"
	"fmt"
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

// apply lays out what pandoc has written.
func (o Options) apply(parts ooxml.Parts) error {
	section, numbers := element(a4), numberPlace{"footer", "ftr", "center"}
	if o.DSTU != nil {
		section, numbers = dstuSection(*o.DSTU), numbersAt(*o.DSTU)
	}
	own := element(ownStyles).ChildElements()
	err := parts.Edit(ooxml.Document, func(document *etree.Element) {
		body := document.SelectElement("body")
		if o.Reference == nil || body.SelectElement("sectPr") == nil {
			if o.Reference != nil {
				ooxml.Remove(section, numbers.part+"Reference")
			}
			ooxml.Remove(body, "sectPr")
			body.AddChild(section)
		}
		setCaptions(body)
		if o.DSTU == nil {
			layOut(document)
			return
		}
		width := widthOf(body.SelectElement("sectPr"), widthOf(section, 0))
		own = append(own, dstuStyles(*o.DSTU, width).ChildElements()...)
		setBody(body, *o.DSTU, width)
		for _, table := range body.FindElements(".//tbl") {
			mergeCells(table)
		}
		setFront(body)
	})
	if o.DSTU != nil {
		err = errors.Join(err, parts.Edit("word/numbering.xml", setLists))
	}
	if o.Reference != nil {
		return errors.Join(err, addMissingStyles(parts, own, o.Reference))
	}
	return errors.Join(err, numberPages(parts, numbers),
		parts.Edit(ooxml.Styles, func(styles *etree.Element) { setStyles(styles, own) }))
}

func withID(style *etree.Element) string {
	return "style[@styleId='" + style.SelectAttrValue("styleId", "") + "']"
}

func replaceStyle(styles, style *etree.Element) {
	ooxml.Remove(styles, withID(style))
	styles.AddChild(style)
}

// setStyles gives the file the look of a textbook: one serif font, black headings, ruled tables.
func setStyles(styles *etree.Element, own []*etree.Element) {
	for _, style := range own {
		replaceStyle(styles, style)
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
	for _, table := range document.FindElements(".//tbl") {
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

// numberPlace is a header or a footer, by the name of its part and its tag, and the side of it.
type numberPlace struct{ part, tag, side string }

const (
	numbersPart = `<w:%s xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:p>` +
		`<w:pPr><w:pStyle w:val="PageNumber"/><w:jc w:val="%s"/></w:pPr>` +
		`<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:%[1]s>`
	numbersType = `<Override PartName="/word/page-numbers.xml" ` +
		`ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.%s+xml"/>`
	numbersLink = `<Relationship Id="pageNumbers" Target="page-numbers.xml" ` +
		`Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s"/>`
)

// numberPages adds the part that our sections name.
func numberPages(parts ooxml.Parts, at numberPlace) error {
	parts["word/page-numbers.xml"] = fmt.Appendf(nil, numbersPart, at.tag, at.side)
	add := func(xml string) func(*etree.Element) {
		return func(list *etree.Element) { list.AddChild(element(fmt.Sprintf(xml, at.part))) }
	}
	return errors.Join(
		parts.Edit("[Content_Types].xml", add(numbersType)),
		parts.Edit("word/_rels/document.xml.rels", add(numbersLink)),
	)
}
