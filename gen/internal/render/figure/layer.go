package figure

import (
	"slices"

	"gonum.org/v1/plot/vg"
)

// A lineStyle says how a line is stroked.
type lineStyle struct {
	paint  paint
	width  px
	dashes []vg.Length
}

func (s lineStyle) equal(o lineStyle) bool {
	return s.paint == o.paint && s.width == o.width && slices.Equal(s.dashes, o.dashes)
}

// A layer is all that is drawn in one style, as one path. That keeps the SVG short,
// and lets shapes be painted by their depth, whatever the order in which they were drawn.
type layer struct {
	lineStyle
	filled bool
	path   vg.Path
}

func (s *scene) strokePath(style lineStyle, p vg.Path) { s.addTo(s.layerOf(style, false), p) }

func (s *scene) fillPath(with paint, p vg.Path) { s.addTo(s.layerOf(lineStyle{paint: with}, true), p) }

func (s *scene) layerOf(style lineStyle, filled bool) *layer {
	for i := range s.layers {
		l := &s.layers[i]
		if l.filled == filled && l.equal(style) {
			return l
		}
	}
	// Reslicing reuses the memory of a path that an earlier figure left in a pooled scene.
	s.layers = slices.Grow(s.layers, 1)[:len(s.layers)+1]
	l := &s.layers[len(s.layers)-1]
	*l = layer{style, filled, l.path[:0]}
	return l
}

// addTo also notes how far the drawing now reaches.
func (s *scene) addTo(l *layer, p vg.Path) {
	l.path = append(l.path, p...)
	for i := range p {
		if part := &p[i]; part.Type != vg.CloseComp {
			s.bounds = s.bounds.union(boxAround(part.Pos, 2*part.Radius, 2*part.Radius))
		}
	}
}
