package methods

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// Present checks a result against the directive's stated numbers and fills the layout with it. The pairs
// are placeholders of a built-in method's texts with what Go has for them.
func Present(
	result *method.Result, in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout, pairs ...string,
) {
	w := wording{result: result, in: in, say: say, pairs: pairs}
	for _, warning := range result.Warnings {
		in.Log.Warnf(source.Pos(warning.Pos), "%v", warning.Err)
	}
	// The lines that are shown decide the digits, so they come before any text that quotes a value.
	s := result.Sheet
	s.Present()
	shown := slices.DeleteFunc(slices.Clone(result.Sections), func(section method.Section) bool {
		return !layout.Shows(partName(result.Method, section.Name))
	})
	for _, section := range shown {
		s.Present(slices.Concat(section.Lines...)...)
	}
	s.Translate(w.word)
	layout.Example.Sheet, layout.Example.Method = s, result.Method
	for _, name := range s.Names() {
		s.Reword(name, &sheet.Words{Text: written(w.text(result.Texts[name]))})
	}
	facts := w.facts()
	judge.CheckResult(s, facts...)
	w.offer(judge, facts)

	layout.Example.Title = w.text(result.Title)
	if result.Title.IsZero() {
		layout.Example.Title = worked.Plain(strings.TrimSpace(in.Kind + " " + in.Subject))
	}
	if result.Method.Head == "" && in.Subject != "" && len(pairs) == 0 {
		layout.Example.Title, layout.Example.OwnTitle = worked.Parse(in.Subject), true
	}
	for _, section := range shown {
		layout.Add(partName(result.Method, section.Name), w.steps(section))
	}
	if result.Table != nil && layout.Shows(method.PartResults) {
		layout.Add(method.PartResults, w.table(result.Table))
	}
	if !result.Conclusion.IsZero() {
		layout.Conclude(w.text(result.Conclusion))
	}
	if result.Diagram != nil && layout.Shows(method.PartZones) {
		layout.Add(method.PartZones, w.figure(result.Diagram))
	}
}

// written is the inverse of worked.Parse for a text whose values have been put in.
func written(text worked.Text) string {
	var out strings.Builder
	for _, span := range text {
		if span.Kind == worked.Math {
			out.WriteString("$" + span.Text + "$")
		} else {
			out.WriteString(span.Text)
		}
	}
	return out.String()
}

// facts are the words that were worked out, and those among the given values.
func (w wording) facts() []worked.Fact {
	var given []string
	for _, section := range w.result.Sections {
		if section.Name == method.PartGiven {
			given = slices.Concat(section.Lines...)
		}
	}
	var facts []worked.Fact
	for _, word := range w.result.Sheet.Words() {
		input, isInput := w.result.Method.Input(word.Name)
		if !isInput || input.Overrules || slices.Contains(given, word.Name) {
			fact := worked.Fact{Name: word.Name, Value: word.Value, Words: w.word(word.Value)}
			// What a call could have overruled, and did not, the method has chosen.
			if word.Name == "verdict" || input.Overrules && !slices.Contains(w.result.Overruled, word.Name) {
				fact.Label = cmp.Or(w.plain(w.result.Method.InputText(word.Name)), w.plain(w.result.Texts[word.Name]),
					word.Name)
			}
			facts = append(facts, fact)
		}
	}
	return facts
}

func (w wording) steps(section method.Section) *worked.Steps {
	steps := &worked.Steps{Sheet: w.result.Sheet, Heading: w.plain(section.Heading)}
	switch section.Name {
	case method.PartGiven:
		steps.Heading, steps.IsGiven = w.say.Phrase("heading.given"), true
	case method.PartWorking:
		steps.Heading = w.say.Phrase("heading.working")
	}
	for _, names := range section.Lines {
		words := w.text(w.result.Texts[names[0]])
		line := Line(w.say, w.result.Sheet, names, words, w.tableTitle)
		if whole := w.givenWords(names); whole != nil {
			line.Words = whole
		} else {
			line.Words = worked.List(", ", line.Words, w.overruled(names))
		}
		steps.Lines = append(steps.Lines, line)
	}
	return steps
}

// givenWords returns the phrase NAME.step.given of a step that the call overruled, if there is one.
func (w wording) givenWords(names []string) worked.Text {
	key := w.result.Texts[names[0]].Phrase + ".given"
	if len(names) > 1 || !slices.Contains(w.result.Overruled, names[0]) || w.say.Locale.Phrases()[key] == "" {
		return nil
	}
	return w.say.Text(key)
}

// overruled says that a line's value was given in the call, and which if the line has several.
func (w wording) overruled(names []string) worked.Text {
	var symbols []worked.Text
	for _, name := range names {
		if slices.Contains(w.result.Overruled, name) {
			symbols = append(symbols, worked.TeX(w.result.Sheet.Working(name, w.say.Locale.TeX)[0]))
		}
	}
	switch len(symbols) {
	case 0:
		return nil
	case len(names):
		return w.say.Text("method.overruled")
	}
	return worked.List(" ", worked.List(", ", symbols...), w.say.Text("method.overruled"))
}

func (w wording) tableTitle(table string) worked.Text {
	return w.text(w.result.Method.TableText(table))
}

func (w wording) table(from *method.Table) *worked.Table {
	table := &worked.Table{Name: method.PartResults, Caption: w.text(from.Caption), Head: make([]worked.Row, 1)}
	if len(table.Caption) == 0 {
		table.Caption = w.say.Text("method.results")
	}
	isNumeric := make([]bool, len(from.Columns))
	for _, cells := range from.Rows {
		for column, cell := range cells {
			isNumeric[column] = isNumeric[column] || w.isNumber(cell)
		}
	}
	for column, heading := range from.Columns {
		cell := worked.Cell{Text: w.text(heading), Numeric: isNumeric[column]}
		table.Head[0].Cells = append(table.Head[0].Cells, cell)
	}
	for _, cells := range from.Rows {
		var row worked.Row
		for column, cell := range cells {
			isHeader := column == 0 && !isNumeric[0]
			row.Cells = append(row.Cells, worked.Cell{Text: w.text(cell), Numeric: isNumeric[column], Header: isHeader})
		}
		table.Body = append(table.Body, row)
	}
	return table
}

// isNumber reports whether a cell is a single value, and that a number.
func (w wording) isNumber(cell method.Text) bool {
	spans := worked.Parse(cmp.Or(cell.Phrase, cell.In(w.say.Locale.Lang)))
	if len(spans) != 1 || spans[0].Kind != worked.Value {
		return false
	}
	expression, _ := method.SplitValue(spans[0].Text)
	step, word, _ := w.result.Value(expression)
	return word == "" && step.Notation != sheet.Truth
}
