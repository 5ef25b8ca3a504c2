package markdown

import (
	"strings"

	"fitbook/internal/lazy"
)

var (
	// special lists what means something anywhere in a line, to CommonMark or to pandoc.
	special = lazy.Regexp("[\\\\`*_\\[\\]$^~{|@#]|&[#\\w]+;")
	// blockStart is what would open a list, a quote or a box, or underline a heading, at the start of a line.
	blockStart = lazy.Regexp(`^(?:(\d+|[A-Za-z])([.)](?: |$))|([-+=:]+(?: |$)|:::|>))`)
	lineBreaks = strings.NewReplacer("\n", " ", "\r", " ")
)

// escape keeps text from being read as markup.
func escape(text string) string {
	text = special().ReplaceAllString(lineBreaks.Replace(text), `\${0}`)
	// Every reader takes the entity, while some take \< for a backslash and a tag.
	return strings.ReplaceAll(text, "<", "&lt;")
}

// opening is for escaped text that may stand at the start of a line.
func opening(text string) string { return blockStart().ReplaceAllString(text, `$1\$2$3`) }

// join appends a piece so that the seam makes no tag, image or link of two harmless halves.
func join(out []byte, piece string) []byte {
	last := len(out) - 1
	if last < 0 || piece == "" || last > 0 && out[last-1] == '\\' {
		return append(out, piece...)
	}
	switch {
	case out[last] == '<' && piece[0] != ' ':
		out = append(out[:last], "&lt;"...)
	case out[last] == '!' && piece[0] == '[':
		out = append(out[:last], `\!`...)
	case out[last] == ']' && piece[0] == '(':
		out = append(out, '\\')
	}
	return append(out, piece...)
}

var inAddress = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E",
	`\`, "%5C", "|", "%7C", `"`, "%22", "\n", "", "\t", "")

// destination writes what follows the text of a link or an image.
func destination(address, title string) string {
	if title != "" {
		title = ` "` + strings.ReplaceAll(escape(title), `"`, "&quot;") + `"`
	}
	return "(" + inAddress.Replace(address) + title + ")"
}

// strong and emphasised add nothing to empty text.
func strong(text string) string     { return between("**", text) }
func emphasised(text string) string { return between("*", text) }

func between(mark, text string) string {
	text = strings.TrimSpace(text)
	if text == "" {
		return ""
	}
	return mark + text + mark
}
