package iso286

import (
	"math"
	"strings"
	"testing"
)

func mustClass(t *testing.T, s string) Class {
	t.Helper()
	c, err := ParseClass(s)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func wantError(t *testing.T, input any, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%v: error is %v, want one with %q", input, err, want)
	}
}

type zoneCase struct {
	size         float64
	class        string
	upper, lower float64
}

func checkZones(t *testing.T, js JS, cases []zoneCase) {
	t.Helper()
	for _, c := range cases {
		got, err := Deviations(c.size, mustClass(t, c.class), js)
		if want := (Zone{c.upper, c.lower}); err != nil || got != want {
			t.Errorf("%v %s = %v, %v; want %v", c.size, c.class, got, err, want)
		}
	}
}

func TestDeviationsPrintedInThePapers(t *testing.T) {
	checkZones(t, JSExact, []zoneCase{
		// Ivanov and Polyanskiy, Examples 1 to 7.
		{63, "H8", 46, 0}, {63, "e8", -60, -106},
		{60, "H7", 30, 0}, {60, "k6", 21, 2}, {60, "s6", 72, 53},
		{71, "H7", 30, 0}, {71, "e8", -60, -106},
		{110, "H8", 54, 0}, {110, "u8", 198, 144},
		{45, "H7", 25, 0}, {45, "js6", 8, -8},
		// Mikyashko, Telipko and Patsera, Figures 1 to 3.
		{100, "H7", 35, 0}, {100, "k6", 25, 3},
	})
}

// The expected values are those of the public ISO 286-2 style table in the GitHub repository
// parkergreene/isofits, which prints both limits and so involves none of our rules.
func TestDeviationsOfAPublishedTable(t *testing.T) {
	checkZones(t, JSExact, []zoneCase{
		{25, "E7", 61, 40}, {25, "F8", 53, 20}, {100, "G7", 47, 12},
		{25, "J7", 12, -9}, {100, "J6", 16, -6}, {8, "J8", 12, -10},
		{5, "K6", 2, -6}, {25, "K7", 6, -15}, {25, "K8", 10, -23},
		{25, "M7", 0, -21}, {25, "M8", 4, -29}, {25, "N7", -7, -28}, {25, "N8", -3, -36},
		{25, "P7", -14, -35}, {25, "P8", -22, -55}, {60, "R7", -30, -60}, {70, "R7", -32, -62},
		{250, "M6", -8, -37}, {280, "M6", -9, -41}, {315, "M6", -9, -41}, {316, "M6", -10, -46},
		{25, "a12", -300, -510}, {25, "f7", -20, -41}, {25, "g6", -7, -20},
		{25, "j5", 5, -4}, {25, "j6", 9, -4}, {25, "j7", 13, -8}, {25, "k5", 11, 2},
	})
}

// Each expected value is worked from the rule beside it and the tabulated cells.
func TestSpecialRules(t *testing.T) {
	checkZones(t, JSExact, []zoneCase{
		{50, "H7", 25, 0}, {50.001, "H7", 30, 0}, // a range includes its upper end
		{25, "k3", 4, 0}, {25, "k4", 8, 2}, {25, "k7", 23, 2}, {25, "k8", 33, 0}, // ei = 0 outside k4 to k7
		{3, "j8", 8, -6},
		{3, "K7", 0, -10}, {3, "M7", -2, -12}, {3, "N7", -4, -14}, {3, "P7", -6, -16}, // no delta up to 3 mm
		{3, "K9", 0, -25}, {3, "N9", -4, -29}, {1, "N8", -4, -18},
		{25, "N9", 0, -52}, {25, "M9", -8, -60}, // above IT8, N is 0 and M has no delta
		{25, "K3", -0.5, -4.5},                           // −2 + 1.5
		{25, "ZC7", -210, -231}, {25, "ZC8", -218, -251}, // delta stops after IT7
		{500, "N7", -17, -80},                                              // −40 + 23
		{501, "K7", 0, -70}, {501, "M7", -26, -96}, {501, "N7", -44, -114}, // no delta over 500 mm
		{501, "N9", -44, -219}, {3150, "U7", -3200, -3410},
		{25, "EF8", 61, 28}, {1.001, "a11", -270, -330}, {1.001, "h14", 0, -250},
		{2, "g01", -2, -2.3}, {2, "js01", 0.15, -0.15}, {3150, "h18", 0, -33000},
	})
}

