package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"

	"fitbook/calc/measure"
)

const (
	maxFormulaBytes = 2000
	maxFormulaDepth = 100
)

var (
	errTooDeep    = fmt.Errorf("the formula is nested more than %d levels deep; split it into steps", maxFormulaDepth)
	errNoOperator = errors.New("an operator is missing before a bracket; write * to multiply")
)

// Formula is a parsed formula. It is immutable and may be shared between sheets.
type Formula struct {
	source string
	root   *node
	names  []string
	// unitWords are words read as units that could as well have been meant as steps: the K of 40 µm/K.
	unitWords []string
}

const (
	opNumber = "number"
	opName   = "name"
	opCall   = "call"
	opNegate = "negate"
	opIf     = "if"
)

// node is an operator ("+", "<=", "and") or one of the op constants, with its operands.
type node struct {
	op     string
	args   []*node
	name   string // of a step or a function
	number measure.Number
}

// Parse reads a formula such as "sqrt(TD^2 + Td^2) / 6" or "0,5 * hub.Nmax + 4 µm".
// A name may be qualified, as in hub.Nmax or lesson#hub.Nmax. A hyphen in a qualifier would read
// as a minus, so qualifiers that have one must be listed.
func Parse(source string, qualifiers ...string) (*Formula, error) {
	if len(source) > maxFormulaBytes {
		return nil, fmt.Errorf("the formula is longer than %d bytes; split it into steps", maxFormulaBytes)
	}
	l := lexer{rest: measure.Clean(source), qualifiers: qualifiers}
	if err := l.run(); err != nil {
		return nil, err
	}
	tree, err := parser.Parse(l.out.String())
	if err != nil {
		return nil, fmt.Errorf("cannot read the formula %q: an operator or an operand is missing or misplaced", strings.TrimSpace(source))
	}
	f := &Formula{source: source, unitWords: l.unitWords}
	if f.root, err = f.convert(tree.Node, l.atoms, 0); err != nil {
		return nil, err
	}
	return f, nil
}

// String returns the formula as it was written.
func (f *Formula) String() string { return f.source }

// Names returns the names that the formula uses, each once. The caller must not change them.
func (f *Formula) Names() []string { return f.names }

// convert keeps only the node types of arithmetic, so nothing else in expr's language can run.
func (f *Formula) convert(from ast.Node, atoms []node, depth int) (*node, error) {
	if depth > maxFormulaDepth {
		return nil, errTooDeep
	}
	var n node
	var operands []ast.Node
	switch from := from.(type) {
	case *ast.IdentifierNode:
		n = atoms[atomIndex(from)]
		if n.op == opName && !slices.Contains(f.names, n.name) {
			f.names = append(f.names, n.name)
		}
	case *ast.UnaryNode:
		if from.Operator == "+" {
			return f.convert(from.Node, atoms, depth+1)
		}
		n.op, operands = opNegate, []ast.Node{from.Node}
		if from.Operator != "-" {
			n.op = "not"
		}
	case *ast.BinaryNode:
		// The parser itself puts && between the links of a chain such as a < b < c.
		n.op, operands = strings.Replace(from.Operator, "&&", "and", 1), []ast.Node{from.Left, from.Right}
		if _, ok := operators[n.op]; !ok {
			return nil, fmt.Errorf("%q is not an operator of formulas", n.op)
		}
	case *ast.ConditionalNode:
		n.op, operands = opIf, []ast.Node{from.Cond, from.Exp1, from.Exp2}
	case *ast.CallNode:
		callee, ok := from.Callee.(*ast.IdentifierNode)
		if !ok || atoms[atomIndex(callee)].op != opCall {
			return nil, errNoOperator
		}
		n, operands = atoms[atomIndex(callee)], from.Arguments
		if err := checkArity(n.name, len(operands)); err != nil {
			return nil, err
		}
		if n.name == opIf {
			n.op = opIf
		}
	default:
		return nil, fmt.Errorf("cannot read the formula %q", strings.TrimSpace(f.source))
	}
	for _, operand := range operands {
		arg, err := f.convert(operand, atoms, depth+1)
		if err != nil {
			return nil, err
		}
		n.args = append(n.args, arg)
	}
	if n.op == opNegate && n.args[0].op == opNumber && n.args[0].number.Value > 0 {
		n = *n.args[0]
		n.number.Value = -n.number.Value
	}
	return &n, nil
}

// atomIndex undoes lexer.emit: every identifier that expr sees is "a" and an index.
func atomIndex(id *ast.IdentifierNode) int {
	i, _ := strconv.Atoi(id.Value[1:])
	return i
}
