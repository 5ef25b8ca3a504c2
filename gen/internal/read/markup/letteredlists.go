package markup

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"fitbook/internal/lazy"
)

// Word's lists are often counted a, b, c or I, II, III. goldmark is shown digits in place of the
// letters, and each item then takes its count from the original.

var romanNumerals = strings.Fields("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx")

// maskLetters puts digits over the letters that start items. An initial, as in "A. Ivanov", has one space after it.
func maskLetters(masked []byte) {
	for line := range bytes.Lines(masked) {
		line = bytes.TrimLeft(line, "> \t")
		length := 0
		for length < min(len(line), 5) && 'a' <= line[length]|0x20 && line[length]|0x20 <= 'z' {
			length++
		}
		if length == 0 || length+2 >= len(line) || line[length] != '.' && line[length] != ')' || line[length+1] != ' ' {
			continue
		}
		letters := strings.ToLower(string(line[:length]))
		isItem := slices.Contains(romanNumerals, letters)
		if length == 1 {
			isItem = line[2+length] == ' ' || line[length] == ')'
		}
		if isItem {
			copy(line, "22222"[:length])
			if letters == "a" || letters == "i" { // only a first item may follow a paragraph with no blank line
				line[0] = '1'
			}
		}
	}
}

// countLetters gives each item of a list its own count and style if any of them has a letter.
func (s *state) countLetters(list *Node) {
	markerOf := func(item *Node) string {
		text := strings.TrimLeft(s.src[item.Start:], " \t")
		return text[:max(strings.IndexAny(text[:min(len(text), 12)], ".)"), 0)]
	}
	isLettered := func(item *Node) bool { return markerOf(item) > "9" && !isDigit(markerOf(item)[0]) }
	if !list.Ordered || !slices.ContainsFunc(list.Children, isLettered) {
		return
	}
	above := &Node{}
	for _, item := range list.Children {
		marker := markerOf(item)
		if marker == "" {
			continue
		}
		lower := strings.ToLower(marker)
		inAlphabet := int32(lower[0]) - 'a' + 1
		switch roman := slices.Index(romanNumerals, lower); {
		case !isLettered(item):
			number, _ := strconv.ParseInt(marker, 10, 32)
			item.Numerals, item.Number = '1', int32(number)
		case roman >= 0 && (len(marker) > 1 || above.Number != inAlphabet-1):
			item.Numerals, item.Number = 'i', int32(roman+1)
		default:
			item.Numerals, item.Number = 'a', inAlphabet
		}
		if marker != lower {
			item.Numerals -= 'a' - 'A'
		}
		if item.Numerals == 'I' {
			s.widenRoman(item.Start+strings.Index(s.src[item.Start:], marker), marker)
		}
		above = item
	}
}

// widenRoman gives "II. " the second space without which pandoc sees no item, and indents the item's lines to match.
func (s *state) widenRoman(start int, marker string) {
	text := start + len(marker) + len(". ")
	if !strings.HasPrefix(s.src[start:], marker+". ") || text == len(s.src) || isSpace(s.src[text]) {
		return
	}
	s.respell(text, text, " ")
	column, width := start-s.lineStart(start), text-s.lineStart(start)
	at := start
	for line := range strings.Lines(s.src[start:]) {
		margin := line[:len(line)-len(strings.TrimLeft(line, "> \t"))]
		switch tab := strings.IndexByte(margin, '\t'); {
		case at == start, strings.TrimSpace(line[len(margin):]) == "":
		case tab >= 0:
			s.respell(at+tab+1, at+tab+1, " ")
		case len(margin) >= width && !strings.Contains(margin[column:width], ">"):
			s.respell(at+column, at+column, " ")
		default:
			return
		}
		at += len(line)
	}
}

var cyrillicItem = lazy.Regexp(`^[а-яіїєґ]\) `)

// breakBeforeLetters keeps "а) …" and "б) …" on lines of their own. They are no list, since neither browsers nor
// pandoc count in every Cyrillic alphabet. The letter may also close a bracket, as in "(рис. 1, а)".
func (s *state) breakBeforeLetters(paragraph *Node) {
	open, startsLine := 0, false
	for _, n := range paragraph.Children {
		if n.Kind != Text {
			startsLine = false
			continue
		}
		if startsLine && open == 0 && cyrillicItem().MatchString(s.src[n.Start:]) {
			if end := s.lineStart(n.Start) - 1; end > 0 && !strings.HasSuffix(s.src[:end], "  ") {
				s.respell(end, end, "  ")
			}
		}
		open = max(open+strings.Count(n.Text, "(")-strings.Count(n.Text, ")"), 0)
		startsLine = strings.HasSuffix(n.Text, "\n")
	}
}

// ItemLabel returns the number or the letters of an item of an ordered list.
func (n *Node) ItemLabel(i int) string {
	item, label := n.Children[i], ""
	switch item.Numerals {
	case 0:
		return strconv.Itoa(int(n.Number) + i)
	case '1':
		return strconv.Itoa(int(item.Number))
	case 'i', 'I':
		label = romanNumerals[item.Number-1]
	default:
		label = string('a' + item.Number - 1)
	}
	if item.Numerals < 'a' {
		return strings.ToUpper(label)
	}
	return label
}
