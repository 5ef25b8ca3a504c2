package figure

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot/vg"
)

// A plot is the framed part of a chart.
type plot struct {
	*scene
	x, y  scale
	frame box
	top   px // of the room for labels, at or above the frame's
}

// If its labels are crowded, a chart is drawn again with more room above the data.
func (c Chart) draw(s *scene) {
	for _, headroom := range [...]px{0, 44, 110} {
		s.erase()
		c.drawPlot(s, headroom)
		if !s.crowded {
			break
		}
	}
	c.legend(s)
}

func (c Chart) drawPlot(s *scene, headroom px) {
	height := px(240)
	if c.Y.Hidden {
		height = 180
	}
	xData, yData := c.extents()
	y := scale{c.Y.span(yData, true), height, 0}
	width := c.Y.drawY(s, y, len(c.Areas)+len(c.Bars) == 0)
	x := scale{c.X.span(xData, false), 0, width}
	p := plot{scene: s, x: x, y: y, frame: box{0, 0, width, height}, top: -headroom}
	s.bounds = s.bounds.union(p.frame)
	c.X.drawX(s, p.x, height)

	for _, b := range c.Bars {
		p.bar(b)
	}
	regions := make([]polygon, len(c.Areas))
	for i, a := range c.Areas {
		regions[i] = p.area(a)
	}
	for _, curve := range c.Curves {
		p.curve(curve)
	}
	p.marks(c.Marks)
	p.labels(c, regions)
}

func (p plot) at(q Point) vg.Point { return pt(p.x.at(q.X), p.y.at(q.Y)) }

func (p plot) shows(q Point) bool { return p.x.holds(q.X) && p.y.holds(q.Y) }

// project appends the places of the finite points.
func (p plot) project(dst []vg.Point, points []Point) []vg.Point {
	for _, q := range points {
		if q.finite() {
			dst = append(dst, p.at(q))
		}
	}
	return dst
}

// clip cuts g to the frame and notes it as a region. It returns nil if nothing is left.
func (p plot) clip(g polygon) polygon {
	if !p.frame.holds(g.bounds()) {
		g = p.frame.clipPolygon(g)
	}
	if len(g) < 2 {
		return nil
	}
	g = simplify(g)
	p.regions = append(p.regions, g)
	return g
}

func (p plot) bar(b Bar) {
	foot, head := Point{b.From, 0}, Point{b.To, b.Height}
	if !foot.finite() || !head.finite() || b.Height == 0 {
		return
	}
	corners := boxOf(p.at(foot), p.at(head)).corners()
	if g := p.clip(corners[:]); g != nil {
		p.fill(muted.at(tintDepth), g...)
		p.outline(pen(muted.at(outlineDepth), 0.9), g)
	}
}

func (p plot) area(a Area) polygon {
	g := p.project(make(polygon, 0, len(a.Points)+len(a.Base)+2), a.Points)
	upper := len(g)
	if upper == 0 {
		return nil
	}
	if len(a.Base) == 0 {
		g = append(g, pt(g[0].X, p.y.at(0)), pt(g[upper-1].X, p.y.at(0)))
	}
	g = p.project(g, a.Base)
	slices.Reverse(g[upper:])
	shown := p.clip(g)
	if shown != nil {
		p.shade(shown, a.Series, 0.9)
	}
	return shown
}

func (p plot) curve(c Curve) {
	places := make([]vg.Point, 0, len(c.Points))
	for rest := c.Points; len(rest) > 0; {
		n := slices.IndexFunc(rest, func(q Point) bool { return !q.finite() })
		if n < 0 {
			n = len(rest)
		}
		piece := rest[:n]
		rest = rest[min(n+1, len(rest)):]
		if n > 1 && !c.NoLine {
			p.polyline(c.Series, p.project(places, piece))
		}
		if n == 1 || c.Markers || c.NoLine { // a lone point would not show otherwise
			p.markers(c.Series, piece)
		}
	}
}

func (p plot) polyline(series int, line []vg.Point) {
	pieces := [][]vg.Point{line}
	if !p.frame.holds(polygon(line).bounds()) {
		pieces = p.frame.clipLine(line)
	}
	for _, piece := range pieces {
		p.line(curvePen(series), simplify(piece)...)
	}
}

func (p plot) markers(series int, points []Point) {
	for _, q := range points {
		if p.shows(q) {
			at := p.at(q)
			p.marker(series, at)
			p.avoid(at.Sub(pt(3, 3)), at.Add(pt(3, 3)))
		}
	}
}

// labels writes the labels within the frame, those with the least choice first.
func (p plot) labels(c Chart, regions []polygon) {
	const dotRadius = 4
	for _, d := range c.Dots {
		if p.shows(d.Point) {
			p.disc(paper.at(hollowDepth), p.at(d.Point), dotRadius+1.5)
			p.disc(ink.at(topDepth), p.at(d.Point), dotRadius)
			p.taken = append(p.taken, boxAround(p.at(d.Point), 2*dotRadius, 2*dotRadius))
		}
	}
	room := box{p.frame.left, p.top, p.frame.right, p.frame.bottom}.grown(-3, -1)
	for _, m := range c.Marks {
		if m.Horizontal && p.y.holds(m.At) && m.Label.width() > 0 {
			p.levelLabel(m, room)
		}
	}
	outside := make([]callout, 0, 4)
	for i, a := range c.Areas {
		if g := regions[i]; g != nil && a.Label.width() > 0 && !p.inside(a.Label, g) {
			outside = append(outside, callout{label: a.Label, target: g.innerPoint(), gap: 26, leader: true})
		}
	}
	for _, d := range c.Dots {
		if p.shows(d.Point) && d.Label.width() > 0 {
			p.callOut(callout{label: d.Label, target: p.at(d.Point), gap: 10}, room)
		}
	}
	// Reserve the points that callouts point at, so that no label covers one.
	for _, c := range outside {
		p.taken = append(p.taken, boxAround(c.target, 8, 8))
	}
	// Callouts far from the middle go first, so that the leaders spread outwards and do not cross.
	slices.SortStableFunc(outside, func(a, b callout) int {
		return cmp.Compare(abs(b.target.X-room.centre().X), abs(a.target.X-room.centre().X))
	})
	for _, c := range outside {
		p.callOut(c, room)
	}
}
