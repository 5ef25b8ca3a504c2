package mtef

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"

	"fitbook/gen/internal/tex"
)

// signs has the characters whose TeX is neither themselves nor the usual command for them.
var signs = map[rune]string{
	'−': "-", '–': "-", '∗': "*", '∣': "|", '·': `\cdot`, '•': `\bullet`, '⊥': `\perp`, '∆': `\Delta`, '°': "°",
	'Ø': "Ø",
	'〈': `\langle`, '〉': `\rangle`, '~': `\sim`, '\\': `\backslash`, '^': `\textasciicircum`,
	'{': `\{`, '}': `\}`, '%': `\%`, '&': `\&`, '#': `\#`, '$': `\$`, '_': `\_`,
	' ': `\ `, '\u00a0': `\ `, '\t': `\quad`,
	// The spaces of version 3, and then of version 5. The first two are a mark for alignment and an empty space.
	0xEB00: "", 0xEB01: "", 0xEB02: `\,`, 0xEB04: `\;`, 0xEB05: `\quad`, 0xEB08: `\,`,
	0xEF00: "", 0xEF01: "", 0xEF02: `\,`, 0xEF03: `\:`, 0xEF04: `\;`, 0xEF05: `\quad`, 0xEF08: `\,`,
}

var primes = map[rune]string{'\'': "'", '′': "'", '″': "''", '‴': "'''"}

// The embellishments of a character, by their types.
var (
	primeMarks = map[rune]string{5: "'", 6: "''", 18: "'''"}
	accents    = map[rune]string{
		2: `\dot`, 3: `\ddot`, 4: `\dddot`, 8: `\tilde`, 9: `\hat`, 10: `\cancel`, 11: `\vec`, 12: `\overleftarrow`,
		13: `\overleftrightarrow`, 14: `\overset{\rightharpoonup}`, 15: `\overset{\leftharpoonup}`, 17: `\bar`,
		19: `\overset{\frown}`, 20: `\overset{\smile}`, 21: `\xcancel`, 22: `\cancel`, 23: `\bcancel`,
		25: `\underset{\cdot}`, 29: `\underline`, 30: `\underset{\sim}`, 31: `\underset{\frown}`,
		32: `\underset{\smile}`, 33: `\underrightarrow`, 34: `\underleftarrow`, 35: `\underset{\leftrightarrow}`,
		36: `\underset{\rightharpoondown}`, 37: `\underset{\leftharpoondown}`,
	}
)

func isLatin(r rune) bool    { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }
func isDigit(r rune) bool    { return r >= '0' && r <= '9' }
func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

// characters adds a run of characters, in which it finds the words.
func (w *writer) characters(out *row, run []record) {
	run = w.decoded(run)
	for len(run) > 0 {
		length := wordLength(run)
		last := run[length-1]
		if marks := primes[last.code]; marks == "" || len(last.children) > 0 {
			w.embellished(out, w.word(run[:length]), last.children)
		} else if out.text == "" && last.isSmall { // it is in a script already
			out.add(strings.Repeat(`\prime`, len(marks)))
		} else {
			out.addPrimes(marks)
		}
		run = run[length:]
	}
}

func (w *writer) embellished(out *row, piece string, embellishments []record) {
	var marks string
	for _, e := range embellishments {
		switch {
		case e.kind == embellishmentRecord && accents[e.code] != "":
			piece = accents[e.code] + "{" + piece + "}"
		case e.kind == embellishmentRecord && primeMarks[e.code] != "":
			marks += primeMarks[e.code]
		default:
			piece += w.unsure(errCharacter)
		}
	}
	if out.add(piece); marks != "" {
		out.addPrimes(marks)
	}
}

