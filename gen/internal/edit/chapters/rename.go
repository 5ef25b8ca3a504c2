package chapters

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

// headingLine has the words of a heading as its group, between its signs and its attributes.
var headingLine = lazy.Regexp(`^ *(?:#[ \t]+)?(.*?)(?:[ \t]+#+)?(?:[ \t]*\{[ \t]*[#.-][^{}]*\})?[ \t]*$`)

// asWritten finds the start of an offset's line, and the offset itself, in the text that the author wrote. That is not
// the parsed text if another tool's syntax has been respelled.
func asWritten(doc *markup.Document, offset int) (lineStart, at int) {
	text := doc.Written.Text
	for range doc.File.Pos(offset).Line - 1 {
		lineStart = min(doc.Written.LineEnd(lineStart)+1, len(text))
	}
	column := offset - (bytes.LastIndexByte(doc.File.Text[:offset], '\n') + 1)
	return lineStart, min(lineStart+column, len(text))
}

// headingWords bounds the source of a lesson's title, if that is a heading of its file.
func headingWords(l *book.Lesson) (from, to int, found bool) {
	if !slices.Contains(l.Doc.Root.Children, l.Title) {
		return 0, 0, false
	}
	file, at := l.Doc.Written, l.Title.Start
	if len(l.Title.Children) > 0 {
		at = max(at, l.Title.Children[0].Start)
	}
	start, _ := asWritten(l.Doc, at)
	match := headingLine().FindSubmatchIndex(file.Text[start:file.LineEnd(start)])
	return start + match[2], start + match[3], true
}

// WrittenTitle is a lesson's title as its author typed it, with any formulas and values.
func WrittenTitle(l *book.Lesson) string {
	if from, to, found := headingWords(l); found {
		return string(l.Doc.Written.Text[from:to])
	}
	if title := l.Doc.Front.Get("title").Text(); title != "" {
		return title
	}
	return l.PlainTitle()
}

// Rename gives a lesson a new title, also in the links whose words are the old one, and counts those links.
func Rename(l *book.Lesson, title string) (changes []splice.Change, links int, err error) {
	if title = oneLine(title); title == "" {
		return nil, 0, errNoTitle
	}
	if title == WrittenTitle(l) {
		return nil, 0, nil
	}
	edits, err := retitled(l, title)
	quoting := quotingLinks(l, title)
	return append(quoting, splice.In(l.Doc.Written, edits...)), len(quoting), err
}

func retitled(l *book.Lesson, title string) (edits []splice.Edit, err error) {
	file := l.Doc.Written
	from, to, hasHeading := headingWords(l)
	if hasHeading {
		edits = append(edits, splice.Edit{From: from, To: to, Text: title + keptAnchor(l)})
	}
	if l.Doc.Front.Get("title").Text() != "" {
		block := strings.TrimRight(string(file.Text[:l.Doc.FrontEnd]), "\n")
		start, end := strings.IndexByte(block, '\n')+1, strings.LastIndexByte(block, '\n')+1
		front := settings{name: file.Name, text: block[start:end]}
		front.setText("title", title)
		return append(edits, lineEdits(block[start:end], front.text, start)...), front.err
	}
	if !hasHeading {
		at := l.Doc.FrontEnd
		if at > 0 && file.Text[at-1] != '\n' {
			at = min(file.LineEnd(at)+1, len(file.Text))
		}
		edits = append(edits, splice.Edit{From: at, To: at, Text: "# " + title + "\n\n"})
	}
	return edits, nil
}

// keptAnchor returns the attribute that keeps the anchor made from the old title, if anything may lead to it.
func keptAnchor(l *book.Lesson) string {
	label := l.Label(l.Title)
	if label == nil || l.Title.Attrs.ID != "" || l.Book.Subfolder != "" { // a translation has its original's anchors
		return ""
	}
	for _, b := range append([]*book.Book{l.Book}, l.Book.Translations...) {
		for _, from := range b.Evaluated() {
			for _, link := range from.Doc.Root.All(markup.Link) {
				to := from.Destination(link).Target
				if to != nil && to.Page == l.Page && to.Anchor == label.Anchor ||
					strings.HasSuffix(link.Text, "#"+label.Anchor) {
					return " {#" + label.Anchor + "}"
				}
			}
		}
	}
	return ""
}

// quotingLinks returns a change for each link to a lesson that has its title for words.
func quotingLinks(l *book.Lesson, title string) []splice.Change {
	const marks = `[«»“”"*_]*`
	old := strings.ReplaceAll(regexp.QuoteMeta(WrittenTitle(l)), " ", `\s+`)
	quotation := regexp.MustCompile(`^\[` + marks + `(` + old + `)` + marks + `\][(\[]`)
	title = strings.NewReplacer("[", `\[`, "]", `\]`).Replace(title)
	var changes []splice.Change
	seen := map[*markup.Node]bool{} // the variants of an assignment share its tree
	for _, from := range l.Book.Evaluated() {
		for _, link := range from.Doc.Root.All(markup.Link) {
			if seen[link] || from.IsUntranslated != l.IsUntranslated || !leadsTo(from.Destination(link), l) {
				continue
			}
			seen[link] = true
			_, start := asWritten(from.Doc, link.Start)
			if match := quotation.FindSubmatchIndex(from.Doc.Written.Text[start:]); match != nil {
				edit := splice.Edit{From: start + match[2], To: start + match[3], Text: title}
				changes = append(changes, splice.In(from.Doc.Written, edit))
			}
		}
	}
	return changes
}

func leadsTo(to book.Destination, l *book.Lesson) bool {
	if l.IsHidden { // such a link keeps nothing of its destination but the title
		return to == book.Destination{Title: l.PlainTitle()}
	}
	return to.Target != nil && to.Target.Page == l.Page
}
