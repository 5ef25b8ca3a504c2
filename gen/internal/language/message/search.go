package message

import (
	"path"
	"slices"
	"strings"
)

// This file finds how a finished English message was made. It tries each format of the catalogue and each way to
// split the text into that format's values, and translates values that are messages in turn. Several formats may
// fit: "%s: %s" fits almost anything. The one that accounts for most of the text with its own words wins.

// A rule is an entry of the catalogue, for one language.
type rule struct {
	format      format
	translation string
}

// An attempt is one way to translate a text. If ok is false, it failed.
type attempt struct {
	text string
	// explained counts the bytes of the English that matched the catalogue's own words, as opposed to values such as
	// names and numbers. The attempt with the most is the best.
	explained int
	ok        bool
}

func (r attempt) isBetterThan(other attempt) bool {
	return r.ok && (!other.ok || r.explained > other.explained)
}

// A search translates one message.
type search struct {
	rules []rule
	known map[string]attempt
	spent int
}

// maxSteps bounds the work on a message that quotes a long text full of the catalogue's own words.
const maxSteps = 5_000_000

func (s *search) isExhausted() bool { return s.spent >= maxSteps }

// message translates a text that is a whole message of the catalogue, or blank, and fails on any other. The space
// and punctuation that trim removes are put back unchanged.
func (s *search) message(text string) attempt {
	core := trim(text)
	if core == "" {
		return attempt{text: text, ok: true}
	}
	best, isKnown := s.known[core]
	if !isKnown {
		s.known[core] = attempt{} // stops endless recursion through a format such as "%s"
		best = s.bestAttempt(core)
		s.known[core] = best
	}
	start := strings.Index(text, core)
	best.text = text[:start] + best.text + text[start+len(core):]
	return best
}

// trim leaves out the space around a message, and the sign that joins a hint to what it follows.
func trim(text string) string { return strings.TrimSpace(strings.TrimLeft(text, ";, ")) }

func (s *search) bestAttempt(text string) (best attempt) {
	s.spent += len(s.rules)
	for _, r := range s.rules {
		if s.isExhausted() {
			break
		}
		if !r.format.mayMatch(text) {
			continue
		}
		for _, values := range r.format.splits(text, &s.spent) {
			if s.spent += len(text); s.isExhausted() {
				break
			}
			if candidate := s.fill(r, values); candidate.isBetterThan(best) {
				best = candidate
			}
		}
	}
	return best
}

// fill puts the values into a rule's translation.
func (s *search) fill(r rule, values []string) attempt {
	var out strings.Builder
	explained := len(strings.Join(r.format.literals, ""))
	for rest := r.translation; ; {
		before, p, after, found := cutPlaceholder(rest)
		out.WriteString(before)
		if !found {
			return attempt{out.String(), explained, true}
		}
		part := s.value(p, values[p.index], r.format.encloses(p.index))
		if !part.ok {
			return attempt{}
		}
		out.WriteString(part.text)
		explained, rest = explained+part.explained, after
	}
}

func (s *search) value(p placeholder, value string, isEnclosed bool) attempt {
	switch {
	case p.mark == markMessage:
		return s.message(value)
	case p.mark == markPhrase && s.message(value).ok:
		return s.message(value)
	case p.mark == markList:
		return s.list(value)
	case p.mark == markChoice:
		return p.choose(value)
	case isEnclosed && !strings.Contains(value, "\n"):
		return attempt{text: value, ok: true}
	}
	return verbatim(value)
}

// phrase translates a text that is either known or the author's.
func (s *search) phrase(text string) attempt {
	if r := s.message(text); r.ok {
		return r
	}
	return verbatim(text)
}

// list translates phrases that are parted by commas.
func (s *search) list(text string) attempt {
	var items []string
	parted := attempt{ok: true}
	for _, item := range splitList(text) {
		r := s.phrase(item)
		items = append(items, r.text)
		parted.explained, parted.ok = parted.explained+r.explained, parted.ok && r.ok
	}
	parted.text = strings.Join(items, ", ")
	if whole := s.message(text); whole.isBetterThan(parted) {
		return whole
	}
	return parted
}

// splitList parts a text at the commas outside brackets.
func splitList(text string) (items []string) {
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case depth == 0 && strings.HasPrefix(text[i:], ", "):
			items, start = append(items, text[start:i]), i+len(", ")
		}
	}
	return append(items, text[start:])
}

var sentenceWords = []string{"the", "is", "are", "has", "have", "must", "cannot", "needs", "takes"}

// verbatim accepts a value that needs no translation: a name, a path or a number. It fails on several lines, and on
// an English sentence outside quotation marks: that is part of an unknown message, which would come out half
// translated.
func verbatim(text string) attempt {
	if strings.Contains(text, "\n") {
		return attempt{}
	}
	if isFileName(text) {
		return attempt{text: text, ok: true}
	}
	for i, part := range strings.Split(text, `"`) {
		words := strings.Fields(part)
		isEnglish := func(word string) bool { return slices.Contains(sentenceWords, word) }
		if i%2 == 0 && len(words) > 1 && slices.ContainsFunc(words, isEnglish) {
			return attempt{}
		}
	}
	return attempt{text: text, ok: true}
}

// isFileName tells a path such as "what is a fit.md" from a sentence, by its extension.
func isFileName(text string) bool {
	extension := strings.TrimPrefix(path.Ext(text), ".")
	return extension != "" && strings.Trim(strings.ToLower(extension), "abcdefghijklmnopqrstuvwxyz") == "" &&
		!strings.Contains(text, ": ") && !strings.Contains(text, "; ")
}
