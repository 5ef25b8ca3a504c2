package figure

import (
	"fmt"
	"math"
	"testing"
)

func TestBearingsKeepTheirLabelsApart(t *testing.T) {
	seat := func(size float64, holeClass, shaftClass string) Seat {
		hole, shaft := classZone(t, size, holeClass), classZone(t, size, shaftClass)
		between := func(from, to float64) Dimension {
			return Dimension{Label: Plain(fmt.Sprint("Nmax = ", math.Abs(to-from))), From: from, To: to}
		}
		hole.Dimensions = []Dimension{between(shaft.Lower, hole.Upper), between(hole.Lower, shaft.Upper)}
		return Seat{Nominal: Plain(fmt.Sprint("Ø", size)), Zones: []SeatZone{hole, shaft}}
	}
	seats := [][2]string{
		{"j5", "H7"}, {"j6", "H7"}, {"k5", "H7"}, {"k6", "H7"}, {"m6", "H7"}, {"n6", "H7"}, {"p6", "H7"},
		{"g6", "M7"}, {"g6", "N7"}, {"h6", "P7"},
	}
	for _, bore := range []float64{3, 17, 40, 100, 200} {
		for _, class := range []string{"0", "6", "5", "4"} {
			for _, pair := range seats {
				drawing := Assembly{Unit: Plain("µm"), Seats: []Seat{
					seat(bore, "L"+class, pair[0]), seat(2*bore, pair[1], "l"+class),
				}}
				name := fmt.Sprint(bore, " class ", class, pair)
				checkLayout(t, name, drawing, drawing.Seats[0].Nominal, drawing.Seats[1].Nominal)
				if width := compose(drawing, Options{}).viewBox().width(); width > fullWidth {
					t.Fatalf("%s: %v px is too wide for a phone", name, width)
				}
			}
		}
	}
}
