package directive

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"fitbook/gen/internal/figure"
)

const (
	plotSegments = 200
	// maxPlotPoints is how many evaluations a curve may take, bends and breaks included.
	maxPlotPoints = 20_000
	// plotDepth is how often a segment is divided before what is left of its rise counts as a jump.
	plotDepth = 30
	// plotSplit is off the middle, so that a wave in step with the grid cannot pass for a straight line.
	plotSplit = 0.4817
)

// plotTrace follows a function closely enough that straight lines between its points are true to it.
// A point's Y is NaN where the function has no value, and +Inf where it jumps.
type plotTrace struct {
	f      func(float64) (float64, error)
	points []figure.Point
	// low and high bound the values; if the function is unbounded, only the bulk of them.
	low, high float64
	unbounded bool
	farthest  float64 // the X of the value that is farthest from the bulk
	// failure is why the function first had no value, at failedAt.
	failure  error
	failedAt float64

	evaluations int
}

func plotGrid(from, to float64) []float64 {
	grid := make([]float64, plotSegments+1)
	for i := range grid {
		grid[i] = from + (to-from)*float64(i)/plotSegments
	}
	grid[plotSegments] = to
	return grid
}

func tracePlot(f func(float64) (float64, error), from, to float64) (*plotTrace, error) {
	t := &plotTrace{f: f}
	var coarse []figure.Point
	var values []float64
	for _, x := range plotGrid(from, to) {
		point := t.at(x)
		coarse = append(coarse, point)
		if !plotIsBreak(point) {
			values = append(values, point.Y)
		}
	}
	if len(values) == 0 {
		return nil, fmt.Errorf("no point can be drawn: %w", t.failure)
	}
	slices.Sort(values)
	trim := len(values) / 25
	if values[trim] == values[len(values)-1-trim] {
		trim = 0
	}
	t.low, t.high = values[trim], values[len(values)-1-trim]

	t.points = append(t.points, coarse[0])
	for i, point := range coarse[1:] {
		t.refine(coarse[i], point, plotDepth)
	}
	if t.evaluations > maxPlotPoints {
		return nil, fmt.Errorf("the curve changes too often to be drawn with %d points; narrow its range", maxPlotPoints)
	}
	t.bound()
	return t, nil
}

func (t *plotTrace) at(x float64) figure.Point {
	t.evaluations++
	y, err := t.f(x)
	if err == nil && math.Abs(y) > maxPlotValue {
		err = errors.New("the result is too large to draw")
	}
	if err != nil {
		y = math.NaN()
		if t.failure == nil {
			t.failure, t.failedAt = err, x
		}
	}
	return figure.Point{X: x, Y: y}
}

// refine appends the points after a, up to and including b.
func (t *plotTrace) refine(a, b figure.Point, depth int) {
	switch {
	case plotIsBreak(a) && plotIsBreak(b), t.evaluations > maxPlotPoints:
	case depth == 0:
		if math.Abs(b.Y-a.Y) > t.tolerance(a, b) {
			t.points = append(t.points, figure.Point{X: a.X, Y: math.Inf(1)})
		}
	default:
		middle := t.at(a.X + plotSplit*(b.X-a.X))
		if straight := math.Abs(a.Y+plotSplit*(b.Y-a.Y)-middle.Y) <= t.tolerance(a, b); !straight {
			t.refine(a, middle, depth-1)
			t.refine(middle, b, depth-1)
			return
		}
	}
	t.points = append(t.points, b)
}

// tolerance is under a pixel within the bulk of the values, and grows with the distance from it.
func (t *plotTrace) tolerance(a, b figure.Point) float64 {
	return max(0.002*(t.high-t.low), 0.01*min(t.beyond(a), t.beyond(b)), 1e-12*max(math.Abs(a.Y), math.Abs(b.Y)))
}

func (t *plotTrace) beyond(point figure.Point) float64 { return max(t.low-point.Y, point.Y-t.high, 0) }

// bound tells a pole, where the values next to a break are far out and still moving, from a mere
// peak or step.
func (t *plotTrace) bound() {
	farthest := t.high - t.low
	for i, point := range t.points {
		for _, side := range []int{-1, 1} {
			if k := i + 2*side; plotIsBreak(point) && 0 <= k && k < len(t.points) {
				edge, next := t.points[i+side], t.points[k]
				isSteep := math.Abs(edge.Y-next.Y)/(t.high-t.low) > 1e5*math.Abs(edge.X-next.X)/(t.points[len(t.points)-1].X-t.points[0].X)
				if !plotIsBreak(edge) && !plotIsBreak(next) && isSteep && t.beyond(edge) > farthest {
					t.unbounded, t.farthest, farthest = true, edge.X, t.beyond(edge)
				}
			}
		}
	}
	if !t.unbounded {
		t.low, t.high = plotExtent(t.points)
	}
}

func plotIsBreak(point figure.Point) bool { return math.IsNaN(point.Y) || math.IsInf(point.Y, 0) }

func plotDefined(points []figure.Point) []figure.Point {
	return slices.DeleteFunc(slices.Clone(points), plotIsBreak)
}

func plotExtent(points []figure.Point) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, point := range plotDefined(points) {
		low, high = min(low, point.Y), max(high, point.Y)
	}
	return low, high
}
