// Package mention finds the sizes and tolerance classes that the statement of an exercise names, and those of them
// that its solution does not use.
package mention

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/iso286"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// Mention is a size or a class in a text. M8 may be either, and then has both.
type Mention struct {
	Written string
	Offset  int
	// Size is in millimetres, or 0. Class is in Latin letters, or "".
	Size  float64
	Class string
	// IsLength marks a number in millimetres, which need not be a nominal size.
	IsLength bool
}

const (
	number = `\d+(?:[.,]\d+)?`
	space  = `[\s\x{a0}\x{202f}\x{2009}]*`
	mm     = `(?:mm|мм)(?:$|\PL)`
	// sizeWords are those after which a length is a nominal size.
	sizeWords = `(?i:diameter(?: of)?|nominal size(?: of)?|д[іи]аметр\pL*|ном[іи]нальн\pL+ р[оа]зм[іе]р\pL*)`
)

var (
	// The first group of each is what was written, and the second its number.
	// A Greek phi is mostly an angle, so it counts only before a class, as a bare number does.
	afterSign   = lazy.Regexp(`((?:[⌀Øø∅]|(?:^|\PL)[Фф])` + space + `(` + number + `))`)
	afterWords  = lazy.Regexp(sizeWords + space + `((` + number + `))` + space + mm)
	beforeClass = lazy.Regexp(`(?:^|[^\pL\d.,×|])[φϕΦ]?((` + number + `))[ \x{a0}\x{202f}\x{2009}]?$`)
	length      = lazy.Regexp(`((` + number + `))` + space + mm)
	thread      = lazy.Regexp(`(?:^|[^\pL\d/])([MМ](` + number + `))(?:` + space + `[` + designation.TimesSigns + `]` +
		space + `(` + number + `))?(?:` + space + `[-–−—]` + space + `((?:\d\pL/?)+))?`)
	threadClass      = lazy.Regexp(`\d\pL`)
	lettersAndDigits = lazy.Regexp(`\pL+\d+`)
)

// Find lists the mentions in a text, in order.
func Find(text string) []Mention {
	if !strings.ContainsAny(text, "0123456789") {
		return nil
	}
	found := slices.Concat(threadsIn(text), sizesBy(afterSign(), text), sizesBy(afterWords(), text))
	for _, class := range classesIn(text) {
		found = addClass(found, class, text)
	}
	for _, m := range sizesBy(length(), text) {
		if !covers(found, m.Offset) {
			m.IsLength = true
			found = append(found, m)
		}
	}
	slices.SortStableFunc(found, func(a, b Mention) int { return a.Offset - b.Offset })
	return found
}

func (m Mention) end() int { return m.Offset + len(m.Written) }

func covers(found []Mention, offset int) bool {
	return slices.ContainsFunc(found, func(m Mention) bool { return m.Offset <= offset && offset < m.end() })
}

func readNumber(digits string) float64 {
	value, _ := strconv.ParseFloat(strings.ReplaceAll(digits, ",", "."), 64) // the patterns take only numbers
	return value
}

func sizesBy(pattern *regexp.Regexp, text string) []Mention {
	var sizes []Mention
	for _, at := range pattern.FindAllStringSubmatchIndex(text, -1) {
		written := strings.TrimLeftFunc(text[at[2]:at[3]], func(r rune) bool {
			return !unicode.IsDigit(r) && !strings.ContainsRune(designation.DiameterSigns, r)
		})
		size := readNumber(text[at[4]:at[5]])
		sizes = append(sizes, Mention{Written: written, Offset: at[3] - len(written), Size: size})
	}
	return sizes
}

// threadsIn finds the size, the pitch and the classes of each metric thread.
func threadsIn(text string) []Mention {
	var found []Mention
	for _, at := range thread().FindAllStringSubmatchIndex(text, -1) {
		size := Mention{Written: text[at[2]:at[3]], Offset: at[2], Size: readNumber(text[at[4]:at[5]])}
		if at[1] == at[3] {
			if next, _ := utf8.DecodeRuneInString(text[at[3]:]); next == '/' || unicode.IsLetter(next) {
				continue
			}
			size.Class = latinClass(size.Written)
		}
		found = append(found, size)
		if at[6] >= 0 {
			pitch := text[at[6]:at[7]]
			found = append(found, Mention{Written: pitch, Offset: at[6], Size: readNumber(pitch)})
		}
		if at[8] < 0 {
			continue
		}
		for _, in := range threadClass().FindAllStringIndex(text[at[8]:at[9]], -1) {
			written := text[at[8]+in[0] : at[8]+in[1]]
			found = append(found, Mention{Written: written, Offset: at[8] + in[0], Class: designation.Latin(written)})
		}
	}
	return found
}

// latinClass returns the class that a word spells, in whatever alphabet, or "".
func latinClass(word string) string {
	class, err := iso286.ParseClass(word)
	if err != nil || class.IsRing() {
		return ""
	}
	return class.String()
}

// classesIn finds all that is spelt as a class, though it may be a symbol such as d2.
func classesIn(text string) []Mention {
	var classes []Mention
	for _, at := range lettersAndDigits().FindAllStringIndex(text, -1) {
		written := text[at[0]:at[1]]
		if class := latinClass(written); class != "" {
			classes = append(classes, Mention{Written: written, Offset: at[0], Class: class})
		}
	}
	return classes
}

// usualAlone matches the classes that are not likelier something else when they stand by themselves: a symbol with
// an index, the paper A4, the radius R5, the bearing class P6.
var usualAlone = lazy.Regexp(`^(?:[D-HKNd-hkmnpr-u]|JS|js)(?:[5-9]|1[0-4])$`)

// addClass adds a class, and the bare size before it, if its place or its spelling shows that it is one.
func addClass(found []Mention, class Mention, text string) []Mention {
	before, after := text[:class.Offset], text[class.end():]
	if next, _ := utf8.DecodeRuneInString(after); unicode.IsLetter(next) && !strings.ContainsRune("xх", next) {
		return found
	}
	if covers(found, class.Offset) {
		return found
	}
	lastDigit := len(strings.TrimRightFunc(before, unicode.IsSpace)) - 1
	followsSize := covers(found, lastDigit)
	isInFit := strings.HasPrefix(after, "/") && startsWithClass(after[1:]) ||
		strings.HasSuffix(before, "/") && covers(found, class.Offset-2)
	if !followsSize && !isInFit && !usualAlone().MatchString(class.Class) {
		return found
	}
	if !followsSize {
		found = append(found, sizesBy(beforeClass(), before)...)
	}
	return append(found, class)
}

func startsWithClass(text string) bool {
	at := lettersAndDigits().FindStringIndex(text)
	return at != nil && at[0] == 0 && latinClass(text[:at[1]]) != ""
}
