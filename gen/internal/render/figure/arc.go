package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// WithoutArcs returns p with Bézier curves in place of its arcs.
func WithoutArcs(p vg.Path) vg.Path {
	curves := make(vg.Path, 0, len(p))
	for i, part := range p {
		if part.Type == vg.ArcComp {
			curves = append(curves, arcAsCurves(part, i == 0)...)
		} else {
			curves = append(curves, part)
		}
	}
	return curves
}

// arcAsCurves goes to the start of the arc, by a move if it opens a path, and follows it by quarter turns at most.
// The control points of a turn by θ lie on the tangents, 4/3·tan(θ/4) radii from its ends.
func arcAsCurves(arc vg.PathComp, opensPath bool) (curves vg.Path) {
	at := func(angle float64, alongTangent px) vg.Point {
		sin, cos := px(math.Sin(angle)), px(math.Cos(angle))
		return arc.Pos.Add(pt(cos-alongTangent*sin, sin+alongTangent*cos).Scale(arc.Radius))
	}
	if opensPath {
		curves.Move(at(arc.Start, 0))
	} else {
		curves.Line(at(arc.Start, 0))
	}
	turns := math.Ceil(math.Abs(arc.Angle) / (math.Pi / 2))
	for i := range int(turns) {
		turn := arc.Angle / turns
		from, reach := arc.Start+float64(i)*turn, px(4./3*math.Tan(turn/4))
		curves.CubeTo(at(from, reach), at(from+turn, -reach), at(from+turn, 0))
	}
	return curves
}
