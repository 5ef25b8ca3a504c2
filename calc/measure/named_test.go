package measure_test

import (
	"math"
	"testing"

	"fitbook/calc/measure"
)

// Each quotient is 1 of the unit wanted, or the stated number of it, by the definitions of SI.
func TestAQuotientGetsAUnitThatEngineersWrite(t *testing.T) {
	for _, c := range []struct {
		above, below, want string
		value              float64
	}{
		{"kg", "m³", "kg/m³", 1}, {"g", "cm³", "kg/m³", 1000}, {"t", "L", "kg/m³", 1e6}, {"kg", "m", "kg/m", 1},
		{"kg", "s", "kg/s", 1}, {"kW", "m²", "W/m²", 1000}, {"W/m", "K", "W/(m·K)", 1},
		{"kJ/kg", "K", "J/(kg·K)", 1000},
		{"MJ", "kg", "J/kg", 1e6}, {"Pa", "1/s", "Pa·s", 1}, {"K", "W", "K/W", 1},
		{"N", "mm/s", "N·s/mm", 1}, {"N", "s", "N/s", 1}, {"N·m", "K", "N·mm/K", 1000}, {"N", "mm²", "MPa", 1},
	} {
		above, _ := measure.ParseUnit(c.above)
		below, _ := measure.ParseUnit(c.below)
		quotient := above.Mul(below.Pow(-1))
		named := quotient.Named(above, below)
		value, err := measure.Convert(1, quotient, named)
		if err != nil || named.String() != c.want || math.Abs(value/c.value-1) > 1e-12 {
			t.Errorf("1 %s / 1 %s = %v %s, %v; want %v %s", c.above, c.below, value, named, err, c.value, c.want)
		}
	}
}
