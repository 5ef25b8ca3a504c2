package markdown

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

// definition is a line such as "[iso]: https://www.iso.org".
type definition struct {
	start, end int
	label      string
	kept       bool
}

var definitionLines = lazy.Regexp(`(?m)^(?:[> \t]|[-*+]\s|\d+[.)]\s)*` +
	`(\[((?:[^\[\]\\]|\\.)+)\]:[ \t]*(?:\n[> \t]*)?` +
	// The address may have a title after it, on its line or the next, and of several lines.
	`\S+(?:[ \t]*\n?[> \t]*(?:"(?:\n?[^"\n])*\n?"|'(?:\n?[^'\n])*\n?'|\([^)\n]*\))[ \t]*$|.*))`)

// findDefinitions looks for them in the source, as the parser leaves no node for one. A line that
// has a node on it is something else.
func (s *splicer) findDefinitions() []*definition {
	var found []*definition
	for _, m := range definitionLines().FindAllStringSubmatchIndex(s.src, -1) {
		found = append(found, &definition{start: m[2], end: m[3], label: foldLabel(s.src[m[4]:m[5]])})
	}
	if len(found) == 0 {
		return nil
	}
	s.lesson.Doc.Root.Walk(func(n *markup.Node) bool {
		end := n.End
		switch {
		case n.Kind == markup.Text || n.Kind == markup.Footnote:
			end = n.Start + 1
		case n.Kind == markup.Container || len(n.Children) > 0:
			return true
		case n.Kind == markup.CodeBlock && end == 0, n.Kind == markup.HTMLBlock, n.Kind == markup.Code:
			end = s.endOf(n.Start, n.Text)
		}
		overlaps := func(d *definition) bool { return n.Start < s.lineEnd(d.start) && d.start < end }
		found = slices.DeleteFunc(found, overlaps)
		return true
	})
	return found
}

func foldLabel(label string) string { return strings.ToLower(strings.Join(strings.Fields(label), " ")) }

// keepDefinition reports whether a link, "[text" and "][label]", can stay as it is because its
// definition does. In WholeBook none can: two lessons may use one label.
func (s *splicer) keepDefinition(text, tail string) bool {
	label := cmp.Or(strings.Trim(tail, "[]"), text[1:])
	i := slices.IndexFunc(s.definitions, func(d *definition) bool { return d.label == foldLabel(label) })
	isRewritten := label == text[1:] && strings.ContainsAny(label, "${@")
	if s.whole || i < 0 || s.inOmitted(s.definitions[i].start) || isRewritten {
		return false
	}
	s.definitions[i].kept = true
	return true
}

func (s *splicer) dropDefinitions() {
	for _, d := range s.definitions {
		if !d.kept {
			s.replaceBlock(d.start, d.end, "")
		}
	}
}
