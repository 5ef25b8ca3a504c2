package book

import (
	"slices"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// PlainPrompts is Prompts for a list that has no answer boxes. A choice names its possible answers there, and
// the edges of zones are one task.
func (l *Lesson) PlainPrompts(under *markup.Node) []Prompt {
	var plain []Prompt
	all, amongOthers := l.Prompts(under), len(l.Asking(under)) > 1
	for i, p := range all {
		isEdge := func(other Prompt) bool { return other.Zone != nil && other.Directive == p.Directive }
		switch {
		case p.Word != nil && !p.Word.IsTyped:
			choices := lists.Map(p.Word.Choices, func(c worked.Choice) worked.Text { return worked.Plain(c.Words) })
			p.Text = worked.Join(p.Text, worked.Plain(" ("), worked.List(" / ", choices...), worked.Plain(")"))
		case p.Zone != nil && slices.IndexFunc(all, isEdge) < i:
			continue
		case p.Zone != nil:
			symbol := func(edge Prompt) worked.Text { return worked.TeX(edge.Symbol) }
			edges := lists.Map(lists.Filter(all, isEdge), symbol)
			phrase := "ask.zones.plain"
			if len(edges) == 2 {
				phrase = "ask.zone.plain"
			}
			task := worked.Parse(l.Locale.Phrases()[phrase], worked.List(", ", edges...).As("edges"))
			p.Text = l.Example(p.Directive).Prompt(worked.Question{Words: task}, amongOthers)
		}
		plain = append(plain, p)
	}
	return plain
}
