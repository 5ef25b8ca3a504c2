package calc

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
)

// gaugeRangeEnds are the upper ends of the table's size ranges.
var gaugeRangeEnds = []float64{3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500}

func mustGauge(t *testing.T, size float64, class string) Gauge {
	t.Helper()
	g, err := NewGauge(fmt.Sprint(size, " ", class), GaugeOptions{})
	if err != nil {
		t.Fatal(size, class, err)
	}
	return g
}

// micrometresOver drops the noise of a difference of sizes.
func micrometresOver(nominal, size float64) float64 { return math.Round((size-nominal)*1e7) / 1e4 }

// A published table of the working sizes of snaps for m6: GO, NOT GO, their tolerance and the worn GO.
func TestSnapsAgreeWithThePublishedTable(t *testing.T) {
	published := [][4]float64{
		{5.5, 1, 2, 9.5}, {8.5, 3, 2.5, 13.5}, {11.5, 5, 2.5, 16.5}, {14, 5.5, 3, 20}, {16, 6, 4, 24},
		{19.5, 7, 4, 28}, {23.5, 8.5, 5, 33}, {27, 10, 6, 39}, {30, 11, 8, 44}, {34, 14, 10, 49},
		{38, 17, 12, 55}, {40.5, 18.5, 13, 59}, {44.5, 20.5, 15, 65},
	}
	for i, size := range gaugeRangeEnds {
		g := mustGauge(t, size, "m6")
		got := [4]float64{micrometresOver(size, g.Go), micrometresOver(size, g.NoGo), g.H, micrometresOver(size, g.Worn)}
		if got != published[i] || g.IsPlug {
			t.Errorf("%g m6: got %v, want %v", size, got, published[i])
		}
	}
}

func TestPlugsByHand(t *testing.T) {
	for _, c := range []struct {
		size  float64
		class string
		want  [7]float64 // GO: largest, smallest, worn; NOT GO: largest, smallest; the two on the drawing
	}{
		{40, "H7", [7]float64{5.5, 1.5, -3, 27, 23, 5.5, 27}},                 // +25/0; Z 3.5, Y 3, H 4
		{200, "H7", [7]float64{12, 2, -3, 48, 38, 12, 48}},                    // +46/0; Z 7, Y 6, α 3, H 10
		{25, "H6", [7]float64{3.25, 0.75, -1.5, 14.25, 11.75, 3.5, 14}},       // +13/0; Z 2, Y 1.5, H 2.5
		{60, "D9", [7]float64{115.5, 110.5, 100, 176.5, 171.5, 115.5, 176.5}}, // +174/+100; Z 13, H 5
	} {
		g := mustGauge(t, c.size, c.class)
		got := [7]float64{g.GoMax, g.GoMin, g.Worn, g.NoGoMax, g.NoGoMin, g.Go, g.NoGo}
		for i := range got {
			got[i] = micrometresOver(c.size, got[i])
		}
		if got != c.want || !g.IsPlug {
			t.Errorf("%g %s: got %v, want %v", c.size, c.class, got, c.want)
		}
	}
}

func TestEveryGaugeSuitsItsPart(t *testing.T) {
	for grade := 6; grade <= 16; grade++ {
		for _, letter := range []string{"H", "JS", "h", "js"} {
			var previous Gauge
			for _, size := range gaugeRangeEnds {
				class := fmt.Sprint(letter, grade)
				g := mustGauge(t, size, class)
				if fault := gaugeFault(g, size); fault != "" {
					t.Errorf("%g %s: %s", size, class, fault)
				}
				if g.H < previous.H {
					t.Errorf("%g %s: the tolerance falls to %g", size, class, g.H)
				}
				previous = g
			}
		}
	}
}

