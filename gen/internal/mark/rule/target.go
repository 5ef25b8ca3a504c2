package rule

import (
	"math"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// target is a value that an answer may have been aimed at.
type target struct {
	// own is in the step's unit, and the others are in the unit that it is shown in.
	own, value, allowance float64
	unit                  measure.Unit
}

func (t target) takes(value float64) bool { return t.isWithin(value, t.allowance) }

func (t target) isWithin(value, allowance float64) bool {
	return math.Abs(value-t.value) <= allowance+1e-12*(math.Abs(t.value)+allowance)
}

// target returns the true value of the answer's step, or one that follows from the student's numbers.
func (a Answer) target(n number) target {
	if math.IsNaN(n.value) {
		return target{own: n.value, value: n.value}
	}
	allowance := a.Example.Allowance(a.Step, n.value)
	// An allowance of 0.05 µm would take any answer from a student whose micrometres are really millimetres,
	// so it shrinks with such numbers, though not below the rounding of three digits.
	if scale := n.scale(); scale < 0.01 && a.Step.Unit == measure.Micrometre {
		allowance = max(scale*allowance, min(allowance, 0.01*math.Abs(n.value)))
	}
	return target{n.value, Shown(a.Step, n.value), Shown(a.Step, allowance), a.Step.ShownUnit()}
}

func (m *Mark) truth() number { return number{value: m.Step.Value} }

// fits reports whether the answer is within the allowance of a number.
func (m *Mark) fits(n number) bool { return m.target(n).takes(m.reply.value) }

// Shown converts a value of a step to the unit that answers are given in: per cent for a share.
func Shown(step sheet.Step, value float64) float64 {
	shown, _ := measure.Convert(value, step.Unit, step.ShownUnit()) // the two are of one kind
	return shown
}

func inOwnUnit(step sheet.Step, shown float64) float64 {
	value, _ := measure.Convert(shown, step.ShownUnit(), step.Unit)
	return value
}
