package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fitbook/calc/measure"
)

// literal is a number of a formula with its unit, as the lexer finds it.
type literal struct {
	number measure.Number
	digits string // as written, without the unit
	unit   string // as written, with the space before it
	rest   string
}

func (l *lexer) number() error {
	n, rest, ok := measure.ScanWithExponent(l.rest)
	if !ok {
		return fmt.Errorf("cannot read a number at %q", l.rest)
	}
	plain := l.withUnit(n, rest)
	found := plain
	if n, after, _ := measure.ScanNotation(l.rest); after != rest {
		if long := l.withUnit(n, after); l.isOneNumber(plain, long) {
			found = long
		}
	}
	last := len(l.brackets) - 1
	if last >= 0 && strings.Contains(found.digits, ",") && l.brackets[last].decimalComma == "" {
		l.brackets[last].decimalComma = found.digits
	}
	if err := l.checkFlatUnit(found); err != nil {
		return err
	}
	l.noteUnitWords(found.unit)
	l.warnOfFlatPower()
	l.warnOfFraction(found)
	l.rest = found.rest
	atom := node{op: opNumber, number: found.number, written: found.digits}
	for n := &atom.number; atom.hasMinutes() && n.Decimals > 0 && measure.Round(n.Value, n.Decimals-1) == n.Value; {
		n.Decimals-- // 30°15′ is 30.25°, not 30.2500°
	}
	return l.emit(atom, found.digits)
}

// isOneNumber decides whether 2*10^3 is a number or a product. They differ only beside a tighter operator:
// 1/2*10^3 and a^2*10^3 go by the rules of arithmetic.
func (l *lexer) isOneNumber(plain, long literal) bool {
	if long.unit == "" && !long.number.Unit.IsZero() { // 30°15′
		return true
	}
	before, operand := l.operatorBefore()
	power := strings.TrimLeft(long.digits[len(plain.digits):], " ")
	switch {
	case before.kind == "^", long.unit == "" && startsWithPower(long.rest):
		return false
	case startsWithPower(power): // 10^5 alone is a number only to take a unit
		return long.unit != ""
	case before.kind != "/", strings.ContainsAny(power, "xXхХ"):
		return true
	}
	looksWhole := plain.number.Decimals > 0 || before.spaced && !strings.Contains(long.digits, " ")
	if long.unit != "" {
		return looksWhole || !isPlainNumber(operand)
	}
	if looksWhole {
		l.warnings = append(l.warnings, fmt.Sprintf(
			"this divides by %s alone, and multiplies by the power of ten; to divide by both, write (%s)",
			plain.digits, long.digits))
	}
	return false
}

func startsWithPower(s string) bool {
	s = strings.TrimLeft(s, " ")
	return strings.HasPrefix(s, "**") || strings.IndexAny(s, "^"+superscripts) == 0
}

// operatorBefore returns the last token that is not a plus or a minus, and the one before that.
func (l *lexer) operatorBefore() (operator, operand token) {
	i := len(l.tokens) - 1
	for i >= 0 && (l.tokens[i].kind == "-" || l.tokens[i].kind == "+") {
		i--
	}
	if i < 1 {
		return token{}, token{}
	}
	return l.tokens[i], l.tokens[i-1]
}

func isPlainNumber(t token) bool { return t.kind == opNumber && t.atom.number.Unit.IsZero() }

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// warnOfFraction notices 1/2 mm and pi/2 rad, where the unit goes under the line with the 2.
func (l *lexer) warnOfFraction(below literal) {
	slash, above := l.operatorBefore()
	if slash.kind != "/" || below.unit == "" || strings.HasSuffix(below.number.Unit.String(), "Hz") {
		return
	}
	if i := len(l.tokens) - 3; i >= 0 && l.tokens[i].kind == "^" {
		return
	}
	const finestFraction = 16
	isFraction := isPlainNumber(above) && isDigits(above.written) && isDigits(below.digits) &&
		(!slash.spaced || above.atom.number.Value < below.number.Value && below.number.Value <= finestFraction)
	if isFraction || isPi(above.written) && below.number.Unit == measure.Radian {
		l.warnings = append(l.warnings, fmt.Sprintf(
			"%[1]s/%[2]s%[3]s divides by the unit too; for a fraction of it write %[1]s/%[2]s * 1%[3]s or a decimal, "+
				"and if the division is meant, %[1]s/(%[2]s%[3]s)", above.written, below.digits, below.unit))
	}
}

