package collate

import (
	"testing"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
)

func warningsOfEnglish(ukrainian, english string) []source.Problem {
	log := &source.Log{}
	read := func(lesson string, hasDecimalComma bool) Text {
		doc := markup.Parse(source.NewFile("a.md", []byte("# A\n\n"+lesson)), markup.Options{}, log)
		return Text{doc, doc.Root.Children[0], doc.Root.Children[1:], tex.Options{DecimalComma: hasDecimalComma}}
	}
	Compare(read(english, false), read(ukrainian, true), nil, log)
	return log.Problems()
}

func TestSlipsOfATranslatorAreFound(t *testing.T) {
	for _, c := range []struct{ original, wrong, right string }{
		{"Н7/р6", "H7/r6", "H7/p6"},
		{"40 кН", "40 N", "40 kN"},
		{"400 Н·м", "400 N·mm", "400 Nm"},
		{"55 кВт", "55 W", "55 kW"},
		{"200 Н/мм²", "200 N/m²", "200 MPa"},
		{"1450 об/хв", "1450 rad/s", "1450 rpm"},
		{"40,025 мм", "40025 mm", "40.025 mm"},
		{"10 000 Н", "10.000 N", "10,000 N"},
		{"S~max~ і S~min~", "S~min~ and S~min~", "S~min~ and S~max~"},
		{"d ≤ 50", "d ≥ 50", "d up to 50"},
		{"Ra 1,6", "Rz 1.6", "R~a~ 1.6"},
		{"М12, 12х8", "M14, 12×8", "M12, 12×8"},
	} {
		if got := warningsOfEnglish(c.original, c.wrong); len(got) != 1 {
			t.Errorf("%s as %s: %v", c.original, c.wrong, got)
		}
		if got := warningsOfEnglish(c.original, c.right); len(got) != 0 {
			t.Errorf("%s as %s: %v", c.original, c.right, got)
		}
	}
}
