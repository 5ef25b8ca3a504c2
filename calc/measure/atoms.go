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
	rate        = dimension{0, 0, -1}
	volume      = dimension{3}
	mass        = dimension{-1, 1, 2}
	power       = dimension{1, 1, -1}
	temperature = dimension{0, 0, 0, 1}
	angle       = dimension{0, 0, 0, 0, 1}

	degree      = newUnit("°", math.Pi/180, angle)
	rpm         = newUnit("rpm", 2*math.Pi/60, rate)
	megapascal  = newUnit("MPa", 1, pressure)
	newtonMetre = newUnit("N·m", 1e3, torque)
	kilogram    = newUnit("kg", 1e-3, mass)
	watt        = newUnit("W", 1e3, power)

	usualUnits = []Unit{megapascal, newtonMetre, kilogram, watt}
)

// atoms maps every accepted spelling of a simple unit to the unit.
var atoms = func() map[string]Unit {
	all := map[string]Unit{}
	for _, row := range []struct {
		unit   Unit
		others string
	}{
		{newUnit("nm", 1e-6, length), "нм"},
		{Micrometre, "um mkm мкм"},
		{Millimetre, "мм"},
		{newUnit("cm", 10, length), "см"},
		{newUnit("dm", 100, length), "дм"},
		{newUnit("m", 1e3, length), "м"},
		{newUnit("km", 1e6, length), "км"},
		{newUnit("mL", 1e3, volume), "ml мл"},
		{newUnit("L", 1e6, volume), "l л"},
		{Radian, "рад"},
		{newUnit("mrad", 1e-3, angle), "мрад"},
		{newUnit("µrad", 1e-6, angle), "urad мкрад"},
		{newUnit("rev", 2*math.Pi, angle), "об"},
		{degree, "deg град º ˚"},
		{newUnit("′", math.Pi/180/60, angle), "arcmin"},
		{newUnit("″", math.Pi/180/3600, angle), "arcsec"},
		{newUnit("N", 1, force), "Н"},
		{newUnit("mN", 1e-3, force), "мН"},
		{newUnit("kN", 1e3, force), "кН"},
		{newUnit("MN", 1e6, force), "МН"},
		{newUnit("kgf", 9.80665, force), "кгс"},
		{newUnit("tf", 9806.65, force), "тс"},
		{newUnit("mPa", 1e-9, pressure), "мПа"},
		{newUnit("Pa", 1e-6, pressure), "Па"},
		{newUnit("kPa", 1e-3, pressure), "кПа"},
		{megapascal, "МПа"},
		{newUnit("GPa", 1e3, pressure), "ГПа"},
		{newUnit("bar", 0.1, pressure), "бар"},
		{newUnit("atm", 0.101325, pressure), "атм"},
		{newtonMetre, "Nm Нм"},
		{newUnit("N·mm", 1, torque), "Nmm Нмм"},
		{newUnit("kN·m", 1e6, torque), "kNm кНм"},
		{newUnit("J", 1e3, torque), "Дж"},
		{newUnit("kJ", 1e6, torque), "кДж"},
		{newUnit("MJ", 1e9, torque), "МДж"},
		// Temperatures are differences, so a degree Celsius is a kelvin.
		{newUnit("K", 1, temperature), "К"},
		{newUnit("°C", 1, temperature), "°С ℃ degC ºC ºС ˚C ˚С"},
		{newUnit("ms", 1e-3, duration), "мс"},
		{newUnit("s", 1, duration), "с"},
		{newUnit("min", 60, duration), "хв мин"},
		{newUnit("h", 3600, duration), "год ч"},
		{newUnit("Hz", 1, rate), "Гц"},
		{newUnit("kHz", 1e3, rate), "кГц"},
		{rpm, "RPM об/хв об/мин"},
		{newUnit("g", 1e-6, mass), "г"},
		{kilogram, "кг"},
		{newUnit("t", 1, mass), "т"},
		{watt, "Вт"},
		{newUnit("kW", 1e6, power), "кВт"},
		{newUnit("MW", 1e9, power), "МВт"},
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
	end := strings.IndexFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune("%°˚′″℃", r) })
	if end < 0 {
		return len(s)
	}
	return end
}

func unitHint(s string) string {
	// Copying from a document flattens mm² to mm2.
	raised := strings.NewReplacer("2", "²", "3", "³", "4", "⁴", "-1", "⁻¹").Replace(s)
	if _, rest := ScanUnit(raised); rest == "" {
		return `; did you mean "` + raised + `"?`
	}
	for _, spelling := range slices.Sorted(maps.Keys(atoms)) {
		if strings.EqualFold(spelling, s) {
			return `; did you mean "` + spelling + `"?`
		}
	}
	return " (units are written like mm, µm, deg, N, MPa, N*m, 1/K or %)"
}
