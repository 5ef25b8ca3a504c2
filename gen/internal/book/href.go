package book

import (
	"net/url"
	"strings"
)

// Href spells the way from one page or file of a site to another, with an optional anchor.
func Href(from, to, anchor string) string {
	var href string
	if to != "" && (to != from || anchor == "") {
		for {
			folder, rest, nested := strings.Cut(from, "/")
			if !nested || !strings.HasPrefix(to, folder+"/") {
				break
			}
			from, to = rest, to[len(folder)+1:]
		}
		href = strings.Repeat("../", strings.Count(from, "/")) + strings.ReplaceAll(url.PathEscape(to), "%2F", "/")
	}
	if anchor != "" {
		href += "#" + url.PathEscape(anchor)
	}
	return href
}
