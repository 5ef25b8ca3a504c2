package measure

import (
	"slices"
	"strings"
	"unicode"
)

// Named returns a unit of u's kind that has a symbol: u itself if it has one. For the result of Mul
// or Pow it is the first such of the preferred units, or else the one usual in machine design (mm, N,
// MPa, N·m, kg/m³). Its scale may differ from u's, so a value must go through [Convert].
func (u Unit) Named(preferred ...Unit) Unit {
	if u.name != "" {
		return u
	}
	if u.dim == (dimension{}) {
		return Unit{}
	}
	for _, list := range [][]Unit{preferred, usualUnits} {
		for _, c := range list {
			if c.name != "" && c.SameKind(u) {
				return c
			}
		}
	}
	if unit, ok := u.customary(preferred); ok {
		return unit
	}
	return u.inBaseUnits()
}

// Former returns the unit in which the first release gave a result that now has u: N·s²/mm⁴ for kg/m³. Lessons
// and locks may hold numbers in it. There is none unless [Unit.Named] chose u.
func (u Unit) Former() (former Unit, ok bool) {
	if !u.isCustomary {
		return Unit{}, false
	}
	return u.inBaseUnits(), true
}

// customaryUnits are for quantities of mass, heat and flow, which nobody writes in mm, N and s.
var customaryUnits = []struct {
	symbol string
	// from is set where the kind has a mechanical meaning too: N·s/mm may be a damper's rate, and not kg/s.
	// The unit is then chosen only if that of an input has one of these symbols.
	from string
}{
	{"kg/m³", ""}, {"kg/m²", ""}, {"kg/m", ""}, {"m³/kg", ""}, {"kg·m²", ""}, {"Pa·s", ""},
	{"W/(m·K)", ""}, {"W/(m²·K)", ""}, {"W/K", ""}, {"K/W", ""}, {"m²·K/W", ""}, {"J/(kg·K)", ""},
	{"kg/s", "g kg t"}, {"W/m", "W kW MW"}, {"W/m²", "W kW MW"}, {"W/m³", "W kW MW"}, {"W/kg", "W kW MW"},
	{"J/K", "J kJ MJ W kW MW"}, {"J/kg", "J kJ MJ W kW MW"},
}

func (u Unit) customary(inputs []Unit) (Unit, bool) {
	for _, row := range customaryUnits {
		unit, _ := ScanUnit(row.symbol)
		isSource := func(input Unit) bool { return input.hasSymbol(strings.Fields(row.from)) }
		if unit.SameKind(u) && (row.from == "" || slices.ContainsFunc(inputs, isSource)) {
			unit.isCustomary = true
			return unit, true
		}
	}
	return Unit{}, false
}

func (u Unit) hasSymbol(symbols []string) bool {
	parts := strings.FieldsFunc(u.name, func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(parts, func(part string) bool { return slices.Contains(symbols, part) })
}

// inBaseUnits names u's kind in mm, N, s, K and rad.
func (u Unit) inBaseUnits() Unit {
	var above, below []string
	for _, i := range []int{1, 0, 2, 3, 4} {
		if d := float64(u.dim[i]); d > 0 {
			above = append(above, baseNames[i]+superscript(d))
		} else if d < 0 {
			below = append(below, "/"+baseNames[i]+superscript(-d))
		}
	}
	if above == nil {
		above = []string{"1"}
	}
	return newUnit(strings.Join(above, "·")+strings.Join(below, ""), 1, u.dim)
}
