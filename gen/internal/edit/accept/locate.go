package accept

import (
	"bytes"
	"regexp"
	"sort"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// locate returns the offsets at which the value is stated. There are none if the file does not spell it out, as when
// it comes from a variant's cell; its error then remains.
func (g *group) locate(file *source.File) []int {
	check := g.checks[0]
	start := offsetOf(file, check.Pos)
	if !g.isInline {
		start = len(file.Text) - len(bytes.TrimLeft(file.Text[start:], `"'`))
		if !bytes.HasPrefix(file.Text[start:], []byte(check.Stated)) {
			return nil
		}
		return []int{start}
	}
	// The place is that of the whole formula or directive, which may state the value more than once.
	// A word's check has its name without the id.
	pattern := regexp.MustCompile(`(?:\{\{|\\val\s*\{)\s*(?:[^{}=|]*\.)?` + regexp.QuoteMeta(check.Name) +
		`\s*=\s*(` + regexp.QuoteMeta(check.Stated) + `)\s*\\?[|}]`)
	end := offsetOf(file, g.endOf(check.Pos))
	var offsets []int
	for _, at := range pattern.FindAllSubmatchIndex(file.Text[start:], -1) {
		if start+at[0] >= end && len(offsets) > 0 {
			break
		}
		offsets = append(offsets, start+at[2])
	}
	return offsets
}

// endOf returns the end of the formula or directive that starts at a place, or else that place.
func (g *group) endOf(start source.Pos) source.Pos {
	for _, n := range g.lesson.Doc.Root.All(markup.Math, markup.Equation, markup.Directive) {
		if g.lesson.Pos(n) == start {
			return g.lesson.Doc.File.Pos(n.End)
		}
	}
	return start
}

// offsetOf is the reverse of File.Pos.
func offsetOf(file *source.File, at source.Pos) int {
	return sort.Search(len(file.Text), func(offset int) bool {
		for offset > 0 && file.Text[offset]&0xc0 == 0x80 { // inside a character
			offset--
		}
		return file.Pos(offset).Compare(at) >= 0
	})
}
