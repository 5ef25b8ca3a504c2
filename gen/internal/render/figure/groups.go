package figure

import (
	"math"
	"slices"
)

const groupPitch = lineHeight + 5

// Matching groups share a colour and are tied together through their name.
func (g Groups) draw(s *scene) {
	n := min(len(g.Hole), len(g.Shaft)) - 1
	var levels span
	levels.include(0)
	thinnest := math.Inf(1)
	for _, borders := range [...][]float64{g.Hole, g.Shaft} {
		if slices.ContainsFunc(borders, func(v float64) bool { return !finite(v) }) || !slices.IsSorted(borders) {
			n = 0
		}
		levels.include(borders...)
		for i := 1; i <= n; i++ {
			thinnest = min(thinnest, borders[i]-borders[i-1])
		}
	}
	levels = levels.opened()
	b := newBoard(s, levels, clamp(px(groupPitch*(levels.hi-levels.lo)/thinnest), zonesHeight, 460))
	if n > 0 {
		names, nameWidth := make([]block, n), px(12)
		for i := range min(n, len(g.Names)) {
			names[i] = wrap(g.Names[i], 80)
			nameWidth = max(nameWidth, names[i].w)
		}
		width := zoneWidth(g.HoleName, zoneWidth(g.ShaftName, 72))
		holeBorders, shaftBorders := g.Hole[:n+1], g.Shaft[:n+1]
		hole := b.cutZone(holeBorders, column{box{right: width}, leftward}, false)
		left := width + nameWidth + 120
		shaft := b.cutZone(shaftBorders, column{box{left: left, right: left + width}, rightward}, true)
		b.ties(g, names, nameWidth, hole.right, shaft.left)
		b.borders(hole, holeBorders)
		b.borders(shaft, shaftBorders)
		b.caption(hole, wrap(g.HoleName, width-8))
		b.caption(shaft, wrap(g.ShaftName, width-8))
	}
	b.finish(g.Nominal, g.Unit)
}

// cutZone draws a zone group by group, and returns its column with the height set.
func (b board) cutZone(borders []float64, c column, shaft bool) column {
	c.top, c.bottom = b.y.at(borders[len(borders)-1]), b.y.at(borders[0])
	for i := range len(borders) - 1 {
		cell := box{c.left, b.y.at(borders[i+1]), c.right, b.y.at(borders[i])}.corners()
		b.fill(seriesHue(i).at(tintDepth), cell[:]...)
		if i%2 == 0 { // alternate hatching tells neighbours apart in greyscale
			b.hatch(cell[:], hatchings[partSeries(shaft)][0], seriesHue(i))
		}
		if i > 0 {
			b.line(thinPen, cell[2], cell[3])
		}
	}
	corners := c.corners()
	b.outline(strongPen, corners[:])
	return c
}

// ties sets the names in a stack between the zones, each joined to its two groups.
func (b board) ties(g Groups, names []block, nameWidth, left, right px) {
	level := func(borders []float64, i int) px { return b.y.at((borders[i] + borders[i+1]) / 2) }
	// Heights are negated, since later groups stand higher.
	heights, sizes := make([]px, len(names)), make([]px, len(names))
	for i, name := range names {
		heights[i], sizes[i] = -(level(g.Hole, i)+level(g.Shaft, i))/2, max(name.h, lineHeight)+4
	}
	spread(heights, sizes, -1e6, 1e6)
	for i, name := range names {
		tag := boxAround(pt((left+right)/2, -heights[i]), nameWidth+10, sizes[i]-3)
		y, h := tag.centre().Y, seriesHue(i)
		hole, shaft := pt(left, level(g.Hole, i)), pt(right, level(g.Shaft, i))
		b.line(pen(h.at(curveDepth), 1), hole, pt(tag.left, y))
		b.line(pen(h.at(curveDepth), 1), pt(tag.right, y), shaft)
		b.disc(h.at(topDepth), hole, 2.2)
		b.disc(h.at(topDepth), shaft, 2.2)
		corners := tag.corners()
		b.fill(paper.at(plateDepth), corners[:]...)
		b.outline(pen(h.at(topDepth), 1), corners[:])
		b.write(name.at(tag.centre().X, y, middle))
	}
}

// borders writes the limits of a zone, and as many of the borders between as have room.
func (b board) borders(c column, borders []float64) {
	last := len(borders) - 1
	b.limits(c, borders[last], borders[0], 2)
	for _, v := range borders[1:last] {
		y := b.y.at(v)
		if t := c.beside(b.deviation(v, 2), 7, y); b.free(t.box) {
			b.write(t)
			b.stroke(thinPen, pt(c.outerEdge(), y), pt(c.outerEdge()+4*c.outward.X, y))
		}
	}
}
