package measure

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
)

var (
	length      = dimension{1}
	force       = dimension{0, 1}
	pressure    = dimension{-2, 1}
	torque      = dimension{1, 1}
	duration    = dimension{0, 0, 1}
	mass        = dimension{-1, 1, 2}
	power       = dimension{1, 1, -1}
	temperature = dimension{0, 0, 0, 1}
	angle       = dimension{0, 0, 0, 0, 1}

	megapascal  = Unit{"MPa", 1, pressure}
	newtonMetre = Unit{"N·m", 1e3, torque}
	kilogram    = Unit{"kg", 1e-3, mass}
	watt        = Unit{"W", 1e3, power}

	usualUnits = []Unit{megapascal, newtonMetre, kilogram, watt}
)

// atoms maps every accepted spelling of a simple unit to the unit.
var atoms = func() map[string]Unit {
	all := map[string]Unit{}
	for _, row := range []struct {
		unit   Unit
		others string
	}{
		{Unit{"nm", 1e-6, length}, "нм"},
		{Micrometre, "um mkm мкм"},
		{Millimetre, "мм"},
		{Unit{"cm", 10, length}, "см"},
		{Unit{"m", 1e3, length}, "м"},
		{Radian, "рад"},
		{Unit{"mrad", 1e-3, angle}, "мрад"},
		{Unit{"°", math.Pi / 180, angle}, "deg град"},
		{Unit{"′", math.Pi / 180 / 60, angle}, "arcmin"},
		{Unit{"″", math.Pi / 180 / 3600, angle}, "arcsec"},
		{Unit{"N", 1, force}, "Н"},
		{Unit{"kN", 1e3, force}, "кН"},
		{Unit{"MN", 1e6, force}, "МН"},
		{Unit{"kgf", 9.80665, force}, "кгс"},
		{Unit{"Pa", 1e-6, pressure}, "Па"},
		{Unit{"kPa", 1e-3, pressure}, "кПа"},
		{megapascal, "МПа"},
		{Unit{"GPa", 1e3, pressure}, "ГПа"},
		{Unit{"bar", 0.1, pressure}, "бар"},
		{newtonMetre, "Nm Нм"},
		{Unit{"N·mm", 1, torque}, "Nmm Нмм"},
		{Unit{"kN·m", 1e6, torque}, "kNm кНм"},
		// Temperatures are differences, so a degree Celsius is a kelvin.
		{Unit{"K", 1, temperature}, "К"},
		{Unit{"°C", 1, temperature}, "°С ℃ degC"},
		{Unit{"s", 1, duration}, "с"},
		{Unit{"min", 60, duration}, "хв мин"},
		{kilogram, "кг"},
		{watt, "Вт"},
		{Unit{"kW", 1e6, power}, "кВт"},
		{Percent, ""},
	} {
		all[row.unit.name] = row.unit
		for _, spelling := range strings.Fields(row.others) {
			all[spelling] = row.unit
		}
	}
	return all
}()

// Spellings returns every accepted spelling of the simple units of u's kind, sorted.
func Spellings(u Unit) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(atoms)), func(s string) bool { return !atoms[s].SameKind(u) })
}

// atomLength measures the word that a simple unit at the start of s would be.
func atomLength(s string) int {
	end := strings.IndexFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune("%°′″℃", r) })
	if end < 0 {
		return len(s)
	}
	return end
}

func unitHint(s string) string {
	for _, spelling := range slices.Sorted(maps.Keys(atoms)) {
		if strings.EqualFold(spelling, s) {
			return `; did you mean "` + spelling + `"?`
		}
	}
	return " (units are written like mm, µm, deg, N, MPa, N*m, 1/K or %)"
}
