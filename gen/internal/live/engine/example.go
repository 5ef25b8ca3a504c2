package engine

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// example is a directive of the page on which the engine agrees with the build.
type example struct {
	*worked.Example
	index  int
	macros *tex.Macros
	fields []Field
}

// example returns the unedited example that a request names, if it comes out as it did in the build.
func (e *Engine) example(r Request) (*example, error) {
	if known := e.examples[r.Example+r.Check]; known != nil {
		return known, nil
	}
	if printed, problem, isDrawn := strings.Cut(r.Example, "-"); isDrawn {
		return e.drawnExample(printed, problem, r.Check)
	}
	index := slices.IndexFunc(e.lesson.Directives, func(d Directive) bool { return d.Key != "" && d.Key == r.Example })
	if index >= 0 {
		found := &example{Example: e.asBuilt.result(index), index: index}
		found.macros = e.lesson.MacrosAt(e.lesson.Directives[index])
		if found.Example != nil && Fingerprint(found.Example, e.asBuilt.scope(index), found.macros) == r.Check {
			e.examples[r.Example+r.Check] = found
			return found, nil
		}
	}
	return nil, errors.New(e.language().Say("live.differs"))
}

// open answers as change does, and adds the fields of the example's form.
func (e *Engine) open(r Request) (Response, error) {
	response, err := e.change(r)
	if err == nil {
		response.Fields = e.examples[r.Example+r.Check].fields
	}
	return response, err
}

// change works out the reader's copy of an example.
func (e *Engine) change(r Request) (Response, error) {
	original, err := e.example(r)
	if err != nil {
		return Response{}, err
	}
	if original.fields == nil {
		original.fields = e.formOf(original)
	}
	ev := e.newEvaluation(func(index int, d directive.Directive) directive.Directive {
		d.Body = d.Body.Without(e.kind(d.Kind).AuthorsKeys(d.Body)...)
		if index == original.index && !slices.ContainsFunc(original.Blocks, isOwnWork) {
			d.Body = d.Body.Without("show")
		}
		return edited(d, index, original.fields, r.Values)
	})
	editsAnother := func(f Field) bool {
		_, isEdited := r.Values[f.ID]
		return isEdited && f.directive != original.index
	}
	if !slices.ContainsFunc(original.fields, editsAnother) {
		ev.unchanged = e.asBuilt
	}
	result := ev.result(original.index)
	for _, index := range slices.Sorted(maps.Keys(ev.results)) {
		if problem, found := negativeSize(e.asBuilt.result(index), ev.results[index], index, original.fields); found {
			result, ev.problems = nil, slices.Insert(ev.problems, 0, problem)
		}
	}
	if result != nil && result.OwnTitle { // such as "A zone for 95 % of the holes"
		result.Title = nil
	}
	response := ev.respond(result, original.fields, htmlOptions(ev.scope(original.index), original.macros))
	if response.HTML != "" {
		response.Following = ev.following(original.fields)
	}
	return response, nil
}

// isOwnWork is true of working, figures and conclusions, and false of the comparison with a source, which a
// reader's copy drops.
func isOwnWork(block worked.Block) bool {
	switch block := block.(type) {
	case *worked.Table:
		return block.Name != "checks"
	case *worked.Paragraph:
		return block.Conclusion
	}
	return true
}

// respond words the evaluation's problems, and sets its result if it has one.
func (ev *evaluation) respond(result *worked.Example, form []Field, options examplehtml.Options) Response {
	var response Response
	if result != nil {
		options.Tables = ev.lesson.Handbook
		html, err := examplehtml.Render(result, ev.language(), options)
		if err != nil {
			ev.problems = append(ev.problems, source.Problem{Message: err.Error()})
		} else {
			response.HTML, response.Defaults = html, ev.defaults(form)
			response.Figures = figureNames(result)
			response.Summary, _ = examplehtml.Text(summary(result, ev.language()), ev.language(), options)
		}
	}
	for _, p := range ev.problems {
		message := Message{Text: ev.word(p), Warning: p.Warning}
		hasOwnField := false
		if i := slices.IndexFunc(form, func(f Field) bool { return f.pos == p.Pos }); i >= 0 {
			message.Field, hasOwnField = form[i].ID, form[i].path != nil && !form[i].Fed
		}
		// After the first error, the others are mostly its consequences.
		isLater := !p.Warning && slices.ContainsFunc(response.Messages, func(m Message) bool { return !m.Warning })
		if !slices.Contains(response.Messages, message) && (!isLater || hasOwnField) {
			response.Messages = append(response.Messages, message)
		}
	}
	return response
}

// defaults returns the numbers that were used for empty fields. They are taken from the result, since one key may set
// another's default.
func (ev *evaluation) defaults(form []Field) map[string]float64 {
	used := map[string]float64{}
	for _, f := range form {
		result := ev.results[f.directive]
		if result == nil && ev.unchanged != nil {
			result = ev.unchanged.results[f.directive]
		}
		if result != nil && f.Default != "" && f.Unit == "" && f.Choices == nil {
			if step, ok := result.Sheet.Step(f.path[0]); ok {
				used[f.ID] = step.Value
			}
		}
	}
	return used
}
