package book

import (
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/overlay"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// This file tells of the words of a translation that are still its original's, since readers get no notice of them.

func (l *Lesson) noteOriginalWords(original overlay.Original, own directive.Directive) {
	if own.Kind != original.Kind {
		return
	}
	if left := original.Untranslated(own); len(left) > 0 {
		l.untranslated = append(l.untranslated, source.Warningf(own.Pos,
			"these words of the original (%s:%d) are not translated: %s",
			original.Pos.File, original.Pos.Line, strings.Join(left, ", ")))
	}
}

func (l *Lesson) noteOriginalProse() {
	known := map[string]bool{}
	for _, paragraph := range l.original.Doc.Root.All(markup.Paragraph) {
		known[proseOf(paragraph)] = true
	}
	var left []*markup.Node
	isBegun := false
	for _, paragraph := range l.Doc.Root.All(markup.Paragraph) {
		if prose := proseOf(paragraph); prose != "" && !known[prose] {
			isBegun = true
		} else if prose != "" {
			left = append(left, paragraph)
		}
	}
	if len(left) > 0 {
		l.IsUntouched = !isBegun
		l.untranslated = append(l.untranslated, source.Warningf(l.Pos(left[0]),
			"this paragraph is not translated (paragraphs as in the original: %d)", len(left)))
	}
}

// reportUntranslated gives one warning for all the files that nobody has begun, if they are several.
func (b *Book) reportUntranslated(log *source.Log) {
	untouched := lists.Filter(b.Lessons, func(l *Lesson) bool { return l.IsUntouched })
	areSeveral := len(untouched) > 1
	if areSeveral {
		log.Warnf(source.Start(untouched[0].Doc.File.Name),
			"this file is not translated yet (files as in the original: %d)", len(untouched))
	}
	for _, l := range b.Lessons {
		if !areSeveral || !l.IsUntouched {
			log.Add(l.untranslated...)
		}
	}
}

// minProseWords tells a sentence from a line that reads the same in any language.
const minProseWords = 6

// proseOf returns the words of a paragraph, or "" if they are too few for a sentence.
func proseOf(paragraph *markup.Node) string {
	var words []string
	for _, child := range paragraph.Children {
		if child.Kind == markup.Text {
			words = append(words, lists.Filter(strings.Fields(child.Text), overlay.HasWords)...)
		}
	}
	if len(words) < minProseWords {
		return ""
	}
	return strings.Join(words, " ")
}
