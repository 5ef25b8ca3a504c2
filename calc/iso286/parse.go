package iso286

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

// Parse reads a designation as people type it: "Ø60 H7/k6", "60H7-k6", "H7/k6 60",
// "50,5 h8", "H7/k6", "Ø60", "Ø60 H7(+0,030)/m6(+0,030/+0,011)". Cyrillic letters
// that look the same as Latin ones are read as those, and the number of a standard may follow.
//
// It checks spelling only. [Designation.Zones] tells whether the standard defines
// the classes at that size, and whether the brackets are right.
func Parse(s string) (Designation, error) {
	d, err := parse(s)
	if err != nil && designation.IsFitOfOST(s) {
		err = errors.New("fits of the old OST system are not covered; write the ISO fit that replaces it, " +
			"such as 40 H8/f8")
	}
	return d, quoting(s, err)
}

func parse(s string) (Designation, error) {
	text, err := tidy(s)
	if err != nil {
		return Designation{}, err
	}
	if text == "" {
		return Designation{}, errors.New("write a size and a fit, such as 60 H7/k6")
	}
	if startsWithDiameterLetter(text) {
		return Designation{}, fmt.Errorf("%c is a tolerance letter, not a diameter sign: "+
			"write the size as in Ø60 H7/k6, and a slash between two classes", text[0])
	}
	size, rest, err := scanSize(text)
	if err != nil {
		return Designation{}, err
	}
	// The unit of the size may close the whole designation: "40 H7/k6 мм".
	parts, rest, err := scanParts(strings.TrimSuffix(strings.TrimSuffix(rest, " mm"), " мм"))
	if err != nil {
		return Designation{}, err
	}
	// A size after the classes stands apart and has no sign: neither "k6.5" nor "H7 +0,030" has one.
	if size == 0 && !signed(rest) && (strings.HasPrefix(rest, " ") || startsWithDiameterSign(rest)) {
		if size, rest, err = scanSize(strings.TrimSpace(rest)); err != nil {
			return Designation{}, err
		}
	}
	if rest != "" {
		return Designation{}, leftOver(strings.TrimSpace(rest))
	}
	return assemble(size, parts)
}

func startsWithDiameterSign(s string) bool {
	return strings.IndexAny(s, designation.DiameterSigns) == 0
}

// startsWithDiameterLetter spots "D60", "d=60" and "D10 h7", where D may well stand
// for the diameter. A class D or d is alone, or followed by a separator, bracket or size.
func startsWithDiameterLetter(s string) bool {
	word, rest := cutWord(s)
	if word != "D" && word != "d" {
		return false
	}
	// In "d9 100" the space does not part thousands.
	number, after, _ := strings.Cut(strings.TrimLeft(rest, " ="), " ")
	n, rest, ok := measure.Scan(number)
	rest = strings.TrimSpace(rest + " " + after)
	isNoGrade := n.Decimals > 0 || n.Value > float64(coarsestGrade)
	return ok && (strings.Contains(s, "=") || isNoGrade || startsWithClass(rest))
}

func startsWithClass(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r) && !startsWithDiameterSign(s)
}

// scanSize reads a leading size with its optional diameter sign and "mm".
// Where s starts with something else, the size is 0.
func scanSize(s string) (size float64, rest string, err error) {
	rest = s
	if startsWithDiameterSign(s) {
		_, width := utf8.DecodeRuneInString(s)
		rest = s[width:]
	}
	n, rest, ok := measure.Scan(rest)
	switch {
	case !ok && startsWithDiameterSign(s):
		return 0, "", errors.New("the diameter sign needs a size after it, as in Ø60")
	case !ok:
		return 0, s, nil
	case n.Value <= 0:
		return 0, "", fmt.Errorf("the size must be over 0 mm; ISO 286 defines sizes over 0 up to %d mm", largestSize)
	}
	rest, err = skipMillimetres(rest)
	return n.Value, rest, err
}

