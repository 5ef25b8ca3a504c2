package method

import (
	"slices"

	"fitbook/calc/sheet"
)

// noteCases tells the sheet how a word was chosen, so that it can be asked for and followed.
func (r *run) noteCases(s section, name string) {
	if _, isWord := r.Sheet.Word(name); !isWord {
		return
	}
	var cases []sheet.WordCase
	if slices.Contains(r.Overruled, name) {
		cases = append(cases, sheet.WordCase{Word: r.Word(name)})
	}
	for _, c := range s.steps {
		if c.step.Name == name {
			cases = append(cases, sheet.WordCase{When: c.when.Formula, Word: c.word, Formula: c.formula.Formula})
		}
	}
	r.Sheet.SetCases(name, cases)
}

// CommonText returns what an input or a step is, in words that do not tell which of its cases applies.
// It is zero if the method has no such words.
func (m *Method) CommonText(name string) Text {
	if text := m.InputText(name); !text.IsZero() {
		return text
	}
	var texts []Text
	for _, s := range m.sections {
		for _, c := range s.steps {
			if c.step.Name != name {
				continue
			}
			for _, version := range c.text {
				texts = append(texts, version.text)
			}
		}
	}
	differs := func(t Text) bool { return t.Phrase != texts[0].Phrase || !slices.Equal(t.versions, texts[0].versions) }
	if len(texts) == 0 || slices.ContainsFunc(texts, differs) {
		return Text{}
	}
	return texts[0]
}
