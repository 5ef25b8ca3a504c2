package markup

import (
	"html"
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// stylingTags only style text. They work without "html: true", as long as they have no attributes.
var stylingTags = strings.Fields("sub sup br wbr kbd b i u s em strong del ins mark small code var samp abbr " +
	"cite dfn q")

var (
	htmlToken   = lazy.Regexp(`(?s)<!--.*?-->|<!--->|<!-->|</?[A-Za-z!?][^<>]*>`)
	htmlComment = lazy.Regexp(`(?s)<!--.*?-->`)
	bareTag     = lazy.Regexp(`^<(/?)([A-Za-z]+)\s*/?>$`)
)

// WithoutComments drops the comments of raw HTML, which may hold notes not meant for students.
func WithoutComments(raw string) string { return htmlComment().ReplaceAllString(raw, "") }

// Tag is a tag of raw HTML.
type Tag struct {
	Written string
	Offset  int
	// Styling is the name of a tag that only styles text, and "" for any other.
	Styling string
	Closes  bool
}

// ScanHTML passes the text and the tags of raw HTML on in order, and drops its comments.
func ScanHTML(raw string, onText func(string), onTag func(Tag)) {
	done := 0
	for _, span := range htmlToken().FindAllStringIndex(raw, -1) {
		onText(html.UnescapeString(raw[done:span[0]]))
		written := raw[span[0]:span[1]]
		done = span[1]
		if strings.HasPrefix(written, "<!--") {
			continue
		}
		tag := Tag{Written: written, Offset: span[0], Closes: strings.HasPrefix(written, "</")}
		if m := bareTag().FindStringSubmatch(strings.ToLower(written)); m != nil && slices.Contains(stylingTags, m[2]) {
			tag.Styling = m[2]
		}
		onTag(tag)
	}
	onText(html.UnescapeString(raw[done:]))
}
