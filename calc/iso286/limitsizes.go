package iso286

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

var (
	errEqualEnds = errors.New("the two ends must differ")
	errFarLimits = errors.New("these are not the limit sizes")
)

// readPair reads two lengths with a separator between them. A unit after one of them serves both.
func readPair(text, separator string) (first, second measure.Number, ok bool) {
	before, after, found := strings.Cut(text, separator)
	first, firstRest, firstErr := scanDeviation(before)
	second, secondRest, secondErr := scanDeviation(after)
	if first.Unit.IsZero() {
		first.Unit = second.Unit
	} else if second.Unit.IsZero() {
		second.Unit = first.Unit
	}
	return first, second, found && firstErr == nil && secondErr == nil && firstRest == "" && secondRest == ""
}

// readLimits reads two limit sizes, in either order. They are told from deviations by having no
// signs and by lying near the nominal size.
func readLimits(text string, size float64) (d Dimension, isLimits bool, err error) {
	if signed(text) || strings.Contains(text, "+") {
		return Dimension{}, false, nil
	}
	text = strings.TrimLeft(text, designation.DiameterSigns)
	for _, separator := range []string{"..", "/", ";", "-"} {
		first, second, ok := readPair(text, separator)
		if !ok || first.Unit == measure.Micrometre || min(first.Value, second.Value) <= 0 {
			continue
		}
		zone := zoneBetween(first, second, size)
		reach := min(nearestTolerance(size, coarsestGrade), 1000*size/4)
		isNear := max(zone.Upper, -zone.Lower) <= reach
		pair := written{first, second}
		inMicrometres := !pair.hasUnit() && pair.couldBeMicrometres()
		switch {
		case separator != ".." && (inMicrometres || !isNear):
		case isNear && zone.Tolerance() == 0:
			return Dimension{}, true, errEqualEnds
		case isNear && inMicrometres:
			doubt := "these are read as limit sizes; add the unit: mm for those, or µm for deviations"
			return Dimension{Size: size, Zone: zone, Doubt: doubt}, true, nil
		case isNear:
			return Dimension{Size: size, Zone: zone}, true, nil
		case !inMicrometres && !pair.couldBeMillimetres(size):
			return Dimension{}, true, fmt.Errorf("%w of %s mm; for deviations, write their signs and unit",
				errFarLimits, decimal(size))
		}
	}
	return Dimension{}, false, nil
}

// zoneBetween gives the deviations of two limit sizes from a nominal one.
func zoneBetween(first, second measure.Number, size float64) Zone {
	ends := written{first, second}.zone(measure.Millimetre)
	return Zone{denoise(max(ends.Upper, ends.Lower) - 1000*size), denoise(min(ends.Upper, ends.Lower) - 1000*size)}
}

// betweenLimits serves limit sizes that have no nominal size: the rounder of them stands in for it.
func betweenLimits(first, second measure.Number) (Dimension, error) {
	ends := zoneBetween(first, second, 0)
	least, most := measure.Round(ends.Lower/1000, 9), measure.Round(ends.Upper/1000, 9)
	switch {
	case least < 0:
		return Dimension{}, errNoSize
	case least == most:
		return Dimension{}, errEqualEnds
	}
	d := Dimension{Size: least}
	if len(decimal(most)) < len(decimal(least)) {
		d.Size = most
	}
	d.Zone = zoneBetween(first, second, d.Size)
	switch {
	case d.Tolerance() > nearestTolerance(d.Size, coarsestGrade):
		d.Doubt = "these are read as limit sizes in mm, though they are further apart than any grade allows"
	case d.Size != math.Trunc(d.Size):
		d.Doubt = fmt.Sprintf("deviations are counted from %s mm; write the nominal size first, "+
			"as in 9.5 (9.475..9.496)",
			decimal(d.Size))
	}
	return d, nil
}
