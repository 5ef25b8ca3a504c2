package sheet

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
)

// Binding strengths, weakest first.
const (
	bindsOr = iota
	bindsAnd
	bindsRelation
	bindsSum
	bindsProduct
	bindsPower
	bindsAtom
)

var operators = map[string]struct {
	binds      int
	tex, plain string
}{
	"or": {bindsOr, `\lor`, "or"}, "and": {bindsAnd, `\land`, "and"},
	"<": {bindsRelation, "<", "<"}, "<=": {bindsRelation, `\le`, "≤"}, ">": {bindsRelation, ">", ">"},
	">=": {bindsRelation, `\ge`, "≥"}, "==": {bindsRelation, "=", "=="}, "!=": {bindsRelation, `\ne`, "≠"},
	"+": {bindsSum, "+", "+"}, "-": {bindsSum, "-", "−"},
	"*": {bindsProduct, `\cdot`, "·"}, "/": {bindsProduct, "/", "/"}, "^": {bindsPower, "^", "^"},
}

// typesetter writes a formula with symbols, or with numbers put in.
type typesetter struct {
	sheet   *Sheet
	formula *Formula
	style   Style
	numbers bool
	units   bool // whether the numbers put in have theirs
	// plans gives the decimals of the numbers put in, by their steps' lines.
	plans []digitPlan
}

// piece is a written operand, with what decides whether it needs brackets.
type piece struct {
	text   string
	binds  int
	signed bool // starts with a minus, so it cannot follow an operator
	tall   bool // holds a fraction, so brackets around it must grow
}

func (t *typesetter) write(n *node) piece {
	n = t.decided(n)
	if p, ok := t.conventional(n); ok {
		return p
	}
	if p, ok := t.found(n); ok {
		return p
	}
	switch n.op {
	case opNumber:
		return t.number(n.number.Value, n.number.Decimals, n.number.Unit, false)
	case opName:
		return t.name(n.name)
	case opIf:
		return t.cases(n)
	case opCall:
		return t.call(n)
	case opNegate:
		p := t.operand(t.write(n.args[0]), bindsProduct, true)
		return piece{t.either("-", "−") + p.text, bindsProduct, true, p.tall}
	case "not":
		p := t.operand(t.write(n.args[0]), bindsAtom, true)
		return piece{t.connective("not", `\lnot`) + " " + p.text, bindsProduct, false, p.tall}
	}
	op := operators[n.op]
	left, right := t.write(n.args[0]), t.write(n.args[1])
	switch {
	case n.op == "/" && t.style.TeX:
		return piece{`\frac{` + left.text + `}{` + right.text + `}`, bindsPower, false, true}
	case n.op == "^":
		left = t.operand(left, bindsAtom, true)
		if t.style.TeX {
			if strings.ContainsAny(left.text, "^'") { // a second superscript needs a group to stand on
				left.text = "{" + left.text + "}"
			}
			return piece{left.text + "^{" + right.text + "}", bindsPower, false, left.tall}
		}
		return piece{text: left.text + "^" + t.operand(right, bindsAtom, true).text, binds: bindsPower}
	}
	rightBinds := op.binds + 1
	if n.op == "*" && t.style.TeX {
		rightBinds = op.binds // a · (b · c) needs no brackets, and a quotient there is a fraction
	}
	left, right = t.operand(left, op.binds, false), t.operand(right, rightBinds, op.binds >= bindsSum)
	sign := t.either(op.tex, op.plain)
	if op.binds < bindsRelation {
		sign = t.connective(op.plain, op.tex)
	}
	return piece{left.text + " " + sign + " " + right.text, op.binds, left.signed, left.tall || right.tall}
}

func (t *typesetter) connective(word, sign string) string {
	if t.style.Word == nil {
		return t.either(sign, word)
	}
	word = t.style.Word(word)
	return t.either(`\;\text{`+word+`}\;`, word)
}

func (t *typesetter) either(tex, plain string) string {
	if t.style.TeX {
		return tex
	}
	return plain
}

// operand brackets p if it binds more weakly than its place needs.
func (t *typesetter) operand(p piece, binds int, afterOperator bool) piece {
	if p.binds < binds || p.signed && afterOperator {
		return t.enclose("(", p, ")")
	}
	return p
}

func (t *typesetter) enclose(open string, p piece, closing string) piece {
	if p.tall {
		open, closing = `\left`+open, `\right`+closing
	}
	return piece{text: open + p.text + closing, binds: bindsAtom, tall: p.tall}
}

