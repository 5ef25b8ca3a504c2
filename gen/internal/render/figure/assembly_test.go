package figure

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"fitbook/calc"
	"fitbook/calc/iso286"
)

func classZone(t *testing.T, size float64, name string) SeatZone {
	t.Helper()
	class, _ := iso286.ParseClass(name)
	zone, err := iso286.Deviations(size, class, iso286.JSExact)
	if err != nil {
		t.Fatal(err)
	}
	return SeatZone{Zone: Zone{Name: Plain(name), Upper: zone.Upper, Lower: zone.Lower, Shaft: !class.IsHole()}}
}

// everyGauge calls check with the diagram of each gauge, in the words that are longest in any language.
func everyGauge(t *testing.T, check func(name string, drawing Assembly)) {
	t.Helper()
	for _, size := range []float64{2, 5, 12, 25, 40, 100, 200, 300, 480} {
		for class := range strings.FieldsSeq("H6 H7 JS7 P7 U8 D10 H14 H16 h6 g6 k6 m6 js7 s7 u8 d9 c11 h16 a9 zc8 A9") {
			g, err := calc.NewGauge(fmt.Sprint(size, " ", class), calc.GaugeOptions{})
			if err != nil {
				t.Fatal(err)
			}
			level := func(name string) float64 {
				step, _ := g.Sheet.Step(name)
				return math.Round((step.Value-size)*1e6) / 1e3
			}
			zone := func(name, step string, shaft bool) SeatZone {
				upper, lower := level(step+"max"), level(step+"min")
				return SeatZone{Zone: Zone{Name: Plain(name), Upper: upper, Lower: lower, Shaft: shaft}}
			}
			zones := []SeatZone{classZone(t, size, class), zone("GO", "go", g.IsPlug), zone("NOT GO", "nogo", g.IsPlug)}
			zones[1].Levels = []Level{{Plain("износ"), level("worn")}}
			if !g.IsPlug {
				zones = append(zones,
					zone("C-W", "checkworn", true), zone("C-GO", "checkgo", true), zone("C-NG", "checknogo", true))
			}
			check(fmt.Sprint(size, class), Assembly{Plain("мкм"), []Seat{{Plain(fmt.Sprint("Ø", size)), zones}}})
		}
	}
}

func TestGaugesKeepTheirLabelsApart(t *testing.T) {
	everyGauge(t, func(name string, drawing Assembly) {
		var wanted []Label
		for _, z := range drawing.Seats[0].Zones {
			wanted = append(wanted, z.Name)
		}
		checkLayout(t, name, drawing, wanted...)
		if width := compose(drawing, Options{}).viewBox().width(); width > 510 {
			t.Errorf("%s: %v px wide", name, width)
		}
	})
}

func TestSeatsShareOneScale(t *testing.T) {
	seat := func(name string, upper float64) Seat {
		zone := Zone{Name: Plain(name), Upper: upper}
		return Seat{Plain("Ø" + name), []SeatZone{{Zone: zone}}}
	}
	s := compose(Assembly{Plain("µm"), []Seat{seat("a", 40), seat("b", 20)}}, Options{})
	// A name stands in the middle of its zone, and the upper deviation at a fixed distance from its top.
	height := func(name, upper string) px { return s.find(name).box.top - s.find(upper).box.top }
	if difference := height("a", "+40") - height("b", "+20"); math.Abs(float64(difference-rowHeight/4.)) > 0.01 {
		t.Errorf("half the heights of the zones differ by %v px", difference)
	}
}

func TestKeysKeepTheirLabelsApart(t *testing.T) {
	for _, width := range []float64{2, 5, 8, 12, 25, 40, 63, 100} {
		for _, slots := range [][2]string{{"H9", "D10"}, {"N9", "JS9"}, {"P9", "P9"}} {
			shaft, key, hub := classZone(t, width, slots[0]), classZone(t, width, "h9"), classZone(t, width, slots[1])
			limits := func(slot SeatZone) []Dimension {
				return []Dimension{{Plain("S1max = 130,5"), key.Lower, slot.Upper}, {Plain("N1max = 43,5"), slot.Lower, key.Upper}}
			}
			shaft.Dimensions, key.Dimensions = limits(shaft), limits(hub)
			shaft.Name, key.Name, hub.Name = Plain("Shaft "+slots[0]), Plain("Шпонка h9"), Plain("Втулка "+slots[1])
			drawing := Assembly{Plain("мкм"), []Seat{{Plain(fmt.Sprint(width)), []SeatZone{shaft, key, hub}}}}
			checkLayout(t, fmt.Sprint(width, slots), drawing, shaft.Name, key.Name, hub.Name)
		}
	}
}

func TestTwoFitsKeepTheirLabelsApart(t *testing.T) {
	seat := func(size float64, hole, shaft string) Seat {
		a, b := classZone(t, size, hole), classZone(t, size, shaft)
		a.Dimensions = []Dimension{{Plain("Smax = 28"), b.Lower, a.Upper}, {Plain("Nmax = 21"), a.Lower, b.Upper}}
		return Seat{Plain(fmt.Sprint("Ø", size)), []SeatZone{a, b}}
	}
	for _, size := range []float64{10, 40, 140} {
		for _, shaft := range []string{"g6", "j6", "k5", "p6"} {
			for _, housing := range []string{"H7", "M7", "P7"} {
				drawing := Assembly{Plain("µm"), []Seat{seat(size, "K5", shaft), seat(2*size, housing, "h5")}}
				s := compose(drawing, Options{})
				checkApart(t, fmt.Sprint(size, shaft, housing), s)
				if second := fmt.Sprint("Ø", 2*size); s.find(second) == nil {
					t.Fatalf("no label %s", second)
				}
			}
		}
	}
}
