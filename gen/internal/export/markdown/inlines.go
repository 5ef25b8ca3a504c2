package markdown

import (
	"strings"
	"unicode"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

func (s *splicer) inlines(nodes []*markup.Node) {
	for _, n := range nodes {
		s.inline(n)
	}
}

// attributes would let pandoc turn words into raw HTML or give them a script.
var attributes = lazy.Regexp(`^\{\s*(?:[#.=]|[\w-]+=)[^{}\n]*\}`)

func (s *splicer) inline(n *markup.Node) {
	switch n.Kind {
	case markup.Text:
		if strings.HasPrefix(n.Text, "{") && attributes().MatchString(s.src[n.Start:s.lineEnd(n.Start)]) {
			s.replace(n.Start, n.Start, `\`)
		}
		s.escapeDollars(n)
	case markup.Link:
		s.authorLink(n)
	case markup.Image:
		_, end := s.linkSpan(n)
		s.replace(n.Start, end, s.image(n))
	case markup.Span:
		s.span(n)
	case markup.HTML:
		s.replace(n.Start, s.endOf(n.Start, n.Text), lineBreaks.Replace(s.rawHTML(n)))
	case markup.Math:
		s.replace(n.Start, n.End, s.formula("$", n))
	case markup.Equation:
		s.replace(n.Start, n.End, s.anchored(s.formula("$$", n), s.lesson.Label(n)))
	case markup.Value:
		text := s.value(n.Text)
		if !strings.ContainsFunc(s.src[s.lineStart(n.Start):n.Start], unicode.IsLetter) {
			text = opening(text)
		}
		s.replace(n.Start, n.End, text)
	case markup.Reference, markup.Citation:
		var out []byte
		for _, piece := range s.lesson.Pieces(n) {
			out = join(out, s.link(piece.Text, piece.Target))
		}
		s.replace(n.Start, n.End, string(out))
	case markup.FootnoteRef:
		s.renameNote(n)
	default:
		s.inlines(n.Children)
	}
}

func (s *splicer) formula(delimiter string, n *markup.Node) string {
	if s.lesson.Formula(n).AsText {
		return escape("$" + s.lesson.TeX(n) + "$")
	}
	return s.dollars(delimiter, s.formulas().Of(n))
}

// escapeDollars keeps pandoc from closing a formula in text such as $5-$8.
func (s *splicer) escapeDollars(text *markup.Node) {
	written := strings.TrimSuffix(text.Text, "\n")
	if !strings.Contains(written, "$") || !strings.HasPrefix(s.src[text.Start:], written) {
		return
	}
	for at := max(text.Start, 1); at < text.Start+len(written); at++ {
		if s.src[at] == '$' && s.src[at-1] > ' ' {
			s.replace(at, at, `\`)
		}
	}
}

// span keeps of its attributes only the anchor and the style.
func (s *splicer) span(n *markup.Node) {
	var kept []string
	if label := s.lesson.Label(n); label != nil {
		kept = append(kept, "#"+s.id(s.page, label.Anchor))
	}
	if n.Attrs.Class != "" {
		kept = append(kept, "."+n.Attrs.Class)
	}
	if kept == nil {
		s.replace(n.Start, n.Start+1, "")
		s.replace(n.Attrs.InnerEnd, n.End, "")
	} else {
		s.replace(n.Attrs.InnerEnd, n.End, "]{"+strings.Join(kept, " ")+"}")
	}
	s.inlines(n.Children)
}

// authorLink leaves a link to another site as it was written, points others at the export's files,
// and reduces to its text one that leads nowhere in this edition or is unsafe.
func (s *splicer) authorLink(n *markup.Node) {
	to := s.lesson.Destination(n)
	if s.src[n.Start] == '<' { // <https://…>
		if to.URL == "" {
			s.replace(n.Start, s.endOf(n.Start, ">"), escape(s.lesson.Plain(n.Children)))
		}
		return
	}
	closing, end := s.linkSpan(n)
	s.inLink = true
	s.inlines(n.Children)
	s.inLink = false
	if len(n.Children) == 0 {
		s.replace(closing, closing, escape(to.Title))
	}
	address, tail := to.URL, s.src[closing:end]
	switch {
	case to.Target != nil:
		address = s.address(*to.Target)
	case to.Asset != nil:
		address = s.use(to.Asset.Name, to.Asset.Data)
	case address != "" && (strings.HasPrefix(tail, "](") || s.keepDefinition(s.src[n.Start:closing], tail)):
		return
	}
	if address == "" {
		s.replace(n.Start, n.Start+1, "")
		s.replace(closing, end, "")
	} else {
		s.replace(closing, end, "]"+destination(address, n.Attrs.Title))
	}
}

func (s *splicer) image(n *markup.Node) string {
	to := s.lesson.Destination(n)
	if to.Asset != nil {
		to.URL = s.useImage(to.Asset)
	}
	if to.URL == "" { // it is missing or left out, and that has been reported
		return s.anchored(escape("["+to.Title+"]"), s.lesson.Label(n))
	}
	text := s.ownImage(s.lesson.Plain(n.Children), to.URL, n.Attrs.Title)
	if n.Attrs.Width != "" {
		text += `{width="` + n.Attrs.Width + `"}`
	}
	return s.anchored(text, s.lesson.Label(n))
}

var referenceLabel = lazy.Regexp(`^\[(?:[^\[\]\\]|\\.)*\]`)

// linkSpan returns where the text of a link or an image closes, and where the whole of it ends.
// The parser does not keep these.
func (s *splicer) linkSpan(n *markup.Node) (closing, end int) {
	closing = s.closingBracket(n)
	end = min(closing+1, len(s.src))
	if strings.HasPrefix(s.src[end:], "(") {
		end += targetLength(s.src[end:])
	} else {
		end += len(referenceLabel().FindString(s.src[end:]))
	}
	if n.Kind == markup.Image {
		end += len(attributes().FindString(s.src[end:s.lineEnd(end)]))
	}
	return closing, end
}

func (s *splicer) closingBracket(link *markup.Node) int {
	// Brackets in these do not count.
	skip := map[int]int{}
	link.Walk(func(n *markup.Node) bool {
		switch {
		case n == link:
		case n.Kind == markup.Image:
			_, skip[n.Start] = s.linkSpan(n)
			return false
		case n.Kind == markup.HTML:
			skip[n.Start] = s.endOf(n.Start, n.Text)
		case n.End > 0:
			skip[n.Start] = n.End
		}
		return true
	})
	depth := 0
	for at := link.Start; at < len(s.src); at++ {
		switch c := s.src[at]; {
		case skip[at] > at:
			at = skip[at] - 1
		case c == '\\':
			at++
		case c == '`':
			at += codeLength(s.src[at:]) - 1
		case c == '[':
			depth++
		case c == ']' && depth == 1:
			return at
		case c == ']':
			depth--
		}
	}
	return len(s.src)
}

// codeLength measures the code span that text starts with, or its backticks if nothing closes them.
func codeLength(text string) int {
	ticks := text[:len(text)-len(strings.TrimLeft(text, "`"))]
	paragraph, _, _ := strings.Cut(text[len(ticks):], "\n\n")
	if at := strings.Index(paragraph, ticks); at >= 0 {
		return at + 2*len(ticks)
	}
	return len(ticks)
}

// targetLength measures the (address "title") that text starts with.
func targetLength(text string) int {
	depth, closer := 0, byte(0)
	for at := 0; at < len(text) && !strings.HasPrefix(text[at:], "\n\n"); at++ {
		switch c := text[at]; {
		case c == '\\':
			at++
		case closer != 0 && c == closer:
			closer = 0
		case closer != 0:
		case c == '<' && strings.TrimSpace(text[:at]) == "(":
			closer = '>'
		case (c == '"' || c == '\'') && text[at-1] <= ' ':
			closer = c
		case c > ' ' && at > 1 && text[at-1] == ' ' && !strings.ContainsRune("()>", rune(c)) &&
			strings.Trim(text[:at], "(> \n") != "":
			return 0 // words in brackets, after a link that has only a label
		case c == '(':
			depth++
		case c == ')' && depth == 1:
			return at + 1
		case c == ')':
			depth--
		}
	}
	return 0
}
