package importer

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
)

// styleSheet has a document's styles.
type styleSheet struct {
	byID map[string]*etree.Element
	// usual is the style of a paragraph that names none.
	usual    string
	defaults *etree.Element
}

func newStyleSheet(root *etree.Element) styleSheet {
	s := styleSheet{byID: map[string]*etree.Element{}, defaults: root.FindElement("docDefaults/rPrDefault")}
	for _, e := range root.SelectElements("style") {
		id := e.SelectAttrValue("styleId", "")
		s.byID[id] = e
		if e.SelectAttrValue("type", "") == "paragraph" && isOn(e, "default", "") {
			s.usual = id
		}
	}
	return s
}

// lineage lists a style and those that it is based on, the nearest first.
func (s styleSheet) lineage(id string) (styles []*etree.Element) {
	for e := s.byID[id]; e != nil && !slices.Contains(styles, e); e = s.byID[ooxml.Value(e, "basedOn")] {
		styles = append(styles, e)
	}
	return styles
}

func (s styleSheet) ofParagraph(paragraph *etree.Element) []*etree.Element {
	if styles := s.lineage(ooxml.Value(paragraph, "pPr/pStyle")); styles != nil {
		return styles
	}
	return s.lineage(s.usual)
}

// name returns the name of a paragraph's style in lower case. Unlike the id, it is English in every Word.
func (s styleSheet) name(paragraph *etree.Element) string {
	if e := s.byID[ooxml.Value(paragraph, "pPr/pStyle")]; e != nil {
		return strings.ToLower(ooxml.Value(e, "name"))
	}
	return ""
}

// property returns a property of a run, be it the run's own or inherited, or nil.
func (s styleSheet) property(run *etree.Element, name string) *etree.Element {
	holders := append([]*etree.Element{run}, s.lineage(ooxml.Value(run, "rPr/rStyle"))...)
	if paragraph := enclosing(run, "w:p"); paragraph != nil {
		holders = append(holders, s.ofParagraph(paragraph)...)
	}
	if s.defaults != nil {
		holders = append(holders, s.defaults)
	}
	for _, holder := range holders {
		if properties := holder.SelectElement("w:rPr"); properties != nil && properties.SelectElement(name) != nil {
			return properties.SelectElement(name)
		}
	}
	return nil
}

// value returns an attribute of a run's property, or "".
func (s styleSheet) value(run *etree.Element, property, attribute string) string {
	if found := s.property(run, property); found != nil {
		return found.SelectAttrValue(attribute, "")
	}
	return ""
}
