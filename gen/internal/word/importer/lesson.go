package importer

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/internal/lazy"
)

// Lesson is a document as Markdown.
type Lesson struct {
	Text     string
	Pictures []book.Asset // named from the lesson's folder
	Losses   []Loss
}

// Loss is a place where the lesson has a mark.
type Loss struct {
	Kind Kind
	Line int
	// After has the words before it, by which it can be found in Word.
	After string
}

// Lesson writes the document. Its pictures go into a folder, and its marks are in a language. Call it once.
func (d *Document) Lesson(folder string, language *locale.Locale) Lesson {
	w := &writer{Document: d, level: 1}
	title, blocks := w.takeTitle(unwrapped(d.blocks))
	w.topLevel = topLevel(blocks)
	parts := []string{"# " + title, w.body(blocks)}
	if lectureName().MatchString(title) { // or "Lecture 7" might be shown as chapter 5
		parts = slices.Insert(parts, 0, "---\nnumbered: false\n---")
	}
	for _, text := range d.missing {
		parts = append(parts, d.lose(Skipped)+" "+w.inline(d.withLabels(words(text, style{}))))
	}
	for i := 0; i < len(w.notes); i++ {
		parts = append(parts, hanging("[^"+strconv.Itoa(i+1)+"]: ", w.nested(w.notes[i]), 4))
	}
	return d.fillIn(strings.TrimSpace(strings.Join(parts, "\n\n"))+"\n", folder, language)
}

// skipped returns the paragraphs that are not in pandoc's tree.
func (d *Document) skipped(blocks []node) []string {
	essence := func(text string) string {
		return strings.Map(func(r rune) rune {
			if isWordly(r) || r >= firstHeld {
				return r
			}
			return -1
		}, text)
	}
	var read strings.Builder
	var queue []span
	for _, block := range blocks {
		queue = append(queue, spansOf(block, style{})...)
	}
	for i := 0; i < len(queue); i++ {
		for _, block := range queue[i].note {
			queue = append(queue, spansOf(block, style{})...)
		}
		if !queue[i].isMath {
			read.WriteString(essence(queue[i].text))
		}
	}
	all, at := read.String(), 0
	var missing []string
	for _, paragraph := range d.paragraphs {
		wanted := essence(paragraph)
		if i := strings.Index(all[at:], wanted); i >= 0 {
			at += i + len(wanted)
		} else if i := strings.Index(all, wanted); i >= 0 {
			at = i + len(wanted)
		} else {
			missing = append(missing, paragraph)
		}
	}
	return missing
}

// fillIn puts pictures and marks in the places of their placeholders.
func (d *Document) fillIn(text, folder string, language *locale.Locale) Lesson {
	var lesson Lesson
	var out strings.Builder
	line, previous := 1, rune(0)
	for at, r := range text {
		h, _ := d.heldBy(r)
		before, _ := d.heldBy(previous)
		switch previous = r; {
		case r == '\n':
			line++
			out.WriteRune(r)
		case !isPlaceholder(r):
			out.WriteRune(r)
		case h.picture != nil:
			out.WriteString("![](<" + lesson.add(folder, h.picture) + ">)" + h.picture.widthAttribute())
		case h.item != nil: // in a block that is not written as a list, such as a line of code
			out.WriteString(escape(h.item.label) + " ")
		case h.draft != "":
			out.WriteString(asCode(h.draft))
		// Like marks in a row are merged, as a drawing may be dozens of shapes; but each equation counts.
		case h.loss != "" && (h.loss != before.loss || before.picture != nil ||
			h.loss == OldEquation || h.loss == Equation):
			out.WriteString("<mark>⚠ " + escape(language.Say("import."+string(h.loss))) + "</mark>")
			lesson.Losses = append(lesson.Losses, Loss{h.loss, line, lastWords(text[:at])})
		}
	}
	lesson.Text = out.String()
	return lesson
}

// add returns the path of a picture, which is kept once however often it is shown.
func (l *Lesson) add(folder string, p *picture) string {
	i := slices.IndexFunc(l.Pictures, func(f book.Asset) bool { return bytes.Equal(f.Data, p.data) })
	if i < 0 {
		i = len(l.Pictures)
		l.Pictures = append(l.Pictures, book.Asset{Name: folder + "/" + strconv.Itoa(i+1) + p.extension, Data: p.data})
	}
	return l.Pictures[i].Name
}

var notWords = lazy.Regexp(`(?s)^---.*?---|</?[a-z]+>|&#?\w+;|--+|[\\*~^#|$\x{F0000}-\x{10FFFF}]`)

func lastWords(markdown string) string {
	const count, reach = 5, 600
	recent := strings.ToValidUTF8(markdown[max(len(markdown)-reach, 0):], "")
	all := strings.Fields(notWords().ReplaceAllString(recent, ""))
	return strings.Join(all[max(len(all)-count, 0):], " ")
}
