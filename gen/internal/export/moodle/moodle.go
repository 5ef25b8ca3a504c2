// Package moodle writes a book's questions in Moodle's XML format.
package moodle

import (
	"bytes"
	"encoding/xml"
	"errors"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/read/source"
)

const header = xml.Header + "<!-- Written by fitbook; the next export replaces this file. -->\n"

// Ours reports whether a file was made by Export.
func Ours(data []byte) bool { return bytes.HasPrefix(data, []byte(header)) }

// Bank is an exported file of questions.
type Bank struct {
	XML       []byte
	Questions int
	// Warnings tell of the exercises that have fewer versions than were asked for.
	Warnings []source.Problem
}

// Export makes a question of every task in a checked book. Under book.Omit the worked solutions
// are left out; the answers stay, since Moodle marks by them.
// An exercise that has a draw gets so many versions, unless that number is 0.
func Export(b *book.Book, solutions book.Solutions, album *picture.Album, versions int) (Bank, error) {
	q := quiz{}
	for _, l := range b.Lessons {
		folder := []string{b.Title, strings.TrimSpace(l.Number + " " + l.PlainTitle())}
		if l.IsTemplate && b.OmitsKeys { // a question cannot do without its answer
			continue
		}
		if l.IsTemplate {
			q.addAssignment(l, folder, solutions, album)
			continue
		}
		q.addLesson(newWriter(l, solutions, album), folder, versions)
	}
	if q.count == 0 {
		return Bank{}, errors.New(`the book has no questions for Moodle; add "ask" to a directive, as in "ask: [Smax]"`)
	}
	data, err := xml.MarshalIndent(q, "", "  ")
	return Bank{[]byte(header + string(data) + "\n"), q.count, q.warnings}, err
}

// addAssignment gives each task a category with all its variants, for a random question to draw from.
func (q *quiz) addAssignment(template *book.Lesson, folder []string, solutions book.Solutions, album *picture.Album) {
	var byTask [][]question
	taskName := func(i int) string { return template.Locale.Say("export.task", "number", strconv.Itoa(i+1)) }
	for _, l := range template.Variants {
		w := newWriter(l, solutions, album)
		for i, t := range findTasks(l) {
			if i == len(byTask) {
				byTask = append(byTask, nil)
			}
			name := l.Locale.Say("variant.title", "title", taskName(i), "number", l.Variant.Number)
			byTask[i] = append(byTask[i], w.question(t, name))
		}
	}
	for i, questions := range byTask {
		q.add(append(folder, taskName(i)), questions)
	}
}

func (q *quiz) add(folder []string, questions []question) {
	if len(questions) == 0 {
		return
	}
	path := "$course$/top"
	for _, name := range folder {
		// A slash inside a name, as in H7/k6, is doubled.
		path += "/" + strings.ReplaceAll(strings.Trim(plainName(name), "/ "), "/", "//")
	}
	q.Questions = append(append(q.Questions, question{Type: "category", Category: &text{Text: path}}), questions...)
	q.count += len(questions)
}

// plainName fits Moodle's 255 characters, and keeps it from stripping what looks like a tag.
func plainName(name string) string {
	runes := []rune(strings.NewReplacer("<", "&lt;", ">", "&gt;").Replace(name))
	return string(runes[:min(len(runes), 250)])
}

type quiz struct {
	XMLName   xml.Name   `xml:"quiz"`
	Questions []question `xml:"question"`
	count     int
	warnings  []source.Problem
}

type question struct {
	Type     string   `xml:"type,attr"`
	Category *text    `xml:"category"`
	Name     *text    `xml:"name"`
	Text     *text    `xml:"questiontext"`
	Feedback *text    `xml:"generalfeedback"`
	Grade    int      `xml:"defaultgrade,omitempty"`
	Answers  []answer `xml:"answer"`
}

type text struct {
	Format string
	Text   string
	Files  []file
}

// MarshalXML writes the text as CDATA. Moodle reads escaped text piece by piece, and drops each
// piece that is only white space: a line break, or the space between two tags.
func (t *text) MarshalXML(e *xml.Encoder, start xml.StartElement) error {
	var element struct {
		Format string `xml:"format,attr,omitempty"`
		Text   struct {
			Data string `xml:",cdata"`
		} `xml:"text"`
		Files []file `xml:"file"`
	}
	element.Format, element.Text.Data, element.Files = t.Format, strings.Map(allowedInXML, t.Text), t.Files
	return e.EncodeElement(element, start)
}

// allowedInXML puts a space for a character, such as a form feed, that would make the file unreadable.
func allowedInXML(r rune) rune {
	if r < ' ' && r != '\n' && r != '\t' || r == 0xFFFE || r == 0xFFFF {
		return ' '
	}
	return r
}

type file struct {
	Name     string `xml:"name,attr"`
	Path     string `xml:"path,attr"`
	Encoding string `xml:"encoding,attr"`
	Data     string `xml:",chardata"`
}

type answer struct {
	// Percent is the share of the mark that the answer earns.
	Percent   int    `xml:"fraction,attr"`
	Value     string `xml:"text"`
	Tolerance string `xml:"tolerance"`
	Feedback  *text  `xml:"feedback"`
}
