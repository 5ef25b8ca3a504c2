package iso286

import (
	"fmt"
	"strings"

	"fitbook/calc/measure"
)

// Designation is a nominal size with the classes of a hole, a shaft or both.
// One that comes from [Parse] also remembers deviations written in brackets,
// which [Designation.Zones] checks.
type Designation struct {
	Size        float64 // in millimetres; 0 if none was written
	Hole, Shaft Class   // either or both may be zero

	holeBracket, shaftBracket written
}

// String gives the plain spelling, "60 H7/k6", without brackets.
func (d Designation) String() string {
	classes := strings.Trim(d.Hole.String()+"/"+d.Shaft.String(), "/")
	if d.Size == 0 {
		return classes
	}
	return strings.TrimSpace(decimal(d.Size) + " " + classes)
}

// Zones looks up the classes that are present; an absent class gets the zero Zone.
// Deviations that were written in brackets must equal the standard's.
func (d Designation) Zones(js JS) (hole, shaft Zone, err error) {
	if d.Size == 0 && d.String() != "" {
		return Zone{}, Zone{}, fmt.Errorf("%s needs a nominal size, as in 60 %[1]s", d)
	}
	if !d.Hole.IsZero() && !d.Hole.IsHole() || d.Shaft.IsHole() {
		return Zone{}, Zone{}, fmt.Errorf(
			"%s: the hole's class must be in capitals and the shaft's in small letters", d)
	}
	if d.Hole.IsRing() && d.Shaft.IsRing() {
		return Zone{}, Zone{}, fmt.Errorf(
			"%s: a bearing ring mates with a shaft or a housing, as in L0/k6 and H7/l0", d)
	}
	if hole, err = checkedZone(d.Size, d.Hole, d.holeBracket, js); err != nil {
		return Zone{}, Zone{}, err
	}
	if shaft, err = checkedZone(d.Size, d.Shaft, d.shaftBracket, js); err != nil {
		return Zone{}, Zone{}, err
	}
	return hole, shaft, nil
}

func checkedZone(size float64, c Class, bracket written, js JS) (Zone, error) {
	if c.IsZero() {
		return Zone{}, nil
	}
	zone, err := Deviations(size, c, js)
	if err != nil || bracket == (written{}) || bracket.states(zone) {
		return zone, err
	}
	other, hint := JSRounded, "; they follow the rounded js convention, and the exact one is in use"
	if js == JSRounded {
		other, hint = JSExact, "; they follow the exact js convention, and the rounded one is in use"
	}
	if otherZone, _ := Deviations(size, c, other); !bracket.states(otherZone) {
		hint = ""
	}
	return Zone{}, fmt.Errorf("%s at %s mm is %s/%s mm in %s, but the brackets give other deviations%s",
		c, decimal(size), asOnDrawing(zone.Upper), asOnDrawing(zone.Lower), c.standard(), hint)
}

// states reports whether the deviations in brackets equal this zone, read as millimetres or else as micrometres.
// Both are tried because the number alone does not show its unit: H7(+30) is in micrometres, and h15(-1) in
// millimetres.
func (w written) states(zone Zone) bool {
	return w.zone(measure.Millimetre) == zone || w.couldBeMicrometres() && w.zone(measure.Micrometre) == zone
}

// asOnDrawing writes a deviation in millimetres: "+0.030", "0", "-0.0105".
func asOnDrawing(micrometres float64) string {
	if micrometres == 0 {
		return "0"
	}
	text := fmt.Sprintf("%+.5f", micrometres/1000)
	return strings.TrimSuffix(strings.TrimSuffix(text, "0"), "0")
}
