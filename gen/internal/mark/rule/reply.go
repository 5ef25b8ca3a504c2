package rule

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fitbook/calc/measure"
)

// Slip is a usual way of being wrong. Its value ends the key of a phrase under site.answer.
type Slip string

// The slips.
const (
	NotNumber   Slip = "not_number"
	WrongUnit   Slip = "unit"
	NeedsNoUnit Slip = "no_unit"
	WrongSign   Slip = "sign"
	Millimetres Slip = "mm_for_um"
	Micrometres Slip = "um_for_mm"
	Fraction    Slip = "fraction"
	Coarse      Slip = "coarse"
)

// reply is an answer as the answer boxes of a page read it.
type reply struct {
	isBlank bool
	// fault is set if it is no value of the step.
	fault Slip
	// number is as it was typed. value and lastDigit are in the unit that was asked for.
	number, value, lastDigit float64
	typedUnit                string
	// word is the answer to a question in words, as the program spells it. For a condition, value is set too.
	word string
}

func (r reply) isNumber() bool { return !r.isBlank && r.fault == "" && r.word == "" }

// readReply reads what a student typed for a value in the given unit. Of a line of working it takes the
// result, and never does the arithmetic. Each function here has a twin in site/theme/scripts/answers.js.
func readReply(typed string, unit measure.Unit) reply {
	rules := replyRules()
	if rules.Blank.MatchString(typed) {
		return reply{isBlank: true}
	}
	if utf8.RuneCountInString(typed) > rules.MaxLength {
		return reply{fault: NotNumber}
	}
	text := rewritten(typed, rules.Rewrites)
	if rules.Hedge.MatchString(text) {
		return reply{fault: NotNumber}
	}
	sides := strings.Split(text, "=")
	result := readSide(sides[len(sides)-1], unit)
	if !result.isNumber() {
		return result
	}
	// Any other value in the line must be the same one, or 19=21 would offer two answers.
	for _, side := range slices.Backward(sides[:len(sides)-1]) {
		switch earlier := readSide(side, unit); {
		case !earlier.isNumber():
			if !rules.Working.MatchString(side) {
				return reply{fault: NotNumber}
			}
		case result.restates(earlier):
		case result.typedUnit == "" && earlier.typedUnit != "" && earlier.restates(result):
			result = earlier // of 17,62 % = 0,1762, the side with the unit says what is meant
		default:
			return reply{fault: NotNumber}
		}
	}
	return result
}

// restates reports whether r is another value rounded, or that value with a unit: 0,019 = 19 мкм.
func (r reply) restates(other reply) bool {
	isRounded := func(value float64) bool { return math.Abs(value-r.value) <= r.lastDigit*0.500001 }
	if isRounded(other.value) {
		return true
	}
	if r.typedUnit == "" || other.typedUnit != "" || r.number == 0 {
		return false
	}
	return slices.ContainsFunc(replyRules().Scales, func(scale float64) bool {
		return isRounded(other.number * scale * r.value / r.number)
	})
}

// readSide reads one number, with or without a unit.
func readSide(side string, asked measure.Unit) reply {
	r, ok := readNumber(side)
	if !ok {
		if r, ok = readAngle(side); !ok {
			return reply{fault: NotNumber}
		}
	}
	factor, ok := unitFactor(r.typedUnit, asked)
	switch {
	case !ok && asked.IsZero():
		r.fault = NeedsNoUnit
	case !ok:
		r.fault = WrongUnit
	}
	r.value, r.lastDigit = r.number*factor, r.lastDigit*factor
	return r
}

// readNumber leaves the number and its last digit in the typed unit, as readAngle does.
func readNumber(side string) (r reply, ok bool) {
	m := replyRules().Number.FindStringSubmatch(side)
	if m == nil || m[2]+m[3] == "" || strings.HasPrefix(m[5], "°") && strings.ContainsAny(m[5], "′″") {
		return r, false
	}
	sign, whole, decimals, exponent := m[1], strings.ReplaceAll(m[2], " ", ""), m[3], cmp.Or(m[4], "0")
	number, _ := strconv.ParseFloat(sign+whole+"."+decimals+"e"+exponent, 64)
	place, _ := strconv.Atoi(exponent)
	place -= len(decimals)
	// 1200 may be a rounded 1234, but 40 is hardly a rounded 41.
	if digits := strings.TrimLeft(whole, "0"); decimals == "" && len(digits) > 2 {
		place += len(digits) - max(2, len(strings.TrimRight(digits, "0")))
	}
	r = reply{number: number, lastDigit: math.Pow10(place), typedUnit: strings.TrimSpace(m[5])}
	// Near the ends of float64, converting the unit would overflow.
	return r, math.Abs(number) < 1e200 && -200 < place && place < 200
}

// readAngle reads degrees with minutes, seconds or both: 30°15′20″.
func readAngle(side string) (r reply, ok bool) {
	m := replyRules().Angle.FindStringSubmatch(side)
	if m == nil {
		return r, false
	}
	for i, perDegree := range []float64{1, 60, 3600} {
		if part := m[2+i]; part != "" {
			size, _ := strconv.ParseFloat(m[1]+part, 64)
			_, decimals, _ := strings.Cut(part, ".")
			r.number += size / perDegree
			r.lastDigit = math.Pow10(-len(decimals)) / perDegree
		}
	}
	r.typedUnit = "°"
	return r, math.Abs(r.number) < 1e200
}

// slipAgainst names the slip that would explain a number which misses its target, or returns "".
func (r reply) slipAgainst(t target) Slip {
	isConverted := r.value != r.number
	asFraction := max(t.allowance, min(50*r.lastDigit, math.Abs(t.value)/20))
	switch {
	case t.takes(-r.value):
		return WrongSign
	case isConverted && t.takes(r.number):
		return WrongUnit
	case !isConverted && t.unit == measure.Micrometre && t.takes(r.value*1000):
		return Millimetres
	case !isConverted && t.unit == measure.Millimetre && t.value != 0 && t.takes(r.value/1000):
		return Micrometres
	case !isConverted && t.unit == measure.Percent && t.isWithin(r.value*100, asFraction):
		return Fraction
	case r.value != 0 && t.isWithin(r.value, r.lastDigit/2):
		return Coarse
	}
	return ""
}
