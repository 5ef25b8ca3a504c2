package figure

import "math"

// A lane is a dimension with a vertical strip to itself: the label, then the line at x.
type lane struct {
	Dimension
	label block
	x     px
}

// layLanes sets the dimensions side by side from left, and returns where the next zone may begin.
func layLanes(dimensions []Dimension, left px) (lanes []lane, right px) {
	lanes = make([]lane, 0, len(dimensions))
	gap := px(22)
	if len(dimensions) > 2 {
		gap = 13
	}
	x := left
	for _, d := range dimensions {
		if finite(d.From) && finite(d.To) {
			label := wrap(d.Label, zonesHeight)
			x += gap + label.h + 3
			lanes = append(lanes, lane{d, label, x})
		}
	}
	return lanes, max(x+gap+6, left+44)
}

// misfit rates how unlikely it is that a level belongs to z: 0 for a limit, 2 for the middle or the mean, 4 for
// another level inside the zone, and 6 for one outside.
func (z Zone) misfit(level float64) int {
	at := func(v float64) bool { return math.Abs(v-level) < 1e-6 }
	switch {
	case at(z.Upper) || at(z.Lower):
		return 0
	case at((z.Upper+z.Lower)/2) || z.Spread != nil && at(z.Spread.Mean):
		return 2
	case z.Lower < level && level < z.Upper:
		return 4
	}
	return 6
}

// owners returns the indices of the zones that the two ends of d are measured from. On a tie it prefers two
// different zones.
func (d Dimension) owners(zones []Zone) (from, to int) {
	best := math.MaxInt
	for i, a := range zones {
		for j, b := range zones {
			score := a.misfit(d.From) + b.misfit(d.To)
			if i == j {
				score++
			}
			if score < best {
				best, from, to = score, i, j
			}
		}
	}
	return from, to
}

// extensions draws the lines that carry the two levels from their zones to the lane.
func (b board) extensions(l lane, zones []Zone, columns []column) {
	if len(zones) == 0 {
		return
	}
	from, to := l.owners(zones)
	b.extension(l.From, columns[from], l.x)
	b.extension(l.To, columns[to], l.x)
}

func (b board) extension(level float64, c column, x px) {
	if level != 0 { // the zero line is there already
		y := b.y.at(level)
		b.line(guidePen, pt(c.left+c.right-c.outerEdge(), y), pt(x-5*c.outward.X, y))
	}
}

// dimension draws the line, its arrowheads and its label. As on a drawing, arrowheads
// without room go outside, and the line runs on to a label that does not fit between them.
func (b board) dimension(l lane) {
	top, bottom := b.y.at(max(l.From, l.To)), b.y.at(min(l.From, l.To))
	from, to, atTop, atBottom := top, bottom, up, down
	if bottom-top < 2*arrowLength+4 {
		from, to, atTop, atBottom = top-arrowLength-7, bottom+arrowLength+7, down, up
	}
	b.arrowhead(ink, pt(l.x, top), atTop)
	b.arrowhead(ink, pt(l.x, bottom), atBottom)
	if l.label.h > 0 {
		// The label is padded at both ends, to stand off the lines that it lies between.
		padded := l.label
		padded.w += 6
		place := b.slide(padded.upwards(l.x-3-padded.h/2, (top+bottom)/2, middle), up, down)
		from, to = min(from, place.top), max(to, place.bottom)
	}
	b.line(thinPen, pt(l.x, from), pt(l.x, to))
}
