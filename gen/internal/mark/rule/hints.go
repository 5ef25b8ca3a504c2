package rule

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Hints lists the help for a step, from the lightest: what to find first, the formula, the rows of the tables,
// the numbers put in, and the whole step. Those that a step has no use for are left out; only the last gives its value.
func Hints(e *worked.Example, step sheet.Step, language *locale.Locale) (hints []worked.Text) {
	if q, _ := e.Question(step.Name); q.Word != nil {
		return wordHints(e, q, language)
	}
	add := func(phrase, name string, text worked.Text) {
		hints = append(hints, hint(language, phrase, name, text)...)
	}
	equation := func(parts []string) worked.Text { return worked.TeX(e.Symbols.TeX(strings.Join(parts, " = "))) }

	// The parts are the symbol, the formula, its numbers and the result. A share has its result twice.
	parts := e.Sheet.Working(step.Name, language.TeX)
	beforeResult := len(parts) - 1
	if step.Notation == sheet.Share {
		beforeResult--
	}

	work := Steps(e)
	source := originalOf(step)
	first := inputsToFind(source, work)
	if source.Place() != step.Place() {
		beforeResult = 1 // its formula is its own symbol
	}
	if beforeResult >= 2 { // some only decide which formula is shown
		first = lists.Filter(first, func(input sheet.Step) bool { return strings.Contains(parts[1], input.Symbol) })
	}
	add("first", "steps", worked.Join(stepsInSentence(e, first, language), wayTo(e, first, work, language)))

	if beforeResult >= 2 {
		add("formula", "formula", equation(parts[:2]))
	}
	add("rows", "rows", worked.List("; ", tableRows(e, append(first, source), language)...))
	if beforeResult >= 3 {
		add("numbers", "formula", equation([]string{parts[0], parts[2]}))
	}
	add("step", "formula", equation(parts))
	return hints
}

// hint puts a text into a phrase. Without a text there is no hint.
func hint(language *locale.Locale, phrase, name string, text worked.Text) []worked.Text {
	if len(text) == 0 {
		return nil
	}
	return []worked.Text{worked.Parse(language.Phrases()["rule.hint."+phrase], text.As(name))}
}

// ordinaryStart matches a capital that only starts a line: not that of ISO, of H7 or of Laplace’s.
var ordinaryStart = lazy.Regexp(`^\p{Lu}(?:[\p{Ll}-]|['’]\p{Cyrillic})+(?:[\s,]|$)`)

// stepsInSentence names some steps in the middle of a sentence. A language that is not built in keeps its capitals,
// since it may have them on every noun.
func stepsInSentence(e *worked.Example, steps []sheet.Step, language *locale.Locale) worked.Text {
	return worked.List("; ", lists.Map(steps, func(step sheet.Step) worked.Text {
		text := slices.Clone(Describe(e, step, language))
		if len(text) > 0 && text[0].Kind == worked.Words && ordinaryStart().MatchString(text[0].Text) &&
			slices.Contains(locale.Languages, language.Lang) {
			_, size := utf8.DecodeRuneInString(text[0].Text)
			text[0].Text = strings.ToLower(text[0].Text[:size]) + text[0].Text[size:]
		}
		return text
	})...)
}

// originalOf follows a step that only repeats another under the same symbol to where it is worked out.
func originalOf(step sheet.Step) sheet.Step {
	if inputs := inputsOf(step); len(inputs) == 1 && inputs[0].Value == step.Value &&
		(step.Borrowed || inputs[0].Symbol == step.Symbol) {
		return originalOf(inputs[0])
	}
	return step
}

// inputsToFind lists the values that a step uses and the problem does not state: those among the work,
// and results that the solution works out elsewhere.
func inputsToFind(step sheet.Step, work []sheet.Step) (inputs []sheet.Step) {
	for _, input := range inputsOf(step) {
		if isAmong(work, input) || isResult(input) {
			inputs = append(inputs, input)
		}
	}
	return inputs
}

// isResult tells what is looked up or worked out from a datum, and from a copy of one.
func isResult(step sheet.Step) bool {
	inputs := inputsOf(step)
	if len(inputs) == 1 && (step.Borrowed || inputs[0].Value == step.Value) {
		return isResult(inputs[0])
	}
	return step.IsLookedUp() || len(inputs) > 0
}

func inputsOf(step sheet.Step) (inputs []sheet.Step) {
	step.Follow(func(input sheet.Step) float64 {
		if !isAmong(inputs, input) {
			inputs = append(inputs, input)
		}
		return input.Value
	})
	return inputs
}

func isAmong(steps []sheet.Step, step sheet.Step) bool {
	return slices.ContainsFunc(steps, func(other sheet.Step) bool { return other.Place() == step.Place() })
}

// wayTo names, in the order of the working, the steps that lead to some others. It is empty if none do.
func wayTo(e *worked.Example, goals, work []sheet.Step, language *locale.Locale) worked.Text {
	isGoal := map[string]bool{}
	for _, goal := range goals {
		isGoal[goal.Name] = isAmong(work, goal)
	}
	isNeeded := leadingTo(e, maps.Clone(isGoal))
	before := lists.Filter(work, func(step sheet.Step) bool { return isNeeded[step.Name] && !isGoal[step.Name] })
	if len(before) == 0 {
		return nil
	}
	symbols := lists.Map(before, func(step sheet.Step) worked.Text {
		if step.Name == before[len(before)-1].Name {
			return worked.TeX(step.Symbol)
		}
		return worked.TeX(step.Symbol + ",") // outside the formula, a comma could start a line
	})
	way := worked.List(" ", symbols...).Renamed(e.Symbols)
	return worked.Join(worked.Plain(" "), worked.Parse(language.Phrases()["rule.hint.way"], way.As("steps")))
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
