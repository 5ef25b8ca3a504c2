package kind

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// Shown is what a {{ }} or a \val prints.
type Shown struct {
	Plain, TeX string
	// Number is nil if words were printed.
	Number *worked.Number
	// Check is set if the author stated the value; the caller gives it its place.
	Check *worked.Check
}

// statedValue finds a lone "=", which is no part of <=, >=, == or !=.
var statedValue = lazy.Regexp(`^(.*[^<>=!])=([^=].*)$`)

// Show evaluates the inside of {{ }}: an expression, perhaps "= stated value", and after bars any
// of a number of decimals, a unit, "fraction", "bare" and "operand". A stated value that is wrong comes with an error.
func (s Scope) Show(inside string) (Shown, error) {
	parts := strings.Split(strings.ReplaceAll(inside, "||", " or "), "|")
	expression, stated := strings.TrimSpace(parts[0]), ""
	if m := statedValue().FindStringSubmatch(expression); m != nil {
		expression, stated = strings.TrimSpace(m[1]), strings.TrimSpace(m[2])
	}
	fact, isFact, err := s.fact(expression)
	if err != nil {
		return Shown{}, err
	}
	// A variant's cell is shown as it is, but a number gets the decimal mark of the lesson's language.
	// Degrees with minutes stay as they are, unless a filter or a check asks for their number.
	keepsMinutes := len(parts) == 1 && stated == "" && strings.ContainsAny(fact.Value, "′'’")
	if isFact && (!IsNumber(fact.Value) || fact.Value != fact.Words || fact.Name == "number" || keepsMinutes) {
		shown := words(fact.Words)
		if stated != "" {
			shown.Check = &worked.Check{}
			*shown.Check, err = expectFact(fact, stated)
		}
		return shown, err
	}
	var own sheet.Sheet
	own.Present() // no working is shown, so a quoted value keeps the digits of its solution
	step, err := s.Evaluate(&own, sheet.Step{Name: "value"}, expression)
	if err != nil {
		return Shown{}, err
	}
	s.warnOfFilters(expression, parts[1:])
	shown, err := s.Format(step, stated, parts[1:])
	shown.Number = &worked.Number{Name: expression, Value: step.Value, Unit: step.Unit}
	var failure error
	if stated != "" {
		step.Name, shown.Check = expression, &worked.Check{}
		if *shown.Check, failure = ExpectStep(step, stated); shown.Check.Verdict == "" {
			return Shown{}, failure
		}
	}
	if err != nil {
		return Shown{}, err
	}
	return shown, failure
}

func words(text string) Shown { return Shown{Plain: text, TeX: `\text{` + tex.EscapeText(text) + `}`} }

// Format writes a step as it was stated, if it was, and as the filters say.
func (s Scope) Format(step sheet.Step, stated string, filters []string) (Shown, error) {
	if step.Notation == sheet.Truth {
		return words(s.truth(step)), nil
	}
	unit, decimals, form := step.ShownUnit(), -1, ""
	written, notStated := measure.Parse(stated)
	if notStated == nil {
		written.Unit = cmp.Or(written.Unit, unitOfBare(written, step))
		unit = written.Unit
	}
	for _, filter := range filters {
		filter = strings.TrimSpace(filter)
		if n, err := strconv.Atoi(filter); err == nil && 0 <= n && n <= 15 {
			decimals = n
		} else if filter == "bare" || filter == "operand" {
			form = filter
		} else if filter == "fraction" {
			unit = measure.Unit{}
		} else if unit, err = measure.ParseUnit(filter); err != nil {
			return Shown{}, fmt.Errorf("after | comes a number of decimals, a unit, fraction, bare or operand, not %q",
				filter)
		}
	}
	if decimals < 0 && notStated == nil { // as precise as it was stated, in whichever unit
		if digit, err := measure.Convert(written.LastDigit(), written.Unit, unit); err == nil {
			decimals = max(int(math.Ceil(-math.Log10(digit)-1e-9)), 0)
		}
	}
	step, err := Restate(step, unit, decimals)
	if err != nil {
		return Shown{}, err
	}
	write := func(style sheet.Style) string {
		switch digits := style.Digits(step); {
		case form == "":
			return style.Value(step)
		case form == "bare":
			return digits
		case measure.Round(step.Value, step.ShownDecimals()) < 0:
			return "(" + digits + ")"
		default:
			return strings.TrimPrefix(digits, "+")
		}
	}
	return Shown{Plain: write(s.Locale.Plain), TeX: write(s.Locale.TeX)}, nil
}

