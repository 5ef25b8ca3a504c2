package markdown

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

// splicer copies a lesson's source with some stretches replaced.
type splicer struct {
	*writer
	src   string
	edits []edit
	// shown has the footnotes that the text refers to, by label.
	shown       map[string]bool
	definitions []*definition
	inSolution  bool
	// endsList is set for a block without which the next would run into the list before it.
	endsList bool
	// spacedLine is the start of the line above which the last block has left a blank one.
	spacedLine int
}

// edit replaces src[start:end].
type edit struct {
	start, end int
	text       string
}

func newSplicer(w *writer) *splicer {
	s := &splicer{writer: w, src: string(w.lesson.Doc.File.Text), shown: map[string]bool{}}
	s.definitions = s.findDefinitions()
	s.findShownNotes()
	return s
}

func (s *splicer) replace(start, end int, text string) {
	s.edits = append(s.edits, edit{start, end, text})
}

// excerpt returns src[start:end] with the edits that visit makes. One that starts inside an
// earlier one is void, so removing a stretch removes all that is in it.
func (s *splicer) excerpt(start, end int, visit func()) string {
	outer := s.edits
	s.edits = nil
	visit()
	slices.SortStableFunc(s.edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var out []byte
	done := start
	for _, e := range s.edits {
		if e.start >= done && e.start <= end {
			out, done = join(join(out, s.src[done:e.start]), e.text), min(e.end, end)
		}
	}
	s.edits = outer
	return string(join(out, s.src[done:end]))
}

// body returns the lesson without its front matter and title.
func (s *splicer) body() string {
	l := s.lesson
	text := s.excerpt(l.Doc.FrontEnd, len(s.src), func() {
		if s.hasTitle() {
			_, _, end := s.headingSpan(l.Title)
			s.replace(s.lineStart(l.Title.Start), end, "")
		}
		s.sheetBlocks()
		s.dropDefinitions()
	})
	return paragraphs(append([]string{trimLines(text)}, s.strandedNotes()...)...)
}

// hasTitle reports whether the title is a heading of the source.
func (s *splicer) hasTitle() bool { return slices.Contains(s.lesson.Doc.Root.Children, s.lesson.Title) }

func (s *splicer) titleText() string {
	if s.hasTitle() {
		return s.headingText(s.lesson.Title)
	}
	var out []byte
	for _, n := range s.lesson.Title.Children {
		switch n.Kind {
		case markup.Math:
			out = join(out, s.dollars("$", s.formulas().Of(n)))
		case markup.Value:
			out = join(out, s.value(n.Text))
		default:
			out = join(out, escape(n.Text))
		}
	}
	return string(out)
}

var blankLines = lazy.Regexp(`\A(?:[ \t]*\n)+`)

// trimLines keeps the indent of the first line, which may make it code.
func trimLines(text string) string {
	return strings.TrimRight(blankLines().ReplaceAllString(text, ""), " \t\n")
}

func (s *splicer) lineStart(at int) int { return strings.LastIndexByte(s.src[:at], '\n') + 1 }

// lineEnd returns the offset of the newline at or after at.
func (s *splicer) lineEnd(at int) int { return s.lesson.Doc.File.LineEnd(at) }

// nextLine returns the start of the line after the one at at.
func (s *splicer) nextLine(at int) int { return min(s.lineEnd(at)+1, len(s.src)) }

// endOf finds where a node's text ends. The source may have the marks of quotes and lists between its lines.
func (s *splicer) endOf(start int, text string) int {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for range lines[1:] {
		start = s.nextLine(start)
	}
	last := strings.TrimLeft(lines[len(lines)-1], " \t")
	if at := strings.Index(s.src[start:s.lineEnd(start)], last); at >= 0 {
		return start + at + len(last)
	}
	return s.lineEnd(start)
}

var (
	noteMarker = lazy.Regexp(`\[\^[^\]]+\]:\s*`)
	listMarker = lazy.Regexp(`[^>\s]`)
)

// margin returns what must start each further line of the block at an offset: the marks of quotes, and the indent.
func (s *splicer) margin(at int) string {
	return listMarker().ReplaceAllString(noteMarker().ReplaceAllString(s.src[s.lineStart(at):at], "    "), " ")
}

func isBlank(line string) bool { return strings.Trim(line, "> \t\n") == "" }

// ListEnd keeps a list apart from what would run into it.
const ListEnd = "<!-- -->"

// replaceBlock puts blocks, which may be none, in place of the one at src[start:end]. It keeps
// them inside that one's lists and quotes, and apart from its neighbours.
func (s *splicer) replaceBlock(start, end int, text string) {
	if s.src[end-1] == '\n' {
		end--
	}
	if text == "" && s.endsList {
		text = ListEnd
	}
	first, margin := s.lineStart(start), s.margin(start)
	opensItem := !isBlank(s.src[first:start])
	hasGapAbove := opensItem || first == 0 || first == s.spacedLine || isBlank(s.src[s.lineStart(first-1):first])
	hasGapBelow := isBlank(s.src[end:s.nextLine(s.nextLine(end))])
	if text == "" && !opensItem {
		if hasGapAbove && hasGapBelow {
			end = s.nextLine(end)
		}
		if hasGapAbove || hasGapBelow {
			s.replace(first, s.nextLine(end), "")
			return
		}
	}
	if text != "" && !hasGapAbove {
		start, text = first, strings.TrimRight(margin, " \t")+"\n"+text
	}
	if text != "" && !hasGapBelow {
		s.spacedLine, text = s.nextLine(end), text+"\n"
	}
	text = indent(text, margin)
	if text != "" && strings.TrimSpace(s.src[end:s.lineEnd(end)]) != "" {
		text += "\n" + margin // words follow an equation on its last line
	}
	s.replace(start, end, text)
}

// indent puts a margin before all lines but the first.
func indent(text, margin string) string {
	lines := strings.Split(text, "\n")
	for i := 1; i < len(lines); i++ {
		lines[i] = strings.TrimRight(margin+lines[i], " \t")
	}
	return strings.Join(lines, "\n")
}
