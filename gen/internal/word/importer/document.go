// Package importer turns Word documents into lessons.
//
// Pandoc reads the text and the equations, but drops much else in silence. So the document's XML is prepared first:
// each picture, each label of a list and each thing that cannot be carried is replaced with a placeholder, a private
// character that passes through pandoc as text. Each equation gets one before it. The lesson is then written from
// pandoc's tree. As no two placeholders are alike, we can tell which of them did not come back, and mark those too.
package importer

import (
	"context"
	"encoding/json"
	"errors"
	"runtime/debug"
	"strings"
	"unicode"

	"fitbook/gen/internal/host/office"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/ooxml"
)

// Kind is a sort of thing that a lesson cannot take as it is. Its mark has the phrase "import." + Kind.
type Kind string

// The kinds of loss.
const (
	OldEquation Kind = "old_equation" // of MathType or Equation Editor, or an EQ field, that we cannot read
	Formula     Kind = "formula"      // a Word equation whose TeX we cannot set
	Equation    Kind = "equation"     // a Word equation that pandoc dropped, whole or in part
	Number      Kind = "number"       // an automatic number that we cannot write as Word does
	Object      Kind = "object"       // of another program
	Metafile    Kind = "metafile"     // WMF or EMF that was not drawn
	Picture     Kind = "picture"      // linked, damaged, or in an unknown format
	Turned      Kind = "turned"       // a picture that Word shows rotated or mirrored
	Chart       Kind = "chart"        // or SmartArt
	Shape       Kind = "shape"
	TextBox     Kind = "text_box" // its text follows the paragraph
	Sign        Kind = "sign"     // of a font such as Wingdings
	Hidden      Kind = "hidden"
	Comment     Kind = "comment"
	InnerTable  Kind = "inner_table" // its text is kept
	Skipped     Kind = "skipped"     // text that pandoc left out; it is put at the end
)

// Document is a Word file that has been read.
type Document struct {
	name   string
	size   int
	title  []span
	blocks []node
	// held has what the placeholders stand for.
	held []held
	// paragraphs has the text of each, to tell whether pandoc left any out.
	paragraphs []string
	// missing has those that it did leave out.
	missing []string
	// formulaBytes counts the TeX of old formulas, which pandoc does not see.
	formulaBytes int
}

// held is what a placeholder stands for: a picture, a label or a loss. An equation is a loss until pandoc returns it,
// and a metafile until it is drawn.
type held struct {
	picture  *picture
	item     *item
	equation *equation
	// formula is the TeX of an old equation, and draft what could be read of one that is not sure.
	formula, draft string
	loss           Kind
}

// Placeholders come from Unicode's plane 15, which is private.
const (
	joinsLeft = 0xF0000 + iota // the text of a cell that is merged with its neighbour
	joinsAbove
	firstHeld

	maxHeld = 0xFFFFD - firstHeld // XML does not allow every character after that
)

func (d *Document) hold(h held) string {
	d.held = append(d.held, h)
	return string(rune(firstHeld + len(d.held) - 1))
}

func (d *Document) lose(kind Kind) string { return d.hold(held{loss: kind}) }

func (d *Document) heldBy(r rune) (held, bool) {
	if i := int(r - firstHeld); i >= 0 && i < len(d.held) {
		return d.held[i], true
	}
	return held{}, false
}

func isPlaceholder(r rune) bool { return r >= joinsLeft }

// Programs are the installed ones that an import uses. It can do without LibreOffice.
type Programs struct {
	Pandoc pandoc.Program
	Office office.Program
}

// Read reads a Word file. Its name, without the extension, is the title if the text has none.
func Read(ctx context.Context, programs Programs, name string, data []byte) (*Document, error) {
	if office.IsOldDocument(data) {
		var err error
		if data, err = programs.Office.Docx(ctx, data, MaxBytes); err != nil {
			return nil, err
		}
	}
	parts, err := ooxml.OpenWithin(data, MaxBytes)
	if err != nil {
		return nil, err
	}
	d := &Document{name: name, size: totalLength(parts)}
	if data, err = d.prepare(parts); err != nil {
		return nil, err
	}
	if err := d.drawMetafiles(ctx, programs.Office); err != nil {
		return nil, err
	}
	debug.FreeOSMemory() // the parsed XML is no longer needed, and pandoc needs the room
	data, _, err = programs.Pandoc.Run(ctx, map[string][]byte{"in.docx": data}, "out.json", "in.docx")
	if err != nil {
		return nil, err
	}
	d.size += treeCost * len(data)
	var tree struct {
		Version []int `json:"pandoc-api-version"`
		Meta    map[string]any
		Blocks  any
	}
	if json.Unmarshal(data, &tree) != nil || len(tree.Version) < 2 || tree.Version[0] == 1 && tree.Version[1] < 22 {
		return nil, errors.New("this pandoc is too old; install a new one from https://pandoc.org/installing.html")
	}
	d.blocks = node{tree.Blocks}.list()
	title := node{tree.Meta["title"]}
	d.missing = d.skipped(append([]node{title}, d.blocks...))
	matcher := equationMatcher{Document: d}
	matcher.visit(node{[]any{title.value, tree.Blocks}})
	d.blocks = node{d.setFormulas(tree.Blocks)}.list()
	d.title = d.withLabels(spansOf(node{d.setFormulas(title.value)}, style{}))
	return d, nil
}

// treeCost is roughly how many bytes pandoc's tree takes in memory for each byte of its JSON.
const treeCost = 20

// Size estimates the memory that the document holds, in bytes.
func (d *Document) Size() int { return d.size }

// Language tells by their letters whether documents are in Ukrainian or Russian, and otherwise says English.
// Word's own label is no guide: it is often that of the keyboard.
func Language(documents []*Document) string {
	var ukrainian, russian, cyrillic, latin int
	for _, d := range documents {
		for _, r := range strings.ToLower(d.name + strings.Join(d.paragraphs, "")) {
			switch {
			case strings.ContainsRune("іїєґ", r):
				ukrainian++
			case strings.ContainsRune("ыэъё", r):
				russian++
			}
			if unicode.Is(unicode.Cyrillic, r) {
				cyrillic++
			} else if unicode.Is(unicode.Latin, r) {
				latin++
			}
		}
	}
	switch {
	case cyrillic*3 <= latin:
		return "en"
	case russian > ukrainian:
		return "ru"
	}
	return "uk"
}
