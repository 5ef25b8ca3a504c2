package office

import (
	"bytes"
	"context"
	"errors"
)

// filterFor names LibreOffice's reader of an old document. Left to itself, it would read any file as something.
func filterFor(document []byte) string {
	switch {
	case bytes.HasPrefix(document, []byte("\xd0\xcf\x11\xe0")):
		return "MS Word 97"
	case bytes.HasPrefix(document, []byte(`{\rtf`)):
		return "Rich Text Format"
	}
	return ""
}

// IsOldDocument reports whether a file starts as a .doc or an .rtf does. So does a .docx with a password.
func IsOldDocument(document []byte) bool { return filterFor(document) != "" }

// Docx turns an old document into a .docx of at most maxBytes.
func (p Program) Docx(ctx context.Context, document []byte, maxBytes int64) ([]byte, error) {
	const name = "in.doc"
	if p == "" {
		return nil, errors.New("this file is in an old format of Word or has a password; " +
			"open it in Word and save it as a Word Document (.docx) without a password, " +
			"or install the free LibreOffice, with which fitbook reads .doc and .rtf")
	}
	files := map[string][]byte{name: document}
	results, err := p.convert(ctx, files, "docx", maxBytes, "--infilter="+filterFor(document))
	if err == nil && results[name] == nil {
		err = errors.New("LibreOffice could not convert this file, " +
			"which may have a password, be damaged or be too large; " +
			"open it in Word and save it as a Word Document (.docx) without a password")
	}
	return results[name], err
}
