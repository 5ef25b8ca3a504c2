package portabletex

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// LibreOffice reads a Word equation into a formula language of its own, and shows ¿ or an empty box
// wherever that language's grammar is broken. What follows avoids that in ways that Word shows no worse.

// blank is an operand that takes no room.
const blank = `\text{}`

var (
	// officeSpellings replace what LibreOffice takes for another sign: \bar for an acute accent, a bar
	// for "or", and, from pandoc 2, any closing bracket of a pair for a round one.
	officeSpellings = map[string]string{
		`\bar`: `\overline`, `[`: `\lbrack `, `]`: `\rbrack `, `\#`: `\text{\#}`, `\&`: `\text{\&}`,
		`|`: `\text{∣}`, `\vert`: `\text{∣}`, `\lvert`: `\text{∣}`, `\rvert`: `\text{∣}`,
		`\sup`: `\text{sup}`, `\setminus`: `\text{∖}`,
	}
	// phantoms would be shown as empty boxes.
	phantoms = map[string]string{`\phantom`: "\\text{\u2007}", `\vphantom`: blank}
	// wideSpaces would shrink to nothing. A tag, being upright, stands out without one.
	wideSpaces = map[string]string{`\quad`: strings.Repeat("\u00a0", 4), `\qquad`: strings.Repeat("\u00a0", 8)}
	// infixSigns need an operand on each side, and prefixSigns one after them.
	infixSigns  = []string{"=", "<", ">", "/", "*", `\ast`, `\lt`, `\gt`}
	prefixSigns = []string{"+", "-"}

	spaces    = []string{" ", "~", `\,`, `\:`, `\;`, `\!`, `\displaystyle`, `\textstyle`}
	onlySpace = lazy.Regexp(`^(?:[ ~]|\\[,:;!]|\\q?quad)*$`)
	// sized commands take the bracket after them.
	sized = lazy.Regexp(`^\\(?:left|middle|right|[bB]igg?[lr]?)$`)
	// verbatim commands take an argument that is not a formula.
	verbatim = lazy.Regexp(`^\\(?:text[a-z]*|operatorname|begin\{(?:array|subarray|alignedat)\})$`)
	// optioned commands may have an argument in square brackets.
	optioned = lazy.Regexp(`^\\(?:sqrt|x[a-z]+arrow|\\|begin\{.*)$`)
)

// forOffice adapts a respelt formula.
func forOffice(formula string) string {
	adapted := strings.TrimSpace(adapt(formula))
	// LibreOffice centres an equation on its line, so a lone script needs a base that has a height.
	return loneScript().ReplaceAllString(adapted, "\\text{\u00a0}$1")
}

var loneScript = lazy.Regexp(`^\{?\\text\{\}\}? *([_^])`)

func adapt(formula string) string {
	var out strings.Builder
	var cell []string
	inTable := false
	for _, token := range withFullRows(withoutNeedlessSizes(officeTokens(formula))) {
		opens, closes := strings.HasPrefix(token, `\begin{`), strings.HasPrefix(token, `\end{`)
		if !opens && !closes && token != "&" && !strings.HasPrefix(token, `\\`) {
			cell = append(cell, token)
			continue
		}
		isEmpty := inTable && strings.TrimSpace(strings.Join(cell, "")) == ""
		if isEmpty && !opens && (!closes || strings.HasSuffix(out.String(), "&")) { // a last \\ begins no row
			cell = append(cell, blank)
		}
		if opens { // the table is an operand of what stands before it
			cell, token = append(cell, token), ""
		}
		out.WriteString(withOperands(cell) + token)
		cell, inTable = nil, !closes
		if closes { // and of what follows
			cell = []string{""}
		}
	}
	return out.String() + withOperands(cell)
}

