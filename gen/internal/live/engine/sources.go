package engine

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// A reference is id.name in a text. One without a name takes a whole directive, as "of" does.
type reference struct {
	directive int
	id, name  string
	// start and end are its place in the text.
	start, end int
}

// noDirective is the index of the calculator's directive, which is not among those of a lesson.
const noDirective = -1

// references lists the values of other directives that a text of this one uses.
func (e *Engine) references(index int, text string) []reference {
	if index == noDirective || len(e.lesson.Directives[index].Uses) == 0 || !strings.Contains(text, ".") {
		return nil
	}
	uses := e.lesson.Directives[index].Uses
	ids := slices.Sorted(maps.Keys(uses))
	for i, id := range ids {
		ids[i] = regexp.QuoteMeta(id)
	}
	pattern := regexp.MustCompile(`(?:^|[^\pL\d_#])(` + strings.Join(ids, "|") + `)\.(\pL[\pL\d_]*)`)
	var found []reference
	for _, m := range pattern.FindAllStringSubmatchIndex(text, -1) {
		id := text[m[2]:m[3]]
		found = append(found, reference{uses[id], id, measure.Clean(text[m[4]:m[5]]), m[2], m[5]})
	}
	return found
}

// A feeder is a directive whose data reach an example.
type feeder struct {
	*formWriter
	// taken has the names that are taken from it, and the steps of its own that those need.
	taken map[string]bool
	// isWhole is set if any of its keys may matter.
	isWhole bool
}

// feeders gathers the directives behind an example. The example itself is the first.
type feeders struct {
	*Engine
	original *example
	all      []*feeder
}

// formOf makes an example's form: the fields of the one that it is "of", its own, and then those data of other
// directives that reach it.
func (e *Engine) formOf(original *example) []Field {
	behind := &feeders{Engine: e, original: original}
	behind.follow(reference{directive: original.index})
	own := behind.all[0]
	var before, after []Field
	for _, other := range behind.all[1:] {
		index, isOfAnother := e.lesson.Directives[own.index].Uses[own.Body.Get("of").Text()]
		if isOfAnother && index == other.index {
			other.prefix, other.shows = "of/", own.shows
			own.elsewhere = kind.Names(other.kind.Keys)
			before = other.write()
		} else {
			after = append(after, other.data()...)
		}
	}
	form := slices.Concat(before, own.write(), after)
	for i, f := range form {
		form[i].Hidden = behind.isOfferedAtItsSource(f, form)
	}
	return form
}

// follow notes that a value is needed, and then all that it comes from.
func (all *feeders) follow(r reference) {
	f := all.find(r)
	if f.isWhole || f.taken[r.name] {
		return
	}
	f.taken[r.name] = true
	switch {
	case r.name != "" && f.letEntry(r.name) != nil:
		formula := formulaOf(f.letEntry(r.name)).Text()
		all.followText(f, formula)
		for _, name := range localName().FindAllString(formula, -1) {
			if name = measure.Clean(name); f.letEntry(name) != nil {
				all.follow(reference{directive: f.index, name: name})
			}
		}
	case f.isSizeInHead(r.name):
		all.followText(f, f.Subject)
	default:
		f.isWhole = true
		if f.kind.LockBy != kind.ByKindAlone {
			all.followText(f, f.Subject)
		}
		of := f.Body.Get("of").Text()
		if index, ok := all.lesson.Directives[f.index].Uses[of]; ok {
			all.follow(reference{directive: index, id: of})
		}
		aside := slices.Concat(f.kind.QuotingKeys(f.Body), []string{"also", "possible"})
		all.followValue(f, f.Body.Without(f.kind.AuthorsKeys(f.Body)...), aside)
	}
}

// isSizeInHead is true of the nominal size, on which no key has any bearing.
func (f *feeder) isSizeInHead(name string) bool {
	step, isStep := f.sheet.Step(name)
	return isStep && step.Formula == nil && strings.EqualFold(name, "d") && f.Subject != "" && f.Body.Get(name) == nil
}

