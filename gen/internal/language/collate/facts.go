package collate

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/tex"
	"fitbook/internal/lists"
)

// facts is what a piece of text states in any language.
type facts struct {
	numbers []number
	// formulas are TeX, and values the insides of {{ }}.
	formulas, values []string
	// marks are the signs and symbols of the running text that have an opposite.
	marks []string
	// length counts the letters, roughly, and helps to pair paragraphs that state nothing.
	length int
}

func factsOf(nodes []*markup.Node) facts {
	var f facts
	var text strings.Builder
	for _, root := range nodes {
		root.Walk(func(n *markup.Node) bool {
			switch n.Kind {
			case markup.Text:
				text.WriteString(n.Text)
			case markup.Math, markup.Equation:
				f.formulas = append(f.formulas, n.Text)
			case markup.Value:
				f.values = append(f.values, n.Text)
			case markup.Reference:
				if n.Attrs != nil {
					text.WriteString(" " + n.Attrs.Title) // the page
				}
			}
			if n.Kind != markup.Text && n.Kind != markup.Emphasis && n.Kind != markup.Strong {
				text.WriteString("|") // so that the digits on its two sides stay apart
			}
			return true
		})
	}
	f.numbers, f.length = numbersIn(text.String()), utf8.RuneCountInString(text.String())
	f.marks = marksIn(text.String())
	return f
}

// quantityOf leaves out a value's format, the number that it is checked against, and its spelling.
func quantityOf(value string) string {
	value, _, _ = strings.Cut(value, "|")
	value, _, _ = strings.Cut(value, "=")
	return valueSpelling.Replace(value)
}

var valueSpelling = strings.NewReplacer(" ", "", "\u00a0", "", ",", ".", ";", ".", "мкм", "µm", "um", "µm", "мм", "mm")

// A formula is one that the other text does not have letter for letter.
type formula struct {
	source string
	tex.Outline
}

// matches also compares the units, which are among a formula's words, if both have as many.
func (f formula) matches(other formula) bool {
	mine, theirs := unitsIn(f.Words), unitsIn(other.Words)
	return f.Matches(other.Outline) && (len(mine) != len(theirs) || slices.EqualFunc(mine, theirs, unitsAgree))
}

func unitsIn(words string) []measure.Unit {
	return slices.DeleteFunc(lists.Map(strings.Fields(words), unitNamed), measure.Unit.IsZero)
}

// side is the facts of one text, as they are compared with another's.
type side struct {
	facts
	// changed are the formulas that had to be read. Their numbers can stand in the other's running text.
	changed    []formula
	inFormulas []number
}

func newSide(f, other facts, options tex.Options) side {
	s := side{facts: f}
	s.numbers = lists.Map(f.numbers, func(n number) number { return n.inLanguage(options.DecimalComma) })
	for _, source := range f.formulas {
		if slices.Contains(other.formulas, source) {
			continue
		}
		outline := tex.OutlineOf(source, options)
		s.changed = append(s.changed, formula{source, outline})
		s.numbers = append(s.numbers, numbersIn(outline.Words)...)
		s.inFormulas = append(s.inFormulas, numbersIn(strings.Join(outline.Numbers, "|"))...)
	}
	return s
}

// surplus lists what one text states and the other does not. The weak ones are what a translator may add or
// drop, such as a symbol, and count only if the other text has something in their place.
func (s side) surplus(other side) (strong, weak []string) {
	add := func(what string, isWeak bool) {
		if isWeak {
			weak = append(weak, what)
		} else {
			strong = append(strong, what)
		}
	}
	for _, n := range s.numbers {
		if !other.has(n) {
			add(n.String(), n.mayBeSpelt())
		}
	}
	for _, f := range s.changed {
		if slices.ContainsFunc(other.changed, f.matches) {
			continue
		}
		numbers := numbersIn(strings.Join(f.Numbers, "|"))
		written := fmt.Sprintf("$%.200s$", strings.Join(strings.Fields(f.source), " "))
		if f.IsRelation() || len(lists.Filter(numbers, other.hasUnsigned)) < len(numbers) {
			add(written, false)
		} else if f.IsSymbol() || len(numbers) > 0 {
			add(written, true)
		}
	}
	for _, value := range s.values {
		if !slices.ContainsFunc(other.values, func(v string) bool { return quantityOf(v) == quantityOf(value) }) {
			add("{{"+value+"}}", false)
		}
	}
	return strong, weak
}

func (s side) has(n number) bool {
	unsigned := number{value: strings.TrimLeft(n.value, "−±"), whole: n.whole}
	return slices.ContainsFunc(s.numbers, n.matches) || slices.ContainsFunc(s.inFormulas, unsigned.matches)
}

// hasUnsigned looks for a number whatever its sign, since in a formula the sign is a separate token.
func (s side) hasUnsigned(n number) bool {
	negative := number{value: "−" + n.value}
	return s.has(n) || s.has(negative) || s.has(number{value: "±" + n.value})
}
