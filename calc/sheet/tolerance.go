package sheet

import (
	"fmt"
	"math"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// toleranceFunction is IT(grade, size), the standard tolerance of ISO 286.
const toleranceFunction = "IT"

// finestGrade is IT01, which only its spelling tells from IT1.
const finestGrade = "01"

func standardTolerance(gradeAsWritten *node, grade, size quantity) (quantity, error) {
	g := measure.Round(grade.float(), 10)
	if !grade.unit.IsZero() || grade.truth || g != math.Trunc(g) || g < 0 || g > 18 {
		return quantity{}, fmt.Errorf("IT takes a grade and then a size, as in IT(7, 50 mm): "+
			"ISO 286 defines grades 01, 0 and 1 to 18, not %s", Style{}.WithUnit(fmt.Sprintf("%.6g", g), grade.unit))
	}
	if gradeAsWritten.written == finestGrade {
		g = -1
	}
	millimetres, err := measure.Number{Value: size.float(), Unit: size.unit}.In(measure.Millimetre)
	if err != nil || size.truth {
		return quantity{}, mismatch{fmt.Errorf("the size in IT is a length, not %s", size.unit.Describe())}
	}
	// Rounded, so that 50.00000000000001 mm stays in the range up to 50 mm.
	tolerance, err := iso286.Tolerance(measure.Round(millimetres, 9), iso286.Grade(g))
	return quantity{value: tolerance, unit: measure.Micrometre}, err
}
