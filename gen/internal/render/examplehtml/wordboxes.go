package examplehtml

import (
	"strings"

	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/worked"
)

// choiceBox writes a radio button for each possible answer.
func (w *Writer) choiceBox(b box) {
	w.Raw(`<div class="answer"><fieldset class="choice"`)
	if !b.form.Blank {
		w.Attribute("data-answer", b.Word.Value)
	}
	w.Raw("><legend>")
	w.prompt(b)
	w.Raw("</legend>")
	for _, choice := range b.Word.Choices {
		w.Raw(`<label><input type="radio" autocomplete="off"`)
		w.Attribute("name", b.name)
		w.Attribute("value", choice.Value)
		w.Raw("> ", Escape(choice.Words), "</label> ")
	}
	w.Raw("</fieldset><output></output>")
	w.help(b)
	w.Raw("</div>\n")
}

// classBox writes a box for a class or a fit. A phone must not correct the case of its letters.
func (w *Writer) classBox(b box) {
	w.Raw(`<div class="answer"><label>`)
	w.prompt(b)
	w.Raw(` <input type="text" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"`)
	w.Attribute("name", b.name)
	if !b.form.Blank {
		var words []string
		for _, choice := range b.Word.Choices {
			words = append(words, rule.Spellings(choice)...)
		}
		w.Attribute("data-class", b.Word.Value)
		w.Attribute("data-words", strings.Join(words, ";"))
		w.Attribute("data-letter_case", w.Locale.Say("rule.cause."+string(rule.LetterCase)))
		w.Attribute("data-class_grade", w.Locale.Say("rule.cause."+string(rule.ClassGrade)))
	}
	w.Raw("></label> <output></output>")
	w.help(b)
	w.Raw("</div>\n")
}

// edgeBox writes the box of one deviation. Those of all the zones stand in one group, to which a script adds
// the drawing.
func (w *Writer) edgeBox(b box) {
	var edges []worked.Question
	for _, q := range b.example.Questions {
		if q.Zone != nil {
			edges = append(edges, q)
		}
	}
	if b.Name == edges[0].Name {
		task := "ask.zones"
		if len(edges) == 2 {
			task = "ask.zone"
		}
		w.Raw(`<fieldset class="placing"><legend>`, Escape(w.Locale.Say(task)), "</legend>")
	}
	if b.Name == b.Zone.Upper {
		w.Raw(`<div class="zone"`)
		w.Attribute("data-part", b.Zone.Part)
		if b.Zone.IsShaft {
			w.Raw(" data-shaft")
		}
		w.Raw(">")
	}
	w.numberBox(b)
	if b.Name == b.Zone.Lower {
		w.Raw("</div>")
	}
	if b.Name == edges[len(edges)-1].Name {
		w.Raw("</fieldset>\n")
	}
}
