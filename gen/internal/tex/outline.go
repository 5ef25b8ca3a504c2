package tex

import (
	"slices"
	"strings"
	"unicode"
)

// An Outline is what a formula says in any language: its signs, numbers and structure, without its
// words, spacing and punctuation.
type Outline struct {
	tokens []token
	// Words is the text that the outline leaves out, and Numbers lists the numbers outside it.
	Words   string
	Numbers []string
}

type token struct {
	text            string
	isIndex, isName bool
	// isWord marks text, which may stand for a name or for nothing, and a subscript that a translator may change.
	isWord bool
}

func (t token) matches(other token) bool {
	if t.isIndex || other.isIndex {
		return t.isIndex == other.isIndex && (t.text == other.text || t.isWord || other.isWord)
	}
	return t.text == other.text || t.isWord && other.isName || t.isName && other.isWord
}

func (t token) isText() bool { return t.isWord && !t.isIndex }

// OutlineOf returns the outline of a formula, which is empty for one that cannot be read.
func OutlineOf(src string, opt Options) Outline {
	opt.DecimalComma, opt.Display = false, false
	p := newParser(opt)
	defer p.release()
	var o Outline
	if p.read(src) == nil && p.root != nil {
		o.add(p.root)
	}
	return o
}

// Matches reports whether two formulas say the same.
func (o Outline) Matches(other Outline) bool {
	// This is matching with wildcards, where text may match a name or nothing. reached[k] says whether the tokens of
	// o seen so far can match the first k tokens of other.
	reached := make([]bool, len(other.tokens)+1)
	reached[0] = true
	passText := func() {
		for k, theirs := range other.tokens {
			reached[k+1] = reached[k+1] || reached[k] && theirs.isText()
		}
	}
	passText()
	for _, mine := range o.tokens {
		for k, theirs := range slices.Backward(other.tokens) {
			reached[k+1] = reached[k+1] && mine.isText() || reached[k] && mine.matches(theirs)
		}
		reached[0] = reached[0] && mine.isText()
		passText()
	}
	return reached[len(other.tokens)]
}

// IsRelation reports whether the formula is more than a symbol or a number, which running text could also have.
func (o Outline) IsRelation() bool {
	return len(o.tokens) > 2 && slices.ContainsFunc(o.tokens[1:], func(t token) bool {
		return !t.isIndex && strings.ContainsAny(t.text, "=≈<>≤≥≠+−·/√")
	})
}

// IsSymbol reports whether the formula is a name, such as D or S_{\max}.
func (o Outline) IsSymbol() bool {
	return !o.IsRelation() && slices.ContainsFunc(o.tokens, func(t token) bool { return t.isName })
}

// sameSigns maps what is written otherwise in other countries to one spelling. Punctuation is left out.
var sameSigns = map[string]string{
	"tg": "tan", "ctg": "cot", "arctg": "arctan", "arcctg": "arccot", "sh": "sinh", "ch": "cosh", "th": "tanh",
	"⩽": "≤", "⩾": "≥", "×": "·", "⋅": "·", "ϕ": "φ", "ϵ": "ε", "∅": "Ø", "⌀": "Ø",
	",": "", ";": "", ".": "", "\u2061": "", "\u2062": "",
}

func (o *Outline) add(n *node) {
	switch n.tag {
	case "mphantom", "mspace":
	case "mtext":
		o.word(n.text)
	case "mn":
		o.Numbers = append(o.Numbers, n.text)
		o.sign(strings.ReplaceAll(n.text, ",", "."))
	case "mi", "mo":
		text := strings.Map(unstyled, n.text)
		if same, ok := sameSigns[text]; ok {
			text = same
		}
		if strings.ContainsFunc(text, isCyrillicLetter) {
			o.word(text)
		} else if text != "" {
			o.tokens = append(o.tokens, token{text: text, isName: n.tag == "mi"})
		}
	case "msub", "msubsup":
		o.add(n.first)
		o.index(n.first.next)
		o.group("^", n.first.next.next)
	case "msup":
		o.add(n.first)
		o.group("^", n.first.next)
	case "mfrac":
		o.group("/", n.first)
		o.group("/", n.first.next)
	case "msqrt", "mroot":
		o.sign("√")
		o.addAll(n.first)
		o.sign("}")
	default:
		o.addAll(n.first)
	}
}

func (o *Outline) word(text string) {
	if last := len(o.tokens) - 1; text == "m" && last >= 0 && o.tokens[last].text == "μ" { // \mu\text{m}
		o.tokens, text = o.tokens[:last], "µm"
	}
	o.Words += " " + text
	o.tokens = append(o.tokens, token{isWord: true})
}

func (o *Outline) addAll(first *node) {
	for n := first; n != nil; n = n.next {
		o.add(n)
	}
}

func (o *Outline) sign(text string) {
	o.tokens = append(o.tokens, token{text: text})
}

func (o *Outline) group(opener string, n *node) {
	if n != nil {
		o.sign(opener)
		o.add(n)
		o.sign("}")
	}
}

// index adds a subscript. A letter, a number, max and min are the same in every language.
func (o *Outline) index(n *node) {
	text := strings.ReplaceAll(strings.ReplaceAll(plainText(n), " ", ""), ",", ".")
	rest := strings.NewReplacer("max", "", "min", "").Replace(text)
	letters := len([]rune(rest)) - len([]rune(strings.Map(withoutLetters, rest)))
	isWord := letters > 2 || strings.ContainsFunc(text, isCyrillicLetter) || letters > 0 && n.tag == "mtext"
	o.tokens = append(o.tokens, token{text: "_" + text, isIndex: true, isWord: isWord})
}

func withoutLetters(r rune) rune {
	if unicode.IsLetter(r) {
		return -1
	}
	return r
}

func isCyrillicLetter(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }
