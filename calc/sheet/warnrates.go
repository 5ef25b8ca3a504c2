package sheet

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
)

// A speed of rotation is written in three ways. In rad/s it is an angular velocity. So it is in rpm, where a
// revolution is 2π. In 1/min or Hz it is a bare count, which takes a written 2π to become one.

var perSecond, second, watt, newtonMetre = mustUnit("1/s"), mustUnit("s"), mustUnit("W"), mustUnit("N·m")

func isRevolutions(u measure.Unit) bool {
	return u.String() == "rpm" || strings.HasPrefix(u.String(), "rev/")
}

func isPerMinute(u measure.Unit) bool { return u.String() == "1/min" || u.String() == "min^-1" }

func isHertz(u measure.Unit) bool { return u.String() == "Hz" || u.String() == "kHz" }

func isCount(u measure.Unit) bool { return isPerMinute(u) || isHertz(u) }

func isAngularVelocity(u measure.Unit) bool {
	return u.SameKind(perSecond) && (strings.Contains(u.String(), "rad") || strings.Contains(u.String(), "°"))
}

func isPerRevolution(u measure.Unit) bool { return strings.HasSuffix(u.String(), "/rev") }

// in makes a test of factors from a test of units.
func in(is func(measure.Unit) bool) func(factor) bool {
	return func(f factor) bool { return is(f.unit) }
}

const revolutionsAdvice = "rpm is an angular velocity, with 2π in each revolution and the minutes converted for you: " +
	"write n -> rad/s, P / n or n * d / 2, with no pi, 60 or 9550; to count turns instead, give n in 1/min"

// reviewRevolutions notices a handbook's formula for bare numbers that was given a speed with its unit.
func (r *reviewer) reviewRevolutions(p product, whole *node) {
	revolutions, perMinute, pi := p.powerOf(in(isRevolutions)), p.powerOf(in(isPerMinute)), p.powerOf(factor.isPi)
	result, hertz := r.value(whole).unit, p.powerOf(in(isHertz))
	lacksPi := pi == 0 && linksTorqueAndPower(p, result) && !slices.ContainsFunc(p, r.isCountTimesPi)
	// The π of a section, as in 16 * P / (pi * n * d^3), has nothing to do with turning.
	hasSection := slices.ContainsFunc(p, func(f factor) bool { return f.op == "^" && !f.unit.IsZero() })
	convertsMinutes := p.hasNumber(60, 9549, 9550, 9.55, 60000, 0.1047, 0.105) || pi != 0 && p.hasNumber(30)
	// n * t and L / n are about a number of turns, unless an angle or π says otherwise.
	countsTurns := whole == r.formula.root && hasOnlyTimes(p) && pi == 0 && !r.step.Unit.SameKind(measure.Radian) &&
		(result.SameKind(measure.Unit{}) || result.SameKind(second))
	switch {
	case revolutions*perMinute < 0:
		r.warn("rpm has 2π in each revolution and 1/min has not; give both speeds in the same unit")
	case revolutions*hertz < 0 && pi == 0 && !slices.ContainsFunc(p, r.isCountTimesPi):
		r.warn("rpm has 2π in each revolution and Hz has not; give both speeds in the same unit")
	case revolutions != 0 && (convertsMinutes || countsTurns || pi*revolutions > 0 && !hasSection):
		r.warn(revolutionsAdvice)
	case perMinute != 0 && convertsMinutes:
		r.warn("the minutes of 1/min are converted for you, so 60, 30 or 9550 converts them a second time; " +
			"give the speed in rpm and write n -> rad/s or P / n")
	case hertz > 0 && p.hasNumber(60, 120) && (isRevolutions(r.step.Unit) || isPerMinute(r.step.Unit)):
		r.warn("Hz is converted to turns a minute for you, so 60 converts it a second time; write f -> rpm")
	case perMinute != 0 && lacksPi:
		r.warn("1/min counts as radians a minute here, so 2π is missing; for revolutions give the speed in rpm")
	case hertz != 0 && lacksPi:
		r.warn("Hz counts as radians a second here, so 2π is missing; for revolutions give the speed in rpm")
	case p.powerOf(in(isPerRevolution)) != 0 && !isPerRevolution(result) &&
		revolutions == 0 && p.powerOf(factor.isAngle) == 0:
		r.warn("a value per revolution is divided by 2π here; multiply it by a speed in rpm, or by 1 rev")
	}
}

// isCountTimesPi reports whether a factor is a step such as ω = 2 * pi * f, which keeps the unit of f
// but already counts radians.
func (r *reviewer) isCountTimesPi(f factor) bool {
	if f.op != opName || !isCount(f.unit) {
		return false
	}
	step := r.sheet.find(f.name)
	if step == nil || step.Formula == nil {
		return false
	}
	p := r.factors(step.Formula.root, 1)
	if pi := p.powerOf(factor.isPi); pi != 0 {
		return pi > 0
	}
	// Only the first count is followed back, which keeps the search as short as the chain of steps.
	i := slices.IndexFunc(p, in(isCount))
	return i >= 0 && r.isCountTimesPi(p[i])
}

func hasOnlyTimes(p product) bool {
	return !slices.ContainsFunc(p, func(f factor) bool {
		return isAngularVelocity(f.unit) || !f.unit.IsZero() && !f.unit.SameKind(second) && !f.unit.SameKind(perSecond)
	})
}

func linksTorqueAndPower(p product, result measure.Unit) bool {
	has := func(kind measure.Unit) bool { return slices.ContainsFunc(p, in(kind.SameKind)) }
	isWork := slices.ContainsFunc(p, func(f factor) bool { return strings.Contains(f.unit.String(), "J") })
	return !isWork && (has(watt) && result.SameKind(newtonMetre) || has(newtonMetre) && result.SameKind(watt))
}

// reviewRate notices a result that is shown in a unit of another of the three ways.
func (r *reviewer) reviewRate() {
	to := r.step.Unit
	if !to.SameKind(perSecond) {
		return
	}
	from := r.value(r.formula.root).unit
	if from == to {
		return
	}
	hasPi := slices.ContainsFunc(r.leaves(), factor.isPi)
	isBare := func(u measure.Unit) bool { return u.String() == "1/s" || u.String() == "s^-1" }
	switch {
	case isCount(from) && isAngularVelocity(to) && !hasPi:
		r.warn(fmt.Sprintf("%s is converted to %s without 2π; for revolutions write rpm, as in 1500 rpm -> rad/s, "+
			"or multiply by 2 * pi", from, to))
	case isAngularVelocity(from) && isCount(to) && !hasPi:
		r.warn(fmt.Sprintf("%s is converted to %s without 2π; for revolutions write -> rpm, "+
			"or divide by (2 * pi)", from, to))
	case isRevolutions(from) && isBare(to), isBare(from) && isRevolutions(to):
		r.warn("1/s counts radians here; write rev/s for revolutions, or rad/s if radians are meant")
	case isRevolutions(to) && !isCount(from) && !isRevolutions(from):
		if p := r.factors(r.formula.root, 1); p.powerOf(factor.isPi) < 0 && len(p) > 1 || p.hasNumber(60) {
			r.warn("-> rpm itself divides by 2π and converts to minutes; leave out pi and 60, " +
				"as in ω -> rpm or v / (d / 2) -> rpm, or keep pi and write -> 1/min")
		}
	}
}
