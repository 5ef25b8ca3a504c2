package pack

import "testing"

func TestAFormRefusesANegativeSize(t *testing.T) {
	r := liveSite(t, files{
		"methods/pin.yaml": "head: '{d}'\ninputs: {d: {unit: mm}, l: {unit: mm, text: Length}}\nlet: {A: d * l}",
		"a.md": fence("calc", "let: {d: 50 mm, x: 20 mm, shift: +2 mm, N: 18 µm, r: d / 2 + x + shift + N}") +
			fence("pin 8", "l: 30"),
	}.fs()).open(t, "a.html")
	for _, c := range []struct {
		example     int
		field, text string
	}{{0, "let/d", "−50"}, {0, "let/d", "-5 cm"}, {1, "l", "-30"}, {1, "_head", "-8"}} {
		got := r.try(c.example, values{c.field: c.text})
		if got.HTML != "" || len(got.Messages) != 1 || got.Messages[0].Field != c.field || got.Messages[0].Warning {
			t.Errorf("%v: %d bytes of HTML, messages %v", c, len(got.HTML), got.Messages)
		}
	}
	signed := values{"let/x": "-90", "let/shift": "-2", "let/N": "-18"}
	if got := r.try(0, signed); got.HTML == "" || len(got.Messages) > 0 {
		t.Errorf("a coordinate, a shift and an interference may be negative: %v", got.Messages)
	}
}
