// Package answerkey arranges the data and answers of an assignment's variants in tables that fit a page.
package answerkey

import (
	"slices"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
)

// How many columns fit a page beside the variants' numbers: those of answers have longer headings.
const (
	dataColumns   = 7
	answerColumns = 5
)

// Entry is one variant's cell in the key.
type Entry struct {
	Place
	// Heading is that of the entry's section.
	Heading string
	// Head says what the value is in this variant, and ShortHead is for when the variants differ in that.
	Head, ShortHead worked.Text
	Cell            worked.Cell
}

// Place identifies a column, so that a value stands under its own heading whatever other variants ask for.
// For the variant's data, only Name is set.
type Place struct {
	Exercise, Directive *markup.Node
	Name, Symbol        string
}

// Section is the data, or the answers of one exercise.
type Section struct {
	Heading string
	Tables  []Table
}

// Table has a row for each variant.
type Table struct {
	Head []worked.Cell
	Rows [][]worked.Cell
}

// column is the first entry for a place, with the cells of all variants.
type column struct {
	Entry
	cells []worked.Cell
}

// Arrange takes the entries of each variant. A section that is too wide is split into tables of about equal width.
func Arrange(variants [][]Entry) []Section {
	var sections []Section
	for columns := gather(variants); len(columns) > 0; {
		first, n := columns[0], 1
		for n < len(columns) && columns[n].Heading == first.Heading {
			n++
		}
		most := answerColumns
		if first.Directive == nil {
			most = dataColumns
		}
		section, tables := Section{Heading: first.Heading}, (n+most-1)/most
		for part := range slices.Chunk(columns[:n], (n+tables-1)/tables) {
			section.Tables = append(section.Tables, tableOf(part))
		}
		sections, columns = append(sections, section), columns[n:]
	}
	return sections
}

func tableOf(columns []*column) Table {
	table := Table{Rows: make([][]worked.Cell, len(columns[0].cells))}
	for _, c := range columns {
		table.Head = append(table.Head, worked.Cell{Text: c.Head, Numeric: c.Cell.Numeric})
		for i, cell := range c.cells {
			table.Rows[i] = append(table.Rows[i], cell)
		}
	}
	return table
}

// gather makes a column for each place. One that only a later variant has follows its neighbour in that variant.
func gather(variants [][]Entry) []*column {
	var columns []*column
	byPlace := map[Place]*column{}
	for i, entries := range variants {
		var previous *column
		for _, entry := range entries {
			c := byPlace[entry.Place]
			if c == nil {
				c = &column{entry, slices.Repeat([]worked.Cell{{Text: worked.Plain("—")}}, len(variants))}
				byPlace[entry.Place] = c
				columns = slices.Insert(columns, slices.Index(columns, previous)+1, c)
			}
			if !slices.Equal(c.Head, entry.Head) || slices.ContainsFunc(entry.Head, isValue) {
				c.Head = c.ShortHead
			}
			c.cells[i], previous = entry.Cell, c
		}
	}
	return columns
}

func isValue(span worked.Span) bool { return span.Kind == worked.Value }
