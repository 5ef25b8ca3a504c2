package figure

import (
	"image/color"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"
)

// A canvas is the vg.Canvas that figures are drawn on. It merges all that is
// drawn in one style into one SVG path, and notes how far the drawing reaches.
type canvas struct {
	// Figures use no transforms or images, and vg's text has no subscripts
	// within a line, so those methods are left to this nil interface.
	vg.Canvas

	style  style
	layers []layer
	bounds box
}

type style struct {
	paint  paint
	filled bool
	width  px
	dashes []vg.Length
}

// A layer is the path data of one style.
type layer struct {
	style
	data []byte
	x, y int // the current point, in tenths
}

// SetColor implements vg.Canvas. The colour must be a paint.
func (c *canvas) SetColor(clr color.Color) { c.style.paint, _ = clr.(paint) }

// SetLineWidth implements vg.Canvas.
func (c *canvas) SetLineWidth(w vg.Length) { c.style.width = w }

// SetLineDash implements vg.Canvas.
func (c *canvas) SetLineDash(dashes []vg.Length, _ vg.Length) { c.style.dashes = dashes }

// Stroke implements vg.Canvas.
func (c *canvas) Stroke(p vg.Path) { c.add(c.style, p) }

// Fill implements vg.Canvas.
func (c *canvas) Fill(p vg.Path) { c.add(style{paint: c.style.paint, filled: true}, p) }

func (c *canvas) layerOf(s style) *layer {
	for i := range c.layers {
		l := &c.layers[i]
		if l.paint == s.paint && l.filled == s.filled && l.width == s.width && slices.Equal(l.dashes, s.dashes) {
			return l
		}
	}
	// Reslicing finds the buffer that an earlier figure left there.
	c.layers = slices.Grow(c.layers, 1)[:len(c.layers)+1]
	l := &c.layers[len(c.layers)-1]
	*l = layer{style: s, data: l.data[:0]}
	return l
}

// add writes p in relative coordinates, which are shorter. They are differences
// of rounded positions, so errors do not build up. Arcs must be whole circles.
func (c *canvas) add(s style, p vg.Path) {
	l := c.layerOf(s)
	var startX, startY int
	var command byte
	for i := range p {
		part := &p[i]
		x, y := tenths(part.Pos.X), tenths(part.Pos.Y)
		dx, dy := x-l.x, y-l.y
		switch {
		case part.Type == vg.CloseComp:
			l.data = append(l.data, 'z')
			l.x, l.y = startX, startY
			continue
		case part.Type == vg.ArcComp:
			r := tenths(part.Radius)
			const flag = 10 // 1, in tenths
			l.write('a', r, r, 0, flag, flag, -2*r, 0, r, r, 0, flag, flag, 2*r, 0)
			c.bounds = c.bounds.union(boxAround(part.Pos, 2*part.Radius, 2*part.Radius))
			continue
		case part.Type == vg.MoveComp:
			startX, startY = x, y
			command = 'm'
			l.write('m', dx, dy)
		case dy == 0:
			command = 'h'
			l.write('h', dx)
		case dx == 0:
			command = 'v'
			l.write('v', dy)
		case command == 'm' || command == 'l':
			l.write(0, dx, dy) // further pairs continue as a line
		default:
			command = 'l'
			l.write('l', dx, dy)
		}
		l.x, l.y = x, y
		c.bounds = c.bounds.union(box{part.Pos.X, part.Pos.Y, part.Pos.X, part.Pos.Y})
	}
}

func (l *layer) write(command byte, values ...int) {
	if command != 0 {
		l.data = append(l.data, command)
	}
	for i, v := range values {
		if v >= 0 && (i > 0 || command == 0) {
			l.data = append(l.data, ' ')
		}
		l.data = appendTenths(l.data, v)
	}
}

func tenths(v px) int { return int(math.Floor(float64(v*10) + 0.5)) }

func appendTenths(dst []byte, v int) []byte {
	if v < 0 {
		dst, v = append(dst, '-'), -v
	}
	if v == 0 || v >= 10 {
		dst = strconv.AppendInt(dst, int64(v/10), 10)
	}
	if v%10 != 0 {
		dst = append(dst, '.', byte('0'+v%10))
	}
	return dst
}