// decoded gives their letters to the codes of old Cyrillic fonts, which Unicode takes for accented Latin letters.
// Where the font does not tell, such a letter is believed only in a Latin word of text, and Ø only before a number.
func (w *writer) decoded(run []record) []record {
	run = slices.Clone(run)
	holds := func(i int, test func(rune) bool) bool { return i >= 0 && i < len(run) && test(run[i].code) }
	for i, c := range run {
		isOldLetter := c.code >= 0x80 && c.code <= 0xFF && isCyrillic(charmap.Windows1251.DecodeByte(byte(c.code)))
		switch {
		case c.style < 0 && c.font.hasOwnSigns() && c.code <= 0xFF:
			w.unsure(errCharacter)
		case !isOldLetter || c.style == styleSymbol:
		case strings.Contains(c.font.name+" "+c.font.encoding, "cyr"):
			run[i].code = charmap.Windows1251.DecodeByte(byte(c.code))
		case c.code == 'Ø' && holds(i+1, isDigit):
		case c.style == styleText && (holds(i-1, isLatin) || holds(i+1, isLatin)):
		default:
			w.unsure(errCharacter)
		}
	}
	return run
}

// hasOwnSigns reports whether a font shows other signs in the places of letters. Version 5, which names encodings,
// stores the signs' true codes.
func (f font) hasOwnSigns() bool {
	return f.encoding == "" && slices.ContainsFunc([]string{"symbol", "extra", "dings", "math", "greek", "fences"},
		func(part string) bool { return strings.Contains(f.name, part) })
}

type wordKind int

const (
	noWord wordKind = iota
	textWord
	uprightWord // the name of a function, a unit or an index
)

func (c record) wordKind() wordKind {
	isText := c.style == styleText || c.style == styleTextFar
	_, isSign := signs[c.code]
	switch {
	case isCyrillic(c.code), isText && c.code == ' ':
		return textWord
	case isText && unicode.IsLetter(c.code) && !isSign && !unicode.Is(unicode.Greek, c.code):
		return textWord
	case isLatin(c.code) && (c.style == styleFunction || !c.font.isItalic && !c.font.isBold):
		return uprightWord
	}
	return noWord
}

// wordLength counts the characters at the start that are set together. An embellished one stands alone.
func wordLength(run []record) int {
	kind := run[0].wordKind()
	if kind == noWord || len(run[0].children) > 0 {
		return 1
	}
	for i, c := range run[1:] {
		if c.wordKind() != kind || len(c.children) > 0 || kind == uprightWord && c.startsFunction {
			return i + 1
		}
	}
	return len(run)
}

func (w *writer) word(run []record) string {
	var letters strings.Builder
	for _, c := range run {
		letters.WriteRune(c.code)
	}
	switch first, word := run[0], letters.String(); {
	case first.wordKind() == noWord:
		return w.sign(first)
	case first.wordKind() == uprightWord:
		return upright(word)
	case strings.TrimSpace(word) == "":
		return strings.Repeat(`\ `, len(run))
	case len(run) == 1 && first.font.isItalic && !first.isSmall: // a Cyrillic letter that serves as a variable
		return `\textit{` + word + "}"
	default:
		return `\text{` + word + "}"
	}
}

// upright sets the name of a function, or two in a row such as lnsin, or else any word.
func upright(word string) string {
	if tex.IsFunction(word) {
		return `\` + word
	}
	for i := range word {
		if tex.IsFunction(word[:i]) && tex.IsFunction(word[i:]) {
			return `\` + word[:i] + `\` + word[i:]
		}
	}
	return `\mathrm{` + word + "}"
}

func (w *writer) sign(c record) string {
	text, isListed := signs[c.code]
	switch {
	case isListed:
	case !unicode.IsGraphic(c.code) || unicode.IsMark(c.code) || c.code == unicode.ReplacementChar || c.code == '`':
		return w.unsure(errCharacter)
	case tex.CommandFor(c.code) != "":
		text = tex.CommandFor(c.code)
	default:
		text = string(c.code)
	}
	switch {
	case !c.font.isBold || !unicode.IsLetter(c.code) && c.style != styleVector:
		return text
	case c.font.isItalic || !isLatin(c.code):
		return `\boldsymbol{` + text + "}"
	}
	return `\mathbf{` + text + "}"
}