// officeTokens cuts a formula up and adapts its groups. A command keeps what must stay as it is.
func officeTokens(formula string) (tokens []string) {
	for rest := formula; rest != ""; {
		var token, argument string
		token, rest = next(rest)
		following := strings.TrimLeft(rest, " ")
		switch {
		case token[0] == '{' && onlySpace().MatchString(inside(token)):
			token = "{" + inside(token) + blank + "}"
		case token[0] == '{':
			token = "{" + adapt(inside(token)) + "}"
		case following == "":
		case sized().MatchString(token), verbatim().MatchString(token) && following[0] == '{':
			argument, rest = next(following)
		case optioned().MatchString(token) && hasOption(token, rest):
			argument, rest, _ = strings.Cut(rest, "]")
			argument += "]"
		case phantoms[token] != "":
			_, rest = next(following)
			token = phantoms[token]
		case wideSpaces[token] != "" && !strings.HasPrefix(following, `\text{(`):
			token = `\text{` + wideSpaces[token] + `}`
		case token == `\lim` && following[0] == '_':
			token += `\limits`
		case (token == "^" || token == "_") && following[0] != '{' && following[0] != '\\':
			argument, rest = next(following)
			if strings.ContainsAny(argument, "+-*=<>/|()[]") {
				argument = "{" + adapt(argument) + "}"
			}
			tokens, token, argument = append(tokens, token), argument, ""
		}
		tokens = append(tokens, token+argument)
	}
	return tokens
}

var lengthOrPlace = lazy.Regexp(`^\[(?:[-+]?[\d.,]+ ?[a-z]{2}|[tcb])\]`)

func hasOption(command, rest string) bool {
	if command == `\\` || strings.HasPrefix(command, `\begin`) {
		return lengthOrPlace().MatchString(rest)
	}
	return strings.HasPrefix(strings.TrimLeft(rest, " "), "[")
}

// withOperands joins the tokens of one cell, with a blank wherever a sign or a script lacks an operand.
func withOperands(tokens []string) string {
	quoteLoneBrackets(tokens)
	var out strings.Builder
	hasOperand, needsOperand, afterSpace := false, false, false
	for _, token := range tokens {
		if slices.Contains(spaces, token) {
			afterSpace = afterSpace || token != " "
			out.WriteString(token)
			continue
		}
		isInfix, isScript := slices.Contains(infixSigns, token), token == "^" || token == "_"
		closes := token == ")" || command().FindString(token) == `\right`
		if isInfix && !hasOperand || isScript && (!hasOperand || afterSpace) || closes && needsOperand {
			out.WriteString(blank)
		}
		out.WriteString(cmp.Or(officeSpellings[token], token))
		needsOperand = isInfix || slices.Contains(prefixSigns, token)
		hasOperand = !needsOperand && token != "(" && command().FindString(token) != `\left`
		afterSpace = false
	}
	if needsOperand {
		out.WriteString(blank)
	}
	return out.String()
}

// withFullRows gives each row of a table as many cells as the widest has.
func withFullRows(tokens []string) []string {
	type row struct{ end, cells int }
	var tables [][]row
	missing := make([]int, len(tokens))
	for i, token := range tokens {
		if strings.HasPrefix(token, `\begin{`) {
			tables = append(tables, []row{{}})
		}
		if len(tables) == 0 {
			continue
		}
		rows := tables[len(tables)-1]
		last := &rows[len(rows)-1]
		switch {
		case token == "&":
			last.cells++
		case strings.HasPrefix(token, `\\`):
			last.end = i
			tables[len(tables)-1] = append(rows, row{})
		case strings.HasPrefix(token, `\end{`):
			last.end = i
			if len(rows) > 1 && strings.TrimSpace(strings.Join(tokens[rows[len(rows)-2].end+1:i], "")) == "" {
				rows = rows[:len(rows)-1] // a last \\ begins no row
			}
			widest := slices.MaxFunc(rows, func(a, b row) int { return a.cells - b.cells })
			for _, r := range rows {
				missing[r.end] = widest.cells - r.cells
			}
			tables = tables[:len(tables)-1]
		}
	}
	var full []string
	for i, token := range tokens {
		full = append(append(full, slices.Repeat([]string{"&"}, missing[i])...), token)
	}
	return full
}
