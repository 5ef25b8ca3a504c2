package iso286

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

const digits = "0123456789"

// longestText is far above any real designation. It keeps messages short and numbers finite.
const longestText = 200

// ParseClass reads one tolerance class, such as "H7", "Js7" or "k 6". Whether the
// standard defines that class at some size is for [Deviations] to say.
func ParseClass(s string) (Class, error) {
	text, err := tidy(s)
	if err != nil {
		return Class{}, quoting(s, err)
	}
	c, rest, err := scanClass(text)
	if err == nil && rest != "" {
		return Class{}, quoting(s, errors.New("write one tolerance class, such as H7 or k6"))
	}
	return c, quoting(s, err)
}

// scanClass reads a leading class.
func scanClass(s string) (c Class, rest string, err error) {
	word, rest := cutWord(s)
	if word == "" {
		return Class{}, "", errors.New("a tolerance class is a letter and then a grade, such as H7 or k6")
	}
	number := strings.TrimSpace(rest)
	rest = strings.TrimLeft(number, digits)
	number = strings.TrimSuffix(number, rest)
	if c.Letter, err = readLetter(word, number); err != nil {
		return Class{}, "", err
	}
	if c.IsRing() {
		c, err = readRingClass(c.Letter, number)
		return c, rest, err
	}
	if number == "" {
		return Class{}, "", fmt.Errorf("%s needs a grade, as in %[1]s7", c.Letter)
	}
	if c.Grade, err = readGrade(number); err != nil {
		return Class{}, "", err
	}
	return c, rest, nil
}

// misreadJS has what the J of js becomes in books whose type hardly tells it from I.
var misreadJS = map[string]string{"Is": "Js", "IS": "JS", "is": "js", "ls": "Js", "Ys": "Js"}

func readLetter(word, grade string) (string, error) {
	letters := []rune(word)
	for i, r := range letters {
		if twin, ok := designation.ClassLetter(r); ok {
			letters[i] = twin
		} else {
			return "", fmt.Errorf("%q (%U) is not a Latin letter and has no certain Latin twin: "+
				"retype the class in Latin letters", string(r), r)
		}
	}
	letter := string(letters)
	if meant, ok := misreadJS[letter]; ok {
		return "", fmt.Errorf("there is no tolerance letter %q; did you mean %s%s?", letter, meant, grade)
	}
	if meant, ok := misreadRings[letter+grade]; ok {
		return "", fmt.Errorf("there is no class %s%s; did you mean the bearing ring %s?", letter, grade, meant)
	}
	if (Class{Letter: letter}).IsRing() {
		return letter, nil
	}
	if letter == "Js" { // GOST's spelling
		letter = "JS"
	}
	return letter, checkLetter(letter)
}

func readGrade(number string) (Grade, error) {
	if number == finestGrade.String() {
		return finestGrade, nil
	}
	n, err := strconv.Atoi(number)
	if g := Grade(n); err == nil && g <= coarsestGrade && g.String() == number {
		return g, nil
	}
	return 0, unknownGrade(number)
}

// cutWord skips spaces and splits off the letters that follow, if any.
func cutWord(s string) (word, rest string) {
	s = strings.TrimLeft(s, " ")
	rest = strings.TrimLeftFunc(s, unicode.IsLetter)
	return strings.TrimSuffix(s, rest), rest
}

// tidy cleans a text that is short enough to be a designation.
func tidy(s string) (string, error) {
	if utf8.RuneCountInString(s) > longestText {
		return "", fmt.Errorf("longer than %d characters", longestText)
	}
	return designation.Clean(s), nil
}

// quoting puts the text as typed in front of an error about it.
func quoting(s string, err error) error {
	if err == nil {
		return nil
	}
	const shown = 60
	if runes := []rune(s); len(runes) > shown {
		s = string(runes[:shown]) + "…"
	}
	return fmt.Errorf("%q: %w", strings.TrimSpace(measure.Clean(s)), err)
}
