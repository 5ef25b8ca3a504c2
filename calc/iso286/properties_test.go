package iso286

import (
	"iter"
	"math"
	"strings"
	"testing"
)

// edgeSizes holds both ends of every size range.
func edgeSizes() []float64 {
	sizes := []float64{0.001, tinySize, tinySize + 0.001}
	for _, upTo := range shaftTable().upTo {
		sizes = append(sizes, upTo, min(upTo+0.001, largestSize))
	}
	return sizes
}

func allClasses() []Class {
	var classes []Class
	for _, letter := range shaftLetters {
		for g := finestGrade; g <= coarsestGrade; g++ {
			classes = append(classes, Class{letter, g}, Class{letter, g}.asHole())
		}
	}
	return classes
}

// definedClasses yields every class at every edge size where it is defined.
func definedClasses() iter.Seq2[float64, Class] {
	return func(yield func(float64, Class) bool) {
		classes := allClasses()
		for _, size := range edgeSizes() {
			for _, c := range classes {
				if _, ok := lookUp(size, c, JSExact); ok && !yield(size, c) {
					return
				}
			}
		}
	}
}

func mustZone(t *testing.T, size float64, c Class, js JS) Zone {
	t.Helper()
	zone, err := Deviations(size, c, js)
	if err != nil {
		t.Fatal(err)
	}
	return zone
}

func TestEveryZoneIsAsWideAsItsGrade(t *testing.T) {
	letters := map[string]bool{}
	for size, c := range definedClasses() {
		letters[c.Letter] = true
		for _, js := range []JS{JSExact, JSRounded} {
			zone := mustZone(t, size, c, js)
			want, _ := Tolerance(size, c.Grade)
			if js == JSRounded && strings.EqualFold(c.Letter, "js") && c.Grade >= 7 && c.Grade <= 11 {
				want = 2 * math.Floor(want/2)
			}
			if zone.Tolerance() != want {
				t.Fatalf("%v %v = %v, want a width of %v", size, c, zone, want)
			}
			for _, x := range []float64{zone.Upper, zone.Lower} {
				if text := decimal(x); text == "-0" || len(text) > len("-1052.5") {
					t.Fatalf("%v %v has the deviation %s", size, c, text)
				}
			}
		}
	}
	if len(letters) != 2*28 {
		t.Errorf("%d letters are defined, want 28 for holes and 28 for shafts", len(letters))
	}
}

func TestHolesAToJSMirrorTheirShafts(t *testing.T) {
	for size, c := range definedClasses() {
		if c.IsHole() || c.Letter > "h" && c.Letter != "js" {
			continue
		}
		shaft, hole := mustZone(t, size, c, JSExact), mustZone(t, size, c.asHole(), JSExact)
		if hole != (Zone{-shaft.Lower, -shaft.Upper}) {
			t.Fatalf("%v %v is %v, but its hole is %v", size, c, shaft, hole)
		}
	}
}

// Delta exists so that P7/h6 and H7/p6 are the same fit. This checks every delta
// against the grade table, and finds M6 at 250–315 mm to be the only exception.
func TestShaftBasisFitsEqualTheirHoleBasisTwins(t *testing.T) {
	for size, c := range definedClasses() {
		last := Grade(7)
		if c.Letter <= "N" {
			last = 8
		}
		// k3 is off the k4 to k7 line, so K4/h3 and K3/h2 have no twins.
		if !c.IsHole() || c.Letter < "K" || c.Grade > last || c.Letter == "K" && c.Grade < 5 || size <= smallSize || size > mediumSize {
			continue
		}
		clearance := func(hole, shaft string) float64 {
			return denoise(mustZone(t, size, Class{hole, c.Grade}, JSExact).Upper - mustZone(t, size, Class{shaft, c.Grade - 1}, JSExact).Lower)
		}
		got, want := clearance(c.Letter, "h"), clearance("H", c.asShaft().Letter)
		if exception := c == (Class{"M", 6}) && size > 250 && size <= 315; (got != want) != exception {
			t.Errorf("%v %v: largest clearance %v, its twin's %v", size, c, got, want)
		}
	}
}

func TestShaftsRiseInLetterOrderAndSpreadWithSize(t *testing.T) {
	smaller := map[string]float64{}
	for _, size := range edgeSizes() {
		below := math.Inf(-1)
		for _, letter := range shaftLetters {
			zone, ok := lookUp(size, Class{letter, 7}, JSExact)
			if !ok || letter[0] == 'j' {
				continue
			}
			fundamental := zone.Upper
			if letter > "h" {
				fundamental = zone.Lower
			}
			shrinks := math.Abs(fundamental) < smaller[letter] && (letter != "k" || size <= mediumSize)
			if zone.Lower <= below || shrinks {
				t.Errorf("%s7 at %v mm is out of order: %v", letter, size, zone)
			}
			below, smaller[letter] = zone.Lower, math.Abs(fundamental)
		}
	}
}

func TestEveryUndefinedClassOffersSomething(t *testing.T) {
	for _, size := range []float64{1, 3, 10, 60, 600} {
		for _, c := range allClasses() {
			_, err := Deviations(size, c, JSExact)
			if err != nil && !strings.Contains(err.Error(), "it defines "+c.Letter) {
				t.Errorf("%v %v: %v", size, c, err)
			}
		}
	}
}

func TestEveryClassReadsBackWithItsOwnBrackets(t *testing.T) {
	for _, size := range []float64{2.5, 60, 3150} {
		for _, c := range allClasses() {
			zone, ok := lookUp(size, c, JSExact)
			text := decimal(size) + c.String()
			if ok {
				text += "(" + asOnDrawing(zone.Upper) + "/" + asOnDrawing(zone.Lower) + ")"
			}
			d, err := Parse(text)
			if want := decimal(size) + " " + c.String(); err != nil || d.String() != want {
				t.Fatalf("Parse(%q) = %v, %v", text, d, err)
			}
			if _, _, err := d.Zones(JSExact); (err == nil) != ok {
				t.Fatalf("%s: %v", text, err)
			}
		}
	}
}
