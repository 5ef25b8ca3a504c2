package directive

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/worked"
)

// settle makes a sheet and its facts the example's result, and judges "expect" and "printed" against them.
func (j *job) settle(s *sheet.Sheet, facts ...worked.Fact) {
	j.example.Sheet, j.example.Facts = s, facts
	for _, stated := range j.body.Get("expect").Entries() {
		if i := slices.IndexFunc(facts, func(f worked.Fact) bool { return f.Name == stated.Key }); i >= 0 {
			check, err := expectFact(facts[i], stated.Text())
			j.record(check, stated, err)
		} else if step, ok := j.stepAt(stated); ok {
			check, err := expectStep(step, stated.Text())
			j.record(check, stated, err)
		}
	}
	var claims []claim
	for _, stated := range j.body.Get("printed").Entries() {
		if step, ok := j.stepAt(stated); ok {
			claims = append(claims, claim{name: step.Name, stated: stated})
		}
	}
	for _, entry := range j.body.Get("errata").Entries() {
		for name := range strings.FieldsFuncSeq(measure.Clean(entry.Key), func(r rune) bool { return r == ',' || r == ' ' }) {
			if i := slices.IndexFunc(claims, func(c claim) bool { return c.name == name }); i >= 0 {
				claims[i].erratum = entry
			} else {
				j.log.Errorf(entry.KeyPos, "errata names %s, but no such number is under printed", name)
			}
		}
	}
	for i, check := range j.audit(s, claims, "") {
		if claims[i].erratum != nil && check.Verdict != sheet.Erratum && check.Verdict != "" {
			j.log.Errorf(claims[i].erratum.KeyPos, "errata names %s, but the printed %s is not wrong: its verdict is %s (computed %s)",
				check.Name, check.Stated, check.Verdict, measure.Clean(check.ComputedShown))
		}
	}
	slices.SortStableFunc(j.example.Checks, func(a, b worked.Check) int { return a.Pos.Compare(b.Pos) })
}

// stepAt returns the step that a key under "expect" or "printed" names.
func (j *job) stepAt(stated *fields.Value) (sheet.Step, bool) {
	step, ok := j.example.Sheet.Step(measure.Clean(stated.Key))
	if !ok && slices.ContainsFunc(j.example.Facts, func(f worked.Fact) bool { return f.Name == stated.Key }) {
		j.log.Errorf(stated.KeyPos, "%s is not a number, so it can stand under expect only", stated.Key)
	} else if !ok {
		j.log.Errorf(stated.KeyPos, "%s has no quantity %q%s", j.kind.name, stated.Key, hintAmong(stated.Key, j.example))
	}
	return step, ok
}

// record keeps a check, unless its value could not even be read, and reports its error.
func (j *job) record(check worked.Check, stated *fields.Value, err error) {
	if check.Pos = stated.Pos; check.Verdict != "" {
		j.example.Checks = append(j.example.Checks, check)
	}
	j.log.Report(stated.Pos, err)
}

func expectFact(fact worked.Fact, stated string) (worked.Check, error) {
	check := worked.Check{Name: fact.Name, Stated: stated, Fact: fact.Value, Verdict: sheet.Exact}
	if strings.ReplaceAll(stated, " ", "") == strings.ReplaceAll(fact.Value, " ", "") {
		return check, nil
	}
	check.Verdict = sheet.Wrong
	return check, fmt.Errorf("expected %s = %s, but it is %s", fact.Name, stated, fact.Value)
}

func expectStep(step sheet.Step, stated string) (worked.Check, error) {
	if step.Notation == sheet.Truth {
		return expectFact(worked.Fact{Name: step.Name, Value: strconv.FormatBool(step.Value != 0)}, strings.ToLower(stated))
	}
	check := worked.Check{Name: step.Name, Stated: stated, Computed: step.Value}
	n, err := readStated(step, stated)
	if err != nil {
		return check, err
	}
	if ok, _ := step.RoundsTo(n); ok {
		check.Verdict = sheet.Exact
		return check, nil
	}
	check.Verdict = sheet.Wrong
	return check, fmt.Errorf("expected %s = %s, but it is %s", step.Name, stated, truthFor(step, n))
}

func readStated(step sheet.Step, stated string) (measure.Number, error) {
	n, err := measure.Parse(stated)
	if err == nil {
		_, err = n.In(step.Unit)
	}
	if err != nil {
		return n, prefixed(step.Name, err)
	}
	return n, nil
}

