package book

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/read/markup"
)

// appendixKey, in the front matter, gives a lesson a letter for its number and a place after the references.
const appendixKey = "appendix"

// appendixLetter names an appendix by how many stand before it. When the letters run out, numbers follow the last.
func (b *Book) appendixLetter(before int) string {
	letters := strings.Split(b.Locale.Say("print.letters"), "")
	if before < len(letters) {
		return letters[before]
	}
	return strings.Join(letters[max(len(letters)-1, 0):], "") + strconv.Itoa(before-len(letters)+1)
}

// OnPaper returns the page as it is printed. That of an assignment has the task and the table of variants, in
// place of the links to sheets.
func (p Page) OnPaper() Page {
	if p.Lesson == nil || p.Lesson.common == nil || p.Unlisted {
		return p
	}
	p.Lesson, p.Solutions = p.Lesson.common, Omit
	p.Lead, p.Blocks = p.Lesson.taskTables()
	return p
}

// Printed lists what a Word or PDF file has, in order. If it has the lessons, the front page is first.
func (b *Book) Printed(solutions Solutions, printing Printing) []Page {
	var pages []Page
	if printing.Lessons {
		pages = []Page{{Path: IndexPage, Locale: b.Locale, Solutions: solutions}}
		for _, p := range b.Pages(solutions) {
			if p.Path == IndexPage {
				pages[0] = p
			} else if !p.Unlisted {
				pages = append(pages, p.OnPaper())
			}
		}
	}
	pages = append(pages, b.Handouts(solutions, printing)...)
	if printing.DSTU {
		return b.inDSTU(pages)
	}
	return pages
}

// inDSTU heads the pages as ДСТУ 3008 does. The pages of tables and of checked numbers become the last appendices.
func (b *Book) inDSTU(pages []Page) []Page {
	isAdded := func(p Page) bool { return p.Lesson == nil && (p.Path == TablesPage || p.Path == CheckedPage) }
	rank := func(p Page) int {
		switch {
		case p.Unlisted:
			return 2
		case isAdded(p):
			return 1
		}
		return 0
	}
	slices.SortStableFunc(pages, func(p, q Page) int { return rank(p) - rank(q) })
	appendices := 0
	for i := range pages {
		p := &pages[i]
		p.DSTU, p.Part, p.Locale = true, "", p.Locale.WithDashedCaptions()
		switch {
		case p.Path == IndexPage:
			p.Title = imprint.Capitals(b.Locale.Say("print.introduction"))
		case p.Unlisted:
			p.Title = imprint.Capitals(p.Title)
		case isAdded(*p) || p.Lesson != nil && p.Lesson.isAppendix:
			p.Number = imprint.Capitals(b.Locale.Say("label.appendix")) + "\u00a0" + b.appendixLetter(appendices)
			p.IsAppendix = true
			appendices++
		default:
			p.Title = imprint.Capitals(p.Title)
		}
	}
	return pages
}

// IsBlank reports whether the page is a front page with no introduction.
func (p Page) IsBlank() bool {
	return p.Path == IndexPage && (p.Lesson == nil || len(p.Lesson.Body) == 0)
}

// SectionNumbers has the numbers, such as "2.1" and "2.1.3", that ДСТУ 3008 gives to the page's headings.
func (p Page) SectionNumbers() map[*markup.Node]string {
	if !p.DSTU || !p.HasText() || p.Unlisted || p.Lesson.unnumbered {
		return nil
	}
	numbers, section, subsection := map[*markup.Node]string{}, 0, 0
	chapter := strings.TrimPrefix(p.Lesson.Number+".", ".") // a book of one lesson has no number for it
	(&markup.Node{Children: p.Lesson.Body}).Walk(func(n *markup.Node) bool {
		switch level := n.Level + p.Lesson.HeadingShift; {
		case n.Kind != markup.Heading:
			return n.Kind != markup.Container || n.Is(markup.Division)
		case level == 2:
			section, subsection = section+1, 0
			numbers[n] = chapter + strconv.Itoa(section)
		case level == 3 && section > 0:
			subsection++
			numbers[n] = chapter + strconv.Itoa(section) + "." + strconv.Itoa(subsection)
		}
		return false
	})
	return numbers
}
