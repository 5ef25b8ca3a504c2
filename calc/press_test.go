package calc

import (
	"maps"
	"math"
	"testing"
)

func mustPress(t *testing.T, designation string, changes map[string]any) PressFit {
	t.Helper()
	keys := map[string]any{"l": 60, "d2": 90, "M": 400, "Fa": 4, "f": 0.1, "sy1": 450, "sy2": 450, "Rz1": 3.2, "Rz2": 6.3}
	maps.Copy(keys, changes)
	press, err := NewPressFit(PressJoint{Designation: designation, Keys: keys})
	if err != nil {
		t.Fatal(err)
	}
	return press
}

// The case is published for an interference of 40 µm: here 45 µm, less 5 µm for roughness.
func TestPressMatchesAPublishedCase(t *testing.T) {
	press := mustPress(t, "Ø50 H7/u6", map[string]any{
		"l": 40, "d2": 80, "f": 0.15, "E1": "200 GPa", "E2": "200 GPa", "roughness": "5Ra", "Ra1": 0.5, "Ra2": 0.5,
	})
	for name, want := range map[string]float64{"p_loose": 48.8, "F_hold": 45.9, "M_hold": 1149} {
		if got := press.Worked.Number(name); math.Abs(got/want-1) > 0.0011 {
			t.Errorf("%s: got %g, want %g", name, got, want)
		}
	}
}

// Hooke's law on the stresses at the contact is a route that does not use Lamé's coefficients.
func TestPressOfTwoMaterialsTakesUpItsInterference(t *testing.T) {
	for _, bore := range []float64{0, 10, 30, 45} {
		press := mustPress(t, "Ø50 H7/u6", map[string]any{"d1": bore, "E2": 110000, "nu2": 0.35, "roughness": "none"})
		p := press.Worked.Number("p_tight")
		// The hoop stress of a ring is A + B/r², and its radial stress A − B/r², which is zero at the free surface.
		hoop := func(free float64) float64 { return -p * (1 + free*free/2500) / (1 - free*free/2500) }
		hub, shaft := (hoop(90)+0.35*p)/110000, (hoop(bore)+0.3*p)/210000
		if got := 50_000 * (hub - shaft); math.Abs(got-86) > 1e-9 {
			t.Errorf("bore %g: the strains take up %g µm of 86", bore, got)
		}
	}
}

func TestPressChoosesOnlyFitsThatPassItsOwnCheck(t *testing.T) {
	found, hopeless := 0, 0
	for _, size := range []string{"12", "25", "50", "70"} {
		for _, torque := range []int{10, 100, 400, 5000} {
			press := mustPress(t, size, map[string]any{"M": torque, "Fa": 0, "fp": 0.2})
			if press.Fit == nil {
				hopeless++
			} else if found++; !press.Holds || !press.Elastic || press.Fit.Nmin < press.NminAllowed {
				t.Errorf("Ø%s, %d N·m: %s fails", size, torque, press.Worked.Word("fit"))
			}
		}
	}
	if found < 4 || hopeless < 4 {
		t.Errorf("%d found and %d hopeless: both cases should occur", found, hopeless)
	}
}

// For one material and a solid shaft, p = E·N/(2d) · (1 − d²/d2²): 200 000 · 0.04 / 100 · 39/64 = 48.75 MPa.
func TestPressChecksAGivenJointWithoutLoadOrStrengths(t *testing.T) {
	for _, c := range []struct {
		head         string
		keys         map[string]any
		loose, tight float64
	}{
		{"Ø50", map[string]any{"N": 40}, 48.75, 48.75},
		{"Ø50", map[string]any{"Nmin": 40, "Nmax": 80}, 48.75, 97.5},
		{"Ø50", map[string]any{"ES": 20, "EI": 0, "es": 80, "ei": 60}, 48.75, 97.5},
		{"Ø50 H7(+0,025)/u6 ГОСТ 25347-82", nil, 48.75 * 45 / 40, 48.75 * 86 / 40},
	} {
		keys := map[string]any{"l": 40, "d2": 80, "f": 0.15, "E1": 200000, "E2": 200000}
		maps.Copy(keys, c.keys)
		press, err := NewPressFit(PressJoint{Designation: c.head, Keys: keys})
		if err != nil {
			t.Fatal(c.keys, err)
		}
		torque := math.Pi * 50 * 40 * 0.15 * c.loose * 0.025
		for name, want := range map[string]float64{"p_loose": c.loose, "p_tight": c.tight, "M_hold": torque} {
			if got := press.Worked.Number(name); math.Abs(got/want-1) > 1e-9 {
				t.Errorf("%v: %s is %g, want %g", c.keys, name, got, want)
			}
		}
		if press.Sheet.Has("holds") || press.Sheet.Has("elastic") {
			t.Errorf("%v: there is a verdict with nothing to judge by", c.keys)
		}
	}
}
