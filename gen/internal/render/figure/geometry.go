package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// px is a length on the drawing; data are float64. As in SVG, y grows downwards.
type px = vg.Length

func pt(x, y px) vg.Point { return vg.Point{X: x, Y: y} }

func abs(v px) px { return px(math.Abs(float64(v))) }

func clamp(v, lo, hi px) px { return max(lo, min(v, hi)) }

func distance(a, b vg.Point) px {
	d := a.Sub(b)
	return px(math.Sqrt(float64(d.Dot(d))))
}

// finite also rules out numbers so large that their differences would overflow.
func finite(v float64) bool { return math.Abs(v) < 1e300 }

func (p Point) finite() bool { return finite(p.X) && finite(p.Y) }

// A box is an upright rectangle.
type box struct{ left, top, right, bottom px }

// noBox is the empty box: its union with any box is that box.
var noBox = box{1e18, 1e18, -1e18, -1e18}

func boxOf(a, b vg.Point) box {
	return box{min(a.X, b.X), min(a.Y, b.Y), max(a.X, b.X), max(a.Y, b.Y)}
}

func boxAround(centre vg.Point, w, h px) box {
	return box{centre.X - w/2, centre.Y - h/2, centre.X + w/2, centre.Y + h/2}
}

func (b box) width() px  { return b.right - b.left }
func (b box) height() px { return b.bottom - b.top }

func (b box) centre() vg.Point { return pt((b.left+b.right)/2, (b.top+b.bottom)/2) }

func (b box) corners() [4]vg.Point {
	return [4]vg.Point{pt(b.left, b.top), pt(b.right, b.top), pt(b.right, b.bottom), pt(b.left, b.bottom)}
}

func (b box) grown(dx, dy px) box { return box{b.left - dx, b.top - dy, b.right + dx, b.bottom + dy} }

func (b box) moved(dx, dy px) box { return box{b.left + dx, b.top + dy, b.right + dx, b.bottom + dy} }

func (b box) union(o box) box {
	return box{min(b.left, o.left), min(b.top, o.top), max(b.right, o.right), max(b.bottom, o.bottom)}
}

func (b box) overlaps(o box) bool {
	return b.left < o.right && o.left < b.right && b.top < o.bottom && o.top < b.bottom
}

func (b box) holds(o box) bool {
	return b.left <= o.left && o.right <= b.right && b.top <= o.top && o.bottom <= b.bottom
}

// nearest returns the point of b that is closest to p.
func (b box) nearest(p vg.Point) vg.Point {
	return pt(clamp(p.X, b.left, b.right), clamp(p.Y, b.top, b.bottom))
}

// A segment is a straight piece of a line, with its bounds for quick rejection.
type segment struct {
	bounds   box
	from, to vg.Point
}

func segmentOf(from, to vg.Point) segment { return segment{boxOf(from, to), from, to} }

// crosses tests for a separating axis: the two of the box, then the segment's normal.
func (g *segment) crosses(b box) bool {
	if !g.bounds.overlaps(b) {
		return false
	}
	d := g.to.Sub(g.from)
	return 2*abs(g.side(b.centre())) <= abs(d.X)*b.height()+abs(d.Y)*b.width()
}

// meets reports whether the ends of each segment lie on opposite sides of the other.
func (g *segment) meets(o *segment) bool {
	return g.side(o.from)*g.side(o.to) < 0 && o.side(g.from)*o.side(g.to) < 0
}

// side is the distance of p from the segment's line, signed and times the segment's length.
func (g *segment) side(p vg.Point) px {
	d, c := g.to.Sub(g.from), p.Sub(g.from)
	return d.X*c.Y - d.Y*c.X
}

// A polygon is a closed outline.
type polygon []vg.Point

// extentAt returns the top and the bottom of the polygon on the vertical through x.
// The top is below the bottom if the vertical misses it.
func (g polygon) extentAt(x px) (top, bottom px) {
	top, bottom = noBox.top, noBox.bottom
	for i, b := range g {
		a := g[(i+len(g)-1)%len(g)]
		if (a.X <= x) != (b.X <= x) {
			y := a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
			top, bottom = min(top, y), max(bottom, y)
		}
	}
	return top, bottom
}

func (g polygon) holds(p vg.Point) bool {
	top, bottom := g.extentAt(p.X)
	return top < p.Y && p.Y < bottom
}

func (g polygon) bounds() box {
	b := noBox
	for _, p := range g {
		b = b.union(box{p.X, p.Y, p.X, p.Y})
	}
	return b
}

// innerPoint returns a point inside the polygon, on the vertical through its centroid.
func (g polygon) innerPoint() vg.Point {
	var area, moment px
	for i, b := range g {
		a := g[(i+len(g)-1)%len(g)]
		strip := (b.X - a.X) * (a.Y + b.Y - 2*g[0].Y) / 2
		area, moment = area+strip, moment+strip*(a.X+b.X)/2
	}
	bounds := g.bounds()
	inner := bounds.centre()
	if abs(area) > 1e-9 {
		inner.X = clamp(moment/area, bounds.left, bounds.right)
	}
	if top, bottom := g.extentAt(inner.X); top <= bottom {
		inner.Y = (top + bottom) / 2
	}
	return inner
}

// simplify drops, in place, the points of a line that the eye would not miss
// (the Ramer–Douglas–Peucker method).
func simplify(line []vg.Point) []vg.Point {
	if len(line) < 3 {
		return line
	}
	return append(appendBends(line[:0], line), line[len(line)-1])
}

// appendBends appends the points of line worth keeping, except its last.
func appendBends(kept, line []vg.Point) []vg.Point {
	const tolerance = 0.12
	first, chord := line[0], line[len(line)-1].Sub(line[0])
	length := max(chord.Dot(chord), 1e-12)
	bend, worst := 0, px(tolerance*tolerance)
	for i := 1; i < len(line)-1; i++ {
		p := line[i].Sub(first)
		off := p.Sub(chord.Scale(clamp(p.Dot(chord)/length, 0, 1)))
		if d := off.Dot(off); d > worst {
			bend, worst = i, d
		}
	}
	if bend == 0 {
		return append(kept, first)
	}
	if len(line) > 256 {
		bend = len(line) / 2 // keeps a long zigzag from taking quadratic time
	}
	return appendBends(appendBends(kept, line[:bend+1]), line[bend:])
}
