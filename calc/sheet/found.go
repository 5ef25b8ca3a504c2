package sheet

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// UsedRow tells a reader where a value was looked up.
type UsedRow struct {
	// Table is the table's name in the formula, or "" for the deviations of a class.
	Table string
	// Keys has what singles the row out, such as "30 < d ≤ 50 mm", in the style that was asked for.
	Keys []string
}

// UsedRows returns the rows that the formula of a step or a word looked up.
func (s *Sheet) UsedRows(name string, style Style) []UsedRow {
	f := s.formulaOf(name)
	if f == nil {
		return nil
	}
	t := typesetter{sheet: s, style: style, formula: f}
	if root := t.decided(f.root); root.isDeviation() { // elsewhere the formula shows the class
		return t.usedRows(root, []UsedRow{{Keys: []string{t.valueOf(root.args[0]).text, t.sizeOfClass(root)}}})
	}
	return t.usedRows(f.root, nil)
}

// sizeOfClass writes the size at which a deviation was taken, or for a bearing ring the row of its table.
func (t *typesetter) sizeOfClass(deviation *node) string {
	word, _ := t.evaluator().eval(deviation.args[0])
	size, _ := t.evaluator().eval(deviation.args[1])
	write := func(value float64, unit measure.Unit) string {
		return t.style.Value(Step{Value: value, Unit: unit, Decimals: 5})
	}
	class, _ := iso286.ParseClass(word.word)
	millimetres, _ := measure.Number{Value: size.float(), Unit: size.unit}.In(measure.Millimetre)
	over, upTo, isRing := iso286.RingRange(measure.Round(millimetres, 9), class)
	if !isRing {
		return write(size.float(), size.unit)
	}
	return write(over, measure.Unit{}) + " < " + t.write(deviation.args[1]).text + t.either(` \le `, " ≤ ") +
		write(upTo, measure.Millimetre)
}

func (t *typesetter) evaluator() *evaluator {
	return &evaluator{sheet: t.sheet, formula: t.formula, input: (*Step).quantity}
}

func (t *typesetter) usedRows(root *node, rows []UsedRow) []UsedRow {
	t.walkTaken(root, func(n *node) {
		if !n.isLookup() {
			return
		}
		f, err := t.evaluator().find(n)
		if err != nil { // after an "and" or an "or" that did not need it
			return
		}
		var used UsedRow
		used.Table, _, _ = strings.Cut(n.args[0].name, ".")
		for i, arg := range n.args[1:] {
			if key := t.key(arg, f.table.keys[i], f); key != "" {
				used.Keys = append(used.Keys, key)
			}
		}
		rows = append(rows, used)
	})
	return rows
}

// key writes what a row has under one key, or "" if it takes any value.
func (t *typesetter) key(arg *node, k key, f finding) string {
	lower, upper := f.below.cells[k.first], f.above.cells[k.last]
	symbol, below, within := t.write(arg).text, " < ", t.either(` \le `, " ≤ ")
	switch {
	case k.isRange():
	case lower.text == anyKey || upper.text == anyKey:
		return ""
	case !lower.isNumber:
		return t.word(lower.text).text
	case arg.op == opCall && arg.name == "grade":
		return t.either(`\mathrm{IT`+lower.text+`}`, "IT"+lower.text)
	case lower.number.Value != upper.number.Value:
		within = below
	case symbol == t.cell(lower, false):
		return symbol
	default:
		return symbol + " = " + t.cell(lower, true)
	}
	before, after := below, within
	if k.includesLower {
		before = within
	}
	if k.excludesUpper {
		after = below
	}
	switch {
	case lower.isNumber && upper.isNumber:
		return t.cell(lower, lower.number.Unit != upper.number.Unit) + before + symbol + after + t.cell(upper, true)
	case lower.isNumber:
		return t.cell(lower, true) + before + symbol
	case upper.isNumber:
		return symbol + after + t.cell(upper, true)
	}
	return ""
}

func (t *typesetter) cell(c cell, withUnit bool) string {
	if !withUnit {
		c.number.Unit = measure.Unit{}
	}
	return t.number(c.number.Value, c.number.Decimals, c.number.Unit, false).text
}

