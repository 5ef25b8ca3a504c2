package plot

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"fitbook/gen/internal/render/figure"
)

const (
	segments = 200
	// maxPoints is how many evaluations a curve may take, bends and breaks included.
	maxPoints = 20_000
	// maxDepth is how often a segment is divided before what is left of its rise counts as a jump.
	maxDepth = 30
	// split is off the middle, so that a wave in step with the grid cannot pass for a straight line.
	split = 0.4817
)

// trace follows a function closely enough that straight lines between its points are true to it.
// A point's Y is NaN where the function has no value, and +Inf where it jumps.
type trace struct {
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

func grid(from, to float64) []float64 {
	grid := make([]float64, segments+1)
	for i := range grid {
		grid[i] = from + (to-from)*float64(i)/segments
	}
	grid[segments] = to
	return grid
}

func follow(f func(float64) (float64, error), from, to float64) (*trace, error) {
	t := &trace{f: f}
	var coarse []figure.Point
	var values []float64
	for _, x := range grid(from, to) {
		point := t.at(x)
		coarse = append(coarse, point)
		if !isBreak(point) {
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
		t.refine(coarse[i], point, maxDepth)
	}
	if t.evaluations > maxPoints {
		return nil, fmt.Errorf("the curve changes too often to be drawn with %d points; narrow its range", maxPoints)
	}
	t.bound()
	return t, nil
}

func (t *trace) at(x float64) figure.Point {
	t.evaluations++
	y, err := t.f(x)
	if err == nil && math.Abs(y) > maxValue {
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
func (t *trace) refine(a, b figure.Point, depth int) {
	switch {
	case isBreak(a) && isBreak(b), t.evaluations > maxPoints:
	case depth == 0:
		if math.Abs(b.Y-a.Y) > t.tolerance(a, b) {
			t.points = append(t.points, figure.Point{X: a.X, Y: math.Inf(1)})
		}
	default:
		middle := t.at(a.X + split*(b.X-a.X))
		if straight := math.Abs(a.Y+split*(b.Y-a.Y)-middle.Y) <= t.tolerance(a, b); !straight {
			t.refine(a, middle, depth-1)
			t.refine(middle, b, depth-1)
			return
		}
	}
	t.points = append(t.points, b)
}

// tolerance is under a pixel within the bulk of the values, and grows with the distance from it.
func (t *trace) tolerance(a, b figure.Point) float64 {
	return max(0.002*(t.high-t.low), 0.01*min(t.beyond(a), t.beyond(b)), 1e-12*max(math.Abs(a.Y), math.Abs(b.Y)))
}

func (t *trace) beyond(point figure.Point) float64 { return max(t.low-point.Y, point.Y-t.high, 0) }

// bound tells a pole, where the values next to a break are far out and still moving, from a mere
// peak or step.
func (t *trace) bound() {
	farthest, width := t.high-t.low, t.points[len(t.points)-1].X-t.points[0].X
	for i, point := range t.points {
		for _, side := range []int{-1, 1} {
			if k := i + 2*side; isBreak(point) && 0 <= k && k < len(t.points) {
				edge, next := t.points[i+side], t.points[k]
				isSteep := math.Abs(edge.Y-next.Y)/(t.high-t.low) > 1e5*math.Abs(edge.X-next.X)/width
				if !isBreak(edge) && !isBreak(next) && isSteep && t.beyond(edge) > farthest {
					t.unbounded, t.farthest, farthest = true, edge.X, t.beyond(edge)
				}
			}
		}
	}
	if !t.unbounded {
		t.low, t.high = extent(t.points)
	}
}

func isBreak(point figure.Point) bool { return math.IsNaN(point.Y) || math.IsInf(point.Y, 0) }

func defined(points []figure.Point) []figure.Point {
	return slices.DeleteFunc(slices.Clone(points), isBreak)
}

func extent(points []figure.Point) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, point := range defined(points) {
		low, high = min(low, point.Y), max(high, point.Y)
	}
	return low, high
}
