package figure

import "gonum.org/v1/plot/vg"

// A board is what the diagrams of zones and of groups share: deviations to scale about a zero line.
type board struct {
	*scene
	y    scale
	zero px
	// breakAt is where the scale is broken between the zero line and the zones, if isBroken.
	breakAt  px
	isBroken bool
}

// newBoard shows the given deviations and zero in the given height.
func newBoard(s *scene, deviations span, height px) board {
	return newBoardAt(s, deviations, 0, height)
}

func newBoardAt(s *scene, deviations span, top, height px) board {
	deviations.include(0)
	y := scale{deviations.opened(), top + height, top}
	return startBoard(s, y, y.at(0))
}

// brokenGap is the distance on a broken board from the zero line to the nearest level.
const brokenGap = 76

// newBrokenBoard is for deviations that all lie on one side of zero. They get the whole height, and the axis between
// them and the zero line is drawn broken.
func newBrokenBoard(s *scene, deviations span, height px) board {
	zero, breakAt := height+brokenGap, height+brokenGap-48
	if deviations.hi < 0 {
		zero, breakAt = -brokenGap, -brokenGap+48
	}
	b := startBoard(s, scale{deviations.opened(), height, 0}, zero)
	b.breakAt, b.isBroken = breakAt, true
	return b
}

func startBoard(s *scene, y scale, zero px) board {
	b := board{scene: s, y: y, zero: zero}
	// The zero line is drawn last, when its length is known, but labels avoid it from the start.
	s.avoid(pt(-1e4, b.zero), pt(1e4, b.zero))
	s.bounds = box{0, b.zero, 0, b.zero}
	return b
}

// finish draws the zero line under all that is on the board, with the axis and the nominal size at its left.
func (b board) finish(nominal, unit Label) {
	content := b.bounds
	size := wrap(nominal, 160)
	arrow := content.left - 8
	axis := arrow - size.h - 9
	if size.h == 0 {
		axis = arrow
	}
	top, bottom := min(content.top+12, b.zero-40), max(content.bottom, b.zero+30)
	if size.h > 0 {
		bottom = max(bottom, b.zero+size.w+32)
		b.line(thinPen, pt(arrow, bottom), pt(arrow, b.zero))
		b.arrowhead(ink, pt(arrow, b.zero), up)
		b.write(size.upwards(arrow-2-size.h/2, (b.zero+arrowLength+bottom)/2, middle))
	}
	b.stroke(strongPen, pt(axis-4, b.zero), pt(content.right+4, b.zero))
	if b.isBroken {
		b.brokenAxis(axis, top, max(content.bottom, b.zero+30))
	} else {
		b.line(guidePen, pt(axis, b.zero+30), pt(axis, top))
	}
	b.arrowhead(muted, pt(axis, top-2), up)
	b.write(wrap(unit, 60).standing(axis, top-5, false))
	for i, sign := range signs {
		b.write(wrap(sign, fullWidth).at(axis-12, b.zero+px(i-1)*(lineHeight+1), middle))
	}
}

// brokenAxis draws the axis with a gap between two slanted strokes, the usual sign of a broken scale.
func (b board) brokenAxis(x, top, bottom px) {
	over, under := b.breakAt-3.5, b.breakAt+3.5
	b.line(guidePen, pt(x, top), pt(x, over))
	b.line(guidePen, pt(x, under), pt(x, bottom))
	for _, y := range [...]px{over, under} {
		b.line(thinPen, pt(x-7, y+3), pt(x+7, y-3))
	}
}

var signs = [...]Label{{{Text: "+"}}, {{Text: "0"}}, {{Text: "−"}}}

// A column is where a zone stands. Its own labels go on the outer side.
type column struct {
	box
	outward vg.Point
}

func (c column) outerEdge() px {
	if c.outward == leftward {
		return c.left
	}
	return c.right
}

// beside returns b against the outer side of c, gap away, with its middle at y.
func (c column) beside(b block, gap, y px) text {
	if c.outward == leftward {
		return b.at(c.left-gap, y, end)
	}
	return b.at(c.right+gap, y, start)
}

// clearance is how far the middle of a line of text stays from a horizontal line.
const clearance = lineHeight/2. + 1.5

// limits writes a zone's deviations at its corners: the upper over its level and the lower
// under it. Each stays on its own side of the zero line, and pushes the other if it must.
func (b board) limits(c column, upper, lower float64, decimals int) {
	above, below := c.top-clearance+3, c.bottom+clearance-3
	if upper >= 0 {
		above = min(above, b.zero-clearance)
	} else {
		above = max(above, b.zero+clearance)
	}
	if lower > 0 {
		below = min(below, b.zero-clearance)
		above = min(above, below-lineHeight-0.1)
	} else {
		below = max(below, b.zero+clearance, above+lineHeight+0.1)
	}
	b.slide(c.beside(b.deviation(upper, decimals), 4, above), c.outward)
	b.slide(c.beside(b.deviation(lower, decimals), 4, below), c.outward)
}

// caption writes a name over or under its zone, on the side away from the zero line.
func (b board) caption(c column, name block) {
	if centre := c.centre(); centre.Y <= b.zero {
		b.slide(name.standing(centre.X, c.top-3, false), up)
	} else {
		b.slide(name.hanging(centre.X, c.bottom+3, false), down)
	}
}

// zoneWidth returns a width, at least the given one, that suits a zone of this name.
func zoneWidth(name Label, least px) px {
	return clamp(max(name.longestWord(), min(name.width(), 74))+12, least, 124)
}

// partSeries gives holes and shafts their colour and hatching.
func partSeries(shaft bool) int {
	if shaft {
		return 1
	}
	return 0
}
