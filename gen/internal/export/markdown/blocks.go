package markdown

import (
	"cmp"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

func (s *splicer) blocks(nodes []*markup.Node) {
	for i, n := range nodes {
		is := func(k int, kind markup.Kind) bool { return 0 <= k && k < len(nodes) && nodes[k].Kind == kind }
		s.endsList = is(i-1, markup.List) && (is(i+1, markup.List) || is(i+1, markup.CodeBlock))
		s.block(n)
	}
}

func (s *splicer) block(n *markup.Node) {
	if note := s.lesson.Instead(n); note != "" {
		s.replaceBlock(n.Start, n.End, s.anchored(emphasised(escape(note)), s.lesson.Label(n)))
		return
	}
	switch n.Kind {
	case markup.Paragraph:
		s.falseItems(n)
		s.inlines(n.Children)
	case markup.Cell:
		s.inlines(n.Children)
	case markup.Heading:
		s.heading(n)
	case markup.CodeBlock:
		s.code(n)
	case markup.HTMLBlock:
		s.htmlBlock(n)
	case markup.Table:
		s.tableCaption(n)
		s.inCell = true
		s.mergedCells(n)
		s.blocks(n.Children)
		s.inCell = false
	case markup.Figure:
		s.figure(n)
	case markup.Equation:
		text := s.formula("$$", n)
		if label := s.lesson.Label(n); label != nil {
			text = s.boxStart("equation", label) + "\n" + text + "\n" + boxEnd
		}
		s.replaceBlock(n.Start, n.End, text)
	case markup.Directive:
		s.replaceBlock(n.Start, n.End, s.example(n))
	case markup.Container:
		s.container(n)
	case markup.Footnote:
		s.footnote(n)
	default:
		s.blocks(n.Children)
	}
}

var (
	hashes    = lazy.Regexp(`^#{1,6}(?:[ \t]+|$)`)
	underline = lazy.Regexp(`(?m)^[> \t]*(?:=+|-+)[ \t]*$`)
	// afterHeading is the closing hashes of a heading, and labelAtEnd the {#id} of a heading or a caption.
	afterHeading = lazy.Regexp(`(?:[ \t]+#+)?[ \t]*$`)
	labelAtEnd   = lazy.Regexp(`\s*\{\s*(?:[#.]|[\w-]+=)[^{}\n]*\}\s*$`)
	lineBreak    = lazy.Regexp(`\s*\n[> \t]*`)
)

// headingSpan returns the bounds of a heading's words, and the end of its last line.
func (s *splicer) headingSpan(n *markup.Node) (start, stop, end int) {
	start, end = n.Start, s.lineEnd(n.Start)
	stop = end
	if opening := hashes().FindString(s.src[start:end]); opening != "" {
		start += len(opening)
		stop = start + afterHeading().FindStringIndex(s.src[start:end])[0]
	} else if line := underline().FindStringIndex(s.src[s.nextLine(start):]); line != nil {
		stop, end = end+line[0], end+1+line[1]
	}
	if label := labelAtEnd().FindStringIndex(s.src[start:stop]); label != nil && n.Attrs.ID+n.Attrs.Class != "" {
		stop = start + label[0]
	}
	return start, stop, end
}

func (s *splicer) headingText(n *markup.Node) string {
	start, stop, _ := s.headingSpan(n)
	return lineBreak().ReplaceAllString(s.excerpt(start, stop, func() { s.inlines(n.Children) }), " ")
}

func (s *splicer) heading(n *markup.Node) {
	label, id := s.lesson.Label(n), ""
	if n.Attrs.ID != "" || s.isLinked(label) {
		id = s.id(s.page, label.Anchor)
	}
	number := s.sectionNumbers[n]
	if id == "" && number == "" && n.Attrs.Class == "" && s.lesson.HeadingShift == 0 {
		s.inlines(n.Children)
		return
	}
	_, _, end := s.headingSpan(n)
	text := strings.TrimSpace(number + " " + s.headingText(n))
	s.replace(n.Start, end, heading(int(n.Level+s.lesson.HeadingShift), text, id))
}

// code leaves a block as it is, unless pandoc would run its content through or the next lesson into it.
func (s *splicer) code(n *markup.Node) {
	head := s.src[n.Start:s.lineEnd(n.Start)]
	if n.Attrs.InnerStart == 0 { // indented
		return
	}
	fence := head[:len(head)-len(strings.TrimLeft(head, head[:1]))]
	if strings.HasPrefix(n.Attrs.Class, "{") {
		s.replace(n.Start+len(fence), n.Start+len(head), "")
	}
	if n.End == 0 && s.margin(n.Start) == "" {
		s.replace(len(strings.TrimSuffix(s.src, "\n")), len(s.src), "\n"+fence)
	}
}

func (s *splicer) htmlBlock(n *markup.Node) {
	text := strings.TrimSpace(s.rawHTML(n))
	if !s.lesson.Doc.AllowsHTML {
		text = opening(text)
	}
	s.replaceBlock(n.Start, s.endOf(n.Start, n.Text), text)
}

// rawHTML drops comments and, unless the lesson allows HTML, escapes all but the tags that only style text.
func (s *splicer) rawHTML(n *markup.Node) string {
	if s.lesson.Doc.AllowsHTML {
		return markup.WithoutComments(n.Text)
	}
	var out strings.Builder
	asText := func(words string) { out.WriteString(escape(words)) }
	markup.ScanHTML(n.Text, asText, func(tag markup.Tag) {
		if tag.Styling == "" {
			asText(tag.Written)
		} else {
			out.WriteString(tag.Written)
		}
	})
	return out.String()
}

// pandocLabel is what starts a list for pandoc but not for us: (1), (x), or a letter that is not Latin.
var pandocLabel = lazy.Regexp(`^(?:\((?:\d+|\pL|[ivxIVX]+)|[^\PL\x00-\x7f])[.)]\s`)

// definitionMark starts a definition for pandoc, under which it reads as text what we show as code.
var definitionMark = lazy.Regexp(`^[:~][ \t]`)

// falseItems keeps the lines of a paragraph from becoming items, which pandoc would label anew.
func (s *splicer) falseItems(paragraph *markup.Node) {
	startsLine := true
	for _, n := range paragraph.Children {
		if startsLine && n.Kind == markup.Text {
			if label := pandocLabel().FindString(s.src[n.Start:]); label != "" {
				sign := n.Start + len(label) - len(") ")
				s.replace(sign, sign, `\`)
			} else if definitionMark().MatchString(s.src[n.Start:]) {
				s.replace(n.Start, n.Start, `\`)
			}
		}
		startsLine = n.Kind == markup.Break || n.Kind == markup.Text && strings.HasSuffix(n.Text, "\n")
	}
}

// mergedCells puts arrows where a cell goes on, since a pipe table cannot merge any.
func (s *splicer) mergedCells(table *markup.Node) {
	arrows := map[string]string{markup.JoinsLeft: JoinsLeft, markup.JoinsAbove: JoinsAbove}
	for y, row := range table.Extents() {
		for x, extent := range row {
			if cell := table.Children[y].Children[x]; extent.Rows == 0 {
				start := cell.Children[0].Start
				s.replace(start, s.endOf(start, cell.Joins()), arrows[cell.Joins()])
			}
		}
	}
}

var captionStart = lazy.Regexp(`^(?:Table)?: *`)

// captionInPlace turns a caption that is written above its table into a paragraph that starts with its label.
func (s *splicer) captionInPlace(n *markup.Node, name string) {
	start := n.Attrs.Caption[0].Start
	prefix := captionStart().FindString(s.src[start:s.lineEnd(start)])
	s.replace(start, start+len(prefix), name)
	s.inlines(n.Attrs.Caption)
	for at := start; n.Attrs.ID != "" && at < len(s.src); at = s.nextLine(at) {
		if label := labelAtEnd().FindStringIndex(s.src[at:s.lineEnd(at)]); label != nil {
			s.replace(at+label[0], at+label[1], "")
			return
		}
	}
}

// figure sets the caption under the image, since CommonMark shows no image's description.
func (s *splicer) figure(n *markup.Node) {
	image := n.Children[0]
	closing, end := s.linkSpan(image)
	caption := s.excerpt(image.Start+len("!["), closing, func() { s.inlines(image.Children) })
	caption = s.captionLabel(s.lesson.Label(n), caption != "") + caption
	s.replace(image.Start, end, s.image(image)+"\\\n"+s.margin(image.Start)+caption)
}

func (s *splicer) container(n *markup.Node) {
	label, body := s.lesson.Label(n), n.Children
	headEnd, title := n.Attrs.InnerStart, s.text(worked.Parse(n.Attrs.Title))
	switch {
	case n.Is(markup.Solution):
		s.solution(n, cmp.Or(title, s.say("label.solution")))
		return
	case n.Is(markup.FigureBox), n.Is(markup.TableBox):
		s.captioned(n, title)
		return
	case n.Is(markup.Division):
		s.box(n, headEnd, paragraphs(s.boxStart(n.Attrs.Class, label), strong(title)), body)
		return
	}
	if title == "" && len(body) > 0 && body[0].Kind == markup.Heading { // Quarto's way to give a title
		_, _, headEnd = s.headingSpan(body[0])
		title, body = s.anchored(s.headingText(body[0]), s.lesson.Label(body[0])), body[1:]
	}
	if n.LabelKind() == "" {
		title = cmp.Or(title, s.say(markup.BoxPhrase(n.Attrs.Class)))
	}
	s.box(n, headEnd, paragraphs(s.boxStart(n.Attrs.Class, label), boxHeading(s.lesson.LabelName(label), title)), body)
}

// captioned puts the number of a figure or a table before its caption, which comes first for a table or if
// the box's line has it.
func (s *splicer) captioned(n *markup.Node, title string) {
	label := s.lesson.Label(n)
	name := s.captionName(labelStyle(label), s.lesson.LabelName(label), title != "" || n.Attrs.Caption != nil)
	head, name := s.boxStart(n.Attrs.Class, label), name+" "+title
	switch {
	case n.Attrs.Caption == nil:
		head = paragraphs(head, strings.TrimSpace(name))
	case n.Is(markup.TableBox):
		head = paragraphs(head, strings.TrimSpace(name)+" "+s.takeCaption(n))
	default:
		start := n.Attrs.Caption[0].Start
		s.replace(start, start, strings.TrimSpace(name)+" ")
		s.inlines(n.Attrs.Caption)
	}
	s.box(n, n.Attrs.InnerStart, head, n.Children)
}

// box replaces a container's opening, up to headEnd, and its closing line.
func (s *splicer) box(n *markup.Node, headEnd int, head string, body []*markup.Node) {
	s.replaceBlock(n.Start, headEnd, head)
	s.blocks(body)
	s.replaceBlock(n.Attrs.InnerEnd+strings.Index(s.src[n.Attrs.InnerEnd:], boxEnd), n.End, boxEnd)
}

// solution writes the list of what its directives ask, and then itself unless the edition omits it.
func (s *splicer) solution(n *markup.Node, title string) {
	var parts []string
	if n.Attrs.Implied {
		parts = append(parts, strong(s.text(s.lesson.Example(n.Children[0]).Title)))
	}
	if prompts := s.lesson.PlainPrompts(n); len(prompts) > 0 && !s.inSolution {
		asked := listOf(prompts, func(p book.Prompt) string { return s.text(p.WithUnit()) })
		parts = append(parts, emphasised(s.say("label.find")), asked)
	}
	head := []string{s.boxStart(markup.Solution, s.lesson.Label(n)), strong(title)}
	switch {
	case s.solutions == book.Omit:
		s.replaceBlock(n.Start, n.End, paragraphs(parts...))
	case n.Attrs.Implied:
		example := s.example(n.Children[0])
		s.replaceBlock(n.Start, n.End, paragraphs(paragraphs(append(parts, head...)...), example, boxEnd))
	default:
		outer := s.inSolution
		s.inSolution = true
		s.box(n, n.Attrs.InnerStart, paragraphs(append(parts, head...)...), n.Children)
		s.inSolution = outer
	}
}
