package spell

import "testing"

func TestHintNamesLettersOfTheOtherAlphabet(t *testing.T) {
	valid := []string{"id", "Smax", "Smin", "A3", "A2", "ES", "es", "Б1", "С2"}
	for word, want := range map[string]string{
		"іd":    `; the letter "і" is Cyrillic here, not Latin; did you mean "id"?`,
		"Smах":  `; the letters "а", "х" are Cyrillic here, not Latin; did you mean "Smax"?`,
		"Smахx": `; the letters "а", "х" are Cyrillic here, not Latin; did you mean "Smax"?`,
		"А3":    `; the letter "А" is Cyrillic here, not Latin; did you mean "A3"?`,
		"ЕЅ":    `; the letters "Е", "Ѕ" are Cyrillic here, not Latin; did you mean "ES"?`,
		"C2":    `; the letter "C" is Latin here, not Cyrillic; did you mean "С2"?`,
		"Α2":    `; the letter "Α" is Greek here, not Latin; did you mean "A2"?`,
		"Smex":  `; did you mean "Smax"?`,
	} {
		if got := Hint(word, valid); got != want {
			t.Errorf("%s: %s; want %s", word, got, want)
		}
	}
}
