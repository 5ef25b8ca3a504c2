package calc

import (
	"errors"
	"fmt"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// Limits is a toleranced size: one hole or one shaft.
type Limits struct {
	Size  float64
	Class iso286.Class
	// Upper and Lower are the limit deviations, and IT is the tolerance between them.
	Upper, Lower, IT float64
	// Max and Min are the limit sizes.
	Max, Min float64
	Sheet    *sheet.Sheet
}

var errNoSize = errors.New("the nominal size is missing: write it before the classes, as in Ø60 H7/k6")

// NewLimits works out the limits of a designation with one class, such as "Ø60 H7".
func NewLimits(designation string, js iso286.JS) (Limits, error) {
	d, err := iso286.Parse(designation)
	switch {
	case err != nil:
		return Limits{}, err
	case d.Hole.IsZero() == d.Shaft.IsZero():
		return Limits{}, fmt.Errorf("limits are for a size with one class, such as Ø60 H7, not %q", designation)
	case d.Size == 0:
		return Limits{}, errNoSize
	}
	zone, shaftZone, err := d.Zones(js)
	if err != nil {
		return Limits{}, err
	}
	l := Limits{Size: d.Size, Class: d.Hole}
	size, upper, lower := "D", "ES", "EI"
	if d.Hole.IsZero() {
		l.Class, zone = d.Shaft, shaftZone
		size, upper, lower = "d", "es", "ei"
	}
	b := newBuilder(6)
	b.given(nominalSize("D", size), d.Size)
	l.Upper = b.given(deviation("upper", upper), zone.Upper)
	l.Lower = b.given(deviation("lower", lower), zone.Lower)
	l.IT = b.compute(micrometres("IT", "T_"+size), "upper - lower")
	l.Max = b.compute(limitSize("max", size+`_{\max}`), "D + upper")
	l.Min = b.compute(limitSize("min", size+`_{\min}`), "D + lower")
	l.Sheet = b.sheet
	if b.err == nil && l.Min <= 0 {
		return Limits{}, errVanishes(d.Size)
	}
	return l, b.err
}

func errVanishes(size float64) error {
	return fmt.Errorf("at a nominal size of %g mm these deviations leave no material: the smallest size is not above zero", size)
}
