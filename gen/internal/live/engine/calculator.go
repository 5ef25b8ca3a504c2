package engine

import (
	"cmp"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// calculatorFile stands for the file in the places of the calculator's problems.
const calculatorFile = "calculator"

// Samples are designations that show what the calculator reads.
func Samples() []string {
	return []string{
		"Ø60 H7/k6", "Ø25 js7", "Ø74 ±0.05", "40 L0/k6", "M12-6g", "d-8×36H7/f7×40H12/a11×7D9/h9", "40×80×18",
	}
}

// recognisers lists the built-in kinds that the book has not replaced, and then its own methods that have a head.
func (e *Engine) recognisers() []kind.Recogniser {
	all := slices.DeleteFunc(directive.Recognisers(), func(r kind.Recogniser) bool { return e.isOwn(r.Kind) })
	for _, m := range e.lesson.Methods {
		if e.kind(m.Name).LockBy == kind.ByHead {
			all = append(all, kind.Recogniser{Kind: m.Name})
		}
	}
	return all
}

func (e *Engine) isOwn(name string) bool {
	return slices.ContainsFunc(e.lesson.Methods, func(m Method) bool { return m.Name == name })
}

// attempt is a text worked out as one kind.
type attempt struct {
	*evaluation
	how    kind.Recogniser
	result *worked.Example
	form   []Field
}

func (e *Engine) attempt(how kind.Recogniser, text string, values map[string]string) attempt {
	a := attempt{evaluation: e.newEvaluation(nil), how: how}
	draft := kind.Draft{Pos: source.Start(calculatorFile), Head: text, Body: how.Body}
	if how.Complete != nil && !how.Complete(&draft, e.language()) {
		return a
	}
	a.problems = draft.Log.Problems()
	written := Directive{Lang: e.lesson.Lang, Kind: how.Kind, Head: draft.Head, Body: draft.Body}
	d, scope := e.parse(calculatorFile, written), e.scopeOf(written)
	if len(values) > 0 && !how.HasNoForm {
		a.form = e.calculatorForm(d, scope, nil)
	}
	a.result = a.run(edited(d, noDirective, a.form, values), scope)
	a.results[0] = a.result
	return a
}

func (e *Engine) calculatorForm(d directive.Directive, scope directive.Scope, result *worked.Example) []Field {
	d.Subject = "" // the page has a box for it
	w := e.newFormWriter(d, scope, result)
	w.macros = e.lesson.BookMacros()
	w.shows = func([]string) bool { return false } // folded sliders leave room for the answer
	form := w.write()
	for i, f := range form {
		if key := w.key(f.path[0]); key.Form.Input != nil || w.phrase("field."+d.Kind+"."+key.Name) != "" {
			form[i].Slot = d.Kind + "/" + f.ID
		}
	}
	return form
}

// calculate solves a designation. The reader's values belong to the request's kind, which is kept while it can
// read the text.
func (e *Engine) calculate(r Request) Response {
	a := e.recognise(r)
	written := Directive{Lang: e.lesson.Lang, Kind: a.how.Kind, Body: a.how.Body}
	scope := e.scopeOf(written)
	var form []Field
	if !a.how.HasNoForm {
		form = e.calculatorForm(e.parse(calculatorFile, written), scope, a.result)
	}
	response := a.respond(a.result, form, htmlOptions(scope, e.lesson.BookMacros()))
	response.Kind, response.Fields = a.how.Kind, form
	return response
}

// recognise returns the first attempt that succeeds, or else that of the kind for which the text seems meant.
func (e *Engine) recognise(r Request) attempt {
	all := e.recognisers()
	var current *attempt
	if i := slices.IndexFunc(all, func(how kind.Recogniser) bool { return how.Kind == r.Kind }); i >= 0 {
		current = new(e.attempt(all[i], r.Text, r.Values))
		// If the text alone is read, the mistake is in the values.
		if current.result != nil || len(r.Values) > 0 && e.attempt(all[i], r.Text, nil).result != nil {
			return *current
		}
	}
	meant := directive.DefaultRecogniser(r.Text)
	for _, how := range slices.Backward(all) {
		if how.Claims.Accepts(r.Text) {
			meant = how
		}
	}
	for _, how := range all {
		// A claimed text is not tried by the rest: M12-6 is an unfinished thread, not 12 with a deviation.
		isPossible := !how.OnRequest && (meant.Claims == nil || e.isOwn(how.Kind))
		if isPossible || how.Claims.Accepts(r.Text) || how.MayRead.Accepts(r.Text) {
			if a := e.attempt(how, r.Text, nil); a.result != nil {
				return a
			}
		}
	}
	if current != nil && current.how.Kind == meant.Kind {
		return *current
	}
	return e.attempt(meant, r.Text, nil)
}

// readings lists the kinds that can read a designation.
func (e *Engine) readings(r Request) Response {
	var response Response
	for _, how := range e.recognisers() {
		if a := e.attempt(how, r.Text, nil); a.result != nil {
			name := e.language().Phrases()["calculator.as."+how.Kind]
			if e.isOwn(how.Kind) {
				name = ""
			}
			response.Readings = append(response.Readings, Choice{how.Kind, cmp.Or(name, how.Kind)})
		}
	}
	return response
}
