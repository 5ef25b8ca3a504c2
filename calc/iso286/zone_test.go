package iso286

import (
	"math"
	"testing"
)

var zoneSpellings = map[string]Zone{
	"+0,030/0 mm":       {30, 0},
	"+0,030 mm/0":       {30, 0},
	"+0,030 0 mm":       {30, 0},
	"+0,030 +0,011 mm":  {30, 11},
	"(+30; +11)":        {30, 11},
	"+30/+11":           {30, 11},
	"30 / 11":           {30, 11},
	"+30-11":            {30, -11},
	"+1 mm/+11 um":      {1000, 11},
	"0/-0.021 мм":       {0, -21},
	"−0/–21мкм":         {0, -21},
	"0 −21 μm":          {0, -21},
	"±8 µm":             {8, -8},
	"+/-8":              {8, -8},
	"+-10,5":            {10.5, -10.5},
	"± 0,0105 mm":       {10.5, -10.5},
	"±0,15 µm":          {0.15, -0.15},
	"+1,001/+0,0071 mm": {1001, 7.1}, // 1.001 × 1000 is not 1001 in binary
}

func TestParseZone(t *testing.T) {
	for input, want := range zoneSpellings {
		if got, err := ParseZone(input); err != nil || got != want {
			t.Errorf("ParseZone(%q) = %v, %v; want %v", input, got, err, want)
		}
	}
}

func TestParseZoneErrors(t *testing.T) {
	for want, inputs := range map[string][]string{
		"add the unit":                {"+0,030/0", "±0,5", "+1,2/0", "+1,500/+1,000", "+30/+0,011", "+30 µm/+0,011"},
		"upper deviation comes first": {"0/+30", "-21/0 µm", "+5/+5", "±0", "+11 µm/+1 mm"},
		"not a unit of length":        {"+30/0 MPa", "+30/0 microns", "3e1/0"},
		"write the upper and then the lower": {
			"", "30", "+30", "+0,030 mm", "30,11", "+30,+11", "30-11", "+1 000", "+30/", "+30/+11/0", "±-8", "±8/0", "H7", "+3.0.1/0",
		},
	} {
		for _, input := range inputs {
			_, err := ParseZone(input)
			wantError(t, input, err, want)
		}
	}
}

func FuzzParseZone(f *testing.F) {
	for input := range zoneSpellings {
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input string) {
		zone, err := ParseZone(input)
		if err != nil {
			return
		}
		text := decimal(zone.Upper) + "/" + decimal(zone.Lower) + " µm"
		if !(zone.Upper > zone.Lower) || math.IsInf(zone.Tolerance(), 0) || decimal(zone.Upper) == "-0" || decimal(zone.Lower) == "-0" {
			t.Fatalf("%q reads as %s", input, text)
		}
		// Up to a metre, a zone must also read back exactly.
		if again, err := ParseZone(text); max(zone.Upper, -zone.Lower) < 1e6 && (err != nil || again != zone) {
			t.Fatalf("%q reads as %s, which reads as %v, %v", input, text, again, err)
		}
	})
}
