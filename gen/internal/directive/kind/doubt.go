package kind

import (
	"math"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
)

// likelierUnit names the unit that a bare number was probably meant in, if that is not its key's own.
func likelierUnit(value float64, unit measure.Unit) string {
	size := math.Abs(value)
	switch symbol := unit.String(); {
	case symbol == "′" && size < 5 && size != math.Trunc(size): // minutes of arc are given whole
		return "°"
	case symbol == "rad" && size >= 10:
		return "°"
	case symbol == "kN" && size >= 1000:
		return "N"
	}
	return ""
}

// likelierRangeUnit is likelierUnit for the two ends of a range, of which one may be infinite.
func likelierRangeUnit(from, to float64, unit measure.Unit) string {
	switch width := to - from; {
	case unit == measure.Micrometre && math.Abs(from) < 1 && math.Abs(to) < 1 && width != 0:
		return "mm"
	case unit == measure.Millimetre && width >= 20 && !math.IsInf(width, 0): // no machine part has such a tolerance
		return "µm"
	}
	return ""
}

// DoubtRange warns of the limits of a size or a clearance that are bare numbers and look like another unit's:
// 0,095..0,110 where µm are read.
func (in *Reader) DoubtRange(at source.Pos, text string, from, to float64, unit measure.Unit) {
	first, second, _ := CutRange(text)
	if isBareNumber(first) && isBareNumber(second) {
		in.doubtUnit(at, text, unit, likelierRangeUnit(from, to, unit))
	}
}

func (in *Reader) doubtUnit(at source.Pos, text string, unit measure.Unit, likelier string) {
	if likelier != "" {
		in.Log.Warnf(at, "%s has no unit and is read in %s, but looks like %s; write the unit",
			strings.TrimSpace(text), unit, likelier)
	}
}

func isBareNumber(text string) bool {
	n, err := measure.Parse(text)
	return err == nil && n.Unit.IsZero()
}
