package figure

import "math"

// Points samples the density from one abscissa to another, both included.
// Inner samples lie on a grid fixed by the distribution, so an area sampled
// over part of the range follows the whole curve exactly.
func (n Normal) Points(from, to float64) []Point {
	if !(n.Sigma > 0) || !finite(n.Sigma) || !finite(n.Mean) || !finite(from) || !finite(to) || from > to {
		return nil
	}
	points := make([]Point, 0, 2*len(normalGrid)+1)
	points = append(points, n.at(from))
	for i := 1 - len(normalGrid); i < len(normalGrid); i++ {
		z := math.Copysign(normalGrid[max(i, -i)], float64(i))
		if x := n.Mean + z*n.Sigma; from < x && x < to {
			points = append(points, n.at(x))
		}
	}
	return append(points, n.at(to))
}

// normalGrid holds distances from the mean, in σ: dense where the curve bends.
var normalGrid = [...]float64{
	0, .1, .2, .3, .42, .55, .72, 1, 1.25, 1.45, 1.62, 1.78, 1.94, 2.1, 2.28, 2.48, 2.7, 3, 3.4, 4, 5,
}

func (n Normal) at(x float64) Point {
	z := (x - n.Mean) / n.Sigma
	return Point{x, math.Exp(-z*z/2) / (n.Sigma * math.Sqrt(2*math.Pi))}
}
