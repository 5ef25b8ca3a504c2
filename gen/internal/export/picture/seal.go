package picture

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"
)

// Seal returns a file with a comment that holds its checksum. Editors keep comments,
// so a plain mark would not tell a figure that someone has since worked on from ours.
func (f Format) Seal(data []byte) []byte {
	at := f.commentPlace(data)
	return slices.Concat(data[:at], f.sealOf(data), data[at:])
}

// Sealed reports whether a file is just as Seal returned it.
func (f Format) Sealed(data []byte) bool {
	end := f.commentPlace(data)
	start := end - len(f.sealOf(nil))
	return start >= 0 && bytes.Equal(data[start:end], f.sealOf(slices.Concat(data[:start], data[end:])))
}

// commentPlace is near the end of a file, where a comment moves nothing that is pointed at.
func (f Format) commentPlace(data []byte) int {
	switch f {
	case PNG:
		return len(data) - pngTail
	case PDF:
		return bytes.LastIndex(data, []byte("startxref"))
	default:
		return len(data)
	}
}

func (f Format) sealOf(data []byte) []byte {
	sum := sha256.Sum256(data)
	text := fmt.Sprintf("Drawn by fitbook, checksum %x", sum[:8])
	switch f {
	case PNG:
		return pngChunk("tEXt", []byte("Comment\x00"+text))
	case PDF:
		return []byte("%" + text + "\n")
	default:
		return []byte("<!-- " + text + " -->\n")
	}
}
