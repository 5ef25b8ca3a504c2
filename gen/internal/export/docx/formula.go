package docx

import (
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lazy"
)

// numberWidth is the room for a formula's number, and as much on the left to keep the formula centred.
const numberWidth = 1100

// numberedFormula is a table without rules. Beside tabs, Word would set a formula as small as one in a line.
const numberedFormula = `<w:tbl><w:tblPr><w:tblW w:w="%[3]d" w:type="dxa"/><w:tblLayout w:type="fixed"/>` +
	`<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>` +
	`<w:tblGrid><w:gridCol w:w="%[1]d"/><w:gridCol w:w="%[2]d"/><w:gridCol w:w="%[1]d"/></w:tblGrid>` +
	`<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc><w:tcPr><w:tcW w:w="%[1]d" w:type="dxa"/></w:tcPr><w:p/></w:tc>` +
	`<w:tc><w:tcPr><w:tcW w:w="%[2]d" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr></w:tc>` +
	`<w:tc><w:tcPr><w:tcW w:w="%[1]d" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>` +
	`<w:p><w:pPr><w:pStyle w:val="Formula"/><w:jc w:val="right"/></w:pPr><w:r><w:t/></w:r></w:p></w:tc></w:tr></w:tbl>`

// plainTable keeps the rules of the default table style off a table.
const plainTable = `<w:tblBorders><w:top w:val="nil"/><w:left w:val="nil"/><w:bottom w:val="nil"/>` +
	`<w:right w:val="nil"/><w:insideH w:val="nil"/><w:insideV w:val="nil"/></w:tblBorders>`

// setFormula centres a displayed formula, and moves its number to the right margin.
func setFormula(formula *etree.Element, width int) {
	p := formula.Parent()
	if ooxml.Text(p) != "" {
		return
	}
	ooxml.Remove(p, "pPr/numPr")
	setStyle(p, "Formula")
	number := takeNumber(formula)
	if number == "" {
		return
	}
	table := element(fmt.Sprintf(numberedFormula, numberWidth, width-2*numberWidth, width))
	table.SelectElement("tblPr").InsertChildAt(1, element(plainTable))
	table.FindElement(".//w:t").SetText(number)
	p.Parent().InsertChildAt(p.Index(), table)
	table.FindElements("tr/tc")[1].AddChild(p)
}

// formulaNumber is what the Markdown export ends a numbered formula with: a wide space and the number in brackets.
var formulaNumber = lazy.Regexp(`^[\x{a0}\x{2001} ]{2,}(\(.{1,8}\))$`)

func takeNumber(formula *etree.Element) string {
	math, text := formula.SelectElement("oMath"), ""
	if math == nil {
		return ""
	}
	parts := math.ChildElements()
	for i := len(parts) - 1; i > 0 && parts[i].FindElement("m:t") != nil; i-- {
		text = parts[i].FindElement("m:t").Text() + text
		if m := formulaNumber().FindStringSubmatch(text); m != nil {
			for _, part := range parts[i:] {
				math.RemoveChild(part)
			}
			return strings.TrimSpace(m[1])
		}
	}
	return ""
}
