package locale

import (
	"strings"

	"fitbook/gen/internal/read/fields"
)

// followOwnLabels makes references use a label's word that the lecturer has changed, unless they
// have their own phrase too. A book that says "Малюнок" must not refer to "рис.".
func (l *Locale) followOwnLabels(original map[string]string, own *fields.Value) {
	for _, entry := range own.Entries() {
		kind, isLabel := strings.CutPrefix(entry.Key, "label.")
		refer := "refer." + kind
		if !isLabel || original[refer] == "" || l.phrases[refer] != original[refer] ||
			entry.Text() == original[entry.Key] {
			continue
		}
		l.phrases[refer] = entry.Text()
		if kind != "sec" {
			l.phrases[refer] += " {number}"
		}
	}
}

// Reference writes how running text names a numbered thing of a kind such as "fig": briefly, which
// in Ukrainian and Russian fits any grammatical case, and with the label's whole word.
func (l *Locale) Reference(kind, number string) (brief, whole string) {
	whole = l.Say("label."+kind) + "\u00a0" + number
	phrase, ok := l.phrases["refer."+kind]
	if !ok {
		return whole, whole
	}
	return fill(strings.ReplaceAll(phrase, " {number}", "\u00a0{number}"), []string{"number", number}), whole
}

// CaptionLabel adds to a name such as "Figure 3.1" what parts it from the title, if one follows.
func (l *Locale) CaptionLabel(name string, hasTitle bool) string {
	if !hasTitle {
		return name + "."
	}
	return l.Say("label.caption", "label", name)
}
