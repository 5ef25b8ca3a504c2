package htmlview

import (
	"slices"
)

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;"}

func appendEscaped(dst []byte, text string) []byte {
	start := 0
	for i := range len(text) {
		if c := text[i]; c <= '>' && escapes[c] != "" {
			dst, start = append(append(dst, text[start:i]...), escapes[c]...), i+1
		}
	}
	return append(dst, text[start:]...)
}

func escape(text string) string {
	if !slices.ContainsFunc([]byte(text), func(c byte) bool { return escapes[c] != "" }) {
		return text
	}
	return string(appendEscaped(nil, text))
}
