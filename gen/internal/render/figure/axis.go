package figure

import (
	"math"
	"slices"
)

const (
	tickLength = 4
	yParts     = 7 // at most, between the ticks of the vertical axis
)

// extents collects the data along one axis. Lines and areas may touch
// the frame; symbols and marks want a margin.
type extents struct{ tight, loose span }

func (c Chart) extents() (x, y extents) {
	include := func(x, y *span, points []Point) {
		for _, p := range points {
			if p.finite() {
				x.include(p.X)
				y.include(p.Y)
			}
		}
	}
	for _, curve := range c.Curves {
		if curve.Markers || curve.NoLine {
			include(&x.loose, &y.tight, curve.Points)
		} else {
			include(&x.tight, &y.tight, curve.Points)
		}
	}
	for _, a := range c.Areas {
		include(&x.tight, &y.tight, a.Points)
		include(&x.tight, &y.tight, a.Base)
		if len(a.Base) == 0 {
			y.tight.include(0)
		}
	}
	for _, b := range c.Bars {
		include(&x.loose, &y.tight, []Point{{b.From, 0}, {b.To, b.Height}})
	}
	for _, d := range c.Dots {
		include(&x.loose, &y.loose, []Point{d.Point})
	}
	for _, m := range c.Marks {
		if m.Horizontal {
			y.loose.include(m.At)
		} else {
			x.loose.include(m.At)
		}
	}
	return x, y
}

// span returns the range that the axis shows. One taken from the data ends on ticks if rounded.
func (a Axis) span(data extents, rounded bool) span {
	var r span
	if (a.Min != 0 || a.Max != 0) && finite(a.Min) && finite(a.Max) {
		r.include(a.Min, a.Max)
		return r.opened()
	}
	for _, t := range a.Ticks {
		data.loose.include(t.At)
	}
	r = data.tight
	if loose := data.loose; loose.filled {
		r.include(loose.lo, loose.hi)
		margin := (r.hi - r.lo) * 0.04
		fromZero := data.tight.filled && r.lo == 0 && data.tight.lo == 0
		r.include(loose.lo-margin, loose.hi+margin)
		if fromZero {
			r.lo = 0
		}
	}
	r = r.opened()
	switch {
	case !rounded || len(a.Ticks) > 0:
	case a.Hidden:
		r.hi += (r.hi - r.lo) * 0.06
	default:
		step, _ := r.step(yParts)
		r.lo, r.hi = math.Floor(r.lo/step+1e-9)*step, math.Ceil(r.hi/step-1e-9)*step
	}
	return r
}

// ticks returns the axis's own ticks within r, or round ones that cut it into at most the given parts.
func (a Axis) ticks(s *scene, r span, parts int) []Tick {
	if a.Hidden {
		return nil
	}
	if len(a.Ticks) > 0 {
		return slices.DeleteFunc(slices.Clone(a.Ticks), func(t Tick) bool { return !r.holds(t.At) })
	}
	step, decimals := r.step(parts)
	var ticks []Tick
	for k := math.Ceil(r.lo/step - 1e-9); r.holds(k*step) && len(ticks) <= parts; k++ {
		ticks = append(ticks, Tick{k * step, Plain(s.number(k*step, decimals))})
	}
	return ticks
}

// drawY draws the vertical axis at x = 0, and the grid if asked, and returns the width left for the plot.
func (a Axis) drawY(s *scene, y scale, grid bool) px {
	ticks := a.ticks(s, y.span, yParts+1)
	left := px(0)
	for _, t := range ticks {
		at := y.at(t.At)
		s.stroke(thinPen, pt(-tickLength, at), pt(0, at))
		if label := wrap(t.Label, 130).at(-tickLength-3, at, end); s.vacant(label.box) {
			s.write(label)
			left = min(left, label.box.left)
		}
	}
	if title := wrap(a.Label, y.from); title.h > 0 {
		s.write(title.upwards(left-6-title.h/2, y.from/2, middle))
		left -= 6 + title.h
	}
	if left < 0 || !a.Hidden {
		s.line(thinPen, pt(0, y.to), pt(0, y.from))
	}
	width := max(fullWidth-8+left, fullWidth/2)
	for _, t := range ticks {
		if grid {
			s.stroke(gridPen, pt(0, y.at(t.At)), pt(width, y.at(t.At)))
		}
	}
	return width
}

// drawX draws the horizontal axis at the given height.
func (a Axis) drawX(s *scene, x scale, y px) {
	s.line(thinPen, pt(x.from, y), pt(x.to, y))
	ticks := a.ticks(s, x.span, 10)
	crowded := func() bool { return pitch(ticks, x) < widest(ticks, Label.width)+12 }
	for parts := 7; parts > 1 && len(a.Ticks) == 0 && crowded(); parts -= 2 {
		ticks = a.ticks(s, x.span, parts)
	}
	limit := pitch(ticks, x) - 6
	turned := widest(ticks, Label.longestWord) > limit
	if turned {
		limit = 160
	}
	for _, t := range ticks {
		at := x.at(t.At)
		s.stroke(thinPen, pt(at, y), pt(at, y+tickLength))
		if label := wrap(t.Label, limit).hanging(at, y+lineHeight/2.+0.1, turned); s.vacant(label.box.grown(-2, 0)) {
			s.write(label)
		}
	}
	s.write(wrap(a.Label, x.to).hanging(x.to/2, s.bounds.bottom+3, false))
}

// pitch returns the least distance between ticks.
func pitch(ticks []Tick, x scale) px {
	least := x.to / 2
	for i := 1; i < len(ticks); i++ {
		least = min(least, abs(x.at(ticks[i].At)-x.at(ticks[i-1].At)))
	}
	return least
}

func widest(ticks []Tick, measure func(Label) px) (w px) {
	for _, t := range ticks {
		w = max(w, measure(t.Label))
	}
	return w
}
