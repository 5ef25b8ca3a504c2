package collate

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

// A number is one that was typed in a text.
type number struct {
	written string
	// value takes its comma or point for the decimal mark. If that may part thousands, whole is the other reading.
	value, whole string
	// letters are those of a designation, such as the k of k6 or the g of 6g.
	letters string
	// nextWord may be its unit.
	nextWord string
}

const (
	digits       = "0123456789"
	latinLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	spaces       = " \n\u00a0\u202f\u2009"
)

func numbersIn(text string) (found []number) {
	for done := 0; ; {
		skipped := strings.IndexAny(text[done:], digits)
		if skipped < 0 {
			return found
		}
		start := done + skipped
		done = start + numberLength(text[start:])
		found = append(found, readNumber(text[:start], text[start:done], text[done:]))
	}
}

func countDigits(text string) int { return len(text) - len(strings.TrimLeft(text, digits)) }

// numberLength measures the number at the start of text: digits, groups of three, and a fraction.
func numberLength(text string) int {
	end := countDigits(text)
	mayGroup := end <= 3 && text[0] != '0'
	for {
		mark, size := utf8.DecodeRuneInString(text[end:])
		following := countDigits(text[end+size:])
		isGroup := mayGroup && following == 3 && (mark == ',' || strings.ContainsRune(spaces, mark))
		if !isGroup && (following == 0 || mark != '.' && mark != ',') {
			return end
		}
		if end += size + following; !isGroup {
			return end
		}
	}
}

func readNumber(before, written, after string) number {
	sign := signBefore(before)
	n := number{written: sign + written}
	bare := strings.Join(strings.FieldsFunc(written, unicode.IsSpace), "")
	mark := strings.LastIndexAny(bare, ".,")
	if n.value = sign + bare; mark >= 0 {
		whole, fraction := strings.ReplaceAll(bare[:mark], ",", ""), bare[mark+1:]
		n.value = sign + strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".")
		if len(fraction) == 3 && whole != "0" {
			n.whole = sign + whole + fraction
		}
	}
	prefix := lettersBefore(before)
	suffix := after[:len(after)-len(strings.TrimLeft(after, latinLetters))]
	switch {
	case prefix != "" && len(prefix) <= 2 && prefix != "x":
		n.letters, n.written = prefix, prefix+written
	case len(suffix) == 1 && suffix != "x":
		n.letters, n.written = suffix, n.written+suffix
	default:
		after = strings.TrimLeft(after, spaces)
		n.nextWord = after[:len(after)-len(strings.TrimLeftFunc(after, unicode.IsLetter))]
		if unit, rest := measure.ScanUnit(after); !unit.IsZero() && n.nextWord != "" { // all of N·m
			n.nextWord = after[:len(after)-len(rest)]
		}
	}
	return n
}

// lettersBefore returns the Latin letters at the end of a text. A lone Cyrillic one counts as its look-alike: Н7, р6.
func lettersBefore(text string) string {
	word := text[len(strings.TrimRightFunc(text, unicode.IsLetter)):]
	if utf8.RuneCountInString(word) == 1 {
		text = designation.Latin(word)
	}
	return text[len(strings.TrimRight(text, latinLetters)):]
}

// inLanguage drops the reading of 40,025 as thousands where a comma is the decimal mark, and likewise for a point.
func (n number) inLanguage(hasDecimalComma bool) number {
	if mark := strings.LastIndexAny(n.written, ".,"); mark >= 0 && (n.written[mark] == ',') == hasDecimalComma {
		n.whole = ""
	}
	return n
}

// signBefore returns the minus or the ± at the end of a text. After a word or a number a dash is no minus.
func signBefore(text string) string {
	sign, size := utf8.DecodeLastRuneInString(text)
	outer, _ := utf8.DecodeLastRuneInString(text[:len(text)-size])
	switch isAttached := unicode.IsLetter(outer) || unicode.IsDigit(outer); {
	case sign == '±':
		return "±"
	case strings.ContainsRune("-–−", sign) && !isAttached:
		return "−"
	}
	return ""
}

func (n number) unit() measure.Unit { return unitNamed(n.nextWord) }

// unitsAgree also accepts two units of different quantities, since one of them is then most likely an ordinary word.
func unitsAgree(a, b measure.Unit) bool {
	ratio, err := measure.Convert(1, a, b)
	return a.IsZero() || b.IsZero() || err != nil || math.Abs(ratio-1) < 1e-9
}

// unitLetters are the units of one letter that are no words. Most others are prepositions too.
const unitLetters = "NНWmм"

func unitNamed(word string) measure.Unit {
	if utf8.RuneCountInString(word) < 2 && !strings.Contains(unitLetters, word) {
		return measure.Unit{}
	}
	unit, _ := measure.ParseUnit(word) // any other word gives no unit
	return unit
}

func (n number) String() string {
	if n.unit().IsZero() {
		return n.written
	}
	return n.written + " " + n.nextWord
}

// matches compares letters and units only where both numbers have them, since "10 to 20 mm" may be "10 mm to 20 mm".
func (n number) matches(other number) bool {
	if n.value != other.value && n.whole != other.value && n.value != other.whole {
		return false
	}
	if n.letters != "" && other.letters != "" {
		return n.letters == other.letters
	}
	return n.nextWord == other.nextWord || unitsAgree(n.unit(), other.unit())
}

// mayBeSpelt reports whether the other language may well have a word for the number: "three holes", "3 отвори".
func (n number) mayBeSpelt() bool {
	return (len(n.value) == 1 || n.value == "10") && n.letters == "" && n.unit().IsZero()
}
