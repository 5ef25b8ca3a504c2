package kind

import (
	"slices"
	"strconv"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
)

// zonesItem, under "ask", stands for the deviations of the zones that the kind offers.
const zonesItem = "zones"

// Offer completes the question about a fact. It starts with what the sheet tells of a word of that name.
type Offer func(q *worked.Question)

// OfferWord says how a fact is asked for. The offer is taken up only if it is, after any earlier offers.
func (j *Judge) OfferWord(name string, offer Offer) {
	j.offers = append(j.offers, namedOffer{name, offer})
}

type namedOffer struct {
	name     string
	complete Offer
}

// OfferZones lets "ask" have the zones placed.
func (j *Judge) OfferZones(zones ...worked.Zone) { j.zones = zones }

// Choices lists values whose words are the phrases that start with a prefix, such as "kind.".
func Choices[T ~string](say *Writer, prefix string, values ...T) (choices []worked.Choice) {
	for _, value := range values {
		choices = append(choices, worked.Choice{Value: string(value), Words: say.Phrase(prefix + string(value))})
	}
	return choices
}

// readQuestions reads "ask": the results that students are to find.
func (j *Judge) readQuestions(say *Writer) {
	e := j.example
	e.Sheet.Present() // a kind that added no steps shows no working
	for _, item := range j.in.Get("ask").Names() {
		step, isStep := e.Sheet.Step(measure.Clean(item.Text()))
		fact, isFact := e.Fact(item.Text())
		switch {
		case isStep && step.Notation == sheet.Truth:
			j.askCondition(say, step)
		case isStep:
			j.askNumber(say, step, nil)
		case isFact:
			j.askWord(item, fact)
		case item.Text() == zonesItem && len(j.zones) > 0:
			j.askZones(say)
		case item.Text() == zonesItem:
			item.Errorf("%s has no zones to place; ask for its deviations by their names", j.in.Kind)
		default:
			item.Errorf("%s has no number %q to ask for%s", j.in.Kind, item.Text(), hintFor(item.Text(), e))
		}
	}
	j.readAllowances()
	for i, q := range e.Questions {
		if step, _ := e.Sheet.Step(q.Name); q.Word == nil {
			e.Questions[i].Tolerance, _ = measure.Convert(e.Allowance(step, step.Value), step.Unit, q.Unit)
		}
	}
}

func questionAbout(say *Writer, step sheet.Step) worked.Question {
	return worked.Question{
		Name: step.Name, Words: say.Words(step.Words).Renamed(say.Symbols()), Symbol: say.Symbols().TeX(step.Symbol),
	}
}

func (j *Judge) askNumber(say *Writer, step sheet.Step, zone *worked.Zone) {
	if earlier, _ := j.example.Question(step.Name); earlier.Zone != nil {
		return
	}
	q := questionAbout(say, step)
	q.Unit, q.Shown, q.Zone = step.ShownUnit(), say.Locale.Plain.Value(step), zone
	q.Rounded, _ = measure.Convert(measure.Round(step.Value, step.ShownDecimals()), step.Unit, q.Unit)
	q.Answer, _ = measure.Convert(step.Value, step.Unit, q.Unit)
	j.example.Questions = append(j.example.Questions, q)
	j.within(step) // for its errors
}

// askZones asks for the edges together, also those that "ask" names by themselves.
func (j *Judge) askZones(say *Writer) {
	for _, zone := range j.zones {
		for _, name := range []string{zone.Upper, zone.Lower} {
			isAlone := func(q worked.Question) bool { return q.Name == name && q.Zone == nil }
			j.example.Questions = slices.DeleteFunc(j.example.Questions, isAlone)
			j.askNumber(say, say.Step(name), &zone)
		}
	}
}

func (j *Judge) askCondition(say *Writer, step sheet.Step) {
	q := questionAbout(say, step)
	q.Symbol = "" // a condition has none; without words, its formula says what it is
	if parts := j.example.Sheet.Working(step.Name, say.Locale.TeX); len(q.Words) == 0 {
		q.Words = worked.TeX(say.Symbols().TeX(parts[min(1, len(parts)-1)]))
	}
	q.Word = &worked.Word{Value: strconv.FormatBool(step.Value != 0), Choices: []worked.Choice{
		{Value: "true", Words: say.Phrase("ask.agree"), Others: say.Locale.Typed("holds")},
		{Value: "false", Words: say.Phrase("ask.deny"), Others: say.Locale.Typed("fails")},
	}}
	q.Word.Follow = func(own worked.Own) string {
		return map[float64]string{1: "true", 0: "false"}[step.FollowWith(own.Number, own.Word)]
	}
	q.Shown = q.Word.Shown(q.Word.Value)
	j.example.Questions = append(j.example.Questions, q)
}

func (j *Judge) askWord(item *fields.Value, fact worked.Fact) {
	s := j.example.Sheet
	word := &worked.Word{Value: fact.Value}
	q := worked.Question{Name: fact.Name, Words: worked.Plain(fact.Label), Shown: fact.Words, Word: word}
	word.Follow = func(own worked.Own) string { return s.FollowWord(fact.Name, own.Number, own.Word) }
	for _, value := range s.PossibleWords(fact.Name) {
		word.Choices = append(word.Choices, worked.Choice{Value: value, Words: value})
	}
	for _, offer := range j.offers {
		if offer.name == fact.Name {
			offer.complete(&q)
		}
	}
	if len(q.Words) == 0 {
		q.Words = worked.Plain(fact.Name)
	}
	// M8 may be a thread as well as a class, so the other possible words decide.
	isOther := func(c worked.Choice) bool { return !isDesignation(c.Value) }
	if !word.IsTyped && isDesignation(fact.Value) && !slices.ContainsFunc(word.Choices, isOther) {
		word.IsTyped, word.Choices = true, nil
	}
	if !word.IsTyped && len(word.Choices) < 2 {
		item.Errorf("%s is always %q, so there is nothing to choose from", fact.Name, fact.Value)
		return
	}
	j.example.Questions = append(j.example.Questions, q)
}

// isDesignation reports whether a word is a class or a fit, as the program writes them.
func isDesignation(word string) bool {
	d, err := iso286.Parse(word)
	return err == nil && d.Size == 0 && d.String() == word
}
