package markdown

import (
	"strings"

	"fitbook/gen/internal/book"
)

// A merged cell's place has an arrow to it. The joiner tells that from an arrow of the author's.
const (
	JoinsLeft  = "←\u2060"
	JoinsAbove = "↑\u2060"
)

// Document returns WholeBook for a word processor, with its contents written out and the pages of assignments
// after it, and the pictures that it shows.
func Document(b *book.Book, solutions book.Solutions, printing book.Printing, pictures Pictures) map[string][]byte {
	e, _, _ := newEdition(b, solutions, pictures)
	e.forWord, e.dstu = true, printing.DSTU
	pages := b.Printed(solutions, printing)
	clear(e.places)
	for i, p := range pages {
		e.places[p.Path] = i + 1
	}
	var parts []string
	for range 2 { // the first round only learns what is linked
		parts = []string{"---\nlang: " + b.Locale.Lang + "\n---"}
		if printing.Lessons {
			parts[0] = metadata(b)
		}
		if printing.Lessons && printing.DSTU {
			parts = append(parts, frontMatter(b))
		}
		for _, p := range pages {
			parts = append(parts, e.write(p, true))
			if p.Path == book.IndexPage && len(e.chapters) > 1 && !printing.DSTU {
				w := &writer{edition: e, page: p.Path, whole: true, locale: b.Locale}
				parts = append(parts, w.contents())
			}
		}
	}
	e.files[WholeBook] = []byte(paragraphs(parts...) + "\n")
	return e.files
}

// blanks writes the lines to fill in; the first, for the name, is the longest.
func blanks(labels []string) string {
	var lines []string
	length := 28
	for _, label := range labels {
		lines, length = append(lines, escape(label)+" "+strings.Repeat(`\_`, length)), 10
	}
	return strings.Join(lines, " ")
}
