package fields

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

// Rewrite does to the text of a mapping what [Value.Edited] does to its tree, and leaves its comments and layout.
// An empty text removes a key of the top level. It reports false if the value cannot be changed in place.
//
// The places of values are not exact, since Parse mends the text first. So each likely stretch is replaced in turn,
// the shortest first, until the result reads as the tree that is wanted.
func Rewrite(yaml string, path []string, text string) (string, bool) {
	root, isSound := parseQuietly(yaml)
	old := root.At(path)
	if items := old.itemsFor(text); items != nil {
		for i := 0; i < len(items) && isSound; i++ {
			yaml, isSound = Rewrite(yaml, append(slices.Clip(path), strconv.Itoa(i)), items[i])
		}
		return yaml, isSound
	}
	wanted, lines := root.Edited(path, text, root.Pos), strings.SplitAfter(yaml, "\n")
	var candidates []string
	switch {
	case text == "" && len(path) == 1:
		wanted, candidates = root.Without(path[0]), old.removals(lines)
	case old == nil:
		indent := ""
		if len(root.items) > 0 {
			indent = indentOf(lines[root.items[0].KeyPos.Line-1])
		}
		added := NewMapping(root.Pos, nil).Edited(path, text, root.Pos).Lines()
		candidates = []string{yaml + indent + strings.Join(added, "\n"+indent) + "\n"}
	default:
		candidates = old.replacements(lines, text)
	}
	for _, candidate := range append([]string{yaml}, candidates...) {
		if got, ok := parseQuietly(candidate); ok && isSound && slices.Equal(got.Lines(), wanted.Lines()) {
			return candidate, true
		}
	}
	return yaml, false
}

func parseQuietly(yaml string) (v *Value, isSound bool) {
	var log source.Log
	v = Parse(yaml, source.Start(""), &log)
	return v, log.Errors() == 0
}

// At returns what a path of keys and indices leads to, or nil.
func (v *Value) At(path []string) *Value {
	for _, step := range path {
		if i, err := strconv.Atoi(step); v.IsList() && err == nil && i >= 0 && i < len(v.items) {
			v = v.items[i]
		} else {
			v = v.Get(step)
		}
	}
	return v
}

// itemsFor cuts a text at its semicolons, if that gives one piece for each item of a list.
func (v *Value) itemsFor(text string) []string {
	pieces := strings.Split(text, ";")
	for i := range pieces {
		pieces[i] = strings.TrimSpace(pieces[i])
	}
	if !v.IsList() || len(pieces) != len(v.items) || slices.Contains(pieces, "") {
		return nil
	}
	return pieces
}

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

var comment = lazy.Regexp(`(?m)(?:^|[ \t]+)#.*$`)

// commentsIn returns the comments of lines that are to go, each on a line of its own.
func commentsIn(lines []string) (kept string) {
	for _, line := range lines {
		if found := comment().FindString(line); found != "" {
			kept += indentOf(lines[0]) + strings.TrimSpace(found) + "\n"
		}
	}
	return kept
}

// removals returns the text without the line of the value's key, then without two lines, and so on.
func (v *Value) removals(lines []string) (texts []string) {
	if v == nil {
		return nil
	}
	first := v.KeyPos.Line - 1
	for end := first + 1; end <= len(lines); end++ {
		texts = append(texts, strings.Join(lines[:first], "")+commentsIn(lines[first:end])+strings.Join(lines[end:], ""))
	}
	return texts
}

var (
	beforeValue = lazy.Regexp(`(?:[:\-]\s|[\[,])\s*`)
	afterValue  = lazy.Regexp(`\s*(?:[,\]}]|\s#|$)`)
)

// replacements returns the text with another value in each place where this one may stand.
func (v *Value) replacements(lines []string, text string) (texts []string) {
	at := min(v.Pos.Line, len(lines)) - 1
	above, line, below := strings.Join(lines[:at], ""), lines[at], strings.Join(lines[at+1:], "")
	for _, start := range append(beforeValue().FindAllStringIndex(line, -1), []int{0, len(indentOf(line))}) {
		for _, end := range afterValue().FindAllStringIndex(line[start[1]:], -1) {
			texts = append(texts, above+line[:start[1]]+"\x00"+line[start[1]+end[0]:]+below)
		}
	}
	slices.SortStableFunc(texts, func(a, b string) int { return len(b) - len(a) })
	// A value of several lines gives way to one, on the line of its key.
	first := v.KeyPos.Line - 1
	key, _, _ := strings.Cut(lines[first], ":")
	for end := first + 1; end <= len(lines); end++ {
		texts = append(texts, strings.Join(lines[:first], "")+commentsIn(lines[first:end])+key+": \x00\n"+
			strings.Join(lines[end:], ""))
	}
	var filled []string
	for _, blank := range texts {
		for _, spelling := range slices.Compact([]string{spelt(text, false), spelt(text, true)}) {
			filled = append(filled, strings.Replace(blank, "\x00", spelling, 1))
		}
	}
	return filled
}
