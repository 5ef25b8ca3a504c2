package engine

import (
	"cmp"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
)

// Samples are designations that show what the calculator reads.
func Samples() []string {
	return []string{
		"Ø60 H7/k6", "Ø25 js7", "Ø74 ±0.05", "40 L0/k6", "M12-6g", "d-8×36H7/f7×40H12/a11×7D9/h9", "40×80×18",
	}
}

// allReadings adds those of the book's own methods that have a head.
func (e *Engine) allReadings() []reading {
	known := directive.Kinds()
	all := slices.DeleteFunc(slices.Clone(builtInReadings), func(r reading) bool {
		return e.isOwn(r.kind) || !slices.Contains(known, r.kind)
	})
	for _, m := range e.page.Methods {
		if e.kind(m.Name).LockBy == kind.ByHead {
			all = append(all, reading{kind: m.Name})
		}
	}
	return all
}

func (e *Engine) isOwn(name string) bool {
	return slices.ContainsFunc(e.page.Methods, func(m Method) bool { return m.Name == name })
}

// attempt is a text worked out by one reading.
type attempt struct {
	*evaluation
	reading
	result *worked.Example
	form   []Field
}

func (e *Engine) attempt(how reading, text string, values map[string]string) attempt {
	a := attempt{evaluation: e.newEvaluation(nil), reading: how}
	written := Directive{Lang: e.page.Lang, Kind: how.kind, Head: text, Body: how.body}
	if how.complete != nil && !how.complete(&a, &written) {
		return a
	}
	d, scope := parse("calculator", written), e.scopeOf(written)
	if len(values) > 0 && !how.hasNoForm {
		a.form = e.calculatorForm(d, scope, nil)
	}
	a.result = a.run(edited(d, 0, a.form, values), scope)
	a.results[0] = a.result
	return a
}

func (e *Engine) calculatorForm(d directive.Directive, scope directive.Scope, result *worked.Example) []Field {
	d.Subject = "" // the page has a box for it
	w := e.newFormWriter(d, scope, result)
	w.macros = e.page.BookMacros()
	w.shows = func([]string) bool { return false } // folded sliders leave room for the answer
	return w.write()
}

// calculate solves a designation. The reader's values belong to the request's kind, which is kept while it can
// read the text.
func (e *Engine) calculate(r Request) Response {
	a := e.recognise(r)
	written := Directive{Lang: e.page.Lang, Kind: a.kind, Body: a.body}
	scope := e.scopeOf(written)
	var form []Field
	if !a.hasNoForm {
		form = e.calculatorForm(parse("calculator", written), scope, a.result)
	}
	response := a.respond(a.result, form, htmlOptions(scope, e.page.BookMacros()))
	response.Kind, response.Fields = a.kind, form
	return response
}

func (e *Engine) recognise(r Request) attempt {
	all := e.allReadings()
	var current *attempt
	if i := slices.IndexFunc(all, func(how reading) bool { return how.kind == r.Kind }); i >= 0 {
		current = new(e.attempt(all[i], r.Text, r.Values))
		// If the text alone is read, the mistake is in the values.
		if current.result != nil || len(r.Values) > 0 && e.attempt(all[i], r.Text, nil).result != nil {
			return *current
		}
	}
	meant := reading{kind: "fit"}
	if directive.IsOneSize(r.Text) {
		meant.kind = "limits"
	}
	for _, how := range slices.Backward(all) {
		if matches(how.looks, r.Text) {
			meant = how
		}
	}
	for _, how := range all {
		// M12-6 is an unfinished thread, not a size of 12 with a deviation.
		isPossible := !how.onRequest && (meant.looks == nil || e.isOwn(how.kind))
		if isPossible || matches(how.looks, r.Text) || matches(how.mayBe, r.Text) {
			if a := e.attempt(how, r.Text, nil); a.result != nil {
				return a
			}
		}
	}
	if current != nil && current.kind == meant.kind {
		return *current
	}
	return e.attempt(meant, r.Text, nil)
}

// readings lists the kinds that can read a designation.
func (e *Engine) readings(r Request) Response {
	var response Response
	for _, how := range e.allReadings() {
		if a := e.attempt(how, r.Text, nil); a.result != nil {
			name := e.language().Phrases()["calculator.as."+how.kind]
			if e.isOwn(how.kind) {
				name = ""
			}
			response.Readings = append(response.Readings, Choice{how.kind, cmp.Or(name, how.kind)})
		}
	}
	return response
}
