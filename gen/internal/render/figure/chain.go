package figure

import (
	"math"
	"slices"
)

// A chainRow is one row of a chain's diagram, from left to right.
type chainRow struct {
	labels  []Label
	sizes   []float64
	closing bool // whether its first link is the closing one

	blocks []block
	turned bool
	least  []px // the shortest arrows that hold the labels
}

const linkGap = 14 // between the labels of neighbouring links

// The loop runs clockwise. The closing link stands at the left of the shorter row.
func (c Chain) draw(s *scene) {
	var top, bottom chainRow
	var closing float64
	for _, link := range c.Links {
		size := math.Abs(link.Size)
		if !finite(size) {
			size = 0
		}
		if link.Decreasing {
			bottom.prepend(link.Label, size)
			closing -= size
		} else {
			top.labels, top.sizes = append(top.labels, link.Label), append(top.sizes, size)
			closing += size
		}
	}
	shorter := &bottom
	if closing < 0 || len(top.sizes) == 0 {
		shorter = &top
	}
	shorter.prepend(c.Closing, math.Abs(closing))
	shorter.closing = true

	width := max(fullWidth, top.fit(), bottom.fit())
	drop := px(44)
	if !bottom.turned {
		for _, b := range bottom.blocks {
			drop = max(drop, b.h+36)
		}
	}
	s.line(guidePen, pt(0, -9), pt(0, drop+9))
	s.line(guidePen, pt(width, -9), pt(width, drop+9))
	top.draw(s, width, 0, false)
	bottom.draw(s, width, drop, true)
}

func (r *chainRow) prepend(label Label, size float64) {
	r.labels, r.sizes = slices.Insert(r.labels, 0, label), slices.Insert(r.sizes, 0, size)
}

// fit sets the labels and returns the least width of the row.
func (r *chainRow) fit() (total px) {
	const shortest = 2*arrowLength + 4
	r.blocks, r.turned = fitRow(r.labels, fullWidth, shortest, linkGap)
	r.least = make([]px, len(r.blocks))
	for i, b := range r.blocks {
		r.least[i] = max(b.w+linkGap, shortest)
		if r.turned {
			r.least[i] = max(b.h+5, shortest)
		}
		total += r.least[i]
	}
	return total
}

// lengths shares width among the links: to scale, except those that need more.
func (r *chainRow) lengths(width px) []px {
	lengths := make([]px, len(r.sizes))
	largest := max(slices.Max(r.sizes), math.SmallestNonzeroFloat64)
	lo, hi := px(0), width
	var total px
	for range 24 { // bisection on the length of the largest link
		trial := (lo + hi) / 2
		total = 0
		for i, size := range r.sizes {
			lengths[i] = max(r.least[i], trial*px(size/largest))
			total += lengths[i]
		}
		if total > width {
			hi = trial
		} else {
			lo = trial
		}
	}
	for i := range lengths {
		lengths[i] *= width / total
	}
	return lengths
}

func (r *chainRow) draw(s *scene, width, y px, decreasing bool) {
	if len(r.sizes) == 0 {
		return
	}
	var x px
	for i, length := range r.lengths(width) {
		left, right := pt(x, y), pt(x+length, y)
		h, thickness, closing := seriesHue(0), px(1.2), r.closing && i == 0
		if decreasing {
			h = seriesHue(2)
		}
		if closing {
			h, thickness = seriesHue(1), 2.4
		}
		// The line stops inside its arrowheads, to leave their points sharp.
		from, to := left, right
		if closing || decreasing {
			s.arrowhead(h, left, leftward)
			from.X += arrowLength - 2
		}
		if closing || !decreasing {
			s.arrowhead(h, right, rightward)
			to.X -= arrowLength - 2
		}
		s.line(pen(h.at(curveDepth), thickness), from, to)
		if i > 0 {
			s.line(guidePen, pt(x, y-9), pt(x, y+9))
		}
		if r.turned && decreasing {
			s.write(r.blocks[i].hanging(x+length/2, y+7, true))
		} else {
			s.write(r.blocks[i].standing(x+length/2, y-5, r.turned))
		}
		x += length
	}
}
