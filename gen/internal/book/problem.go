package book

import (
	"errors"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Problem is an exercise with the data of one draw. Its directives are worked out when they are asked for.
type Problem struct {
	pool     *Pool
	data     draws.Problem
	examples map[*entry]*worked.Example
	// faults has the errors and warnings so far.
	faults []source.Problem
}

// Problem returns the exercise with the cells of one of Draws.
func (p *Pool) Problem(cells []string) *Problem {
	return &Problem{pool: p, data: draws.Problem{Names: p.Names, Cells: cells}, examples: map[*entry]*worked.Example{}}
}

// Examples lists the exercise's directives that can be worked out, in source order.
func (p *Problem) Examples() []Placed {
	var all []Placed
	for _, e := range p.pool.lesson.entriesUnder(p.pool.Exercise) {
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
		example := directive.Evaluate(d, e.lesson.scope(p.example), &log)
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

// Statement lists the nodes of some kinds in an exercise, outside its solutions.
func Statement(exercise *markup.Node, kinds ...markup.Kind) []*markup.Node {
	var found []*markup.Node
	exercise.Walk(func(n *markup.Node) bool {
		if slices.Contains(kinds, n.Kind) {
			found = append(found, n)
		}
		return !n.Is(markup.Solution)
	})
	return found
}

// Quoted lists the insides of the values in the exercise's title and statement, and in their formulas.
func (p *Pool) Quoted() []string {
	insides := p.lesson.valuesIn(worked.Parse(p.Exercise.Attrs.Title))
	for _, n := range Statement(p.Exercise, markup.Value, markup.Math, markup.Equation) {
		insides = append(insides, p.lesson.ValuesOf(n)...)
	}
	return insides
}

// ValuesOf lists the insides of the values in a Value, a Math or an Equation node.
func (l *Lesson) ValuesOf(n *markup.Node) []string {
	if n.Kind == markup.Value {
		return []string{n.Text}
	}
	return l.valuesIn(worked.TeX(l.TeX(n)))
}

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

// wordsOf gathers those texts of an example in which its author can quote values.
func wordsOf(e *worked.Example) worked.Text {
	texts := []worked.Text{e.Title}
	for _, block := range e.Blocks {
		switch block := block.(type) {
		case *worked.Paragraph:
			texts = append(texts, block.Text)
		case *worked.Steps:
			for _, line := range block.Lines {
				texts = append(texts, line.Words)
			}
		case *worked.Table:
			texts = append(texts, block.Caption)
		case *worked.Figure:
			texts = append(texts, block.Caption)
		}
	}
	return worked.Join(texts...)
}
