package directive

import (
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// add shows a block if its part was chosen.
func (j *job) add(part string, block worked.Block) {
	if j.shows(part) {
		j.example.Blocks = append(j.example.Blocks, block)
	}
}

// addSteps shows steps under the phrase heading, which may be "". Names parted by a space share a
// line, and the first one gives it its words.
func (j *job) addSteps(part, heading string, names ...string) {
	if len(names) == 0 || !j.shows(part) {
		return
	}
	steps := &worked.Steps{Sheet: j.example.Sheet, Lines: make([]worked.Line, len(names))}
	if heading != "" {
		steps.Heading = j.phrase(heading)
	}
	for i, name := range names {
		line := worked.Line{Names: strings.Fields(name)}
		line.Words = j.wordsFor(line.Names[0])
		if step := j.step(line.Names[0]); step.Notation == sheet.Truth {
			line.Outcome = j.scope.truth(step)
		}
		steps.Lines[i] = line
	}
	j.add(part, steps)
}

// relevant returns those of the ordered names that suit the case, or that are checked or asked for.
func (j *job) relevant(ordered string, suits func(name string) bool) []string {
	asked := j.body.Get("ask").Names()
	return slices.DeleteFunc(strings.Fields(ordered), func(name string) bool {
		for _, question := range asked {
			if question.Text() == name {
				return false
			}
		}
		return !suits(name) && j.body.Get("expect").Get(name) == nil && j.body.Get("printed").Get(name) == nil
	})
}

// conclude shows the sentence that answers the problem.
func (j *job) conclude(text worked.Text) {
	j.add("conclusion", &worked.Paragraph{Text: text, Conclusion: true})
}

// addFigure shows a drawing with the phrases key+".caption" and key+".alt". The drawing is made only if it is shown.
func (j *job) addFigure(part, key string, draw func() figure.Figure, pairs ...string) {
	if j.shows(part) {
		j.add(part, &worked.Figure{Name: part, Caption: j.say(key+".caption", pairs...), Alt: j.plain(j.say(key+".alt", pairs...)), Drawing: draw()})
	}
}

// phrase returns a phrase that has no TeX in it. The arguments are pairs of a placeholder and its text.
func (j *job) phrase(key string, pairs ...string) string { return j.scope.Locale.Say(key, pairs...) }

// say returns a phrase with its TeX. What is put in stays plain words.
func (j *job) say(key string, pairs ...string) worked.Text {
	args := make([]worked.Arg, 0, len(pairs)/2)
	for i := 0; i+1 < len(pairs); i += 2 {
		args = append(args, worked.Arg{Name: pairs[i], Text: worked.Plain(pairs[i+1])})
	}
	return worked.Parse(j.phrase(key), args...)
}

// plain flattens a text for a figure, which can hold neither TeX nor values still to be computed.
func (j *job) plain(text worked.Text) string {
	var out strings.Builder
	for _, span := range text {
		switch span.Kind {
		case worked.Math:
			out.WriteString(tex.Plain(span.Text))
		case worked.Value:
			shown, err := j.scope.Show(span.Text)
			j.fail(err)
			out.WriteString(shown.Plain)
		default:
			out.WriteString(span.Text)
		}
	}
	return out.String()
}

// wordsFor says in a few words what a step is.
func (j *job) wordsFor(name string) worked.Text {
	if j.words != nil {
		if text := j.words(name); text != nil {
			return text
		}
	}
	return j.say(j.kind.name + "." + name)
}

func (j *job) step(name string) sheet.Step {
	step, _ := j.example.Sheet.Step(name)
	return step
}

// value writes a step for a sentence, with its unit.
func (j *job) value(name string) string { return j.written(j.step(name)) }

// written never calls a share 0 % or 100 % when it only rounds to that.
func (j *job) written(step sheet.Step) string {
	style := j.scope.Locale.Plain
	if rounded := measure.Round(step.Value, step.ShownDecimals()); step.Notation == sheet.Share && (rounded == 0 || rounded == 1) {
		switch rounded {
		case step.Value:
			return style.WithUnit(style.Number(100*rounded, 0), measure.Percent)
		case 0:
			return "<\u00a0" + style.WithUnit(style.Number(0.01, 2), measure.Percent)
		case 1:
			return ">\u00a0" + style.WithUnit(style.Number(99.99, 2), measure.Percent)
		}
	}
	return style.Value(step)
}

// digits writes a number that is on no sheet, with up to so many decimals.
func (j *job) digits(value float64, decimals int) string {
	return j.scope.Locale.Plain.Digits(sheet.Step{Value: value, Decimals: decimals})
}

// unit writes a unit's symbol in the lesson's language.
func (j *job) unit(u measure.Unit) string { return u.Spell(j.scope.Locale.Plain.Unit) }

// diameter writes a nominal size: Ø50,5.
func (j *job) diameter(size float64) string { return "Ø" + j.digits(size, 5) }

// label writes "Smax = 28" for a figure, from a symbol and a step.
func (j *job) label(base, sub, name string) figure.Label {
	step := j.step(name)
	value := " = " + j.scope.Locale.Plain.Digits(step)
	if step.Notation == sheet.Share {
		if value = " " + j.written(step); value[1] != '<' && value[1] != '>' {
			value = " =" + value
		}
	}
	return figure.Join(figure.Symbol(base, sub), figure.Plain(value))
}

// axis names an axis and its unit, which may be zero.
func (j *job) axis(name string, u measure.Unit) figure.Axis {
	if !u.IsZero() {
		name = j.phrase("axis.unit", "name", name, "unit", j.unit(u))
	}
	return figure.Axis{Label: figure.Plain(name)}
}

// header makes a table's header row from phrases; the columns from firstNumeric on hold numbers.
func (j *job) header(firstNumeric int, keys ...string) []worked.Row {
	cells := make([]worked.Cell, len(keys))
	for i, key := range keys {
		cells[i] = worked.Cell{Text: j.say(key), Numeric: i >= firstNumeric}
	}
	return []worked.Row{{Cells: cells}}
}

func numberCell(text string) worked.Cell { return worked.Cell{Text: worked.Plain(text), Numeric: true} }
