package markup

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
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
		above = item
	}
}
