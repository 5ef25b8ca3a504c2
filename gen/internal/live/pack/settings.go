package pack

import (
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/read/markup"
)

// Setting is a value typed into "Try it", with the directive that it belongs to. That may be one which feeds the
// example, even in another lesson.
type Setting struct {
	engine.Setting
	Recipe *book.Recipe
}

// Settings reads the values of a form, by the ids of its fields. The example is the first of some Directive nodes of a
// live lesson that has the key by which the page names it; found is false if none has.
func Settings(
	l *book.Lesson, among []*markup.Node, key string, values map[string]string,
) (settings []Setting, found bool, err error) {
	p := newPacker(l.Book, l.Locale.Lang)
	p.mark(l)
	i := slices.IndexFunc(among, func(n *markup.Node) bool { return p.checks[n] != "" && keyOf(l.Recipe(n)) == key })
	if i < 0 {
		return nil, false, nil
	}
	example := l.Recipe(among[i])
	at := p.addDirective(example)
	p.Directives[at].Key, p.Directives[at].Defined = key, p.definedBefore(example)
	recipes := make([]*book.Recipe, len(p.Directives))
	for recipe, index := range p.directives {
		recipes[index] = recipe
	}
	own, err := engine.Settings(p.Lesson, engine.Request{Example: key, Check: p.checks[among[i]], Values: values})
	for _, setting := range own {
		settings = append(settings, Setting{setting, recipes[setting.Directive]})
	}
	return settings, true, err
}
