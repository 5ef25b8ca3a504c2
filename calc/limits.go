package calc

import (
	"cmp"
	"errors"
	"fmt"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
)

// Limits is a toleranced size: a hole, a shaft or a length.
type Limits struct {
	Size float64
	// Class is zero for a size that was given with its deviations, and so is Surface unless it was named.
	Class   iso286.Class
	Surface Surface
	// Doubt is what had to be assumed in reading the size; see [iso286.Dimension].
	Doubt string
	// Upper and Lower are the limit deviations, and IT is the tolerance between them.
	Upper, Lower, IT float64
	// Max and Min are the limit sizes.
	Max, Min float64
	Sheet    *sheet.Sheet
	// Worked has the sheet with what to show of it.
	Worked *method.Result
}

var errNoSize = errors.New("the nominal size is missing: write it before the classes, as in Ø60 H7/k6")

// NewLimits works out the limits of a size that [iso286.ParseDimension] reads, such as "Ø60 H7" or
// "Ø74 ±0,05". The word hole or shaft may follow it.
func NewLimits(designation string, js iso286.JS) (Limits, error) {
	d, surface, err := parseSurface(designation, js)
	switch {
	case err != nil:
		return Limits{}, err
	case d.Zone == iso286.Zone{}:
		return Limits{}, fmt.Errorf("limits are for a size with one class or with deviations, "+
			"such as Ø60 H7 or 74 ±0.05, not %q", designation)
	case d.Class.IsHole():
		surface = SurfaceHole
	case !d.Class.IsZero():
		surface = SurfaceShaft
	}
	r, err := method.RunBuiltIn("limits", method.Call{Inputs: map[string]any{
		"surface": string(cmp.Or(surface, SurfaceOther)), "D": d.Size, "upper": d.Upper, "lower": d.Lower,
	}})
	if err != nil || r.Number("min") <= 0 {
		return Limits{}, cmp.Or(err, errVanishes(d.Size))
	}
	noteClass(r.Sheet, "upper", "lower", d.Size, d.Class, js)
	return Limits{
		Size: d.Size, Class: d.Class, Surface: surface, Doubt: d.Doubt, Sheet: r.Sheet, Worked: r,
		Upper: r.Number("upper"), Lower: r.Number("lower"), IT: r.Number("IT"),
		Max: r.Number("max"), Min: r.Number("min"),
	}, nil
}

func errVanishes(size float64) error {
	return fmt.Errorf("at a nominal size of %g mm these deviations leave no material: "+
		"the smallest size is not above zero", size)
}
