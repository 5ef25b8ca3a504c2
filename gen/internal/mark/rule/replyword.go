package rule

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
	"fitbook/internal/designation"
	"fitbook/internal/lists"
)

// The slips of an answer in words that cannot be read.
const (
	NotChoice Slip = "not_choice"
	NotClass  Slip = "not_class"
	NotFit    Slip = "not_fit"
)

// The likely causes of a wrong class or fit.
const (
	LetterCase sheet.Cause = "letter_case" // K6 for k6
	ClassGrade sheet.Cause = "class_grade" // k7 for k6
)

// classReading says how a typed class is read. It is laxer than a designation, which cannot be h7/K6.
// The answer boxes get the same fields as JSON, and choices.js has the twins of the functions here.
type classReading struct {
	// Rewrites drop what may stand around the classes.
	Rewrites []rewrite `json:"rewrites"`
	// Classes has groups for the letters and the grade of one class, or of two.
	Classes pattern `json:"classes"`
}

var classRules = sync.OnceValue(func() classReading {
	compile := func(expression string) pattern { return pattern{regexp.MustCompile("(?i)" + expression)} }
	const (
		diameter = `[` + designation.DiameterSigns + `]`
		class    = `([a-z]{1,2}) ?(\d\d?) ?`
	)
	return classReading{
		Rewrites: []rewrite{
			{compile(`\p{Cf}`), ""},
			{compile(`[\s\p{Z}]+`), " "},
			{compile(designation.StandardEnding), ""},
			{compile(`\([^()]*\)`), " "}, // deviations
			{compile(` +`), " "},
			{compile(`^[ '"«]+|[ .,;"»]+$`), ""},
			{compile(`^[\p{L} ]+[=:] ?|^посадка `), ""},
			{compile(`^` + diameter + `? ?\d[\d., ]*(?:(?:mm|мм) ?(\D))?`), "$1"},
			{compile(` ?(?:mm|мм)$`), ""},
			{compile(`(\d)(?: ?` + diameter + ` ?| )\d[\d., ]*$`), "$1"},
		},
		Classes: compile(`^` + class + `(?:[/\\⁄∕−\p{Pd}]? ?` + class + `)?$`),
	}
})

// readClasses returns a class or a fit in the program's own spelling, or "".
func readClasses(typed string) string {
	if utf8.RuneCountInString(typed) > replyRules().MaxLength {
		return ""
	}
	text := strings.Map(func(letter rune) rune {
		if latin, isCertain := designation.ClassLetter(letter); isCertain {
			return latin
		}
		return letter
	}, rewritten(typed, classRules().Rewrites))
	m := classRules().Classes.FindStringSubmatch(text)
	if m == nil {
		return ""
	}
	classes := strings.TrimSuffix(m[1]+m[2]+"/"+m[3]+m[4], "/")
	return strings.ReplaceAll(classes, "Js", "JS") // GOST's spelling
}

// Spellings lists the ways in which a choice may be written, in any of the languages.
func Spellings(c worked.Choice) []string {
	all := slices.Concat([]string{c.Value, c.Words}, c.Others, locale.New("en", nil).Typed(c.Value))
	slices.Sort(all)
	return slices.Compact(all)
}

// readChoice returns the value of the one choice that a text names, or "".
func readChoice(typed string, choices []worked.Choice) string {
	typed = strings.Trim(typed, " .,;\"«»\t\u00a0")
	values := lists.Map(choices, func(c worked.Choice) string { return c.Value })
	if slices.Contains(values, typed) { // two choices may differ only in their case
		return typed
	}
	spellings := func(value string) []string { return Spellings(choices[slices.Index(values, value)]) }
	return fields.Vocabulary(spellings).Find(typed, values...)
}

// readWord is readReply for an answer in words.
func readWord(typed string, right *worked.Word) reply {
	if replyRules().Blank.MatchString(typed) {
		return reply{isBlank: true}
	}
	if word := readChoice(typed, right.Choices); word != "" {
		return reply{word: word}
	}
	if !right.IsTyped {
		return reply{fault: NotChoice}
	}
	classes, wantsClass := readClasses(typed), !strings.Contains(right.Value, "/") && readClasses(right.Value) != ""
	switch {
	case classes != "" && wantsClass != strings.Contains(classes, "/"):
		return reply{word: classes}
	case wantsClass:
		return reply{fault: NotClass}
	}
	return reply{fault: NotFit}
}

// causeOfClass names the likely cause of a wrong class or fit, or returns "".
func causeOfClass(stated, right string) sheet.Cause {
	letters := func(classes string) []string {
		return strings.FieldsFunc(classes, func(r rune) bool { return '0' <= r && r <= '9' })
	}
	switch {
	case strings.EqualFold(stated, right):
		return LetterCase
	case slices.Equal(letters(stated), letters(right)):
		return ClassGrade
	}
	return ""
}
