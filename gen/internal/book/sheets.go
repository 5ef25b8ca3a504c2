package book

import "slices"

// Printing says what goes on paper.
type Printing struct {
	// Lessons is the book itself. Sheets are what students get of individual assignments, and Keys their
	// answers and solved copies.
	Lessons, Sheets, Keys bool
	// DSTU asks for the style of ДСТУ 3008.
	DSTU bool
}

// IsSheet reports whether the page is a variant as its student gets it.
func (p Page) IsSheet() bool { return p.Unlisted && p.Solutions == Omit }

// Blanks names the lines that a student fills in at the top of a printed sheet. Other pages have none.
func (p Page) Blanks() []string {
	if !p.IsSheet() {
		return nil
	}
	return []string{p.Locale.Say("sheet.name"), p.Locale.Say("sheet.group"), p.Locale.Say("sheet.date")}
}

// Handouts lists the pages of assignments in the order of printing. All sheets come before any key, so
// that the pile can be parted once, and each key comes before its solved copies.
func (b *Book) Handouts(solutions Solutions, printing Printing) []Page {
	var sheets, keys, solved []Page
	for _, p := range b.Pages(solutions) {
		switch {
		case p.IsSheet() && printing.Sheets:
			sheets = append(sheets, p)
		case !p.Unlisted || p.IsSheet() || !printing.Keys:
		case p.HasText():
			solved = append(solved, p)
		default:
			keys = append(keys, p)
		}
	}
	return slices.Concat(sheets, keys, solved)
}
