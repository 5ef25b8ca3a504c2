package sheet

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/calc/measure"
)

// TableColumn describes a column of a [Table] for printing. The two columns of a range count as one.
type TableColumn struct {
	// Title is the heading without its unit, and without the word that marks the end of a range.
	Title string
	// Symbol is the title in TeX, if that is as short as a symbol.
	Symbol  string
	Unit    measure.Unit
	IsRange bool
	// A range excludes its lower end and includes its upper one, unless these say otherwise.
	IncludesLower, ExcludesUpper bool
}

// TableValue is a cell of a [Table]. Its Text is "" if it is empty, and "*" if it fits any key.
type TableValue struct {
	Text     string
	IsNumber bool
	Number   measure.Number
}

// TableLine is a row of a [Table]. Each column has one value, or the two ends of its range.
type TableLine struct {
	Line   int
	Values [][]TableValue
}

// File returns the name of the file that the table was made from.
func (t *Table) File() string { return t.origin }

// Columns lists the table's columns.
func (t *Table) Columns() []TableColumn {
	columns := make([]TableColumn, len(t.keys))
	for i, k := range t.keys {
		c := t.columns[k.first]
		title := c.title
		if k.isRange() {
			words := strings.FieldsFunc(title, func(r rune) bool { return r == ' ' || r == '_' })
			words = slices.DeleteFunc(words, func(word string) bool { return boundOf(word) != "" })
			title = strings.TrimRight(strings.Join(words, " "), ",")
		}
		columns[i] = TableColumn{
			Title: title, Unit: c.unit,
			IsRange: k.isRange(), IncludesLower: k.includesLower, ExcludesUpper: k.excludesUpper,
		}
		if stem, _, _ := strings.Cut(title, "_"); IsName(title) && utf8.RuneCountInString(stem) <= 2 {
			columns[i].Symbol = symbolOf(title)
		}
	}
	return columns
}

// Lines lists the table's rows.
func (t *Table) Lines() []TableLine {
	lines := make([]TableLine, len(t.rows))
	for i, r := range t.rows {
		lines[i] = TableLine{Line: r.line, Values: make([][]TableValue, len(t.keys))}
		for x, k := range t.keys {
			for _, c := range r.cells[k.first : k.last+1] {
				lines[i].Values[x] = append(lines[i].Values[x], TableValue{c.text, c.isNumber, c.number})
			}
		}
	}
	return lines
}
