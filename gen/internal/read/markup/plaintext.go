package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// What is left as plain text may still be another tool's markup.

// lookAtText respells or reports what src[start:end], a piece of plain text, has of that.
func (s *state) lookAtText(start, end int, inHeading bool) {
	for at := start; at < end; at++ {
		switch s.src[at] {
		case '-':
			at += s.dash(at, end, inHeading) - 1
		case '=':
			s.highlight(at)
		case '%':
			if strings.HasPrefix(s.src[at:], "%%") && (at == 0 || isSpace(s.src[at-1])) {
				s.warnOnce(at, "%% does not hide text here; write a comment as <!-- … -->")
			}
		case '\\':
			s.strayCommand(at, end)
			s.lastBreak(at)
			at++
		case '*':
			s.strayStars(at)
		case '{':
			s.singleBraces(at)
		case '[':
			s.checkbox(at)
		}
	}
}

// dash respells pandoc's --- and --, but not an option such as --help. It returns the number of hyphens.
func (s *state) dash(start, end int, inHeading bool) int {
	length := end - start - len(strings.TrimLeft(s.src[start:end], "-"))
	if length != 2 && length != 3 {
		return length
	}
	before, _ := utf8.DecodeLastRuneInString(s.src[:start])
	after, _ := utf8.DecodeRuneInString(s.src[start+length:])
	spaceBefore := start == 0 || unicode.IsSpace(before)
	spaceAfter := start+length == len(s.src) || unicode.IsSpace(after)
	word := s.src[max(start-maxInlineBytes, 0):start]
	word = word[strings.LastIndexAny(word, " \n")+1:]
	switch {
	case strings.ContainsRune("|:<+!-", before) && length == 3, before == '<', after == '>', after == '|':
	case strings.Contains(word, "://"):
	case inHeading && (!spaceBefore || !spaceAfter): // its anchor would change
	case length == 3:
		s.respell(start, start+length, "—")
	case !isWordRune(before) && after < utf8.RuneSelf && unicode.IsLetter(after):
	case before < utf8.RuneSelf && unicode.IsLetter(before) && !isWordRune(after): // i--
	default:
		s.respell(start, start+length, "–")
	}
	return length
}

// highlight respells Obsidian's ==words==.
func (s *state) highlight(start int) {
	if !strings.HasPrefix(s.src[start:], "==") || start > 0 && !strings.ContainsRune(" \n*_(", rune(s.src[start-1])) {
		return
	}
	rest, _, _ := strings.Cut(s.src[start+2:min(start+maxInlineBytes, len(s.src))], "\n")
	words, _, closed := strings.Cut(rest, "==")
	if closed && words != "" && words == strings.Trim(words, " =>") &&
		strings.Count(words, "$")%2+strings.Count(words, "`")%2 == 0 {
		s.respell(start, start+len(words)+4, "<mark>"+words+"</mark>")
	}
}

var checkboxes = map[string]string{"[ ] ": "☐ ", "[x] ": "☑ ", "[X] ": "☑ "}

// checkbox respells the box at the start of an item in GitHub's lists of tasks.
func (s *state) checkbox(start int) {
	box, found := checkboxes[s.src[start:min(start+4, len(s.src))]]
	if !found {
		return
	}
	if bullet := strings.Trim(s.src[s.lineStart(start):start], "> \t"); bullet == "-" || bullet == "*" {
		s.respell(start, start+4, box)
	}
}

// lastBreak drops the line breaks that pandoc leaves at the end of a paragraph, where CommonMark shows a backslash.
func (s *state) lastBreak(at int) {
	if at+1 < len(s.src) && s.src[at+1] != '\n' {
		return
	}
	start := at
	for strings.HasSuffix(s.src[:start], "\\\n") {
		start -= 2
	}
	word := s.src[s.lineStart(start):start]
	word = word[strings.LastIndexByte(word, ' ')+1:]
	isPath := strings.Contains(word, `\`) && !strings.Contains(word, "$") || len(word) == 2 && word[1] == ':'
	// After words and a space it may be the sign itself.
	if isSign := word == "" && start-s.lineStart(start) > len("(iii) "); !isPath && !isSign {
		s.respell(start, at+1, "")
	}
}

// strayStars reports bold type that did not take. x**2 and ** between spaces are signs.
func (s *state) strayStars(at int) {
	if !strings.HasPrefix(s.src[at:], "**") {
		return
	}
	before, _ := utf8.DecodeLastRuneInString(s.src[:at])
	after, _ := utf8.DecodeRuneInString(s.src[at+2:])
	if (at == 0 || unicode.IsSpace(before)) && unicode.IsLetter(after) {
		s.warnf(at, "these ** are shown as they are; bold words end with ** right after their last letter")
	}
}

// strayCommand reports TeX outside a formula. A backslash inside a word is a path of Windows.
func (s *state) strayCommand(start, end int) {
	name := s.src[start+1 : end]
	name = name[:len(name)-len(strings.TrimLeft(name, asciiLetters))]
	if len(name) < 2 || name == "val" || start > 0 && !strings.ContainsRune(" \n$({=", rune(s.src[start-1])) {
		return
	}
	if line := s.lineStart(start) + 1; line != s.strayLine {
		s.strayLine = line
		s.warnf(start, `\%s is outside a formula, so it is shown as text; a formula stands between two $`, name)
	}
}

const asciiLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// warnOnce gives a warning only at its first place in a lesson. It is for habits that would repeat on many lines.
func (s *state) warnOnce(offset int, message string) {
	if !s.said[message] {
		s.said[message] = true
		s.warnf(offset, "%s", message)
	}
}
