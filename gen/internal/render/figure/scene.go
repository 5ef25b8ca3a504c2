package figure

import (
	"math"
	"sync"

	"gonum.org/v1/plot/vg"
)

// A scene is a figure being drawn: shapes, texts, and what later texts must keep clear of.
type scene struct {
	decimalComma bool

	layers []layer
	bounds box // how far the drawing reaches

	texts   []text
	taken   []box     // texts and symbols, which nothing may cover
	lines   []segment // which a text should not cover
	guides  []segment // which a text may interrupt
	leaders []segment // which other leaders should not cross
	regions []polygon // on which another thing's label would mislead
	crowded bool      // some callout found no clean place

	path      vg.Path // scratch
	crossings []crossing
}

// A text is a block in its place.
type text struct {
	block
	box    box
	align  alignment
	turned bool // reads upwards
}

// An alignment is the part of a text that stays put if the reader's font differs.
type alignment uint8

const (
	middle alignment = iota
	start
	end
)

// scenes keeps paths and lists between figures. Without it BenchmarkAppendInline is 1.5 to 2 times as slow.
var scenes = sync.Pool{New: func() any { return new(scene) }}

// compose draws f on a recycled scene, which the caller may return to the pool.
func compose(f Figure, opt Options) *scene {
	s := scenes.Get().(*scene)
	s.erase()
	s.decimalComma = opt.DecimalComma
	f.draw(s)
	return s
}

// erase empties the scene but keeps its memory.
func (s *scene) erase() {
	s.layers = s.layers[:0]
	s.texts = s.texts[:0]
	s.taken = s.taken[:0]
	s.lines = s.lines[:0]
	s.guides = s.guides[:0]
	s.leaders = s.leaders[:0]
	s.regions = s.regions[:0]
	s.bounds, s.crowded = noBox, false
}

func (s *scene) trace(points []vg.Point, closed bool) vg.Path {
	s.path = s.path[:0]
	s.path.Move(points[0])
	for _, p := range points[1:] {
		s.path.Line(p)
	}
	if closed {
		s.path.Close()
	}
	return s.path
}

// stroke draws a line that texts need not avoid.
func (s *scene) stroke(style lineStyle, points ...vg.Point) {
	s.strokePath(style, s.trace(points, false))
}

// line draws a line that texts keep clear of.
func (s *scene) line(style lineStyle, points ...vg.Point) {
	s.stroke(style, points...)
	s.avoid(points...)
}

func (s *scene) avoid(points ...vg.Point) {
	for i := 1; i < len(points); i++ {
		s.lines = append(s.lines, segmentOf(points[i-1], points[i]))
	}
}

// outline draws a closed line that texts keep clear of.
func (s *scene) outline(style lineStyle, g polygon) {
	s.strokePath(style, s.trace(g, true))
	s.avoid(g...)
	s.avoid(g[len(g)-1], g[0])
}

func (s *scene) fill(p paint, points ...vg.Point) {
	s.fillPath(p, s.trace(points, true))
}

func (s *scene) circle(centre vg.Point, radius px) vg.Path {
	s.path = s.path[:0]
	s.path.Move(pt(centre.X+radius, centre.Y))
	s.path.Arc(centre, radius, 0, 2*math.Pi)
	s.path.Close()
	return s.path
}

func (s *scene) disc(p paint, centre vg.Point, radius px) {
	s.fillPath(p, s.circle(centre, radius))
}

var up, down, leftward, rightward = pt(0, -1), pt(0, 1), pt(-1, 0), pt(1, 0)

const arrowLength = 9

// arrowhead draws a filled head that points in a unit direction.
func (s *scene) arrowhead(h hue, tip, direction vg.Point) {
	base, side := tip.Sub(direction.Scale(arrowLength)), pt(-direction.Y, direction.X).Scale(2.4)
	s.fill(h.at(topDepth), tip, base.Add(side), base.Sub(side))
}

// plate blanks out whatever lies under a text.
func (s *scene) plate(b box) {
	corners := b.grown(2, 0.5).corners()
	s.fill(paper.at(plateDepth), corners[:]...)
}

func (s *scene) write(t text) {
	if t.h == 0 {
		return
	}
	s.texts = append(s.texts, t)
	s.taken = append(s.taken, t.box)
	s.bounds = s.bounds.union(t.box)
}

// at returns b with the aligned part at x and the middle at y.
func (b block) at(x, y px, align alignment) text {
	switch align {
	case start:
		x += b.w / 2
	case end:
		x -= b.w / 2
	}
	return text{block: b, box: boxAround(pt(x, y), b.w, b.h), align: align}
}

// upwards returns b turned to read upwards, with its middle at x and the aligned part at y.
func (b block) upwards(x, y px, align alignment) text {
	across := b.at(-y, x, align).box.centre()
	return text{block: b, box: boxAround(pt(x, -across.X), b.h, b.w), align: align, turned: true}
}

// standing returns b centred on x with its lower side at y.
func (b block) standing(x, y px, turned bool) text {
	if turned {
		return b.upwards(x, y, start)
	}
	return b.at(x, y-b.h/2, middle)
}

// hanging returns b centred on x with its upper side at y.
func (b block) hanging(x, y px, turned bool) text {
	if turned {
		return b.upwards(x, y, end)
	}
	return b.at(x, y+b.h/2, middle)
}
