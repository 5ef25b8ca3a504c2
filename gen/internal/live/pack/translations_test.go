package pack

import "testing"

// At 45 mm H7 is +25/0 µm and k6 +18/+2, by ISO 286-2.
func TestATranslatedExampleHasTheOriginalsDataAndItsOwnWords(t *testing.T) {
	built := liveSite(t, files{
		"book.yaml": "live: true\ntranslations: [uk]",
		"a.md": fence("fit Ø45 H7/k6", "id: hub") +
			fence("calc", "let:", "  a: {value: 2 µm, text: Wear}", "  b: {formula: hub.Smax + a, text: Worn clearance}"),
		"a.uk.md": fence("fit") + fence("calc", "let:", "  a: {text: Знос}", "  b: {text: Зазор після зносу}"),
	}.fs())
	r := built.open(t, "uk/a.html")
	r.wantShown(r.try(0, nil), "25 − 2 = 23 мкм")
	r.wantShown(r.try(1, values{"let/a/value": "4 мкм"}), "Зазор після зносу", "27 мкм", "!Worn")
	if built["uk/calculator.html"] == "" || built["uk/fitbook-assets/engine.js"] != "" {
		t.Error("each language has its calculator, and they share one engine")
	}
}
