package figure

// AppendInline appends f as an svg element for a page that includes CSS.
// It has no ids, so it may stand in a page any number of times.
func AppendInline(dst []byte, f Figure, opt Options) []byte {
	layout := LayOut(f, opt)
	defer scenes.Put(layout.scene)
	w := svgWriter{buf: dst}
	w.raw(`<svg class="plot" role="img" aria-label="`)
	w.escaped(opt.Alt)
	w.raw(`"`)
	w.frame(layout.view)
	c := newSVGCanvas(w, layout.view, false)
	layout.draw(c, c.setLine)
	return c.finish()
}

// Standalone returns f as a self-contained SVG file, in plain attributes that
// word processors and converters understand.
func Standalone(f Figure, opt Options) []byte {
	layout := LayOut(f, opt)
	defer scenes.Put(layout.scene)
	var w svgWriter
	w.raw(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	w.raw(`<svg xmlns="http://www.w3.org/2000/svg" role="img" font-family="` + fontFamily + `"`)
	w.frame(layout.view)
	w.raw("<title>")
	w.escaped(opt.Alt)
	w.raw("</title><rect")
	w.rectangle(layout.view)
	w.colour("fill", hues[paper].NRGBA)
	w.raw("/>")
	c := newSVGCanvas(w, layout.view, true)
	layout.Draw(c)
	return append(c.finish(), '\n')
}

// frame completes the opening tag.
func (w *svgWriter) frame(view box) {
	w.lengths("viewBox", view.left, view.top, view.width(), view.height())
	w.lengths("width", view.width())
	w.lengths("height", view.height())
	w.lengths("font-size", fontSize)
	w.raw(">")
}

func (w *svgWriter) rectangle(b box) {
	w.lengths("x", b.left)
	w.lengths("y", b.top)
	w.lengths("width", b.width())
	w.lengths("height", b.height())
}
