package pagehtml

import (
	"fitbook/gen/internal/read/markup"
)

// formula writes an author's formula.
func (w *writer) formula(n *markup.Node) {
	defer w.slot("span", n)()
	switch set := w.lesson.Formula(n); {
	case set.AsText:
		w.Words("$" + w.lesson.TeX(n) + "$")
	case w.host != nil:
		w.Raw(w.host.Formula(n))
	default:
		w.Raw(set.MathML)
	}
}

func (w *writer) equation(n *markup.Node) {
	if w.host != nil { // its number is part of its TeX
		w.encloseBlock("p", "", func() { w.formula(n) })
		return
	}
	label, set := w.lesson.Label(n), w.lesson.Formula(n)
	if set.MathML == "" && !set.AsText && label == nil { // it only defines macros
		return
	}
	w.Open(`div class="equation"`, w.label(n).Anchor)
	w.enclose(`div class="scroll"`, "", func() { w.formula(n) })
	if set.Tag == "" && label != nil {
		set.Tag = label.Number
	}
	if set.Tag != "" {
		w.Raw(`<span class="tag">(`, escape(set.Tag), `)</span>`)
	}
	w.Raw("</div>\n")
}
