package calc

import (
	"strings"
	"testing"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
)

// A rule that did not parse would be dropped in silence.
func TestBuiltInRulesParse(t *testing.T) {
	texts := []string{forGroup(rulesOfAGroup, 2), strings.ReplaceAll(rulesOfALink, "#", "A1")}
	for _, text := range rulesOfTopics {
		texts = append(texts, text)
	}
	for _, text := range texts {
		written, read := strings.Count(text, ";")+strings.Count(text, "\n"), 0
		for _, rules := range parseRules(text) {
			if read += len(rules.Also); rules.Possible != nil {
				read++
			}
		}
		if read != written {
			t.Errorf("%d of %d rules were read from %s", read, written, text)
		}
	}
}

// A formula that held for no fit would be a slip of ours, and would never be used.
func TestEachRouteOfAFitHoldsForSomeFit(t *testing.T) {
	holds := map[*sheet.Formula]bool{}
	for designation, options := range map[string]FitOptions{
		"Ø36 H7/m6":   {AlphaHole: 0.1, AlphaShaft: 0.25, Form: "A", K: 5, KSum: 1.2},
		"Ø36 JS7/js6": {AlphaHole: -0.1, AlphaShaft: 0.1},
	} {
		fit, err := NewFit(designation, options)
		if err != nil {
			t.Fatal(err)
		}
		for _, step := range fit.Sheet.Steps() {
			for _, route := range step.OtherRoutes() {
				holds[route.Formula] = true
			}
		}
	}
	for name, rules := range builtInRules()["fit"] {
		for _, f := range rules.Also {
			if !holds[f] {
				t.Errorf("%s = %s holds for no fit", name, f)
			}
		}
	}
}

// A call warns of a formula under "also" that gives another value.
func TestTheRoutesOfGaugesHoldAtEverySize(t *testing.T) {
	for _, size := range []string{"2", "8", "25", "47.5", "100", "200", "420"} {
		for _, classes := range []string{"H7", "JS8", "K7", "H11", "k6", "js7", "f7", "d11", "H7/k6", "H9/d9"} {
			r, err := method.RunBuiltIn("gauge", method.Call{Head: size + " " + classes})
			if err != nil {
				t.Fatal(size, classes, err)
			}
			for _, warning := range r.Warnings {
				t.Error(size, classes, warning)
			}
		}
	}
}
