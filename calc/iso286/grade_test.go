package iso286

import (
	"math"
	"testing"
)

func TestSizeRangeIncludesItsUpperEnd(t *testing.T) {
	for size, want := range map[float64][2]float64{
		0.1: {0, 3}, 3: {0, 3}, 50: {30, 50}, 50.001: {50, 80}, 70: {50, 80}, 3150: {2500, 3150},
	} {
		if over, upTo, err := SizeRange(size); err != nil || [2]float64{over, upTo} != want {
			t.Errorf("SizeRange(%v) = %v, %v, %v; want %v", size, over, upTo, err, want)
		}
	}
}

func TestToleranceErrors(t *testing.T) {
	_, err := Tolerance(1, 14)
	wantError(t, "IT14", err, "IT14 for sizes over 1 up to 3150 mm, and IT01 to IT13 at this size")
	_, err = Tolerance(501, -1)
	wantError(t, "IT01", err, "IT01 for sizes up to 500 mm")
	_, err = Tolerance(25, 19)
	wantError(t, "IT19", err, "no grade 19")
	_, err = Tolerance(3150.001, 7)
	wantError(t, "size", err, "up to 3150 mm")
	_, err = ToleranceUnit(0)
	wantError(t, "unit", err, "over 0")
}

func TestToleranceUnit(t *testing.T) {
	// Worked from the formulas: 0.45·∛√3 + 0.0017, 0.45·∛√4000 + 0.0632, and so on.
	for size, want := range map[float64]float64{2: 0.542, 25: 1.307, 60: 1.856, 500: 3.888, 600: 4.345} {
		if got, err := ToleranceUnit(size); err != nil || math.Abs(got-want) > 0.001 {
			t.Errorf("ToleranceUnit(%v) = %v, %v; want %v", size, got, err, want)
		}
	}
}

// The standard rounded its table from units × i, so the two routes must be close.
func TestTolerancesFollowTheToleranceUnit(t *testing.T) {
	for _, size := range gradeTable().upTo {
		allowed := 0.10
		if size <= smallSize {
			allowed = 0.16
		}
		i, _ := ToleranceUnit(size)
		for g := finestGrade; g <= coarsestGrade+1; g++ {
			units, ok := g.Units()
			if ok != (g >= 5 && g <= 18) {
				t.Fatalf("IT%v: Units reports %v", g, ok)
			}
			if it, _ := Tolerance(size, g); ok && math.Abs(it/(units*i)-1) > allowed {
				t.Errorf("IT%v at %v mm is %v, far from %v × %v", g, size, it, units, i)
			}
		}
	}
}

func TestTolerancesRiseWithGradeAndSize(t *testing.T) {
	smaller := map[Grade]float64{}
	for _, size := range gradeTable().upTo {
		finer := 0.0
		for g := finestGrade; g <= coarsestGrade; g++ {
			it, err := Tolerance(size, g)
			if g < 1 && size > mediumSize {
				continue
			}
			if err != nil || it <= finer || it < smaller[g] {
				t.Errorf("IT%v at %v mm = %v, %v after %v and %v", g, size, it, err, finer, smaller[g])
			}
			finer, smaller[g] = it, it
		}
	}
}

// Five grades make a factor of ten from IT6 on; IT11 at 3–6 mm (75) is the known exception.
func TestFiveGradesMakeTenfold(t *testing.T) {
	for _, size := range gradeTable().upTo {
		for g := Grade(6); g+5 <= coarsestGrade; g++ {
			fine, _ := Tolerance(size, g)
			coarse, _ := Tolerance(size, g+5)
			if exception := size == 6 && g == 6; (coarse != 10*fine) != exception {
				t.Errorf("at %v mm IT%v is %v and IT%v is %v", size, g, fine, g+5, coarse)
			}
		}
	}
}
