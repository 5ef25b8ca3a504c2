package methods

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/method"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

func (w wording) figure(diagram *method.Diagram) *worked.Figure {
	assembly := figure.Assembly{Unit: figure.Plain(w.say.Unit(measure.Micrometre))}
	for _, size := range diagram.Sizes {
		assembly.Seats = append(assembly.Seats, w.seat(size))
	}
	f := &worked.Figure{
		Name: method.PartZones, Caption: w.text(diagram.Caption), Alt: w.plain(diagram.Alt),
		Drawing: simplest(assembly),
	}
	if len(f.Caption) == 0 {
		f.Caption = w.say.Text("method.zones.caption")
	}
	if f.Alt == "" {
		f.Alt = w.describe(diagram)
	}
	return f
}

func (w wording) zoneName(zone method.Zone) string { return cmp.Or(w.plain(zone.Text), zone.Class) }

func (w wording) seat(size method.Size) figure.Seat {
	seat := figure.Seat{Nominal: figure.Plain(cmp.Or(w.plain(size.Text), w.say.Diameter(size.Nominal)))}
	for _, zone := range size.Zones {
		drawn := figure.SeatZone{Zone: figure.Zone{
			Name: figure.Plain(w.zoneName(zone)), Upper: zone.Upper, Lower: zone.Lower, Shaft: zone.IsShaft,
		}}
		for _, level := range zone.Levels {
			drawn.Levels = append(drawn.Levels, figure.Level{Name: figure.Plain(w.plain(level.Text)), At: level.At})
		}
		seat.Zones = append(seat.Zones, drawn)
	}
	for _, d := range size.Dimensions {
		// One that is listed after the last zone stands before it, unless that is the only one.
		zone := &seat.Zones[max(min(d.After, len(seat.Zones)-2), 0)]
		zone.Dimensions = append(zone.Dimensions, figure.Dimension{Label: w.label(d.Step), From: d.From, To: d.To})
	}
	return seat
}

// label writes a step's symbol and value, with its unit if that is not the diagram's.
func (w wording) label(name string) figure.Label {
	step := w.say.Step(name)
	base, sub, _ := strings.Cut(step.Symbol, "_")
	label := sketch.Label(w.say, tex.Plain(base), tex.Plain(sub), name)
	if step.Unit != measure.Micrometre {
		label = figure.Join(label, figure.Plain("\u00a0"+w.say.Unit(step.Unit)))
	}
	return label
}

// simplest draws one zone or one fit as the other directives do.
func simplest(assembly figure.Assembly) figure.Figure {
	seat := assembly.Seats[0]
	hasLevels := slices.ContainsFunc(seat.Zones, func(z figure.SeatZone) bool { return len(z.Levels) > 0 })
	if len(assembly.Seats) > 1 || len(seat.Zones) > 2 || hasLevels {
		return assembly
	}
	zones := figure.Zones{Nominal: seat.Nominal, Unit: assembly.Unit, Dimensions: seat.Zones[0].Dimensions}
	for _, zone := range seat.Zones {
		zones.Zones = append(zones.Zones, zone.Zone)
	}
	return zones
}

// describe is the text alternative of a diagram that has none of its own.
func (w wording) describe(diagram *method.Diagram) string {
	inMicrometres := func(level float64) string {
		return w.say.Locale.Plain.WithUnit(w.say.Signed(level, 3), measure.Micrometre)
	}
	var sentences []string
	for _, size := range diagram.Sizes {
		for _, zone := range size.Zones {
			sentences = append(sentences, w.say.Phrase("method.zones.zone",
				"name", w.zoneName(zone), "lower", inMicrometres(zone.Lower), "upper", inMicrometres(zone.Upper)))
			for _, level := range zone.Levels {
				sentences = append(sentences, w.plain(level.Text)+": "+inMicrometres(level.At)+".")
			}
		}
	}
	return strings.Join(sentences, " ")
}
