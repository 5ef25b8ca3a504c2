package sheet_test

import (
	"slices"
	"strings"
	"testing"
)

var givenForWarnings = []string{
	"β: 20°", "bare: 20", "k: pi / 180", "z: 24", "d: 50 mm", "n: 1500 rpm", "count: 1500 1/min", "f: 50 Hz",
	"ω: 157 rad/s", "P: 7,5 kW", "T: 300 K", "t: 20 °C", "ΔT: 250 K", "g: 9,81 m/s^2", "time: 0,2 s", "feed: 0,2 мм/об",
	"turned: 2 * pi * count", "w: 314", "a: 0,1", "spin: n -> Hz", "hot: 80 °C", "M: 10 N·m",
	"radians: 2 * pi * f", "geared: radians / 2", "cycles: ω / (2 * pi) -> Hz", "warmer: hot - t",
}

func warningsOf(t *testing.T, formula string) []string {
	t.Helper()
	lines := append(slices.Clone(givenForWarnings), "x: "+formula)
	return mustBuild(t, lines...).Warnings("x")
}

func TestLikelySlipsGetOneWarning(t *testing.T) {
	for want, formulas := range map[string][]string{
		"a second time; leave them out": {
			"cos(β * pi / 180)", "atan(0,5) * 180 / pi", "180 / π * asin(0,5)", "sin(pi * β / 180)",
			"tan(β * 3,14 / 180)",
			"cos(β * k)", "acos(0,5) * 57,3", "sin(β / 57.2958)", "pi * d * β / 360", "sin((β + 5°) * (pi / 180))",
		},
		"(30°)": {
			"sin(30)", "cos(bare)", "tg(bare / 2)", "cos(90 - bare)", "d / sin(180 / z)", "sin(-45)", "tan(5)",
		},
		"273.15": {"293,15 K -> °C", "t -> K", "(T + 320 K) / 2 -> °C", "T - t", "T > t"},
		"without 2π": {
			"1500 1/min -> rad/s", "count / 2 -> rad/s", "f -> rad/s", "ω -> 1/min", "1500 мин⁻¹ -> рад/с",
		},
		"with no pi, 60": {
			"pi * n / 30", "2 * pi * n", "9550 * P / n", "pi * d * n", "P / (2 * pi * n)", "n * time", "1e6 / n",
		},
		"minutes of":     {"pi * count / 30 -> rad/s", "9550 * P / count"},
		"2π is missing":  {"P / count", "spin * M", "P / f", "M * 25 Гц -> kW", "cycles * M"},
		"-> rpm itself":  {"30 * ω / pi -> rpm", "2 m/s / (pi * d) -> rpm"},
		"the same unit":  {"n / count", "n / f"},
		"turns a minute": {"60 * f / 2 -> rpm"},
		"needs kelvins":  {"hot / t", "80 °C / 20 °C", "2 bar * hot / t", "T / t", "hot^4", "(hot / t)^1,4"},
		"rev/s":          {"n -> 1/s"},
		"by 1 rev":       {"feed * 2 mm"},
		"W/(m·K)":        {"50 W/m·K", "50 Вт/м*К", "1 W*K/m -> W/m·K"},
		"1/2 * 1 mm":     {"1/2 mm", "1 / 2 mm", "z * 1/2 mm"},
		"pi/2 * 1 rad":   {"pi/2 rad"},
		"(2,1·10^5)":     {"420 / 2,1·10^5"},
		"2 * g":          {"(3 m/s)^2 / (2 g)"},
	} {
		for _, formula := range formulas {
			if got := warningsOf(t, formula); len(got) != 1 || !strings.Contains(got[0], want) {
				t.Errorf("%s: %q; want one with %q", formula, got, want)
			}
		}
	}
}

func TestCorrectUsageGetsNoWarning(t *testing.T) {
	for _, formula := range []string{
		"cos(β)", "sin(30°)", "cos(bare * pi / 180)", "sin(bare * k)", "sin(0,5)", "sin(1)", "sin(3 * pi)",
		"sin(30 rad)",
		"sin(w * a)", "sin(ω * time)", "sin(2 * pi * f * time)", "sin(180° / z)", "sin(pi / z)", "atan(0,5) -> rad",
		"β * pi / 180°", "pi * d * β / 360°", "d / 2 * β", "cos(bare * 1°)", "β / 1° * pi / 180", "pi * d / 180",
		"T - 273,15 K -> °C", "t + 273,15 K -> K", "t + 273 K", "ΔT -> °C", "t + ΔT", "t + 5 K", "80 °C - t -> K",
		"30 µm / (11,5e-6 1/K * d) -> °C", "11,5e-6 1/K * d * t",
		"n -> rad/s", "ω -> rpm", "count -> rpm", "n -> 1/min", "P / n", "n * d / 2 -> m/s", "n / 3", "n / 500 rpm",
		"2 * pi * count -> rad/s", "turned -> rad/s", "2 * pi * f -> rad/s", "pi * d * count -> m/min",
		"25 1/s -> rad/s",
		"P / (2 * pi * count)", "16 * P / (pi * n * d^3)", "2 * pi / n", "n * time -> rev", "feed * n -> mm/min",
		"feed / 2", "ω / (2 * pi) -> Hz", "1 / time -> Hz", "2 m/s / (d / 2) -> rpm",
		"2 * pi * f * M", "radians * M", "geared * M", "turned * M", "f / 2 -> rpm",
		"(hot + 273,15 K) / (t + 273,15 K)", "warmer / 100 K", "warmer / t", "hot / 1 °C", "T / 350 K", "t^2", "T^4",
		"(hot + 273 K)^4", "hot / 10 K",
		"50 W/(m·K)", "50 W/m/K", "1 kg*m/s^2", "1/(2 mm)", "1 / 50 mm", "d / 2 mm", "1/2 * d", "1/2*10^3",
		"420 MPa / 2,1·10^5 MPa", "420 / (2,1·10^5)", "5 kg*g", "500 g",
	} {
		if got := warningsOf(t, formula); len(got) > 0 {
			t.Errorf("%s: %q", formula, got)
		}
	}
}
