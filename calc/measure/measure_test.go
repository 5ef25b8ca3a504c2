package measure_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"fitbook/calc/measure"
)

func TestParseReadsNumbersAsWritten(t *testing.T) {
	for text, want := range map[string]string{
		"−1,4": "-1.4 1 ", "–1,4": "-1.4 1 ", "- 1.40": "-1.4 2 ", "+23": "23 0 ", "-0": "0 0 ", ".5": "0.5 1 ",
		"37,31 %": "37.31 2 %", "37,31%": "37.31 2 %", "210\u00a0000 MPa": "210000 0 MPa", "1.5e3": "1500 -2 ",
		"8 µm": "8 0 µm", "8 μm": "8 0 µm", "8um": "8 0 µm", "8 мкм": "8 0 µm", "8 mm": "8 0 mm", "8\u202fмм": "8 0 mm",
		"5 N*m": "5 0 N·m", "5 Н·м": "5 0 N·m", "5 N/mm^2": "5 0 N/mm²", "11,5e-6 1/K": "1.15e-05 7 1/K", "30°": "30 0 °",
	} {
		n, err := measure.Parse(text)
		if got := fmt.Sprint(n.Value, " ", n.Decimals, " ", n.Unit); err != nil || got != want {
			t.Errorf("Parse(%q) = %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestParseNeverGuesses(t *testing.T) {
	for text, want := range map[string]string{
		"": "not a number", "NaN": "not a number", "Inf": "not a number", "1e999": "not a number", "0x10": "unknown unit",
		"1,234.5": "one decimal point", "1,2,3": "one decimal point", "5,": "one decimal point", "1 2": "unknown unit",
		"5 mpa": `did you mean "MPa"`, "5 inch": "unknown unit", "--5": "not a number",
	} {
		if _, err := measure.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q): %v; want %q", text, err, want)
		}
	}
}

// The factors are the SI definitions.
func TestConvert(t *testing.T) {
	for _, c := range []struct {
		from, to string
		want     float64
	}{
		{"30 µm", "mm", 0.03}, {"1 m", "cm", 100}, {"210 GPa", "N/mm²", 210000}, {"1 bar", "kPa", 100}, {"2 kN·m", "N*mm", 2e6},
		{"180°", "rad", math.Pi}, {"90 arcmin", "deg", 1.5}, {"1 kgf", "N", 9.80665}, {"40 °C", "K", 40}, {"1 kg*m/s^2", "N", 1},
		{"1 kW", "N*m/s", 1000}, {"1 min", "s", 60}, {"3 mm²", "µm^2", 3e6},
	} {
		n, err := measure.Parse(c.from)
		unit, unitErr := measure.ParseUnit(c.to)
		if err != nil || unitErr != nil {
			t.Fatal(err, unitErr)
		}
		if got, err := n.In(unit); err != nil || math.Abs(got-c.want) > 1e-14*c.want {
			t.Errorf("%s in %s = %v, %v; want %v", c.from, c.to, got, err, c.want)
		}
	}
	if _, err := measure.Convert(1, measure.Millimetre, measure.Percent); err == nil {
		t.Error("a length was converted to per cent")
	}
}

func TestFormatRoundsAsPeopleDo(t *testing.T) {
	for _, c := range []struct {
		value    float64
		decimals int
		want     string
	}{{1.005, 2, "1.01"}, {2.5, 0, "3"}, {-2.5, 0, "-3"}, {0.125, 2, "0.13"}, {-0.0004, 3, "0.000"}, {1.00499, 2, "1.00"}, {1250, -2, "1300"}} {
		if got := measure.Format(c.value, c.decimals); got != c.want {
			t.Errorf("Format(%v, %d) = %s, want %s", c.value, c.decimals, got, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"−1,4", "37,31 %", "210 000 N/mm^2", "1e-6 1/K", "5 Н·м"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := measure.Parse(text)
		if err != nil {
			return
		}
		if math.IsNaN(n.Value) || math.IsInf(n.Value, 0) || n.Value == 0 && math.Signbit(n.Value) {
			t.Fatalf("%q gave %v", text, n.Value)
		}
		again, err := measure.Parse(fmt.Sprint(n.Value, " ", n.Unit))
		if err != nil || again.Value != n.Value || again.Unit.String() != n.Unit.String() {
			t.Fatalf("%q gave %v, which reads back as %v, %v", text, n, again, err)
		}
	})
}

func ExampleParse() {
	n, _ := measure.Parse("+0,030 мм")
	micrometres, _ := n.In(measure.Micrometre)
	fmt.Println(micrometres, n.Decimals)
	// Output: 30 3
}
