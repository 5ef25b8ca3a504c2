package markup

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/v2/ast"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

// The habits of a word processor leave Markdown that is valid, but is shown raw. This file warns of those.

// A Doubt is a warning that holds only if the book has a directive with the ID: braces around any
// other name are code or plain text.
type Doubt struct {
	ID      string
	Warning source.Problem
}

func (s *state) doubt(offset int, id, message string) {
	s.doubts = append(s.doubts, Doubt{id, source.Warningf(s.file.Pos(offset), "%s", message)})
}

var (
	inSingleBraces = lazy.Regexp(`^\{([^{}\n]+)\}`)
	inDoubleBraces = lazy.Regexp(`\{\{[^{}\n]+\}\}`)
	quantityName   = lazy.Regexp(`(\pL[\pL\d_-]*)\.\pL`)
	indentedMarkup = lazy.Regexp(`\$[^$]*\\[a-z]{2}[^$]*\$|!\[[^\]]*\]\(`)
	sentenceMarkup = lazy.Regexp(`\{\{.+\}\}|\$[^$\s][^$]*\$|@(?:fig|tbl|eq|exm|exr|sec)-`)
	sentence       = lazy.Regexp(`^\p{Lu}[\pL’']* (?s:.*)[.:?!]$`)
)

// singleBraces looks at a "{" of plain text, which may open a value that lacks its second pair.
func (s *state) singleBraces(at int) {
	m := inSingleBraces().FindStringSubmatch(s.src[at:min(at+maxInlineBytes, len(s.src))])
	if m == nil {
		return
	}
	if name := quantityName().FindStringSubmatch(m[1]); name != nil {
		s.doubt(at, name[1], fmt.Sprintf("this is shown as it is; a value stands in double braces: {{ %s }}",
			strings.TrimSpace(m[1])))
	}
}

const indentedValues = "this is indented, so it is shown as code and its values are not worked out; " +
	"remove the Tab or the spaces before it"

// indentedCode looks at a block that is code only by its indent.
func (s *state) indentedCode(n *Node) {
	text := strings.TrimSpace(n.Text)
	isProse := sentence().MatchString(text) && !strings.Contains(text, "</") && !strings.Contains(text, "{%") &&
		sentenceMarkup().MatchString(text)
	switch {
	case isProse && strings.Contains(text, "{{"):
		s.warnf(n.Start, "%s", indentedValues)
	case isProse || indentedMarkup().MatchString(text):
		s.warnf(n.Start, "this is indented, so its formulas and images are shown as code; move it to the margin")
	default:
		for _, value := range inDoubleBraces().FindAllString(text, -1) {
			if name := quantityName().FindStringSubmatch(value); name != nil {
				s.doubt(n.Start, name[1], indentedValues)
			}
		}
	}
}

// After one #, small letters are a tag or a line of C, and a bare number is an issue's.
var tightHeading = lazy.Regexp(`^(#{2,6})[\pL\d\x{a0}]|^(#)(?:\p{Lu}|\x{a0}|\d+\.[\d.]* \p{Lu})`)

// headingWithoutSpace looks at a line that starts with #.
func (s *state) headingWithoutSpace(start int, line string) {
	if line[1] == ' ' || strings.HasPrefix(line, "## ") {
		return
	}
	m := tightHeading().FindStringSubmatch(line)
	if m == nil {
		return
	}
	marks := m[1] + m[2]
	words := strings.Fields(line[len(marks):])
	if len(words) == 0 {
		return
	}
	mayBeTags := len(words) == 1 && s.hasTags || strings.Contains(line, " #") || strings.ContainsAny(words[0], "/_")
	if marks == "#" && (mayBeTags || hasDigit(words[0]) && !isDigit(words[0][0])) { // #FF0000 is a colour
		return
	}
	s.warnf(start, "this is shown as text; a heading has a space after its #: %s %.60s",
		marks, strings.Join(words, " "))
}

// tabbedTable looks for two lines of a paragraph that tabs part into as many cells.
func (s *state) tabbedTable(paragraph *ast.Paragraph) {
	lines, above := paragraph.Source(), 0
	for i, line := range lines {
		cells := countTabbedCells(s.src[line.Start:line.Stop])
		if cells > 1 && cells == above {
			s.warnf(lines[i-1].Start, "this is shown as running text; for a table, put | in place of each tab, "+
				"and under the first row the line %s", strings.Repeat("|---", cells)+"|")
			return
		}
		above = cells
	}
}

// countTabbedCells gives 0 for a line of a formula or of code, and for an item whose tab follows its bullet.
func countTabbedCells(line string) int {
	line = strings.TrimSpace(line)
	first, rest, hasTab := strings.Cut(line, "\t")
	if !hasTab || strings.ContainsAny(line, "&|") || strings.Contains(line, `\\`) {
		return 0
	}
	isLabel := len([]rune(first)) <= len("1.1.") && strings.TrimRight(first, ".)") != first
	isBullet := !strings.ContainsFunc(first, func(r rune) bool { return isWordRune(r) || unicode.Is(unicode.Sc, r) })
	if (isLabel || isBullet) && !strings.Contains(rest, "\t") {
		return 0
	}
	return 1 + strings.Count(line, "\t")
}

// importMark starts what "fitbook import" leaves where it could not carry something over.
const importMark = "<mark>⚠ "

func warnOfImportMarks(file *source.File, log *source.Log) {
	if first := bytes.Index(file.Text, []byte(importMark)); first >= 0 {
		log.Warnf(file.Pos(first), "readers will see the marks ⚠ that the import left (in this lesson: %d); "+
			"put in what each stands for, and remove it", bytes.Count(file.Text, []byte(importMark)))
	}
}
