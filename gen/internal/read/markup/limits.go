package markup

import "bytes"

// The limits of one lesson; docs/limits.md states them.
const (
	maxDepth = 50
	maxLines = 50_000
	// maxSigns bounds the characters that can start markup, and with them the number of nodes.
	maxSigns = 200_000
	// maxRun bounds the lines with no blank one between them.
	maxRun = 10_000
)

var isSign = [256]bool{
	'$': true, '*': true, '_': true, '~': true, '`': true, '[': true, '{': true, '@': true, '<': true, '\\': true,
}

// isPastLimits refuses absurd input in one quick pass, before goldmark spends time and memory on it.
func (s *state) isPastLimits() bool {
	var offset, lines, signs, run int
	for line := range bytes.Lines(s.file.Text) {
		for _, c := range line {
			if isSign[c] {
				signs++
			}
		}
		lines++
		run++
		if len(bytes.TrimSpace(line)) == 0 {
			run = 0
		}
		switch {
		case lines > maxLines || signs > maxSigns:
			s.errorf(offset, "the lesson is past the limit of %d lines or %d signs of markup here; split it",
				maxLines, maxSigns)
		case run > maxRun:
			s.errorf(offset, "more than %d lines follow each other with no blank one", maxRun)
		case leadingDepth(line) > 2*maxDepth:
			s.tooDeep(offset)
		default:
			offset += len(line)
			continue
		}
		return true
	}
	return false
}

// leadingDepth estimates how deep the quotes and lists at the start of a line nest.
func leadingDepth(line []byte) int {
	markers, spaces := 0, 0
	for i, c := range line {
		isBullet := (c == '-' || c == '*' || c == '+' || c == '.' || c == ')') && i+1 < len(line) && isSpace(line[i+1])
		switch {
		case c == '>' || isBullet:
			markers++
		case c == ' ':
			spaces++
		case c == '\t':
			spaces += 4
		case c < '0' || c > '9':
			if markers > 0 {
				return max(markers, spaces/4)
			}
			return 0
		}
	}
	return markers
}

func (s *state) tooDeep(offset int) {
	if !s.saidTooDeep {
		s.errorf(offset, "the text is nested more than %d levels deep here", maxDepth)
	}
	s.saidTooDeep = true
}
