package importer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/internal/lazy"
)

// Few lecturers use Word's styles for headings; most make a short paragraph bold.

const maxHeadingLength = 160

var (
	// lectureName is the start of a title that brings its own number.
	lectureName = lazy.Regexp(`(?i)^(?:лекція|лекция|lecture|тема|заняття|занятие|lesson|розділ|глава|chapter|` +
		`\pL+ (?:робота|работа|заняття|занятие))\s*№?\s*\d+`)
	topicWord = lazy.Regexp(`(?i)^(?:тема|topic)(?: лекції| лекции)?\s*[.:]\s*`)
	// notHeading finds captions, the labels of examples, formulas, and sentences that go on.
	notHeading = lazy.Regexp(`(?i)^(?:рис|мал|табл|fig|table|приклад|пример|example|задача|відповідь|ответ|answer|` +
		`розв.язання|розв.язок|решение|solution)(?:унок|юнок|иця|ица|ure)?(?:[^\pL]|$)|[=<>≤≥]|[:,;]$`)
	longWord = lazy.Regexp(`\pL{4}`)
)

// shortText returns the text of a block that is short enough for a heading, and whether it is all bold.
func (w *writer) shortText(block node) (spans []span, isBold bool) {
	if !slices.Contains([]string{"Para", "Plain", "Header"}, block.kind()) {
		return nil, false
	}
	own := tidy(spansOf(block, style{}))
	spans = w.withLabels(own)
	if it, rest := w.itemOf(block); it != nil {
		if it.isBullet {
			return nil, false
		}
		own = rest
	}
	text := plain(spans)
	if utf8.RuneCountInString(text) > maxHeadingLength || strings.ContainsFunc(text, isPlaceholder) {
		return nil, false
	}
	isWord := func(s span) bool { return !s.isMath && longWord().MatchString(s.text) }
	isLight := func(s span) bool { return isWord(s) && !s.bold }
	return spans, slices.ContainsFunc(own, isWord) && !slices.ContainsFunc(own, isLight)
}

// isOutline tells numbered headings from a list: they are bold, and each is a level below the one before it.
func (w *writer) isOutline(items []node) bool {
	level := -1
	for _, block := range items {
		it, _ := w.itemOf(block)
		if _, isBold := w.shortText(block); !isBold || it.level <= level {
			return false
		}
		level = it.level
	}
	return true
}

// headingText writes spans without the styles that made them look like a heading.
func (w *writer) headingText(spans []span) string {
	for i := range spans {
		spans[i].style = style{script: spans[i].script}
	}
	text := strings.ReplaceAll(w.inline(spans), "\n", " ")
	if strings.HasSuffix(text, "#") {
		return text[:len(text)-1] + `\#`
	}
	return text
}

// heading adds a block to the parts if it is a heading, or looks like one.
func (w *writer) heading(block node, parts *[]string) bool {
	spans, isBold := w.shortText(block)
	level := w.level + 1
	switch {
	case spans == nil:
		return false
	case block.kind() == "Header":
		w.level = min(block.content().at(0).number()-w.topLevel+2, w.level+1)
		level = w.level
	case !isBold || notHeading().MatchString(plain(spans)):
		return false
	}
	*parts = append(*parts, strings.Repeat("#", min(level, 6))+" "+withoutStop(w.headingText(spans)))
	return true
}

func withoutStop(heading string) string {
	if lastWordAndStop().MatchString(heading) {
		return heading[:len(heading)-1]
	}
	return heading
}

// lastWordAndStop needs four letters before the full stop, so that an abbreviation keeps its own.
var lastWordAndStop = lazy.Regexp(`(?:\pL{4}|\d)\.$`)

// takeTitle returns the lesson's title, and the blocks without those that it came from.
func (w *writer) takeTitle(blocks []node) (string, []node) {
	if title := w.headingText(w.title); title != "" {
		return title, blocks
	}
	fileName := w.headingText(words(w.name, style{}))
	if len(blocks) == 0 {
		return fileName, nil
	}
	spans, isBold := w.shortText(blocks[0])
	text := plain(spans)
	isNamed := lectureName().MatchString(text) || topicWord().MatchString(text)
	isSection := text != "" && text[0] >= '0' && text[0] <= '9' || w.countItems(blocks) > 0
	if spans == nil || w.countItems(blocks) > 1 || !isNamed && (isSection || !isBold && blocks[0].kind() != "Header") {
		return fileName, blocks
	}
	title := withoutStop(w.headingText(spans))
	if !lectureName().MatchString(title) && lectureName().FindString(fileName) == fileName {
		return fileName + ". " + topicWord().ReplaceAllString(title, ""), blocks[1:]
	}
	if lectureName().FindString(title) != title || len(blocks) == 1 {
		return title, blocks[1:]
	}
	// "Lecture 3" alone is followed by its topic.
	topic, isBold := w.shortText(blocks[1])
	if w.countItems(blocks[1:]) > 0 || !isBold && !topicWord().MatchString(plain(topic)) {
		return title, blocks[1:]
	}
	return title + ". " + withoutStop(topicWord().ReplaceAllString(w.headingText(topic), "")), blocks[2:]
}

func topLevel(blocks []node) int {
	top := 9
	for _, block := range blocks {
		if block.kind() == "Header" {
			top = min(top, block.content().at(0).number())
		}
	}
	return top
}
