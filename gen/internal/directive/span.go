package directive

import (
	"fmt"
	"strings"

	"fitbook/calc/measure"
)

// span reads "a..b". Each end is a number or a formula; a unit after b is for both.
func (s Scope) span(text string, unit measure.Unit) (from, to float64, err error) {
	first, second, ok := cutRange(text)
	if !ok || strings.TrimSpace(first) == "" || strings.TrimSpace(second) == "" {
		return 0, 0, fmt.Errorf("a range is written with two dots between its ends, as in -5..5, not %q", text)
	}
	a, err := s.number(first)
	if err != nil {
		return 0, 0, err
	}
	b, err := s.number(second)
	if err != nil {
		return 0, 0, err
	}
	if a.Unit.IsZero() && isNumber(second) {
		a.Unit = b.Unit
	}
	if from, err = a.In(unit); err == nil {
		to, err = b.In(unit)
	}
	return from, to, err
}

// rangeDots mends the three dots and the ellipsis that people and editors put for two.
var rangeDots = strings.NewReplacer("...", "..", "…", "..")

// cutRange splits a text at the first dots of a range.
func cutRange(text string) (first, rest string, isRange bool) {
	return strings.Cut(rangeDots.Replace(text), "..")
}
