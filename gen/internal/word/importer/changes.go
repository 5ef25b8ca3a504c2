package importer

import (
	"strings"

	"github.com/beevik/etree"
)

// acceptChanges rewrites everything under an element as Word's "Accept All Changes" does.
func acceptChanges(parent *etree.Element) {
	var open *etree.Element // a paragraph whose end was deleted, so that it runs on into the next
	var carried []*etree.Element
	closeParagraph := func() {
		if open != nil && (parent.Tag == "tc" || hasContent(carried)) {
			parent.AddChild(addChildren(open, carried...))
		}
		open, carried = nil, nil
	}
	for _, e := range takeChildren(parent) {
		isEndDeleted := e.FullTag() == "w:p" &&
			(e.FindElement("pPr/rPr/del") != nil || e.FindElement("pPr/rPr/moveFrom") != nil)
		kept := accepted(e)
		switch {
		case isEndDeleted:
			open, carried = e, append(carried, takeContent(e)...)
			continue
		case e.FullTag() == "w:p" && open != nil:
			prepend(e, carried...)
			open, carried = nil, nil
		case len(kept) > 0 && (e.Tag == "tbl" || e.Tag == "sdt"):
			closeParagraph()
		}
		addChildren(parent, kept...)
	}
	closeParagraph()
}

func hasContent(elements []*etree.Element) bool {
	for _, e := range elements {
		if len(e.Child) > 0 {
			return true
		}
	}
	return false
}

// accepted returns what is left of an element once its changes are accepted.
func accepted(e *etree.Element) []*etree.Element {
	tag := e.FullTag()
	switch {
	case tag == "w:del", tag == "w:moveFrom", e.Space == "w" && strings.HasSuffix(tag, "Change"),
		tag == "w:tr" && e.FindElement("trPr/del") != nil, tag == "w:tc" && e.FindElement("tcPr/cellDel") != nil:
		return nil
	}
	// A fraction, a root or a pair of brackets records its own deletion among its properties.
	isDeletedStructure := e.Space == "m" && e.FindElement(e.Tag+"Pr/ctrlPr/del") != nil
	acceptChanges(e)
	switch {
	case tag == "w:ins", tag == "w:moveTo":
		return takeChildren(e)
	case tag == "w:tbl" && e.FindElement(".//tr") == nil:
		return nil
	case isDeletedStructure:
		return argumentsOf(e)
	}
	return []*etree.Element{e}
}

// argumentsOf returns what stands in the slots of a structure, such as a fraction's numerator and denominator.
func argumentsOf(structure *etree.Element) (content []*etree.Element) {
	for _, slot := range structure.ChildElements() {
		if slot.Tag == "mr" {
			content = append(content, argumentsOf(slot)...)
		} else if !isProperties(slot) {
			content = append(content, mathContent(slot)...)
		}
	}
	return content
}
