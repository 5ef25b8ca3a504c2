package rule

import (
	"fmt"
	"strings"
	"testing"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// Each row of the manual's table of allowances, with the true value and the allowance worked out by hand.
func TestAllowancesJustInsideAndJustOutside(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø36 H7/m6\nid: hub", "fit Ø60 H8/f7\nid: run\nmethod: shifted",
		"fit Ø40 H7/f6\nid: small", "fit Ø40 H8/e8\nid: wide", "fit Ø40 H7/e6\nid: half",
		"interval 0..1\nid: mid", "interval 2..9\nid: tail", "interval -9..2\nid: most", "interval 3.5..9\nid: rare",
		"chain\nid: chain\nincreasing: {A1: 50 +0.3/0}\ndecreasing: {A2: 30 0/-0.4}",
		"calc\nid: own\nlet:\n"+
			"  size: 250 mm - 46 µm\n  warm: 500 mm * (1 + 11.5e-6 * 5.3)\n  count: ceil(1000 / 3)\n"+
			"  mass: 12.5 kg + 0.25 kg\n  kelvin: 293.15 K + 0.004 K\n  near: 1 - 0.003^2\n"+
			"  stress: 1000 N / 3 mm^2\n  root: sqrt(300^2 + 400^2)\n  side: sqrt((3 mm)^2 + (4 mm)^2)",
		"calc\nid: hot\nlet: {D: 47 mm, grown: D + 25 µm + 0.00162 * D}",
		"calc\nid: loose\nlet: {a: 100 / 3}\nwithin: 2\nask: [a]")
	for _, row := range []struct {
		name             string
		value, allowance float64
	}{
		{"mid.P", 34.1345, 0.5}, {"tail.P", 2.2750, 0.2275}, {"most.P", 97.7250, 0.2275}, {"rare.P", 0.02326, 0.01},
		{"hub.ES", 25, 0.05}, {"hub.T", 41, 0.05}, {"hub.Sm", -4.5, 0.05}, {"wide.Smax", 128, 0.05},
		{"small.Sm", 45.5, 0.05}, {"half.Sm", 70.5, 0.5},
		{"run.Sm", 60.4, 0.604}, {"hub.t", 29.6816, 0.2968}, {"hub.sigma", 4.9469, 0.1}, {"chain.Trss", 500, 5},
		{"hub.Dmax", 36.025, 0.0001}, {"own.size", 249.954, 0.0005}, {"own.warm", 500.030475, 0.001},
		{"chain.rssmax", 20.6, 0.001}, {"hot.grown", 47.10114, 0.001},
		{"own.count", 334, 0}, {"own.mass", 12.75, 0.005}, {"own.kelvin", 293.154, 0.0005},
		{"own.near", 0.999991, 0.0000009},
		{"own.stress", 333.333, 3.333}, {"own.root", 500, 5}, {"own.side", 5, 0.05},
		{"hub.z", 0.90965, 0.01}, {"hub.KS", -0.21951, 0.01}, {"tail.z1", 2, 0.02},
		{"loose.a", 33.333, 2},
	} {
		for _, sign := range []float64{-1, 1} {
			inside, outside := 0.97*row.allowance, max(1.03*row.allowance, 1e-9)
			for off, want := range map[float64]Verdict{inside: Right, outside: Wrong} {
				answer := fmt.Sprintf("%s=%.11f", row.name, row.value+sign*off)
				if got := judge(t, examples, answer)[0].Verdict; got != want {
					t.Errorf("%s is %s, want %s", answer, got, want)
				}
			}
		}
	}
}

func TestACarriedValueKeepsItsKindOfAllowance(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø36 H7/m6\nid: hub",
		"calc\nid: own\nlet:\n  e: 2 * 23 µm\n  size: 250 mm - e\n  x: 1000 / 3\n  count: ceil(x)\n  y: 3.3 * x",
		"calc\nid: shrink\nlet:\n  e: 100 µm / 3\n  f: 2 * e\n  size: 20 mm + f")
	for answers, want := range map[string]Verdict{
		"own.e=64; own.size=249.936":       Carried,
		"own.e=64; own.size=249.937":       Wrong,
		"own.x=400.5; own.count=401":       Carried,
		"own.x=400.5; own.count=402":       Wrong,
		"own.x=400; own.y=1333":            Carried,
		"own.x=400; own.y=1334":            Wrong,
		"hub.TD=12; hub.sigmaD=2.09":       Carried,
		"hub.TD=12; hub.sigmaD=2.11":       Wrong,
		"hub.sigma=5.5; hub.t=33.3":        Carried,
		"hub.ES=52; hub.Smax=43.04":        Carried,
		"hub.ES=52; hub.Smax=43.06":        Wrong,
		"shrink.e=40; shrink.size=20.0806": Carried, // the true size is not exact, so it has a micrometre
	} {
		marks := judge(t, examples, answers)
		if got := marks[strings.Count(answers, ";")].Verdict; got != want {
			t.Errorf("%s: got %s, want %s", answers, got, want)
		}
	}
}

// A method's size that is exact only to a hundredth of a micrometre is still marked to the micrometre.
func TestAScaledSizeOfAMethodHasItsMicrometre(t *testing.T) {
	var s sheet.Sheet
	formula, _ := sheet.Parse("47 mm + 25 µm + 0.00162 * 47 mm")
	if err := s.Add(sheet.Step{Name: "D", Formula: formula, Unit: measure.Millimetre, Notation: sheet.Size}); err != nil {
		t.Fatal(err)
	}
	if step, _ := s.Step("D"); step.Allowance() != 0.001 {
		t.Errorf("47.10114 mm is marked to %v mm", step.Allowance())
	}
}
