package office

import "context"

// withDestinations is PDF in which each bookmark is a named destination. It needs LibreOffice 7.4.
const withDestinations = `pdf:writer_pdf_Export:{"ExportBookmarksToPDFDestination":{"type":"boolean","value":"true"}}`

// PDF lays out a .docx of our own, to learn on which pages its bookmarks fall. It returns nil if that fails.
func (p Program) PDF(ctx context.Context, document []byte) ([]byte, error) {
	const name, maxBytes = "in.docx", 500 << 20
	results, err := p.convert(ctx, map[string][]byte{name: document}, withDestinations, maxBytes)
	return results[name], err
}
