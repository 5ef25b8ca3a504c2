package tex

import (
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/language/spell"
)

// environment says how a table is laid out.
type environment struct {
	// class is the table's CSS class, which sets the room between cells.
	class string
	// align has l, c or r for each column, and repeats.
	align        string
	open, closer string
	size         *mathStyle
	// paired columns meet at a relation, as in aligned.
	paired bool
	// rowTags gives each row a \tag of its own.
	rowTags bool
	// staggered sets the first row to the left and the last to the right.
	staggered bool
	// columns comes from the argument of an array.
	columns []column
}

// column is one entry of an array's {l|cr}.
type column struct {
	align                 byte
	ruleBefore, ruleAfter bool
}

func environments() map[string]environment {
	matrix := func(open, closer string) environment {
		return environment{class: "tx-matrix", align: "c", open: open, closer: closer, size: textStyle}
	}
	aligned := environment{class: "tx-lines tx-pairs", align: "rl", size: displayStyle, paired: true}
	alignedAt := environment{class: "tx-lines", align: "rl", size: displayStyle, paired: true}
	tagged := func(e environment) environment {
		e.rowTags = true
		return e
	}
	return map[string]environment{
		"matrix": matrix("", ""), "pmatrix": matrix("(", ")"), "bmatrix": matrix("[", "]"),
		"Bmatrix": matrix("{", "}"), "vmatrix": matrix("|", "|"), "Vmatrix": matrix("‖", "‖"),
		"smallmatrix": {class: "tx-small", align: "c", size: scriptStyle},
		"subarray":    {class: "tx-small", size: scriptStyle},
		"array":       {class: "tx-array", size: textStyle},
		"cases":       {class: "tx-matrix", align: "l", open: "{", size: textStyle},
		"dcases":      {class: "tx-matrix", align: "l", open: "{", size: displayStyle},
		"drcases":     {class: "tx-matrix", align: "l", closer: "}", size: displayStyle},
		"rcases":      {class: "tx-matrix", align: "l", closer: "}", size: textStyle},
		"aligned":     aligned, "split": aligned, "align": tagged(aligned), "flalign": tagged(aligned),
		"alignedat": alignedAt, "alignat": tagged(alignedAt),
		"eqnarray": {class: "tx-lines", align: "rcl", size: displayStyle, paired: true, rowTags: true},
		"gathered": gathered, "gather": tagged(gathered),
		"multline": {class: "tx-lines", align: "c", size: displayStyle, staggered: true},
		"equation": {}, "displaymath": {},
	}
}

var gathered = environment{class: "tx-lines", align: "c", size: displayStyle}

// begin parses \begin{name} … \end{name}.
func (p *parser) begin(cmd *command) *node {
	at := p.pos - len(cmd.name)
	name := p.rawArgument(cmd.name)
	kind := strings.TrimSuffix(name, "*")
	env, ok := p.table.environments[kind]
	if !ok {
		known := slices.Collect(maps.Keys(p.table.environments))
		return p.fail(at, "unknown environment %q%s", brief(name), spell.Hint(kind, known))
	}
	p.environmentArguments(name, &env)
	var n *node
	if env.class == "" {
		n = p.lines()
	} else {
		n = p.mtable(env, p.rows(env))
	}
	if !p.takeCommand("end") {
		p.unclosed(at, `\begin{`+name+`}`, `\end{`+name+`}`)
	}
	end := p.pos - len(`\end`)
	if other := p.rawArgument(`\end`); other != name {
		p.fail(end, `\begin{%s} is closed by \end{%s}`, name, brief(other))
	}
	if env.open != "" || env.closer != "" {
		return p.fenced(env.open, n, env.closer)
	}
	return n
}

func (p *parser) environmentArguments(name string, env *environment) {
	p.peek()
	if rest := p.src[p.pos:]; len(rest) > 2 && rest[0] == '[' && rest[2] == ']' {
		switch {
		case strings.HasSuffix(name, "matrix*") && strings.ContainsAny(rest[1:2], "lcr"):
			env.align = rest[1:2]
			p.pos += 3
		case env.class != "tx-matrix" && strings.ContainsAny(rest[1:2], "tcb"):
			p.pos += 3 // MathML Core always centres a table on the axis
		}
	}
	switch strings.TrimSuffix(name, "*") {
	case "alignat", "alignedat":
		p.rawArgument(name) // the rows themselves show the number of columns
	case "array", "subarray":
		env.columns = p.columns(name)
	}
}

func (p *parser) columns(name string) []column {
	at := p.pos
	if p.peek() != '{' {
		p.fail(at, `an array needs its columns, as in \begin{array}{l|cr}`)
	}
	var columns []column
	ruleFirst := false
	for _, c := range []byte(strings.ReplaceAll(p.rawArgument(name), "@{}", "")) {
		isRule := c == '|' || c == ':'
		switch {
		case c == 'l' || c == 'c' || c == 'r':
			columns = append(columns, column{align: c, ruleBefore: ruleFirst && columns == nil})
		case isRule && columns == nil:
			ruleFirst = true
		case isRule:
			columns[len(columns)-1].ruleAfter = true
		case !isSpace(c):
			p.fail(at, "the columns of an array are given by l, c, r and |")
		}
	}
	if columns == nil {
		return []column{{align: 'c'}}
	}
	return columns
}

func (p *parser) substack(cmd *command) *node {
	at := p.pos
	if !p.take('{') {
		return p.fail(at, "%s needs an argument in braces", cmd.name)
	}
	env := environment{class: "tx-small", align: "c"}
	n := p.mtable(env, p.rows(env))
	if !p.take('}') {
		p.unclosed(at, "{", "}")
	}
	return n
}
