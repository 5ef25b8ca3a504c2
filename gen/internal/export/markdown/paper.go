package markdown

import (
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/read/markup"
)

// Document marks some of its text with styles, by which Word's export knows it.
const (
	// FigureLabel and TableLabel open captions.
	FigureLabel = "FigureLabel"
	TableLabel  = "TableLabel"
	// ContentsHeading is the paragraph after which the contents of ДСТУ 3008 goes.
	ContentsHeading = "TOC Heading"
)

func styledParagraph(style, text string) string {
	return `::: {custom-style="` + style + `"}` + "\n" + opening(escape(text)) + "\n" + boxEnd
}

// frontMatter writes the title page of ДСТУ 3008, its reverse, and the heading of the contents.
func frontMatter(b *book.Book) string {
	var parts []string
	for _, line := range slices.Concat(b.TitlePage.Front(b.Title), b.TitlePage.Reverse(b.Authors, b.Locale)) {
		parts = append(parts, styledParagraph(string(line.Role), line.Text))
	}
	contents := styledParagraph(ContentsHeading, imprint.Capitals(b.Locale.Say("site.contents")))
	return paragraphs(append(parts, contents)...)
}

// captionName writes "Table 2.1 –" in one of the styles of labels.
func (w *writer) captionName(style, name string, hasTitle bool) string {
	text := escape(w.locale.CaptionLabel(name, hasTitle))
	if !w.dstu {
		text = strong(text)
	}
	if w.forWord {
		text = "[" + text + `]{custom-style="` + style + `"}`
	}
	return text
}

func labelStyle(label *book.Label) string {
	if label != nil && label.Kind == "tbl" {
		return TableLabel
	}
	return FigureLabel
}

func (w *writer) taskTable(table book.TaskTable) string {
	return paragraphs(w.captionName(TableLabel, table.Label, true)+" "+escape(table.Caption), w.table(table.Table))
}

// onceSpan returns the stretch of the source that a section takes.
func (s *splicer) onceSpan(section book.OnceSection) (start, end int) {
	body := s.lesson.Body
	if next := slices.Index(body, section[0]) + len(section); next < len(body) {
		return s.lineStart(section[0].Start), s.lineStart(body[next].Start)
	}
	return s.lineStart(section[0].Start), len(s.src)
}

// inOnce reports whether an offset is inside a section that a sheet leaves to the task.
func (s *splicer) inOnce(at int) bool {
	return slices.ContainsFunc(s.lesson.OnceSections(), func(section book.OnceSection) bool {
		start, end := s.onceSpan(section)
		return start <= at && at < end
	})
}

// sheetBlocks writes the lesson's blocks, with a sentence in place of each such section.
func (s *splicer) sheetBlocks() {
	rest := s.lesson.Body
	for _, section := range s.lesson.OnceSections() {
		first := slices.Index(rest, section[0])
		s.blocks(rest[:first])
		start, end := s.onceSpan(section)
		s.replace(start, end, "\n"+emphasised(escape(s.lesson.OnceNote(section)))+"\n\n")
		rest = rest[first+len(section):]
	}
	s.blocks(rest)
}

// takeCaption removes the paragraph that is a node's caption, and returns its text without its marks.
func (s *splicer) takeCaption(n *markup.Node) string {
	start, last := n.Attrs.Caption[0].Start, 0
	(&markup.Node{Children: n.Attrs.Caption}).Walk(func(inner *markup.Node) bool {
		last = max(last, inner.Start, inner.End-1)
		return true
	})
	end := s.lineEnd(last)
	next := s.src[end:s.lineEnd(s.nextLine(end))]
	if isBlank(labelAtEnd().ReplaceAllString(next, "")) && !isBlank(next) {
		end += len(next) // the label has a line of its own
	}
	first, stop := start, end
	if n.Kind == markup.Table {
		first += len(captionStart().FindString(s.src[start:end]))
		if label := labelAtEnd().FindStringIndex(s.src[first:end]); label != nil {
			stop = first + label[0]
		}
	}
	text := s.excerpt(first, stop, func() { s.inlines(n.Attrs.Caption) })
	s.replaceBlock(start, end, "")
	return strings.TrimSpace(lineBreak().ReplaceAllString(strings.TrimRight(text, "> \t\n"), " "))
}

// tableCaption puts the caption above its table, as a paragraph that starts with the table's number.
func (s *splicer) tableCaption(n *markup.Node) {
	if n.Attrs.Caption == nil {
		return
	}
	start := n.Attrs.Caption[0].Start
	label := s.captionLabel(s.lesson.Label(n), true)
	if start < n.Start {
		s.captionInPlace(n, label)
		return
	}
	line, margin := s.lineStart(n.Start), s.margin(start)
	at := min(line+len(margin), n.Start)
	text := label + s.takeCaption(n) + "\n" + strings.TrimRight(margin, " \t") + "\n" + margin
	if line > 0 && isBlank(s.src[line:at]) && !isBlank(s.src[s.lineStart(line-1):line]) {
		text = "\n" + margin + text
	}
	s.replace(at, at, text)
}