// unitOfBare is the step's unit, unless the number is true only in the unit that it had in the first release.
func unitOfBare(n measure.Number, step sheet.Step) measure.Unit {
	former, ok := step.Unit.Former()
	isTrueIn := func(unit measure.Unit) bool {
		n.Unit = unit
		isTrue, _ := step.RoundsTo(n)
		return isTrue
	}
	if ok && n.Value != 0 && isTrueIn(former) && !isTrueIn(step.Unit) {
		return former
	}
	return step.Unit
}

// Restate returns a step that shows in another unit and, unless decimals is negative, with so many decimals.
func Restate(step sheet.Step, unit measure.Unit, decimals int) (sheet.Step, error) {
	if unit == step.ShownUnit() && decimals < 0 {
		return step, nil
	}
	if decimals < 0 {
		return step.In(unit)
	}
	value, err := measure.Convert(step.Value, step.Unit, unit)
	restated := sheet.Step{Value: value, Unit: unit, Notation: sheet.Fixed, Decimals: decimals}
	if step.Notation == sheet.Deviation {
		restated.Notation = sheet.FixedDeviation
	}
	return restated, err
}

// warnOfFilters treats the unit in {{ n | rad/s }} as if it stood after an arrow.
func (s Scope) warnOfFilters(expression string, filters []string) {
	for _, filter := range filters {
		if unit, err := measure.ParseUnit(filter); err == nil {
			// A unit that does not fit is reported where the filter is applied.
			_, _ = s.Evaluate(&sheet.Sheet{}, sheet.Step{Name: "value", Unit: unit}, expression)
		}
	}
}

func (s Scope) truth(step sheet.Step) string {
	if step.Value != 0 {
		return s.Locale.Say("truth.holds")
	}
	return s.Locale.Say("truth.fails")
}

// Number reads a number as written or, failing that, evaluates a formula.
func (s Scope) Number(text string) (measure.Number, error) {
	n, notNumber := measure.Parse(text)
	if notNumber == nil {
		return n, nil
	}
	step, err := s.Evaluate(&sheet.Sheet{}, sheet.Step{Name: "value"}, text)
	if step.Formula != nil && len(step.Formula.Names()) == 0 && bareSum().MatchString(measure.Clean(text)) {
		return n, fmt.Errorf("%q is not one number: a range is written 10..40, and a sum goes in brackets",
			strings.TrimSpace(text))
	}
	s.noteTaken(step, err)
	isFormula := strings.ContainsAny(text, "*/(") || strings.Contains(strings.Trim(text, "0123456789.,"), ".")
	if err != nil && !isFormula {
		err = notNumber
	}
	return measure.Number{Value: step.Value, Unit: step.Unit}, err
}

// IsNumber tells a number as written, with or without a unit, from a formula or words.
func IsNumber(text string) bool {
	_, err := measure.Parse(text)
	return err == nil
}

// Span reads "a..b". Each end is a number or a formula; a unit after b is for both.
func (s Scope) Span(text string, unit measure.Unit) (from, to float64, err error) {
	first, second, ok := CutRange(text)
	if !ok || strings.TrimSpace(first) == "" || strings.TrimSpace(second) == "" {
		return 0, 0, fmt.Errorf("a range is written with two dots between its ends, as in -5..5, not %q", text)
	}
	a, errFirst := s.Number(first)
	b, errSecond := s.Number(second)
	if err := cmp.Or(errFirst, errSecond); err != nil {
		return 0, 0, err
	}
	if a.Unit.IsZero() && IsNumber(second) {
		a.Unit = b.Unit
	}
	if from, err = a.In(unit); err == nil {
		to, err = b.In(unit)
	}
	return from, to, err
}

// RangeDots mends the three dots and the ellipsis that people and editors put for two.
var RangeDots = strings.NewReplacer("...", "..", "…", "..")

// CutRange splits a text at the first dots of a range.
func CutRange(text string) (first, rest string, isRange bool) {
	return strings.Cut(RangeDots.Replace(text), "..")
}
