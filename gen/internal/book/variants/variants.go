// Package variants makes the data of an individual assignment: it reads them from a table, or draws them from lists.
// The other problems of an exercise are drawn in the same way.
package variants

import "strings"

const maxVariants = 500

// Variant is one student's data for an individual assignment.
type Variant struct {
	// Number is what the student is told: "7", or a code from the table.
	Number string
	// Names and Cells are the data, in the author's order and spelling.
	Names, Cells []string
	// SolvedPage is the address of the variant with its solutions.
	SolvedPage string

	// numberName is the heading of the table's column of numbers, by which a lesson may also ask for Number.
	numberName string
}

// NamedValues makes the map of what a lesson can ask for as variant.NAME.
func (v *Variant) NamedValues() map[string]string {
	values := map[string]string{"number": v.Number}
	if v.numberName != "" {
		values[ValueName(v.numberName)] = v.Number
	}
	for i, name := range v.Names {
		values[ValueName(name)] = v.Cells[i]
	}
	return values
}

// ValueName is what follows "variant." for a column or a list.
func ValueName(name string) string { return strings.ReplaceAll(name, " ", "_") }
