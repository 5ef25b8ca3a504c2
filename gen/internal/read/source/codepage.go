package source

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// codePage is a Cyrillic code page, with its name for book.yaml.
type codePage struct {
	name    string
	charmap *charmap.Charmap
}

// If two code pages decode a text alike, the one listed first is named in the warning.
var cyrillicPages = []codePage{
	{"windows-1251", charmap.Windows1251},
	{"cp866", charmap.CodePage866},
	{"koi8-r", charmap.KOI8R},
	{"koi8-u", charmap.KOI8U},
	{"iso-8859-5", charmap.ISO8859_5},
}

// likelierCodePage returns the Cyrillic code page in which the text reads clearly better than in the
// assumed one, or else the assumed one and false. It leaves other alphabets alone.
func likelierCodePage(data []byte, assumed encoding.Encoding) (codePage, bool) {
	i := slices.IndexFunc(cyrillicPages, func(candidate codePage) bool { return candidate.charmap == assumed })
	if i < 0 {
		return codePage{}, false
	}
	const clearLead = 8 // the lead in wordiness that is needed; one short word scores about this
	best, toBeat := cyrillicPages[i], max(wordiness(data, cyrillicPages[i].charmap)+clearLead, 0)
	for _, candidate := range cyrillicPages {
		if score := wordiness(data, candidate.charmap); score > toBeat {
			best, toBeat = candidate, score
		}
	}
	return best, best != cyrillicPages[i]
}

// wordiness scores how much the bytes above ASCII look like Russian or Ukrainian words. A wrong code page
// gives rare letters, signs and letters of other languages, and capitals in mid-word.
func wordiness(data []byte, candidate *charmap.Charmap) int {
	score, previous := 0, ' '
	for _, b := range data {
		r := candidate.DecodeByte(b)
		if r > unicode.MaxASCII {
			score += characterScore(r, previous)
		}
		previous = r
	}
	return score
}

func characterScore(r, previous rune) int {
	score := 0
	switch lower := unicode.ToLower(r); {
	case strings.ContainsRune("оаеиінтсрвлкмдп", lower):
		score = 2
	case strings.ContainsRune("уязыьбгчй", lower):
		score = 1
	case strings.ContainsRune("хжшюцщэфъёєїґ", lower):
		score = -1
	case strings.ContainsRune("№°±µ·«»–—’“”…§\u00a0", r), r == previous: // a ruled line repeats its sign
		return 0
	default:
		return -4
	}
	switch {
	case previous <= unicode.MaxASCII && unicode.IsLetter(previous):
		return -1 // an accented letter in a Latin word, or an index
	case unicode.IsUpper(r) && unicode.IsLower(previous):
		return score - 6
	case unicode.ToLower(r) == 'й' && strings.ContainsRune("бвгджзйклмнпрстфхцчшщ", unicode.ToLower(previous)):
		// Й after a consonant is rare; it appears when KOI8 and Windows-1251 are confused, which swaps и and й.
		return -4
	}
	return score
}
