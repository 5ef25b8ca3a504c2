package pack

import (
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/site"
)

// calculatorPage makes the calculator's page. It is left out of the contents and the printed book; the bar of every
// page links to it.
func calculatorPage(language *locale.Locale, end string) site.Page {
	w := examplehtml.Writer{}
	title := language.Say("calculator.title")
	w.Element("h1", title)
	w.Raw("\n", `<div class="calculator">`)
	w.Element(`div class="unable"`, language.Say("calculator.unable"))
	w.Raw(`<form class="designation"><label for="fitbook-designation">`)
	w.Words(language.Say("calculator.prompt"))
	w.Raw(`</label><input type="text" id="fitbook-designation" placeholder="Ø60 H7/k6" enterkeyhint="go"`,
		` autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false">`, `<div class="samples">`)
	w.Element("span", language.Say("calculator.samples"))
	for _, sample := range engine.Samples() {
		if language.Plain.DecimalComma {
			sample = strings.ReplaceAll(sample, ".", ",")
		}
		w.Raw(" ")
		w.Element(`button type="button"`, sample)
	}
	w.Raw("</div></form></div>\n", end)
	return site.Page{Path: book.CalculatorPage, Title: title, Body: w.HTML, Unlisted: true}
}
