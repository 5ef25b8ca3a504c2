package rule

import (
	"math"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// This file marks answers in words. Among the steps, a word that is asked for is a step with only a name.

// WordOf returns the right answer if a step stands for a question in words, and otherwise nil.
func WordOf(e *worked.Example, step sheet.Step) *worked.Word {
	q, _ := e.Question(step.Name)
	return q.Word
}

// Word is WordOf for the answer's step.
func (a Answer) Word() *worked.Word { return WordOf(a.Example, a.Step) }

// Right writes the right answer as the solution does.
func (a Answer) Right(language *locale.Locale) string {
	if q, _ := a.Example.Question(a.Step.Name); q.Word != nil {
		return q.Shown
	}
	return language.Plain.Value(a.Step)
}

// withWords returns the sheet's steps and the words that are asked for, each after the steps that lead to it.
func withWords(e *worked.Example) []sheet.Step {
	steps := e.Sheet.Steps()
	for _, fact := range slices.Backward(e.Facts) {
		q, _ := e.Question(fact.Name)
		if _, isStep := e.Sheet.Step(fact.Name); q.Word == nil || isStep {
			continue
		}
		isInput, at := wordInputs(e, q.Word), len(steps)
		if q.Word.Follow != nil {
			for at > 0 && !isInput[steps[at-1].Name] {
				at--
			}
		}
		steps = slices.Insert(slices.Clone(steps), at, sheet.Step{Name: q.Name})
	}
	return steps
}

// StepNamed finds a step, or a word that is asked for.
func StepNamed(e *worked.Example, name string) (sheet.Step, bool) {
	if step, ok := e.Sheet.Step(name); ok {
		return step, true
	}
	return sheet.Step{Name: name}, IsAsked(e, name)
}

// wordInputs names the steps from which a word is directly worked out.
func wordInputs(e *worked.Example, word *worked.Word) map[string]bool {
	isInput := map[string]bool{}
	if word.Follow != nil {
		word.Follow(worked.Own{Word: func(string) string { return "" }, Number: func(input sheet.Step) float64 {
			if isOn(e, input) {
				isInput[input.Name] = true
			}
			return input.Value
		}})
	}
	return isInput
}

// neededForWord names the steps that lead to a word. Those that decide a choice are left out, since a box
// for Smin, which only a clearance fit has, would tell the answer.
func neededForWord(e *worked.Example, word *worked.Word) map[string]bool {
	isNeeded := leadingTo(e, wordInputs(e, word))
	if !word.IsTyped {
		for name := range wordInputs(e, word) {
			delete(isNeeded, name)
		}
	}
	return isNeeded
}

func isOn(e *worked.Example, step sheet.Step) bool {
	own, ok := e.Sheet.Step(step.Name)
	return ok && own.Place() == step.Place()
}

func (p *paper) noteWord(i int, answer Answer, r reply) {
	switch {
	case r.word == "":
	case answer.Step.Notation == sheet.Truth: // later steps take a condition as a number
		if p.at[answer.Step.Place()] = i; r.word == "true" {
			r.value = 1
		}
	default:
		p.words = append(p.words, i)
	}
	p.marks[i] = Mark{Answer: answer, reply: r}
}

// judgeWord is judge for an answer in words.
func (p *paper) judgeWord(i int, right *worked.Word) {
	m := &p.marks[i]
	m.Verdict, m.Follows = Wrong, math.NaN()
	p.written[i] = number{value: m.reply.value, afterSlip: true}
	switch word := m.reply.word; {
	case m.reply.isBlank:
		m.Verdict = Missing
	case word == "":
		m.Slip = m.reply.fault
	case word == right.Value:
		m.Verdict, p.written[i].afterSlip = Right, false
	default:
		p.unrounded[i] = p.written[i]
		follows, from := p.followWord(m.Answer, right)
		switch {
		case word == follows && !from.isImpossible:
			m.Verdict, m.FromRounding, p.written[i].afterSlip = Carried, !from.afterSlip, from.afterSlip
		case word == follows:
			m.Slip, p.written[i].isImpossible = FromImpossible, true
		case right.IsTyped:
			m.Mistake.Cause = causeOfClass(word, right.Value)
		}
	}
	p.unrounded[i] = p.written[i]
}

// followWord returns the wrong word that the student's numbers give, if any. Only the first route that gives one
// counts, or a guess would have several chances.
func (p *paper) followWord(answer Answer, right *worked.Word) (word string, from number) {
	if right.Follow == nil {
		return "", from
	}
	for tracks, i := []*track{p.newTrack(answer, p.written)}, 0; i < len(tracks); i++ {
		t, from := tracks[i], number{}
		word := right.Follow(worked.Own{Word: t.wordsIn(answer.Example, &from), Number: t.numbersInto(&from)})
		if word != "" && word != right.Value {
			return word, from
		}
		if len(t.detours) < mostDetours {
			tracks = t.addDetours(tracks)
		}
	}
	return "", from
}

// wordsIn gives the words that the student stated in an example, and notes in a number those that it rests on.
func (t *track) wordsIn(e *worked.Example, into *number) func(name string) string {
	return func(name string) string {
		for _, i := range t.words {
			if m := &t.marks[i]; m.Example == e && m.Step.Name == name {
				t.judge(i)
				into.restOn(t.answered[i])
				return m.reply.word
			}
		}
		return ""
	}
}

// exampleWithWords returns the example of a step, if the student stated any of its words.
func (p *paper) exampleWithWords(step sheet.Step) *worked.Example {
	for _, i := range p.words {
		if e := p.marks[i].Example; isOn(e, step) {
			return e
		}
	}
	return nil
}

// inOwnClass looks a deviation up for the class that the student chose in place of the right one.
func (t *track) inOwnClass(e *worked.Example, step sheet.Step) (n number, ok bool) {
	entry, isEntry := step.TableEntry()
	if !isEntry || isAtSeveralSizes(e, entry) {
		return n, false
	}
	for _, i := range t.words {
		m := &t.marks[i]
		right, stated := strings.Split(m.Word().Value, "/"), strings.Split(m.reply.word, "/")
		k := slices.Index(right, entry.Class.String())
		if m.Example != e || k < 0 || len(stated) != len(right) || stated[k] == right[k] {
			continue
		}
		class, err := iso286.ParseClass(stated[k])
		if err != nil {
			continue
		}
		zone, err := iso286.Deviations(entry.Size, class, entry.JS)
		if err != nil {
			continue
		}
		t.judge(i)
		n = t.answered[i]
		if n.value = zone.Lower; entry.IsUpper {
			n.value = zone.Upper
		}
		return n, true
	}
	return n, false
}

// isAtSeveralSizes reports a class that several parts have, so that it does not tell which of them a word is about.
func isAtSeveralSizes(e *worked.Example, entry sheet.TableEntry) bool {
	return slices.ContainsFunc(e.Sheet.Steps(), func(step sheet.Step) bool {
		other, ok := step.TableEntry()
		return ok && other.Class == entry.Class && other.Size != entry.Size
	})
}

// refuseGuesses takes back the carrying of words in a working that may be invented. Any made-up numbers give
// some kind of fit, so a word is carried only if the right numbers at least match the wrong answers that no usual
// mistake explains. A typed class needs a table besides, and may rest on one more.
func refuseGuesses(marks []Mark) {
	isSound := func(m Mark) bool { return m.Verdict == Right && m.reply.isNumber() && m.Step.Value != 0 }
	isWrong := func(m Mark) bool { return m.Verdict == Wrong }
	isUnexplained := func(m Mark) bool { return isWrong(m) && (m.Mistake.Cause == "" || m.reply.word != "") }
	var refused []int
	for i, m := range marks {
		if m.Verdict != Carried || m.reply.word == "" {
			continue
		}
		near := lists.Filter(marks, func(other Mark) bool { return other.Example == m.Example })
		if !slices.ContainsFunc(near, isWrong) { // the slip is in another directive
			near = marks
		}
		allowed := len(lists.Filter(near, isSound))
		if m.Word().IsTyped {
			allowed++
		}
		if len(lists.Filter(near, isUnexplained)) > allowed {
			refused = append(refused, i)
		}
	}
	for _, i := range refused {
		marks[i].Verdict, marks[i].Slip, marks[i].FromRounding = Wrong, FromGuesses, false
	}
}

// wordHints is Hints for a question in words.
func wordHints(e *worked.Example, q worked.Question, language *locale.Locale) []worked.Text {
	answer := worked.Plain(language.Say("ask.hint", "answer", q.Shown))
	if condition, ok := e.Sheet.Step(q.Name); ok && condition.Notation == sheet.Truth {
		return append(conditionHints(e, condition, language), answer)
	}
	isLeading := leadingTo(e, wordInputs(e, q.Word))
	first := lists.Filter(Steps(e), func(step sheet.Step) bool { return isLeading[step.Name] })
	return append(hint(language, "first", "steps", stepsInSentence(e, first, language)), answer)
}

// conditionHints lead up to a condition's answer: what to find first, the comparison, and its numbers.
func conditionHints(e *worked.Example, condition sheet.Step, language *locale.Locale) []worked.Text {
	hints := hint(language, "first", "steps", stepsInSentence(e, inputsToFind(condition, Steps(e)), language))
	// The parts are the symbol, the formula and its numbers.
	parts := e.Sheet.Working(condition.Name, language.TeX)
	for i, phrase := range []string{"condition", "numbers"} {
		if i+1 < len(parts) {
			hints = append(hints, hint(language, phrase, "formula", worked.TeX(e.Symbols.TeX(parts[i+1])))...)
		}
	}
	return hints
}
