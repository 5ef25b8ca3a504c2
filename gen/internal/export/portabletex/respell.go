package portabletex

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"fitbook/gen/internal/tex"
	"fitbook/internal/lazy"
)

var (
	command     = lazy.Regexp(`^\\(?:[A-Za-z]+|.)`)
	environment = lazy.Regexp(`^\\(begin|end)\s*\{([A-Za-z]+)\*?\}`)
	// boundary ends the reach of an infix before its group does.
	boundary = lazy.Regexp(`&|\\\\|\\(?:left|right|begin|end)\b`)
)

// next cuts the first command, {group} or character off a formula whose braces are balanced.
func next(formula string) (token, rest string) {
	if formula[0] == '{' {
		group, closed := tex.Enclosed(formula, '}')
		if !closed {
			return formula, ""
		}
		return formula[:len(group)+2], formula[len(group)+2:]
	}
	_, size := utf8.DecodeRuneInString(formula)
	size = max(len(environment().FindString(formula)), len(command().FindString(formula)), size)
	return formula[:size], formula[size:]
}

func inside(group string) string { return strings.TrimSuffix(group[1:], "}") }

// respell rewrites a formula by the tables of spellings.go, and wraps rows that have no environment.
func respell(formula string) string {
	respelt, hasBareRows := respellRows(formula)
	if hasBareRows {
		return `\begin{gathered}` + respelt + `\end{gathered}`
	}
	return respelt
}

func respellRows(formula string) (respelt string, hasBareRows bool) {
	var out strings.Builder
	depth, isSimple := 0, !boundary().MatchString(formula)
	for rest := formula; rest != ""; {
		var token string
		token, rest = next(rest)
		if token[0] == '{' {
			out.WriteString("{" + respell(inside(token)) + "}")
			continue
		}
		token = cmp.Or(spellings()[token], token)
		argument := strings.TrimLeft(rest, " ")
		switch m := environment().FindStringSubmatch(token); {
		case m != nil:
			if m[1] == "begin" {
				depth++
			} else {
				depth--
			}
			token = `\` + m[1] + `{` + cmp.Or(innerEnvironments[m[2]], m[2]) + `}`
			token = cmp.Or(bracedAtRight[token], token)
		case labelledArrows[token] != "":
			token, rest = labelled(labelledArrows[token], argument)
		case token == `\\`:
			hasBareRows = hasBareRows || depth == 0
		case token == `\substack` && strings.HasPrefix(argument, "{"): // its rows need no environment
			argument, rest = next(argument)
			rows, _ := respellRows(inside(argument))
			token += "{" + rows + "}"
		case textCommands[token] && strings.HasPrefix(argument, "{"):
			argument, rest = next(argument)
			token = plainText(token, inside(argument))
		case fontSwitches[token] != "":
			argument, rest = restOfCell(argument)
			token = fontSwitches[token] + "{" + respell(argument) + "}"
		case infixes[token] != "" && isSimple:
			return fmt.Sprintf(infixes[token], out.String(), respell(rest)), false
		}
		out.WriteString(token)
	}
	return out.String(), hasBareRows
}

// restOfCell cuts a formula where the cell or the brackets that it starts in come to an end.
func restOfCell(formula string) (cell, rest string) {
	depth := 0
	for rest = formula; rest != ""; {
		token, after := next(rest)
		switch command().FindString(token) {
		case `\left`, `\begin`:
			depth++
		case `\right`, `\end`:
			depth--
		}
		endsCell := token == "&" || token == `\middle` || cmp.Or(spellings()[token], token) == `\\`
		if depth < 0 || depth == 0 && endsCell {
			break
		}
		rest = after
	}
	return formula[:len(formula)-len(rest)], rest
}

// labelled writes an arrow with the labels that rest begins with, as in [below]{above}.
func labelled(arrow, rest string) (written, after string) {
	if optional, ok := strings.CutPrefix(rest, "["); ok {
		var below string
		below, rest, _ = strings.Cut(optional, "]")
		arrow = `\underset{` + respell(below) + `}{` + arrow + `}`
	}
	rest = strings.TrimLeft(rest, " ")
	if rest == "" {
		return arrow, ""
	}
	above, after := next(rest)
	return `\overset{` + respell(above) + `}{` + arrow + `}`, after
}

// plainText moves commands and formulas out of \text, where MathJax would show "\%" as it is typed.
func plainText(font, content string) string {
	var pieces []string
	words := ""
	add := func(math string) {
		if words != "" {
			pieces, words = append(pieces, font+"{"+words+"}"), ""
		}
		if math != "" {
			pieces = append(pieces, math)
		}
	}
	for rest := content; rest != ""; {
		var token string
		token, rest = next(rest)
		switch {
		case token == "$":
			math := ""
			for token = ""; token != "$" && rest != ""; token, rest = next(rest) {
				math += token
			}
			add("{" + respell(math) + "}")
		case token == "~", token == `\ `:
			words += "\u00a0"
		case token[0] == '{':
			add(plainText(font, inside(token)))
		case textCommands[cmp.Or(spellings()[token], token)] && strings.HasPrefix(rest, "{"):
			var argument string
			argument, rest = next(rest)
			add(respell(token + argument))
		case token[0] == '\\':
			add(respell(token))
		default:
			words += token
		}
	}
	add("")
	if len(pieces) == 1 {
		return pieces[0]
	}
	return "{" + strings.Join(pieces, "") + "}"
}
