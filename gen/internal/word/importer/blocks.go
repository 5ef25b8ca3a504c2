package importer

import (
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// writer writes a document as Markdown in which the placeholders still stand.
type writer struct {
	*Document
	notes  [][]node
	inCell bool
	// depth counts the lists, cells and notes around the text. Only outside them can a paragraph be a heading.
	depth int
	// topLevel is the level of the document's highest headings, and level that of the last one written.
	topLevel, level int
}

// unwrapped takes blocks out of their wrappers. Pandoc takes any indented paragraph for a quotation.
func unwrapped(blocks []node) []node {
	var flat []node
	for _, block := range blocks {
		switch inside := block.content(); block.kind() {
		case "BlockQuote":
			flat = append(flat, unwrapped(inside.list())...)
		case "Div":
			flat = append(flat, unwrapped(inside.at(1).list())...)
		default:
			if len(tidy(spansOf(block, style{}))) > 0 {
				flat = append(flat, block)
			}
		}
	}
	return flat
}

func (w *writer) body(blocks []node) string {
	var parts []string
	for blocks = unwrapped(blocks); len(blocks) > 0; {
		block, items := blocks[0], w.countItems(blocks)
		switch {
		case w.depth == 0 && w.isOutline(blocks[:items]) && w.heading(block, &parts):
			items = 0
		case items > 0:
			parts = append(parts, w.list(blocks[:items]))
		case block.kind() == "Table":
			parts = append(parts, w.table(block.content()))
		default:
			parts = append(parts, w.paragraphs(spansOf(block, style{}))...)
		}
		blocks = blocks[max(items, 1):]
	}
	return strings.Join(withoutEmpty(parts), "\n\n")
}

// countItems returns how many blocks at the start are items of lists.
func (w *writer) countItems(blocks []node) int {
	for i, block := range blocks {
		if it, _ := w.itemOf(block); it == nil {
			return i
		}
	}
	return len(blocks)
}

func withoutEmpty(parts []string) []string {
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}

func (w *writer) nested(blocks []node) string {
	w.depth++
	defer func() { w.depth-- }()
	return w.body(blocks)
}

// typedBullet is a bullet that was typed as text. Before a number, a dash may be a minus.
var typedBullet = lazy.Regexp(`^(?:[•●▪] ?|[-–—] (\pL\pL))`)

// paragraphs writes a paragraph of Word. Each displayed formula and each large picture in it becomes one of its own.
func (w *writer) paragraphs(spans []span) []string {
	if e, ok := asNumberedEquation(spans); ok && !w.inCell {
		spans = []span{e}
	}
	var parts []string
	addText := func(spans []span) {
		text := w.inline(spans)
		bullet := ""
		if w.depth == 0 && typedBullet().MatchString(text) {
			bullet, text = "- ", typedBullet().ReplaceAllString(text, "$1")
		}
		parts = append(parts, bullet+strings.ReplaceAll(opening(text), "\n", "\\\n"))
	}
	start := 0
	for i, s := range spans {
		h, _ := w.heldBy(firstRune(s.text))
		switch {
		case s.isDisplay && !w.inCell:
			addText(spans[start:i])
			parts, start = append(parts, w.formula(s.text+tagFor(s.number), "$$")), i+1
		case h.picture != nil && h.picture.isLarge() && !s.isMath:
			addText(spans[start:i])
			parts, start = append(parts, s.text), i+1
		}
	}
	addText(spans[start:])
	return parts
}
