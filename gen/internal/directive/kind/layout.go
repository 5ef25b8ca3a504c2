package kind

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Layout gathers the blocks of a worked solution, keeping those whose parts the author chose to show.
type Layout struct {
	// Example is the one in the making; a kind gives it its title.
	Example *worked.Example

	say       *Writer
	shown     []string
	lineWords map[string]worked.Text
}

// chooseParts reads "show": a list of parts, or changes to the default such as +parts and -curve.
func chooseParts(k Kind, show *fields.Value, words fields.Vocabulary) []string {
	if show.IsList() && len(show.List()) == 0 {
		return nil
	}
	shown := append(slices.Clone(k.Parts), "checks")
	all := slices.Concat(shown, k.Optional)
	for i, item := range show.Names() {
		name := measure.Clean(item.Text())
		part := strings.TrimLeft(name, "+-")
		if i == 0 && part == name {
			shown = nil
		}
		part = cmp.Or(words.Find(part, append([]string{"steps", "all", "none"}, all...)...), part)
		named := []string{part}
		if part == "steps" && k.Steps != nil {
			named = k.Steps
		}
		switch {
		case part == "none":
			shown = nil
		case part == "all":
			shown = slices.Clone(all)
		case !slices.Contains(all, named[0]):
			item.Errorf("%s cannot show %q (its parts are %s; also all and none)%s",
				k.Name, part, strings.Join(all, ", "), spell.Hint(part, all))
		case name[0] == '-':
			shown = slices.DeleteFunc(shown, func(s string) bool { return slices.Contains(named, s) })
		default:
			shown = append(shown, named...)
		}
	}
	return shown
}

// Shows reports whether a part was chosen.
func (layout *Layout) Shows(part string) bool { return slices.Contains(layout.shown, part) }

// Choose shows an optional part that another key than "show" asks for.
func (layout *Layout) Choose(part string) { layout.shown = append(layout.shown, part) }

// Add shows a block if its part was chosen.
func (layout *Layout) Add(part string, block worked.Block) {
	if layout.Shows(part) {
		layout.Example.Blocks = append(layout.Example.Blocks, block)
	}
}

// Paragraph shows sentences.
func (layout *Layout) Paragraph(part string, sentences ...worked.Text) {
	layout.Add(part, &worked.Paragraph{Text: worked.List(" ", sentences...)})
}

// Conclude shows the sentences that answer the problem.
func (layout *Layout) Conclude(sentences ...worked.Text) {
	layout.Add("conclusion", &worked.Paragraph{Text: worked.List(" ", sentences...), Conclusion: true})
}

// Figure shows a drawing with the phrases key+".caption" and key+".alt". It is drawn only if it is shown.
func (layout *Layout) Figure(part, key string, draw func() figure.Figure, pairs ...string) {
	if layout.Shows(part) {
		caption, alt := layout.say.Text(key+".caption", pairs...), layout.say.Text(key+".alt", pairs...)
		layout.Add(part, &worked.Figure{Name: part, Caption: caption, Alt: layout.say.Plain(alt), Drawing: draw()})
	}
}

// Describe gives a line of later Steps other words than those of its first step.
func (layout *Layout) Describe(line string, words worked.Text) { layout.lineWords[line] = words }

// Steps shows lines of working under the phrase heading, which may be "". A line is a step's name, or
// several parted by spaces. The lines that are shown decide the digits of the values that they use,
// so a kind adds its steps before it writes those values elsewhere. The part "given" is the problem's data.
func (layout *Layout) Steps(part, heading string, lines ...string) {
	steps := &worked.Steps{Sheet: layout.Example.Sheet, Lines: make([]worked.Line, 0, len(lines))}
	if len(lines) == 0 || !layout.Shows(part) {
		steps.Sheet.Present()
		return
	}
	steps.Sheet.Present(strings.Fields(strings.Join(lines, " "))...)
	if heading != "" {
		steps.Heading, steps.IsGiven = layout.say.Phrase(heading), part == "given"
	}
	for _, names := range lines {
		line := worked.Line{Names: strings.Fields(names), Words: layout.lineWords[names]}
		if line.Words == nil {
			line.Words = layout.say.Words(layout.say.Step(line.Names[0]).Words)
		}
		for _, name := range line.Names {
			if step := layout.say.Step(name); step.Notation == sheet.Truth {
				line.Outcome = layout.say.scope.truth(step)
			}
		}
		steps.Lines = append(steps.Lines, line)
	}
	layout.Add(part, steps)
}

// addChecks shows printed beside computed. A sweep has them in its own table instead.
func (layout *Layout) addChecks() {
	say, table := layout.say, &worked.Table{Name: "checks"}
	for _, c := range layout.Example.Checks {
		if !c.Printed || c.Cell != "" {
			continue
		}
		if table.Head == nil {
			table.Caption = say.Text("checks.caption")
			table.Head = say.Header(1, "checks.", "quantity printed computed verdict")
			table.Head[0].Cells[3].Numeric = false
			layout.Add("checks", table)
		}
		table.Body = append(table.Body, worked.Row{Cells: []worked.Cell{
			{Text: c.Quantity, Header: true}, worked.NumberCell(c.StatedShown), worked.NumberCell(c.ComputedShown),
			{Text: say.Text("verdict." + string(c.Verdict)), Badge: string(c.Verdict)},
		}})
		if c.Reason != nil {
			layout.Paragraph("checks", say.Compose("checks.erratum", c.Quantity.As("quantity"), c.Reason.As("reason")))
		}
	}
}

// addSlips reads mistakes in a source's working, for the page of checked numbers.
func (layout *Layout) addSlips(slips *fields.Value) {
	items := slips.List()
	if slips != nil && !slips.IsList() { // a lone sentence keeps its semicolons
		items = []*fields.Value{slips}
	}
	for _, item := range items {
		printed, right, reason := item.Get("printed"), item.Get("right"), item
		if item.IsMapping() {
			item.Only("printed", "right", "reason")
			reason = item.Get("reason")
			if (printed == nil) != (right == nil) || len(item.Entries()) == 0 {
				item.Errorf("a slip has a reason, or what is printed and what is right, or all three")
			}
		}
		layout.Example.Slips = append(layout.Example.Slips, worked.Slip{
			Printed: worked.Parse(printed.Text()), Right: worked.Parse(right.Text()),
			Reason: worked.Parse(reason.Text()),
		})
	}
	if len(items) > 0 {
		layout.Paragraph("checks", layout.say.Text("checks.slips"))
	}
}
