package calc_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"fitbook/calc"
)

// By hand: H7 is +18/0 and g7 is −6/−24 µm, so each group is 6 µm wide.
func ExampleFit_EqualGroups() {
	fit, err := calc.NewFit("Ø12 H7/g7", calc.FitOptions{})
	if err != nil {
		log.Fatal(err)
	}
	groups, err := fit.EqualGroups(3)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%g to %g µm in place of %g to %g µm\n", groups.Smin, groups.Smax, fit.Smin, fit.Smax)
	// Output: 18 to 30 µm in place of 6 to 42 µm
}

// The parts are made, sorted and paired off one by one.
func TestGroupsAgainstSimulation(t *testing.T) {
	fit, err := calc.NewFit("70 H8/k7", calc.FitOptions{AlphaHole: -0.15, AlphaShaft: 0.05, K: 4.5})
	if err != nil {
		t.Fatal(err)
	}
	groups, err := fit.GroupsAt([]float64{10, 30}, []float64{14, 20})
	if err != nil {
		t.Fatal(err)
	}
	const draws = 400_000
	random := rand.New(rand.NewPCG(3, 4))
	sort := func(borders [4]float64, alpha float64) (bins [3]float64) {
		tolerance := borders[3] - borders[0]
		for range draws {
			size := borders[0] + tolerance*(0.5+alpha+random.NormFloat64()/4.5)
			for i := range bins {
				if borders[i] <= size && size < borders[i+1] {
					bins[i] += 1.0 / draws
				}
			}
		}
		return bins
	}
	holes, shafts := sort([4]float64{0, 10, 30, 46}, -0.15), sort([4]float64{2, 14, 20, 32}, 0.05)
	var mated, good float64
	for i := range holes {
		mated, good = mated+min(holes[i], shafts[i]), good+(holes[i]+shafts[i])/2
	}
	for name, pair := range map[string][2]float64{
		"mated": {groups.Mated, mated}, "unmatched": {groups.Unmatched, good - mated},
		"rejected": {groups.Rejected, 1 - good},
		"holes":    {groups.Groups[1].Holes, holes[1]}, "shafts": {groups.Groups[2].Shafts, shafts[2]},
		"Smax": {groups.Smax, 46 - 20}, "Smin": {groups.Smin, 0 - 14},
	} {
		if math.Abs(pair[0]-pair[1]) > 0.004 {
			t.Errorf("%s = %v, want %v", name, pair[0], pair[1])
		}
	}
}

func TestGroupsProperties(t *testing.T) {
	forAnyFit(t, func(t *rapid.T, fit calc.Fit) {
		n := rapid.IntRange(2, 20).Draw(t, "n")
		groups, err := fit.EqualGroups(n)
		if err != nil {
			t.Fatal(err)
		}
		if sum := groups.Mated + groups.Unmatched + groups.Rejected; math.Abs(sum-1) > 1e-9 ||
			min(groups.Mated, groups.Unmatched, groups.Rejected) < 0 {
			t.Fatalf("shares %v, %v, %v", groups.Mated, groups.Unmatched, groups.Rejected)
		}
		// One group spans T/n, and each of the other n − 1 moves it by (TD − Td)/n.
		want := (fit.T + float64(n-1)*math.Abs(fit.Hole.Tolerance()-fit.Shaft.Tolerance())) / float64(n)
		if got := groups.Smax - groups.Smin; math.Abs(got-want) > 1e-9 {
			t.Fatalf("the clearance spans %v, want %v", got, want)
		}
	})
}

func TestGroupsRefusals(t *testing.T) {
	fit, err := calc.NewFit("40 H8/f8", calc.FitOptions{})
	if err != nil {
		t.Fatal(err)
	}
	refused := func(_ calc.Groups, err error) string {
		if option := new(calc.OptionError); errors.As(err, &option) {
			return option.Option
		}
		return ""
	}
	for _, n := range []int{-1, 1, 21} {
		if refused(fit.EqualGroups(n)) != "n" {
			t.Errorf("%d groups were not refused", n)
		}
	}
	for _, borders := range [][2][]float64{{}, {{10}, {-50, -40}}, {{20, 10}, {-50, -40}},
		{{39}, {-40}}, {{10}, {40}}, {{math.NaN()}, {-40}}} {
		if refused(fit.GroupsAt(borders[0], borders[1])) != "borders" {
			t.Errorf("the borders %v were not refused", borders)
		}
	}
}

// The closed formula must agree with trying every number of groups in turn.
func TestSlowGroupsForFindsTheFewest(t *testing.T) {
	solved, refused := 0, 0
	seeded(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"40 H8/f8", "25 H7/g6", "60 H8/u8", "45 H6/k7", "90 H7/s6"}).Draw(t, "fit")
		fit, err := calc.NewFit(name, calc.FitOptions{})
		if err != nil {
			t.Fatal(err)
		}
		inwards := func(label string) float64 { return float64(rapid.IntRange(-3, 18).Draw(t, label)) }
		least, most := fit.Smin+inwards("least"), fit.Smax-inwards("most")
		need := calc.GroupsRequirement{Min: least, Max: most}
		if fit.Kind == calc.Interference {
			need = calc.GroupsRequirement{Min: -most, Max: -least, Interference: true}
		}
		if rapid.Bool().Draw(t, "tolerance") {
			need.Tolerance = float64(rapid.IntRange(5, 60).Draw(t, "spread"))
		}
		want := 0
		for n := 20; n >= 1; n-- {
			groups := calc.Groups{Smin: fit.Smin, Smax: fit.Smax}
			if n > 1 {
				groups, _ = fit.EqualGroups(n)
			}
			isNarrow := need.Tolerance == 0 || groups.Smax-groups.Smin <= need.Tolerance+1e-9
			if isNarrow && groups.Smin >= least-1e-9 && groups.Smax <= most+1e-9 {
				want = n
			}
		}
		groups, err := fit.GroupsFor(need)
		if len(groups.Groups) != want || (err != nil) != (want == 0) {
			t.Fatalf("%s with %+v: %d groups (%v), want %d", name, need, len(groups.Groups), err, want)
		}
		if want == 0 {
			refused++
		} else {
			solved++
		}
	})
	if solved < 20 || refused < 5 {
		t.Errorf("%d were solved and %d refused", solved, refused)
	}
}
