package moodle

import (
	"html"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// Asked is a question as Moodle's report of responses has it: plain text, which is all that identifies it there.
type Asked struct {
	// Prompts has an item for each box.
	Prompts []book.Prompt
	// Drawn is set for another version of an exercise. It is the lesson with that version's numbers.
	Drawn *book.Lesson

	wording Wording
	// symbols has the symbol and the unit of each prompt.
	symbols []string
}

// Questions lists what an export can make of a lesson without variants, or of one variant.
func Questions(l *book.Lesson) []Asked {
	var all []Asked
	w := newWriter(l, book.Omit, nil)
	for _, t := range findTasks(l) {
		all = append(all, w.asked(t))
		for _, drawn := range w.otherVersions(t, math.MaxInt) {
			asked := drawn.asked(t)
			asked.Drawn = drawn.lesson
			all = append(all, asked)
		}
	}
	return all
}

func (w writer) asked(t task) Asked {
	l := w.lesson
	asked := Asked{Prompts: l.Prompts(t.asking()), wording: NewWording(plainText(w.question(t, "").Text.Text))}
	for _, p := range asked.Prompts {
		if p.Word == nil {
			p.Text = worked.TeX(p.Symbol)
		}
		line := forMoodle(pagehtml.Line(l, p.WithUnit(), w.host(&text{})))
		asked.symbols = append(asked.symbols, NewWording(plainText(line)).unspaced)
	}
	return asked
}

var (
	typedField     = lazy.Regexp(`\{1:(?:NUMERICAL|SHORTANSWER_C):[^}]*\}`)
	choiceStart    = lazy.Regexp(`\{1:MULTICHOICE:(?:=|%0%)|~(?:=|%0%)`)
	imageTag       = lazy.Regexp(`<img [^>]*?alt="([^"]*)"[^>]*>`)
	capitalised    = lazy.Regexp(`(?s)<(?:strong|b|th|h\d)(?: [^>]*)?>.*?</(?:strong|b|th|h\d)>`)
	blockTag       = lazy.Regexp(`(?i)</?(?:p|div|br|li|td|th|h\d)\b[^>]*>`)
	anyTag         = lazy.Regexp(`<[^>]*>`)
	entityOrLetter = lazy.Regexp(`&#?\w+;|\pL`)
)

// plainText does to our HTML what Moodle's html_to_text does: an image becomes its description, and bold text
// and headings go into capitals. Of the fields, only the choices of a list stay.
func plainText(fragment string) string {
	fragment = choiceStart().ReplaceAllString(typedField().ReplaceAllString(fragment, " "), " ")
	fragment = imageTag().ReplaceAllString(fragment, " $1 ")
	fragment = capitalised().ReplaceAllStringFunc(fragment, func(bold string) string {
		return entityOrLetter().ReplaceAllStringFunc(bold, func(part string) string {
			if part[0] == '&' {
				return part
			}
			return strings.ToUpper(part)
		})
	})
	return html.UnescapeString(anyTag().ReplaceAllString(blockTag().ReplaceAllString(fragment, " "), ""))
}

// Wording is a question's text without the spaces and marks that Moodle adds or drops.
type Wording struct {
	exact, folded string
	// unspaced keeps the marks.
	unspaced string
	// numbers has the words with a digit in them, such as −0,5 and H7.
	numbers []string
}

var (
	wordOrNumber = lazy.Regexp(`[-−+±]?\d+(?:(?:[.,]|\{,\})\d+)*|\pL[\pL\d]*`)
	anyDigit     = lazy.Regexp(`\d`)
)

// NewWording takes the plain text of a question.
func NewWording(plain string) Wording {
	words := wordOrNumber().FindAllString(plain, -1)
	exact := strings.Join(words, "")
	numbers := slices.DeleteFunc(words, func(word string) bool { return !anyDigit().MatchString(word) })
	// Lower case alone would not do: µ comes back from capitals as the Greek letter.
	return Wording{exact, strings.ToLower(strings.ToUpper(exact)), strings.Join(strings.Fields(plain), ""), numbers}
}

// Likeness is how near a text is to a question's. A greater one is nearer.
type Likeness int

// The degrees of likeness.
const (
	Unlike   Likeness = iota
	Reworded          // it has the same numbers, and asks for the same
	SameButForCase
	Same
)

// Likeness compares a question with a text from the report.
func (a Asked) Likeness(reported Wording) Likeness {
	switch {
	case !slices.EqualFunc(a.wording.numbers, reported.numbers, strings.EqualFold):
		return Unlike
	case a.wording.exact == reported.exact:
		return Same
	case a.wording.folded == reported.folded:
		return SameButForCase
	case len(reported.numbers) > 0 && slices.Equal(a.wording.numbers, reported.numbers) && a.isAskedIn(reported):
		return Reworded
	}
	return Unlike
}

// isAskedIn reports whether a text has the question's symbols and units, in their order.
func (a Asked) isAskedIn(reported Wording) bool {
	rest, isFound := reported.unspaced, true
	for i := 0; i < len(a.symbols) && isFound; i++ {
		_, rest, isFound = strings.Cut(rest, a.symbols[i])
	}
	return isFound
}

var partLabel = lazy.Regexp(`(?:^|;) *\pL+ ?(\d+) ?:`)

// SplitResponse returns what was typed into each box of a question, or nil if the response has another number of
// parts. Moodle joins them in the student's language: "part 1: 25; part 2: ; part 3: 16".
func SplitResponse(response string, boxes int) []string {
	if m := partLabel().FindStringIndex(response); boxes == 1 && (m == nil || m[0] > 0) { // a lone word has a label
		return []string{response}
	}
	if strings.Trim(response, "'- ") == "" {
		return make([]string, boxes)
	}
	var parts []string
	start := 0
	for _, m := range partLabel().FindAllStringSubmatchIndex(response, -1) {
		if response[m[2]:m[3]] == strconv.Itoa(len(parts)+1) {
			parts, start = append(parts, strings.TrimSpace(response[start:m[0]])), m[1]
		}
	}
	if len(parts) != boxes {
		return nil
	}
	return append(parts[1:], strings.TrimSpace(response[start:]))
}
