package iso286

import (
	"fmt"
	"math"
	"strconv"
)

// Grade is a standard tolerance grade: -1 for IT01, 0 for IT0, then 1 to 18.
type Grade int

const (
	finestGrade   Grade = -1
	coarsestGrade Grade = 18
)

// Sizes, in millimetres, at which the standard's rules change.
const (
	tinySize    = 1   // up to here the largest tolerances and clearances are not used
	smallSize   = 3   // up to here holes take no delta
	mediumSize  = 500 // above this they take none either, and the tolerance factor is I
	largestSize = 3150
)

// String gives the grade as written in a class: "01", "0", "7".
func (g Grade) String() string {
	if g == finestGrade {
		return "01"
	}
	return strconv.Itoa(int(g))
}

// name is the grade on its own, "IT7", which is also its column in the tables.
func (g Grade) name() string { return "IT" + g.String() }

func (g Grade) check() error {
	if g < finestGrade || g > coarsestGrade {
		return unknownGrade(g.String())
	}
	return nil
}

func unknownGrade(digits string) error {
	return fmt.Errorf("there is no grade %s: ISO 286 defines grades 01, 0 and 1 to 18", digits)
}

// Units gives the number of tolerance units (see [ToleranceUnit]) in the grade:
// 7 for IT5, 10 for IT6, 16 for IT7 and so on. It reports false outside IT5 to IT18.
func (g Grade) Units() (float64, bool) {
	if g < 5 || g > coarsestGrade {
		return 0, false
	}
	return [...]float64{7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500}[g-5], true
}

// Tolerance gives the standard tolerance IT, in micrometres, of a grade at a
// nominal size in millimetres.
func Tolerance(size float64, g Grade) (float64, error) {
	if err := checkSize(size); err != nil {
		return 0, err
	}
	if err := g.check(); err != nil {
		return 0, err
	}
	it, ok := standardTolerance(size, g)
	if !ok {
		return 0, undefinedError("IT", size, g, func(size float64, g Grade) bool {
			_, ok := standardTolerance(size, g)
			return ok
		})
	}
	return it.micrometres(), nil
}

func standardTolerance(size float64, g Grade) (nanometres, bool) {
	if size <= tinySize && g >= 14 {
		return 0, false
	}
	return gradeTable().cell(g.name(), size)
}

// SizeRange gives the main size range that holds a nominal size:
// over < size ≤ upTo, in millimetres. Some letters split these ranges further.
func SizeRange(size float64) (over, upTo float64, err error) {
	if err := checkSize(size); err != nil {
		return 0, 0, err
	}
	t := gradeTable()
	i := t.row(size)
	if i > 0 {
		over = t.upTo[i-1]
	}
	return over, t.upTo[i], nil
}

// ToleranceUnit gives the standard tolerance factor in micrometres:
// i = 0.45·∛D + 0.001·D up to 500 mm and I = 0.004·D + 2.1 above, where D is the
// geometric mean of the ends of the main size range (1 and 3 for the first).
//
// It serves to share a tolerance among the links of a dimension chain. Its product
// with [Grade.Units] only approximates [Tolerance].
func ToleranceUnit(size float64) (float64, error) {
	over, upTo, err := SizeRange(size)
	if err != nil {
		return 0, err
	}
	mean := math.Sqrt(max(over, tinySize) * upTo)
	if size > mediumSize {
		return 0.004*mean + 2.1, nil
	}
	return 0.45*math.Cbrt(mean) + 0.001*mean, nil
}

func checkSize(size float64) error {
	if size > 0 && size <= largestSize {
		return nil
	}
	return fmt.Errorf("ISO 286 defines sizes over 0 up to %d mm, not %s mm", largestSize, decimal(size))
}

// decimal writes a number in full, with no exponent and no padding.
func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