// beside writes the true value to stand beside a stated one: in its unit, and with two more digits
// if it has them.
func beside(style sheet.Style, step sheet.Step, stated measure.Number) string {
	unit := step.Unit
	if !stated.Unit.IsZero() {
		unit = stated.Unit
	}
	exact, _ := restate(step, unit, -1)
	if step.Notation == sheet.Share {
		exact, _ = restate(step, unit, 15)
	}
	decimals := max(stated.Decimals, 0)
	for most := decimals + 2; decimals < most && measure.Round(exact.Value, decimals) != measure.Round(exact.Value, most+4); {
		decimals++
	}
	shown, _ := restate(step, unit, decimals)
	if measure.Round(shown.Value, decimals) == 0 {
		shown, _ = restate(step, unit, -1)
	}
	return style.Value(shown)
}

// truthFor writes the true value for a message, and recognises a right number in the wrong unit.
func truthFor(step sheet.Step, stated measure.Number) string {
	truth := measure.Clean(beside(sheet.Style{}, step, stated))
	for _, unit := range []measure.Unit{measure.Percent, measure.Millimetre, measure.Micrometre} {
		if ok, _ := step.RoundsTo(measure.Number{Value: stated.Value, Decimals: stated.Decimals, Unit: unit}); ok && stated.Unit.IsZero() && stated.Value != 0 {
			return fmt.Sprintf("%s; if you meant %s, write the unit", truth, unit)
		}
	}
	return truth
}

// claim is a source's number for a step, and the entry of "errata" that covers it, if any.
type claim struct {
	name            string
	stated, erratum *fields.Value
}

// audit judges printed numbers and records the checks. It returns one for each claim; that of an
// unreadable number has no verdict.
func (j *job) audit(s *sheet.Sheet, claims []claim, cell string) []worked.Check {
	if len(claims) == 0 {
		// The sheet may still carry the printed numbers of one that it borrows from.
		if slices.ContainsFunc(s.Steps(), func(step sheet.Step) bool { return step.Borrowed }) {
			s.Audit(nil)
		}
		return nil
	}
	read := make([]sheet.Claim, len(claims))
	for i, c := range claims {
		step, _ := s.Step(c.name)
		n, err := readStated(step, c.stated.Text())
		if j.log.Report(c.stated.Pos, err); err == nil {
			read[i] = sheet.Claim{Name: c.name, Printed: n, Within: j.within(step), Acknowledged: c.erratum != nil}
		}
	}
	checks := make([]worked.Check, len(claims))
	for i, verdict := range s.Audit(read) {
		if read[i].Name == "" {
			continue
		}
		c, n := claims[i], read[i].Printed
		step, _ := s.Step(c.name)
		style := j.scope.Locale.Plain
		checks[i] = worked.Check{
			Name: c.name, Cell: cell, Stated: c.stated.Text(), Printed: true, Computed: step.Value, Verdict: verdict,
			Quantity: worked.TeX(step.Symbol), StatedShown: j.asPrinted(c.stated.Text(), n), ComputedShown: beside(style, step, n),
		}
		var err error
		switch verdict {
		case sheet.Wrong:
			err = fmt.Errorf("the printed %s = %s is wrong: it is %s; correct it, or give the reason under errata",
				strings.TrimSpace(cell+" "+c.name), c.stated.Text(), truthFor(step, n))
		case sheet.Erratum:
			if checks[i].Reason = worked.Parse(c.erratum.Text()); len(checks[i].Reason) == 0 {
				c.erratum.Errorf("an erratum needs its reason")
			}
		}
		j.record(checks[i], c.stated, err)
	}
	return checks
}

// asPrinted keeps a source's digits, but writes them the lesson's way.
func (j *job) asPrinted(stated string, n measure.Number) string {
	style := j.scope.Locale.Plain
	digits := style.Number(n.Value, n.Decimals)
	if strings.HasPrefix(stated, "+") {
		digits = "+" + digits
	}
	return style.WithUnit(digits, n.Unit)
}

// within returns the allowance for a step, in its unit. One with a unit is for that kind of quantity only.
func (j *job) within(step sheet.Step) float64 {
	v := j.body.Get("within")
	if v.IsMapping() {
		v = v.Get(step.Name)
	}
	n, ok := v.Number()
	if ok && n.Value < 0 {
		v.Errorf("within must not be negative")
	}
	if isShare := step.Notation == sheet.Share || step.Notation == sheet.Probability; isShare && n.Unit.IsZero() && n.Value > 0.1 {
		v.Errorf("within %s would let the share %s be off by %.0f percentage points; write the unit, such as %% or µm", v.Text(), step.Name, 100*n.Value)
	}
	allowance, _ := n.In(step.Unit)
	return allowance
}
