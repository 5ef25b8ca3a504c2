package method

import (
	"strings"
	"testing"
)

func TestADefaultMayBeWorkedOutFromOtherInputs(t *testing.T) {
	m := mustRead(t, `
head: Ø{d} {class}
inputs:
  d: {unit: mm}
  class: {type: class}
  l: {unit: mm, default: {when: ishole(class), formula: 1.5 * d}}
let: {x: "if(given(l), l, 1 mm)"}
`)
	for head, want := range map[string]float64{"40 H7": 60, "Ø40 H7(+0,025) ГОСТ 25347-82": 60, "k6 40": 1} {
		if r, err := m.Run(Call{Head: head}); err != nil || r.Number("x") != want {
			t.Errorf("%s: want %g; %v", head, want, err)
		}
	}
	if r, err := m.Run(Call{Head: "40 H7", Inputs: map[string]any{"l": 25}}); err != nil || r.Number("x") != 25 {
		t.Errorf("a given value should stand: %v", err)
	}
	for head, want := range map[string]string{"40 H7(+0,030)": "other deviations", "a plug": "write m Ø<d> <class>"} {
		if _, err := m.Run(Call{Head: head}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", head, err, want)
		}
	}
}
