package markdown

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// joiner is invisible.
const joiner = "\u2060"

// rawMark makes pandoc copy the code before or under it into its output.
var rawMark = lazy.Regexp("((?:`|~~~)[ \t]*\\{)([\\s>]*=)")

// ownImage writes an image that inert will leave as it is.
func (e *edition) ownImage(alt, address, title string) string {
	text := "![" + escape(alt) + "]" + destination(address, title)
	e.images[text] = true
	return text
}

// inert returns a file in which pandoc can find no image but ours, and no raw XML, even where it takes for text
// what we take for code. Neither can be written without its opening, so a joiner goes into every other opening.
func (e *edition) inert(name, text string) []byte {
	// The first that matches wins. An exclamation before a footnote needs no warning.
	pairs := []string{`\\`, `\\`, `\!`, `\!`, "![^", "!" + joiner + "[^"}
	for _, image := range slices.Sorted(maps.Keys(e.images)) {
		pairs = append(pairs, image, image)
	}
	harmless := strings.NewReplacer(pairs...).Replace(text)
	text = strings.NewReplacer(append(pairs, "![", "!"+joiner+"[")...).Replace(text)
	text = rawMark().ReplaceAllString(text, "${1}"+joiner+"${2}")
	if text != harmless && name != WholeBook {
		e.warn(fmt.Sprintf(`in %s, code with "![" or "{=" got an invisible character, `+
			"so that pandoc cannot take it for an image or for raw XML", name))
	}
	return []byte(text + "\n")
}

// warn says each thing once, though a page is written several times.
func (e *edition) warn(message string) {
	if !e.warned[message] && e.pictures.Warn != nil {
		e.warned[message] = true
		e.pictures.Warn(message)
	}
}
