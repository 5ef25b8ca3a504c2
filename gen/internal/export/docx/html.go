package docx

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"fitbook/internal/lazy"
)

// styles has pandoc's elements for the tags that style text.
var styles = map[string]string{
	"sub": "Subscript", "sup": "Superscript", "b": "Strong", "strong": "Strong", "mark": "Strong",
	"i": "Emph", "em": "Emph", "var": "Emph", "cite": "Emph", "dfn": "Emph",
	"u": "Underline", "ins": "Underline", "s": "Strikeout", "del": "Strikeout",
}

var plainTag = lazy.Regexp(`^<(/?)([a-z]+)\s*/?>$`)

// styled turns those tags in a list of inlines into elements, since a Word file cannot have HTML.
func styled(inlines []any) []any {
	type opened struct {
		name  string
		start int
	}
	var open []opened
	var out []any
	closeLast := func() {
		last := open[len(open)-1]
		content := append([]any{}, out[last.start:]...)
		open, out = open[:len(open)-1], append(out[:last.start], newNode(styles[last.name], content...))
	}
	for _, inline := range inlines {
		var slash, name string
		if format, text, _ := raw(inline, "RawInline"); format == "html" {
			if m := plainTag().FindStringSubmatch(strings.ToLower(text)); m != nil {
				slash, name = m[1], m[2]
			}
		}
		switch {
		case name == "br":
			out = append(out, node{"t": "LineBreak"})
		case styles[name] != "" && slash == "":
			open = append(open, opened{name, len(out)})
		case len(open) > 0 && name == open[len(open)-1].name:
			closeLast()
		default:
			out = append(out, inline)
		}
	}
	for len(open) > 0 {
		closeLast()
	}
	return out
}

var embedding = []string{"iframe", "object", "embed", "video", "audio", "canvas", "script", "svg"}

// warnOfEmbedded names the elements that show something other than their text. Pandoc reads the images of a block.
func (s *sieve) warnOfEmbedded(text string, inline bool) {
	tokens := html.NewTokenizer(strings.NewReader(text))
	for tokens.Next() != html.ErrorToken {
		tag := tokens.Token()
		opens := tag.Type == html.StartTagToken || tag.Type == html.SelfClosingTagToken
		if opens && (slices.Contains(embedding, tag.Data) || inline && tag.Data == "img") {
			tag.Attr = slices.DeleteFunc(tag.Attr, func(a html.Attribute) bool {
				return a.Key != "src" && a.Key != "data"
			})
			s.warn(fmt.Sprintf("the Word file lacks the HTML element %.200s", tag.String()))
		}
	}
}
