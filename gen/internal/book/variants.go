package book

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"

	"fitbook/gen/internal/read/fields"
)

// The last two bound an assignment's variants taken together.
const (
	maxVariants          = 500
	maxVariantDirectives = 5000
	maxVariantBytes      = 10 << 20
)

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
	values     map[string]string
}

// VariantNumber returns the number of the variant that the lesson is, or "".
func (l *Lesson) VariantNumber() string {
	if l.Variant == nil {
		return ""
	}
	return l.Variant.Number
}

// keyPath is the address of a template's answer key.
func (l *Lesson) keyPath() string { return pageStem(l.Name) + "-key.html" }

// addresses lists every address that the lesson takes.
func (l *Lesson) addresses() []string {
	pages := []string{l.Page}
	if l.IsTemplate {
		pages = append(pages, l.keyPath())
	}
	for _, variant := range l.Variants {
		pages = append(pages, variant.Page, variant.Variant.SolvedPage)
	}
	return pages
}

func (l *Lesson) instantiate(v *fields.Value) {
	variants := l.readVariants(v)
	if n := len(variants); n*len(l.entries) > maxVariantDirectives || n*len(l.Doc.File.Text) > maxVariantBytes {
		v.Errorf("these variants together are past the limit of %d directives or %d MB of text; split the assignment",
			maxVariantDirectives, maxVariantBytes>>20)
		return
	}
	for _, variant := range variants {
		l.Variants = append(l.Variants, l.instance(variant))
	}
}

// instance returns the template as one variant sees it. The two share their text.
func (l *Lesson) instance(variant *Variant) *Lesson {
	stem := pageStem(l.Name)
	variant.SolvedPage = stem + "-key-" + variant.Number + ".html"
	variant.values = map[string]string{"number": variant.Number}
	if variant.numberName != "" {
		variant.values[valueName(variant.numberName)] = variant.Number
	}
	for i, name := range variant.Names {
		variant.values[valueName(name)] = variant.Cells[i]
	}
	instance := &Lesson{
		Book: l.Book, Doc: l.Doc, Name: l.Name, Page: stem + "-variant-" + variant.Number + ".html",
		Title: l.Title, Body: l.Body, HeadingShift: l.HeadingShift, Locale: l.Locale, Variant: variant,
		macros: l.macros,
	}
	entries := make([]*entry, len(l.entries))
	for i, e := range l.entries {
		own := *e
		entries[i] = &own
	}
	instance.index(entries)
	return instance
}

// valueName is what follows "variant." for a column or a list.
func valueName(name string) string { return strings.ReplaceAll(name, " ", "_") }

// readVariants reads the front matter's "variants": the name of a table, or lists to draw from.
func (l *Lesson) readVariants(v *fields.Value) []*Variant {
	if !v.IsMapping() {
		return l.tableVariants(v)
	}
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
