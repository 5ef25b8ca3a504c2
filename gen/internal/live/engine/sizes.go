package engine

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// negativeSize finds a size that the reader has made negative. The built-in kinds know their sizes, but an
// author's own formulas would go on with a diameter of −50 mm and show a result.
func negativeSize(original, edited *worked.Example, index int, form []Field) (problem source.Problem, found bool) {
	if original == nil || edited == nil || !original.OwnSteps {
		return problem, false
	}
	for _, step := range original.Sheet.Steps() {
		if now, _ := edited.Sheet.Step(step.Name); now.Value >= 0 || !isSize(step) {
			continue
		}
		problem.Message = fmt.Sprintf("%s is a size, so it cannot be negative", step.Name)
		for _, f := range form {
			if f.directive == index && (f.path == nil || slices.Contains(f.path, step.Name)) {
				problem.Pos = f.pos // the head comes first, and gives way to the step's own field
			}
		}
		return problem, true
	}
	return problem, false
}

// isSize takes a given length of a millimetre or more for a size, unless it is written with a sign, as a
// deviation is, or named as a coordinate or a change is.
func isSize(step sheet.Step) bool {
	millimetres, err := measure.Convert(step.Value, step.Unit, measure.Millimetre)
	if err != nil || millimetres < 1 || step.Borrowed || strings.IndexAny(step.Name, "xyzXYZΔδ") == 0 {
		return false
	}
	if step.Formula == nil {
		return step.Notation != sheet.Deviation && step.Notation != sheet.FixedDeviation
	}
	return kind.IsDatum(step.Formula) && !strings.HasPrefix(step.Formula.String(), "+")
}