func gaugeFault(g Gauge, size float64) string {
	step := func(name string) float64 { s, _ := g.Sheet.Step(name); return s.Value }
	// Depths into the part's zone, from its GO limit.
	limit, sign, goSize, noGoSize := step("max"), -1.0, g.GoMin, g.NoGoMin
	if g.IsPlug {
		limit, sign, goSize, noGoSize = step("min"), 1, g.GoMax, g.NoGoMax
	}
	depth := func(s float64) float64 { return sign * micrometresOver(limit, s) }
	goShift, noGoShift := depth(g.Go)-depth(goSize), depth(g.NoGo)-depth(noGoSize)
	switch {
	case min(depth(g.GoMin), depth(g.GoMax)) < 0:
		return "a new GO gauge is outside the part's zone"
	case min(depth(g.GoMin), depth(g.GoMax)) <= depth(g.Worn):
		return "nothing is left for wear"
	case math.Mod(micrometresOver(size, g.Go), 0.5) != 0 || math.Mod(micrometresOver(size, g.NoGo), 0.5) != 0:
		return "a size on the drawing is not at a half micrometre"
	case goShift <= -0.25 || goShift > 0.25 || noGoShift < -0.25 || noGoShift >= 0.25:
		return "a size on the drawing is rounded the wrong way"
	}
	return ""
}

// The standard takes the gauges' tolerances from ISO 286, which checks the table against another one.
func TestGaugeTolerancesAreGrades(t *testing.T) {
	grades := map[int][3]iso286.Grade{ // of H, H1 and Hp
		6: {2, 3, 1}, 7: {3, 3, 1}, 8: {3, 4, 2}, 9: {3, 4, 2}, 10: {3, 4, 2}, 11: {5, 5, 2}, 12: {5, 5, 2},
		13: {7, 7, 3}, 14: {7, 7, 3}, 15: {7, 7, 3}, 16: {7, 7, 3},
	}
	for grade, wanted := range grades {
		for _, size := range gaugeRangeEnds {
			plug, snap := mustGauge(t, size, fmt.Sprint("H", grade)), mustGauge(t, size, fmt.Sprint("h", grade))
			check, _ := snap.Sheet.Step("Hp")
			for i, got := range []float64{plug.H, snap.H, check.Value} {
				if want, _ := iso286.Tolerance(size, wanted[i]); got != want {
					t.Errorf("IT%d at %g: %g is not IT%v, %g", grade, size, got, wanted[i], want)
				}
			}
		}
	}
}

func TestGaugeOptionsOverruleTheTable(t *testing.T) {
	g, err := NewGauge("40 H5", GaugeOptions{Z: new(2.0), Y: new(0.0), Alpha: new(0.0), H: new(1.5)})
	if err != nil || micrometresOver(40, g.GoMax) != 2.75 || micrometresOver(40, g.Worn) != 0 {
		t.Errorf("got %+v, %v", g, err)
	}
	if _, err := NewGauge("40 H7", GaugeOptions{Z: new(22.0)}); err == nil || !strings.Contains(err.Error(), "meet") {
		t.Errorf("zones that overlap: %v", err)
	}
}

// The gauges of a fit have steps of their own, which must say what those of each part alone say.
func TestGaugesOfAFitAreThoseOfItsParts(t *testing.T) {
	for _, c := range [][3]string{{"60", "H7", "k6"}, {"2", "H6", "h6"}, {"250", "F8", "h9"}, {"25", "JS7", "m6"}} {
		both, err := method.RunBuiltIn("gauge", method.Call{Head: c[0] + " " + c[1] + "/" + c[2]})
		if err != nil {
			t.Fatal(err)
		}
		for suffix, class := range map[string]string{"_hole": c[1], "_shaft": c[2]} {
			alone, err := NewGauge(c[0]+" "+class, GaugeOptions{})
			if err != nil {
				t.Fatal(err)
			}
			for _, step := range alone.Sheet.Steps()[1:] {
				if got, ok := both.Sheet.Step(step.Name + suffix); !ok || got.Value != step.Value {
					t.Errorf("%v: %s%s is %g, and alone %g", c, step.Name, suffix, got.Value, step.Value)
				}
			}
		}
	}
}
