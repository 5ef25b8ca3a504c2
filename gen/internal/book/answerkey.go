package book

import (
	"slices"
	"strings"

	"fitbook/gen/internal/book/answerkey"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// answerKey sets out an assignment's data, and then the answers of each exercise.
func (l *Lesson) answerKey() []any {
	blocks := []any{Sentence(l.Locale.Say("variant.key.hint"))}
	rowHeads := lists.Map(l.Variants, func(own *Lesson) Link {
		return Link{own.Variant.Number, Target{Page: own.Variant.SolvedPage}}
	})
	for _, section := range answerkey.Arrange(lists.Map(l.Variants, (*Lesson).keyEntries)) {
		blocks = append(blocks, Section{Title: section.Heading})
		for _, table := range section.Tables {
			blocks = append(blocks, KeyTable{l.Locale.Say("variant.column"), rowHeads, table.Head, table.Rows})
		}
	}
	return blocks
}

// asOnSheet writes a variant's cell as {{ }} does, so that a number follows the lesson's language.
func (l *Lesson) asOnSheet(cell string) string {
	shown, err := directive.Scope{Locale: l.Locale, Variant: map[string]string{"cell": cell}}.Show("variant.cell")
	if err != nil {
		return cell
	}
	return shown.Plain
}

func (l *Lesson) keyEntries() []answerkey.Entry {
	var entries []answerkey.Entry
	for i, name := range l.Variant.Names {
		entries = append(entries, answerkey.Entry{
			Place: answerkey.Place{Name: name}, Heading: l.Locale.Say("heading.given"),
			Head: worked.Plain(name), ShortHead: worked.Plain(name), Cell: wordsCell(l.asOnSheet(l.Variant.Cells[i])),
		})
	}
	l.Doc.Root.Walk(func(n *markup.Node) bool {
		switch {
		case n.Is(markup.Exercise):
			entries = append(entries, l.answers(n, l.exerciseHeading(n))...)
		case n.Kind == markup.Directive:
			entries = append(entries, l.answers(n, l.Locale.Say("variant.key"))...)
		default:
			return true
		}
		return false
	})
	return entries
}

// answers lists, for each directive under a node that asks, what it chose and then what it asks for.
func (l *Lesson) answers(under *markup.Node, heading string) []answerkey.Entry {
	var entries []answerkey.Entry
	prompts := l.Prompts(under)
	for _, e := range l.Asking(under) {
		for _, fact := range e.Facts {
			_, isAsked := e.Question(fact.Name)
			if label := worked.Plain(fact.Label); label != nil && !isAsked {
				entries = append(entries, answerkey.Entry{
					Place: answerkey.Place{Exercise: under, Directive: e.Node, Name: fact.Name}, Heading: heading,
					Head: label, ShortHead: worked.Plain(fact.Name), Cell: wordsCell(fact.Words),
				})
			}
		}
		for _, p := range prompts {
			if p.Directive != e.Node {
				continue
			}
			entry := answerkey.Entry{
				Place:   answerkey.Place{Exercise: under, Directive: e.Node, Name: p.Name, Symbol: p.Symbol},
				Heading: heading, Head: p.Text, ShortHead: worked.TeX(p.Symbol), Cell: worked.NumberCell(p.Shown),
			}
			if p.Word != nil {
				entry.ShortHead, entry.Cell = worked.Plain(p.Name), wordsCell(p.Shown)
			}
			entries = append(entries, entry)
		}
	}
	return entries
}

// exerciseHeading is an exercise's number with the bold words that open it, if they are the same in every variant.
func (l *Lesson) exerciseHeading(exercise *markup.Node) string {
	heading := l.LabelName(l.Label(exercise))
	if len(exercise.Children) == 0 || len(exercise.Children[0].Children) == 0 {
		return heading
	}
	lead := exercise.Children[0].Children[0]
	isFixed := !slices.ContainsFunc(lead.Children, func(n *markup.Node) bool { return n.Kind != markup.Text })
	if lead.Kind != markup.Strong || !isFixed {
		return heading
	}
	return heading + ". " + strings.TrimRight(l.Plain(lead.Children), ".: ")
}
