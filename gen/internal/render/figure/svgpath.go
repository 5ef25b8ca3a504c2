package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// pathData writes a path in relative coordinates, which are shorter.
// They are differences of rounded positions, so errors do not build up.
type pathData struct {
	buf       []byte
	transform matrix
	at, start gridPoint // the current point, and where its subpath began
	command   byte      // the last one written
}

// A gridPoint is a place in tenths of a pixel.
type gridPoint struct{ x, y int }

func (d *pathData) round(p vg.Point) gridPoint {
	p = d.transform.apply(p)
	return gridPoint{tenths(p.X), tenths(p.Y)}
}

func (d *pathData) add(path vg.Path) {
	for i := range path {
		switch part := &path[i]; part.Type {
		case vg.MoveComp:
			d.start = d.round(part.Pos)
			d.write('m', d.start.x-d.at.x, d.start.y-d.at.y)
			d.at = d.start
		case vg.LineComp:
			d.line(d.round(part.Pos))
		case vg.CurveComp:
			d.curve(part)
		case vg.ArcComp:
			d.arc(part)
		case vg.CloseComp:
			d.write('z')
			d.at = d.start
		}
	}
}

func (d *pathData) line(to gridPoint) {
	switch dx, dy := to.x-d.at.x, to.y-d.at.y; {
	case dy == 0:
		d.write('h', dx)
	case dx == 0:
		d.write('v', dy)
	case d.command == 'm' || d.command == 'l': // further pairs continue as a line
		d.number(dx)
		d.number(dy)
	default:
		d.write('l', dx, dy)
	}
	d.at = to
}

func (d *pathData) curve(part *vg.PathComp) {
	var offsets []int
	for _, control := range part.Control {
		p := d.round(control)
		offsets = append(offsets, p.x-d.at.x, p.y-d.at.y)
	}
	command, to := byte('c'), d.round(part.Pos)
	if len(part.Control) == 1 {
		command = 'q'
	}
	d.write(command, append(offsets, to.x-d.at.x, to.y-d.at.y)...)
	d.at = to
}

// arc has a short form for a whole circle from the current point, as dots and markers are.
func (d *pathData) arc(part *vg.PathComp) {
	isCircle := part.Start == 0 && part.Angle == 2*math.Pi && d.transform == identity
	if isCircle && d.command != 0 && d.at == d.round(part.Pos.Add(pt(part.Radius, 0))) {
		const flag = 10 // 1, in tenths
		r := tenths(part.Radius)
		d.write('a', r, r, 0, flag, flag, -2*r, 0, r, r, 0, flag, flag, 2*r, 0)
		return
	}
	d.add(arcAsCurves(*part, d.command == 0))
}

func (d *pathData) write(command byte, values ...int) {
	d.buf, d.command = append(d.buf, command), command
	for i, v := range values {
		if i == 0 {
			d.buf = appendTenths(d.buf, v)
		} else {
			d.number(v)
		}
	}
}

// number writes v after another number, from which a minus parts it as well as a space.
func (d *pathData) number(v int) {
	if v >= 0 {
		d.buf = append(d.buf, ' ')
	}
	d.buf = appendTenths(d.buf, v)
}
