// Package bibliography reads a book's references, from book.yaml or BibTeX, and words them.
package bibliography

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Reference is an entry of the bibliography.
type Reference struct {
	ID string
	// Number is its place in the list, from 1.
	Number  int
	Authors []string
	// In names the journal, collection or publisher.
	Title, In, Year, Pages, Note   string
	City, Publisher, Volume, Issue string
	// URL is the address that was given, or the one that resolves the DOI.
	DOI, URL string

	short string
	// inverted has the names that BibTeX gave as "Family, Given", by their form in Authors.
	inverted map[string]string
}

// List is a book's references, in the order of their numbers.
type List []Reference

// Read adds the entries under a setting: a list of entries with ids, or a mapping from ids to entries.
// The name of a .bib file stands for its entries, and open reads it.
func (list *List) Read(v *fields.Value, open func(name string) (*source.File, error), log *source.Log) {
	entries := v.List()
	if v.IsMapping() {
		entries = v.Entries()
	}
	for _, entry := range entries {
		if !entry.IsMapping() && !entry.IsList() && strings.HasSuffix(entry.Text(), ".bib") {
			if file, err := open(entry.Text()); err != nil {
				log.Report(entry.Pos, err)
			} else {
				list.readBibTeX(file, log)
			}
			continue
		}
		entry.Only("id", "authors", "author", "title", "in", "year", "pages", "doi", "url", "note", "short",
			"city", "publisher", "volume", "issue")
		text := func(key string) string { return entry.Get(key).Text() }
		r := Reference{
			ID: text("id"), Number: len(*list) + 1, Authors: Authors(entry),
			Title: text("title"), In: text("in"), Year: text("year"), Pages: text("pages"), Note: text("note"),
			DOI: text("doi"), URL: text("url"), short: text("short"),
			City: text("city"), Publisher: text("publisher"), Volume: text("volume"), Issue: text("issue"),
		}
		if v.IsMapping() {
			r.ID = entry.Key
		}
		if r.URL == "" && r.DOI != "" {
			r.URL = "https://doi.org/" + r.DOI
		}
		switch {
		case r.ID == "" || r.Title == "" || strings.ContainsAny(r.ID, " \"<>&"):
			entry.Errorf("a reference needs a title, and an id of one word")
		case list.Find(r.ID) != nil:
			entry.Errorf("two references have the id %q", r.ID)
		case r.URL != "" && !IsOutsideLink(r.URL):
			entry.Get("url").Errorf("a url starts with https:// or http://")
		default:
			*list = append(*list, r)
		}
	}
}

// Authors reads the keys "authors" and "author" of a reference or a book.
func Authors(from *fields.Value) []string {
	return lists.Map(slices.Concat(from.Get("authors").List(), from.Get("author").List()), (*fields.Value).Text)
}

// Find returns the entry with an id, or nil.
func (list List) Find(id string) *Reference {
	if i := slices.IndexFunc(list, func(r Reference) bool { return r.ID == id }); i >= 0 {
		return &list[i]
	}
	return nil
}

// IDs lists the ids of the entries.
func (list List) IDs() []string {
	return lists.Map(list, func(r Reference) string { return r.ID })
}

// CitationKeys lists the ids that cannot be told from the text after them without knowing them.
func (list List) CitationKeys() []string {
	return lists.Filter(list.IDs(), func(id string) bool { return strings.ContainsFunc(id, endsLabel) })
}

func endsLabel(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_.:-", r)
}

// Anchor is the entry's id on the page of references. It has only the signs that every export allows in one.
func (r *Reference) Anchor() string {
	var anchor strings.Builder
	for _, sign := range "ref-" + r.ID {
		if endsLabel(sign) {
			anchor.WriteString("_" + strconv.FormatInt(int64(sign), 16))
		} else {
			anchor.WriteRune(sign)
		}
	}
	return anchor.String()
}

// Entry writes the bibliography's line in three pieces, so that a view can set the title apart.
func (r *Reference) Entry() (authors, title, details string) {
	if len(r.Authors) > 0 {
		authors = sentence(joined(", ", r.Authors...)) + " "
	}
	number := cmp.Or(r.Volume, r.Issue)
	if r.Volume != "" && r.Issue != "" {
		number += "(" + r.Issue + ")"
	}
	where := joined(" ", cmp.Or(r.In, joined(": ", r.City, r.Publisher)), number)
	details = joined(" ", sentence(joined(", ", where, r.Year, r.Pages)), sentence(r.Note))
	return authors, sentence(r.Title), strings.TrimRight(" "+details, " ")
}

// joined passes over the parts that are empty.
func joined(separator string, parts ...string) string {
	return strings.Join(lists.Filter(parts, func(part string) bool { return part != "" }), separator)
}

func sentence(text string) string {
	if text != "" && !strings.ContainsAny(text[len(text)-1:], ".?!") {
		text += "."
	}
	return text
}

// Name is how running text calls the work: "Ivanov and Polyanskiy [1]".
func (r *Reference) Name(l *locale.Locale) string {
	name := r.short
	switch {
	case name != "":
	case len(r.Authors) == 0:
		name = r.Title
	case len(r.Authors) == 1:
		name = surname(r.Authors[0])
	case len(r.Authors) == 2:
		name = l.Say("references.two", "first", surname(r.Authors[0]), "second", surname(r.Authors[1]))
	default:
		name = l.Say("references.many", "first", surname(r.Authors[0]))
	}
	return name + "\u00a0[" + strconv.Itoa(r.Number) + "]"
}

// surname finds it in "Ivanov, H.", "H. Ivanov" and "Іванов Г. О.".
func surname(author string) string {
	if before, _, ok := strings.Cut(author, ","); ok {
		return before
	}
	for _, word := range slices.Backward(strings.Fields(author)) {
		word = word[strings.LastIndexByte(word, '.')+1:]
		if utf8.RuneCountInString(word) > 1 {
			return word
		}
	}
	return author
}

// Words has the texts of an entry that can be translated, by their keys.
func (r *Reference) Words() map[string]*string {
	return map[string]*string{
		"title": &r.Title, "in": &r.In, "pages": &r.Pages, "note": &r.Note, "short": &r.short,
		"city": &r.City, "publisher": &r.Publisher, "issue": &r.Issue,
	}
}

var outsideLink = lazy.Regexp(`(?i)^(https?://|ftp://|mailto:|tel:)`)

// IsOutsideLink reports whether an address leads out of the book by a scheme that is safe to link to.
func IsOutsideLink(address string) bool { return outsideLink().MatchString(address) }
