package book

import (
	"errors"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Problem is an exercise with the data of one draw. Its directives are worked out when they are asked for.
type Problem struct {
	pool     *Pool
	data     draws.Problem
	examples map[*entry]*worked.Example
	// faults has the errors and warnings so far.
	faults []source.Problem
	// isNoted adds what the directives ask for to their recipes.
	isNoted bool
}

// Problem returns the exercise with the cells of one of Draws.
func (p *Pool) Problem(cells []string) *Problem {
	return &Problem{pool: p, data: draws.Problem{Names: p.Names, Cells: cells}, examples: map[*entry]*worked.Example{}}
}

// Examples lists the exercise's directives that can be worked out, in source order.
func (p *Problem) Examples() []Placed {
	var all []Placed
	for _, e := range p.pool.lesson.entriesOf(p.pool.Exercise) {
		if example, err := p.example(e); err == nil {
			all = append(all, Placed{example, e.node, e.inSolution})
		}
	}
	return all
}

// Scope is what the values in the exercise's text can reach.
func (p *Problem) Scope() directive.Scope { return p.pool.lesson.scope(p.example) }

func (p *Problem) example(e *entry) (*worked.Example, error) {
	if !p.pool.varying[e] {
		return e.result()
	}
	if _, isKnown := p.examples[e]; !isKnown {
		p.examples[e] = nil
		var log source.Log
		d := p.data.Restate(e.directive, e == p.pool.draw)
		scope := e.lesson.scope(p.example)
		scope.Table = func(name string) (*source.Table, error) {
			p.pool.readsFiles.Store(true)
			return e.lesson.Book.table(e.lesson.Name, name)
		}
		if e.lesson.Book.hasMethod(d.Kind) {
			p.pool.readsFiles.Store(true)
		}
		if p.isNoted {
			scope = e.recipe.noting(scope)
		}
		example := directive.Evaluate(d, scope, &log)
		p.faults = append(p.faults, log.Problems()...)
		if log.Errors() == 0 {
			p.examples[e] = example
		}
	}
	if p.examples[e] == nil {
		return nil, source.ErrReported
	}
	return p.examples[e], nil
}

// checkValues adds the faults of values in the exercise's text. What an author stated of them need not hold.
func (p *Problem) checkValues(insides []string) {
	at, scope := p.pool.draw.directive.Pos, p.Scope()
	scope.Warn = func(message string) { p.faults = append(p.faults, source.Warningf(at, "%s", message)) }
	for _, inside := range insides {
		shown, err := scope.Show(inside)
		if err != nil && shown.Check == nil && !errors.Is(err, source.ErrReported) {
			p.faults = append(p.faults, source.Problem{Pos: at, Message: err.Error()})
		}
	}
}

// Lesson returns a copy of the lesson in which the exercise has this problem's values and examples. It is for
// exports that set their own formulas: those that the book has typeset keep the printed numbers.
func (p *Problem) Lesson() *Lesson {
	l := *p.pool.lesson
	l.values, l.pools = nil, nil
	l.index(lists.Map(l.entries, func(e *entry) *entry {
		own := *e
		own.example, _ = p.example(e)
		return &own
	}))
	return &l
}

// Quoting lists the nodes of the statement that have values: the container, if its title has, and any Value, Math or
// Equation.
func (p *Pool) Quoting() []*markup.Node {
	nodes := p.Statement(markup.Container, markup.Value, markup.Math, markup.Equation)
	return lists.Filter(nodes, func(n *markup.Node) bool { return len(p.lesson.valuesIn(p.lesson.TextOf(n))) > 0 })
}

// Quoted lists the insides of the values in the statement and in the titles of the solutions.
func (p *Pool) Quoted() []string {
	return p.lesson.valuesIn(worked.Join(lists.Map(slices.Concat(p.Quoting(), p.Solutions), p.lesson.TextOf)...))
}

// TextOf returns a Value or a formula as generated text, or else the title of a container.
func (l *Lesson) TextOf(n *markup.Node) worked.Text {
	switch n.Kind {
	case markup.Value:
		return worked.Text{{Kind: worked.Value, Text: n.Text}}
	case markup.Math, markup.Equation:
		return worked.TeX(l.TeX(n))
	}
	return worked.Parse(n.Attrs.Title)
}

// valuesIn lists the insides of the values in a text and in its formulas.
func (l *Lesson) valuesIn(text worked.Text) (insides []string) {
	note := func(inside string) (string, error) {
		insides = append(insides, inside)
		return "0", nil
	}
	for _, span := range text {
		switch span.Kind {
		case worked.Value:
			insides = append(insides, span.Text)
		case worked.Math: // its mistakes have been reported
			_, _ = tex.Expand(span.Text, tex.Options{Macros: l.lastMacros.Clone(), Value: note})
		}
	}
	return insides
}

// quotedIn gathers the values in an example's words, and the formulas that have any.
func quotedIn(e *worked.Example) (quoted worked.Text) {
	add := func(text worked.Text) {
		for _, span := range text {
			if span.Kind == worked.Value || span.Kind == worked.Math && strings.Contains(span.Text, `\val`) {
				quoted = append(quoted, span)
			}
		}
	}
	add(e.Title)
	for _, q := range e.Questions {
		add(q.Words)
	}
	for _, block := range e.Blocks {
		switch block := block.(type) {
		case *worked.Paragraph:
			add(block.Text)
		case *worked.Steps:
			for _, line := range block.Lines {
				add(line.Words)
			}
		case *worked.Table:
			add(block.Caption)
			for _, row := range slices.Concat(block.Head, block.Body) {
				for _, cell := range row.Cells {
					add(cell.Text)
				}
			}
		case *worked.Figure:
			add(block.Caption)
		}
	}
	return quoted
}
