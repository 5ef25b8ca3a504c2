package calc

import (
	"strings"
	"testing"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
)

// Rows of the JIS Handbook's table of keyways, which follows ISO/R 773.
func TestKeysAgreeWithAPublishedTable(t *testing.T) {
	for _, row := range [][6]float64{ // the shaft's range, b, h, t1, t2
		{6, 8, 2, 2, 1.2, 1}, {10, 12, 4, 4, 2.5, 1.8}, {17, 22, 6, 6, 3.5, 2.8}, {22, 30, 8, 7, 4, 3.3},
		{38, 44, 12, 8, 5, 3.3}, {50, 58, 16, 10, 6, 4.3}, {65, 75, 20, 12, 7.5, 4.9}, {110, 130, 32, 18, 11, 7.4},
	} {
		for _, diameter := range []float64{row[0] + 0.01, row[1]} {
			k, err := NewKey(diameter, KeyOptions{})
			if got := [4]float64{k.B, k.H, k.T1, k.T2}; err != nil || got != [4]float64(row[2:]) {
				t.Errorf("Ø%g: got %v, %v", diameter, got, err)
			}
		}
	}
}

// The same table has, for 12 mm: H9 +43/0, D10 +120/+50, N9 0/−43, JS9 ±21.5, P9 −18/−61. The key is 0/−43.
func TestKeyJoints(t *testing.T) {
	for _, c := range []struct {
		options    KeyOptions
		shaft, hub KeySlot
	}{
		{KeyOptions{Joint: KeyFree}, KeySlot{"H9", 86, 0}, KeySlot{"D10", 163, 50}},
		{KeyOptions{}, KeySlot{"N9", 43, -43}, KeySlot{"JS9", 64.5, -21.5}},
		{KeyOptions{JS: iso286.JSRounded}, KeySlot{"N9", 43, -43}, KeySlot{"JS9", 64, -21}},
		{KeyOptions{Joint: KeyClose}, KeySlot{"P9", 25, -61}, KeySlot{"P9", 25, -61}},
		{KeyOptions{Key: "h8", Hub: "D10"}, KeySlot{"N9", 27, -43}, KeySlot{"D10", 147, 50}}, // h8 is 0/−27
	} {
		if k, err := NewKey(40, c.options); err != nil || k.Shaft != c.shaft || k.Hub != c.hub {
			t.Errorf("%+v: got %v, %v, %v", c.options, k.Shaft, k.Hub, err)
		}
	}
}

// ISO/R 773 has for 12×8 the depths 5 and 3.3 mm, both +0.2, and lengths from 28 to 140 mm.
func TestKeysBySectionAndLength(t *testing.T) {
	for _, head := range []string{
		"12×8×50", "12 x 8 x 50 мм", "шпонка 12х8х50", "Шпонка 2-12*8*50 ГОСТ 23360-78", "DIN 6885 A 12x8x50",
		"key B12X8X50", "12×8×50 виконання 3", "исп. 2 12х8х50", "12x8x50 a",
	} {
		r, err := method.RunBuiltIn("key", method.Call{Head: head})
		if err != nil {
			t.Errorf("%s: %v", head, err)
			continue
		}
		for name, want := range map[string]float64{
			"b": 12, "h": 8, "l": 50, "t1": 5, "t2": 3.3, "ES_depth": 0.2, "lmin": 28, "lmax": 140, "Smax_hub": 64.5,
		} {
			if got := r.Number(name); got != want {
				t.Errorf("%s: %s is %g, want %g", head, name, got, want)
			}
		}
	}
	for head, want := range map[string]float64{"шпонка Ø20": 0.1, "14x9x36": 0.2, "16x10x180": 0, "100x50x500": 0} {
		if r, err := method.RunBuiltIn("key", method.Call{Head: head}); err != nil || r.Number("ES_depth") != want {
			t.Errorf("%s: the depths' tolerance should be %g: %v", head, want, err)
		}
	}
	for head, want := range map[string]string{
		"12×8×52": "the nearest are 50 mm and 56 mm", "12×8×25": "at least 28 mm", "12×8×160": "at most 140 mm",
		"12×9": "no row for b 12 mm, h 9 mm", "12×8×50 ГОСТ 24068-80": "not covered", "4-12×8×50": "form is one of",
		"12×8×50×2": "cannot read", "": "needs the shaft's diameter",
	} {
		_, err := method.RunBuiltIn("key", method.Call{Head: head})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", head, err, want)
		}
	}
}

func TestKeysGrowWithTheShaftAndClearTheHub(t *testing.T) {
	var last Key
	for diameter := 6.5; diameter <= 500; diameter += 0.5 {
		k, err := NewKey(diameter, KeyOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if k.B < last.B || k.H < last.H || k.T1 < last.T1 || k.T2 < last.T2 {
			t.Errorf("Ø%g: the key shrinks", diameter)
		}
		if gap := k.T1 + k.T2 - k.H; gap < 0.19 || gap > 0.51 {
			t.Errorf("Ø%g: %g mm over the key", diameter, gap)
		}
		last = k
	}
}
