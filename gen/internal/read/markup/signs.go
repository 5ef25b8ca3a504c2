package markup

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/internal/lazy"
)

// Markdown takes for its own marks some signs that engineers type among numbers: 12*8*50, 5~7, "- 0,020 mm".
// This file keeps those whose meaning is plain, and warns of the others.

func (s *state) isBetweenDigits(at int) bool {
	return at > 0 && at+1 < len(s.src) && isDigit(s.src[at-1]) && isDigit(s.src[at+1])
}

// keepSign escapes a sign in the source, so that the exports keep it too.
func (s *state) keepSign(at int) { s.respell(at, at+1, `\`+s.src[at:at+1]) }

// starredProduct matches from an opening star to the letter or digit after the closing one.
var starredProduct = lazy.Regexp(`^\*([^*\n]+)\*([\pL\d(]\pL*)`)

// lostStars looks at italics that are joined to the text on both sides, as in 2*a*b.
func (s *state) lostStars(emphasis *Node) {
	m := starredProduct().FindStringSubmatch(s.ahead(emphasis.Start, maxInlineBytes))
	if m == nil {
		return
	}
	if closing := emphasis.Start + 1 + len(m[1]); s.isBetweenDigits(closing) { // as in *12*8*50*
		s.keepSign(closing)
		return
	}
	before := s.src[s.lineStart(emphasis.Start):emphasis.Start]
	last, _ := utf8.DecodeLastRuneInString(before)
	if !unicode.IsLetter(last) && !unicode.IsDigit(last) && last != ')' {
		return
	}
	head, inside, tail := before[len(strings.TrimRightFunc(before, unicode.IsLetter)):], m[1], m[2]
	word := head + inside + tail
	isWord := head != "" && !strings.ContainsFunc(word, isNoLetter) &&
		(min(len(head), len(tail)) >= 3 || isCyrillic(last) && unicode.IsLower(last))
	// Scripts that have no spaces between words are left alone, and so is an index such as d*~1~*.
	if isWord || last >= firstUnspacedLetter || strings.ContainsAny(inside[:1], "~^") {
		return
	}
	s.warnf(emphasis.Start, `the stars of *%.40s* make italics and are not shown; `+
		`to multiply, write · or \*, or a formula in $…$`, inside)
}

// firstUnspacedLetter is where Thai starts. Chinese and Japanese come later.
const firstUnspacedLetter = '\u0e00'

// lostTildes looks at a strikeout that a single tilde opens in the middle of a word, as in 5mm~7mm or 8mm~9mm.
func (s *state) lostTildes(strikeout *Node) {
	before, _ := utf8.DecodeLastRuneInString(s.src[:strikeout.Start])
	if isWordRune(before) && !strings.HasPrefix(s.src[strikeout.Start:], "~~") {
		s.warnf(strikeout.Start, `the text from this ~ to the next is struck out; `+
			`for a range write – or \~, and in an index write a space as "\ "`)
	}
}

// signedNumber matches a bullet before a fraction, or before a whole number that is alone or is a length.
var signedNumber = lazy.Regexp(
	`^[ \t]*([-+]) (\d+[.,]\d+|\d+)( ?(?:mm|[µμu]m|мм|мкм)(?:\PL|$)|[;.,]?[ \t]*(?:\n|$)| )`)

// lostSigns looks at a list whose bullets may be the signs of its numbers. Several items with hyphens are
// taken for a list, since that is how one of plain numbers is written.
func (s *state) lostSigns(list *Node) {
	signed := func(item *Node) []string {
		m := signedNumber().FindStringSubmatch(s.src[item.Start:min(item.Start+maxInlineBytes, len(s.src))])
		// Before a word, "3" is a count and "2.1" the number of a section.
		if m == nil || m[3] == " " && !strings.Contains(m[2], ",") && !strings.HasPrefix(m[2], "0.") {
			return nil
		}
		return m
	}
	if list.Ordered || len(list.Children) == 0 ||
		slices.ContainsFunc(list.Children, func(item *Node) bool { return signed(item) == nil }) {
		return
	}
	if m := signed(list.Children[0]); len(list.Children) == 1 || m[1] == "+" {
		s.warnf(list.Children[0].Start, "this %[1]s starts a list, so %[2]s is shown without a sign; "+
			"write %[1]s%[2]s with no space, or start the item with * if a list is meant", m[1], m[2])
	}
}
