package pagehtml

import "fitbook/gen/internal/read/markup"

// slot opens an element around a node whose place another problem of its exercise can take, if it is such a node.
// It returns what closes the element.
func (w *writer) slot(tag string, n *markup.Node) (end func()) {
	name := w.additions.Slots[n]
	if name == "" {
		return func() {}
	}
	w.Raw("<", tag, ` data-slot="`, name, `">`)
	return func() { w.Raw("</", tag, ">") }
}
