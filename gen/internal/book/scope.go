package book

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// scope is what the lesson's formulas can reach; get gives the example of a directive that they name.
func (l *Lesson) scope(get func(*entry) (*worked.Example, error)) directive.Scope {
	scope := directive.Scope{
		Locale: l.Locale, Hyphenated: l.Book.hyphenated, Kinds: l.Book.methods,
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
		scope.Variant = l.variantValues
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
		hint := spell.Hint(local, slices.Sorted(maps.Keys(other.byID)))
		return nil, fmt.Errorf("%s has no id %q that other lessons can use%s", other.Name, local, hint)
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
		return nil, fmt.Errorf("the id %q is in both %s and %s; say which, as in %s#%[1]s",
			id, owners[0].Name, owners[1].Name, pageStem(owners[0].Name))
	}
}

// findLesson takes a path from this lesson or from the top of the book.
func (l *Lesson) findLesson(name string) (*Lesson, error) {
	for _, candidate := range []string{path.Join(path.Dir(l.Name), name), path.Clean(name)} {
		if other := l.Book.byName[nameKey(candidate)]; other != nil {
			return other, nil
		}
	}
	hint := spell.Hint(nameKey(name), slices.Sorted(maps.Keys(l.Book.byName)))
	return nil, fmt.Errorf("the book has no lesson %q%s", name, hint)
}
