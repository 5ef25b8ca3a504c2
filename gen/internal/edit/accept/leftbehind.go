package accept

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/mention"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// LeftBehind warns of each number or class that is typed in a lesson, or in its translation, and equals a value
// that the lesson had before: in the lock of that name, or under a failed "expect".
func LeftBehind(b *book.Book, lockName string) []source.Problem {
	drifted := lock.Changes(b, lockName)
	var log source.Log
	for _, l := range b.AllLessons() {
		changes := changesOf(l, drifted)
		if len(changes) == 0 {
			continue
		}
		for _, language := range slices.Concat([]*book.Book{b}, b.Translations) {
			for _, own := range language.AllLessons() {
				if own.Name == l.Name && (own == l || own.Doc.File.Name != l.Name) {
					newReview(own, l, changes).report(&log)
				}
			}
		}
	}
	return log.Problems()
}

// evaluated returns a lesson, or the variants of an assignment.
func evaluated(l *book.Lesson) []*book.Lesson {
	if l.IsTemplate {
		return l.Variants
	}
	return []*book.Lesson{l}
}

// changesOf lists what has changed in a lesson. An assignment's text is about what all its variants have.
func changesOf(l *book.Lesson, drifted []lock.Change) []lock.Change {
	fromLock := lists.Filter(drifted, func(c lock.Change) bool { return c.Pos.File == l.Name })
	all := slices.Clone(fromLock)
	for _, own := range evaluated(l) {
		for _, e := range own.Examples() {
			for _, check := range e.Checks {
				isLocked := func(c lock.Change) bool { return c.Pos == e.Pos && c.Name == check.Name }
				if check.IsWrong() && !check.Printed && check.Cell == "" && !slices.ContainsFunc(fromLock, isLocked) {
					all = append(all, changeOf(check, e.Pos))
				}
			}
		}
		for _, check := range own.InlineChecks() {
			if check.IsWrong() && check.Fact == "" {
				c := changeOf(check, check.Pos)
				c.IsExpression = true
				all = append(all, c)
			}
		}
	}
	count := map[lock.Change]int{}
	return lists.Filter(all, func(c lock.Change) bool {
		count[c]++
		return count[c] == len(evaluated(l))
	})
}

func changeOf(check worked.Check, at source.Pos) lock.Change {
	c := lock.Change{Pos: at, Name: check.Name, Now: check.Computed, Unit: check.Unit}
	if check.Fact != "" {
		c.WasWord, c.NowWord = check.Stated, check.Fact
	} else if n, err := measure.Parse(check.Stated); err == nil {
		c.Was, _ = n.In(check.Unit) // it has been judged, so its unit fits
	}
	return c
}

// review holds the prose of a lesson or its translation against the changes of the original.
type review struct {
	text, original *book.Lesson
	examples       []book.Placed
	changes        []lock.Change
	// starts and originalStarts are where the sections begin; a translation has those of its original.
	starts, originalStarts []source.Pos
}

func newReview(text, original *book.Lesson, changes []lock.Change) review {
	r := review{text, original, evaluated(original)[0].Examples(), changes, sectionsOf(text), sectionsOf(original)}
	if len(r.starts) != len(r.originalStarts) {
		r.starts, r.originalStarts = nil, nil
	}
	return r
}

// sectionsOf lists the places of a lesson's headings and exercises.
func sectionsOf(l *book.Lesson) []source.Pos {
	opens := func(n *markup.Node) bool { return n.Kind == markup.Heading || n.Is(markup.Exercise) }
	return lists.Map(lists.Filter(l.Doc.Root.All(markup.Heading, markup.Container), opens), l.Pos)
}

func sectionAt(starts []source.Pos, at source.Pos) int {
	section, isStart := slices.BinarySearchFunc(starts, at, source.Pos.Compare)
	if isStart {
		section++
	}
	return section
}

// stale returns the change that left something typed behind. had tells a change whose old value it is, and has an
// example that has it now. The examples of the same section decide, and only then those of the whole lesson.
func (r review) stale(at source.Pos, had func(lock.Change) bool, has func(book.Placed) bool) (lock.Change, bool) {
	section := sectionAt(r.starts, at)
	isNear := func(other source.Pos) bool { return sectionAt(r.originalStarts, other) == section }
	for _, counts := range []func(source.Pos) bool{isNear, func(source.Pos) bool { return true }} {
		if slices.ContainsFunc(r.examples, func(e book.Placed) bool { return counts(e.Pos) && has(e) }) {
			break
		}
		if i := slices.IndexFunc(r.changes, func(c lock.Change) bool { return counts(c.Pos) && had(c) }); i >= 0 {
			return r.changes[i], true
		}
	}
	return lock.Change{}, false
}