// decided returns the branch of an "if" that applies, where the condition depends on words, such as joint == "free".
// Readers are shown that branch alone.
func (t *typesetter) decided(n *node) *node {
	for n.op == opIf && t.isAboutWords(n.args[0]) {
		holds, err := t.evaluator().condition(n.args[0])
		switch {
		case err != nil:
			return n
		case holds:
			n = n.args[1]
		default:
			n = n.args[2]
		}
	}
	return n
}

func (t *typesetter) isAboutWords(n *node) bool {
	switch n.op {
	case "and", "or", "not":
		return !slices.ContainsFunc(n.args, func(arg *node) bool { return !t.isAboutWords(arg) })
	case "==", "!=":
		left, _ := t.evaluator().eval(n.args[0])
		return isWord(left)
	}
	return n.testsClass() || n.op == opCall && n.name == givenFunction
}

// isFound reports whether a formula only fetches a value, so that it has no working to show.
func (t *typesetter) isFound(n *node) bool {
	if n.isLookup() {
		f, err := t.evaluator().find(n)
		return err == nil && !f.isBetween()
	}
	return n.isDeviation() || n.op == opCall && n.name == "grade"
}

// found writes what comes from a table or from a class: by its symbol, or as the value that it has.
func (t *typesetter) found(n *node) (piece, bool) {
	switch {
	case n.op == opWord:
		return t.word(n.name), true
	case n.isLookup():
		return t.lookup(n), true
	case !n.takesClass():
		return piece{}, false
	}
	class, err := t.evaluator().eval(n.args[0])
	switch {
	case err != nil || n.testsClass():
		return piece{}, false
	case !n.isDeviation() || t.numbers:
		p := t.valueOf(n)
		return p, p.text != ""
	}
	symbol := map[string]string{"upper": "es", "lower": "ei"}[n.name]
	if parsed, _ := iso286.ParseClass(class.word); parsed.IsHole() {
		symbol = strings.ToUpper(symbol)
	}
	return piece{text: symbol + "(" + t.word(class.word).text + ")", binds: bindsAtom}, true
}

func (t *typesetter) valueOf(n *node) piece {
	q, err := t.evaluator().eval(n)
	switch {
	case err != nil:
		return piece{}
	case isWord(q):
		return t.word(q.word)
	}
	decimals, _ := exactDecimals(q.float(), 0, dataDigits)
	return t.number(q.float(), decimals, q.unit, false)
}

func (t *typesetter) lookup(n *node) piece {
	f, err := t.evaluator().find(n)
	switch {
	case err != nil || !t.numbers:
		_, column, _ := strings.Cut(n.args[0].name, ".")
		p := t.enclose("(", t.write(n.args[len(n.args)-1]), ")")
		p.text = t.either(symbolOf(column), column) + p.text
		return p
	case !f.isBetween():
		return t.valueOf(n)
	}
	number := func(n measure.Number) *node { return &node{op: opNumber, number: n} }
	bare := func(c cell) *node { return number(measure.Number{Value: c.number.Value, Decimals: c.number.Decimals}) }
	apply := func(op string, a, b *node) *node { return &node{op: op, args: []*node{a, b}} }

	decimals, ends := exactDecimals(f.x, 0, significant(f.x, easyDigits))
	if !ends {
		decimals = significant(f.x, easyDigits)
	}
	column := f.table.keys[len(n.args)-2].first
	x, x1, x2 := number(measure.Number{Value: f.x, Decimals: decimals}), f.below.cells[column], f.above.cells[column]
	y1, y2 := number(f.below.cells[f.column].number), number(f.above.cells[f.column].number)
	share := apply("/", apply("-", x, bare(x1)), apply("-", bare(x2), bare(x1)))
	return t.write(apply("+", y1, apply("*", apply("-", y2, y1), share)))
}

func (t *typesetter) word(word string) piece {
	if p := t.sheet.state; p != nil && p.translate != nil {
		word = p.translate(word)
	}
	return piece{text: t.either(`\text{`+escapeText(word)+`}`, word), binds: bindsAtom}
}

// escapeText keeps a word from being read as TeX.
func escapeText(word string) string {
	var out strings.Builder
	for _, r := range word {
		switch {
		case strings.ContainsRune("{}$%&#_", r):
			out.WriteString(`\` + string(r))
		case r == '\\':
			out.WriteString(`\textbackslash{}`)
		case r == '^':
			out.WriteString(`\textasciicircum{}`)
		case r == '~':
			out.WriteString(`\textasciitilde{}`)
		case !strconv.IsGraphic(r):
			out.WriteByte(' ')
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
