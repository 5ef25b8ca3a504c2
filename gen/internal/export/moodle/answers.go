package moodle

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// answers lists the right answer and then the usual slips, which earn a hint but no mark. Moodle
// takes the first that matches.
func answers(q worked.Question, l *locale.Locale) []answer {
	value, tolerance := stored(q)
	all := []answer{{Percent: 100, Value: number(value), Tolerance: number(tolerance)}}
	if math.Abs(value) <= tolerance { // every slip leaves zero as it is
		return all
	}
	slip := func(factor float64, phrase string) {
		hint := &text{Format: "html", Text: html.EscapeString(l.Say("site.answer." + phrase))}
		within := number(tolerance * math.Abs(factor))
		all = append(all, answer{Value: number(value * factor), Tolerance: within, Feedback: hint})
	}
	slip(-1, "sign")
	switch q.Unit {
	case measure.Micrometre:
		slip(0.001, "mm_for_um")
	case measure.Millimetre:
		slip(1000, "um_for_mm")
	case measure.Percent:
		slip(0.01, "fraction")
	}
	return all
}

func howToAnswer(q worked.Question, l *locale.Locale) string {
	switch {
	case q.Word == nil: // where the comma separates thousands, as in English, Moodle reads 0,5 as 5
		return l.Say("export.how_to_answer")
	case q.Word.IsTyped:
		return l.Say("ask.moodle.class")
	}
	return ""
}

// stored returns the answer and the tolerance for Moodle, which shows students every digit that it
// has. The answer is the solution's, with more digits only if rounding would move the accepted
// range by over a tenth of the tolerance.
func stored(q worked.Question) (value, tolerance float64) {
	value = q.Rounded
	for digits := 1; digits <= storedDigits && math.Abs(value-q.Answer) > q.Tolerance/10; digits++ {
		value = measure.RoundSignificant(q.Answer, digits)
	}
	// The margin keeps the solution's own number off the very edge of the range.
	return value, measure.RoundSignificant(max(q.Tolerance, 1.01*math.Abs(q.Rounded-value)), 3)
}

// storedDigits is the most that a number can have before floating-point noise shows.
const storedDigits = 14

// number writes a value with an ASCII minus and a point, and no plus or exponent.
func number(v float64) string {
	if v == 0 {
		return "0"
	}
	return strconv.FormatFloat(measure.RoundSignificant(v, storedDigits), 'f', -1, 64)
}

// inField hides the field's delimiters. Moodle decodes entities once after splitting a field, so
// those that the HTML already has are hidden too.
var inField = strings.NewReplacer("&", "&amp;", "{", "&#123;", "}", "&#125;", "~", "&#126;", `\`, "&#92;", "#", "&#35;")

func clozeField(answers []answer) string {
	var options []string
	for _, a := range answers {
		option := fmt.Sprintf("%%%d%%%s:%s", a.Percent, a.Value, a.Tolerance)
		if a.Percent == 100 {
			option = "=" + a.Value + ":" + a.Tolerance
		}
		if a.Feedback != nil {
			option += "#" + inField.Replace(a.Feedback.Text)
		}
		options = append(options, option)
	}
	return "{1:NUMERICAL:" + strings.Join(options, "~") + "}"
}
