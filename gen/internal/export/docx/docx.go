// Package docx makes a Word file of the Markdown export through an installed pandoc.
package docx

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/beevik/etree"

	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/ooxml"
)

// Options say how the file looks. The zero value is the plain style.
type Options struct {
	// DSTU, if set, asks for the style of ДСТУ 3008. The text must have been written for it.
	DSTU *imprint.Layout
	// Reference is a Word file whose styles, page, headers and footers are taken in place of ours.
	Reference []byte
	// HeadingPages, if set, lays a Word file out and returns the page of each bookmark of the contents.
	HeadingPages func(file []byte) (map[string]int, error)
}

// Convert takes what [markdown.Document] returns, and gives the Word file. It warns of what that file lacks.
func Convert(
	ctx context.Context, program pandoc.Program, files map[string][]byte, options Options, warn func(message string),
) ([]byte, error) {
	data, err := throughPandoc(ctx, program, files, options.Reference, warn)
	if err != nil {
		return nil, err
	}
	parts, err := ooxml.Open(data)
	if err != nil {
		return nil, err
	}
	if err := options.apply(parts); err != nil {
		return nil, err
	}
	if bytes.Contains(parts[ooxml.Document], []byte(`w:anchor="`+contentsMark)) {
		if err := options.paginate(parts, warn); err != nil {
			return nil, err
		}
	}
	if ctx.Err() != nil {
		return nil, errors.New("interrupted")
	}
	parts[markedPart] = append(parts[markedPart], mark(parts)...)
	return parts.Pack()
}

// paginate puts page numbers into the contents. A reference file may name things outside the book, so a file
// that was made with one is opened by no program here.
func (o Options) paginate(parts ooxml.Parts, warn func(message string)) error {
	var pages map[string]int
	if o.HeadingPages != nil && o.Reference == nil {
		draft, err := parts.Pack()
		if err != nil {
			return err
		}
		if pages, err = o.HeadingPages(draft); err != nil {
			warn(err.Error())
		}
	}
	return errors.Join(parts.Edit("word/settings.xml", updateOnOpening),
		parts.Edit(ooxml.Document, func(document *etree.Element) {
			if !numberContents(document, pages) {
				warn("the contents has no page numbers yet; open the file in Word and let it update the fields")
			}
		}))
}

const markedPart = "docProps/core.xml"

// mark is a comment with a digest of all other parts.
func mark(parts ooxml.Parts) []byte {
	digest := sha256.New()
	for _, name := range parts.Names() {
		if name != markedPart {
			digest.Write(parts[name])
		}
	}
	return fmt.Appendf(nil, "<!--Written by fitbook %x-->", digest.Sum(nil))
}

// Ours reports whether a file is as Convert made it. One that has been edited since is not.
func Ours(data []byte) bool {
	parts, err := ooxml.Open(data)
	return err == nil && bytes.HasSuffix(parts[markedPart], mark(parts))
}
