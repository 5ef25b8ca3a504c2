package importer

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/beevik/etree"
)

// The Symbol font by its codes, from 0x20 and from 0xA0. A lone piece of a tall bracket is "\x00".
const (
	symbolLow = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_" +
		"‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"
	symbolHigh = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…\x00\x00↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓" +
		"◊⟨®©™∑\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00⟩∫"
)

// symbolFonts is where Word keeps the characters of fonts that have no Unicode.
const symbolFonts = 0xF000

// pictureFonts have signs in the places of letters.
var pictureFonts = []string{"wingdings", "webdings", "mt extra", "marlett", "euclid extra", "zapf"}

// letters returns in Unicode what a font shows for a text. In the Symbol font "s" is σ and "£" is ≤.
func (d *Document) letters(text, font string) string {
	font = strings.ToLower(font)
	isSymbol := isSymbolFont(font)
	hasPictures := slices.ContainsFunc(pictureFonts, func(name string) bool { return strings.HasPrefix(font, name) })
	var out strings.Builder
	for _, r := range text {
		code := r
		if r&^0xFF == symbolFonts {
			code -= symbolFonts
		}
		_, isHeld := d.heldBy(r)
		switch {
		case isHeld:
			out.WriteRune(r)
		case code == ' ' || r == '\u00a0':
			out.WriteRune(code)
		case isSymbol && inSymbol(code) != 0:
			out.WriteRune(inSymbol(code))
		case (isSymbol || hasPictures) && code <= 0xFF, unicode.Is(unicode.Co, r), r < ' ' && !unicode.IsSpace(r):
			out.WriteString(d.lose(Sign))
		case r != '\u00ad':
			out.WriteRune(r)
		}
	}
	return out.String()
}

func isSymbolFont(font string) bool {
	return slices.Contains([]string{"symbol", "symbolmt", "euclid symbol"}, strings.ToLower(font))
}

// symbol returns the text of a w:sym element, which names a font and a code in it.
func (d *Document) symbol(e *etree.Element) string {
	code, _ := strconv.ParseUint(e.SelectAttrValue("char", ""), 16, 16)
	return d.letters(string(rune(code)), e.SelectAttrValue("font", ""))
}

func isWordly(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func inSymbol(code rune) rune {
	signs, first := []rune(symbolLow), rune(0x20)
	if code >= 0xA0 {
		signs, first = []rune(symbolHigh), 0xA0
	}
	if i := int(code - first); i >= 0 && i < len(signs) {
		return signs[i]
	}
	return 0
}