func (r review) report(log *source.Log) {
	prose := proseOf(r.text)
	for _, t := range numbersIn(prose) {
		r.checkNumber(t, log)
	}
	for _, m := range mention.Find(prose) {
		if m.Class != "" {
			r.checkClass(m, log)
		}
	}
}

func (r review) checkNumber(t typedNumber, log *source.Log) {
	at := r.text.Doc.File.Pos(t.offset)
	had := func(c lock.Change) bool {
		isCell := !c.IsExpression && strings.Contains(c.Name, "[") // a sweep has so many that one always matches
		return c.WasWord == "" && !isCell && t.stands(c.Was, c.Unit) && !t.stands(c.Now, c.Unit)
	}
	has := func(e book.Placed) bool {
		return slices.ContainsFunc(e.Numbers(), func(n worked.Number) bool { return t.stands(n.Value, n.Unit) })
	}
	// A typed 9 may stand for es = −9, but Smin = 9 is the likelier, and is the one to suggest.
	c, ok := r.stale(at, func(c lock.Change) bool { return had(c) && c.Was*t.Value > 0 }, has)
	if !ok {
		c, ok = r.stale(at, had, has)
	}
	if !ok {
		return
	}
	value, now := r.expression(c), t.like(c.Now, c.Unit)
	if value == "" {
		log.Warnf(at, "%s is typed here, but %s of the directive on line %d of %s is now %s; give that an id and "+
			"write {{ ID.%[2]s }} to keep the text right", t.written, c.Name, c.Pos.Line, c.Pos.File, now)
		return
	}
	filters := ""
	if !t.Unit.IsZero() && t.Unit != c.Unit && t.Unit != measure.Percent {
		filters = " | " + t.Unit.String()
	}
	if !t.showsUnit && !c.Unit.IsZero() {
		filters += " | bare"
	}
	log.Warnf(at, "%s is typed here, but %s is now %s; {{ %s }} would keep the text right",
		t.written, value, now, value+filters)
}

// expression is how the text can quote a changed value, or "" if its directive has no id.
func (r review) expression(c lock.Change) string {
	if c.IsExpression {
		return c.Name
	}
	if e := r.exampleAt(c.Pos); e != nil && e.ID != "" {
		return e.ID + "." + c.Name
	}
	return ""
}

func (r review) exampleAt(at source.Pos) *worked.Example {
	if i := slices.IndexFunc(r.examples, func(e book.Placed) bool { return e.Pos == at }); i >= 0 {
		return r.examples[i].Example
	}
	return nil
}

func (r review) checkClass(m mention.Mention, log *source.Log) {
	names := func(text string) bool {
		var used mention.Used
		used.AddClasses(text)
		return used.Has(mention.Mention{Class: m.Class})
	}
	had := func(c lock.Change) bool { return names(c.WasWord) || r.hadLimitsOf(m.Class, c) }
	has := func(e book.Placed) bool {
		return names(e.Subject) || slices.ContainsFunc(e.Facts, func(f worked.Fact) bool { return names(f.Value) })
	}
	at := r.text.Doc.File.Pos(m.Offset)
	switch c, ok := r.stale(at, had, has); {
	case !ok:
	case c.WasWord != "" && r.expression(c) != "":
		log.Warnf(at, "%s is typed here, but %s is now %s; {{ %s }} would keep the text right",
			m.Written, r.expression(c), c.NowWord, r.expression(c))
	default:
		log.Warnf(at, "%s is typed here, but the directive on line %d of %s now has %s",
			m.Written, c.Pos.Line, c.Pos.File, cmp.Or(c.NowWord, r.exampleAt(c.Pos).Subject))
	}
}

// deviationNames are the names of the upper and the lower deviation of a zone.
var deviationNames = [][2]string{{"ES", "EI"}, {"es", "ei"}, {"upper", "lower"}}

// hadLimitsOf reports whether a change is that of a zone which had a class. The lock does not keep the head of
// a directive with an id, but its old size and deviations tell.
func (r review) hadLimitsOf(written string, c lock.Change) bool {
	class, err := iso286.ParseClass(written)
	e := r.exampleAt(c.Pos)
	if err != nil || e == nil || c.IsExpression {
		return false
	}
	old := func(name string) float64 {
		for _, other := range r.changes {
			if other.Pos == c.Pos && other.Name == name {
				return other.Was
			}
		}
		step, _ := e.Sheet.Step(name) // no zone has a size of 0
		return step.Value
	}
	zone, err := iso286.Deviations(old("D"), class, iso286.JSExact)
	return err == nil && slices.ContainsFunc(deviationNames, func(names [2]string) bool {
		return slices.Contains(names[:], c.Name) && zone == iso286.Zone{Upper: old(names[0]), Lower: old(names[1])}
	})
}
