// Package imprint reads what book.yaml says of a guide that a department prints: its title page and its layout.
package imprint

import (
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// TitlePage has the lines of the title page and its reverse, by their keys in book.yaml.
type TitlePage map[string][]string

var titleKeys = strings.Fields("ministry institution department kind discipline audience city year " +
	"udc compilers reviewers approval annotation")

// Keys lists those of a title page, in the order of the two pages.
func Keys() []string { return slices.Clone(titleKeys) }

// With returns the page with the keys under v, which may be nil, laid over it. Each is a text or a list of lines.
func (t TitlePage) With(v *fields.Value) TitlePage {
	v.Only(titleKeys...)
	page := TitlePage{}
	maps.Copy(page, t)
	for _, key := range titleKeys {
		if own := v.Get(key); own.IsList() {
			page[key] = lists.Map(own.List(), oneLine)
		} else if own != nil {
			page[key] = []string{oneLine(own)}
		}
		page[key] = lists.Filter(page[key], func(line string) bool { return line != "" })
	}
	return page
}

func oneLine(v *fields.Value) string { return strings.Join(strings.Fields(v.Text()), " ") }

// Role says how a Line is set. It is the name of a style in Word.
type Role string

// The roles, in the order of the two pages.
const (
	Issuer  Role = "Issuer"
	Title   Role = "Title"
	Details Role = "Subtitle"
	Place   Role = "Place"
	// Entry is a paragraph of the reverse, and Person a name under one.
	Entry  Role = "Imprint"
	Person Role = "Person"
)

// Line is a paragraph of the title page or of its reverse.
type Line struct {
	Role Role
	Text string
}

func linesOf(role Role, texts ...string) []Line {
	return lists.Map(texts, func(text string) Line { return Line{role, text} })
}

// Front returns the title page of a book.
func (t TitlePage) Front(title string) []Line {
	lines := slices.Concat(
		linesOf(Issuer, lists.Map(slices.Concat(t["ministry"], t["institution"]), Capitals)...),
		linesOf(Issuer, t["department"]...),
		linesOf(Title, Capitals(title)),
		linesOf(Details, slices.Concat(t["kind"], t["discipline"], t["audience"])...),
	)
	if place := strings.Join(slices.Concat(t["city"], t["year"]), " – "); place != "" {
		lines = append(lines, Line{Place, place})
	}
	return lines
}

// Reverse returns the back of the title page. The book's authors are its compilers unless it names others.
func (t TitlePage) Reverse(authors []string, l *locale.Locale) []Line {
	var lines []Line
	for _, code := range t["udc"] {
		lines = append(lines, Line{Entry, l.Say("print.udc", "code", code)})
	}
	lines = append(lines, linesOf(Entry, t["approval"]...)...)
	people := func(names []string, one, several string) {
		if len(names) > 1 {
			one = several
		}
		if len(names) > 0 {
			lines = append(append(lines, Line{Entry, l.Say(one)}), linesOf(Person, names...)...)
		}
	}
	if len(t["compilers"]) > 0 {
		authors = t["compilers"]
	}
	people(authors, "print.compiler", "print.compilers")
	people(t["reviewers"], "print.reviewer", "print.reviewers")
	return append(lines, linesOf(Entry, t["annotation"]...)...)
}
