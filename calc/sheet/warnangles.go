package sheet

import (
	"fmt"
	"math"
	"slices"

	"fitbook/calc/measure"
)

func (f factor) isAngle() bool { return f.unit.SameKind(measure.Radian) }

// reviewDegrees notices an angle that has its unit and is converted by hand as well.
func (r *reviewer) reviewDegrees(p product) {
	if p.powerOf(factor.isAngle) == 0 {
		return
	}
	byPi := p.powerOf(factor.isPi) != 0 && p.hasNumber(180, 360)
	byConstant := slices.ContainsFunc(p, func(f factor) bool {
		return f.unit.IsZero() && (isNear(f.value, 180/math.Pi) || isNear(f.value, math.Pi/180)) && r.isConstant(f.node)
	})
	if byPi || byConstant {
		r.warn("an angle keeps its unit here, so pi and 180 convert it a second time; leave them out: " +
			"cos(β) takes degrees as they are, atan(x) gives degrees, and -> rad or -> deg chooses the unit")
	}
}

// isConstant reports whether a factor is a written number or is computed from π. A step that merely happens to equal
// 57.3 is not taken for the conversion to degrees.
func (r *reviewer) isConstant(n *node) bool {
	origins := r.origins(n)
	return len(origins) <= 2 || slices.ContainsFunc(origins, func(n *node) bool { return isPi(n.name) })
}

// reviewArgument notices degrees without their sign: sin(30), or tan(180 / z).
func (r *reviewer) reviewArgument(function string, argument *node) {
	q := r.value(argument)
	if !q.unit.IsZero() || q.value == 0 {
		return
	}
	p := r.factors(argument, 1)
	dividesCircle := len(p) > 1 && p[0:1].hasNumber(90, 180, 360) && p[1:].powerOf(isAny) == float64(1-len(p))
	x := math.Abs(q.value)
	isLarge := x > 2*math.Pi || x >= 4 && x == math.Trunc(x)
	if dividesCircle && !slices.ContainsFunc(p, factor.isPi) || isLarge && r.mayBeDegrees(argument) {
		r.warn(fmt.Sprintf("%[1]s takes a plain number as radians; for degrees give the angle its unit, "+
			"as in %[1]s(30°), and if radians are meant, write rad", function))
	}
}

func isAny(factor) bool { return true }

// mayBeDegrees reports whether a plain number is an angle as someone would state it, or a sum or a
// multiple of such. A phase such as ω * t is not, nor is anything that comes of π.
func (r *reviewer) mayBeDegrees(argument *node) bool {
	return !slices.ContainsFunc(r.origins(argument), func(n *node) bool {
		switch n.op {
		case opNumber:
			return !n.number.Unit.IsZero() || r.factorOf(n).isPi()
		case opName:
			step := r.sheet.find(n.name)
			if step == nil || step.Formula != nil {
				return step == nil
			}
			if step.Borrowed {
				return !step.Unit.IsZero() || measure.Round(step.Value, 2) != step.Value
			}
			return math.Mod(step.Value, 45) != 0 // the end of an axis, such as 90 or 360
		case "*":
			return n.args[0].op != opNumber && n.args[1].op != opNumber
		case "/":
			return n.args[1].op != opNumber
		}
		return n.op != "+" && n.op != "-" && n.op != opNegate
	})
}
