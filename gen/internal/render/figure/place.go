package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// This file places labels so that they cover neither each other nor the drawing. Labels are placed one at a time and
// never moved again. A label either slides from its preferred place until it is free, sits inside a region, or
// becomes a callout, for which many places around the target are rated and the cheapest is taken.

func crossesAny(segments []segment, b box) bool {
	for i := range segments {
		if segments[i].bounds.overlaps(b) && segments[i].crosses(b) {
			return true
		}
	}
	return false
}

// vacant reports whether a text in b would keep clear of texts and symbols.
func (s *scene) vacant(b box) bool {
	b = b.grown(3, 0)
	for _, t := range s.taken {
		if t.overlaps(b) {
			return false
		}
	}
	return true
}

// free reports whether a text in b would also keep clear of lines.
func (s *scene) free(b box) bool { return s.vacant(b) && !crossesAny(s.lines, b.grown(2, 1)) }

// slide moves t in steps of 2 px along each of the given directions, writes it at the first free place, and returns
// its box. The search always ends, since everything outside the drawing is free.
func (s *scene) slide(t text, directions ...vg.Point) box {
	home := t.box
	for d := px(0); ; d += 2 {
		for _, direction := range directions {
			t.box = home.moved(d*direction.X, d*direction.Y)
			if t.h == 0 || s.free(t.box) {
				s.write(t)
				return t.box
			}
		}
	}
}

// inside writes l within g on a blank background, as near the middle as it fits, and reports whether it did.
func (s *scene) inside(l Label, g polygon) bool {
	bounds, inner := g.bounds(), g.innerPoint()
	for _, b := range l.wrappings() {
		best, bestCost := noBox, px(math.Inf(1))
		for x := bounds.left + b.w/2 + 6; x <= bounds.right-b.w/2-6 && x-inner.X < bestCost; x += 4 {
			top, bottom := g.extentAt(x - b.w/2 - 5)
			otherTop, otherBottom := g.extentAt(x + b.w/2 + 5)
			top, bottom = max(top, otherTop)+b.h/2+4, min(bottom, otherBottom)-b.h/2-4
			if top > bottom {
				continue
			}
			for _, y := range [...]px{clamp(inner.Y, top, bottom), (top + bottom) / 2, bottom, top} {
				place, cost := boxAround(pt(x, y), b.w, b.h), distance(pt(x, y), inner)
				if cost < bestCost && s.free(place) && g.holds(place.centre()) {
					best, bestCost = place, cost
				}
			}
		}
		if best != noBox {
			s.plate(best)
			s.write(text{block: b, box: best})
			return true
		}
	}
	return false
}

// The penalties for a callout's place, in pixels of leader line: a leader 25 px longer is as bad as wrapping the
// label one step narrower.
const (
	wrapCost   = 25
	guideCost  = 60
	regionCost = 50
	tangleCost = 400 // two leaders cross
	lineCost   = 1000
)

// calloutDirections are the directions in which a callout looks for room, the best-looking first.
var calloutDirections = [...]vg.Point{
	{X: .71, Y: -.71}, {X: -.71, Y: -.71}, {X: .38, Y: -.92}, {X: -.38, Y: -.92}, {X: .92, Y: -.38}, {X: -.92, Y: -.38},
	{X: .71, Y: .71}, {X: -.71, Y: .71}, {Y: -1}, {X: 1}, {X: -1}, {X: .38, Y: .92}, {X: -.38, Y: .92}, {Y: 1},
}

// A callout is a label that points at something from outside.
type callout struct {
	label  Label
	target vg.Point
	gap    px   // the least distance from the target
	leader bool // even at the least distance
}

