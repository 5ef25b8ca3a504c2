package book

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// entry is a directive of a lesson, with the state and the result of its evaluation.
type entry struct {
	lesson     *Lesson
	node       *markup.Node
	directive  directive.Directive
	id         string
	inSolution bool
	unreadable bool
	// original is the directive of which this is a stub in a translation.
	original *entry

	// uses lists the directives whose results it has asked for.
	uses []*entry

	done, putOff bool
	example      *worked.Example // nil if it failed
	problems     []source.Problem
	recipe       *Recipe // only in a live book
}

func idsOf(entries []*entry) []string {
	return lists.Map(entries, func(e *entry) string { return e.id })
}

// evaluator works directives out on demand, so that an id can be used before it is defined.
type evaluator struct {
	// alone is set while lessons are evaluated in parallel. A directive that needs another
	// lesson is then put off to a second, sequential pass.
	alone bool
	stack []*entry
}

func (l *Lesson) evaluate(alone bool) {
	ev := evaluator{alone: alone}
	for _, e := range l.entries {
		ev.run(e)
	}
}

func (ev *evaluator) run(e *entry) {
	if e.done || e.unreadable || e.putOff && ev.alone {
		return
	}
	e.putOff = false
	ev.stack = append(ev.stack, e)
	var log source.Log
	example := directive.Evaluate(e.directive, e.recipe.noting(e.lesson.scope(ev.need)), &log)
	ev.stack = ev.stack[:len(ev.stack)-1]
	if !e.putOff {
		e.done, e.example, e.problems = true, example, log.Problems()
	}
}

func (ev *evaluator) need(e *entry) (*worked.Example, error) {
	user := ev.stack[len(ev.stack)-1]
	if first := slices.Index(ev.stack, e); first >= 0 {
		ids := idsOf(ev.stack[first:])
		return nil, fmt.Errorf("these directives need each other in a cycle: %s → %s", strings.Join(ids, " → "), e.id)
	}
	if ev.alone && e.lesson != user.lesson {
		user.putOff = true
		return nil, source.ErrReported
	}
	if !slices.Contains(user.uses, e) {
		user.uses = append(user.uses, e)
	}
	ev.run(e)
	if e.putOff {
		user.putOff = true
	}
	return e.result()
}

// result returns the example of a directive that has already been evaluated.
func (e *entry) result() (*worked.Example, error) {
	if e.example == nil {
		return nil, source.ErrReported
	}
	return e.example, nil
}

// reportDirectives passes the directives' problems on. Of a template's, only the first variant's
// at each place are kept, or one slip would give a message for every student.
func (b *Book) reportDirectives() {
	firstAt := map[source.Pos]*Lesson{}
	for _, l := range b.Evaluated() {
		for _, e := range l.entries {
			for _, p := range e.problems {
				if l.Variant != nil {
					if first := firstAt[p.Pos]; first != nil && first != l {
						continue
					}
					firstAt[p.Pos] = l
					p.Message = "variant " + l.Variant.Number + ": " + p.Message
				}
				b.Log.Add(p)
			}
		}
	}
}
