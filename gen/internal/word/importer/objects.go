package importer

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/mtef"
)

// This file carries the formulas of Equation Editor and MathType, which are embedded objects.

// isEquation looks into the object too, as LibreOffice does not name its program.
func (p preparer) isEquation(object *etree.Element) bool {
	program := object.SelectAttrValue("ProgID", "")
	return strings.HasPrefix(program, "Equation") || strings.Contains(program, "MathType") ||
		mtef.IsFormula(p.target(object))
}

// oldEquation returns the placeholder of an object's formula. One that is not sure becomes a mark, followed by the
// object's own picture and by what could be read.
func (p preparer) oldEquation(object, image *etree.Element) string {
	if p.formulaBytes > maxText { // the document will be refused
		return ""
	}
	source, err := mtef.TeX(p.target(object), p.target(image))
	p.formulaBytes += len(source)
	switch {
	case err == nil && source == "":
		return ""
	case err == nil:
		return p.hold(held{loss: OldEquation, formula: source})
	}
	text := p.lose(OldEquation)
	if shown, _ := p.oldPicture(image); shown != nil {
		text += p.hold(held{picture: shown})
	}
	if source != "" {
		text += p.hold(held{draft: source})
	}
	return text
}

// target returns the part that an element refers to, or nil.
func (p preparer) target(e *etree.Element) []byte {
	if e == nil {
		return nil
	}
	return p.parts[p.targets[e.SelectAttrValue("r:id", "")]]
}

func newNode(kind string, content any) any { return map[string]any{"t": kind, "c": content} }

// setFormulas puts old formulas in the places of their placeholders in pandoc's tree, as pandoc's own are.
// One that is left, as in a line of code, becomes a mark.
func (d *Document) setFormulas(value any) any {
	switch value := value.(type) {
	case map[string]any:
		if formula, isAlone := d.displayed(node{value}); isAlone {
			value["c"] = []any{newNode("Math", []any{newNode("DisplayMath", nil), formula})}
		} else {
			value["c"] = d.setFormulas(value["c"])
		}
	case []any:
		var items []any
		for _, item := range value {
			if n := (node{item}); n.kind() == "Str" && strings.ContainsFunc(n.content().text(), d.holdsFormula) {
				items = append(items, d.withFormulas(n.content().text())...)
			} else {
				items = append(items, d.setFormulas(item))
			}
		}
		return items
	}
	return value
}

func (d *Document) holdsFormula(r rune) bool {
	h, _ := d.heldBy(r)
	return h.formula != ""
}

func (d *Document) withFormulas(text string) []any {
	var items []any
	for _, word := range words(text, style{}) {
		if h, _ := d.heldBy(firstRune(word.text)); h.formula != "" {
			items = append(items, newNode("Math", []any{newNode("InlineMath", nil), h.formula}))
		} else {
			items = append(items, newNode("Str", word.text))
		}
	}
	return items
}

// displayed returns the TeX of a paragraph that has only an old formula, and perhaps the sentence's punctuation.
func (d *Document) displayed(block node) (string, bool) {
	if block.kind() != "Para" {
		return "", false
	}
	spans := tidy(spansOf(block, style{}))
	if len(spans) == 0 || !d.holdsFormula(firstRune(spans[0].text)) ||
		slices.ContainsFunc(spans, func(s span) bool { return s.note != nil || s.isMath }) {
		return "", false
	}
	h, _ := d.heldBy(firstRune(spans[0].text))
	rest := strings.TrimSpace(plain(spans[1:]))
	return h.formula + rest, slices.Contains([]string{"", ".", ",", ";"}, rest)
}

// asCode shows TeX as code. A bar would end the cell of a table.
func asCode(source string) string {
	return " `` " + strings.NewReplacer(`\|`, `\Vert `, "|", `\vert `).Replace(source) + " ``"
}
