// Package variants makes the data of an individual assignment: it reads them from a table, or draws them from lists.
package variants

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"

	"fitbook/gen/internal/read/fields"
)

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
		values[valueName(v.numberName)] = v.Number
	}
	for i, name := range v.Names {
		values[valueName(name)] = v.Cells[i]
	}
	return values
}

// valueName is what follows "variant." for a column or a list.
func valueName(name string) string { return strings.ReplaceAll(name, " ", "_") }

// Draw reads the keys count, seed and draw, and makes that many variants.
func Draw(v *fields.Value) []*Variant {
	v.Only("count", "seed", "draw")
	if v.Get("count") == nil || len(v.Get("draw").Entries()) == 0 {
		v.Errorf("variants is the name of a CSV or .xlsx file, or has the keys count and draw")
		return nil
	}
	var names []string
	var lists [][]*fields.Value
	for _, list := range v.Get("draw").Entries() {
		if len(list.List()) == 0 {
			list.Errorf("%s has nothing to draw from", list.Key)
			return nil
		}
		names, lists = append(names, list.Key), append(lists, list.List())
	}
	return drawVariants(v.Get("count").Int(1, maxVariants, 0), v.Get("seed").Text(), names, lists)
}

// drawVariants makes each draw a hash of the seed, the variant's number and the list's name, so a
// later variant never changes an earlier one. It redraws a few times to avoid giving two students the same data.
func drawVariants(count int, seed string, names []string, lists [][]*fields.Value) []*Variant {
	var variants []*Variant
	taken := map[string]bool{}
	for number := 1; number <= count; number++ {
		cells := make([]string, len(names))
		for attempt := range 50 {
			for i, list := range lists {
				hash := sha256.Sum256(fmt.Appendf(nil, "%s\x00%d\x00%d\x00%s", seed, number, attempt, names[i]))
				cells[i] = list[binary.BigEndian.Uint64(hash[:])%uint64(len(list))].Text()
			}
			if key := strings.Join(cells, "\x00"); !taken[key] {
				taken[key] = true
				break
			}
		}
		variants = append(variants, &Variant{Number: strconv.Itoa(number), Names: names, Cells: cells})
	}
	return variants
}
