package portable

import (
	"regexp"
	"strings"
)

// spellings replaces the commands that lessons may use but pandoc or MathJax does not know.
var spellings = map[string]string{
	`\ `: `\ {}`,
}

// functions are names that only fitbook knows as commands.
const functions = ` tg ctg cotg cosec arctg arcctg sh ch th cth sgn sign erf erfc grad rot const arccot argmax argmin `

// environments maps those that must stand alone in LaTeX to ones that can stand inside a formula.
var environments = map[string]string{
	"align": "aligned", "flalign": "aligned", "eqnarray": "aligned", "split": "aligned", "alignat": "alignedat",
	"gather": "gathered", "multline": "gathered", "dcases": "cases",
}

var command = regexp.MustCompile(`\\(begin|end)\s*\{([A-Za-z]+)\*?\}|\\[A-Za-z]+|\\.|[{}]`)

// respell also wraps rows that have no environment around them.
func respell(formula string) string {
	depth, bareRows := 0, false
	formula = command.ReplaceAllStringFunc(formula, func(written string) string {
		m := command.FindStringSubmatch(written)
		switch {
		case written == "{" || m[1] == "begin":
			depth++
		case written == "}" || m[1] == "end":
			depth--
		case written == `\\` && depth == 0:
			bareRows = true
		case strings.Contains(functions, " "+written[1:]+" "):
			return `\operatorname{` + written[1:] + `}`
		}
		if inner, ok := environments[m[2]]; ok {
			return `\` + m[1] + `{` + inner + `}`
		}
		if spelling, ok := spellings[written]; ok {
			return spelling
		}
		return written
	})
	if bareRows {
		return `\begin{gathered}` + formula + `\end{gathered}`
	}
	return formula
}
