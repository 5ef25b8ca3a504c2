package book

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/spell"
	"fitbook/gen/internal/worked"
)

// entry is a directive on its way to being an example.
type entry struct {
	lesson     *Lesson
	node       *markup.Node
	directive  directive.Directive
	id         string
	inSolution bool
	unreadable bool

	done, putOff bool
	example      *worked.Example // nil if it failed
	problems     []source.Problem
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
	e.putOff, ev.stack = false, append(ev.stack, e)
	var log source.Log
	example := directive.Evaluate(e.directive, e.lesson.scope(ev.need), &log)
	ev.stack = ev.stack[:len(ev.stack)-1]
	if !e.putOff {
		e.done, e.example, e.problems = true, example, log.Problems()
	}
}

func (ev *evaluator) need(e *entry) (*worked.Example, error) {
	user := ev.stack[len(ev.stack)-1]
	if first := slices.Index(ev.stack, e); first >= 0 {
		var ids []string
		for _, link := range ev.stack[first:] {
			ids = append(ids, link.id)
		}
		return nil, fmt.Errorf("these directives need each other in a cycle: %s → %s", strings.Join(ids, " → "), e.id)
	}
	if ev.alone && e.lesson != user.lesson {
		user.putOff = true
		return nil, source.ErrReported
	}
	if ev.run(e); e.putOff {
		user.putOff = true
	}
	return user.lesson.finished(e)
}

func (*Lesson) finished(e *entry) (*worked.Example, error) {
	if e.example == nil {
		return nil, source.ErrReported
	}
	return e.example, nil
}

func (l *Lesson) scope(get func(*entry) (*worked.Example, error)) directive.Scope {
	scope := directive.Scope{
		Locale: l.Locale, Hyphenated: l.Book.hyphenated,
		Table: func(name string) (*source.Table, error) { return l.Book.table(l.Name, name) },
		Find: func(id string) (*worked.Example, error) {
			e, err := l.findEntry(id)
			if err != nil {
				return nil, err
			}
			return get(e)
		},
	}
	if l.Variant != nil {
		scope.Variant = l.Variant.values
	}
	return scope
}

// findEntry looks in the lesson first and then in the whole book; "lesson#id" says where to look.
func (l *Lesson) findEntry(id string) (*entry, error) {
	if name, local, qualified := strings.Cut(id, "#"); qualified {
		other, err := l.findLesson(name)
		if err != nil {
			return nil, err
		}
		if e := other.byID[local]; e != nil && !other.IsTemplate {
			return e, nil
		}
		return nil, fmt.Errorf("%s has no id %q that other lessons can use%s", other.Name, local, spell.Hint(local, slices.Sorted(maps.Keys(other.byID))))
	}
	if e := l.byID[id]; e != nil {
		return e, nil
	}
	switch owners := l.Book.withID[id]; len(owners) {
	case 0:
		known := slices.Concat(slices.Sorted(maps.Keys(l.byID)), slices.Sorted(maps.Keys(l.Book.withID)))
		return nil, fmt.Errorf("unknown id %q%s", id, spell.Hint(id, known))
	case 1:
		return owners[0].byID[id], nil
	default:
		return nil, fmt.Errorf("the id %q is in both %s and %s; say which, as in %s#%[1]s", id, owners[0].Name, owners[1].Name, pageStem(owners[0].Name))
	}
}

// findLesson takes a path from this lesson or from the top of the book.
func (l *Lesson) findLesson(name string) (*Lesson, error) {
	for _, candidate := range []string{path.Join(path.Dir(l.Name), name), path.Clean(name)} {
		if other := l.Book.byName[nameKey(candidate)]; other != nil {
			return other, nil
		}
	}
	return nil, fmt.Errorf("the book has no lesson %q%s", name, spell.Hint(nameKey(name), slices.Sorted(maps.Keys(l.Book.byName))))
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

// Example returns what a Directive node evaluated to, or nil if it failed.
func (l *Lesson) Example(n *markup.Node) *worked.Example { return l.byNode[n].example }

// Placed is an example with its place in a lesson.
type Placed struct {
	*worked.Example
	Node       *markup.Node
	InSolution bool
}

// Examples lists the directives that evaluated, in source order.
func (l *Lesson) Examples() []Placed {
	var all []Placed
	for _, e := range l.entries {
		if e.example != nil {
			all = append(all, Placed{e.example, e.node, e.inSolution})
		}
	}
	return all
}

// Asking lists the examples under a node that have questions for students.
func (l *Lesson) Asking(under *markup.Node) []Placed {
	var asking []Placed
	under.Walk(func(n *markup.Node) bool {
		if e := l.byNode[n]; e != nil && e.example != nil && len(e.example.Questions) > 0 {
			asking = append(asking, Placed{e.example, n, e.inSolution})
		}
		return true
	})
	return asking
}
