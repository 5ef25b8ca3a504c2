package kind

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// statedParts parts a stated number into its sign, whole digits, decimal sign, decimals and the rest, which is
// its power of ten and its unit.
var statedParts = lazy.Regexp(`^([-+−–]?)\s*(\d+(?:[ \x{a0}\x{202f}\x{2009}]\d{3})*)?(?:([.,])(\d+))?(.*)$`)

// rightNumber writes a step's value in the manner of a wrongly stated one. It returns "" if it cannot.
func rightNumber(step sheet.Step, stated string, n measure.Number) string {
	parts := statedParts().FindStringSubmatch(stated)
	value, err := measure.Convert(step.Value, step.Unit, cmp.Or(n.Unit, step.Unit))
	if parts == nil || err != nil {
		return ""
	}
	sign, whole, point, decimals, rest := parts[1], parts[2], cmp.Or(parts[3], "."), len(parts[4]), parts[5]
	value /= math.Pow10(decimals - n.Decimals)
	// The author's digits are too few if they would show nothing of the value, or 13 for a deviation of 12.5.
	for value != 0 && measure.Round(value, decimals) == 0 && math.Abs(value) > 1e-9 {
		decimals++
	}
	isExactAt := func(decimals int) bool { return math.Abs(measure.Round(value, decimals)-value) < 1e-9 }
	if step.Notation == sheet.Deviation && !isExactAt(decimals) && isExactAt(decimals+1) {
		decimals++
	}
	value = measure.Round(value, decimals)
	digits, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'f', decimals, 64), ".")
	if space := strings.Trim(whole, "0123456789"); space != "" {
		for i := len(digits) - 3; i > 0; i -= 3 {
			digits = digits[:i] + string([]rune(space)[0]) + digits[i:]
		}
	}
	if fraction != "" {
		digits += point + fraction
	}
	right := signLike(sign, value) + digits + rest
	if again, err := measure.Parse(right); err == nil {
		if ok, _ := step.RoundsTo(again); ok {
			return right
		}
	}
	return ""
}

// signLike keeps the author's kind of minus, and a plus where there was one.
func signLike(written string, value float64) string {
	switch {
	case value < 0 && (written == "" || written == "+"):
		return "-"
	case value < 0, value > 0 && written == "+":
		return written
	}
	return ""
}

// rightWord spells a fact in the alphabet of a wrongly stated one.
func rightWord(fact worked.Fact, stated string) string {
	if strings.ContainsFunc(stated, isCyrillic) && strings.ContainsFunc(fact.Words, isCyrillic) {
		return fact.Words
	}
	return fact.Value
}
