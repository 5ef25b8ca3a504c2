package figure

import (
	"fmt"
	"testing"
)

// threadPart takes its deviations as sizes; outward is 1 for a nut and −1 for a bolt.
func threadPart(name string, outward, gap, flanks, crest float64) *ThreadPart {
	limit := func(sub string, deviation float64) ThreadLimit {
		return ThreadLimit{Join(Symbol("D", sub), Plain(" = 351,103")), outward * deviation}
	}
	return &ThreadPart{
		Name: Plain(name), Note: Plain(name + ": es = −118 мкм; Td2 = 630 мкм; Td = 1250 мкм"),
		Crest: [2]ThreadLimit{limit("1min", gap), limit("1max", gap+crest)},
		Flank: [2]ThreadLimit{limit("2min", gap), limit("2max", gap+flanks)},
		Root:  limit("min", gap),
	}
}

// The figure depends only on the ratios of the deviations, and these go beyond those of the standard.
func TestAnyThreadIsLegible(t *testing.T) {
	for _, gap := range []float64{0, 15, 50, 140} {
		for _, flanks := range []float64{20, 60, 100, 260} {
			bolt, nut := threadPart("7g6g", -1, gap, flanks, 100), threadPart("4H5H", 1, gap/2, flanks, 120)
			for _, parts := range [][2]*ThreadPart{{bolt, nil}, {nil, nut}, {bolt, nut}} {
				basic := [3]Label{Plain("d = 355"), Plain("d2 = 351,103"), Plain("d1 = 348,505")}
				drawing := Thread{Pitch: Plain("P = 0,75"), Basic: basic, Bolt: parts[0], Nut: parts[1]}
				checkLayout(t, fmt.Sprint(gap, flanks), drawing, drawing.Pitch, basic[1])
			}
		}
	}
}
