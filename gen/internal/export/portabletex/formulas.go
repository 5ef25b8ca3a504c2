// Package portabletex writes a lesson's formulas in TeX that pandoc and MathJax both read.
package portabletex

import (
	"cmp"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/tex"
	"fitbook/internal/lazy"
)

// Math holds the formulas of one checked lesson. Each comes out on one line, without delimiters,
// with its macros and values expanded; one that only defines macros is "".
type Math struct {
	lesson   *book.Lesson
	options  tex.Options
	expanded map[*markup.Node]string
	// finish adds what the program that shows the formulas needs.
	finish func(formula string) string
}

// NewMath returns the formulas for Markdown, from which pandoc may make a Word file.
func NewMath(l *book.Lesson) *Math {
	m := NewMathForWeb(l)
	m.finish = forOffice
	return m
}

// NewMathForWeb returns the formulas for MathJax. It reads all of them in order, so that any can
// then be shown without the earlier ones, which may define its macros.
func NewMathForWeb(l *book.Lesson) *Math {
	m := &Math{lesson: l, options: l.MathOptions(), expanded: map[*markup.Node]string{}}
	m.finish = func(formula string) string { return formula }
	for _, n := range l.Doc.Root.All(markup.Math, markup.Equation) {
		if formula, err := tex.Expand(l.TeX(n), m.options); err == nil { // a footnote can come before its macro
			m.expanded[n] = formula
		}
	}
	return m
}

// Of returns the formula of a Math or Equation node. An equation's number stands at its end.
func (m *Math) Of(n *markup.Node) string {
	formula, ok := m.expanded[n]
	if !ok {
		formula = m.expand(m.lesson.TeX(n))
	}
	number := ""
	if label := m.lesson.Label(n); label != nil {
		number = label.Number
	}
	return m.finish(rewrite(formula, number))
}

// Generated returns a formula from a worked example, a title or a phrase.
func (m *Math) Generated(formula string) string { return m.finish(rewrite(m.expand(formula), "")) }

func (m *Math) expand(formula string) string {
	expanded, _ := tex.Expand(formula, m.options) // a checked lesson has no mistakes
	return expanded
}

var (
	unseen = lazy.Regexp(`\\label\s*\{[^{}]*\}|\\(?:begin|end)\s*\{(?:equation|displaymath)\*?\}`)
	tag    = lazy.Regexp(`\\tag\*?\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\d))`)
	// rowTagged environments give each row a tag of its own.
	rowTagged = lazy.Regexp(`\\begin\s*\{(?:align|alignat|flalign|gather|eqnarray)\*?\}`)
	// markupLike is what a Markdown reader that knows no math would take for a tag or a link.
	markupLike = lazy.Regexp(`(<)([A-Za-z/!?])|(\])(\()`)
)

// rewrite turns numbering into plain text, since pandoc drops \tag, and respells the rest.
func rewrite(formula, number string) string {
	formula = decoration().ReplaceAllString(unseen().ReplaceAllString(formula, ""), " ")
	formula = measuredSpace().ReplaceAllString(formula, `\;`)
	if tags := tag().FindAllStringSubmatch(formula, -1); len(tags) > 0 && rowTagged().MatchString(formula) {
		formula, number = tag().ReplaceAllString(formula, `\qquad\text{($1$2)}`), ""
	} else if len(tags) > 0 {
		formula, number = tag().ReplaceAllString(formula, ""), cmp.Or(tags[0][1], tags[0][2])
	}
	formula = strings.TrimSpace(respell(strings.NewReplacer("\n", " ", "\r", " ", "\t", " ").Replace(formula)))
	if formula != "" && number != "" {
		formula += ` \qquad\text{(` + number + `)}`
	}
	return markupLike().ReplaceAllString(formula, "$1$3 $2$4")
}
