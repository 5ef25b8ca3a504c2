package pack

import (
	"strings"
	"testing"
)

func TestTheEngineHasTheBooksSymbols(t *testing.T) {
	built := liveSite(t, files{
		"book.yaml":       "live: true\nlang: uk",
		"locales/uk.yaml": "symbols: {S_m: S_сер, k: K_тт}",
		"a.md":            fence("fit 45 H7/k6", "k: 1.2"),
	}.fs())
	r := built.open(t, "a.html")
	r.wantShown(r.try(0, map[string]string{"_head": "60 H7/g6"}), "Sсер")
	labels := ""
	for _, field := range r.try(0, nil).Fields {
		labels += field.Label
	}
	if !strings.Contains(labels, "тт") {
		t.Errorf("the form has the built-in symbol: %s", labels)
	}
}
