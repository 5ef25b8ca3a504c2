// Package docx makes a Word file of the Markdown export through an installed pandoc.
package docx

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/ooxml"
)

// Convert takes what [markdown.Document] returns, and gives the Word file. It warns of what that file lacks.
func Convert(
	ctx context.Context, program pandoc.Program, files map[string][]byte, warn func(message string),
) ([]byte, error) {
	data, err := throughPandoc(ctx, program, files, warn)
	if err != nil {
		return nil, err
	}
	parts, err := ooxml.Open(data)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(parts.Edit(ooxml.Styles, setStyles), parts.Edit(ooxml.Document, layOut)); err != nil {
		return nil, err
	}
	if err := numberPages(parts); err != nil {
		return nil, err
	}
	parts[markedPart] = append(parts[markedPart], mark(parts)...)
	return parts.Pack()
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
