package message

import (
	"path"
	"slices"
	"strings"
)

// A rule is an entry of the catalogue, for one language.
type rule struct {
	format      format
	translation string
}

// A reading is one way to translate a text.
type reading struct {
	text string
	// explained counts the bytes of the English that are the catalogue's own words. Of several readings
	// the right one leaves least to be taken for the author's.
	explained int
	ok        bool
}

func (r reading) isBetterThan(other reading) bool {
	return r.ok && (!other.ok || r.explained > other.explained)
}

// A search translates one message.
type search struct {
	rules []rule
	known map[string]reading
	spent int
}

// maxSteps bounds the work on a message that quotes a long text full of the catalogue's own words.
const maxSteps = 5_000_000

func (s *search) isExhausted() bool { return s.spent >= maxSteps }

// message translates a text that must be known, or blank. What trim leaves out is kept.
func (s *search) message(text string) reading {
	core := trim(text)
	if core == "" {
		return reading{text: text, ok: true}
	}
	best, isKnown := s.known[core]
	if !isKnown {
		s.known[core] = reading{} // a format with no words could lead back to the same text
		best = s.bestReading(core)
		s.known[core] = best
	}
	start := strings.Index(text, core)
	best.text = text[:start] + best.text + text[start+len(core):]
	return best
}

// trim leaves out the space around a message, and the sign that joins a hint to what it follows.
func trim(text string) string { return strings.TrimSpace(strings.TrimLeft(text, ";, ")) }

func (s *search) bestReading(text string) (best reading) {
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
func (s *search) fill(r rule, values []string) reading {
	var out strings.Builder
	explained := len(strings.Join(r.format.literals, ""))
	for rest := r.translation; ; {
		before, p, after, found := cutPlaceholder(rest)
		out.WriteString(before)
		if !found {
			return reading{out.String(), explained, true}
		}
		part := s.value(p, values[p.index], r.format.encloses(p.index))
		if !part.ok {
			return reading{}
		}
		out.WriteString(part.text)
		explained, rest = explained+part.explained, after
	}
}

func (s *search) value(p placeholder, value string, isEnclosed bool) reading {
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
		return reading{text: value, ok: true}
	}
	return verbatim(value)
}

// phrase translates a text that is either known or the author's.
func (s *search) phrase(text string) reading {
	if r := s.message(text); r.ok {
		return r
	}
	return verbatim(text)
}

// list translates phrases that are parted by commas.
func (s *search) list(text string) reading {
	var items []string
	parted := reading{ok: true}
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

// verbatim passes a name, a path or a number. It refuses several lines, and an English sentence outside
// quotation marks: that is part of an unknown message, which would come out half translated.
func verbatim(text string) reading {
	if strings.Contains(text, "\n") {
		return reading{}
	}
	if isFileName(text) {
		return reading{text: text, ok: true}
	}
	for i, part := range strings.Split(text, `"`) {
		words := strings.Fields(part)
		isEnglish := func(word string) bool { return slices.Contains(sentenceWords, word) }
		if i%2 == 0 && len(words) > 1 && slices.ContainsFunc(words, isEnglish) {
			return reading{}
		}
	}
	return reading{text: text, ok: true}
}

// isFileName tells a path such as "what is a fit.md" from a sentence, by its extension.
func isFileName(text string) bool {
	extension := strings.TrimPrefix(path.Ext(text), ".")
	return extension != "" && strings.Trim(strings.ToLower(extension), "abcdefghijklmnopqrstuvwxyz") == "" &&
		!strings.Contains(text, ": ") && !strings.Contains(text, "; ")
}
