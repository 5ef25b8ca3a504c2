package engine

import (
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// typed writes a text or a list on one line, as a reader would type it.
func (w *formWriter) typed(v *fields.Value, isHead bool) string {
	if !v.IsList() {
		return w.inReadersWords(w.workedOut(strings.ReplaceAll(v.Text(), "\n", "; ")), isHead)
	}
	var items []string
	for _, item := range v.List() {
		items = append(items, w.typed(item, false))
	}
	return strings.Join(items, "; ")
}

var functionCall = lazy.Regexp(`(^|[^\pL])[a-z]{2,}\(`)

// workedOut puts numbers for the author's formulas. Only a text with a function or another directive's value is
// taken for one, since 0/-0.012 and 40*80*18 would compute too.
func (w *formWriter) workedOut(text string) string {
	text = w.scope.AsTyped(text)
	isFormula := len(w.engine.references(w.index, text)) > 0 || functionCall().MatchString(text)
	if w.kind.OwnSteps || !isFormula {
		return text
	}
	if shown, err := w.scope.Show(text); err == nil {
		return shown.Plain
	}
	if first, rest, isRange := kind.CutRange(text); isRange {
		return w.workedOut(first) + ".." + w.workedOut(rest)
	}
	for _, r := range slices.Backward(w.engine.references(w.index, text)) {
		text = text[:r.start] + w.scope.AsTyped(text[r.start:r.end]) + text[r.end:]
	}
	return text
}

var englishWord = lazy.Regexp(`\b(at least|at most|[a-z]{4,})\b`)

// inReadersWords translates the keywords in a head, or beside a number: "at least 5", "22 shaft".
func (w *formWriter) inReadersWords(text string, isHead bool) string {
	if !isHead && !strings.ContainsAny(text, "0123456789") {
		return text
	}
	return englishWord().ReplaceAllStringFunc(text, func(word string) string {
		if phrase := w.phrase("field.word." + strings.ReplaceAll(word, " ", "_")); phrase != "" {
			return phrase
		}
		return word
	})
}

var quotedWord = lazy.Regexp(`^"[^"]*"$`)

var numberWithUnit = lazy.Regexp(`^([-+−]?\d[\d.,]*)[\s\x{a0}\x{202f}]*([\pL%°].*)$`)

// withUnitApart moves the unit of "70 mm" out of the field, so that the reader changes the number alone.
func (w *formWriter) withUnitApart(f Field) Field {
	if m := numberWithUnit().FindStringSubmatch(f.Value); m != nil && kind.IsNumber(f.Value) {
		if unit, err := measure.ParseUnit(m[2]); err == nil {
			f.Value, f.bareUnit, f.Unit = m[1], m[2], unit.Spell(w.language.Plain.Unit)
		}
	}
	return f
}

var leadingNames = lazy.Regexp(`^((?:\pL[\pL\d_]* *= *)+)([^=]+)$`)

// withNamesApart moves the names of "z = -4..4" and "A1 = A2 = 8 ±0.04" from the field to its label.
func withNamesApart(f Field, label worked.Text) (Field, worked.Text) {
	m := leadingNames().FindStringSubmatch(f.Value)
	if m == nil || strings.Contains(f.Value, ";") {
		return f, label
	}
	f.names, f.Value = m[1], m[2]
	var symbols []worked.Text
	for name := range strings.FieldsSeq(strings.ReplaceAll(m[1], "=", " ")) {
		var own sheet.Sheet
		if own.Add(sheet.Step{Name: name}) == nil {
			symbols = append(symbols, worked.TeX(own.Steps()[0].Symbol))
		}
	}
	return f, worked.List(" ", label, worked.List(", ", symbols...))
}
