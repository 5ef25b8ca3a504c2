package directive

import (
	"math"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// readQuestions reads "ask": the quantities that students are to find.
func (j *job) readQuestions() {
	for _, item := range j.body.Get("ask").Names() {
		step, ok := j.example.Sheet.Step(measure.Clean(item.Text()))
		switch {
		case !ok:
			item.Errorf("%s has no number %q to ask for%s", j.kind.name, item.Text(), hintAmong(item.Text(), &worked.Example{Sheet: j.example.Sheet}))
			continue
		case step.Notation == sheet.Truth:
			item.Errorf("%s is a condition; only numbers can be asked for", step.Name)
			continue
		}
		tolerance := j.within(step)
		if tolerance == 0 {
			tolerance = handTolerance(step)
		}
		q := worked.Question{Name: step.Name, Words: j.wordsFor(step.Name), Symbol: step.Symbol, Unit: step.ShownUnit(), Shown: j.scope.Locale.Plain.Value(step)}
		q.Answer, _ = measure.Convert(step.Value, step.Unit, q.Unit)
		q.Tolerance, _ = measure.Convert(tolerance, step.Unit, q.Unit)
		j.example.Questions = append(j.example.Questions, q)
	}
}

// handTolerance is how far honest work with a calculator and a table of Φ can land from a value.
func handTolerance(step sheet.Step) float64 {
	v := math.Abs(step.Value)
	isExactTo := func(decimals int) bool { return math.Abs(measure.Round(v, decimals)-v) <= 1e-12*v }
	lastDigit := math.Pow10(-step.ShownDecimals())
	switch {
	case step.Notation == sheet.Share || step.Notation == sheet.Probability:
		// z read to two decimals moves a share by up to 0.002, and a rounded σ by as much again.
		return min(0.005, max(0.0001, 0.1*min(v, math.Abs(1-v))))
	case step.Notation == sheet.Size && isExactTo(5):
		return lastDigit / 10
	case step.Notation == sheet.Size:
		return 0.001
	case step.Unit == measure.Micrometre && isExactTo(1):
		return 0.05 // table values and their sums leave nothing to round
	case step.Unit == measure.Micrometre:
		return max(0.01*v, 0.1)
	case step.Unit.IsZero() && step.Decimals > 0 && step.Notation == sheet.General && !isExactTo(2):
		return max(0.01*v, 0.01) // z and other ratios are worked to two decimals
	case step.Unit == measure.Millimetre && isExactTo(4):
		return min(lastDigit/2, 0.0005) // 1 % of a size would pass any deviation
	case v == 0:
		return 1e-9
	}
	return max(0.01*v, min(lastDigit/2, 0.05*v))
}
