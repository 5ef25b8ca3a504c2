package portabletex

import (
	"cmp"
	"strings"

	"fitbook/internal/lazy"
)

var tall = lazy.Regexp(`\\(?:[dt]?frac|binom|begin|sum|prod|i*int|left|middle)\b|&`)

// withoutNeedlessSizes drops \left and \right, after which LibreOffice closes any bracket with a round one.
// They stay where the bracket is round, or must grow for Word, unless LibreOffice would lose what is inside.
func withoutNeedlessSizes(tokens []string) []string {
	var open []int
	for i, token := range tokens {
		if command().FindString(token) == `\left` {
			open = append(open, i)
		}
		if command().FindString(token) != `\right` || len(open) == 0 {
			continue
		}
		left, within := open[len(open)-1], strings.Join(tokens[open[len(open)-1]+1:i], "")
		open = open[:len(open)-1]
		isRounding := (token == `\right\rfloor` || token == `\right\rceil`) && !strings.Contains(within, `\middle`)
		if isRounding || token != `\right)` && !tall().MatchString(within) {
			tokens[left] = cmp.Or(strings.Trim(tokens[left][len(`\left`):], "."), " ")
			tokens[i] = cmp.Or(strings.Trim(token[len(`\right`):], "."), " ")
		}
	}
	return tokens
}

// quoteLoneBrackets sets as text each bracket that has no partner of its own kind, as in [0; 1).
func quoteLoneBrackets(tokens []string) {
	quote := func(i int) { tokens[i] = `\text{` + tokens[i] + `}` }
	var open []int
	for i, token := range tokens {
		switch {
		case token == "(" || token == "[":
			open = append(open, i)
		case token != ")" && token != "]":
		case len(open) == 0:
			quote(i)
		default:
			partner := open[len(open)-1]
			open = open[:len(open)-1]
			if pair := tokens[partner] + token; pair != "()" && pair != "[]" {
				quote(partner)
				quote(i)
			}
		}
	}
	for _, i := range open {
		quote(i)
	}
}
