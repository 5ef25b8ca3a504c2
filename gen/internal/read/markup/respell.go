package markup

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"fitbook/gen/internal/read/source"
)

// This file reads other tools' Markdown by rewriting ("respelling") it as fitbook's own. While a lesson is parsed,
// the parsers note an edit for each foreign spelling; the edits are applied, and the lesson is parsed again. So
// pages and exports need to know only one dialect, text in code and formulas is left alone, and a lesson with no
// foreign spellings is parsed once.

// maxPasses bounds the parses of a lesson. Each level of nested foreign blocks takes one.
const maxPasses = 10

// newLine is a line break in an edit's text that the source lacks. Every "\n" there stands for the
// next line break of the source, so that messages keep their line numbers.
const newLine = "\r"

// lostLine stands in an edit's text for a line of the source that has none of its own any more.
const lostLine = "\x00"

// edit replaces src[start:end].
type edit struct {
	start, end int
	text       string
	// warning says what could not be carried over.
	warning string
	// note is a footnote to add at the end of the lesson.
	note string
	// tentative marks what plain CommonMark shows as text or code; see Node.Tentative.
	tentative bool
}

func (s *state) respell(start, end int, text string) {
	s.edits = append(s.edits, edit{start: start, end: end, text: text})
}

func (s *state) respellTentatively(start, end int, text string) {
	s.edits = append(s.edits, edit{start: start, end: end, text: text, tentative: true})
}

// respelling is what lasts from one parse of a lesson to the next.
type respelling struct {
	// origins has the author's line for each line of the text, counted from 0.
	origins []int
	// tentativeLines has the author's lines, counted from 1, that tentative edits have touched.
	tentativeLines map[int]bool
}

// apply returns the file with the edits of one parse made. An edit inside an earlier one is
// dropped: the next parse finds it again if it still holds.
func (r *respelling) apply(s *state, log *source.Log) *source.File {
	if r.origins == nil {
		r.tentativeLines = map[int]bool{}
		for line := range strings.Count(s.src, "\n") + 1 {
			r.origins = append(r.origins, line)
		}
	}
	slices.SortStableFunc(s.edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	text, origins := make([]byte, 0, len(s.src)), []int{0}
	done, line := 0, 0
	// write takes the text that stands for the source up to end.
	write := func(piece string, end int, isEdit bool) {
		last := line + strings.Count(s.src[done:end], "\n")
		for _, c := range []byte(piece) {
			if c == '\n' || c == lostLine[0] && isEdit {
				line = min(line+1, last)
			}
			if c == lostLine[0] && isEdit {
				continue
			}
			if c == '\n' || c == newLine[0] {
				c, origins = '\n', append(origins, r.origins[line])
			}
			text = append(text, c)
		}
		done, line = end, last
	}
	notes := ""
	for _, e := range s.edits {
		if e.start < done {
			continue
		}
		write(s.src[done:e.start], e.start, false)
		first := line
		write(e.text, e.end, true)
		for i := first; e.tentative && i <= line; i++ {
			r.tentativeLines[r.origins[i]+1] = true
		}
		if e.note != "" {
			notes += newLine + newLine + e.note
		}
		if e.warning != "" {
			log.Warnf(s.file.Pos(e.start), "%s", e.warning)
		}
	}
	write(s.src[done:], len(s.src), false)
	write(notes, len(s.src), true)
	r.origins = origins
	return source.NewRewritten(s.file.Name, text, origins)
}

// markTentative sets Node.Tentative on the nodes in lines that tentative edits touched, and turns the errors of all
// tentative nodes into warnings.
func (r *respelling) markTentative(doc *Document, log *source.Log) {
	for _, n := range doc.Root.All(Link, Image, Figure, Heading, Span, Reference, Math, Equation) {
		at := doc.File.Pos(n.Start)
		// A formula with \val is never excused, so that a mistake in a computed value stays an error.
		n.Tentative = (n.Tentative || r.tentativeLines[at.Line]) && !strings.Contains(n.Text, `\val`)
		if n.Tentative {
			log.Excuse(at)
		}
	}
}

// line is a line of the source without its line break, and without the margin of the quotes and lists around it.
type line struct {
	text string
	end  int
}

func (l line) isBlank() bool { return strings.Trim(l.text, " \t") == "" }

// lineStart looks only so far back, or a line of megabytes would take quadratic time.
func (s *state) lineStart(at int) int {
	from := max(at-maxJoinedBytes, 0)
	return from + strings.LastIndexByte(s.src[from:at], '\n') + 1
}

// margin returns what starts each further line of a block that starts at an offset.
func (s *state) margin(start int) string { return Margin(s.src[s.lineStart(start):start]) }

// Margin takes what stands before a block on its first line, and leaves of it the quotes and the indent.
func Margin(before string) string {
	return strings.Map(func(r rune) rune {
		if r == '>' || r == '\t' {
			return r
		}
		return ' '
	}, before)
}

// linesAfter yields the lines below the one at an offset, as long as they are in the same quote.
func (s *state) linesAfter(at int, margin string) iter.Seq[line] {
	return func(yield func(line) bool) {
		for end := s.file.LineEnd(at); end+1 < len(s.src); {
			start := end + 1
			end = s.file.LineEnd(start)
			text, inside := cutMargin(s.src[start:end], margin)
			if !inside || !yield(line{text, end}) {
				return
			}
		}
	}
}

func cutMargin(text, margin string) (rest string, inside bool) {
	for _, c := range []byte(margin) {
		if c == '>' {
			if text, inside = strings.CutPrefix(strings.TrimLeft(text, " \t"), ">"); !inside {
				return "", false
			}
		} else if text != "" && isSpace(text[0]) {
			text = text[1:]
		}
	}
	return text, true
}

// respellBlock makes an edit of several lines, whose text has no margins yet.
func (s *state) respellBlock(e edit) {
	margin := s.margin(e.start)
	e.text = strings.NewReplacer("\n", "\n"+margin, newLine, newLine+margin).Replace(e.text)
	s.edits, s.respeltTo = append(s.edits, e), e.end
}

// ahead returns the source from an offset to the next blank line, or so many bytes of it.
func (s *state) ahead(start, limit int) string {
	text := s.src[start:min(start+limit, len(s.src))]
	for at := 0; ; {
		n := strings.IndexByte(text[at:], '\n')
		if n < 0 {
			return text
		}
		at += n + 1
		if next := strings.TrimLeft(text[at:], "> \t"); next == "" || next[0] == '\n' {
			return text[:at-1]
		}
	}
}

// oneLine joins the lines of a piece of a paragraph that starts at an offset.
func (s *state) oneLine(start, end int) string {
	lines := strings.Split(s.src[start:end], "\n")
	quotes := 0
	if len(lines) > 1 {
		first := s.src[s.lineStart(start):start]
		quotes = strings.Count(first[:len(first)-len(strings.TrimLeft(first, "> \t"))], ">")
	}
	for i := 1; i < len(lines); i++ {
		if text, inside := cutMargin(lines[i], strings.Repeat(">", quotes)); inside {
			lines[i] = strings.TrimLeft(text, " \t")
		}
	}
	return strings.Join(lines, " ")
}
