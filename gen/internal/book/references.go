package book

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// Reference is an entry of the bibliography.
type Reference struct {
	ID string
	// Number is its place in the list, from 1.
	Number  int
	Authors []string
	// In names the journal, collection or publisher.
	Title, In, Year, Pages, Note string
	// URL is the address that was given, or the one that resolves the DOI.
	DOI, URL string

	short string
}

// readReferences takes a list of entries with ids, a mapping from ids to entries, or the name of a BibTeX file.
func (b *Book) readReferences(v *fields.Value) {
	entries := v.List()
	if v.IsMapping() {
		entries = v.Entries()
	}
	for _, entry := range entries {
		if !entry.IsMapping() && !entry.IsList() && strings.HasSuffix(entry.Text(), ".bib") {
			b.readBibTeX(entry)
			continue
		}
		entry.Only("id", "authors", "author", "title", "in", "year", "pages", "doi", "url", "note", "short")
		text := func(key string) string { return entry.Get(key).Text() }
		r := Reference{
			ID: text("id"), Number: len(b.References) + 1, Authors: readAuthors(entry),
			Title: text("title"), In: text("in"), Year: text("year"), Pages: text("pages"), Note: text("note"),
			DOI: text("doi"), URL: text("url"), short: text("short"),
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
		case b.reference(r.ID) != nil:
			entry.Errorf("two references have the id %q", r.ID)
		case r.URL != "" && !isOutsideLink(r.URL):
			entry.Get("url").Errorf("a url starts with https:// or http://")
		default:
			b.References = append(b.References, r)
		}
	}
}

func (b *Book) reference(id string) *Reference {
	if i := slices.IndexFunc(b.References, func(r Reference) bool { return r.ID == id }); i >= 0 {
		return &b.References[i]
	}
	return nil
}

func (b *Book) referenceIDs() []string {
	return lists.Map(b.References, func(r Reference) string { return r.ID })
}

// citationKeys lists the ids that cannot be told from the text after them without knowing them.
func (b *Book) citationKeys() []string {
	return lists.Filter(b.referenceIDs(), func(id string) bool { return strings.ContainsFunc(id, endsLabel) })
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
	sentence := func(parts ...string) string {
		text := strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
		if text != "" && !strings.ContainsAny(text[len(text)-1:], ".?!") {
			text += "."
		}
		return text
	}
	if len(r.Authors) > 0 {
		authors = sentence(slices.Clone(r.Authors)...) + " "
	}
	details = strings.TrimRight(" "+strings.TrimSpace(sentence(r.In, r.Year, r.Pages)+" "+sentence(r.Note)), " ")
	return authors, sentence(r.Title), details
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

// Origin is a directive's "source", taken apart.
type Origin struct {
	// Reference is set if the source starts with the id of one.
	Reference *Reference
	// Work names the whole source, and Place the part after its comma: "Example 7".
	Work, Place string
}

// Origin reads a source such as "kobelev, Table 1" or "Lecture notes, Example 7".
func (b *Book) Origin(written string, l *locale.Locale) Origin {
	id, place, _ := strings.Cut(written, ",")
	if r := b.reference(strings.TrimPrefix(strings.TrimSpace(id), "@")); r != nil {
		return Origin{r, r.Name(l), strings.TrimSpace(place)}
	}
	if comma := strings.LastIndexByte(written, ','); comma > 0 {
		return Origin{nil, written[:comma], strings.TrimSpace(written[comma+1:])}
	}
	return Origin{Work: written}
}

// Target returns the work's entry in the bibliography, or nil.
func (o Origin) Target() *Target {
	if o.Reference == nil {
		return nil
	}
	return &Target{Page: ReferencesPage, Anchor: o.Reference.Anchor()}
}

func (o Origin) String() string {
	if o.Place == "" {
		return o.Work
	}
	return o.Work + ", " + o.Place
}
