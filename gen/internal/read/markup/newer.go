package markup

import (
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// Newer tells of the directives that came after the first release. A lesson written before them may
// have a block of code with such a name, as an answer key under ```key, and must still build.
type Newer struct {
	Kinds []string
	// HasKey reports whether one of them takes a key.
	HasKey func(kind, key string) bool
	// NeedsID, if set, reports whether a kind takes any key, so that only an id tells it from code.
	NeedsID func(kind string) bool
}

func (s *state) isNewer(kind string) bool { return slices.Contains(s.newer.Kinds, kind) }

func (s *state) needsID(kind string) bool { return s.newer.NeedsID != nil && s.newer.NeedsID(kind) }

// isOldKind reports whether a word has always opened a directive.
func (s *state) isOldKind(word string) bool {
	kind := strings.ToLower(word)
	return slices.Contains(s.kinds, kind) && !s.isNewer(kind)
}

// looksLikeDirective judges by the opening line alone, for a block that Markdown does not read as fenced.
func (s *state) looksLikeDirective(word, subject string) bool {
	kind := strings.ToLower(word)
	return s.isOldKind(word) || s.isNewer(kind) && isDesignation(subject) && !s.needsID(kind)
}

var (
	leadingKey = lazy.Regexp(`^\s*\{?\s*(\w+)\s*:`)
	idKey      = lazy.Regexp(`(?m)^\s*id:\s*\pL`)
)

// isCall reports whether a block named like a newer directive is that directive and not code. One clear sign is
// enough, so that a directive with a mistake in it is still reported and not shown as code.
func (s *state) isCall(kind, subject, body string) bool {
	if s.needsID(kind) {
		return subject == "" && idKey().MatchString(body)
	}
	lines, keys := 0, 0
	for line := range strings.Lines(body) {
		m := leadingKey().FindStringSubmatch(line)
		switch {
		case m != nil && s.newer.HasKey(kind, m[1]):
			lines, keys = lines+1, keys+1
		case strings.TrimSpace(line) == "" || line[0] == '#':
		case keys == 0 || line[0] != ' ' && line[0] != '-': // otherwise it goes on with a key's value
			lines++
		}
	}
	switch {
	case isDesignation(subject):
		return true
	case hasDigit(subject):
		return lines == 0 || keys > 0
	}
	return keys > 0 && keys == lines
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// isDesignation reports whether the words after a fence's name could hardly be the title of some code.
func isDesignation(subject string) bool {
	return strings.ContainsAny(subject, "⌀Ø∅×") || strings.Contains(subject, "{{") || kindFor(subject) != ""
}

// warnShownAsCode tells the author of a block that could have been meant as a newer directive.
func (s *state) warnShownAsCode(n *Node, kind string) {
	s.warnf(n.Start, "this block is shown as code; if the directive %q is meant, check its name, the size after it "+
		"and its keys, and otherwise open the block with ```text", kind)
}
