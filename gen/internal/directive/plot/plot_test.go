package plot

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/render/figure"
)

func traceOf(f func(float64) float64, from, to float64) (*trace, error) {
	return follow(func(x float64) (float64, error) {
		if y := f(x); !math.IsNaN(y) && !math.IsInf(y, 0) {
			return y, nil
		}
		return 0, errors.New("undefined")
	}, from, to)
}

// The breaks are where elementary analysis puts the functions' poles, steps and ends of domain.
func TestPlotDrawsNoFalseLine(t *testing.T) {
	for name, c := range map[string]struct {
		f         func(float64) float64
		from, to  float64
		breaks    []float64
		unbounded bool
	}{
		"bell":             {f: func(x float64) float64 { return math.Exp(-x * x) }, from: -4, to: 4},
		"narrow peak":      {f: func(x float64) float64 { return 1 / (1e-6 + (x-0.123)*(x-0.123)) }, from: -4, to: 4},
		"steep":            {f: math.Cbrt, from: -1, to: 1.3},
		"constant":         {f: func(float64) float64 { return 3 }, to: 1},
		"wave on the grid": {f: func(x float64) float64 { return x/100 + math.Sin(2*math.Pi*x) }, to: segments},
		"odd pole":         {func(x float64) float64 { return 1 / (x - 0.123) }, -1, 1, []float64{0.123}, true},
		"even pole": {func(x float64) float64 { return 1 / (x - 0.125) / (x - 0.125) },
			-1, 1, []float64{0.125}, true},
		"pole on the grid": {func(x float64) float64 { return 1 / x }, -1, 1, []float64{0}, true},
		"logarithm":        {math.Log, 0, 4, []float64{0}, true},
		"tangent":          {math.Tan, 0, 6, []float64{math.Pi / 2, 3 * math.Pi / 2}, true},
		"steps":            {math.Floor, 0.1, 2.9, []float64{1, 2}, false},
		"half circle":      {func(x float64) float64 { return math.Sqrt(1 - x*x) }, -1.7, 1.7, []float64{-1, 1}, false},
	} {
		t.Run(name, func(t *testing.T) {
			trace, err := traceOf(c.f, c.from, c.to)
			if err != nil {
				t.Fatal(err)
			}
			if trace.unbounded != c.unbounded {
				t.Errorf("unbounded = %v", trace.unbounded)
			}
			if broken := slices.ContainsFunc(trace.points, isBreak); broken != (c.breaks != nil) {
				t.Errorf("broken = %v", broken)
			}
			for i, b := range trace.points[1:] {
				a := trace.points[i]
				if isBreak(a) || isBreak(b) {
					continue
				}
				if slices.ContainsFunc(c.breaks, func(x float64) bool { return a.X < x && x < b.X }) {
					t.Errorf("a line from %v to %v crosses a break", a, b)
				}
				off := math.Abs(c.f((a.X+b.X)/2) - (a.Y+b.Y)/2)
				if trace.beyond(a) == 0 && off > 0.02*(trace.high-trace.low) {
					t.Errorf("the line from %v to %v is %g off the curve", a, b, off)
				}
			}
		})
	}
}

func TestPlotRefusesWhatItCannotFollow(t *testing.T) {
	if _, err := traceOf(math.Sin, 0, 1e6); err == nil || !strings.Contains(err.Error(), "changes too often") {
		t.Errorf("got %v", err)
	}
}

func TestPlotMath(t *testing.T) {
	spell := func(label figure.Label) (s string) {
		for _, run := range label {
			switch {
			case run.Sub:
				s += "[" + run.Text + "]"
			case run.Italic:
				s += "*" + run.Text + "*"
			default:
				s += run.Text
			}
		}
		return s
	}
	for formula, want := range map[string]string{
		`S_{\max}`:            "*S*[max]",
		`S_\max = 5`:          "*S*[max] = 5",
		`\sigma_D^2`:          "*σ*[D]²",
		`\Phi(z)`:             "Φ(*z*)",
		`\sin x`:              "sin *x*",
		`T_{\text{зал}} + Z`:  "*T*[зал] + *Z*",
		`\left(N_m\right)`:    "(*N*[m])",
		`d \text{ in metres}`: "*d* in metres",
	} {
		if got := spell(mathLabel(formula)); got != want {
			t.Errorf("%s gives %s, want %s", formula, got, want)
		}
	}
}
