package rule

import (
	"maps"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Steps lists what a student works out in an example, in order: the steps of its solution, the deviations that
// they use, and the steps that lead to what it asks for, without the data of the problem.
func Steps(e *worked.Example) []sheet.Step {
	isShown, isGiven := shownLines(e)
	isNeeded, isUsed := leadingToAsked(e), leadingTo(e, maps.Clone(isShown))
	return lists.Filter(withWords(e), func(step sheet.Step) bool {
		isLookedUp := isUsed[step.Name] && step.Formula == nil && step.Notation == sheet.Deviation
		isWork := CanMark(step) && (isShown[step.Name] || isNeeded[step.Name] || isLookedUp) &&
			!isDatum(step, isGiven[step.Name] || !isShown[step.Name])
		return isWork || IsAsked(e, step.Name)
	})
}

// Needed is Steps without those that lead to nothing that is asked for.
func Needed(e *worked.Example) []sheet.Step {
	isNeeded := leadingToAsked(e)
	for _, q := range e.Questions {
		if q.Word != nil {
			maps.Copy(isNeeded, neededForWord(e, q.Word))
		}
	}
	return slices.DeleteFunc(Steps(e), func(step sheet.Step) bool { return !isNeeded[step.Name] })
}

// Markable lists all that an answer can be given for: the sheet's own numbers, and the words that are asked for.
func Markable(e *worked.Example) []sheet.Step {
	return lists.Filter(withWords(e), func(step sheet.Step) bool { return CanMark(step) || IsAsked(e, step.Name) })
}

// CanMark reports whether a step is a number that is worked out on its own sheet.
func CanMark(step sheet.Step) bool { return !step.Borrowed && step.Notation != sheet.Truth }

// IsAsked reports whether a step is under the example's "ask".
func IsAsked(e *worked.Example, name string) bool {
	return slices.ContainsFunc(e.Questions, func(q worked.Question) bool { return q.Name == name })
}

func shownLines(e *worked.Example) (isShown, isGiven map[string]bool) {
	isShown, isGiven = map[string]bool{}, map[string]bool{}
	for _, block := range e.Blocks {
		if steps, ok := block.(*worked.Steps); ok {
			for _, line := range steps.Lines {
				for _, name := range line.Names {
					isShown[name], isGiven[name] = true, steps.IsGiven
				}
			}
		}
	}
	return isShown, isGiven
}

func leadingToAsked(e *worked.Example) map[string]bool {
	isAsked := map[string]bool{}
	for _, q := range e.Questions {
		isAsked[q.Name] = true
	}
	return leadingTo(e, isAsked)
}

// leadingTo adds to a set of steps all from which they are worked out.
func leadingTo(e *worked.Example, isNeeded map[string]bool) map[string]bool {
	for _, step := range slices.Backward(e.Sheet.Steps()) {
		if isNeeded[step.Name] && !step.Borrowed {
			step.Follow(func(input sheet.Step) float64 {
				if isOn(e, input) {
					isNeeded[input.Name] = true
				}
				return input.Value
			})
		}
	}
	return isNeeded
}

// isDatum reports whether the problem states a step's value. Deviations stand among the given values too,
// but the student looks them up.
func isDatum(step sheet.Step, standsAsGiven bool) bool {
	if step.Formula == nil {
		return standsAsGiven && step.Notation != sheet.Deviation
	}
	text, names := strings.TrimSpace(step.Formula.String()), step.Formula.Names()
	_, notNumber := measure.Parse(text)
	return notNumber == nil || len(names) == 1 && names[0] == text && strings.Contains(text, ".")
}

// Describe says what a step is, in words and by its symbol.
func Describe(of *worked.Example, step sheet.Step, language *locale.Locale) worked.Text {
	if q, _ := of.Question(step.Name); q.Word != nil {
		return q.Words
	}
	return worked.List(", ", describe(step.Words, language), worked.TeX(step.Symbol)).Renamed(of.Symbols)
}

func describe(words *sheet.Words, language *locale.Locale) worked.Text {
	if words == nil {
		return nil
	}
	// A step that no solution shows on a line of its own may have no phrase; its symbol then names it.
	phrase, ok := language.Phrases()[words.Phrase]
	if !ok {
		return worked.Parse(words.Text)
	}
	var args []worked.Arg
	for name, arg := range words.Args {
		args = append(args, describe(arg, language).As(name))
	}
	return worked.Parse(phrase, args...)
}