// localName takes id.name as one word, so that its end is not mistaken for a step.
var localName = lazy.Regexp(`\pL[\pL\d_]*(\.\pL[\pL\d_]*)?`)

func (all *feeders) followText(f *feeder, text string) {
	for _, r := range all.references(f.index, text) {
		all.follow(r)
	}
}

func (all *feeders) followValue(f *feeder, v *fields.Value, aside []string) {
	switch {
	case v.IsMapping():
		for _, entry := range v.Entries() {
			if !slices.Contains(aside, entry.Key) {
				all.followValue(f, entry, aside)
			}
		}
	case v.IsList():
		for _, item := range v.List() {
			all.followValue(f, item, aside)
		}
	default:
		all.followText(f, v.Text())
	}
}

// find returns the feeder that a reference names, and adds it if it is new.
func (all *feeders) find(r reference) *feeder {
	if i := slices.IndexFunc(all.all, func(f *feeder) bool { return f.index == r.directive }); i >= 0 {
		return all.all[i]
	}
	f := &feeder{formWriter: all.formWriter(r.directive, all.original.macros), taken: map[string]bool{}}
	if len(all.all) > 0 {
		f.prefix = "from/" + r.id + "/"
	}
	for slices.ContainsFunc(all.all, func(other *feeder) bool { return other.prefix == f.prefix }) {
		f.prefix += "from/" // two lessons have the same id
	}
	all.all = append(all.all, f)
	return f
}

// data returns the fields of what the author wrote in a feeder, as far as that is needed, under its title.
func (f *feeder) data() []Field {
	f.elsewhere = kind.Names(f.kind.Keys)
	group := worked.Plain(f.language.Say("live.from_earlier"))
	if result := f.engine.asBuilt.result(f.index); result != nil && len(result.Title) > 0 {
		group = worked.Parse(f.language.Phrases()["live.from"], result.Title.As("title"))
	}
	title := f.html(group)
	var data []Field
	for _, field := range f.write() {
		if f.isWhole || field.path == nil || f.taken[field.step()] {
			field.Group = title
			data = append(data, field)
		}
	}
	return data
}

// isOfferedAtItsSource is true of a field that only repeats another's number, and of a result that one feeder hands
// to the next: the reader changes the data behind them.
func (all *feeders) isOfferedAtItsSource(f Field, form []Field) bool {
	text := strings.Trim(f.written.Text(), "{} ")
	found := all.references(f.directive, text)
	if len(found) != 1 || found[0].start > 0 || found[0].end < len(text) {
		return false
	}
	return slices.ContainsFunc(form, func(source Field) bool {
		return source.directive == found[0].directive && (source.step() == found[0].name || f.Group != "")
	})
}

// letEntry returns the author's step of a name, or nil.
func (w *formWriter) letEntry(name string) *fields.Value {
	if !w.kind.OwnSteps {
		return nil
	}
	for _, entry := range w.Body.Get("let").Entries() {
		if measure.Clean(entry.Key) == name {
			return entry
		}
	}
	return nil
}

func formulaOf(entry *fields.Value) *fields.Value {
	return cmp.Or(entry.Get("value"), entry.Get("formula"), entry)
}

// following returns what the fields that are fed by other directives stand for with the reader's values.
func (ev *evaluation) following(form []Field) map[string]string {
	now := map[string]string{}
	for _, f := range form {
		if f.Fed {
			w := ev.newFormWriter(ev.parsed(f.directive), ev.scope(f.directive), nil)
			w.index = f.directive
			value := w.typed(f.written, f.path == nil)
			if apart := w.withUnitApart(Field{Value: value}); f.bareUnit != "" && apart.bareUnit == f.bareUnit {
				value = apart.Value
			}
			now[f.ID] = value
		}
	}
	return now
}
