// Package engine answers the requests of a live book's pages: it works a directive out again with a reader's
// values, and returns HTML. gen/cmd/engine runs it in a browser, so it must import nothing that reads books.
package engine

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/message"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
)

// Request is a call from a page.
type Request struct {
	Type string
	// Lesson comes with "load", which precedes all other requests.
	Lesson *Lesson `json:"Page"`
	// Example is the Key of a directive, and Check the [Fingerprint] that the build wrote beside it.
	Example, Check string
	// Values holds what the reader has typed, by the ids of fields.
	Values map[string]string
	// Text is a designation for the calculator, and Kind the directive to try first. For "another", Text
	// names a problem.
	Text, Kind string
	// Working has the directives of an exercise whose steps are checked.
	Working []Part
}

// Response is the answer to a Request.
type Response struct {
	// Failure says why the request as a whole cannot be answered.
	Failure string `json:"failure,omitempty"`
	// HTML is the worked example. It is "" if any of the Messages is an error.
	HTML     string    `json:"html,omitempty"`
	Messages []Message `json:"messages,omitempty"`
	// Fields make the form. Defaults has the numbers that were used for those that are empty.
	Fields   []Field            `json:"fields,omitempty"`
	Defaults map[string]float64 `json:"defaults,omitempty"`
	// Following has the present values of the fields that are fed by other directives.
	Following map[string]string `json:"following,omitempty"`
	// Figures names the drawings in the HTML. Summary is HTML that stands in for a missing conclusion.
	Figures []string `json:"figures,omitempty"`
	Summary string   `json:"summary,omitempty"`
	// Kind is the directive as which the calculator read its text, and Readings are all that could.
	Kind     string   `json:"kind,omitempty"`
	Readings []Choice `json:"readings,omitempty"`
}

// Message is an error or a warning for the reader, as plain text.
type Message struct {
	Text    string `json:"text"`
	Field   string `json:"field,omitempty"`
	Warning bool   `json:"warning,omitempty"`
}

// Engine answers the requests of one page, one at a time. The zero value is ready for "load".
type Engine struct {
	lesson   Lesson
	locales  map[string]*locale.Locale
	kinds    map[string]kind.Kind
	asBuilt  *evaluation
	examples map[string]*example
	problems map[string]*problem

	translator *message.Translator
}

// Answer takes a Request and returns a Response, both as JSON.
func (e *Engine) Answer(request []byte) (response []byte) {
	fail := func(err error) []byte {
		failure, _ := json.Marshal(Response{Failure: e.word(source.Problem{Message: err.Error()})})
		return failure
	}
	defer func() {
		if cause := recover(); cause != nil {
			response = fail(fmt.Errorf("a fault in fitbook: %v", cause))
		}
	}()
	var r Request
	if err := json.Unmarshal(request, &r); err != nil {
		return fail(err)
	}
	answer, err := e.answer(r)
	if err == nil {
		response, err = marshal(answer)
	}
	if err != nil {
		return fail(err)
	}
	return response
}

func (e *Engine) answer(r Request) (any, error) {
	if r.Type == "load" && r.Lesson != nil {
		e.load(*r.Lesson)
		return Response{}, nil
	}
	if e.asBuilt == nil {
		return nil, errors.New("no page has been loaded")
	}
	switch r.Type {
	case "open":
		return e.open(r)
	case "change":
		return e.change(r)
	case "another":
		return e.another(r)
	case "steps":
		return e.steps(r)
	case "hints":
		return e.hints(r)
	case "mark":
		return e.mark(r)
	case "sheet":
		return e.markSheet(r)
	case "calculate":
		return e.calculate(r), nil
	case "readings":
		return e.readings(r), nil
	}
	return nil, fmt.Errorf("there is no request %q", r.Type)
}

func (e *Engine) load(lesson Lesson) {
	*e = Engine{
		lesson: lesson, locales: map[string]*locale.Locale{}, kinds: map[string]kind.Kind{},
		examples: map[string]*example{}, problems: map[string]*problem{},
		translator: message.OfExamplesTo(lesson.Lang),
	}
	e.asBuilt = e.newEvaluation(nil)
}

// word gives a problem's text in the page's language. Every message that a reader sees passes through here.
func (e *Engine) word(p source.Problem) string { return e.translator.Translate(p.Message) }

// language returns that of the page.
func (e *Engine) language() *locale.Locale { return e.locale(e.lesson.Lang) }

func (e *Engine) locale(lang string) *locale.Locale {
	if e.locales[lang] == nil {
		var own *fields.Value
		if text, ok := e.lesson.Phrases[lang]; ok {
			own = fields.Parse(text, source.Start(lang), &source.Log{})
		}
		e.locales[lang] = locale.New(lang, own)
	}
	return e.locales[lang]
}

// kind returns the book's own method of a name, or else the built-in directive.
func (e *Engine) kind(name string) kind.Kind {
	if k, ok := e.kinds[name]; ok {
		return k
	}
	var own []kind.Kind
	for _, m := range e.lesson.Methods {
		if m.Name == name {
			book := methods.Book{Table: e.lesson.tables(m.Tables), Macros: e.lesson.BookMacros()}
			own = append(own, methods.Read(name, source.NewFile(m.File, []byte(m.Text)), book, &source.Log{}))
		}
	}
	k, err := directive.Find(name, own)
	if err != nil {
		k = kind.Kind{Name: name, Broken: err}
	}
	e.kinds[name] = k
	return k
}

// marshal leaves the angle brackets of HTML alone; as escapes they would double a response.
func marshal(value any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return out.Bytes(), err
}
