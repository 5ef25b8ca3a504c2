package book

import (
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

const maxDirectives = 2000

var idLine = lazy.Regexp(`(?m)^\s*id:\s*(\S+)`)

// readDirectives parses the bodies of the directives under a node, in source order.
func (l *Lesson) readDirectives(parent *markup.Node, inSolution bool, found []*entry) []*entry {
	for _, n := range parent.Children {
		if n.Kind != markup.Directive {
			found = l.readDirectives(n, inSolution || n.Is(markup.Solution), found)
			continue
		}
		log := l.Book.Log
		var own source.Log
		body := fields.Parse(n.Text, l.Doc.File.Pos(n.Attrs.InnerStart), &own)
		log.Add(own.Problems()...)
		e := &entry{node: n, inSolution: inSolution, unreadable: own.Errors() > 0}
		e.directive = directive.Directive{
			Pos: l.Pos(n), Kind: n.Attrs.Class, Subject: n.Attrs.Title, Body: body.Copy(log, nil),
		}
		e.id = e.directive.ID(log)
		if e.unreadable { // keep its id, so that its users do not each report an unknown one
			if m := idLine().FindStringSubmatch(n.Text); m != nil {
				e.id = m[1]
			}
		}
		found = append(found, e)
	}
	return found
}

// foldIfAsking puts a directive into a solution: what students are asked for must not stand open beside the question.
func (e *entry) foldIfAsking() {
	if e.directive.Body.Get("ask") == nil || e.inSolution {
		return
	}
	n, inner := e.node, *e.node
	e.node, e.inSolution = &inner, true
	*n = markup.Node{Kind: markup.Container, Start: n.Start, End: n.End, Children: []*markup.Node{&inner},
		Attrs: &markup.Attrs{Class: markup.Solution, Implied: true, InnerStart: n.Start, InnerEnd: n.End}}
}

func (l *Lesson) index(entries []*entry) {
	l.entries, l.byNode, l.byID = entries, map[*markup.Node]*entry{}, map[string]*entry{}
	for _, e := range entries {
		e.lesson, l.byNode[e.node] = l, e
		if first := l.byID[e.id]; first != nil {
			l.Book.Log.Errorf(e.directive.Pos, "the id %q is already used on line %d", e.id, first.directive.Pos.Line)
			e.id = ""
		} else if e.id != "" {
			l.byID[e.id] = e
		}
	}
}
