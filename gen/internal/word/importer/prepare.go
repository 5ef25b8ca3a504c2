package importer

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
)

// preparer rewrites one part of a document into what pandoc reads without loss.
type preparer struct {
	*Document
	parts     ooxml.Parts
	styles    styleSheet
	numbering *numbering
	// targets has the part that each of this part's relationships leads to.
	targets map[string]string
}

// eachChild replaces the children that have a substitute, and visits the others.
func (p preparer) eachChild(parent *etree.Element, visit func(*etree.Element)) {
	// The loop goes by index because elements are inserted on the way, and those must be visited too.
	for i := 0; i < len(parent.Child); i++ {
		e, ok := parent.Child[i].(*etree.Element)
		if !ok {
			continue
		}
		if instead, isReplaced := p.substitute(e); isReplaced {
			replace(e, instead...)
			i--
		} else {
			visit(e)
		}
	}
}

func (p preparer) children(parent *etree.Element) {
	p.eachChild(parent, func(e *etree.Element) {
		switch e.FullTag() {
		case "w:p":
			p.paragraph(e)
		case "w:r", "m:r":
			p.run(e)
		case "w:tbl":
			p.children(e)
			partCells(e)
		default:
			p.children(e)
		}
	})
}

// substitute returns what takes the place of a wrapper, or of something that is not part of the text.
func (p preparer) substitute(e *etree.Element) (instead []*etree.Element, isReplaced bool) {
	switch e.FullTag() {
	case "w:p": // the site makes its own contents
		return nil, strings.HasPrefix(p.styles.name(e), "toc ") && e.Parent().Tag != "tc"
	case "w:sdt":
		if strings.HasPrefix(ooxml.Value(e, "sdtPr/docPartObj/docPartGallery"), "Table of Contents") {
			return nil, true
		}
		return e.FindElements("sdtContent/*"), true
	case "w:smartTag", "w:customXml", "w:dir", "w:bdo":
		return e.ChildElements(), true
	case "w:fldSimple":
		if instead := p.field(e.SelectAttrValue("instr", ""), true); instead != nil {
			return []*etree.Element{instead}, true
		}
		return e.ChildElements(), true
	case "mc:AlternateContent":
		if e.FindElement("Choice//drawing") != nil {
			return e.FindElements("Choice[1]/*"), true
		}
		return e.FindElements("Fallback/*"), true
	case "w:hyperlink": // pandoc reads only the text of a link
		if e.FindElement(".//oMath") != nil || enclosing(e, "m:oMath") != nil {
			return e.ChildElements(), true
		}
	case "w:r":
		if math := twoLinesInOne(e); math != nil {
			return []*etree.Element{math}, true
		}
	case "m:oMath", "m:oMathPara":
		if enclosing(e, "w:p") == nil {
			return []*etree.Element{newElement("w:p", e.Copy())}, true
		}
	case "w:altChunk":
		return []*etree.Element{newParagraph(p.lose(Object))}, true
	}
	return nil, false
}

// movedStyles are those whose paragraphs pandoc takes out of the text.
var movedStyles = []string{"caption", "table caption", "image caption", "subtitle", "author", "date", "abstract"}

func (p preparer) paragraph(e *etree.Element) {
	if slices.Contains(movedStyles, p.styles.name(e)) {
		ooxml.Remove(e, "pPr/pStyle")
	}
	p.replaceFields(e)
	p.children(e)
	p.setScripts(e)
	p.placeEquations(e)
	if it, isExact := p.numbering.next(e); it != nil {
		if !isExact {
			prepend(e, newRun(p.lose(Number)+" "))
		}
		it.label = p.letters(it.label, "")
		prepend(e, newRun(p.hold(held{item: it})))
	}
	p.paragraphs = append(p.paragraphs, ooxml.Text(e))
}

// joinTitles makes one paragraph of the title's lines, as pandoc 3 keeps only one paragraph in the style Title.
func (p preparer) joinTitles(root *etree.Element) {
	var first *etree.Element
	for _, e := range root.FindElements("body/*") {
		switch isTitle := p.styles.name(e) == "title"; {
		case strings.TrimSpace(ooxml.Text(e)) == "":
		case !isTitle:
			return
		case first == nil:
			first = e
		default:
			first.AddChild(newRun(" "))
			addChildren(first, takeContent(e)...)
			replace(e)
		}
	}
}

func (p preparer) run(run *etree.Element) {
	if isSet(p.styles.property(run, "vanish")) {
		if strings.TrimSpace(ooxml.Text(run)) != "" {
			run.Child = nil
			run.AddChild(newText("w", p.lose(Hidden)))
			return
		}
	}
	font := p.styles.value(run, "rFonts", "ascii")
	p.eachChild(run, func(e *etree.Element) {
		if text, ok := p.asText(e, font); ok {
			replace(e, newText(run.Space, text))
		}
	})
}

// asText returns the text or the placeholders that stand for a piece of a run.
func (p preparer) asText(e *etree.Element, font string) (string, bool) {
	switch e.Tag {
	case "t":
		return p.letters(e.Text(), font), true
	case "sym":
		return p.symbol(e), true
	case "noBreakHyphen":
		return "-", true
	case "softHyphen":
		return "", true
	case "br", "cr": // a page or column break becomes a space; a line break stays
		return " ", e.SelectAttrValue("type", "textWrapping") != "textWrapping"
	case "commentReference":
		return p.lose(Comment), true
	case "object", "drawing", "pict":
		return p.graphic(e), true
	}
	return "", false
}
