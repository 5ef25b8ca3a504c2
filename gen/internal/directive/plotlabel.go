package directive

import (
	"regexp"
	"strings"
	"unicode"

	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

var (
	plotSubscript = regexp.MustCompile(`_\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+(?:\{[^{}]*\})?|[^\s{}\\])`)
	plotUpright   = regexp.MustCompile(`\\(?:text|textrm|mathrm|operatorname)\s*\{[^{}]*\}|\\[a-zA-Z]+`)
	plotWord      = regexp.MustCompile(`[\pL\pM]+|[^\pL\pM]+`)
)

// plotLabel sets a text for a figure, which has italics and subscripts but no other mathematics.
func (j *job) plotLabel(text worked.Text, at source.Pos) figure.Label {
	var label figure.Label
	for _, span := range text {
		if span.Kind != worked.Math {
			label = figure.Join(label, figure.Plain(j.plain(worked.Text{span})))
			continue
		}
		formula, err := tex.Expand(span.Text, tex.Options{DecimalComma: j.scope.Locale.TeX.DecimalComma, Value: func(inside string) (string, error) {
			shown, err := j.scope.Show(inside)
			return shown.TeX, err
		}})
		if !j.failAt(at, err) {
			label = figure.Join(label, plotMath(formula))
		}
	}
	return label
}

// plotMath reads a formula as one line of text. Its subscripts pass through that reading between
// two characters of private use.
func plotMath(formula string) figure.Label {
	const opening, closing = "\ue000", "\ue001"
	upright := strings.Join(plotUpright.FindAllString(formula, -1), " ")
	isUpright := map[string]bool{}
	for _, word := range plotWord.FindAllString(upright, -1) {
		isUpright[word] = true
	}
	marked := plotSubscript.ReplaceAllString(formula, `_{\text{`+opening+`}${1}\text{`+closing+`}}`)
	var label figure.Label
	for piece := range strings.SplitSeq(tex.Plain(marked), closing) {
		base, sub, _ := strings.Cut(piece, opening)
		for _, word := range plotWord.FindAllString(base, -1) {
			first := []rune(word)[0]
			isCapitalGreek := unicode.Is(unicode.Greek, first) && unicode.IsUpper(first)
			label = append(label, figure.Run{Text: word, Italic: unicode.IsLetter(first) && !isCapitalGreek && !isUpright[word]})
		}
		sub = strings.TrimSpace(sub)
		if sub != "" {
			label = append(label, figure.Run{Text: sub, Sub: true})
		}
	}
	return label
}
