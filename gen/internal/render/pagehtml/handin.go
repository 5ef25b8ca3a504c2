package pagehtml

import (
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// All that is of the class "handin" stays hidden until handin.js shows it, and is never printed.

const handInAnchor = "fitbook-handin"

// handInNotice tells the student, at the top of a sheet, where its boxes are saved.
func (w *writer) handInNotice() {
	if w.handIn == nil {
		return
	}
	w.Raw(`<p class="handin advice" hidden>`)
	w.Words(w.Locale.Say("handin.notice") + " ")
	w.Element(`a href="#`+handInAnchor+`"`, w.Locale.Say("handin.link"))
	w.Raw("</p>\n")
}

// handInBoxes writes the boxes of a solution on a sheet, after the list that stands for them on paper.
func (w *writer) handInBoxes(solution *markup.Node) {
	directives := solution.All(markup.Directive)
	parts := lists.Filter(w.handIn.Parts, func(p handin.Part) bool { return slices.Contains(directives, p.Node) })
	if len(parts) == 0 {
		return
	}
	w.Raw(`<div class="on-paper">`)
	w.questionList(solution)
	w.Raw(`</div><div class="handin boxes" hidden>`)

	asking := lists.Filter(parts, func(p handin.Part) bool { return len(p.Questions) > 0 })
	form := w.form(solution)
	form.Blank, form.Name = true, func(part int, q worked.Question) string { return asking[part].Name + "." + q.Name }
	w.Questions(form)

	w.stepBoxes(lists.Filter(parts, func(p handin.Part) bool { return len(p.Steps) > 0 }))
	if w.additions.ChecksSheet {
		w.Raw(`<p class="actions">`)
		w.Element(`button type="button" class="check"`, w.Locale.Say("label.check"))
		w.Raw("</p>")
	}
	w.Raw("</div>\n")
}

func (w *writer) stepBoxes(parts []handin.Part) {
	if len(parts) == 0 {
		return
	}
	w.Raw(`<details class="on-the-way"><summary>`)
	w.Words(w.Locale.Say("handin.steps"))
	w.Raw(` <span class="count"></span></summary>`)
	options := examplehtml.Options{Macros: w.lesson.MathOptions().Macros, Value: examplehtml.Withheld}
	for i, p := range parts {
		if len(parts) > 1 {
			title := worked.Plain(w.Locale.Say("working.part", "number", strconv.Itoa(i+1)))
			if p.OwnTitle {
				title = worked.List(". ", title, p.Title)
			}
			html, _ := examplehtml.Text(title, w.Locale, options) // the build has checked the formulas
			w.Raw(`<p class="subheading">`, html, "</p>")
		}
		steps := &worked.Example{Sheet: p.Sheet}
		steps.Questions = lists.Map(p.Steps, func(step sheet.Step) worked.Question {
			words := rule.Describe(p.Example, step, w.Locale)
			return worked.Question{Name: step.Name, Words: words, Unit: step.ShownUnit()}
		})
		name := func(_ int, q worked.Question) string { return p.Name + "." + q.Name }
		form := examplehtml.Form{Asking: []*worked.Example{steps}, Blank: true, Name: name}
		html, _ := examplehtml.Questions(form, w.Locale, options)
		w.Raw(html)
	}
	w.Raw("</details>")
}

// handInPanel ends a sheet with the student's name, and the buttons that save and load the file.
func (w *writer) handInPanel() {
	if w.handIn == nil {
		return
	}
	say := w.Locale.Say
	w.Raw(`<form class="handin saving" id="`, handInAnchor, `" hidden`)
	w.Attribute("data-task", w.lesson.Name)
	w.Attribute("data-variant", w.lesson.Variant.Number)
	w.Attribute("data-fingerprint", w.handIn.Fingerprint)
	w.Raw(">")
	w.Element("h2", say("handin.title"))
	w.Element(`p class="advice"`, say("handin.advice"))
	field := func(label, attributes string) {
		w.Raw("<label>")
		w.Element("span", label)
		w.Raw(`<input type="text" maxlength="100" `, attributes, "></label>")
	}
	field(say("handin.name"), `name="student" autocomplete="name" required pattern=".*\S.*"`)
	field(say("sheet.group"), `name="group" autocomplete="off"`)
	w.Raw(`<p class="actions">`)
	w.Element(`button type="submit"`, say("handin.save"))
	w.Element(`button type="button" class="load"`, say("handin.load"))
	w.Element(`button type="button" class="clear"`, say("handin.clear"))
	// It has no "accept", since phones disagree on the type of CSV and would then refuse the file.
	w.Raw(`</p><input type="file" hidden><p role="status"></p></form>`, "\n")
}
