package bibliography

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// abbreviations follow the language of the work, not that of the book which cites it.
type abbreviations struct{ volume, issue, fromPage, pageCount string }

var (
	cyrillic = abbreviations{"Т.", "№", "С.", "с."}
	latin    = abbreviations{"Vol.", "No.", "P.", "p."}

	pageCount = lazy.Regexp(`^\d+$`)
	pageRange = lazy.Regexp(`^(\d+)\s*[-–—]+\s*(\d+)$`)
	initials  = lazy.Regexp(`^(?:-?\p{Lu}\p{Ll}?\.)+$`)
)

// DSTU writes the entry as ДСТУ 8302 does. If the work has an address, the text ends with the word before it.
func (r *Reference) DSTU() string {
	short := latin
	if strings.ContainsFunc(r.Title+r.In, func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }) {
		short = cyrillic
	}
	after := func(word, text string) string {
		if text == "" {
			return ""
		}
		return word + "\u00a0" + text
	}
	pages := markup.Capitalised(r.Pages)
	switch isCount := pageCount().MatchString(pages); {
	case isCount && r.In == "":
		pages += "\u00a0" + short.pageCount
	case isCount || pageRange().MatchString(pages):
		pages = after(short.fromPage, pageRange().ReplaceAllString(pages, "$1–$2"))
	}
	areas := []string{
		joined(", ", lists.Map(r.Authors, r.surnameFirst)...), r.Title, r.In,
		joined(", ", joined("\u00a0: ", r.City, r.Publisher), r.Year),
		joined(", ", after(short.volume, r.Volume), after(short.issue, r.Issue)), pages, r.Note,
	}
	entry := joined(" ", lists.Map(areas, sentence)...)
	switch {
	case r.DOI != "":
		return entry + " DOI:"
	case r.URL != "":
		return entry + " URL:"
	}
	return entry
}

// surnameFirst turns "Г. О. Іванов" and "Іванов, Геннадій Олегович" into "Іванов Г. О.". A name with neither
// initials nor a comma may be an organisation's, and stays as it is.
func (r *Reference) surnameFirst(author string) string {
	family, given, isInverted := strings.Cut(cmp.Or(r.inverted[author], author), ",")
	names := strings.Fields(strings.ReplaceAll(given, ".", ". "))
	if !isInverted {
		words := strings.Fields(strings.ReplaceAll(author, ".", ". "))
		if names = lists.Filter(words, initials().MatchString); len(names) == 0 {
			return author
		}
		family = strings.Join(slices.DeleteFunc(words, initials().MatchString), " ")
	}
	for i, name := range names {
		if !initials().MatchString(name) {
			names[i] = string([]rune(name)[0]) + "."
		}
	}
	return strings.ReplaceAll(joined("\u00a0", append([]string{family}, names...)...), "\u00a0-", "-")
}
