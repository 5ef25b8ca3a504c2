package figure

import (
	"math"
	"unicode"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// A Layout is a figure with every shape and label in its place, ready for any canvas.
// Its unit is the CSS pixel, 1/96 inch.
type Layout struct {
	scene *scene
	view  box
}

// LayOut places the shapes and labels of f.
func LayOut(f Figure, opt Options) Layout {
	s := compose(f, opt)
	return Layout{s, s.viewBox()}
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

// Size returns the width and height, which are whole numbers.
func (l Layout) Size() (width, height vg.Length) { return l.view.width(), l.view.height() }

// Draw paints the figure with its lower left corner at the origin of c.
// A character that the text font lacks comes from the first spare font that has it.
func (l Layout) Draw(c vg.Canvas, spareFonts ...*sfnt.Font) {
	if setter, ok := c.(lineSetter); ok {
		l.draw(c, setter.setLine)
	} else {
		l.draw(c, func(line textLine) { line.draw(c, spareFonts) })
	}
}

// draw is apart from Draw so that the engine, which writes only SVG, is linked without the fonts.
func (l Layout) draw(c vg.Canvas, setLine func(textLine)) {
	c.Push()
	defer c.Pop()
	c.Translate(pt(-l.view.left, l.view.bottom))
	c.Scale(1, -1) // on a canvas y grows upwards

	for d := range topDepth + 1 {
		for i := range l.scene.layers {
			if shapes := &l.scene.layers[i]; shapes.paint.depth() == d {
				shapes.draw(c)
			}
		}
	}
	c.SetColor(ink.at(topDepth))
	for _, t := range l.scene.texts {
		for row := range len(t.head) + 1 {
			setLine(t.line(row))
		}
	}
}

func (l *layer) draw(c vg.Canvas) {
	c.SetColor(l.paint)
	if l.filled {
		c.Fill(l.path)
		return
	}
	c.SetLineWidth(l.width)
	c.SetLineDash(l.dashes, 0)
	c.Stroke(l.path)
}

// A lineSetter is a canvas whose reader sets the text, perhaps in another font than we measured.
// It must take a line whole, or the runs would overlap or drift apart.
type lineSetter interface {
	setLine(textLine)
}

// A textLine is one line of a text.
type textLine struct {
	Label
	anchor vg.Point // on the baseline, in axes that turn with the text
	align  alignment
	turned bool
}

func (t text) line(row int) textLine {
	label, corner := t.last, pt(t.box.left, t.box.top)
	if row < len(t.head) {
		label = t.head[row]
	}
	if t.turned {
		corner = pt(-t.box.bottom, t.box.left)
	}
	anchor := pt(corner.X+t.w*t.align.share(), corner.Y+ascent+px(row)*lineHeight)
	return textLine{label, anchor, t.align, t.turned}
}

// share is the part of a line's width that lies before its anchor.
func (a alignment) share() px { return [...]px{start: 0, middle: 0.5, end: 1}[a] }

func (l textLine) draw(c vg.Canvas, spareFonts []*sfnt.Font) {
	pieces := l.pieces(spareFonts)
	var width px
	for _, p := range pieces {
		width += p.face.Width(p.text)
	}
	c.Push()
	defer c.Pop()
	if l.turned {
		c.Rotate(-math.Pi / 2)
	}
	c.Translate(l.anchor)
	c.Scale(1, -1)
	x := -width * l.align.share()
	for _, p := range pieces {
		c.FillString(p.face, pt(x, -p.drop), p.text)
		x += p.face.Width(p.text)
	}
}

// A piece is a stretch of text in one font.
type piece struct {
	text string
	face font.Face
	drop px // of its baseline
}

func (l Label) pieces(spareFonts []*sfnt.Font) (pieces []piece) {
	for _, run := range l {
		for _, c := range run.Text {
			if unicode.IsControl(c) {
				c = ' '
			}
			face := run.faceFor(c, spareFonts)
			if len(pieces) == 0 || pieces[len(pieces)-1].face != face {
				pieces = append(pieces, piece{face: face, drop: run.drop()})
			}
			pieces[len(pieces)-1].text += string(c)
		}
	}
	return pieces
}

func (r Run) faceFor(c rune, spareFonts []*sfnt.Font) font.Face {
	face := font.Face{Font: font.Font{Typeface: "STIX Two Text", Size: r.size()}, Face: r.face().font()}
	if r.Italic {
		face.Font.Style = xfont.StyleItalic
	}
	for _, candidate := range append([]*sfnt.Font{face.Face}, spareFonts...) {
		if glyph, err := candidate.GlyphIndex(nil, c); err == nil && glyph != 0 {
			face.Face = candidate
			break
		}
	}
	return face
}
