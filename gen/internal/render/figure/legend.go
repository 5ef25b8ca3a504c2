package figure

import (
	"slices"

	"gonum.org/v1/plot/vg"
)

// An entry is one item of a legend.
type entry struct {
	name               Label
	series             int
	line, marker, area bool
}

func (c Chart) entries() []entry {
	var entries []entry
	add := func(e entry) {
		if e.name.width() == 0 {
			return
		}
		i := slices.IndexFunc(entries, func(o entry) bool {
			return o.series == e.series && o.area == e.area && slices.Equal(o.name, e.name)
		})
		if i < 0 {
			entries = append(entries, e)
			return
		}
		entries[i].line = entries[i].line || e.line
		entries[i].marker = entries[i].marker || e.marker
	}
	for _, curve := range c.Curves {
		lone := len(curve.Points) == 1
		hasLine := !curve.NoLine && !lone
		add(entry{name: curve.Name, series: curve.Series, line: hasLine, marker: curve.Markers || !hasLine})
	}
	for _, a := range c.Areas {
		add(entry{name: a.Name, series: a.Series, area: true})
	}
	return entries
}

// legend sets the entries below the chart, in as many even columns as fit.
func (c Chart) legend(s *scene) {
	const sample, indent, gap = 36, 42, 16
	entries := c.entries()
	if len(entries) == 0 {
		return
	}
	above := s.bounds
	names, pitch := make([]block, len(entries)), px(0)
	for i, e := range entries {
		names[i] = wrap(e.name, above.width()-indent)
		pitch = max(pitch, indent+names[i].w+gap)
	}
	columns := max(int((above.width()+gap)/pitch), 1)
	rows := (len(entries) + columns - 1) / columns
	columns = (len(entries) + rows - 1) / rows
	left, top := above.centre().X-(px(columns)*pitch-gap)/2, above.bottom+10
	for i, e := range entries {
		if i > 0 && i%columns == 0 {
			top = s.bounds.bottom + 3
		}
		x, y := left+px(i%columns)*pitch, top+lineHeight/2.
		if e.area {
			swatch := box{x + 6, y - 7, x + sample, y + 7}.corners()
			s.shade(swatch[:], e.series, 0.9)
		}
		if e.line {
			s.stroke(curvePen(e.series), pt(x, y), pt(x+sample, y))
		}
		if e.marker {
			s.marker(e.series, pt(x+sample/2, y))
		}
		s.write(names[i].at(x+indent, top+names[i].h/2, start))
	}
}

// markerShapes are a circle (nil), a square, two triangles, a diamond and a star.
var markerShapes = [...][]vg.Point{
	nil,
	{{X: -3, Y: -3}, {X: 3, Y: -3}, {X: 3, Y: 3}, {X: -3, Y: 3}},
	{{Y: -4.4}, {X: 4, Y: 2.8}, {X: -4, Y: 2.8}},
	{{Y: -4.4}, {X: 4}, {Y: 4.4}, {X: -4}},
	{{Y: 4.4}, {X: -4, Y: -2.8}, {X: 4, Y: -2.8}},
	{{Y: -5}, {X: 1.6, Y: -1.6}, {X: 5}, {X: 1.6, Y: 1.6}, {Y: 5}, {X: -1.6, Y: 1.6}, {X: -5}, {X: -1.6, Y: -1.6}},
}

// marker draws the symbol of a series: solid for the first round of shapes, hollow for the second.
func (s *scene) marker(series int, at vg.Point) {
	path := s.circle(at, 3.2)
	if shape := markerShapes[cycle(series, len(markerShapes))]; shape != nil {
		path = s.trace(shape, true)
		for i := range shape {
			path[i].Pos = path[i].Pos.Add(at)
		}
	}
	body := seriesHue(series).at(topDepth)
	if cycle(series, 2*len(markerShapes)) >= len(markerShapes) {
		s.strokePath(pen(body, 1.2), path)
		body = paper.at(hollowDepth)
	}
	s.fillPath(body, path)
}
