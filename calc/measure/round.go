package measure

import (
	"math"
	"strconv"
)

// Round rounds half away from zero, as people do. A value that misses a tie only by
// floating-point noise, such as 1.005, counts as the tie. It never returns −0.
func Round(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	scaled := value * scale
	if math.Abs(scaled) > 1e15 || math.IsNaN(scaled) {
		return value
	}
	rounded := math.Round(scaled + math.Copysign(min(1e-3, 1e-9+math.Abs(scaled)*1e-14), scaled))
	if rounded == 0 {
		return 0
	}
	return rounded / scale
}

// Format writes a value with a fixed number of decimals, rounded by Round.
func Format(value float64, decimals int) string {
	return strconv.FormatFloat(Round(value, decimals), 'f', max(decimals, 0), 64)
}

// RoundSignificant keeps so many significant digits. It serves to drop floating-point noise before
// a value is stored or passed on; use Round for what people read.
func RoundSignificant(value float64, digits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	if err != nil { // it was rounded up past the largest float
		return value
	}
	return rounded
}
