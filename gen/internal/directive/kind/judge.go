package kind

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
)

// Judge checks the numbers that a directive states, and records the verdicts in its example.
type Judge struct {
	in       *Reader
	example  *worked.Example
	unsigned []string
	offers   []namedOffer
	zones    []worked.Zone
}

// CheckResult makes a sheet and its facts the example's result, and judges "expect" and "printed" against them.
func (j *Judge) CheckResult(s *sheet.Sheet, facts ...worked.Fact) {
	j.example.Sheet, j.example.Facts = s, facts
	for _, stated := range j.in.Get("expect").Entries() {
		if fact, ok := j.example.Fact(stated.Key); ok {
			check, err := expectFact(fact, stated.Text())
			j.Record(check, stated, err)
		} else {
			j.Expect(stated)
		}
	}
	for _, key := range []string{"expect", "printed"} {
		if v := j.in.Get(key); v.IsEmpty() {
			j.in.Log.Warnf(v.KeyPos, "nothing is checked: the lines that belong to %s must be indented under it", key)
		}
	}
	j.judgeClaims()
}

// Expect judges an entry of "expect" against the step that it names.
func (j *Judge) Expect(stated *fields.Value) {
	if step, ok := j.stepAt(stated); ok {
		check, err := ExpectStep(step, stated.Text())
		j.Record(check, stated, err)
	}
}

// stepAt returns the step that a key under "expect" or "printed" names.
func (j *Judge) stepAt(stated *fields.Value) (sheet.Step, bool) {
	step, ok := j.example.Sheet.Step(measure.Clean(stated.Key))
	if _, isFact := j.example.Fact(stated.Key); !ok && isFact {
		j.in.Log.Errorf(stated.KeyPos, "%s is not a number, so it can stand under expect only", stated.Key)
	} else if !ok {
		j.in.Log.Errorf(stated.KeyPos, "%s has no quantity %q%s", j.in.Kind, stated.Key, hintFor(stated.Key, j.example))
	}
	return step, ok
}

// Record keeps a check, unless its value could not even be read, and reports its error.
func (j *Judge) Record(check worked.Check, stated *fields.Value, err error) {
	check.Pos = stated.Pos
	if check.Verdict != "" {
		j.example.Checks = append(j.example.Checks, check)
	}
	j.in.Log.Report(stated.Pos, err)
}

func expectFact(fact worked.Fact, stated string) (worked.Check, error) {
	check := worked.Check{Name: fact.Name, Stated: stated, Fact: fact.Value, Verdict: sheet.Exact}
	if statesFact(stated, fact) {
		return check, nil
	}
	check.Verdict, check.Right = sheet.Wrong, rightWord(fact, stated)
	truth := fact.Value
	if strings.ContainsFunc(stated, isCyrillic) && strings.ContainsFunc(fact.Words, isCyrillic) {
		truth += " (" + fact.Words + ")"
	}
	return check, fmt.Errorf("expected %s = %s, but it is %s", fact.Name, stated, truth)
}

func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

// statesFact takes a word in any language, and a class or a fit in any of its spellings.
func statesFact(stated string, fact worked.Fact) bool {
	if strings.ReplaceAll(stated, " ", "") == strings.ReplaceAll(fact.Value, " ", "") {
		return true
	}
	if strings.ContainsFunc(fact.Value, unicode.IsDigit) { // the case of a class matters
		d, err := iso286.Parse(stated)
		return err == nil && d.String() == fact.Value
	}
	words := func(value string) []string { return append(locale.New("en", nil).Typed(value), fact.Words) }
	return stated != "" && fields.Vocabulary(words).Find(stated, fact.Value) != ""
}

// ExpectStep judges a stated value. The check has no verdict if that cannot be read.
func ExpectStep(step sheet.Step, stated string) (worked.Check, error) {
	if step.Notation == sheet.Truth {
		fact := worked.Fact{Name: step.Name, Value: strconv.FormatBool(step.Value != 0)}
		return expectFact(fact, strings.ToLower(stated))
	}
	check := worked.Check{Name: step.Name, Stated: stated, Computed: step.Value, Unit: step.Unit}
	n, err := readStated(step, stated)
	if err != nil {
		return check, err
	}
	if ok, _ := step.RoundsTo(n); ok {
		check.Verdict = sheet.Exact
		return check, nil
	}
	check.Verdict, check.Right = sheet.Wrong, rightNumber(step, stated, n)
	return check, fmt.Errorf("expected %s = %s, but it is %s", step.Name, stated, truthFor(step, n))
}

func readStated(step sheet.Step, stated string) (measure.Number, error) {
	n, err := measure.Parse(stated)
	if err == nil {
		_, err = n.In(step.Unit)
	}
	return n, About(step.Name, err)
}

// beside writes the true value to stand beside a stated one: in its unit, and with two more digits
// if it has them.
func beside(style sheet.Style, step sheet.Step, stated measure.Number) string {
	unit := cmp.Or(stated.Unit, step.Unit)
	exact, _ := Restate(step, unit, -1)
	if step.Notation == sheet.Share {
		exact, _ = Restate(step, unit, 15)
	}
	decimals, most := max(stated.Decimals, 0), max(stated.Decimals, 0)+2
	for decimals < most && measure.Round(exact.Value, decimals) != measure.Round(exact.Value, most+4) {
		decimals++
	}
	shown, _ := Restate(step, unit, decimals)
	if measure.Round(shown.Value, decimals) == 0 {
		shown, _ = Restate(step, unit, -1)
	}
	return style.Value(shown)
}

// truthFor writes the true value for a message, and recognises a right number in the wrong unit.
func truthFor(step sheet.Step, stated measure.Number) string {
	truth := measure.Clean(beside(sheet.Style{}, step, stated))
	for _, unit := range []measure.Unit{measure.Percent, measure.Millimetre, measure.Micrometre} {
		meant := measure.Number{Value: stated.Value, Decimals: stated.Decimals, Unit: unit}
		if ok, _ := step.RoundsTo(meant); ok && stated.Unit.IsZero() && stated.Value != 0 {
			return fmt.Sprintf("%s; if you meant %s, write the unit", truth, unit)
		}
	}
	return truth
}
