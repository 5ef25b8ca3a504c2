package figure

import (
	"cmp"
	"slices"
)

// marks draws the lines across the plot, and the labels of the vertical ones.
func (p plot) marks(marks []Mark) {
	labelled := make([]Mark, 0, 8)
	for _, m := range marks {
		var g segment
		switch {
		case m.Horizontal && p.y.holds(m.At):
			g = segmentOf(pt(p.frame.left, p.y.at(m.At)), pt(p.frame.right, p.y.at(m.At)))
		case !m.Horizontal && p.x.holds(m.At):
			g = segmentOf(pt(p.x.at(m.At), p.frame.bottom), pt(p.x.at(m.At), p.top))
			if m.Label.width() > 0 {
				labelled = append(labelled, m)
			}
		default:
			continue
		}
		if m.Strong {
			p.line(strongPen, g.from, g.to)
		} else {
			p.stroke(dashedPen, g.from, g.to)
			p.guides = append(p.guides, g)
		}
	}
	if len(labelled) > 0 {
		p.headings(labelled)
	}
}

// headings writes the labels of vertical marks in a row over the plot, in the order
// of their lines. Labels that would collide move apart, and their lines bend to follow.
func (p plot) headings(marks []Mark) {
	const gap = 16
	slices.SortStableFunc(marks, func(a, b Mark) int { return cmp.Compare(a.At, b.At) })
	labels, centres, sizes := make([]Label, len(marks)), make([]px, len(marks)), make([]px, len(marks))
	for i, m := range marks {
		labels[i], centres[i] = m.Label, p.x.at(m.At)
	}
	left, right := p.frame.left-gap/2, p.frame.right+gap/2
	blocks, turned := fitRow(labels, right-left, 0, gap)
	for i, b := range blocks {
		sizes[i] = b.w + gap
		if turned {
			sizes[i] = b.h + 2
		}
	}
	spread(centres, sizes, left, right)

	// A line ends anywhere under the middle half of its label.
	ends, rise := sizes, px(5)
	for i, m := range marks {
		w, _ := blocks[i].size(turned)
		ends[i] = clamp(p.x.at(m.At), centres[i]-w/4, centres[i]+w/4)
		rise = max(rise, min(5+abs(ends[i]-p.x.at(m.At))/2, 24))
	}
	for i, m := range marks {
		p.line(guidePen, pt(p.x.at(m.At), p.top), pt(ends[i], p.top-rise))
		p.write(blocks[i].standing(centres[i], p.top-rise-4, turned))
	}
}

// levelLabel writes the label of a horizontal mark along its line, as far to the right as there is room,
// or else past its end.
func (p plot) levelLabel(m Mark, room box) {
	b, y := wrap(m.Label, room.width()/2), p.y.at(m.At)
	for x := room.right; x >= room.left+b.w+2; x -= 12 {
		for _, side := range [...]px{-1, 1} {
			t := b.at(x, y+side*(b.h/2+2.5), end)
			// Keep away from other horizontal lines, or a reader could take the label for theirs.
			reach := t.box.moved(0, side*4).union(t.box)
			if room.grown(1, 0).holds(t.box) && p.free(reach) && !crossesAny(p.guides, reach.grown(2, 0)) {
				p.plate(t.box)
				p.write(t)
				return
			}
		}
	}
	// A leader into so busy a plot could be taken to point at a curve, so use the margin.
	place := p.slide(wrap(m.Label, 80).at(p.frame.right+12, y, start), up, down)
	p.line(guidePen, pt(p.frame.right, y), pt(place.left-3, place.centre().Y))
}
