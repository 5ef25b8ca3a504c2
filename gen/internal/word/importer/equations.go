package importer

import (
	"slices"
	"strings"
	"unicode"

	"fitbook/internal/lazy"
)

// equation is what we know of an equation before pandoc reads it.
type equation struct {
	isDisplay bool
	// number is as Word shows it, with its brackets, or "".
	number string
	text   string
}

// isWholeIn reports whether TeX has each of the equation's digits and letters as often as Word has.
// Signs and Greek letters are not compared, as they become commands.
func (e *equation) isWholeIn(tex string) bool {
	return !strings.ContainsFunc(e.text, func(r rune) bool {
		isCompared := r < unicode.MaxASCII && isWordly(r) || unicode.Is(unicode.Cyrillic, r)
		return isCompared && strings.Count(tex, string(r)) < strings.Count(e.text, string(r))
	})
}

// equationMatcher pairs each equation in pandoc's tree with the placeholder before it, and removes that placeholder.
// One that is left stands for an equation that pandoc dropped or cut short, and becomes a mark.
type equationMatcher struct {
	*Document
	// lastText is the last Str element that was visited.
	lastText map[string]any
}

func (m *equationMatcher) visit(n node) {
	switch element, _ := n.value.(map[string]any); n.kind() {
	case "Str":
		m.lastText = element
	case "Math":
		before, tex := node{m.lastText}.content().text(), n.content().at(1).text()
		if h, _ := m.heldBy(lastRune(before)); h.equation != nil {
			if h.equation.isWholeIn(tex) {
				m.lastText["c"] = strings.TrimSuffix(before, string(lastRune(before)))
			}
			if h.equation.isDisplay {
				element["c"] = []any{map[string]any{"t": "DisplayMath"}, tex, h.equation.number}
			}
		}
		m.lastText = nil
	case "":
		for _, child := range n.list() {
			m.visit(child)
		}
	default:
		m.visit(n.content())
	}
}

// typedNumber is an equation's number that was typed after it, with the sentence's punctuation.
var typedNumber = lazy.Regexp(`^\s*([.,;]?)\s*(\((?:\pL\.?)?\d+(?:[.-]\d+)*\pL?\))$`)

// asNumberedEquation returns the displayed equation that spans are, if they hold only an equation and its number.
func asNumberedEquation(spans []span) (span, bool) {
	spans = tidy(spans)
	if len(spans) < 2 || !spans[0].isMath || spans[0].number != "" ||
		slices.ContainsFunc(spans[1:], func(s span) bool { return s.isMath || s.note != nil || s.script != "" }) {
		return span{}, false
	}
	found := typedNumber().FindStringSubmatch(strings.ReplaceAll(plain(spans[1:]), "\u00a0", " "))
	if found == nil {
		return span{}, false
	}
	return span{text: spans[0].text + found[1], isMath: true, isDisplay: true, number: found[2]}, true
}

// equationTable writes a table that only sets numbers beside equations as those equations.
func (w *writer) equationTable(cells [][]node) (string, bool) {
	var equations []span
	for _, row := range cells {
		var spans []span
		for _, cell := range row {
			spans = append(spans, spansOf(cell, style{})...)
		}
		e, ok := asNumberedEquation(w.withLabels(spans))
		if !ok {
			return "", false
		}
		equations = append(equations, e)
	}
	return strings.Join(withoutEmpty(w.paragraphs(equations)), "\n\n"), true
}

var inTag = strings.NewReplacer(`\`, "", "{", `\{`, "}", `\}`, "$", `\$`, "#", `\#`, "%", `\%`, "&", `\&`, "_", `\_`)

// tagFor returns the TeX that sets a number beside a displayed equation.
func tagFor(number string) string {
	switch {
	case number == "":
		return ""
	case strings.HasPrefix(number, "(") && strings.HasSuffix(number, ")"):
		return ` \tag{` + inTag.Replace(strings.TrimSpace(number[1:len(number)-1])) + "}"
	}
	return ` \qquad \text{` + inTag.Replace(number) + "}" // a page shows every tag in round brackets
}