func (t *typesetter) number(value float64, decimals int, unit measure.Unit, fixed bool) piece {
	rounded := measure.Round(value, decimals)
	p := piece{binds: bindsAtom, signed: rounded < 0}
	if fixed || !takesPowerOfTen(rounded, decimals) {
		p.text = t.style.Number(value, decimals)
	} else {
		p.text, p.binds = t.style.general(value, decimals), bindsProduct
	}
	if !unit.IsZero() {
		p.text, p.binds = t.style.WithUnit(p.text, unit), min(p.binds, bindsPower)
	}
	return p
}

func (t *typesetter) name(name string) piece {
	step := t.sheet.find(name)
	word, isWord := t.sheet.Word(name)
	switch {
	case isWord:
		return t.word(word.Value)
	case step == nil && isPi(name):
		return piece{text: t.either(`\pi`, "π"), binds: bindsAtom}
	case step == nil: // in a branch that was not taken
		return piece{text: t.either(symbolOf(name), name), binds: bindsAtom}
	case t.numbers && step.Notation == Truth:
		return t.truth(step.Value != 0)
	case t.numbers:
		var unit measure.Unit
		if t.units {
			unit = step.Unit
		}
		isFraction := step.Notation == Probability || step.Notation == Share
		return t.number(step.Value, t.plans[step.line].decimals, unit, isFraction)
	case !t.style.TeX:
		return piece{text: name, binds: bindsAtom}
	}
	// The same quantity of two other sheets is told apart by their ids.
	if dot := strings.LastIndexByte(name, '.'); dot > 0 {
		for _, other := range t.formula.names {
			if twin := t.sheet.find(other); other != name && twin != nil && twin.Symbol == step.Symbol {
				id := strings.ReplaceAll(name[strings.IndexByte(name, '#')+1:dot], "_", `\_`)
				return piece{text: "{" + step.Symbol + `}^{\text{(` + id + `)}}`, binds: bindsPower}
			}
		}
	}
	return piece{text: step.Symbol, binds: bindsAtom}
}

// cases writes an "if". With numbers, a condition that is a step leaves only the case that applies:
// it was worked out on its own line, and has no numbers to show here.
func (t *typesetter) cases(n *node) piece {
	if t.numbers && t.isSettled(n.args[0]) {
		if holds, err := t.evaluator().condition(n.args[0]); err == nil && holds {
			return t.write(n.args[1])
		} else if err == nil {
			return t.write(n.args[2])
		}
	}
	return t.call(n)
}

// isSettled reports whether a condition is made only of steps that are conditions.
func (t *typesetter) isSettled(n *node) bool {
	switch n.op {
	case "and", "or", "not":
		return !slices.ContainsFunc(n.args, func(arg *node) bool { return !t.isSettled(arg) })
	}
	return n.op == opName
}

func (t *typesetter) truth(holds bool) piece {
	word := strconv.FormatBool(holds)
	if t.style.Word != nil {
		word = t.style.Word(word)
	}
	return piece{text: t.either(`\text{`+word+`}`, word), binds: bindsAtom}
}

func (t *typesetter) call(n *node) piece {
	var all piece
	args := make([]string, len(n.args))
	for i, arg := range n.args {
		p := t.write(arg)
		args[i], all.tall = p.text, all.tall || p.tall
	}
	separator := ", "
	if t.style.DecimalComma {
		separator = "; "
	}
	all.text = strings.Join(args, separator)
	name := n.name
	if n.op == opIf {
		name = opIf
	}
	if !t.style.TeX {
		return piece{text: name + "(" + all.text + ")", binds: bindsAtom}
	}
	switch name {
	case "sqrt":
		return piece{`\sqrt{` + all.text + `}`, bindsPower, false, all.tall}
	case "cbrt":
		return piece{`\sqrt[3]{` + all.text + `}`, bindsPower, false, all.tall}
	case "abs":
		return t.enclose(`\lvert `, all, `\rvert `)
	case "floor":
		return t.enclose(`\lfloor `, all, `\rfloor `)
	case "ceil":
		return t.enclose(`\lceil `, all, `\rceil `)
	case opIf:
		opposite := t.write(negation(n.args[0])).text
		rows := args[1] + ` & ` + args[0] + `\\` + args[2] + ` & ` + opposite
		return piece{`\begin{cases}` + rows + `\end{cases}`, bindsSum, false, true}
	}
	p := t.enclose("(", all, ")")
	p.text = t.functionName(name) + p.text
	return p
}

func (t *typesetter) functionName(name string) string {
	if t.style.Function != nil {
		if local := t.style.Function(name); local != "" {
			return `\operatorname{` + local + `}`
		}
	}
	return functions[name].tex
}

// negation states the other case of a condition without a word such as "otherwise".
func negation(condition *node) *node {
	opposites := map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
	if op, ok := opposites[condition.op]; ok {
		return &node{op: op, args: condition.args}
	}
	if condition.op == "not" {
		return condition.args[0]
	}
	return &node{op: "not", args: []*node{condition}}
}
