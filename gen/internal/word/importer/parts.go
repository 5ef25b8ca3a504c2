package importer

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
)

// The limits keep an import, pandoc included, within 1 GB of memory. docs/word.md has the measurements.
const (
	// MaxBytes bounds a file, both packed and unpacked.
	MaxBytes = 100 << 20
	// maxMarkup bounds the tags and attributes of the parts that we parse.
	maxMarkup = 1_000_000
	// maxPrepared bounds the XML that pandoc gets, which costs it far more memory than it costs us.
	maxPrepared = 4 << 20
	// maxText is the size of the longest lesson.
	maxText = 2 << 20
	// maxWords bounds pandoc's tree, in which every word and every space is an element.
	maxWords = 150_000
)

var errTooLong = errors.New("the document has too much text for one lesson; split it")

// CheckSize refuses a file that is too large to be read.
func CheckSize(size int64) error {
	if size > MaxBytes {
		return fmt.Errorf("the document holds more than %d MB; split it", MaxBytes>>20)
	}
	return nil
}

// partReader parses the parts of one file, as long as they stay within maxMarkup together.
type partReader struct {
	parts  ooxml.Parts
	markup int
}

func (r *partReader) read(name string) (*etree.Element, error) {
	data := r.parts[name]
	if r.markup += bytes.Count(data, []byte("<")) + bytes.Count(data, []byte("=")); r.markup > maxMarkup {
		return nil, errTooLong
	}
	root, err := r.parts.Read(name)
	if err == nil {
		ooxml.UseUsualPrefixes(root)
	}
	return root, err
}

// prepare returns a new Word file for pandoc. It has only the prepared text, the notes, the styles and the links,
// under their usual names; the pictures stay with us.
func (d *Document) prepare(parts ooxml.Parts) ([]byte, error) {
	reader, main := &partReader{parts: parts}, parts.Main()
	related := func(kind string) string { return parts.Related(main, kind, "word/"+kind+".xml") }
	styles, stylesErr := reader.read(related("styles"))
	numbers, numbersErr := reader.read(related("numbering"))
	if err := errors.Join(stylesErr, numbersErr); err != nil {
		return nil, err
	}
	p := preparer{Document: d, parts: parts, styles: newStyleSheet(styles)}
	p.numbering = newNumbering(numbers, p.styles)
	out := ooxml.Parts{}
	mainLink := ooxml.Relationship{ID: "main", Kind: "officeDocument", Target: ooxml.Document}
	err := errors.Join(writeRelationships(out, "", mainLink), p.part(reader, main, out, ooxml.Document))
	for _, kind := range []string{"footnotes", "endnotes"} {
		if name := related(kind); err == nil && parts[name] != nil {
			err = p.part(reader, name, out, "word/"+kind+".xml")
		}
	}
	if err != nil {
		return nil, err
	}
	ooxml.Remove(styles, "latentStyles")
	slim(styles)
	if err := out.Write(ooxml.Styles, styles); err != nil {
		return nil, err
	}
	if totalLength(out) > maxPrepared || len(d.held) > maxHeld || d.formulaBytes > maxText || hasTooMuchText(d.paragraphs) {
		return nil, errTooLong
	}
	return out.Pack()
}

func hasTooMuchText(paragraphs []string) bool {
	text := strings.Join(paragraphs, " ")
	return len(text) > maxText || len(strings.Fields(text)) > maxWords
}

func totalLength(parts ooxml.Parts) (length int) {
	for _, content := range parts {
		length += len(content)
	}
	return length
}

// part prepares a part that holds text, and writes it with its links under a new name.
func (p preparer) part(reader *partReader, name string, out ooxml.Parts, newName string) error {
	root, err := reader.read(name)
	if err != nil {
		return err
	}
	if newName == ooxml.Document && root.FullTag() != "w:document" {
		return ooxml.ErrNotWord
	}
	relationships, err := p.parts.Relationships(name)
	if err != nil {
		return err
	}
	p.targets = map[string]string{}
	var links []ooxml.Relationship
	for _, r := range relationships {
		if r.Kind == "hyperlink" {
			links = append(links, r)
		} else if !r.IsExternal {
			p.targets[r.ID] = r.Target
		}
	}
	acceptChanges(root)
	p.children(root)
	p.joinTitles(root)
	slim(root)
	return errors.Join(out.Write(newName, root), writeRelationships(out, newName, links...))
}

func writeRelationships(out ooxml.Parts, of string, relationships ...ooxml.Relationship) error {
	root := etree.NewElement("Relationships")
	root.CreateAttr("xmlns", "http://schemas.openxmlformats.org/package/2006/relationships")
	for _, r := range relationships {
		e := root.CreateElement("Relationship")
		e.CreateAttr("Id", r.ID)
		e.CreateAttr("Type", "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"+r.Kind)
		e.CreateAttr("Target", r.Target)
	}
	return out.Write(ooxml.RelationshipsPart(of), root)
}

// neededProperties has, for some lists of properties, the only ones that pandoc is to see. Without w:rFonts it does
// not translate the Symbol font a second time, and without w:numPr it makes no lists of its own.
var neededProperties = map[string][]string{
	"w:rPr":    {"rStyle", "b", "bCs", "i", "iCs", "u", "strike", "vertAlign", "rtl", "cs"},
	"w:pPr":    {"pStyle", "framePr", "outlineLvl"},
	"m:r":      {"t", "rPr", "br", "tab"},
	"w:sectPr": {},
}

// slim removes formatting that a lesson does not keep. It is most of a usual document's XML.
func slim(e *etree.Element) {
	e.Attr = slices.DeleteFunc(e.Attr, func(a etree.Attr) bool {
		return strings.HasPrefix(a.Key, "rsid") || a.Key == "paraId" || a.Key == "textId"
	})
	needed, isFiltered := neededProperties[e.FullTag()]
	rewriteChildren(e, func(child *etree.Element) []*etree.Element {
		slim(child)
		isUnused := child.Tag == "ctrlPr" || child.Tag == "proofErr" ||
			child.FullTag() == "w:rPr" && (e.Space == "m" || len(child.Child) == 0)
		if isUnused || isFiltered && !slices.Contains(needed, child.Tag) {
			return nil
		}
		return []*etree.Element{child}
	})
}
