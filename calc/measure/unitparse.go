package measure

import (
	"errors"
	"fmt"
	"strings"
)

// ParseUnit reads a unit such as "mm", "мкм", "N*m", "N/mm^2" or "1/K".
func ParseUnit(s string) (Unit, error) {
	s = strings.TrimSpace(Clean(s))
	if s == "" {
		return Unit{}, errors.New("the unit is missing")
	}
	unit, rest := ScanUnit(s)
	if rest != "" {
		return Unit{}, fmt.Errorf("unknown unit %q%s", shorten(s), unitHint(s))
	}
	return unit, nil
}

// ScanUnit reads the longest unit at the start of a text that has been through Clean, and returns
// what follows it. A compound unit has no spaces inside. With no unit there, it returns the zero Unit and s.
func ScanUnit(s string) (unit Unit, rest string) {
	rest = s
	for parts := 0; parts < 8; parts++ {
		joint, sign, after := "", 1.0, rest
		switch {
		case parts == 0 && (strings.HasPrefix(rest, "1/") || strings.HasPrefix(rest, "/")):
			joint, sign, after = "1/", -1, rest[strings.IndexByte(rest, '/')+1:]
		case parts == 0:
		case strings.HasPrefix(rest, "/"):
			joint, sign, after = "/", -1, rest[1:]
		default:
			after = strings.TrimLeft(rest, "*·⋅")
			if cut := rest[:len(rest)-len(after)]; len([]rune(cut)) != 1 {
				return unit, rest
			}
			joint = "·"
		}
		n := atomLength(after)
		atom, known := atoms[after[:n]]
		if !known || leadingDigits(after[n:]) > 0 || strings.HasPrefix(after[n:], "_") {
			break
		}
		exponent, after := scanPower(after[n:])
		name := unit.name + joint + atom.name + superscript(exponent)
		unit, rest = unit.Mul(atom.Pow(sign*exponent)), after
		unit.name = name
	}
	return unit, rest
}

func scanPower(s string) (exponent float64, rest string) {
	for _, p := range []struct {
		text     string
		exponent float64
	}{{"²", 2}, {"³", 3}, {"⁴", 4}, {"⁻¹", -1}, {"^2", 2}, {"^3", 3}, {"^4", 4}, {"^-1", -1}} {
		if rest, ok := strings.CutPrefix(s, p.text); ok && leadingDigits(rest) == 0 {
			return p.exponent, rest
		}
	}
	return 1, s
}
