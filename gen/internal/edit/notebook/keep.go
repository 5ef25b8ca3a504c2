package notebook

import (
	"errors"
	"slices"
	"strings"

	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/live/pack"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// keepRequest has what was typed into "Try it": Block is the key of the block with the example, Example the key by
// which the engine knows it, and Values are by the ids of fields.
type keepRequest struct {
	Page, Block, Example string
	Values               map[string]string
}

// keep writes the values of a form into the lines of the directives that they belong to.
func (n *Notebook) keep(say words, r keepRequest) (saved, error) {
	shown := n.shown.Load().pages[pagePath(r.Page)].Lesson
	if shown == nil {
		return saved{}, splice.ConflictError{File: r.Page}
	}
	fresh, _ := n.loadFor(shown.Name) // packing adds to a book, so the one that is shown will not do
	v := n.newView(fresh)
	l := v.pages[pagePath(r.Page)].Lesson
	if l == nil || !fresh.Live {
		return saved{}, splice.ConflictError{File: r.Page}
	}
	d := newDocument(l.Doc.Written, l)
	b, err := d.find(r.Block)
	if err != nil {
		return saved{}, err
	}
	settings, found, err := pack.Settings(l, d.directivesIn(b), r.Example, r.Values)
	if err != nil {
		return saved{}, err
	} else if !found || len(settings) < len(r.Values) {
		return saved{}, splice.ConflictError{File: d.file.Name}
	}
	var changes []splice.Change
	for len(settings) > 0 {
		recipe := settings[0].Recipe
		isOther := func(s pack.Setting) bool { return s.Recipe != recipe }
		own, err := v.settingAll(say, slices.DeleteFunc(slices.Clone(settings), isOther))
		if err != nil {
			return saved{}, err
		}
		changes = append(changes, own...)
		settings = slices.DeleteFunc(settings, func(s pack.Setting) bool { return !isOther(s) })
	}
	return n.saveAs(say.phrase("step.kept", "file", l.Name), changes)
}

// settingAll returns the changes for the settings of one directive.
func (v *view) settingAll(say words, settings []pack.Setting) (changes []splice.Change, err error) {
	lesson, origin := settings[0].Recipe.Lesson.Origin(settings[0].Recipe.Node)
	d := v.documents[lesson.Name]
	// An untranslated lesson of a translation has nodes of its own, so the directive is found by its place.
	all := d.directivesIn(d.Blocks[0])
	n := all[slices.IndexFunc(all, func(n *markup.Node) bool { return n.Start == origin.Start })]
	from, to := d.offset(d.lineAt(n.Start)+1), d.offset(d.lineAt(n.End-1))
	if from > to {
		return nil, errors.New(say.phrase("keep.by_hand"))
	}
	body := string(d.file.Text[from:to])
	for _, s := range settings {
		written := []string{n.Attrs.Title}
		if s.Path != nil {
			value := fields.Parse(body, source.Start(""), &source.Log{}).At(s.Path)
			if written = nil; value != nil {
				written = value.Under("value").Lines()
			}
		}
		// One number in the place of {{ variant.size }} would give all students the same task.
		if strings.Contains(strings.Join(written, ""), "{{") {
			return nil, errors.New(say.phrase("keep.computed"))
		}
		isDone := !strings.ContainsAny(s.Text, "\n\r`")
		if s.Path == nil {
			changes = append(changes, splice.In(d.file, d.settingHead(n, s.Text)))
			changes = append(changes, v.repeatedHeads(d, n, s.Text)...)
		} else if isDone {
			body, isDone = fields.Rewrite(body, s.Path, s.Text)
		}
		if !isDone {
			return nil, errors.New(say.phrase("keep.by_hand"))
		}
	}
	return append(changes, splice.In(d.file, splice.Edit{From: from, To: to, Text: body})), nil
}
