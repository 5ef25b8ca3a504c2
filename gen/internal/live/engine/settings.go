package engine

import (
	"errors"
	"slices"

	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
)

// Setting is a reader's value as it would stand in a lesson.
type Setting struct {
	// Directive is an index into those of the Lesson. Path leads through its Body, and is nil for the head.
	Directive int
	Path      []string
	Text      string
}

// Settings tells what the values of a "change" request mean for the directives of a page.
// It fails if the example cannot be worked out with them.
func Settings(lesson Lesson, r Request) ([]Setting, error) {
	var e Engine
	e.load(lesson)
	response, err := e.change(r)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(response.Messages, func(m Message) bool { return !m.Warning }); i >= 0 {
		return nil, errors.New(response.Messages[i].Text)
	}
	var settings []Setting
	for _, f := range e.examples[r.Example+r.Check].fields {
		if typed, isEdited := r.Values[f.ID]; isEdited {
			settings = append(settings, Setting{f.directive, e.untranslatedPath(f), f.inLesson(typed)})
		}
	}
	return settings, nil
}

// untranslatedPath takes back a translation's own names, such as those of a sweep's cases. They keep their order.
func (e *Engine) untranslatedPath(f Field) []string {
	written := fields.Parse(e.lesson.Directives[f.directive].Body, source.Start(""), &source.Log{})
	shown, path := e.parsed(f.directive).Body, slices.Clone(f.path)
	for i := 1; i < len(path); i++ {
		own, translated := written.At(path[:i]), shown.At(f.path[:i])
		if !own.IsMapping() || !translated.IsMapping() {
			continue
		}
		place := slices.Index(translated.Entries(), translated.Get(path[i]))
		if own.Get(path[i]) == nil && place >= 0 && place < len(own.Entries()) {
			path[i] = own.Entries()[place].Key
		}
	}
	return path
}
