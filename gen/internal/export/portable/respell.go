package portable

import (
	"cmp"
	"regexp"
	"strings"
)

var (
	command     = regexp.MustCompile(`^\\(?:[A-Za-z]+|.)`)
	environment = regexp.MustCompile(`^\\(begin|end)\s*\{([A-Za-z]+)\*?\}`)
	// boundary ends the reach of a font switch or an infix before its group does.
	boundary = regexp.MustCompile(`&|\\\\|\\(?:left|right|begin|end)\b`)
)

// next cuts the first command, {group} or byte off a formula whose braces are balanced.
func next(formula string) (token, rest string) {
	size := max(len(environment.FindString(formula)), len(command.FindString(formula)), 1)
	for depth := strings.Count(formula[:1], "{"); depth > 0 && size < len(formula); size++ {
		switch formula[size] {
		case '\\':
			size++
		case '{':
			depth++
		case '}':
			depth--
		}
	}
	size = min(size, len(formula))
	return formula[:size], formula[size:]
}

func inside(group string) string { return strings.TrimSuffix(group[1:], "}") }

// respell rewrites a formula by the tables of spellings.go, and wraps rows that have no environment.
func respell(formula string) string {
	var out strings.Builder
	depth, hasBareRows, isSimple := 0, false, !boundary.MatchString(formula)
	hasPairedBars := barsArePaired(formula)
	for rest := formula; rest != ""; {
		var token string
		token, rest = next(rest)
		if token[0] == '{' {
			out.WriteString("{" + respell(inside(token)) + "}")
			continue
		}
		token = cmp.Or(spellings()[token], token)
		if fences[token] != "" && hasPairedBars {
			token = fences[token]
		}
		argument := strings.TrimLeft(rest, " ")
		switch m := environment.FindStringSubmatch(token); {
		case m != nil:
			if m[1] == "begin" {
				depth++
			} else {
				depth--
			}
			token = `\` + m[1] + `{` + cmp.Or(innerEnvironments[m[2]], m[2]) + `}`
		case token == `\\`:
			hasBareRows = hasBareRows || depth == 0
		case token == `\substack` && strings.HasPrefix(argument, "{"): // its rows need no environment
			argument, rest = next(argument)
			token += argument
		case textCommands[token] && strings.HasPrefix(argument, "{"):
			argument, rest = next(argument)
			token = plainText(token, inside(argument))
		case fontSwitches[token] != "" && isSimple:
			return out.String() + fontSwitches[token] + "{" + respell(argument) + "}"
		case infixes[token] != "" && isSimple:
			return infixes[token] + "{" + out.String() + "}{" + respell(rest) + "}"
		}
		out.WriteString(token)
	}
	if hasBareRows {
		return `\begin{gathered}` + out.String() + `\end{gathered}`
	}
	return out.String()
}

// barsArePaired reports whether each \lvert of a group has its \rvert in the same cell.
func barsArePaired(formula string) bool {
	open := 0
	for token := ""; formula != ""; {
		token, formula = next(formula)
		switch token {
		case `\lvert`:
			open++
		case `\rvert`:
			open--
		}
		if open < 0 || open > 0 && (token == "&" || token == `\\`) {
			return false
		}
	}
	return open == 0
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
