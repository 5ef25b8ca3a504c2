package importer

import (
	"slices"

	"github.com/beevik/etree"
)

// isOn reads an attribute that is true or false.
func isOn(e *etree.Element, attribute, otherwise string) bool {
	return slices.Contains([]string{"1", "true", "on", "t"}, e.SelectAttrValue(attribute, otherwise))
}

// isSet reads a property such as <w:vanish/>, which holds if it is there and not switched off.
func isSet(property *etree.Element) bool { return property != nil && isOn(property, "val", "true") }

func enclosing(e *etree.Element, tag string) *etree.Element {
	for e != nil && e.FullTag() != tag {
		e = e.Parent()
	}
	return e
}

// descendants lists the elements with a tag in the order of the text, which etree's paths do not keep.
// It does not look inside those that it finds, nor into text boxes.
func descendants(under *etree.Element, tag string) []*etree.Element {
	var found []*etree.Element
	for _, child := range under.ChildElements() {
		if child.FullTag() == tag {
			found = append(found, child)
		} else if child.Tag != "txbxContent" {
			found = append(found, descendants(child, tag)...)
		}
	}
	return found
}

func replace(old *etree.Element, instead ...*etree.Element) {
	parent := old.Parent()
	for _, e := range instead {
		parent.InsertChildAt(old.Index(), e)
	}
	parent.RemoveChild(old)
}

// takeChildren empties an element of its child elements, and returns them.
func takeChildren(parent *etree.Element) []*etree.Element {
	children := parent.ChildElements()
	for i := len(parent.Child) - 1; i >= 0 && len(children) > 0; i-- {
		parent.RemoveChildAt(i)
	}
	return children
}

// rewriteChildren puts what rewrite returns in the place of each child element.
func rewriteChildren(parent *etree.Element, rewrite func(*etree.Element) []*etree.Element) {
	for _, child := range takeChildren(parent) {
		addChildren(parent, rewrite(child)...)
	}
}

func addChildren(parent *etree.Element, children ...*etree.Element) *etree.Element {
	for _, child := range children {
		parent.AddChild(child)
	}
	return parent
}

// takeContent removes and returns what a paragraph holds besides its properties.
func takeContent(paragraph *etree.Element) (content []*etree.Element) {
	for _, child := range takeChildren(paragraph) {
		if child.Tag == "pPr" {
			paragraph.AddChild(child)
		} else {
			content = append(content, child)
		}
	}
	return content
}

func prepend(paragraph *etree.Element, content ...*etree.Element) {
	addChildren(paragraph, append(content, takeContent(paragraph)...)...)
}

func newElement(tag string, children ...*etree.Element) *etree.Element {
	return addChildren(etree.NewElement(tag), children...)
}

// newProperty makes an element such as <w:vertAlign w:val="subscript"/>.
func newProperty(tag, value string) *etree.Element {
	e := etree.NewElement(tag)
	e.CreateAttr(e.Space+":val", value)
	return e
}

func newText(space, text string) *etree.Element {
	e := etree.NewElement(space + ":t")
	e.CreateAttr("xml:space", "preserve")
	e.SetText(text)
	return e
}

func newRun(text string) *etree.Element       { return newElement("w:r", newText("w", text)) }
func newMathRun(text string) *etree.Element   { return newElement("m:r", newText("m", text)) }
func newParagraph(text string) *etree.Element { return newElement("w:p", newRun(text)) }