// withUnit completes a number with the unit that follows it, if one does.
func (l *lexer) withUnit(n measure.Number, rest string) literal {
	found := literal{number: n, digits: l.rest[:len(l.rest)-len(rest)], rest: rest}
	spaced := strings.TrimLeft(rest, " ")
	if !n.Unit.IsZero() || strings.HasPrefix(spaced, "/") { // "2/K" divides by K; only "2 1/K" has the unit
		return found
	}
	unit, after := measure.ScanUnit(spaced)
	continues := strings.IndexAny(after, "(.#") == 0 // the last word is a function or an id
	head, tail := cutYielding(spaced[:len(spaced)-len(after)])
	areSteps := !slices.ContainsFunc(wordsOf(tail), func(word string) bool { return !slices.Contains(l.steps, word) })
	// No unit has a power of a bracket, or one such as ^2,5.
	hasOddPower := strings.HasSuffix(tail, ")") && startsWithPower(after) ||
		strings.Contains(tail, "^") && len(after) > 1 && after[0] == ',' && isDigits(after[1:2])
	if tail != "" && (areSteps || continues || hasOddPower) {
		unit, _ = measure.ScanUnit(head)
		after, continues = spaced[len(head):], false
	}
	if !unit.IsZero() && !continues {
		found.number.Unit, found.unit, found.rest = unit, rest[:len(rest)-len(after)], after
	}
	return found
}

// firmUnits are always read as units, and it is an error if a step has the same name. Any other unit is read as a
// step if one has its name, so adding a unit to the table cannot break a formula such as 5 kg*g. For the same reason
// this list must not grow.
var firmUnits = strings.Fields(`nm µm um mkm mm cm m rad mrad ° deg ′ arcmin ″ arcsec N kN MN kgf Pa kPa MPa GPa bar
	Nm Nmm kNm K °C °С ℃ degC s min kg W kW %
	нм мкм мм см м рад мрад град Н кН МН кгс Па кПа МПа ГПа бар Нм Нмм кНм К с хв мин кг Вт кВт`)

// cutYielding splits a written unit such as N/mm*h or W/(m·K) after its leading firm units. If it starts
// with none, it can only be a unit, and has no tail.
func cutYielding(unit string) (head, tail string) {
	end := len(unit)
	if bracket := strings.Index(unit, "/("); bracket >= 0 {
		end = bracket
	}
	at := 0
	for _, word := range wordsOf(unit[:end]) {
		at += strings.Index(unit[at:], word)
		if !slices.Contains(firmUnits, word) {
			end = len(strings.TrimRight(unit[:at], "*/·⋅∙"))
			break
		}
		at += len(word)
	}
	if len(wordsOf(unit[:end])) == 0 {
		return unit, ""
	}
	return unit[:end], unit[end:]
}

// wordsOf lists the simple units of a written unit, without their powers.
func wordsOf(unit string) []string {
	return strings.FieldsFunc(unit, func(r rune) bool {
		return !unicode.IsLetter(r) && !strings.ContainsRune("%°′″℃", r)
	})
}

// noteUnitWords records the words of a written unit that could have been meant as steps.
func (l *lexer) noteUnitWords(written string) {
	unit := strings.TrimLeft(written, " ")
	head, tail := cutYielding(unit)
	l.mayBeSteps = append(l.mayBeSteps, wordsOf(tail)...)
	for i, word := range strings.FieldsFunc(head, func(r rune) bool { return r == '*' || r == '/' }) {
		if i == 0 && unit == written || i > 0 && slices.Contains(firmUnits, word) {
			l.unitWords = append(l.unitWords, word)
		}
	}
}

// readAmong settles which words of a step's formula are units and which are steps of the sheet.
func (s *Sheet) readAmong(f *Formula) (*Formula, error) {
	for _, name := range f.unitWords {
		if s.find(name) != nil {
			return nil, fmt.Errorf("%q after a number could be the unit or the step %[1]s; "+
				"for the step, put spaces around the operator (2 * %[1]s, 5 mm / %[1]s)", name)
		}
	}
	if len(f.mayBeSteps) == 0 {
		return f, nil
	}
	return f.Among(s.Names())
}
