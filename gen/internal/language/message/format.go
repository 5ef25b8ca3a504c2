package message

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A format is a format string of package fmt, used as a pattern to take a finished message apart.
type format struct {
	// literals are the words before, between and after the verbs. There is one more of them than of verbs.
	literals []string
	verbs    []byte
}

// parseFormat takes a % that starts no verb for the sign itself, since not every message goes through fmt.
func parseFormat(text string) format {
	var f format
	literal := ""
	for {
		before, after, found := strings.Cut(text, "%")
		literal += before
		if !found {
			f.literals = append(f.literals, literal)
			return f
		}
		rest := strings.TrimLeft(after, "+.0123456789[]")
		if rest != "" && strings.IndexByte("svwqcdgfxU", rest[0]) >= 0 {
			f.literals, f.verbs = append(f.literals, literal), append(f.verbs, rest[0])
			literal, text = "", rest[1:]
		} else {
			literal, text = literal+"%", strings.TrimPrefix(after, "%")
		}
	}
}

// minSentenceWords tells the format of a sentence from one that only joins messages.
const minSentenceWords = 4

// encloses reports whether a verb stands in quotation marks or in the middle of a sentence. Its value is then the
// author's own text, even if it reads like an English message.
func (f format) encloses(i int) bool {
	if f.verbs[i] == 'q' || strings.HasSuffix(f.literals[i], "“") {
		return true
	}
	isSentence := len(strings.Fields(strings.Join(f.literals, ""))) >= minSentenceWords
	return isSentence && f.literals[i] != "" && f.literals[i+1] != ""
}

// mayMatch quickly rules out nearly all the formats that did not make a text.
func (f format) mayMatch(text string) bool {
	if !strings.HasPrefix(text, f.literals[0]) || !strings.HasSuffix(text, f.literals[len(f.verbs)]) {
		return false
	}
	for _, literal := range f.literals {
		var found bool
		if _, text, found = strings.Cut(text, literal); !found {
			return false
		}
	}
	return true
}

// splits returns each list of values from which the format makes text. It adds its work to steps, and
// gives up at maxSteps.
func (f format) splits(text string, steps *int) (all [][]string) {
	var extend func(values []string, text string)
	extend = func(values []string, text string) {
		i := len(values)
		text, ok := strings.CutPrefix(text, f.literals[i])
		if ok && i == len(f.verbs) && text == "" {
			all = append(all, slices.Clone(values))
		}
		if !ok || i == len(f.verbs) {
			return
		}
		shortest, longest := valueLengths(f.verbs[i], text)
		if i == len(f.verbs)-1 {
			shortest = max(shortest, len(text)-len(f.literals[i+1]))
		}
		for n := shortest; n <= longest && *steps < maxSteps; n++ {
			*steps++
			if n == len(text) || utf8.RuneStart(text[n]) {
				extend(append(values, text[:n]), text[n:])
			}
		}
	}
	extend(nil, text)
	return all
}

// valueLengths bounds the bytes that a verb can have written at the start of text.
func valueLengths(verb byte, text string) (shortest, longest int) {
	switch verb {
	case 'q':
		quoted, _ := strconv.QuotedPrefix(text)
		return max(len(quoted), 1), len(quoted)
	case 'c':
		_, size := utf8.DecodeRuneInString(text)
		return 1, size
	case 'd':
		return 1, len(text) - len(strings.TrimLeft(text, "-0123456789"))
	case 'g', 'f':
		number := strings.TrimLeft(text, "+-")
		if strings.HasPrefix(number, "NaN") || strings.HasPrefix(number, "Inf") {
			return 1, len(text) - len(number) + len("NaN")
		}
		return 1, len(text) - len(strings.TrimLeft(text, "+-0123456789.e"))
	}
	return 0, len(text)
}
