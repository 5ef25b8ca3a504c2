// Package symbols gives the quantities of built-in directives the symbols that a book prefers.
//
// A symbol is known by how it reads: a base, and a subscript after "_". So S_{p\,\max} is S_pmax.
package symbols

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
)

//go:embed known.txt
var known string

// Known lists the symbols that built-in directives write.
func Known() []string { return strings.Fields(known) }

// Scheme says how the symbols of a kind of directive are made, and so how a book's own replace them.
type Scheme int

// The schemes.
const (
	Fixed    Scheme = iota // a symbol is replaced only as a whole
	Numbered               // a subscript may end in a number, which stays: S_max2 follows S_max
	Indexed                // as Numbered, and a subscript may also be the author's name for a part: T_A1 follows T
	Authors                // the author chooses the symbols, so none is replaced
)

// Notation has a book's symbols in one language. The zero Notation changes nothing.
type Notation struct {
	everywhere map[string]symbol
	// byDirective has all the symbols of each directive that has some of its own.
	byDirective map[string]map[string]symbol
}

// Renaming has the symbols that hold in one directive. The zero Renaming changes nothing.
type Renaming struct {
	scheme Scheme
	byName map[string]symbol
}

// For returns the symbols that hold in a kind of directive.
func (n Notation) For(directive string, scheme Scheme) Renaming {
	if scheme == Authors {
		return Renaming{}
	}
	if own, ok := n.byDirective[directive]; ok {
		return Renaming{scheme, own}
	}
	return Renaming{scheme, n.everywhere}
}

// symbol is TeX, parted at its subscript.
type symbol struct{ base, sub string }

// Read takes a mapping from symbols to their replacements. The name of a directive holds a mapping for it alone.
// Mistakes are left to [Check], since a language is read without knowing which directives there are.
func Read(v *fields.Value) Notation {
	if !v.IsMapping() {
		return Notation{}
	}
	var directives []string
	for _, entry := range v.Entries() {
		if entry.IsMapping() {
			directives = append(directives, entry.Key)
		}
	}
	return read(v.Copy(&source.Log{}, nil), directives)
}

// Check reports the mistakes in what [Read] takes, given the directives whose symbols can be replaced.
func Check(v *fields.Value, directives []string) {
	if v.IsMapping() {
		read(v, directives)
	} else if v != nil && !v.IsEmpty() {
		v.Errorf("symbols holds indented lines such as S_m: S_av")
	}
}

func read(v *fields.Value, directives []string) Notation {
	n := Notation{readPairs(v.Without(directives...), directives), map[string]map[string]symbol{}}
	for _, directive := range directives {
		if own := v.Get(directive); own.IsMapping() {
			n.byDirective[directive] = maps.Clone(n.everywhere)
			maps.Copy(n.byDirective[directive], readPairs(own, directives))
		} else if own != nil {
			own.Errorf("symbols holds indented lines such as S_m: S_av")
		}
	}
	return n
}

func readPairs(v *fields.Value, directives []string) map[string]symbol {
	byName := map[string]symbol{}
	for _, entry := range v.Entries() {
		name := split(entry.Key).name()
		_, isRepeated := byName[name]
		switch {
		case entry.IsMapping():
			entry.Errorf("%q is not a directive with built-in symbols%s", entry.Key, spell.Hint(entry.Key, directives))
		case !isKnown(name):
			entry.Errorf("no built-in directive writes the symbol %q%s", entry.Key, spell.Hint(name, Known()))
		case isRepeated:
			entry.Errorf("the symbol %s is changed twice", name)
		default:
			byName[name] = readReplacement(entry)
		}
	}
	return byName
}

// isKnown also accepts the closing link of a chain that has another letter than A.
func isKnown(name string) bool {
	_, sub, _ := strings.Cut(name, "_")
	return slices.Contains(Known(), name) || sub != "" && slices.Contains(Known(), "A_"+sub) && sub != "*"
}

// readReplacement takes TeX, or plain letters such as S_сер.
func readReplacement(entry *fields.Value) symbol {
	written := strings.TrimSpace(strings.Trim(entry.Text(), "$"))
	s := symbol{base: written}
	if !strings.ContainsAny(written, `\{^`) {
		s = split(written)
		s = symbol{wordTeX(s.base, `\mathit`), wordTeX(s.sub, `\mathrm`)}
	} else if whole, length := scan(written); length == len(written) {
		s = whole
	}
	_, _, err := tex.Append(nil, s.tex(), tex.Options{})
	switch {
	case s.base == "":
		entry.Errorf("the symbol %s needs a replacement, such as S_av", entry.Key)
	case err != nil:
		entry.Errorf("the replacement of %s: %v", entry.Key, err)
	}
	return s
}

func wordTeX(word, font string) string {
	isCyrillic := strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) })
	switch {
	case isCyrillic || strings.ContainsAny(word, " _%#&$~}"):
		return `\text{` + tex.EscapeText(word) + `}`
	case utf8.RuneCountInString(word) > 1:
		return font + `{` + word + `}`
	}
	return word
}

func split(written string) symbol {
	base, sub, _ := strings.Cut(strings.Trim(written, "$"), "_")
	return symbol{base, sub}
}

var asTyped = strings.NewReplacer(" ", "", "−", "-", "∗", "*", "⟂", "⊥")

func (s symbol) name() string {
	read := func(part string) string {
		return norm.NFC.String(asTyped.Replace(tex.Plain(part)))
	}
	if s.sub == "" {
		return read(s.base)
	}
	return read(s.base) + "_" + read(s.sub)
}

func (s symbol) tex() string {
	if s.sub == "" {
		return s.base
	}
	return s.base + "_{" + s.sub + "}"
}

// find returns the replacement of a symbol. The number of a group or the name of a link stays as its index.
func (r Renaming) find(s symbol) (symbol, bool) {
	if found, ok := r.byName[s.name()]; ok {
		return found, true
	}
	stem := symbol{s.base, strings.TrimRight(s.sub, "0123456789")}
	switch isNumbered := stem != s; {
	case r.scheme == Numbered && isNumbered:
	case r.scheme != Indexed || s.sub == "" || isKnown(s.name()):
		return s, false
	case !isNumbered:
		stem.sub = ""
	}
	found, ok := r.byName[stem.name()]
	if found.sub != "" {
		found.sub += `\,`
	}
	found.sub += s.sub[len(stem.sub):]
	return found, ok
}

// Parts returns the base and the subscript, as plain text, of what replaces a symbol in TeX.
func (r Renaming) Parts(formula string) (base, sub string, isChanged bool) {
	if len(r.byName) == 0 {
		return "", "", false
	}
	s, length := scan(formula)
	found, ok := r.find(s)
	if !ok || length != len(formula) {
		return "", "", false
	}
	return tex.Plain(found.base), tex.Plain(found.sub), true
}

// Words changes the Greek letters that phrases write outside formulas, as in "±3σ".
func (r Renaming) Words(text string) string {
	if len(r.byName) == 0 {
		return text
	}
	return anyWord().ReplaceAllStringFunc(text, func(word string) string {
		first, _ := utf8.DecodeRuneInString(word)
		if found, ok := r.byName[word]; ok && unicode.Is(unicode.Greek, first) {
			return tex.Plain(found.tex())
		}
		return word
	})
}

// IsZero reports whether nothing is changed.
func (r Renaming) IsZero() bool { return len(r.byName) == 0 }
