package book

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fitbook/gen/internal/book/variants"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// On paper an assignment is told once for all students. That text is a lesson of its own: the first variant, with
// the name of a column wherever a value differs between variants.

// task is what such a lesson knows.
type task struct {
	variants []*Lesson
	// columns has only values that the text shows, since the author's table may also hold answers.
	columns []taskColumn
	// differing has the directives and the lists of questions that cannot be told once.
	differing map[*markup.Node]bool
}

type taskColumn struct {
	// name stands in the text. It is the heading without its unit.
	name, heading string
	cells         []string
}

// TaskTable is the table of variants. One that is too wide for a page comes in parts, each with its caption.
type TaskTable struct {
	Label, Caption string
	Table          *worked.Table
}

// resolveTasks gives each assignment its common text, and finds what its printed sheets leave to that text.
func (b *Book) resolveTasks() {
	for _, l := range b.Lessons {
		if len(l.Variants) == 0 || b.Log.Errors() > 0 {
			continue
		}
		first := l.Variants[0]
		common := *first
		common.Page, common.resolved = l.Page, resolved{referring: first.referring}
		common.task = &task{variants: l.Variants, differing: l.differingParts()}
		common.resolve()
		l.common = &common
		once := l.onceSections()
		for _, own := range l.Variants {
			own.once = once
		}
	}
}

// differingParts finds the shown directives that use a variant's data, and the solutions whose questions differ.
func (l *Lesson) differingParts() map[*markup.Node]bool {
	first, differing := l.Variants[0], map[*markup.Node]bool{}
	for _, e := range first.entries {
		differing[e.node] = e.example != nil && len(e.example.Blocks) > 0 && e.usesVariant(map[*entry]bool{})
	}
	for _, n := range l.Doc.Root.All(markup.Container) {
		differing[n] = n.Is(markup.Solution) && slices.ContainsFunc(l.Variants[1:], func(own *Lesson) bool {
			return !slices.Equal(first.questionText(n), own.questionText(n))
		})
	}
	return differing
}

var namesVariant = lazy.Regexp(`\bvariant\s*[.\[]`)

func (e *entry) usesVariant(seen map[*entry]bool) bool {
	if seen[e] {
		return false
	}
	seen[e] = true
	written := e.node
	if e.original != nil {
		written = e.original.node
	}
	return namesVariant().MatchString(written.Attrs.Title+"\n"+written.Text+"\n"+e.node.Text) ||
		slices.ContainsFunc(e.uses, func(used *entry) bool { return used.usesVariant(seen) })
}

// questionText is all that the students' edition shows of a solution.
func (l *Lesson) questionText(solution *markup.Node) worked.Text {
	texts := lists.Map(l.PlainPrompts(solution), Prompt.WithUnit)
	if solution.Attrs.Implied && l.Example(solution.Children[0]) != nil {
		texts = append(texts, l.Example(solution.Children[0]).Title)
	}
	return slices.Concat(texts...)
}

// Instead returns the sentence that stands for a block in an assignment's common text, or "" if the block is shown.
func (l *Lesson) Instead(n *markup.Node) string {
	if l.task == nil || !l.task.differing[n] {
		return ""
	}
	return l.Locale.Say("print.on_sheet")
}

// show returns what the common text prints for the inside of a {{ }}, and its column if it needs one.
func (t *task) show(inside string) (directive.Shown, *taskColumn) {
	first := t.variants[0]
	cells := lists.Map(t.variants, func(own *Lesson) string { return own.Value(inside).Plain })
	if len(slices.Compact(slices.Clone(cells))) == 1 {
		return first.Value(inside), nil
	}
	column := t.columnFor(inside, cells)
	name := first.Locale.Say("print.column", "name", column.name)
	return directive.Shown{Plain: name, TeX: `\text{` + tex.EscapeText(name) + `}`}, &column
}

// columnFor heads a value as the author's table does or, if it is worked out, by its expression.
func (t *task) columnFor(inside string, cells []string) taskColumn {
	first := t.variants[0]
	expression, _, _ := strings.Cut(inside, "|")
	expression = strings.TrimSpace(expression)
	heading := strings.ReplaceAll(expression, "variant.", "")
	name := heading
	isNamed := func(column string) bool { return "variant."+variants.ValueName(column) == expression }
	if i := slices.IndexFunc(first.columnKeys, isNamed); i >= 0 {
		heading = first.Variant.Names[i]
		name, _, _ = strings.Cut(heading, ", ")
	} else if slices.Equal(cells, lists.Map(t.variants, (*Lesson).VariantNumber)) {
		return taskColumn{name: first.Locale.Say("variant.column")}
	}
	for _, name := range []string{name, heading} {
		i := slices.IndexFunc(t.columns, func(c taskColumn) bool { return c.name == name })
		if i < 0 || slices.Equal(t.columns[i].cells, cells) {
			return taskColumn{name, heading, cells}
		}
		if t.columns[i].heading == heading { // the same column, through other filters
			break
		}
	}
	whole := strings.ReplaceAll(strings.TrimSpace(inside), "variant.", "")
	return taskColumn{whole, whole, cells}
}

// note is show for a value that the text is found to have.
func (t *task) note(inside string) directive.Shown {
	shown, column := t.show(inside)
	isKnown := func(c taskColumn) bool { return c.name == column.name }
	if column != nil && column.cells != nil && !slices.ContainsFunc(t.columns, isKnown) {
		t.columns = append(t.columns, *column)
	}
	return shown
}

// taskTableLetters is how many letters fit across a page, with two for the gap after each column.
const taskTableLetters = 84

func (c taskColumn) letters() int {
	words := slices.Concat(strings.Fields(c.heading), c.cells)
	return slices.Max(lists.Map(words, utf8.RuneCountInString)) + 2
}

// taskTables sets the variants out. It also returns the sentence that says how to read the text with them.
func (l *Lesson) taskTables() (lead string, tables []any) {
	if len(l.task.columns) == 0 {
		return "", nil
	}
	count := 1
	for _, label := range l.labels {
		if label.Kind == "tbl" && label.Number != "" && !label.InSolution {
			count++
		}
	}
	number := strings.TrimPrefix(l.Number+"."+strconv.Itoa(count), ".")
	brief, label := l.Locale.Reference("tbl", number)
	numbers := taskColumn{
		heading: l.Locale.Say("variant.column"), cells: lists.Map(l.task.variants, (*Lesson).VariantNumber),
	}
	caption := l.Locale.Say("print.variants")
	for rest := l.task.columns; len(rest) > 0; {
		part, letters := []taskColumn{numbers, rest[0]}, numbers.letters()+rest[0].letters()
		for rest = rest[1:]; len(rest) > 0 && letters+rest[0].letters() <= taskTableLetters; rest = rest[1:] {
			part, letters = append(part, rest[0]), letters+rest[0].letters()
		}
		tables = append(tables, TaskTable{label, caption, tableOf(part)})
		caption = l.Locale.Say("print.variants") + " (" + l.Locale.Say("print.continued") + ")"
	}
	return l.Locale.Say("print.lead", "table", brief), tables
}

func tableOf(columns []taskColumn) *worked.Table {
	head := lists.Map(columns, func(c taskColumn) worked.Cell { return wordsCell(c.heading) })
	table := &worked.Table{Head: []worked.Row{{Cells: head}}}
	for y := range columns[0].cells {
		cells := lists.Map(columns, func(c taskColumn) worked.Cell { return wordsCell(c.cells[y]) })
		cells[0].Header = true
		table.Body = append(table.Body, worked.Row{Cells: cells})
	}
	return table
}
