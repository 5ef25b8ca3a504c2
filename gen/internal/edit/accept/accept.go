// Package accept follows up a change of a book's data: it rewrites the values that the author stated and that are
// no longer true, and finds the old numbers that are still typed in the prose.
package accept

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// Value is a failed "expect", or a value stated as {{ x = 5 }}, with what is to stand in its place.
// One without a Name is the head of a directive, which a translation repeats.
type Value struct {
	Pos            source.Pos
	Name, Old, New string
}

// String says what changes, without the place.
func (v Value) String() string { return strings.TrimSpace(v.Name + " " + v.Old + " → " + v.New) }

// Plan is what accepting would do. Nothing has been written.
type Plan struct {
	// Values is in the order of the files, and Changes rewrite them.
	Values  []Value
	Changes []splice.Change
	// After is the book as it would be then.
	After *book.Book
	// Obstacles are the errors that would remain, with advice. If there are any, Changes is empty.
	Obstacles []source.Problem
}

// Prepare works out how to make a book's stated values true, and tries that on a copy in memory. The book's log
// should not have the drift from its lock yet. Call [LeftBehind] before the changes are applied or the lock is
// updated, since both forget the old values.
func Prepare(b *book.Book) (Plan, error) {
	plan := Plan{After: b}
	var advice []source.Problem
	for _, group := range failedGroups(b) {
		check := group.checks[0]
		if reason := group.refusal(); reason != "" {
			advice = append(advice, source.Problem{Pos: check.Pos, Message: reason})
			continue
		}
		file, err := b.Folder.Text(check.Pos.File)
		if err != nil {
			return plan, err
		}
		for _, at := range group.locate(file) {
			plan.add(file, at, Value{Name: nameOf(check), Old: check.Stated, New: check.Right})
		}
	}
	for _, head := range b.StaleHeads() {
		file, err := b.Folder.Text(head.Pos.File)
		if err != nil {
			return plan, err
		}
		start := offsetOf(file, head.Pos)
		if i := bytes.LastIndex(file.Text[start:file.LineEnd(start)], []byte(head.Own)); i >= 0 {
			plan.add(file, start+i, Value{Old: head.Own, New: head.Original})
		}
	}
	slices.SortStableFunc(plan.Values, func(v, w Value) int { return v.Pos.Compare(w.Pos) })
	if len(plan.Changes) > 0 {
		changed, err := splice.Overlay(b.Folder, plan.Changes)
		if err != nil {
			return plan, err
		}
		plan.After = b.Reload(changed)
	}
	if plan.After.Log.Errors() > 0 {
		isWarning := func(p source.Problem) bool { return p.Warning }
		plan.Changes, plan.Obstacles = nil, append(slices.DeleteFunc(plan.After.Log.Problems(), isWarning), advice...)
		slices.SortStableFunc(plan.Obstacles, func(p, q source.Problem) int { return p.Compare(q.Pos) })
	}
	return plan, nil
}

// add plans to rewrite the value at an offset, unless another check has asked for that.
func (p *Plan) add(file *source.File, at int, value Value) {
	value.Pos = file.Pos(at)
	if !slices.ContainsFunc(p.Values, func(v Value) bool { return v.Pos == value.Pos }) {
		edit := splice.Edit{From: at, To: at + len(value.Old), Text: value.New}
		p.Values, p.Changes = append(p.Values, value), append(p.Changes, splice.In(file, edit))
	}
}

func nameOf(check worked.Check) string {
	if check.Cell != "" {
		return check.Name + " (" + check.Cell + ")"
	}
	return check.Name
}

// group is the checks of one stated value: one for each variant and language that has it.
type group struct {
	lesson   *book.Lesson
	isInline bool
	// checks starts with one that failed.
	checks []worked.Check
}

// failedGroups lists the stated values that fail, in the order of the files. Of a directive's printed numbers it has
// only the first.
func failedGroups(b *book.Book) []*group {
	type key struct {
		source.Pos
		name, stated string
	}
	groups := map[key]*group{}
	add := func(l *book.Lesson, check worked.Check, isInline bool) {
		k := key{check.Pos, nameOf(check), check.Stated}
		switch g := groups[k]; {
		case g == nil:
			groups[k] = &group{l, isInline, []worked.Check{check}}
		case g.lesson.Book != l.Book: // a translation repeats its original's directives
		case check.IsWrong() && !g.checks[0].IsWrong():
			g.checks = slices.Insert(g.checks, 0, check)
		default:
			g.checks = append(g.checks, check)
		}
	}
	for _, language := range slices.Concat([]*book.Book{b}, b.Translations) {
		for _, l := range language.Evaluated() {
			for _, e := range l.Examples() {
				printed := slices.IndexFunc(e.Checks, func(c worked.Check) bool { return c.Printed && c.IsWrong() })
				for i, check := range e.Checks {
					if !check.Printed || i == printed {
						add(l, check, false)
					}
				}
			}
			for _, check := range l.InlineChecks() {
				add(l, check, true)
			}
		}
	}
	maps.DeleteFunc(groups, func(_ key, g *group) bool { return !g.checks[0].IsWrong() })
	return slices.SortedFunc(maps.Values(groups), func(g, h *group) int {
		return cmp.Or(g.checks[0].Pos.Compare(h.checks[0].Pos), cmp.Compare(g.checks[0].Name, h.checks[0].Name))
	})
}

// refusal says why a value is not rewritten, or is "".
func (g *group) refusal() string {
	first := g.checks[0]
	switch {
	case first.Printed:
		return "printed and errata quote a source, so they are never rewritten; give the example its source's data " +
			"again, or make it your own by removing printed, errata and source"
	case slices.ContainsFunc(g.checks, func(c worked.Check) bool { return c.Right != first.Right }):
		return "all variants share this stated value, but their results differ; remove it, and let numbers.lock " +
			"keep each variant's"
	case first.Right == "":
		return "the new value cannot be written in the form of this one; correct it by hand"
	}
	return ""
}
