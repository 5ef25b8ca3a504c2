package worked

import (
	"slices"

	"fitbook/gen/internal/language/symbols"
	"fitbook/internal/lists"
)

// Renamed returns a text with a book's own symbols.
func (t Text) Renamed(r symbols.Renaming) Text {
	if r.IsZero() {
		return t
	}
	var renamed Text
	for _, span := range t {
		switch span.Kind {
		case Math:
			span.Text = r.TeX(span.Text)
		case Words:
			span.Text = r.Words(span.Text)
		}
		renamed = append(renamed, span)
	}
	return renamed
}

// Rename puts the example's Symbols into its title, blocks and checks. Drawings have them already.
func (e *Example) Rename() {
	r := e.Symbols
	if r.IsZero() {
		return
	}
	e.Title = e.Title.Renamed(r)
	for i := range e.Checks {
		c := &e.Checks[i]
		c.Quantity, c.Case = c.Quantity.Renamed(r), c.Case.Renamed(r)
	}
	for _, block := range e.Blocks {
		switch block := block.(type) {
		case *Paragraph:
			block.Text = block.Text.Renamed(r)
		case *Steps:
			block.Symbols = r
			for i, line := range block.Lines {
				block.Lines[i].Words = line.Words.Renamed(r)
			}
		case *Table:
			block.Caption = block.Caption.Renamed(r)
			block.Head, block.Body = renamedRows(block.Head, r), renamedRows(block.Body, r)
		case *Figure:
			block.Caption = block.Caption.Renamed(r)
		}
	}
}

// renamedRows makes copies, since rows may share their cells.
func renamedRows(rows []Row, r symbols.Renaming) []Row {
	renamed := slices.Clone(rows)
	for i, row := range rows {
		renamed[i].Cells = lists.Map(row.Cells, func(cell Cell) Cell {
			cell.Text = cell.Text.Renamed(r)
			return cell
		})
	}
	return renamed
}
