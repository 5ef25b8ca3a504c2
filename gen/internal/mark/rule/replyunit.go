package rule

import (
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
)

// unitFactor converts from a typed unit to the one asked for. Where the typed one can be read in several
// ways, as mpa can, it takes the reading nearest to the one asked for.
func unitFactor(typed string, asked measure.Unit) (factor float64, ok bool) {
	rules := replyRules()
	text := rewritten(typed, rules.UnitRewrites)
	if text == "" || asked.IsZero() {
		return 1, text == "" || rules.Counted.MatchString(text)
	}
	readings := unitReadings(text)
	for _, reading := range readings {
		unit, err := measure.ParseUnit(reading)
		if err != nil || !unit.SameKind(asked) {
			continue
		}
		next, _ := measure.Convert(1, unit, asked)
		if !ok || math.Abs(math.Log(next)) < math.Abs(math.Log(factor)) {
			factor, ok = next, true
		}
	}
	if ok {
		return factor, true
	}
	// A derived unit may have a power that measure.ParseUnit does not read, such as mm^0.5.
	return 1, slices.Contains(readings, rewritten(rewritten(asked.String(), rules.Rewrites), rules.UnitRewrites))
}

// unitReadings lists every way to put symbols in place of the words of a unit.
func unitReadings(text string) []string {
	rules := replyRules()
	words, joints := rules.UnitWord.FindAllString(text, -1), rules.UnitWord.Split(text, -1)
	if len(words) > rules.MaxUnitWords {
		return nil
	}
	readings := joints[:1]
	for i, word := range words {
		var longer []string
		for _, symbol := range symbolsFor(word) {
			for _, start := range readings {
				longer = append(longer, start+symbol+joints[i+1])
			}
		}
		readings = longer
	}
	return readings
}

// symbolsFor lists the simple units that a word may stand for.
func symbolsFor(word string) []string {
	rules := replyRules()
	var symbols []string
	if symbol, isExact := rules.Spellings[word]; isExact {
		symbols = append(symbols, symbol)
	} else if !rules.Symbol.MatchString(word) {
		for spelling, symbol := range rules.Spellings {
			if strings.EqualFold(spelling, word) {
				symbols = append(symbols, symbol)
			}
		}
	}
	for symbol, words := range rules.UnitWords {
		if words.MatchString(word) {
			symbols = append(symbols, symbol)
		}
	}
	slices.Sort(symbols)
	return slices.Compact(symbols)
}
