package examplehtml

import "fitbook/gen/internal/language/locale"

// WorkingPanel returns the place, just before a solution, where a live book's script puts a box for every step.
func WorkingPanel(language *locale.Locale) string {
	return `<details class="working" hidden><summary>` + Escape(language.Say("working.title")) + "</summary></details>\n"
}
