package kind

import (
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/worked"
)

// Writer puts phrases, and the values of a directive's result, in the lesson's language.
type Writer struct {
	Locale   *locale.Locale
	scope    *Scope
	problems *Problems
	example  *worked.Example
}

// Phrase returns a phrase that has no TeX in it. The arguments are pairs of a placeholder and its text.
func (say *Writer) Phrase(key string, pairs ...string) string {
	phrase, err := say.Locale.Phrase(key, pairs...)
	say.problems.Log.Report(say.problems.Pos, err)
	return phrase
}

// Text returns a phrase with its TeX. What is put in stays plain words.
func (say *Writer) Text(key string, pairs ...string) worked.Text {
	used := locale.Placeholders(say.Phrase(key))
	args := make([]worked.Arg, 0, len(used))
	for pair := range slices.Chunk(pairs, 2) {
		if slices.Contains(used, pair[0]) {
			args = append(args, worked.Plain(pair[1]).As(pair[0]))
		}
	}
	return say.Compose(key, args...)
}

// Compose is Text for a phrase into which formulas are put too.
func (say *Writer) Compose(key string, args ...worked.Arg) worked.Text {
	phrase := say.Phrase(key)
	for _, name := range locale.Placeholders(phrase) {
		if !slices.ContainsFunc(args, func(arg worked.Arg) bool { return arg.Name == name }) {
			say.problems.Errorf(ourFault+"the phrase %s has nothing to put in {%s}", key, name)
		}
	}
	return worked.Parse(phrase, args...)
}

const ourFault = "a fault in fitbook, not in the lesson: "

// Words writes out what a step is.
func (say *Writer) Words(words *sheet.Words) worked.Text {
	if words == nil {
		return nil
	}
	if words.Phrase == "" {
		return worked.Parse(words.Text)
	}
	var args []worked.Arg
	for name, arg := range words.Args {
		args = append(args, say.Words(arg).As(name))
	}
	return say.Compose(words.Phrase, args...)
}

// Symbols returns the book's own symbols, for drawings. Texts and steps get them when the kind has run.
func (say *Writer) Symbols() symbols.Renaming { return say.example.Symbols }

// Plain flattens a text for a figure, which can hold neither TeX nor values still to be computed.
func (say *Writer) Plain(text worked.Text) string {
	return text.Renamed(say.Symbols()).Flat(func(inside string) string {
		shown, err := say.scope.Show(inside)
		say.problems.FailAt(say.problems.Pos, err)
		return shown.Plain
	})
}

// Step returns a step that the kind knows to be on its sheet.
func (say *Writer) Step(name string) sheet.Step {
	step, ok := say.example.Sheet.Step(name)
	if !ok {
		say.problems.Errorf(ourFault+"%s has no quantity %q", say.example.Kind, name)
	}
	return step
}

// Value writes the step of a name for a sentence, with its unit.
func (say *Writer) Value(name string) string { return say.Amount(say.Step(name)) }

// Values fills a phrase's placeholders from the steps of the same names, which are parted by spaces.
func (say *Writer) Values(names string) (pairs []string) {
	for name := range strings.FieldsSeq(names) {
		pairs = append(pairs, name, say.Value(name))
	}
	return pairs
}

// Amount is Value for any step. It never calls a share 0 % or 100 % when it only rounds to that.
func (say *Writer) Amount(step sheet.Step) string {
	style, rounded := say.Locale.Plain, measure.Round(step.Value, step.ShownDecimals())
	switch {
	case step.Notation != sheet.Share || rounded != 0 && rounded != 1:
		return style.Value(step)
	case rounded == step.Value:
		return style.WithUnit(style.Number(100*rounded, 0), measure.Percent)
	}
	return style.WithUnit(say.Percent(rounded, 2, true), measure.Percent)
}

// Percent writes a share in per cent, without the sign. One that is strictly inside 0 to 1 is never
// written as 0 or 100.
func (say *Writer) Percent(share float64, decimals int, isInside bool) string {
	style, last := say.Locale.Plain, measure.Number{Decimals: decimals}.LastDigit()
	switch rounded := measure.Round(100*share, decimals); {
	case rounded == 0 && isInside:
		return "<\u00a0" + style.Number(last, decimals)
	case rounded == 100 && isInside:
		return ">\u00a0" + style.Number(100-last, decimals)
	}
	return style.Number(100*share, decimals)
}

// Digits writes a number for a figure or a table, with up to so many decimals. If a step in micrometres
// has that value, as Spmax has that of the mark at 3σ, it is written as the step is.
func (say *Writer) Digits(value float64, decimals int) string {
	if s := say.example.Sheet; s != nil && measure.Round(value, decimals) != value {
		for _, step := range s.Steps() {
			gap := math.Abs(math.Abs(step.Value) - math.Abs(value))
			if step.Unit == measure.Micrometre && gap <= 1e-12*math.Abs(value) {
				return say.Locale.Plain.Number(value, step.ShownDecimals())
			}
		}
	}
	return say.Locale.Plain.Digits(sheet.Step{Value: value, Decimals: decimals})
}

// Signed is Digits with a plus before a positive number.
func (say *Writer) Signed(value float64, decimals int) string {
	if value > 0 {
		return "+" + say.Digits(value, decimals)
	}
	return say.Digits(value, decimals)
}

// Diameter writes a nominal size: Ø50,5.
func (say *Writer) Diameter(size float64) string { return "Ø" + say.Digits(size, 5) }

// Unit writes a unit's symbol.
func (say *Writer) Unit(u measure.Unit) string { return u.Spell(say.Locale.Plain.Unit) }

// WithUnit puts a unit, which may be zero, after the name of an axis or a column.
func (say *Writer) WithUnit(words worked.Text, unit measure.Unit) worked.Text {
	if unit.IsZero() {
		return words
	}
	return say.Compose("axis.unit", words.As("name"), worked.Plain(say.Unit(unit)).As("unit"))
}

// Header makes a table's header row from the phrases prefix+name, for names parted by spaces.
// The columns from firstNumeric on hold numbers.
func (say *Writer) Header(firstNumeric int, prefix, names string) []worked.Row {
	var cells []worked.Cell
	for i, name := range strings.Fields(names) {
		cells = append(cells, worked.Cell{Text: say.Text(prefix + name), Numeric: i >= firstNumeric})
	}
	return []worked.Row{{Cells: cells}}
}

// Cell writes a step's value for a column whose header has the unit.
func (say *Writer) Cell(name string) worked.Cell {
	return worked.NumberCell(say.Locale.Plain.Digits(say.Step(name)))
}
