package directive

import (
	"slices"

	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/worked"
)

// addChecksTable shows printed beside computed. A sweep has them in its own table instead.
func (j *job) addChecksTable() {
	checks := slices.DeleteFunc(slices.Clone(j.example.Checks), func(c worked.Check) bool { return !c.Printed || c.Cell != "" })
	if len(checks) == 0 {
		return
	}
	table := &worked.Table{
		Name: "checks", Caption: j.say("checks.caption"),
		Head: j.header(1, "checks.quantity", "checks.printed", "checks.computed", "checks.verdict"),
	}
	table.Head[0].Cells[3].Numeric = false
	for _, check := range checks {
		table.Body = append(table.Body, worked.Row{Cells: []worked.Cell{
			{Text: check.Quantity, Header: true}, worked.NumberCell(check.StatedShown), worked.NumberCell(check.ComputedShown),
			{Text: j.say("verdict." + string(check.Verdict)), Badge: string(check.Verdict)},
		}})
	}
	j.add("checks", table)
	for _, check := range checks {
		if check.Reason != nil {
			j.add("checks", &worked.Paragraph{Text: worked.Parse(j.phrase("checks.erratum"),
				worked.Arg{Name: "quantity", Text: check.Quantity}, worked.Arg{Name: "reason", Text: check.Reason})})
		}
	}
}

// readSlips reads mistakes in a source's working, for the page of checked numbers.
func (j *job) readSlips() {
	slips := j.body.Get("slips")
	items := slips.List()
	if slips != nil && !slips.IsList() { // a lone sentence keeps its semicolons
		items = []*fields.Value{slips}
	}
	for _, item := range items {
		if !item.IsMapping() {
			j.example.Slips = append(j.example.Slips, worked.Slip{Reason: worked.Parse(item.Text())})
			continue
		}
		item.Only("printed", "right", "reason")
		if (item.Get("printed") == nil) != (item.Get("right") == nil) || len(item.Entries()) == 0 {
			item.Errorf("a slip has a reason, or what is printed and what is right, or all three")
		}
		j.example.Slips = append(j.example.Slips, worked.Slip{
			Printed: worked.Parse(item.Get("printed").Text()),
			Right:   worked.Parse(item.Get("right").Text()),
			Reason:  worked.Parse(item.Get("reason").Text()),
		})
	}
	if len(j.example.Slips) > 0 {
		j.add("checks", &worked.Paragraph{Text: j.say("checks.slips")})
	}
}
