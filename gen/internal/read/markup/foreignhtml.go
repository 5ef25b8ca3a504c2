package markup

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"fitbook/internal/lazy"
)

// Authors use HTML for three things that plain Markdown lacks: an image with a size or a caption,
// an anchor, and a folded box. These are respelt, so they need no "html: true".

var (
	// imageWrappers only place an image.
	imageWrappers = setOf("div p center figure br")

	htmlAnchor   = lazy.Regexp(`^<(?:a|div|span) +(?:id|name)=["']([\pL\d_.:-]+)["'] *(?:/>|></(?:a|div|span)>)`)
	detailsStart = lazy.Regexp(`^<details( open)?>(\s*)(?:<summary>((?s).*?)</summary>)?`)
)

// respellHTML looks at a piece of raw HTML, inline or a block.
func (s *state) respellHTML(n *Node) {
	written := strings.TrimSpace(n.Text)
	start := n.Start + len(s.src[n.Start:]) - len(strings.TrimLeft(s.src[n.Start:], " "))
	if !strings.HasPrefix(s.src[start:], written) { // the marks of a quote or a list stand between its lines
		return
	}
	// Even where HTML is allowed, an image must be known to be copied into the site.
	if image := imageOf(written); image != "" && (!s.allowsHTML || !strings.Contains(written, "class=")) {
		s.respellTentatively(start, start+len(written), image)
		return
	}
	if s.allowsHTML {
		return
	}
	if m := htmlAnchor().FindStringSubmatch(s.ahead(start, maxInlineBytes)); m != nil && labelID(m[1]) == m[1] {
		s.respellTentatively(start, start+len(m[0]), "[]{#"+m[1]+"}")
	} else if n.Kind == HTMLBlock && strings.HasPrefix(written, "<details") {
		s.details(start)
	}
}

// imageOf returns the Markdown for HTML that is one image of the book and its caption, or else "".
func imageOf(written string) string {
	if !strings.Contains(written, "<img") {
		return ""
	}
	var image map[string]string
	var caption string
	depth, inCaption := 0, false
	for tokens := html.NewTokenizer(strings.NewReader(written)); tokens.Next() != html.ErrorToken; {
		switch token := tokens.Token(); {
		case token.Type == html.TextToken && (inCaption || strings.TrimSpace(token.Data) == ""):
			caption += token.Data
		case token.Type == html.TextToken:
			return ""
		case token.Data == "figcaption":
			inCaption = token.Type == html.StartTagToken
		case token.Data == "img" && image == nil:
			image = map[string]string{}
			for _, attribute := range token.Attr {
				image[attribute.Key] = attribute.Val
			}
		case !imageWrappers[token.Data]:
			return ""
		case token.Type == html.EndTagToken:
			depth--
		case token.Data != "br":
			depth++
		}
	}
	src := image["src"]
	if depth != 0 || src == "" || strings.ContainsAny(src, ":<>\n") || src[0] == '/' {
		return ""
	}
	_, styled, _ := strings.Cut(strings.ReplaceAll(";"+image["style"], " ", ""), ";width:")
	styled, _, _ = strings.Cut(styled, ";")
	width := cmp.Or(image["width"], styled)
	words := strings.Join(strings.Fields(caption), " ")
	alone := ""
	if words == "" && image["alt"] != "" { // a description is no caption, so the image must not stand alone
		words, alone = literal.Replace(strings.Join(strings.Fields(image["alt"]), " ")), joiner
	}
	return fmt.Sprintf("![%s](<%s>)%s%s", words, src, attributeList("", width), alone)
}

var literal = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", `\{`, "<", `\<`, "@", `\@`, "$", `\$`)

// details respells the two ends of <details>, if the second starts a line.
func (s *state) details(start int) {
	m := detailsStart().FindStringSubmatch(s.src[start:min(start+maxInlineBytes, len(s.src))])
	if m == nil || strings.Contains(s.margin(start), ">") {
		return
	}
	const closer = "</details>"
	headEnd, depth := start+len(m[0]), 0
	if m[3] == "" {
		headEnd -= len(m[2])
	}
	for l := range s.linesAfter(headEnd, "") {
		if strings.TrimSpace(l.text) == closer && depth == 0 {
			title := strings.Join(strings.Fields(m[3]), " ")
			opening := boxOpening("details", title, "", m[1] == "")
			s.respellBlock(edit{start: start, end: headEnd, text: opening + newLine})
			s.respell(l.end-len(strings.TrimLeft(l.text, " \t")), l.end, ":::")
			return
		}
		if depth += strings.Count(l.text, "<details") - strings.Count(l.text, closer); depth < 0 || depth > maxPasses {
			return
		}
	}
}
