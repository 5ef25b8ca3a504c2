package engine

import (
	"fmt"
	"strconv"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/overlay"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// evaluation works out directives of the page on demand, each once.
type evaluation struct {
	*Engine
	// edit, if set, changes each directive before it is worked out.
	edit    func(index int, d directive.Directive) directive.Directive
	results map[int]*worked.Example
	// unchanged, if set, has the results of the directives that edit does not reach.
	unchanged *evaluation
	problems  []source.Problem
}

func (e *Engine) newEvaluation(edit func(int, directive.Directive) directive.Directive) *evaluation {
	return &evaluation{Engine: e, edit: edit, results: map[int]*worked.Example{}}
}

// parse reads a directive as if it were a file of the given name, with the head on line 1 and the body below.
func (e *Engine) parse(name string, d Directive) directive.Directive {
	body := fields.Parse(d.Body, source.Pos{File: name, Line: 2, Col: 1}, &source.Log{})
	if d.Words != "" {
		words := fields.Parse(d.Words, source.Pos{File: name, Line: 2, Col: 1}, &source.Log{})
		body = overlay.Overlay(e.kind(d.Kind), body, words)
	}
	parsed := directive.Directive{Pos: source.Start(name), Kind: d.Kind, Subject: d.Head, Body: body}
	if d.restated != nil {
		return d.restated.Restate(parsed, d.restated.isTheDraw)
	}
	return parsed
}

func (e *Engine) parsed(index int) directive.Directive {
	return e.parse("example "+strconv.Itoa(index), e.lesson.Directives[index])
}

// result returns nil for a directive that fails, or that needs itself.
func (ev *evaluation) result(index int) *worked.Example {
	if example, isKnown := ev.results[index]; isKnown {
		return example
	}
	ev.results[index] = nil
	d := ev.parsed(index)
	if ev.edit != nil {
		d = ev.edit(index, d)
	}
	ev.results[index] = ev.run(d, ev.scope(index))
	return ev.results[index]
}

func (ev *evaluation) run(d directive.Directive, scope directive.Scope) *worked.Example {
	var log source.Log
	example := ev.kind(d.Kind).Evaluate(d, scope, &log)
	ev.problems = append(ev.problems, log.Problems()...)
	if log.Errors() > 0 {
		return nil
	}
	return example
}

func (ev *evaluation) scope(index int) directive.Scope {
	return ev.scopeFor(ev.lesson.Directives[index], index)
}

// scopeFor is the scope of a directive whose index is given, or is -1 if it is none of the lesson's.
func (ev *evaluation) scopeFor(d Directive, index int) directive.Scope {
	scope := ev.scopeOf(d)
	scope.Find = func(id string) (*worked.Example, error) {
		used, ok := d.Uses[id]
		if !ok {
			return nil, fmt.Errorf("unknown id %q", id)
		}
		from := ev
		if ev.unchanged != nil && used != index {
			from = ev.unchanged
		}
		if example := from.result(used); example != nil {
			return example, nil
		}
		return nil, fmt.Errorf("%s cannot be worked out", id)
	}
	return scope
}

// scopeOf is the scope of a directive that uses no other.
func (e *Engine) scopeOf(d Directive) directive.Scope {
	return directive.Scope{
		Locale: e.locale(d.Lang), Hyphenated: e.lesson.Hyphenated, Variant: d.Variant, Table: e.lesson.tables(d.Tables),
		Find: func(id string) (*worked.Example, error) { return nil, fmt.Errorf("unknown id %q", id) },
	}
}
