// Package ooxml opens and saves the zip archive of XML parts that a .docx file is.
package ooxml

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/beevik/etree"
)

// The usual names of the parts that every document has.
const (
	Document = "word/document.xml"
	Styles   = "word/styles.xml"
)

// ErrNotWord is returned for a file that holds no Word document.
var ErrNotWord = errors.New("this is not a Word document (.docx), or it is damaged")

// Parts has the content of a file's parts by their names.
type Parts map[string][]byte

// Open unpacks a file of up to 500 MB, such as the export of a whole book.
func Open(data []byte) (Parts, error) { return OpenWithin(data, 500<<20) }

// OpenWithin unpacks a file whose parts have at most maxBytes together.
func OpenWithin(data []byte, maxBytes uint64) (Parts, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, ErrNotWord
	}
	parts, room := Parts{}, maxBytes
	for _, file := range archive.File {
		if file.UncompressedSize64 > room {
			return nil, fmt.Errorf("the document holds more than %d MB; split it", maxBytes>>20)
		}
		room -= file.UncompressedSize64
		parts[strings.ReplaceAll(file.Name, `\`, "/")], err = unpack(file)
		if err != nil {
			return nil, ErrNotWord
		}
	}
	if parts[parts.Main()] == nil {
		return nil, ErrNotWord
	}
	return parts, nil
}

// unpack reads a part into a buffer of its stated size. Reading on to the end verifies the checksum.
func unpack(file *zip.File) ([]byte, error) {
	content, err := file.Open()
	if err != nil {
		return nil, err
	}
	data := make([]byte, file.UncompressedSize64)
	if _, err = io.ReadFull(content, data); err == nil {
		_, err = io.Copy(io.Discard, content)
	}
	return data, err
}

// Read returns the root of an XML part. A part that is missing reads as an empty one.
func (p Parts) Read(name string) (*etree.Element, error) {
	if p[name] == nil {
		return etree.NewElement("missing"), nil
	}
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(p[name]); err != nil || doc.Root() == nil {
		return nil, fmt.Errorf("the document is damaged: its part %s cannot be read", name)
	}
	return doc.Root(), nil
}

// Edit lets change rewrite an XML part, if the file has it.
func (p Parts) Edit(name string, change func(root *etree.Element)) error {
	root, err := p.Read(name)
	if err != nil || p[name] == nil {
		return err
	}
	change(root)
	return p.Write(name, root)
}

// Write adds or replaces an XML part.
func (p Parts) Write(name string, root *etree.Element) (err error) {
	doc := etree.NewDocument()
	doc.CreateProcInst("xml", `version="1.0" encoding="UTF-8" standalone="yes"`)
	doc.SetRoot(root)
	p[name], err = doc.WriteToBytes()
	return err
}

// Names lists the parts in order.
func (p Parts) Names() []string { return slices.Sorted(maps.Keys(p)) }

// Pack returns the file. The same parts give the same bytes.
func (p Parts) Pack() ([]byte, error) {
	firstDay := time.Date(1980, time.January, 1, 0, 0, 0, 0, time.UTC) // the earliest that a zip file can state
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range p.Names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: firstDay}
		if strings.HasPrefix(name, "word/media/") {
			header.Method = zip.Store
		}
		w, err := archive.CreateHeader(header)
		if err == nil {
			_, err = w.Write(p[name])
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

// Value returns the w:val of the element at a path under another, or "".
func Value(under *etree.Element, path string) string { return Attribute(under, path, "val") }

// Attribute is Value for any attribute.
func Attribute(under *etree.Element, path, name string) string {
	if found := under.FindElement(path); found != nil {
		return found.SelectAttrValue(name, "")
	}
	return ""
}

// Text joins the text under an element, without that of equations.
func Text(under *etree.Element) string {
	if under.FullTag() == "w:t" {
		return under.Text()
	}
	var text strings.Builder
	for _, child := range under.ChildElements() {
		text.WriteString(Text(child))
	}
	return text.String()
}

// Remove takes out the elements at a path under another.
func Remove(under *etree.Element, path string) {
	for _, found := range under.FindElements(path) {
		found.Parent().RemoveChild(found)
	}
}
