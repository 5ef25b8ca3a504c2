package plot

import (
	"fmt"
	"math"
	"slices"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// require reports a value that is off the axis, unless the axis can yet grow to take it.
func (a axis) require(v *fields.Value, value float64) {
	slack := (a.to - a.from) * 1e-9
	holds := a.from == a.to && math.Abs(value) <= maxValue || a.from-slack <= value && value <= a.to+slack
	if !holds {
		v.Errorf("%.6g is off the axis, which runs from %.6g to %.6g", value, a.from, a.to)
	}
}

// coordinate reads a place on an axis.
func (p *plotter) coordinate(v *fields.Value, a axis) (float64, bool) {
	if v == nil {
		return 0, false
	}
	if a.unit == measure.Percent {
		v = v.Rewritten(computedInPercent)
	}
	return p.in.NumberIn(v, a.unit)
}

// spanWithin reads a part of the horizontal axis.
func (p *plotter) spanWithin(v *fields.Value) (from, to float64) {
	from, to = p.readSpan(v, v.Text(), p.x.unit)
	if from < to {
		p.x.require(v, from)
		p.x.require(v, to)
	}
	return max(from, p.x.from), min(to, p.x.to)
}

// curveAt returns the curve whose number v gives, by default the first.
func (p *plotter) curveAt(v *fields.Value) curve { return p.curves[v.Int(1, len(p.curves), 1)-1] }

func (p *plotter) labelOf(item *fields.Value) figure.Label {
	return p.label(worked.Parse(item.Get("label").Text()), item.Pos)
}

func (p *plotter) readShades() []figure.Area {
	var areas []figure.Area
	for i, item := range limited(p.in.Get("shade").List(), "shade", maxItems) {
		v := setting(item, "range", "under", "above", "label")
		from, to := p.x.from, p.x.to
		if v != nil {
			from, to = p.spanWithin(v)
		}
		if from >= to {
			continue
		}
		area := figure.Area{Label: p.labelOf(item), Series: i}
		var err error
		area.Points, err = p.curveAt(item.Get("under")).between(from, to)
		if above := item.Get("above"); err == nil && above != nil {
			area.Base, err = p.curveAt(above).between(from, to)
		}
		p.in.FailAt(item.Pos, err)
		areas = append(areas, area)
	}
	return areas
}

// readMarks reads lines, which have x or y, and points, which have both or lie on a curve.
// It returns the heights that it had to compute.
func (p *plotter) readMarks(chart *figure.Chart) (heights []worked.Number) {
	for i, item := range limited(p.in.Get("marks").List(), "marks", maxItems) {
		xValue, yValue, on := setting(item, "x", "y", "on", "label"), item.Get("y"), item.Get("on")
		x, hasX := p.coordinate(xValue, p.x)
		y, hasY := p.coordinate(yValue, p.y)
		if hasX {
			p.x.require(xValue, x)
		}
		if hasX && on != nil && yValue == nil {
			var err error
			y, err = p.curveAt(on).at(x)
			hasY, yValue = !p.in.FailAt(item.Pos, err), on
			heights = append(heights, worked.Number{Name: fmt.Sprintf("mark%d", i+1), Value: y, Unit: p.y.unit})
		} else if on != nil || xValue == nil && yValue == nil {
			item.Errorf("a mark has x (a vertical line), y (a horizontal one), or x with either y or on (a point)")
		}
		if hasY {
			p.y.require(yValue, y)
		}
		switch label := p.labelOf(item); {
		case hasX && hasY:
			chart.Dots = append(chart.Dots, figure.Dot{Label: label, Point: figure.Point{X: x, Y: y}})
		case hasY:
			chart.Marks = append(chart.Marks, figure.Mark{Label: label, At: y, Horizontal: true})
		default:
			chart.Marks = append(chart.Marks, figure.Mark{Label: label, At: x})
		}
	}
	return heights
}

// at returns the curve's height at x; between measured points it is that of the line.
func (c curve) at(x float64) (float64, error) {
	i := slices.IndexFunc(c.points, func(point figure.Point) bool { return point.X >= x })
	y := math.NaN()
	switch {
	case i < 0 || x < c.points[0].X:
	case c.exact != nil:
		if value, err := c.exact(x); err == nil {
			y = value
		}
	case c.points[i].X == x:
		y = c.points[i].Y
	default:
		a, b := c.points[i-1], c.points[i]
		y = a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
	}
	if math.IsNaN(y) {
		return 0, fmt.Errorf("the curve has no value at %.6g", x)
	}
	return y, nil
}

// between returns the part of a curve over a range, as the edge of an area.
func (c curve) between(from, to float64) ([]figure.Point, error) {
	first, err := c.at(from)
	if err != nil {
		return nil, err
	}
	points := []figure.Point{{X: from, Y: first}}
	for _, point := range c.points {
		if from < point.X && point.X < to {
			points = append(points, point)
			if math.IsNaN(point.Y) {
				return nil, fmt.Errorf("the curve has no value at %.6g, so the range cannot be shaded", point.X)
			}
		}
	}
	last, err := c.at(to)
	return defined(append(points, figure.Point{X: to, Y: last})), err
}
