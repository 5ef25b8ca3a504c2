package sheet_test

import (
	"slices"
	"strings"
	"testing"

	"fitbook/calc/sheet"
)

func TestConversionFactorsAndFlattenedPowersGetAWarning(t *testing.T) {
	for want, formulas := range map[string][]string{
		"the factor 1000": {
			"π * d * count / 1000", "1000 * 2 m/s / (π * d)", "2 * M * 10^3 / d", "P * 1000", "25 µm / 1000",
			"d / 1000 -> m",
		},
		"the factor 2000": {"2000 * M / d"},
		"write 10^5":      {"2,1·105 МПа", "2 × 105", "2,1*105"},
		"write 10^-6":     {"11,5·10-6", "11,5·10−6", "a * 10-6"},
	} {
		for _, formula := range formulas {
			if got := warningsOf(t, formula); len(got) != 1 || !strings.Contains(got[0], want) {
				t.Errorf("%s: %q; want one with %q", formula, got, want)
			}
		}
	}
	both := warningsOf(t, "π*d*n/1000")
	if !slices.ContainsFunc(both, func(w string) bool { return strings.Contains(w, "the factor 1000") }) {
		t.Errorf("the advice on rpm hides the factor: %q", both)
	}
}

func TestPlainThousandsAndHundredsGetNoWarning(t *testing.T) {
	for _, formula := range []string{
		"z * 1000", "d / 1000", "0,001 * d", "1 mm / d * 1000", "d / 1 mm * 1000 * 1 µm", "1000 mm * d",
		"2 * 105 mm", "2·100", "2·105,5", "z*105", "2·(105)", "2·10 - 6", "2,1·10^5", "2·1050",
	} {
		if got := warningsOf(t, formula); len(got) > 0 {
			t.Errorf("%s: %q", formula, got)
		}
	}
}

func TestAFlattenedUnitGetsItsSpelling(t *testing.T) {
	for formula, want := range map[string]string{"200 мм2": `"мм²"`, "1450 хв-1": `"хв⁻¹"`, "2 * 5 cm3 / 3": `"cm³"`} {
		if _, err := sheet.Parse(formula); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v; want %s", formula, err, want)
		}
	}
}
