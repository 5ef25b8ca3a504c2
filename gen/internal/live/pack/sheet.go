package pack

import (
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/pagehtml"
)

// closedSheet packs a variant anew for an edition without keys. The page gets the examples that it shows and, if it
// may check its boxes, the directives behind those. form is nil if it has no boxes.
func (p *packer) closedSheet(l *book.Lesson, form *handin.Form, data *dataFiles) pagehtml.Additions {
	closed := newPacker(p.book, p.Lang)
	closed.Definitions, closed.Hyphenated = p.Definitions, p.Hyphenated
	add := func(e book.Placed, key string) {
		recipe := l.Recipe(e.Node)
		index := closed.addDirective(recipe)
		closed.Directives[index].Key, closed.Directives[index].Defined = key, p.definedBefore(recipe)
	}
	for _, e := range offered(l) {
		if !e.InSolution {
			add(e, keyOf(l.Recipe(e.Node)))
		}
	}
	checks := form != nil && l.AllowsChecking()
	if checks {
		for _, part := range form.Parts {
			add(part.Placed, part.Name)
		}
	}
	if len(closed.Directives) == 0 {
		return pagehtml.Additions{}
	}
	for _, e := range l.Examples() {
		if index, ok := closed.directives[l.Recipe(e.Node)]; ok {
			withoutAnswers(&closed.Directives[index], e.InSolution)
		}
	}
	return pagehtml.Additions{Attributes: p.attributes, End: data.add(closed.Lesson), ChecksSheet: checks}
}

func withoutAnswers(d *engine.Directive, inSolution bool) {
	var unwanted []string
	if inSolution {
		unwanted = book.CheckingKeys()
	}
	d.Body, d.Words = rewritten(d.Body, unwanted), rewritten(d.Words, unwanted)
	d.Variant = book.UsedValues(d.Variant, d.Head+"\n"+d.Body+"\n"+d.Words)
}

// rewritten spells a body again from its values, which leaves out its comments too.
func rewritten(body string, unwanted []string) string {
	parsed := fields.Parse(body, source.Pos{}, &source.Log{})
	if !parsed.IsMapping() {
		return ""
	}
	return strings.Join(parsed.Without(unwanted...).Lines(), "\n")
}
