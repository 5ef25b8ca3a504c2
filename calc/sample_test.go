package calc_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fitbook/calc"
	"fitbook/calc/iso286"
)

// By hand: the deviations have the mean −9 µm and s = √18 µm; h8 is 0/−22 µm.
func ExampleLimits_Sample() {
	pin, err := calc.NewLimits("Ø10 h8", iso286.JSExact)
	if err != nil {
		log.Fatal(err)
	}
	sample, err := pin.Sample([]float64{9.985, 9.988, 9.991, 9.991, 9.994, 9.997})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("alpha %.3f, k %.2f, Cp %.3f, Cpk %.3f\n", sample.Alpha, sample.K, sample.Cp, sample.Cpk)
	// Output: alpha 0.091, k 5.19, Cp 0.864, Cpk 0.707
}

// sampleAt measures a part of nominal size 25 mm that has the given deviations.
func sampleAt(t *testing.T, class string, deviations ...float64) (calc.Sample, error) {
	t.Helper()
	limits, err := calc.NewLimits("25 "+class, iso286.JSExact)
	if err != nil {
		t.Fatal(err)
	}
	sizes := make([]float64, len(deviations))
	for i, deviation := range deviations {
		sizes[i] = 25 + deviation/1000
	}
	return limits.Sample(sizes)
}

// R's nortest::ad.test gives A = 0.57968 and p = 0.1207 for the column mpg of the data set mtcars
// (Motor Trend, 1974). It takes ties as they are, so they are parted here by a few nanometres.
func TestSampleNormalityAgainstNortest(t *testing.T) {
	values := []float64{
		21.0, 21.0, 22.8, 21.4, 18.7, 18.1, 14.3, 24.4, 22.8, 19.2, 17.8, 16.4, 17.3, 15.2, 10.4, 10.4,
		14.7, 32.4, 30.4, 33.9, 21.5, 15.5, 15.2, 13.3, 19.2, 27.3, 26.0, 30.4, 15.8, 19.7, 15.0, 21.4,
	}
	for i := range values {
		values[i] = 100*values[i] + float64(i)/1000
	}
	sample, err := sampleAt(t, "H18", values...)
	if err != nil {
		t.Fatal(err)
	}
	if a, _ := sample.Sheet.Step("A2"); math.Abs(a.Value-0.57968) > 5e-5 || math.Abs(sample.P-0.1207) > 5e-5 {
		t.Errorf("A² = %v, p = %v", a.Value, sample.P)
	}
}

// For normal sizes p is uniform, so it is below any level that often. Rounding may make the test
// more lenient, but must not make it accuse a normal process.
func TestSlowSampleNormalityBySimulation(t *testing.T) {
	const runs = 1500
	random := rand.New(rand.NewPCG(5, 6))
	twoHumps := func() float64 { return random.NormFloat64() + 4*float64(random.IntN(2)) }
	for _, c := range []struct {
		name        string
		n           int
		draw        func() float64
		step, level float64
		least, most float64
	}{
		{"few", 8, random.NormFloat64, 0.001, 0.05, 0.03, 0.07},
		{"fine", 50, random.NormFloat64, 0.001, 0.05, 0.03, 0.07},
		{"fine", 50, random.NormFloat64, 0.001, 0.3, 0.25, 0.35},
		{"fine", 50, random.NormFloat64, 0.001, 0.7, 0.65, 0.75},
		{"fine", 50, random.NormFloat64, 0.001, 0.95, 0.93, 0.97},
		{"rounded", 100, random.NormFloat64, 0.33, 0.05, 0.02, 0.06},
		{"coarse", 200, random.NormFloat64, 0.8, 0.05, 0.005, 0.06},
		{"two humps", 100, twoHumps, 0.5, 0.05, 0.95, 1},
	} {
		below := 0
		for range runs {
			deviations := make([]float64, c.n)
			for i := range deviations {
				deviations[i] = math.Round(c.draw()/c.step) * c.step
			}
			sample, err := sampleAt(t, "js7", deviations...)
			if err != nil || sample.P <= 0 || sample.P > 1 ||
				(sample.P < 0.05) != (sample.Normality == calc.NormalityRejected) {
				t.Fatalf("%s: p = %v, %s, %v", c.name, sample.P, sample.Normality, err)
			}
			if sample.P < c.level {
				below++
			}
		}
		got := float64(below) / runs
		t.Logf("%s: p < %v in %.3f", c.name, c.level, got)
		if got < c.least || got > c.most {
			t.Errorf("%s: want %v to %v", c.name, c.least, c.most)
		}
	}
}

// A large batch from a known process must give that process back, and as many rejects as predicted.
func TestSampleRecoversTheProcess(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	deviations := make([]float64, 100_000)
	for i := range deviations {
		deviations[i] = 21 * (0.5 - 0.2 + random.NormFloat64()/5)
	}
	s, err := sampleAt(t, "H7", deviations...)
	if err != nil {
		t.Fatal(err)
	}
	// The limits are 1.5σ and 3.5σ away: 0.0668 + 0.0002 by the table of the normal law.
	if math.Abs(s.Alpha+0.2) > 0.003 || math.Abs(s.K-5) > 0.05 || math.Abs(s.Cpk-0.5) > 0.01 ||
		math.Abs(s.Outside-0.067) > 0.003 || math.Abs(s.Observed-0.067) > 0.003 {
		t.Errorf("alpha %v, k %v, Cpk %v, outside %v, observed %v", s.Alpha, s.K, s.Cpk, s.Outside, s.Observed)
	}
}

func TestSampleEdges(t *testing.T) {
	if s, err := sampleAt(t, "h7", 0, -21, -22, 1, -10); err != nil || s.Observed != 0.4 ||
		s.Normality != calc.NormalityFew {
		t.Errorf("sizes at a limit are good: observed %v, %s, %v", s.Observed, s.Normality, err)
	}
	if s, err := sampleAt(t, "h7", -10, -10, -10, -10, -10, -10, 0, -20); err != nil ||
		s.Resolution != 10 || s.Normality != calc.NormalityCoarse {
		t.Errorf("steps of 10 µm: resolution %v, %s, %v", s.Resolution, s.Normality, err)
	}
	if s, err := sampleAt(t, "h7", append(slices.Repeat([]float64{-10, -11}, 5000), 150)...); err != nil ||
		s.P > 1e-20 || s.Normality != calc.NormalityRejected {
		t.Errorf("a wild size: p = %v, %s, %v", s.P, s.Normality, err)
	}
	for want, deviations := range map[string][]float64{"must number": {1, 2, 3, 4},
		"are all equal": {1, 1, 1, 1, 1}, "not 100001": make([]float64, 100_001)} {
		if _, err := sampleAt(t, "h7", deviations...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v; want %q", err, want)
		}
	}
	for _, stray := range []float64{-900, math.NaN(), math.Inf(1)} {
		_, err := sampleAt(t, "h7", -1, -2, stray, -3, -4)
		if reading := new(calc.ReadingError); !errors.As(err, &reading) || reading.Index != 2 {
			t.Errorf("a deviation of %v: %v", stray, err)
		}
	}
}
