package directive

import (
	"cmp"
	"slices"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// selectConditions states what a candidate must meet. Any fit serves to supply the symbols.
func (j *job) selectConditions(needs calc.FitRequirements, fit calc.Fit) worked.Text {
	style := j.scope.Locale.TeX
	var conditions []worked.Text
	if needs.Runout != 0 {
		conditions = append(conditions, worked.TeX(`S_{\max} \le `+style.Value(j.step("Sallowed"))))
	}
	for _, bound := range needs.Bounds {
		step, _ := fit.Sheet.Step(bound.Quantity)
		limit := sheet.Step{Value: bound.Limit, Unit: step.Unit, Decimals: 2}
		if step.Notation == sheet.Share {
			limit = sheet.Step{Value: 100 * bound.Limit, Unit: measure.Percent, Decimals: 6}
		}
		relation := ` \ge `
		if bound.AtMost {
			relation = ` \le `
		}
		conditions = append(conditions, worked.TeX(step.Symbol+relation+style.Value(limit)))
	}
	return worked.Parse(j.phrase("select.conditions"), worked.Arg{Name: "conditions", Text: worked.List("; ", conditions...)})
}

func (j *job) selectTable(size float64, needs calc.FitRequirements, s calc.FitSelection) *worked.Table {
	// Ties go to the largest Smax, which among interference fits reads better as the smallest Nmin.
	tieBreaker := "Nmin"
	if slices.ContainsFunc(s.Candidates, func(c calc.FitCandidate) bool { return c.Kind != calc.Interference }) && (!selectBounded(needs, "Nmin") || selectBounded(needs, "Smax")) {
		tieBreaker = "Smax"
	}
	columns := slices.DeleteFunc(slices.Clone(selectBoundKeys), func(name string) bool { return name != tieBreaker && !selectBounded(needs, name) })
	columns = append(columns, "T")

	best := s.Candidates[s.Best]
	head := []worked.Cell{{Text: j.say("select.column.fit")}}
	for _, name := range columns {
		step, _ := best.Sheet.Step(name)
		head = append(head, worked.Cell{Text: worked.Join(worked.TeX(step.Symbol+","), worked.Plain(" "+j.unit(step.ShownUnit()))), Numeric: true})
	}
	head = append(head, worked.Cell{Text: j.say("select.column.verdict")}, worked.Cell{Text: j.say("select.column.reason")})
	table := &worked.Table{Name: "candidates", Caption: j.selectCaption(size, needs), Head: []worked.Row{{Cells: head}}}

	for i, c := range s.Candidates {
		cells := []worked.Cell{{Text: worked.Plain(selectClasses(c.Fit)), Header: true}}
		for _, name := range columns {
			step, _ := c.Sheet.Step(name)
			if step.Notation == sheet.Share {
				cells = append(cells, worked.NumberCell(j.selectPercent(step.Value)))
			} else {
				cells = append(cells, worked.NumberCell(j.scope.Locale.Plain.Digits(step)))
			}
		}
		badge, reason := "fail", j.selectMisses(c)
		if len(c.Misses) == 0 {
			badge, reason = "pass", j.say("select.reason."+selectStanding(c, best, tieBreaker))
		}
		cells = append(cells, worked.Cell{Text: j.say("select." + badge), Badge: badge}, worked.Cell{Text: reason})
		table.Body = append(table.Body, worked.Row{Cells: cells, Chosen: i == s.Best && s.Qualified > 0})
	}
	return table
}

func (j *job) selectCaption(size float64, needs calc.FitRequirements) worked.Text {
	key := "select.caption.hole"
	if needs.Candidates != nil {
		key = "select.caption.listed"
	} else if needs.Basis == iso286.ShaftBasis {
		key = "select.caption.shaft"
	}
	return j.say(key, "size", j.diameter(size), "fits", j.phrase("select.fits."+cmp.Or(string(needs.Kind), "any")))
}

// selectStanding names the reason why a fit that qualifies was, or was not, recommended.
func selectStanding(c, best calc.FitCandidate, tieBreaker string) string {
	switch {
	case c.Sheet == best.Sheet:
		return "chosen"
	case c.T != best.T:
		return "T"
	case c.Smax != best.Smax:
		return tieBreaker
	case c.Preferred != best.Preferred:
		return "preferred"
	}
	return "equal"
}

// selectMisses says by how much a candidate misses each bound.
func (j *job) selectMisses(c calc.FitCandidate) worked.Text {
	var misses []worked.Text
	for _, miss := range c.Misses {
		step, _ := c.Sheet.Step(miss.Quantity)
		by := j.written(sheet.Step{Value: miss.By, Unit: step.Unit, Decimals: 2})
		if step.Notation == sheet.Share {
			by = j.phrase("select.points", "number", j.selectPercent(miss.By))
		}
		key := "select.miss.under"
		if miss.AtMost {
			key = "select.miss.over"
		}
		misses = append(misses, worked.Parse(j.phrase(key, "by", by), worked.Arg{Name: "quantity", Text: worked.TeX(step.Symbol)}))
	}
	return worked.List("; ", misses...)
}

// selectPercent writes a share in per cent without the sign, and never as 0 or 100 if it only rounds to that.
func (j *job) selectPercent(share float64) string {
	style := j.scope.Locale.Plain
	switch {
	case 0 < share && share < 0.00005:
		return "<\u00a0" + style.Number(0.01, 2)
	case 0.99995 <= share && share < 1:
		return ">\u00a0" + style.Number(99.99, 2)
	}
	return style.Number(100*share, 2)
}
