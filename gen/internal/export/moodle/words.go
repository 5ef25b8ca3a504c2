package moodle

import (
	"html"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/worked"
	"fitbook/internal/designation"
)

// inAnswer hides a field's delimiters in an answer. A numeric entity would split it at its #, and Moodle has no
// escape for a tilde or a backslash, so they give way to their look-alikes.
var inAnswer = strings.NewReplacer(
	"&", "&amp;amp;", "<", "&amp;lt;", ">", "&amp;gt;", "#", `\#`, "}", `\}`, "~", "∼", `\`, "∖",
)

// wordField is a list to choose from, or a box for a class in which the case of a letter counts.
func wordField(word *worked.Word, l *locale.Locale) string {
	if word.IsTyped {
		return "{1:SHORTANSWER_C:" + strings.Join(classOptions(word, l), "~") + "}"
	}
	var options []string
	for _, choice := range word.Choices {
		credit := "%0%"
		if choice.Value == word.Value {
			credit = "="
		}
		options = append(options, credit+inAnswer.Replace(choice.Words))
	}
	return "{1:MULTICHOICE:" + strings.Join(options, "~") + "}"
}

// classOptions lists the right spellings, with the one that Moodle shows on review first, and then the usual slips.
func classOptions(word *worked.Word, l *locale.Locale) (options []string) {
	if i := slices.IndexFunc(word.Choices, func(c worked.Choice) bool { return c.Value == word.Value }); i >= 0 {
		for _, spelling := range append([]string{word.Choices[i].Words}, rule.Spellings(word.Choices[i])...) {
			letters := []rune(spelling)
			letters[0] = unicode.ToUpper(letters[0])
			options = append(options, "="+inAnswer.Replace(spelling), "="+inAnswer.Replace(string(letters)))
		}
		return options
	}
	for _, spelling := range classSpellings(word.Value) {
		options = append(options, "="+spelling)
	}
	slip := func(typed, cause string) {
		if typed != word.Value {
			options = append(options, "%0%"+typed+"#"+inField.Replace(html.EscapeString(l.Say("rule.cause."+cause))))
		}
	}
	slip(strings.ToUpper(word.Value), string(rule.LetterCase))
	slip(strings.ToLower(word.Value), string(rule.LetterCase))
	classes := strings.Split(word.Value, "/")
	for i, class := range classes {
		letters := strings.TrimRight(class, "0123456789")
		grade, _ := strconv.Atoi(class[len(letters):])
		for _, neighbour := range []int{max(grade-1, 0), grade + 1} {
			other := slices.Clone(classes)
			other[i] = letters + strconv.Itoa(neighbour)
			slip(strings.Join(other, "/"), string(rule.ClassGrade))
		}
	}
	return options
}

// classSpellings writes a class or a fit with each letter in Latin or as its Cyrillic twin.
func classSpellings(classes string) []string {
	spellings := []string{""}
	for _, letter := range classes {
		ways := []string{string(letter)}
		for _, twin := range designation.Lookalikes(letter) {
			if _, isCertain := designation.ClassLetter(twin); isCertain && unicode.Is(unicode.Cyrillic, twin) {
				ways = append(ways, string(twin))
			}
		}
		switch letter {
		case '/':
			ways = append(ways, " / ")
		case 'S':
			if strings.HasSuffix(spellings[0], "J") {
				ways = append(ways, "s") // GOST's Js
			}
		}
		var longer []string
		for _, way := range ways {
			for _, start := range spellings {
				longer = append(longer, start+way)
			}
		}
		spellings = longer
	}
	return spellings
}
