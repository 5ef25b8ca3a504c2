package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

// A matrix is an affine transform: where the two unit vectors and the origin go.
type matrix struct{ x, y, origin vg.Point }

var identity = matrix{x: pt(1, 0), y: pt(0, 1)}

func (m matrix) direction(v vg.Point) vg.Point { return m.x.Scale(v.X).Add(m.y.Scale(v.Y)) }

func (m matrix) apply(p vg.Point) vg.Point { return m.direction(p).Add(m.origin) }

// after returns the transform that applies first and then m.
func (m matrix) after(first matrix) matrix {
	return matrix{m.direction(first.x), m.direction(first.y), m.apply(first.origin)}
}

// magnification is how much longer lines get, on the geometric mean of all directions.
func (m matrix) magnification() px { return px(math.Sqrt(float64(abs(m.x.X*m.y.Y - m.x.Y*m.y.X)))) }
