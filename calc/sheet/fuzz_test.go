package sheet_test

import (
	"math"
	"strings"
	"testing"

	"fitbook/calc/sheet"
)

// FuzzFormula requires that whatever evaluates is finite, and that its formula as typeset means the same.
func FuzzFormula(f *testing.F) {
	for _, seed := range []string{"sqrt(a^2 + d^2 / 1 mm^2)", "max(0,5; -a) - -2", "if(a < 1 and not (d > 0), 1, 2) * 5 %", "-(a - 1)^-2 / (a * 3)", "x#y.z + sin(30°)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		if strings.Contains(formula, " -> ") {
			return
		}
		s, err := build("a: -1.5", "d: 20 mm", "x: "+formula)
		if err != nil {
			return
		}
		step, _ := s.Step("x")
		if math.IsNaN(step.Value) || math.IsInf(step.Value, 0) {
			t.Fatalf("%q = %v", formula, step.Value)
		}
		s.Working("x", sheet.Style{TeX: true})
		parts := s.Working("x", sheet.Style{})
		if len(parts) < 3 || strings.Contains(parts[1], "·10") { // powers of ten are for the eye only
			return
		}
		again, err := build("a: -1.5", "d: 20 mm", "x: "+parts[1])
		if err != nil {
			if strings.Contains(err.Error(), "split it into steps") {
				return
			}
			t.Fatalf("%q is shown as %q: %v", formula, parts[1], err)
		}
		if same, _ := again.Step("x"); math.Abs(same.Value-step.Value) > 1e-9*math.Abs(step.Value) || same.Unit != step.Unit {
			t.Fatalf("%q = %v %s, but is shown as %q = %v %s", formula, step.Value, step.Unit, parts[1], same.Value, same.Unit)
		}
	})
}
