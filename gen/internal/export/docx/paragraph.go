package docx

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/word/ooxml"
)

func styleOf(p *etree.Element) string { return ooxml.Value(p, "pPr/pStyle") }

func setStyle(p *etree.Element, id string) { setParagraph(p, `<w:pStyle w:val="`+id+`"/>`) }

// paragraphOrder is the order that the format prescribes for the properties that a paragraph may have here.
var paragraphOrder = strings.Fields("pStyle keepNext pageBreakBefore framePr numPr spacing ind jc rPr sectPr")

// setParagraph gives a paragraph a property, in place of any of the same name.
func setParagraph(p *etree.Element, xml string) {
	if p.SelectElement("pPr") == nil {
		p.InsertChildAt(0, etree.NewElement("w:pPr"))
	}
	properties, added := p.SelectElement("pPr"), element(xml)
	ooxml.Remove(properties, added.Tag)
	all := append(properties.ChildElements(), added)
	slices.SortStableFunc(all, func(a, b *etree.Element) int {
		return slices.Index(paragraphOrder, a.Tag) - slices.Index(paragraphOrder, b.Tag)
	})
	for _, property := range all {
		properties.AddChild(property) // which moves one that is there already
	}
}

// setCaptions gives captions their styles, so that each stays on the page of its table or figure.
func setCaptions(body *etree.Element) {
	for _, p := range body.FindElements(".//p") {
		has := func(style string) bool { return p.FindElement("r/rPr/rStyle[@val='"+style+"']") != nil }
		switch {
		case has(markdown.TableLabel):
			setStyle(p, "TableCaption")
		case has(markdown.FigureLabel):
			partFigure(p)
			setStyle(p, "ImageCaption")
		case p.FindElement("r/drawing") != nil && ooxml.Text(p) == "" && p.Parent() == body:
			setStyle(p, "Figure")
		}
	}
}

// partFigure moves the picture that opens a caption's paragraph into a paragraph of its own.
func partFigure(p *etree.Element) {
	lineBreak := p.FindElement("r/br")
	if lineBreak == nil || p.FindElement("r/drawing") == nil {
		return
	}
	figure := etree.NewElement("w:p")
	for _, child := range p.ChildElements() {
		if child == lineBreak.Parent() {
			p.RemoveChild(child)
			break
		}
		if child.Tag != "pPr" {
			figure.AddChild(child)
		}
	}
	setStyle(figure, "Figure")
	p.Parent().InsertChildAt(p.Index(), figure)
}
