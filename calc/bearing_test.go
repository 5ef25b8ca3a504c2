package calc

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// SKF's tables of resultant fits for the normal class: the limit and the probable clearances.
func TestBearingFitsAgreeWithSKF(t *testing.T) {
	for fit, want := range map[string][4]float64{
		"40 L0/g6": {-3, 25, 1, 21}, "40 L0/k6": {-30, -2, -26, -6}, "25 L0/k5": {-21, -2, -19, -4},
		"60 L0/j6": {-27, 7, -23, 3}, "40 L0/m6": {-37, -9, -33, -13}, "100 L0/g6": {-8, 34, -2, 28},
		"80 H7/l0": {0, 43, 5, 38}, "62 M7/l0": {-30, 13, -25, 8}, "90 N7/l0": {-45, 5, -40, 0},
		"160 P7/l0": {-68, -3, -60, -11},
	} {
		f, err := NewFit(fit, FitOptions{})
		if err != nil {
			t.Fatal(err)
		}
		// SKF prints whole micrometres, and does not always round to the nearest.
		if f.Smin != want[0] || f.Smax != want[1] || math.Abs(f.Spmin-want[2]) >= 1 || math.Abs(f.Spmax-want[3]) >= 1 {
			t.Errorf("%s: got %v, %v, %v, %v; want %v", fit, f.Smin, f.Smax, f.Spmin, f.Spmax, want)
		}
	}
}

func TestBearingSeatsFollowTheCatalogues(t *testing.T) {
	for _, c := range []struct {
		sizes   string
		options BearingOptions
		want    string
	}{
		{"40×80×18", BearingOptions{}, "normal L0/k6 H7/l0"},
		{"40 х 80 х 18 мм", BearingOptions{Load: 2.1, Rating: 30}, "light L0/j6 H7/l0"},
		{"40x80x18", BearingOptions{Load: 4.5, Rating: 30, Class: 5}, "normal L5/k5 H6/l5"},
		{"17x40x12", BearingOptions{Duty: "heavy", Class: 4}, "heavy L4/j5 H6/l4"},
		{"100x180x34", BearingOptions{Class: 6}, "normal L6/k6 H7/l6"},
		{"40×80×18", BearingOptions{Class: 6}, "normal L6/k6 H7/l6"},
		{"40×80×18", BearingOptions{Class: 4, OuterRotates: true}, "normal L4/g5 N6/l4"},
		{"17x40x12", BearingOptions{}, "normal L0/j6 H7/l0"},
		{"17x40x12", BearingOptions{Duty: "light"}, "light L0/js6 H7/l0"},
		{"20x47x14", BearingOptions{Duty: "light", Class: 5}, "light L5/j5 H6/l5"},
		{"6208", BearingOptions{Load: 2.2}, "light L0/j6 H7/l0"}, // 2.2 / 32 is just under 0.07
		{"6208", BearingOptions{Load: 2.2, Rating: 29}, "normal L0/k6 H7/l0"},
		{"6-205", BearingOptions{Class: 6}, "normal L6/k6 H7/l6"},
		{"110x200x38", BearingOptions{}, "normal L0/m6 H7/l0"},
		{"40x80x18", BearingOptions{Roller: true}, "normal L0/k6 H7/l0"},
		{"45x85x19", BearingOptions{Roller: true}, "normal L0/m6 H7/l0"},
		{"150x270x45", BearingOptions{Roller: true, Duty: "heavy"}, "heavy L0/p6 H7/l0"},
		{"40x80x18", BearingOptions{OuterRotates: true, Duty: "light"}, "light L0/g6 M7/l0"},
		{"40x80x18", BearingOptions{OuterRotates: true, Shaft: "h6"}, "normal L0/h6 N7/l0"},
		{"40x80x18", BearingOptions{OuterRotates: true, Load: 4.51, Rating: 30}, "heavy L0/g6 P7/l0"},
		{"220x400x65", BearingOptions{Shaft: "n6", Housing: "Js7"}, "normal L0/n6 JS7/l0"},
	} {
		b, err := NewBearing(c.sizes, c.options)
		if err != nil {
			t.Fatal(c.sizes, err)
		}
		got := b.Duty
		for seat, fit := range map[string]Fit{"shaft": b.Inner, "housing": b.Outer} {
			for name, want := range map[string]float64{"Smax": fit.Smax, "Smin": fit.Smin, "Nmax": fit.Nmax, "Nmin": fit.Nmin} {
				if step, ok := b.Sheet.Step(name + "_" + seat); !ok || step.Value != want {
					t.Errorf("%s: %s_%s is %v, and the fit has %v", c.sizes, name, seat, step.Value, want)
				}
			}
		}
		for _, fit := range []Fit{b.Inner, b.Outer} {
			got += " " + fit.Hole.Class.String() + "/" + fit.Shaft.Class.String()
		}
		if got != c.want {
			t.Errorf("%s %+v: got %s, want %s", c.sizes, c.options, got, c.want)
		}
	}
}

