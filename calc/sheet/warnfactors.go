package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"fitbook/calc/measure"
)

// reviewThousands notices the 1000 with which a handbook turns millimetres into metres, or watts into kilowatts,
// among values that have their units.
func (r *reviewer) reviewThousands(p product, whole *node) {
	measured := slices.DeleteFunc(slices.Clone(p), func(f factor) bool { return f.unit.IsZero() })
	// Dividing by a written 1 mm takes the unit off, and a ratio may be wanted in thousandths.
	takesUnitOff := func(f factor) bool { return f.op == opNumber && f.value == 1 }
	if r.value(whole).unit.SameKind(measure.Unit{}) || slices.ContainsFunc(measured, takesUnitOff) {
		return
	}
	for _, f := range p {
		if !f.unit.IsZero() || f.op != opNumber && (f.op != "^" || f.args[0].op != opNumber) {
			continue
		}
		isFactor := slices.Contains([]float64{1000, 2000, 1e6, 1e-3}, f.value)
		if len(measured) == 1 {
			isFactor = f.value == 1000 && !r.isThousandthOfLength(measured[0], f)
		}
		if isFactor {
			r.warn(fmt.Sprintf("units are converted for you, so the factor %s converts them a second time; "+
				"leave out its power of ten and choose the unit with ->, as in -> m/min; "+
				"if it is no conversion, make it a step of its own", strconv.FormatFloat(f.value, 'f', -1, 64)))
		}
	}
}

// isThousandthOfLength recognises a limit such as L / 1000, of a deflection or a taper.
func (r *reviewer) isThousandthOfLength(length, thousand factor) bool {
	symbol := length.unit.String()
	return thousand.power < 0 && (symbol == "mm" && r.step.Unit.String() != "m" || symbol == "m")
}

// Copying from a document flattens 2,1·10⁵ to 2,1·105, and mm² to mm2.
var (
	flatPowerOfTen = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^10([2-9]|1[0-2]|-[1-9]\d?)(?:$|[^\d.,^*]|\*[^*]|, )`)
	})
	flatUnit = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^ *((\pL+)(?:[234]|-1))(?:$|[ )*/·])`)
	})
)

// warnOfFlatPower looks at the number that the rest starts with. A star with spaces around it was typed, not pasted.
func (l *lexer) warnOfFlatPower() {
	if len(l.tokens) < 2 || !strings.HasPrefix(l.rest, "10") {
		return
	}
	times, operand := l.tokens[len(l.tokens)-1], l.tokens[len(l.tokens)-2]
	m := flatPowerOfTen().FindStringSubmatch(l.rest)
	if m == nil || times.kind != "*" {
		return
	}
	isTyped := times.written == "*" && times.spaced
	if m[1][0] == '-' || isPlainNumber(operand) && !isTyped {
		l.warnings = append(l.warnings, fmt.Sprintf("10%[1]s looks like a power of ten that has lost its raised "+
			"digits; write 10^%[1]s, or if it is meant as it stands, put its first number in brackets", m[1]))
	}
}

// checkFlatUnit explains 200 mm2 and 1450 min-1, where nothing else can be meant.
func (l *lexer) checkFlatUnit(found literal) error {
	after := l.rest[len(found.digits):]
	if found.unit != "" && (len(l.tokens) > 0 || found.rest != "-1") {
		return nil
	}
	m := flatUnit().FindStringSubmatch(after)
	if m == nil {
		return nil
	}
	if unit, _ := measure.ParseUnit(m[2]); unit.SameKind(measure.Unit{}) || unit.SameKind(measure.Radian) {
		return nil
	}
	_, err := measure.ParseUnit(m[1])
	return err
}
