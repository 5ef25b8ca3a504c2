package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// claims reads "a=1.5"; a final "!" acknowledges an erratum, and "~0.2" gives an allowance.
func claims(t *testing.T, list string) []sheet.Claim {
	var all []sheet.Claim
	for _, item := range strings.Fields(list) {
		item, acknowledged := strings.CutSuffix(item, "!")
		item, within, _ := strings.Cut(item, "~")
		name, text, _ := strings.Cut(item, "=")
		printed, err := measure.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		allowance, _ := measure.Parse(within)
		all = append(all, sheet.Claim{Name: name, Printed: printed, Within: allowance.Value, Acknowledged: acknowledged})
	}
	return all
}

// The true values are a = 1.25, b = 12.5, c = 25, d = 2500 and p = 0.125.
func TestVerdicts(t *testing.T) {
	for list, want := range map[string]string{
		"a=1.2":          "[exact]", // ties count, both ways
		"a=1.3":          "[exact]",
		"p=12.5%":        "[exact]",
		"p=0.12":         "[exact]",
		"a=1.26":         "[wrong]", // a whole unit off
		"c=24":           "[wrong]",
		"b=12.9~0.4":     "[rounded]",
		"b=12.9~0.3":     "[wrong]",
		"a=1.3 b=13.0":   "[exact rounded]",
		"a=1.3 d=2600":   "[exact rounded]", // through steps that were not printed
		"a=2.25 b=22.5":  "[wrong carried]",
		"a=2.25! d=4500": "[erratum carried]",
		"a=2.25! b=12.5": "[erratum exact]",
		"a=2.25! b=30.0": "[erratum wrong]",
		"a=1.25!":        "[exact]",
		"a=1mm":          "[wrong]",
		"nothing=1":      "[wrong]",

		"a=2.25! b=22.5 c=45.0":        "[erratum carried carried]",
		"a=2.25! b=13 c=26.0":          "[erratum exact rounded]", // a sound number clears the taint
		"c=45.0 b=22.5 a=2.25! d=9999": "[carried carried erratum wrong]",
	} {
		s := mustBuild(t, "a: 1.25", "b: 10 * a", "c: 2 * b", "d: 100 * c", "p: a / 10")
		if got := fmt.Sprint(s.Audit(claims(t, list))); got != want {
			t.Errorf("%s: %s, want %s", list, got, want)
		}
	}
}

func TestBorrowedStepsKeepTheirTaint(t *testing.T) {
	parent := mustBuild(t, "a: 1.25", "b: 10 * a")
	parent.Audit(claims(t, "a=2.25!"))
	b, _ := parent.Step("b")
	child := &sheet.Sheet{}
	formula, _ := sheet.Parse("2 * parent.b")
	if err := child.Borrow("parent.b", b); err != nil {
		t.Fatal(err)
	}
	if err := child.Add(sheet.Step{Name: "c", Formula: formula}); err != nil {
		t.Fatal(err)
	}
	if got := child.Audit(claims(t, "c=45.0")); got[0] != sheet.Carried {
		t.Errorf("got %s", got)
	}
}

func TestRoundsTo(t *testing.T) {
	step, _ := mustBuild(t, "x: 12.45 µm").Step("x")
	for text, want := range map[string]bool{
		"12": true, "12,5": true, "12.45": true, "12.450": true, "0.012 mm": true, "1e1": true,
		"13": false, "12.4": false, "12.0": false, "-12": false, "0.013 mm": false, "0.012": false,
	} {
		n, _ := measure.Parse(text)
		if got, err := step.RoundsTo(n); got != want || err != nil {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
}
