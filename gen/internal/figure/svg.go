package figure

import (
	"encoding/hex"
	"math"
	"unicode"
	"unicode/utf8"
)

// AppendInline appends f as an svg element for a page that includes CSS.
// It has no ids, so it may stand in a page any number of times.
func AppendInline(dst []byte, f Figure, opt Options) []byte {
	s := compose(f, opt)
	defer scenes.Put(s)
	w := writer{buf: dst}
	w.raw(`<svg class="plot" role="img" aria-label="`)
	w.escaped(opt.Alt)
	w.raw(`"`)
	w.frame(s.viewBox())
	w.body(s)
	return w.buf
}

// Standalone returns f as a self-contained SVG file, in plain attributes that
// word processors and converters understand.
func Standalone(f Figure, opt Options) []byte {
	s := compose(f, opt)
	defer scenes.Put(s)
	w, view := writer{buf: make([]byte, 0, 4096), standalone: true}, s.viewBox()
	w.raw(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	w.raw(`<svg xmlns="http://www.w3.org/2000/svg" role="img" font-family="` + fontFamily + `"`)
	w.frame(view)
	w.raw("<title>")
	w.escaped(opt.Alt)
	w.raw("</title><rect")
	w.lengths("x", view.left)
	w.lengths("y", view.top)
	w.lengths("width", view.width())
	w.lengths("height", view.height())
	w.colour("fill", paper)
	w.raw("/>")
	w.body(s)
	return append(w.buf, '\n')
}

// viewBox follows the drawing, so that no label can leave it.
func (s *scene) viewBox() box {
	b := s.bounds
	if b == noBox {
		b = box{}
	}
	b = b.grown(3, 3)
	floor := func(v px) px { return px(math.Floor(float64(v))) }
	return box{floor(b.left), floor(b.top), -floor(-b.right), -floor(-b.bottom)}
}

type writer struct {
	buf        []byte
	standalone bool
}

func (w *writer) raw(s string) { w.buf = append(w.buf, s...) }

// escaped writes s as text or as an attribute's value. What XML forbids becomes a space.
func (w *writer) escaped(s string) {
	for _, c := range s {
		switch {
		case c == '<':
			w.raw("&lt;")
		case c == '>':
			w.raw("&gt;")
		case c == '&':
			w.raw("&amp;")
		case c == '"':
			w.raw("&quot;")
		case unicode.IsControl(c) || c == 0xfffe || c == 0xffff:
			w.raw(" ")
		default:
			w.buf = utf8.AppendRune(w.buf, c)
		}
	}
}

func (w *writer) open(attribute string) {
	w.raw(" ")
	w.raw(attribute)
	w.raw(`="`)
}

func (w *writer) attribute(name, value string) {
	if value != "" {
		w.open(name)
		w.raw(value)
		w.raw(`"`)
	}
}

func (w *writer) lengths(name string, values ...px) {
	if len(values) == 0 {
		return
	}
	w.open(name)
	for _, v := range values {
		w.buf = append(appendTenths(w.buf, tenths(v)), ' ')
	}
	w.buf[len(w.buf)-1] = '"'
}

func (w *writer) colour(name string, h hue) {
	w.open(name)
	w.raw("#")
	w.buf = hex.AppendEncode(w.buf, []byte{hues[h].R, hues[h].G, hues[h].B})
	w.raw(`"`)
}

// frame completes the opening tag.
func (w *writer) frame(view box) {
	w.lengths("viewBox", view.left, view.top, view.width(), view.height())
	w.lengths("width", view.width())
	w.lengths("height", view.height())
	w.lengths("font-size", fontSize)
	w.raw(">")
}

func (w *writer) body(s *scene) {
	w.raw(`<g fill="none" stroke-linejoin="round">`)
	for d := range topDepth + 1 {
		for i := range s.layers {
			if s.layers[i].paint.depth() == d {
				w.layer(&s.layers[i])
			}
		}
	}
	w.raw(`</g><g text-anchor="middle"`)
	if w.standalone {
		w.colour("fill", ink)
	}
	w.raw(">")
	for _, t := range s.texts {
		for i, line := range t.head {
			w.textLine(t, line, i)
		}
		w.textLine(t, t.last, len(t.head))
	}
	w.raw("</g></svg>")
}

func (w *writer) layer(l *layer) {
	w.raw("<path")
	class := hues[l.paint.hue()].class
	switch {
	case w.standalone && l.filled:
		w.colour("fill", l.paint.hue())
	case w.standalone:
		w.colour("stroke", l.paint.hue())
	case l.filled && class != "":
		w.attribute("class", "f "+class)
	case l.filled:
		w.attribute("class", "f")
	default:
		w.attribute("class", class)
	}
	if l.filled {
		w.attribute("fill-opacity", opacities[l.paint.depth()])
	} else {
		w.attribute("stroke-opacity", opacities[l.paint.depth()])
		w.lengths("stroke-width", l.width)
		w.lengths("stroke-dasharray", l.dashes...)
	}
	w.open("d")
	w.buf = append(w.buf, l.data...)
	w.raw(`"/>`)
}

var anchors = [...]struct {
	name  string
	share px // of the width that lies before the anchor
}{middle: {"", 0.5}, start: {"start", 0}, end: {"end", 1}}

func (w *writer) textLine(t text, line Label, row int) {
	x, y := t.box.left, t.box.top
	w.raw("<text")
	if t.turned {
		w.attribute("transform", "rotate(-90)")
		x, y = -t.box.bottom, t.box.left
	}
	w.lengths("x", x+t.w*anchors[t.align].share)
	w.lengths("y", y+ascent+px(row)*lineHeight)
	w.attribute("text-anchor", anchors[t.align].name)
	w.raw(">")
	var drop px
	for _, run := range line {
		if run.Text != "" {
			drop = w.run(run, drop)
		}
	}
	w.raw("</text>")
}

// run writes r after text whose baseline has dropped by drop, and returns its own drop.
// It shifts with dy because Firefox and Word ignore baseline-shift.
func (w *writer) run(r Run, drop px) px {
	if !r.Italic && !r.Sub && drop == 0 {
		w.escaped(r.Text)
		return 0
	}
	var own px
	w.raw("<tspan")
	if r.Italic {
		w.attribute("font-style", "italic")
	}
	if r.Sub {
		own = subDrop
		w.lengths("font-size", subSize)
	}
	if own != drop {
		w.lengths("dy", own-drop)
	}
	w.raw(">")
	w.escaped(r.Text)
	w.raw("</tspan>")
	return own
}
