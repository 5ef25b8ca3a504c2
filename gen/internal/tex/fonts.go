package tex

import (
	"strings"
	"unicode/utf8"
)

// font is a math alphabet. MathML Core has no attribute for these, so letters
// are replaced from Unicode's Mathematical Alphanumeric Symbols.
type font uint8

const (
	fontDefault font = iota
	fontRoman
	fontItalic
	fontBold
	fontBoldItalic
	fontScript
	fontFraktur
	fontBlackboard
	fontSans
	fontMono
)

// alphabets gives each font's A, Α and 0, where it has them, and the attribute
// that imitates it for other letters.
var alphabets = [...]struct {
	latin, greek, digit rune
	imitation           string
}{
	fontItalic:     {0x1D434, 0x1D6E2, 0, ` class="tx-it"`},
	fontBold:       {0x1D400, 0x1D6A8, 0x1D7CE, ` class="tx-bf"`},
	fontBoldItalic: {0x1D468, 0x1D71C, 0x1D7CE, ` class="tx-bf"`},
	fontScript:     {latin: 0x1D49C},
	fontFraktur:    {latin: 0x1D504},
	fontBlackboard: {latin: 0x1D538, digit: 0x1D7D8},
	fontSans:       {0x1D5A0, 0, 0x1D7E2, ` class="tx-sf"`},
	fontMono:       {0x1D670, 0, 0x1D7F6, ` class="tx-tt"`},
}

// letterlike lists the letters that Unicode encoded earlier, outside the block.
var letterlike = [len(alphabets)]struct{ plain, styled string }{
	fontItalic:     {"h", "ℎ"},
	fontScript:     {"BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"},
	fontFraktur:    {"CHIRZ", "ℭℌℑℜℨ"},
	fontBlackboard: {"CHNPQRZ", "ℂℍℕℙℚℝℤ"},
}

// greekOrder is the order of each Greek alphabet in the block.
const greekOrder = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ"

func (f font) restyle(r rune) rune {
	a := alphabets[f]
	if i := strings.IndexRune(letterlike[f].plain, r); i >= 0 {
		return []rune(letterlike[f].styled)[i]
	}
	switch {
	case 'A' <= r && r <= 'Z':
		return a.latin + r - 'A'
	case 'a' <= r && r <= 'z':
		return a.latin + r - 'a' + 26
	case '0' <= r && r <= '9' && a.digit != 0:
		return a.digit + r - '0'
	}
	if i := strings.IndexRune(greekOrder, r); i >= 0 && a.greek != 0 {
		return a.greek + rune(utf8.RuneCountInString(greekOrder[:i]))
	}
	return r
}

const upright = ` mathvariant="normal"`

// token makes an identifier or a number in the current font.
func (p *parser) token(tag, text string) *node {
	n := p.leaf(tag, "", text)
	f := p.style.font
	r, size := utf8.DecodeRuneInString(text)
	capitalGreek := 'Α' <= r && r <= 'Ω' || r == '∇'
	if f == fontBoldItalic && capitalGreek {
		f = fontBold
	}
	if f > fontRoman {
		n.text = strings.Map(f.restyle, text)
		if n.text != text {
			return n
		}
		if isUprightLetter(r) {
			n.attr = alphabets[f].imitation
		}
	}
	// Browsers slant an identifier of one letter.
	if tag == "mi" && size == len(text) && (capitalGreek || f == fontRoman) {
		n.attr = upright
	}
	return n
}

func (p *parser) fontArgument(cmd *command) *node {
	s := p.style
	s.font = cmd.font
	return p.styledArgument(cmd.name, s)
}

func (p *parser) fontSwitch(cmd *command) *node {
	p.style.font = cmd.font
	return nil
}
