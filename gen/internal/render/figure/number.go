package figure

import (
	"math"
	"strconv"
	"strings"
)

// number writes v, rounded to the given decimals, with a true minus and no sign on zero.
// Negative decimals round to tens, hundreds and so on; extremes get a power of ten.
func (s *scene) number(v float64, decimals int) string {
	var text string
	if size := math.Abs(v); size >= 1e7 || size < 1e-3 && decimals > 6 {
		text = scientific(size, decimals)
	} else {
		text = strconv.FormatFloat(size, 'f', max(decimals, 0), 64)
	}
	if s.decimalComma {
		text = strings.Replace(text, ".", ",", 1)
	}
	if v < 0 && strings.ContainsAny(text, "123456789") {
		return "−" + text
	}
	return text
}

var superscripts = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³",
	"4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func scientific(size float64, decimals int) string {
	if size == 0 {
		return "0"
	}
	digits := min(max(decimals+int(math.Floor(math.Log10(size)))+1, 0), 14)
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(size, 'e', digits, 64), "e")
	if digits > 0 {
		mantissa = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".")
	}
	power, _ := strconv.Atoi(exponent) // FormatFloat wrote it
	return mantissa + "×10" + superscripts.Replace(strconv.Itoa(power))
}

// deviation writes v as on a drawing: +30, 0, −10.5, to at most the given decimals.
func (s *scene) deviation(v float64, decimals int) block {
	units := math.Round(v * math.Pow10(decimals))
	for decimals > 0 && math.Mod(units, 10) == 0 {
		units, decimals = units/10, decimals-1
	}
	text := s.number(units/math.Pow10(decimals), decimals)
	if units > 0 {
		text = "+" + text
	}
	return wrap(Plain(text), fullWidth)
}
