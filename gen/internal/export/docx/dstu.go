package docx

import (
	_ "embed"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/beevik/etree"

	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/word/ooxml"
)

//go:embed dstu.xml
var dstuTemplate string

// twips turns millimetres into twentieths of a point.
func twips(millimetres float64) int { return int(math.Round(millimetres * 1440 / 25.4)) }

// dstuSizes fills in dstu.xml.
type dstuSizes struct {
	Size, Small, Large, Line, Indent, Width int
	Levels                                  []int
}

func dstuStyles(l imprint.Layout, width int) *etree.Element {
	sizes := dstuSizes{
		Size: 2 * l.FontSize, Small: 2 * l.SmallSize(), Large: 2 * (l.FontSize + 4),
		Line: int(math.Round(240 * l.Spacing)), Indent: twips(imprint.Indent), Width: width,
		Levels: []int{1, 2, 3, 4, 5, 6},
	}
	var xml strings.Builder
	_ = template.Must(template.New("").Parse(dstuTemplate)).Execute(&xml, sizes) // the template is our own
	return element(xml.String())
}

func dstuSection(l imprint.Layout) *etree.Element {
	const section = `<w:sectPr><w:%sReference w:type="default" r:id="pageNumbers"/><w:pgSz w:w="11906" w:h="16838"/>` +
		`<w:pgMar w:top="%d" w:right="%d" w:bottom="%d" w:left="%d" w:header="567" w:footer="567" w:gutter="0"/>` +
		`</w:sectPr>`
	return element(fmt.Sprintf(section, numbersAt(l).part, twips(float64(l.Top)), twips(float64(l.Right)),
		twips(float64(l.Bottom)), twips(float64(l.Left))))
}

func numbersAt(l imprint.Layout) numberPlace {
	if l.NumberEdge == "top" {
		return numberPlace{"header", "hdr", l.NumberSide}
	}
	return numberPlace{"footer", "ftr", l.NumberSide}
}

// widthOf returns that of the text in a section, or otherwise if the section does not say.
func widthOf(section *etree.Element, otherwise int) int {
	length := func(path, name string) int {
		n, _ := strconv.Atoi(ooxml.Attribute(section, path, name))
		return n
	}
	if width := length("pgSz", "w") - length("pgMar", "left") - length("pgMar", "right"); width > 0 {
		return width
	}
	return otherwise
}

// setBody gives the tables, formulas and lists their form.
func setBody(body *etree.Element, l imprint.Layout, width int) {
	for _, table := range body.FindElements(".//tbl") {
		setTable(table, width, l.SmallSize())
		spaceAfter(table)
	}
	for _, formula := range body.FindElements("p/oMathPara") {
		setFormula(formula, width)
	}
	for _, p := range body.SelectElements("p") {
		switch {
		case p.FindElement("pPr/numPr") != nil && p.SelectElement("oMath") != nil,
			strings.Contains(ooxml.Text(p), "://"):
			// A line that ends early, before a long formula or an address, would be stretched.
			setParagraph(p, `<w:jc w:val="left"/>`)
		case isLeadIn(p):
			setParagraph(p, `<w:keepNext/>`)
		}
	}
}

// isLeadIn reports whether a paragraph is all bold or all italic, as the heading of an example or of its steps is.
func isLeadIn(p *etree.Element) bool {
	runs := p.SelectElements("r")
	return len(runs) > 0 && !slices.ContainsFunc(runs, func(run *etree.Element) bool {
		return run.FindElement("rPr/b") == nil && run.FindElement("rPr/i") == nil
	})
}

// spaceAfter parts a table from the text that follows it.
func spaceAfter(table *etree.Element) {
	next := table.NextSibling()
	for next != nil && strings.HasPrefix(next.Tag, "bookmark") {
		next = next.NextSibling()
	}
	if next != nil && slices.Contains([]string{"BodyText", "FirstParagraph", "Compact", "BlockText"}, styleOf(next)) {
		setParagraph(next, `<w:spacing w:before="240"/>`)
	}
}

// setLists starts each item at the indent, as a paragraph, and marks it with a dash.
func setLists(numbering *etree.Element) {
	for _, level := range numbering.FindElements("abstractNum/lvl") {
		depth, _ := strconv.Atoi(level.SelectAttrValue("ilvl", "0"))
		mark := level.SelectElement("lvlText")
		if mark == nil {
			continue
		}
		if ooxml.Value(level, "numFmt") == "bullet" && strings.TrimSpace(mark.SelectAttrValue("val", "")) != "" {
			mark.CreateAttr("w:val", "–")
			ooxml.Remove(level, "rPr")
		}
		ooxml.Remove(level, "suff")
		level.InsertChildAt(mark.Index(), element(`<w:suff w:val="space"/>`))
		if indent := level.FindElement("pPr/ind"); indent != nil {
			indent.Attr = nil
			indent.CreateAttr("w:left", strconv.Itoa(depth*twips(imprint.Indent)))
			indent.CreateAttr("w:firstLine", strconv.Itoa(twips(imprint.Indent)))
		}
	}
}
