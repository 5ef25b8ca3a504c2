package importer

import (
	"slices"
	"strings"
	"unicode"

	"fitbook/internal/lists"
)

// node is a value of pandoc's JSON: a list, a text, a number, or an element with a type and content.
// A method that does not apply to the value returns a zero value.
type node struct{ value any }

func (n node) kind() string {
	element, _ := n.value.(map[string]any)
	return node{element["t"]}.text()
}

func (n node) content() node {
	element, _ := n.value.(map[string]any)
	return node{element["c"]}
}

func (n node) text() string {
	text, _ := n.value.(string)
	return text
}

func (n node) number() int {
	number, _ := n.value.(float64)
	return int(number)
}

func (n node) list() []node {
	values, _ := n.value.([]any)
	return lists.Map(values, func(value any) node { return node{value} })
}

func (n node) at(i int) node {
	if values, _ := n.value.([]any); i < len(values) {
		return node{values[i]}
	}
	return node{}
}

// style is how a piece of text is set.
type style struct {
	link                               string
	bold, italic, underline, strikeout bool
	// script is "sub", "sup" or "".
	script string
}

// span is a piece of a paragraph: a word, a space, a break of the line ("\n"), a formula or a footnote.
type span struct {
	style
	text              string
	isMath, isDisplay bool
	// number is that of a displayed formula, as Word shows it.
	number string
	note   []node
}

func (s span) isBlank() bool { return s.note == nil && strings.TrimSpace(s.text) == "" }

// spansOf flattens the text under a node into spans that each carry their whole style, as Word's runs do.
func spansOf(n node, s style) []span {
	inside := n.content()
	switch n.kind() {
	case "":
		var spans []span
		for _, item := range n.list() {
			spans = append(spans, spansOf(item, s)...)
		}
		return spans
	case "Str", "MetaString":
		return words(inside.text(), s)
	case "Code", "CodeBlock":
		return words(inside.at(1).text(), s)
	case "Space", "SoftBreak":
		return []span{{style: s, text: " "}}
	case "LineBreak":
		return []span{{text: "\n"}}
	case "Math":
		s.script = ""
		isDisplay := inside.at(0).kind() == "DisplayMath"
		number := inside.at(2).text() // put there by equationMatcher
		return []span{{style: s, text: inside.at(1).text(), isMath: true, isDisplay: isDisplay, number: number}}
	case "Note":
		return []span{{note: inside.list()}}
	case "Para", "Plain", "Header":
		return append(spansOf(inside, s), span{text: "\n"})
	case "Link":
		address := inside.at(2).at(0).text()
		if scheme, _, _ := strings.Cut(address, ":"); slices.Contains([]string{"http", "https", "mailto"}, scheme) {
			s.link = address
		}
	case "Strong":
		s.bold = true
	case "Emph":
		s.italic = true
	case "Underline":
		s.underline = s.link == ""
	case "Strikeout":
		s.strikeout = true
	case "Subscript":
		s.script = "sub"
	case "Superscript":
		s.script = "sup"
	}
	return spansOf(inside, s)
}

// words gives each space and each placeholder a span of its own.
func words(text string, s style) []span {
	var spans []span
	for text != "" {
		end := strings.IndexFunc(text, func(r rune) bool { return unicode.IsSpace(r) || isPlaceholder(r) })
		if end < 0 {
			end = len(text)
		}
		piece := span{style: s, text: text[:end]}
		if end == 0 {
			first := []rune(text)[0]
			end = len(string(first))
			if piece.text = string(first); isPlaceholder(first) {
				piece.style = style{}
			} else if first != '\u00a0' {
				piece.text = " "
			}
		}
		spans, text = append(spans, piece), text[end:]
	}
	return spans
}

// tidy drops the spaces with which the text was laid out.
func tidy(spans []span) []span {
	var kept []span
	for _, s := range spans {
		last := len(kept) - 1
		switch {
		case !s.isBlank():
			kept = append(kept, s)
		case last < 0 || s.isMath:
		case !kept[last].isBlank():
			kept = append(kept, s)
		case kept[last].text != "\n" && s.text != "\u00a0":
			kept[last] = s
		}
	}
	if last := len(kept) - 1; last >= 0 && kept[last].isBlank() {
		return kept[:last]
	}
	return kept
}

func plain(spans []span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(s.text)
	}
	return text.String()
}
