package kind

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
)

// Claim is a source's number for a step, and the entry of "errata" that covers it, if any.
type Claim struct {
	Name            string
	Stated, Erratum *fields.Value
	Case            worked.Text // which cell of a sweep it is for
}

// Audit judges printed numbers and records the checks. It returns one for each claim; that of an
// unreadable number has no verdict.
func (j *Judge) Audit(s *sheet.Sheet, claims []Claim, cell string) []worked.Check {
	// Without claims, the sheet may still carry the printed numbers of one that it borrows from.
	if len(claims) == 0 && !slices.ContainsFunc(s.Steps(), func(step sheet.Step) bool { return step.Borrowed }) {
		return nil
	}
	read := make([]sheet.Claim, len(claims))
	for i, c := range claims {
		step, _ := s.Step(c.Name)
		n, err := readStated(step, c.Stated.Text())
		j.in.Log.Report(c.Stated.Pos, err)
		if err == nil {
			read[i] = sheet.Claim{Name: c.Name, Printed: n, Within: j.within(step), Acknowledged: c.Erratum != nil}
		}
	}
	checks := make([]worked.Check, len(claims))
	verdicts, unsigned := j.auditUnsigned(s, claims, read)
	for i, verdict := range verdicts {
		if read[i].Name == "" {
			continue
		}
		c, n := claims[i], read[i].Printed
		step, _ := s.Step(c.Name)
		style, computed := j.in.Scope.Locale.Plain, step.Value
		if unsigned[i] {
			n.Value, step.Value, step.Symbol = -n.Value, math.Abs(step.Value), `\lvert `+step.Symbol+`\rvert`
		}
		checks[i] = worked.Check{
			Name: c.Name, Cell: cell, Case: c.Case, Quantity: worked.TeX(step.Symbol),
			Stated: c.Stated.Text(), Printed: true, Computed: computed, Verdict: verdict,
			StatedShown: asPrinted(style, c.Stated.Text(), n), ComputedShown: beside(style, step, n),
		}
		var err error
		switch verdict {
		case sheet.Wrong:
			err = fmt.Errorf("the printed %s = %s is wrong: it is %s; correct it, or give the reason under errata",
				strings.TrimSpace(cell+" "+c.Name), c.Stated.Text(), truthFor(step, n))
		case sheet.Erratum:
			checks[i].Reason = worked.Parse(c.Erratum.Text())
			if len(checks[i].Reason) == 0 {
				c.Erratum.Errorf("an erratum needs its reason")
			}
		}
		j.Record(checks[i], c.Stated, err)
	}
	return checks
}

// auditUnsigned gives a second chance to a standardised value that is printed with no sign, as it is
// for looking up in the Laplace table. It turns the sign of such claims, and says which they are.
func (j *Judge) auditUnsigned(s *sheet.Sheet, claims []Claim, read []sheet.Claim) ([]sheet.Verdict, []bool) {
	verdicts, unsigned := s.Audit(read), make([]bool, len(read))
	for i, c := range read {
		step, _ := s.Step(c.Name)
		lacksSign := step.Value < 0 && c.Printed.Value > 0 && !strings.HasPrefix(claims[i].Stated.Text(), "+")
		if lacksSign && verdicts[i] == sheet.Wrong && slices.Contains(j.unsigned, c.Name) {
			read[i].Printed.Value, unsigned[i] = -c.Printed.Value, true
		}
	}
	if slices.Contains(unsigned, true) {
		verdicts = s.Audit(read)
	}
	return verdicts, unsigned
}

// asPrinted keeps a source's digits, but writes them the lesson's way.
func asPrinted(style sheet.Style, stated string, n measure.Number) string {
	digits := style.Number(n.Value, n.Decimals)
	if strings.HasPrefix(stated, "+") {
		digits = "+" + digits
	}
	return style.WithUnit(digits, n.Unit)
}

// within returns the allowance for a step, in its unit. One with a unit is for that kind of quantity only.
func (j *Judge) within(step sheet.Step) float64 {
	v := j.in.Get("within")
	if v.IsMapping() {
		v = v.Get(step.Name)
	}
	n, ok := v.Number()
	if ok && n.Value < 0 {
		v.Errorf("within must not be negative")
	}
	isShare := step.Notation == sheet.Share || step.Notation == sheet.Probability
	if isShare && n.Unit.IsZero() && n.Value > 0.1 {
		v.Errorf("within %s would let the share %s be off by %.0f percentage points; write the unit, such as %% or µm",
			v.Text(), step.Name, 100*n.Value)
	}
	allowance, _ := n.In(step.Unit)
	return allowance
}

// judgeClaims judges "printed", and holds "errata" to the numbers there that are wrong.
func (j *Judge) judgeClaims() {
	var claims []Claim
	var names []string
	for _, stated := range j.in.Get("printed").Entries() {
		if step, ok := j.stepAt(stated); ok {
			claims, names = append(claims, Claim{Name: step.Name, Stated: stated}), append(names, step.Name)
		}
	}
	for _, entry := range j.in.Get("errata").Entries() {
		for name := range strings.FieldsSeq(strings.ReplaceAll(measure.Clean(entry.Key), ",", " ")) {
			if i := slices.Index(names, name); i >= 0 {
				claims[i].Erratum = entry
			} else {
				j.in.Log.Errorf(entry.KeyPos, "errata names %s, but no such number is under printed%s",
					name, spell.Hint(name, names))
			}
		}
	}
	for i, check := range j.Audit(j.example.Sheet, claims, "") {
		if claims[i].Erratum != nil && check.Verdict != sheet.Erratum && check.Verdict != "" {
			j.in.Log.Errorf(claims[i].Erratum.KeyPos,
				"errata names %s, but the printed %s is not wrong: its verdict is %s (computed %s)",
				check.Name, check.Stated, check.Verdict, measure.Clean(check.ComputedShown))
		}
	}
}

// checkWithin reports a mistake in "within" even where no printed number or question has used it.
func (j *Judge) checkWithin() {
	if within := j.in.Get("within"); !within.IsMapping() {
		within.Number()
	} else if len(j.example.Extra) == 0 { // otherwise the keys may name numbers that are on no sheet
		for _, entry := range within.Entries() {
			j.stepAt(entry)
		}
	}
}
