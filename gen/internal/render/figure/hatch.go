package figure

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// hatchings lists, for each series, families of parallel lines. A family is given
// by n such that its lines are p·n = k for whole k.
var hatchings = [...][]vg.Point{
	{{X: 1. / 10, Y: 1. / 10}},
	{{X: 1. / 10, Y: -1. / 10}},
	{{X: 1. / 12, Y: 1. / 12}, {X: 1. / 12, Y: -1. / 12}},
	{{Y: 1. / 5}},
	{{X: 1. / 5}},
	{{X: 1. / 8}, {Y: 1. / 8}},
}

// A crossing is where hatch line k meets an edge.
type crossing struct {
	k  int
	at vg.Point
}

// shade tints, hatches and outlines g in the manner of a series.
func (s *scene) shade(g polygon, series int, outlineWidth px) {
	h := seriesHue(series)
	s.fill(h.at(tintDepth), g...)
	for _, n := range hatchings[cycle(series, len(hatchings))] {
		s.hatch(g, n, h)
	}
	s.outline(pen(h.at(outlineDepth), outlineWidth), g)
}

// hatch computes its lines rather than use an SVG pattern, which would need an id.
func (s *scene) hatch(g polygon, n vg.Point, h hue) {
	found := s.crossings[:0]
	for i, b := range g {
		a := g[(i+len(g)-1)%len(g)]
		ka, kb := a.Dot(n), b.Dot(n)
		for k := int(math.Ceil(float64(min(ka, kb)))); px(k) < max(ka, kb); k++ {
			found = append(found, crossing{k, a.Add(b.Sub(a).Scale((px(k) - ka) / (kb - ka)))})
		}
	}
	along := pt(-n.Y, n.X)
	slices.SortFunc(found, func(a, b crossing) int {
		if a.k != b.k {
			return a.k - b.k
		}
		return cmp.Compare(a.at.Dot(along), b.at.Dot(along))
	})
	s.path, s.crossings = s.path[:0], found
	for i := 1; i < len(found); i += 2 {
		from, to := found[i-1].at, found[i].at
		if found[i].k%2 == 0 {
			from, to = to, from // back and forth makes for short moves
		}
		if distance(from, to) > 1 {
			s.path.Move(from)
			s.path.Line(to)
		}
	}
	if len(s.path) > 0 {
		s.strokePath(pen(h.at(hatchDepth), 0.7), s.path)
	}
}
