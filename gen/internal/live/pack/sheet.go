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

// closedSheet packs a variant anew for an edition without keys. If it may check its boxes, it gets the directives
// behind those. It has no "Try it", which would turn a model example into the student's own task. form is nil if it
// has no boxes.
func (p *packer) closedSheet(l *book.Lesson, form *handin.Form, data *dataFiles) pagehtml.Additions {
	if form == nil || !l.AllowsChecking() {
		return pagehtml.Additions{}
	}
	closed := newPacker(p.book, p.Lang)
	closed.Definitions, closed.Hyphenated = p.Definitions, p.Hyphenated
	for _, part := range form.Parts {
		recipe := l.Recipe(part.Node)
		index := closed.addDirective(recipe)
		closed.Directives[index].Key, closed.Directives[index].Defined = part.Name, p.definedBefore(recipe)
	}
	for _, e := range l.Examples() {
		if index, ok := closed.directives[l.Recipe(e.Node)]; ok {
			withoutAnswers(&closed.Directives[index], e.InSolution)
		}
	}
	return pagehtml.Additions{End: data.add(closed.Lesson), ChecksSheet: true}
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