// skipMillimetres passes over the unit of a size, which can only be mm.
func skipMillimetres(s string) (rest string, err error) {
	rest = strings.TrimSpace(s)
	for _, unit := range []string{"mm", "мм", "MM", "ММ"} {
		// "60 mm6" is a slip for m6, not 60 mm and a stray 6.
		if after, ok := strings.CutPrefix(rest, unit); ok && strings.IndexAny(after, digits) != 0 {
			return strings.TrimSpace(after), nil
		}
	}
	// Single letters are left alone: m is a class before it is a metre.
	if word, _ := cutWord(rest); utf8.RuneCountInString(word) > 1 {
		if unit, err := measure.ParseUnit(word); err == nil && unit != measure.Millimetre {
			return "", fmt.Errorf("the size must be in mm, not in %s", word)
		}
	}
	return rest, nil
}

// A part is a class with the deviations written in brackets after it, if any.
type part struct {
	class   Class
	bracket written
}

// scanParts reads the leading classes, parted by a slash, a dash, a space or nothing.
func scanParts(s string) (parts []part, rest string, err error) {
	rest = s
	for next := s; startsWithClass(next); next = skipSeparator(rest) {
		var p part
		if p.class, rest, err = scanClass(next); err != nil {
			return nil, "", err
		}
		if p.bracket, rest, err = scanBracket(rest); err != nil {
			return nil, "", fmt.Errorf("in the brackets after %s: %w", p.class, err)
		}
		parts = append(parts, p)
	}
	return parts, rest, nil
}

func skipSeparator(s string) string {
	s = strings.TrimSpace(s)
	if r, width := utf8.DecodeRuneInString(s); strings.ContainsRune(`/\-⁄∕`, r) {
		return strings.TrimSpace(s[width:])
	}
	return s
}

func scanBracket(s string) (w written, rest string, err error) {
	inside, ok := strings.CutPrefix(strings.TrimSpace(s), "(")
	if !ok {
		return written{}, s, nil
	}
	if inside, rest, ok = strings.Cut(inside, ")"); !ok {
		return written{}, "", errors.New("the closing bracket is missing")
	}
	w, err = readDeviations(flatten(inside), true)
	return w, rest, err
}

func leftOver(rest string) error {
	if meant, ok := misreadRings[skipSeparator(rest)]; ok && skipSeparator(rest) != rest {
		return fmt.Errorf("cannot read %q here: did you mean the bearing ring %s, with a small L?", rest, meant)
	}
	if _, err := readDeviations(strings.Trim(rest, "()"), true); err == nil {
		return fmt.Errorf("cannot read %q here: deviations go in brackets after a class, as in 60 H7(+0.030), "+
			"or, for a fit, under the keys hole and shaft", rest)
	}
	return fmt.Errorf("cannot read %q here: write one size and one or two classes, as in 60 H7/k6", rest)
}

// assemble tells the hole from the shaft by the case of their letters.
func assemble(size float64, parts []part) (Designation, error) {
	switch {
	case len(parts) > 2:
		return Designation{}, errors.New("a fit has only two classes, the hole's and the shaft's, as in 60 H7/k6")
	case len(parts) == 2 && (!parts[0].class.IsHole() || parts[1].class.IsHole()):
		return Designation{}, fmt.Errorf("the hole comes first, in capitals, and then the shaft, in small letters; "+
			"did you mean %s?",
			likelyFits(size, parts[0].class, parts[1].class))
	}
	d := Designation{Size: size}
	for _, p := range parts {
		if p.class.IsHole() {
			d.Hole, d.holeBracket = p.class, p.bracket
		} else {
			d.Shaft, d.shaftBracket = p.class, p.bracket
		}
	}
	return d, nil
}

// likelyFits suggests what two classes in the wrong case or order were meant to be. "k6/H7" may be K6/h7 or H7/k6;
// the one whose hole has the coarser grade, as is usual, is offered first.
func likelyFits(size float64, first, second Class) string {
	recased := Designation{Size: size, Hole: first.asHole(), Shaft: second.asShaft()}.String()
	swapped := Designation{Size: size, Hole: second, Shaft: first}.String()
	switch {
	case first.IsHole() || !second.IsHole() || recased == swapped:
		return recased
	case second.Grade > first.Grade:
		return swapped + " or " + recased
	}
	return recased + " or " + swapped
}
