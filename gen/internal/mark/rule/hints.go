package rule

import (
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Hints lists the help for a step, from the lightest: what to find first, the formula, the rows of the tables,
// the numbers put in, and the whole step. Those that a step has no use for are left out; only the last gives its value.
func Hints(e *worked.Example, step sheet.Step, language *locale.Locale) (hints []worked.Text) {
	add := func(phrase, name string, text worked.Text) {
		if len(text) > 0 {
			hints = append(hints, worked.Parse(language.Phrases()["rule.hint."+phrase], text.As(name)))
		}
	}
	equation := func(parts []string) worked.Text { return worked.TeX(e.Symbols.TeX(strings.Join(parts, " = "))) }

	work := Steps(e)
	first := lists.Filter(work, func(other sheet.Step) bool {
		return step.Formula != nil && slices.Contains(step.Formula.Names(), other.Name)
	})
	add("first", "steps", worked.List("; ", lists.Map(first, func(other sheet.Step) worked.Text {
		return Describe(e, other, language)
	})...))

	// The parts are the symbol, the formula, its numbers and the result. A share has its result twice.
	parts := e.Sheet.Working(step.Name, language.TeX)
	beforeResult := len(parts) - 1
	if step.Notation == sheet.Share {
		beforeResult--
	}
	if beforeResult >= 2 {
		add("formula", "formula", equation(parts[:2]))
	}
	add("rows", "rows", worked.List("; ", tableRows(e, append(first, step), language)...))
	if beforeResult >= 3 {
		add("numbers", "formula", equation([]string{parts[0], parts[2]}))
	}
	add("step", "formula", equation(parts))
	return hints
}

// tableRows says where some steps are looked up, each row once.
func tableRows(e *worked.Example, steps []sheet.Step, language *locale.Locale) (rows []worked.Text) {
	add := func(row worked.Text) {
		if !slices.ContainsFunc(rows, func(other worked.Text) bool { return slices.Equal(other, row) }) {
			rows = append(rows, row)
		}
	}
	for _, step := range steps {
		if entry, ok := step.TableEntry(); ok {
			over, upTo := entry.Range()
			number := func(size float64) string { return language.Plain.Value(sheet.Step{Value: size}) }
			add(worked.Plain(language.Say("rule.hint.entry",
				"class", entry.Class.String(), "over", number(over), "upto", number(upTo))))
			continue
		}
		for _, used := range e.Sheet.UsedRows(step.Name, language.TeX) {
			keys := worked.List(", ", lists.Map(used.Keys, worked.TeX)...).Renamed(e.Symbols)
			add(worked.Parse(language.Phrases()["rule.hint.row"], keys.As("keys")))
		}
	}
	return rows
}
