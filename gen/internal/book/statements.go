package book

import (
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book/mention"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
	"fitbook/internal/parallel"
)

// This file warns of a statement that has parted from its solution.

// comparedProblems is how many of a pool's problems a typed statement is held against.
const comparedProblems = 8

func (b *Book) checkStatements() {
	parallel.Each(len(b.Lessons), func(i int) {
		l := b.Lessons[i]
		evaluated := []*Lesson{l}
		if l.IsTemplate {
			evaluated = l.Variants
		}
		if len(evaluated) == 0 || b.from != nil && l.original == nil { // the original has been checked
			return
		}
		for _, x := range exercisesAmong(l.Body) {
			if s := evaluated[0].typedStatement(x); len(s.mentions) > 0 {
				s.check(evaluated)
			}
		}
	})
}

// statement is what an author has typed of an exercise, without its values.
type statement struct {
	Exercise
	lesson   *Lesson
	text     string
	mentions []mention.Mention
	// nodes are those that the text comes from, and starts has the offset of each in it.
	nodes  []*markup.Node
	starts []int
}

// apart stands for what is not typed text, so that nothing is read across it.
const apart = "|"

// scripts keeps an index or a deviation from joining its symbol, as A_9 would become the class A9.
var scripts = strings.NewReplacer("_", apart+"_", "^", apart+"^", "{,}", ",")

func (l *Lesson) typedStatement(x Exercise) statement {
	s := statement{Exercise: x, lesson: l}
	x.Box.Walk(func(n *markup.Node) bool {
		piece := apart
		switch n.Kind {
		case markup.Text:
			piece = n.Text
		case markup.Math, markup.Equation:
			piece = l.typedFormula(l.TeX(n))
		case markup.Emphasis, markup.Strong, markup.Span:
			piece = ""
		case markup.Container:
			if n == x.Box {
				piece = worked.Parse(n.Attrs.Title).Flat(func(string) string { return apart })
			}
		}
		s.nodes, s.starts, s.text = append(s.nodes, n), append(s.starts, len(s.text)), s.text+piece
		return n == x.Box || !n.Is(markup.Solution) && !n.Is(markup.Exercise)
	})
	s.mentions = mention.Find(s.text)
	return s
}

func (l *Lesson) typedFormula(formula string) string {
	leaveOut := func(string) (string, error) { return apart, nil }
	expanded, err := tex.Expand(formula, tex.Options{Macros: l.lastMacros.Clone(), Value: leaveOut})
	if err != nil {
		return apart
	}
	return tex.Plain(scripts.Replace(expanded))
}

func (s statement) pos(m mention.Mention) source.Pos {
	next, _ := slices.BinarySearch(s.starts, m.Offset+1)
	n, file := s.nodes[next-1], s.lesson.Doc.File
	if n.Kind != markup.Text {
		return s.lesson.Pos(n)
	}
	return file.Pos(min(n.Start+m.Offset-s.starts[next-1], len(file.Text)))
}

// check holds the statement against the lesson, or against each of its variants until one differs.
func (s statement) check(lessons []*Lesson) {
	for _, l := range lessons {
		used, ok := l.usedBy(s.Exercise, (*entry).result)
		if !ok {
			return
		}
		if unused := used.Unused(s.text, s.mentions); len(unused) > 0 {
			l.Book.Log.Warnf(s.pos(unused[0]), "the statement names %s, which its solution does not use; "+
				`if that is meant, add "mentions: %[1]s" to a directive of the solution`, spellMentions(unused))
			return
		}
		if pool := l.PoolOf(s.Box); pool != nil {
			s.checkAgainstPool(pool, used)
		}
	}
}

// checkAgainstPool warns of what is typed, and true of the printed problem only.
func (s statement) checkAgainstPool(pool *Pool, printed *mention.Used) {
	var drawn mention.Used
	for _, cell := range pool.draw.example.Drawn {
		drawn.AddData(cell)
	}
	for _, cells := range pool.Draws[:min(len(pool.Draws), comparedProblems)] {
		used, ok := s.lesson.usedBy(s.Exercise, pool.Problem(cells).example)
		if !ok {
			continue
		}
		unused := used.Unused(s.text, s.mentions)
		varied := lists.Filter(s.mentions, func(m mention.Mention) bool {
			isDatum := m.Size > 0 && drawn.Has(m) && !used.Has(m)
			return printed.Has(m) && (isDatum || slices.Contains(unused, m))
		})
		if len(varied) > 0 {
			s.lesson.Book.Log.Warnf(s.pos(varied[0]), "the statement has %s typed in, but that changes with the draw; "+
				"write a value in its place, as in {{ %s.%s }}",
				spellMentions(varied), pool.draw.id, pool.nameOf(varied[0]))
			return
		}
	}
}

// nameOf returns the name of the drawn value that a mention stands for, or else the first.
func (p *Pool) nameOf(m mention.Mention) string {
	return p.Names[max(0, slices.IndexFunc(p.Names, func(name string) bool {
		var cell mention.Used
		cell.AddData(p.draw.example.Drawn[name])
		return cell.Has(m)
	}))]
}

func spellMentions(mentions []mention.Mention) string {
	var words []string
	for _, m := range mentions {
		if word := strings.Join(strings.Fields(m.Written), ""); !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return strings.Join(words, "; ")
}

// usedBy gathers the data and results of an exercise's directives, and of those that they build on. It is not ok if
// there are none, or if one has failed.
func (l *Lesson) usedBy(x Exercise, get func(*entry) (*worked.Example, error)) (used *mention.Used, ok bool) {
	entries := withUsed(l.entriesOf(x))
	used = &mention.Used{}
	for _, e := range entries {
		example, err := get(e)
		if err != nil {
			return nil, false
		}
		if !e.isDraw() { // what a draw offers counts where it is used
			e.addData(used, example, get)
			addResults(used, example)
		}
	}
	return used, len(entries) > 0
}

// addData adds what the author has written in a directive, other than words and checks.
func (e *entry) addData(used *mention.Used, example *worked.Example, get func(*entry) (*worked.Example, error)) {
	k, _ := directive.Find(e.directive.Kind, e.lesson.Book.methods)
	if k.LockBy != kind.ByKindAlone {
		used.AddHead(example.Subject)
	}
	body, scope := e.directive.Body.Copy(&source.Log{}, nil), e.lesson.scope(get)
	notData := slices.DeleteFunc(k.AuthorsKeys(body), func(key string) bool { return key == kind.MentionsKey })
	body.Without(append(notData, "id", "show")...).Copy(&source.Log{}, func(text string, _ source.Pos) string {
		used.AddData(scope.AsTyped(text))
		return text
	}, k.QuotingKeys(body)...)
}

func addResults(used *mention.Used, example *worked.Example) {
	for _, step := range example.Sheet.Steps() {
		if step.Unit == measure.Millimetre || step.Borrowed && step.Unit.IsZero() {
			used.AddLength(step.Value)
		}
	}
	for _, fact := range example.Facts {
		used.AddData(fact.Value)
	}
	for _, block := range example.Blocks {
		if table, ok := block.(*worked.Table); ok { // such as that of the fits to choose from
			for _, row := range table.Body {
				for _, cell := range row.Cells {
					used.AddClasses(cell.Text.Flat(func(string) string { return apart }))
				}
			}
		}
	}
}
