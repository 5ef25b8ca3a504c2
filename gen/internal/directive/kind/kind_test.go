package kind

import (
	"strings"
	"testing"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

func evaluate(k Kind, body string) (*worked.Example, []source.Problem) {
	var log source.Log
	at := source.Pos{File: "a.md", Line: 7, Col: 1}
	d := Directive{Pos: at, Kind: k.Name, Body: fields.Parse(body, at, &log)}
	example := k.Evaluate(d, Scope{Locale: locale.New("en", nil)}, &log)
	return example, log.Problems()
}

// gauge is a kind made at run time: it shows the number under its one key, and then does more.
func gauge(more func(say *Writer, layout *Layout)) Kind {
	return Kind{
		Name: "gauge", Parts: []string{"steps"},
		Keys: []Key{{Name: "wear", Unit: measure.Micrometre, Required: true}},
		Run: func(in *Reader, judge *Judge, say *Writer, layout *Layout) {
			wear, _ := in.Number(in.Get("wear"))
			var s sheet.Sheet
			step := sheet.Step{Name: "W", Value: wear, Unit: measure.Micrometre, Words: &sheet.Words{Text: "Wear"}}
			if in.Fail(s.Add(step)) || in.Failed() {
				return
			}
			judge.CheckResult(&s)
			layout.Steps("steps", "", "W")
			more(say, layout)
		},
	}
}

func TestKindMadeAtRunTime(t *testing.T) {
	k := gauge(func(*Writer, *Layout) {})
	example, problems := evaluate(k, "wear: 0.015 mm\nexpect: {W: 15}\nask: W")
	if len(problems) > 0 || example.Checks[0].Verdict != sheet.Exact || example.Questions[0].Words[0].Text != "Wear" {
		t.Errorf("got %+v with %v", example, problems)
	}
	if example, problems = evaluate(k, ""); example != nil || problems[0].Message != `gauge needs the key "wear"` {
		t.Errorf("got %+v with %v", example, problems)
	}
}

func TestOurOwnMisspellingsFailAtTheDirective(t *testing.T) {
	for want, misspell := range map[string]func(*Writer, *Layout){
		`no quantity "Smx"`:       func(say *Writer, _ *Layout) { say.Value("Smx") },
		`no quantity "Nmx"`:       func(_ *Writer, layout *Layout) { layout.Steps("steps", "", "W Nmx") },
		`no phrase "fit.titel"`:   func(say *Writer, _ *Layout) { say.Text("fit.titel") },
		`nothing to put in {fit}`: func(say *Writer, _ *Layout) { say.Text("fit.title", "fti", "H7/k6") },
	} {
		_, problems := evaluate(gauge(misspell), "wear: 15")
		if len(problems) != 1 || problems[0].Line != 7 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("got %v, want an error with %q", problems, want)
		}
	}
}
