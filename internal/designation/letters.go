package designation

import (
	"strings"
	"unicode/utf8"
)

// Each Cyrillic or Greek letter of lookalikes has the shape of the Latin one at the same place in latinShapes.
const (
	lookalikes  = "АВСЕНІЈКМОРЅТХУасеіјкорѕхумһԁ" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον"
	latinShapes = "ABCEHIJKMOPSTXYaceijkopsxymhd" + "ABEZHIKMNOPTYXov"

	// doubtful are those that could be meant for another letter of a class (У for U, м for M), or for a digit.
	doubtful = "ОУомһԁ" + "ΙΟον"
)

func shape(letter rune) rune {
	if letter < utf8.RuneSelf {
		return letter
	}
	if at := strings.IndexRune(lookalikes, letter); at >= 0 {
		return rune(latinShapes[utf8.RuneCountInString(lookalikes[:at])])
	}
	return letter
}

// Latin writes a word as the eye reads it, whatever alphabets its letters come from.
func Latin(word string) string { return strings.Map(shape, word) }

// ClassLetter returns the Latin letter for which one in a tolerance class stands, if that is certain.
func ClassLetter(letter rune) (latin rune, isCertain bool) {
	latin = shape(letter)
	return latin, latin < utf8.RuneSelf && !strings.ContainsRune(doubtful, letter)
}

// Lookalikes returns the letters of other alphabets that have the shape of a Latin one.
func Lookalikes(latin rune) string {
	return strings.Map(func(letter rune) rune {
		if shape(letter) != latin {
			return -1
		}
		return letter
	}, lookalikes)
}
