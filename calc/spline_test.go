package calc

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"fitbook/calc/iso286"
)

// By hand from ISO 286: 36 H7 +25/0, f7 −25/−50; 40 H12 +250/0, a11 −310/−470; 7 D9 +76/+40, h9 0/−36.
func TestSplinesAreReadAsPeopleTypeThem(t *testing.T) {
	for _, typed := range []string{
		"d-8×36H7/f7×40H12/a11×7D9/h9",
		"d – 8 х 36 Н7/f7 х 40 Н12/а11 х 7 D9/h9 ГОСТ 1139-80",
		"d8x36H7-f7x40H12-a11x7,0D9-h9",
		"d—8*Ø36H7(+0,025)/f7*Ø40H12/a11*7D9/h9",
	} {
		s, err := NewSpline(typed, iso286.JSExact)
		got := [6]float64{s.Inner.Smax, s.Inner.Smin, s.Outer.Smax, s.Outer.Smin, s.Width.Smax, s.Width.Smin}
		if err != nil || got != [6]float64{75, 25, 720, 310, 112, 40} || s.Series != "light" || s.Doubt != "" {
			t.Errorf("%s: got %v, %q, %v", typed, got, s.Doubt, err)
		}
	}
}

func TestOnePartOfASpline(t *testing.T) {
	s, err := NewSpline("D-8×36×40h7×7h9", iso286.JSExact)
	if err != nil || s.Outer.IsFit() || s.Outer.Shaft.String() != "h7" || s.Sheet.Has("Smax_D") {
		t.Fatalf("got %+v, %v", s.Outer, err)
	}
	if least, _ := s.Sheet.Step("shaftmin_D"); math.Abs(least.Value-39.975) > 1e-9 {
		t.Errorf("the smallest shaft is %g", least.Value)
	}
}

func TestSplineMistakes(t *testing.T) {
	for typed, want := range map[string]string{
		"":                         "cannot read",
		"8×36H7×40×7":              "centring size",
		"d-8×36H7×40":              "cannot read",
		"d-8,5×36×40×7":            "number of teeth",
		"d-7×36×40×7":              "it covers 6, 8, 10, 16, 20",
		"d-8×36×41×7":              "it covers 40 mm, 42 mm",
		"d-8×36×40×8":              "it covers 7 mm",
		"d-8×H7/f7×40×7":           "the size d: the nominal size is missing",
		"d-8×36×40Q7×7":            "the size D",
		"d-8×36H7(+0,030)/f7×40×7": "the size d",
	} {
		if _, err := NewSpline(typed, iso286.JSExact); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", typed, err, want)
		}
	}
}

func TestSplineTableIsGeometric(t *testing.T) {
	file, err := os.ReadFile("method/builtin/splines.csv")
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(file))).ReadAll()
	if err != nil || len(rows) != 1+53 {
		t.Fatal(len(rows), err)
	}
	for _, row := range rows[1:] {
		typed := fmt.Sprintf("D-%s×%s×%sH7/f7×%sF8/f7", row[0], row[1], row[2], row[3])
		s, err := NewSpline(typed, iso286.JSExact)
		if err != nil {
			t.Fatal(err)
		}
		d1, _ := s.Sheet.Step("d1")
		teethShare := float64(s.Teeth) * s.Width.Nominal / (math.Pi * s.Inner.Nominal)
		if s.Outer.Nominal <= s.Inner.Nominal || d1.Value >= s.Inner.Nominal || d1.Value < 0.85*s.Inner.Nominal ||
			teethShare < 0.4 || teethShare > 0.6 {
			t.Errorf("%s: d1 is %g, and the teeth take %.2f of the circle", typed, d1.Value, teethShare)
		}
	}
}