// The sizes are those of ISO 15, and the ratings those of GOST 8338-75.
func TestBearingsByNumber(t *testing.T) {
	for want, markings := range map[string][]string{
		"40×80×18 32 L0": {"6208", "208", "Підшипник 208 ГОСТ 8338-75", "SKF 6208", "№208", "0-208"},
		"25×52×15 14 L0": {
			"6205-2RS", "6205-2Z/C3", "6205 zz", "6205-2RS1/С3", "6205DDUCM", "6205 NR", "60205", "80205", "180205",
			"50205", "70-180205АС17", "205К", "205Р1",
		},
		"25×52×15 14 L6":     {"6-205", "76-205", "6 – 180205", "6205/P6", "6205-2Z/P63", "Р6-6205 SKF"},
		"25×52×15 14 L5":     {"А125-205", "6205 p5"},
		"10×26×8 4.62 L0":    {"6000", "100", "80100"},
		"17×47×14 13.5 L0":   {"6303", "303"},
		"90×225×54 186 L0":   {"6418", "418"},
		"100×150×24 60.5 L0": {"6020", "120"},
	} {
		for _, marking := range markings {
			b, err := NewBearing(marking, BearingOptions{})
			if err != nil {
				t.Errorf("%s: %v", marking, err)
				continue
			}
			width, _ := b.Sheet.Step("B")
			rating, _ := b.Sheet.Step("rating")
			got := fmt.Sprintf("%g×%g×%g %g %s",
				b.Inner.Size, b.Outer.Size, width.Value, rating.Value, b.Inner.Hole.Class)
			if got != want {
				t.Errorf("%s: got %s, want %s", marking, got, want)
			}
		}
	}
}

func TestOtherBearingsAreNeverGuessed(t *testing.T) {
	for _, marking := range strings.Split("7205, 30205, NU205, NJ 205, 2205, 1205, 36205, 46205, 8205, 51105, 22205, "+
		"62205, 180505, 16005, 61805, 1000905, 608, 6-7205, 6205 K, 6203/16, 6202-5/8, 6205 ETN9, UC205, "+
		"6205 ГОСТ 831-75", ", ") {
		_, err := NewBearing(marking, BearingOptions{})
		if err == nil || !strings.Contains(err.Error(), "not covered") {
			t.Errorf("%s: got %v", marking, err)
		}
	}
}

func TestBearingRefusesWhatItCannotChoose(t *testing.T) {
	for _, c := range []struct {
		sizes   string
		options BearingOptions
		want    string
	}{
		{"80x40x18", BearingOptions{}, "larger outside diameter"},
		{"220x400x65", BearingOptions{}, "covers up to 200 mm; or give the key shaft"},
		{"40x80x18", BearingOptions{Roller: true, Duty: "heavy"}, "covers over 50 mm up to 200 mm"},
		{"300x540x85", BearingOptions{Shaft: "n6"}, "over 2.5 up to 500 mm"},
		{"6208", BearingOptions{Roller: true}, "gives its type and sizes"},
		{"6-205", BearingOptions{Class: 5}, "class is given twice"},
		{"6-205/P5", BearingOptions{}, "two accuracy classes"},
		{"2-205", BearingOptions{}, "0, 6, 5, 4"},
		{"6401", BearingOptions{}, "no row for number ISO 6401"},
		{"40x80", BearingOptions{}, "cannot read"},
		{"", BearingOptions{}, "its bore"},
		{"40x80x18", BearingOptions{Load: 3}, "go together"},
		{"40x80x18", BearingOptions{Load: 3, Rating: 30700}, "is in kN"},
		{"40x80x18", BearingOptions{Load: 3000, Rating: 30.7}, "exceeds the rating"},
		{"40x80x18", BearingOptions{Class: 2}, "0, 6, 5, 4"},
		{"40x80x18", BearingOptions{Shaft: "K6"}, "not K6"},
		{"40x80x18", BearingOptions{Housing: "L0"}, "not L0"},
	} {
		if _, err := NewBearing(c.sizes, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %+v: got %v, want %q", c.sizes, c.options, err, c.want)
		}
	}
}