// IT at 25 mm is 13, 21, 33 and 52 for grades 6 to 9; IT11 at 5 mm is 75.
func TestJSConventions(t *testing.T) {
	checkZones(t, JSExact, []zoneCase{
		{25, "js6", 6.5, -6.5}, {25, "js7", 10.5, -10.5}, {25, "JS8", 16.5, -16.5}, {5, "js11", 37.5, -37.5},
	})
	checkZones(t, JSRounded, []zoneCase{
		{25, "js6", 6.5, -6.5}, {25, "js7", 10, -10}, {25, "JS8", 16, -16}, {25, "js9", 26, -26},
		{5, "js11", 37, -37}, {25, "h7", 0, -21},
	})
}

func TestUndefinedClassesSayWhatIsDefined(t *testing.T) {
	for _, c := range []struct {
		size        float64
		class, want string
	}{
		{20, "t6", "does not define t6 at 20 mm: it defines t6 for sizes over 24 up to 3150 mm"},
		{600, "a11", "a11 for sizes over 1 up to 500 mm"},
		{1, "B11", "B11 for sizes over 1 up to 500 mm"},
		{1, "h14", "h14 for sizes over 1 up to 3150 mm, and h01 to h13 at this size"},
		{1, "N9", "N01 to N8 at this size"},
		{600, "H0", "H0 for sizes up to 500 mm, and H1 to H18 at this size"},
		{60, "cd7", "cd7 for sizes up to 50 mm"},
		{14, "v6", "over 14 up to 500 mm"},
		{18, "Y7", "over 18 up to 500 mm"},
		{25, "K9", "K9 for sizes up to 3 mm, and K3 to K8 at this size"},
		{600, "K9", "K1 to K8 at this size"},
		{25, "P2", "P2 for sizes up to 3 mm and over 500 up to 3150 mm, and P3 to P18 at this size"},
		{25, "j8", "j8 for sizes up to 3 mm, and j5 to j7 at this size"},
		{25, "J9", "it defines J6 to J8 at this size"},
		{600, "J9", "it defines J6 to J8 for sizes up to 500 mm"},
		{600, "ZC01", "ZC01 for sizes up to 3 mm"},
		{0, "H7", "sizes over 0 up to 3150 mm, not 0 mm"},
		{4000, "H7", "sizes over 0 up to 3150 mm, not 4000 mm"},
		{-5, "H7", "not -5 mm"},
		{math.NaN(), "H7", "sizes over 0"},
		{math.Inf(1), "H7", "sizes over 0"},
	} {
		_, err := Deviations(c.size, mustClass(t, c.class), JSExact)
		wantError(t, c, err, c.want)
	}
}

func TestValuesBuiltInCodeAreChecked(t *testing.T) {
	for c, want := range map[Class]string{
		{}: "no tolerance letter", {"k4_7", 6}: "no tolerance letter", {"Js", 7}: "mixes",
		{"\u212a", 7}: "mixes", {"H", 19}: "no grade 19", {"H", -2}: "no grade -2",
	} {
		_, err := Deviations(25, c, JSExact)
		wantError(t, c, err, want)
	}
	_, err := Deviations(25, Class{"H", 7}, JS(2))
	wantError(t, "JS(2)", err, "js convention")
	_, _, err = Designation{Size: 25, Hole: Class{"h", 7}}.Zones(JSExact)
	wantError(t, "a shaft as the hole", err, "capitals")
}

func TestRecommended(t *testing.T) {
	// Counted from the published lists of ISO 286-1:2010.
	for basis, want := range map[Basis][2]int{HoleBasis: {45, 16}, ShaftBasis: {38, 17}, Basis(2): {}} {
		seen, preferred := map[string]bool{}, 0
		for _, f := range Recommended(basis) {
			seen[f.String()] = true
			if f.Preferred {
				preferred++
			}
			hole, shaft, err := Designation{Size: 60, Hole: f.Hole, Shaft: f.Shaft}.Zones(JSExact)
			if err != nil || basis == HoleBasis && hole.Lower != 0 || basis == ShaftBasis && shaft.Upper != 0 {
				t.Errorf("%v is not a fit of basis %d: %v, %v, %v", f, basis, hole, shaft, err)
			}
		}
		if got := [2]int{len(seen), preferred}; got != want {
			t.Errorf("basis %d: fits and first choices are %v, want %v", basis, got, want)
		}
	}
}

func BenchmarkReadTables(b *testing.B) {
	for b.Loop() {
		for _, csv := range []string{gradesCSV, shaftsCSV, holeJCSV, deltaCSV} {
			readTable(csv)
		}
	}
}

func BenchmarkDeviations(b *testing.B) {
	for b.Loop() {
		if _, err := Deviations(60, Class{"P", 7}, JSExact); err != nil {
			b.Fatal(err)
		}
	}
}
