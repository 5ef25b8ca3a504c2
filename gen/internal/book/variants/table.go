package variants

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

var variantNumber = lazy.Regexp(`^[\pL\d][\pL\d_.-]*$`)

// FromTable reads a table that has a row for each variant. The text of the lesson shows which columns are its data.
func FromTable(table *source.Table, lesson []byte, log *source.Log) []*Variant {
	switch {
	case table.Header.Cells == nil:
		log.Errorf(table.Header.Pos, "the first row must name the columns")
		return nil
	case len(table.Rows) == 0 || len(table.Rows) > maxVariants:
		log.Errorf(table.Header.Pos, "a table of variants has from 1 to %d rows, not %d", maxVariants, len(table.Rows))
		return nil
	}
	numbering := findNumbering(table, lesson, log)
	var columns []source.Column
	for k := range table.Header.Cells {
		if k != numbering.column {
			columns = append(columns, table.ColumnAt(k))
			log.Add(table.CommaDoubt(k)...)
			warnOfNonNumbers(log, numbering.rows, table.ColumnAt(k))
		}
	}
	var variants []*Variant
	for i, row := range numbering.rows {
		variant := &Variant{Number: numbering.numbers[i], numberName: numbering.name}
		for _, column := range columns {
			cell := row.Cells[column.Index]
			if n, err := source.ParseCell(cell); err == nil && n.Unit.IsZero() {
				cell = strings.TrimSpace(cell + " " + column.Unit.String())
			}
			variant.Names, variant.Cells = append(variant.Names, column.Name), append(variant.Cells, cell)
		}
		hasSameNumber := func(other *Variant) bool { return strings.EqualFold(other.Number, variant.Number) }
		switch {
		case len(variant.Number) > 60 || !variantNumber().MatchString(variant.Number):
			log.Errorf(row.Pos, "a variant is named by a number or one short word, not %q", variant.Number)
		case slices.ContainsFunc(variants, hasSameNumber):
			log.Errorf(row.Pos, "variant %s is in the table twice", variant.Number)
		default:
			variants = append(variants, variant)
		}
	}
	return variants
}

// warnOfNonNumbers tells of the cells of a column of numbers that hold none, which a student would get as they are.
func warnOfNonNumbers(log *source.Log, rows []source.Row, column source.Column) {
	numbers, words := 0, 0
	for _, row := range rows {
		cell := row.Cells[column.Index]
		if _, err := source.ParseCell(cell); err == nil || source.IsSpoiltNumber(cell) {
			numbers++
		} else if cell != "" {
			words++
		}
	}
	if numbers == 0 || numbers < words {
		return
	}
	for _, row := range rows {
		cell := row.Cells[column.Index]
		if cell == "" {
			log.Warnf(row.At(column.Index), "%s is empty here, but a number in other variants; fill it in", column.Name)
		} else if _, err := source.ParseCell(cell); err != nil {
			log.Warnf(row.At(column.Index), "%s is a column of numbers, but %v", column.Name, err)
		}
	}
}