// callOut writes c at the cheapest place within frame. If the frame is full, it goes below the drawing.
func (s *scene) callOut(c callout, frame box) {
	best, bestCost := text{}, px(math.Inf(1))
	for i, b := range c.label.wrappings() {
		base := px(i * wrapCost)
		for d := c.gap; d < frame.width() && base+d < bestCost; d += 6 + d/8 {
			for _, direction := range calloutDirections {
				place := b.beyond(c.target.Add(direction.Scale(d)), direction)
				// A place that sticks out sideways is moved into the frame and rated there.
				place = place.moved(max(frame.left-place.left, 0)+min(frame.right-place.right, 0), 0)
				if !frame.grown(0.01, 0).holds(place) {
					continue
				}
				if cost := s.cost(c, place, bestCost-base) + base; cost < bestCost {
					best, bestCost = text{block: b, box: place}, cost
				}
			}
		}
	}
	s.crowded = s.crowded || bestCost >= tangleCost
	if best.h == 0 {
		b := wrap(c.label, fullWidth/2)
		best = b.hanging(clamp(c.target.X, frame.left+b.w/2, frame.right-b.w/2), s.bounds.bottom+4, false)
	}
	if from := leaderStart(best.box, c.target); c.leader || distance(from, c.target) > c.gap+4 {
		s.line(leaderPen, from, c.target)
		s.leaders = append(s.leaders, segmentOf(from, c.target))
		s.disc(ink.at(topDepth), c.target, 1.5)
	}
	s.plate(best.box)
	s.write(best)
}

// beyond returns the box of b that touches p and lies in the given direction from it.
func (b block) beyond(p, direction vg.Point) box {
	return boxAround(p.Add(pt(clamp(1.5*direction.X, -1, 1)*b.w/2, clamp(3*direction.Y, -1, 1)*b.h/2)), b.w, b.h)
}

func leaderStart(label box, target vg.Point) vg.Point { return label.grown(2, 1).nearest(target) }

// cost rates a place for a callout. It stops counting once the cost reaches limit.
func (s *scene) cost(c callout, place box, limit px) px {
	from := leaderStart(place, c.target)
	cost := distance(from, c.target)
	if cost >= limit || cost < c.gap-3 || !s.vacant(place) {
		return px(math.Inf(1))
	}
	if crossesAny(s.guides, place.grown(3, 1)) {
		cost += guideCost
	}
	if cost < limit && crossesAny(s.lines, place.grown(4, 2)) {
		cost += lineCost
	}
	if cost >= limit {
		return cost
	}
	leader := segmentOf(from, c.target)
	for i := range s.texts {
		if leader.crosses(s.texts[i].box.grown(1, 1)) {
			cost += lineCost
		}
	}
	for i := range s.leaders {
		if leader.meets(&s.leaders[i]) {
			cost += tangleCost
		}
	}
	for i := 0; i < len(s.regions) && cost < limit; i++ {
		if s.regions[i].holds(place.centre()) && (c.leader || !s.regions[i].holds(c.target)) {
			cost += regionCost
		}
	}
	return cost
}

// spread moves ascending centres as little as it can (least squares) so that items of the given sizes do not
// overlap, and lie between lo and hi if there is room. Items that overlap are merged into a cluster, which moves as
// one: two items of size 10 at 50 and 52 end up at 46 and 56.
func spread(centres, sizes []px, lo, hi px) {
	type cluster struct {
		count     int
		sum, size px // sum adds up where the cluster would start if each item kept its own centre
	}
	begin := func(c cluster) px { return clamp(c.sum/px(c.count), lo, hi-c.size) }
	clusters := make([]cluster, 0, 24)
	for i, centre := range centres {
		c := cluster{1, centre - sizes[i]/2, sizes[i]}
		for len(clusters) > 0 {
			before := clusters[len(clusters)-1]
			if begin(before)+before.size <= begin(c) {
				break
			}
			c = cluster{before.count + c.count, before.sum + c.sum - px(c.count)*before.size, before.size + c.size}
			clusters = clusters[:len(clusters)-1]
		}
		clusters = append(clusters, c)
	}
	i := 0
	for _, c := range clusters {
		at := begin(c)
		for range c.count {
			centres[i], at = at+sizes[i]/2, at+sizes[i]
			i++
		}
	}
}
