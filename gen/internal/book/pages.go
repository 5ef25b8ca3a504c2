package book

import (
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
)

// Solutions says what becomes of "::: solution" in an edition.
type Solutions string

// The editions.
const (
	Fold Solutions = "fold" // closed until the reader opens it
	Show Solutions = "show"
	Omit Solutions = "omit" // the students' edition: no solution and no answer in any file
)

// Page is a page of an edition, whatever its format.
type Page struct {
	Path, Number, Title, Part string
	Locale                    *locale.Locale
	Solutions                 Solutions
	// Lesson is nil for the pages about the whole book. Unless it is a template, the page shows its text.
	Lesson *Lesson
	// Blocks is what the other pages show: values of the types below.
	Blocks []any
	// Unlisted keeps the sheets of assignments out of the contents and the search, which near copies would swamp.
	Unlisted bool
	// Subfolder is where the page's language lies in the site. Path starts below it;
	// the book's files lie at the top.
	Subfolder string

	// Lead is a sentence before the text of a printed assignment.
	Lead string
	// DSTU marks a page in the style of ДСТУ 3008, whose Number and Title are as its heading prints them.
	DSTU, IsAppendix bool
}

// Notice tells the reader of a translation, in its language, that the page is not translated. Otherwise it is "".
func (p Page) Notice() string {
	if p.Lesson == nil || !p.Lesson.IsUntranslated {
		return ""
	}
	return p.Lesson.Book.Locale.Say("translation.missing")
}

// HasText reports whether the page shows the text of its lesson.
func (p Page) HasText() bool { return p.Lesson != nil && !p.Lesson.IsTemplate }

// The blocks of generated pages, besides *worked.Table, checked.Legend and bibliography.List.
type (
	// Sentence is a paragraph of plain words.
	Sentence string
	// Section is a heading. One with an anchor is in the page's outline.
	Section struct{ Title, Anchor string }
	// Link leads to a place in the book.
	Link struct {
		Text   string
		Target Target
	}
	// VariantList links to the sheet of each variant.
	VariantList []Link
	// KeyTable is a table of an answer key. Each of its Rows starts with one of Variants, under Corner.
	KeyTable struct {
		Corner   string
		Variants []Link
		Head     []worked.Cell
		Rows     [][]worked.Cell
	}
	// Place is the example in which mistakes were found. Source is "" if the example names none.
	Place struct {
		Lesson *Lesson
		Node   *markup.Node
		Source string
		Link   Link
	}
	// Erratum sets the printed values that are wrong for one reason beside the right ones.
	Erratum struct {
		Place
		Reason worked.Text
		Table  *worked.Table
	}
	// Slips lists the mistakes in an example's working that leave its result right.
	Slips struct {
		Place
		Items []worked.Text
	}
)

// Pages lists the pages of an edition in reading order.
func (b *Book) Pages(solutions Solutions) []Page {
	var pages, appendices []Page
	for _, l := range b.Lessons {
		list := &pages
		if l.isAppendix {
			list = &appendices
		}
		if l.IsTemplate {
			*list = append(*list, l.assignmentPages(solutions)...)
			continue
		}
		*list = append(*list, Page{
			Path: l.Page, Number: l.Number, Title: l.PlainTitle(), Part: l.Part,
			Locale: l.Locale, Solutions: solutions, Lesson: l,
		})
	}
	add := func(path, title string, blocks ...any) {
		pages = append(pages, Page{
			Path: path, Title: b.Locale.Say(title), Locale: b.Locale, Solutions: solutions, Blocks: blocks,
		})
	}
	if len(b.handbook.groups) > 0 {
		add(TablesPage, "tables.title", b.handbook.groups)
	}
	if found := b.findings(solutions); found.own > 0 || len(found.errata)+len(found.slips) > 0 || b.hasChecks() {
		add(CheckedPage, "checked.title", found.blocks(b.Locale)...)
	}
	if len(b.References) > 0 {
		add(ReferencesPage, "references.title", b.References)
	}
	pages = append(pages, appendices...)
	for i := range pages {
		pages[i].Subfolder = b.Subfolder
	}
	return pages
}

func wordsCell(text string) worked.Cell { return worked.Cell{Text: worked.Plain(text)} }
