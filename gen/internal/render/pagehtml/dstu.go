package pagehtml

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/read/markup"
	"fitbook/site"
)

// RenderPrinted makes the pages of a PDF file. Handouts stay unlisted, and come last.
func RenderPrinted(b *book.Book, solutions book.Solutions, printing book.Printing) site.Book {
	planned := b.Printed(solutions, printing)
	out := render(b, planned, func(book.Page) Additions { return Additions{} })
	if printing.DSTU && printing.Lessons {
		out.Intro.Body = slices.Concat(frontMatter(b, planned, out.Pages), out.Intro.Body)
	}
	return out
}

// frontMatter writes the title page, its reverse and the contents of ДСТУ 3008.
func frontMatter(b *book.Book, planned []book.Page, chapters []site.Page) []byte {
	w := newWriter(planned[0])
	for _, leaf := range [][]imprint.Line{b.TitlePage.Front(b.Title), b.TitlePage.Reverse(b.Authors, b.Locale)} {
		if len(leaf) == 0 {
			continue
		}
		w.encloseBlock(`div class="leaf"`, "", func() {
			for _, line := range leaf {
				w.Element(`p class="leaf-`+strings.ToLower(string(line.Role))+`"`, line.Text)
			}
		})
	}
	entry := func(class, page, anchor, text string) {
		w.encloseBlock(`li class="`+class+`"`, "", func() {
			w.anchor(book.Href(book.IndexPage, page, anchor), "", func() { w.Element("span", text) })
		})
	}
	w.encloseBlock(`nav class="paged-contents"`, "", func() {
		w.Element("h1", imprint.Capitals(b.Locale.Say("site.contents")))
		w.Raw("<ul>")
		if !planned[0].IsBlank() {
			entry("major", book.IndexPage, placeAnchor(0), planned[0].Title)
		}
		for i, p := range planned[1:] {
			if p.Unlisted {
				break
			}
			entry("major", p.Path, "", strings.TrimSpace(chapters[i].Number+" "+chapters[i].Title))
			for _, n := range numberedSections(p) {
				entry("minor", p.Path, placeAnchor(n.heading.Start+1), n.number+" "+p.Lesson.Plain(n.heading.Children))
			}
		}
		w.Raw("</ul>")
	})
	return w.HTML
}

type numberedSection struct {
	heading *markup.Node
	number  string
}

// numberedSections lists the sections of a page that the contents has.
func numberedSections(p book.Page) []numberedSection {
	var sections []numberedSection
	for heading, number := range p.SectionNumbers() {
		if heading.Level+p.Lesson.HeadingShift == 2 {
			sections = append(sections, numberedSection{heading, number})
		}
	}
	slices.SortFunc(sections, func(a, b numberedSection) int { return a.heading.Start - b.heading.Start })
	return sections
}

// placeAnchor is an anchor in plain ASCII, which the PDF export can find in the browser's file.
func placeAnchor(place int) string { return "fitbook-" + strconv.Itoa(place) }

func (w *writer) sectionNumber(heading *markup.Node) {
	if number := w.sectionNumbers[heading]; number != "" {
		w.enclose("span", placeAnchor(heading.Start+1), func() { w.Words(number + " ") })
	}
}

// dstuTitle writes a page's heading. An appendix has its title under its letter.
func (w *writer) dstuTitle(p book.Page, anchor string) {
	if p.IsBlank() {
		return
	}
	w.encloseBlock("h1", anchor, func() {
		if p.IsAppendix {
			w.Raw(escape(p.Number), " <br>", escape(p.Title))
		} else {
			w.enclose("span", placeAnchor(0), func() { w.Words(strings.TrimSpace(p.Number + " " + p.Title)) })
		}
	})
}
