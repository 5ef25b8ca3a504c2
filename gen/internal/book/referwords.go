package book

import (
	"slices"
	"strings"
	"unicode"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

// referenceUse is how and where a reference to a label is written.
type referenceUse struct {
	numberOnly, capital bool
	// before is the source just before the reference.
	before string
}

// lookBack is how many bytes before a reference are read to tell whether it starts a sentence.
const lookBack = 200

// midSentence stands for the source before a reference that cannot start a sentence.
const midSentence = "; "

func (l *Lesson) referenceText(owner *Lesson, label *Label, use referenceUse) string {
	if owner.IsHidden {
		return l.hiddenReference(owner, label, use)
	}
	number, kind := label.Number, label.Kind
	switch {
	case label.heading == owner.Title && owner.isAppendix:
		number, kind = owner.Number, "appendix"
	case label.heading == owner.Title && owner.Number != "":
		number, kind = owner.Number, "chapter"
	case label.heading != nil && !label.InSolution:
		title := owner.Plain(label.heading.Children)
		if use.numberOnly {
			return title
		}
		return use.choose(l.Locale.Say("refer.sec", "title", title), l.Locale.Say("label.sec", "title", title))
	case label.InSolution && number == "":
		return use.cased(l.Locale.Say("label.solution")) // a heading there would give the solution away
	case kind == "":
		return use.cased(l.Locale.Say("callout.note"))
	case number == "":
		return use.cased(l.Locale.Say("label." + kind))
	case kind == "eq":
		number = "(" + number + ")"
	}
	if use.numberOnly {
		return number
	}
	return use.choose(l.Locale.Reference(kind, number))
}

func (use referenceUse) cased(text string) string {
	if use.capital {
		return markup.Capitalised(text)
	}
	return text
}

// choose takes the whole word where an abbreviation or a bare number would read badly.
func (use referenceUse) choose(brief, whole string) string {
	switch {
	case use.capital, brief != whole && startsSentence(use.before):
		return markup.Capitalised(whole)
	case strings.HasPrefix(brief, "(") && strings.HasSuffix(use.before, "("):
		return whole
	}
	return brief
}

// blockOpening matches what stands on a line before the first word of an item, a quotation, a heading or a note.
var blockOpening = lazy.Regexp(`^[\s>]*(?:[-+*:]|#+|\d+[.)]|\[\^[^\]]+\]:)\s+[*_]*$`)

// leadIns are the abbreviations that come before a reference; their stop ends no sentence.
var leadIns = []string{"див", "пор", "напр", "відп", "ч", "см", "ср", "е", "соотв", "рис", "табл"}

// startsSentence reports whether what follows the source starts a sentence.
func startsSentence(before string) bool {
	if blockOpening().MatchString(before[strings.LastIndexByte(before, '\n')+1:]) {
		return true
	}
	words := strings.TrimRight(before, " \u00a0\t\r\n*_>")
	line := strings.TrimSpace(words[strings.LastIndexByte(words, '\n')+1:])
	breaks := strings.Count(before[len(words):], "\n")
	opensBlock := line == "---" || strings.HasPrefix(line, ":::") || strings.HasPrefix(line, "#")
	if words == "" || breaks > 1 || breaks == 1 && opensBlock {
		return true
	}
	rest := strings.TrimRight(words, ".!?…")
	lastWord := rest[len(strings.TrimRightFunc(rest, unicode.IsLetter)):]
	return rest != words && !slices.Contains(leadIns, strings.ToLower(lastWord))
}
