package book

import (
	"cmp"
	"maps"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// resolved is what the resolve pass has found out about a lesson. The lesson's tree stays as it was parsed.
type resolved struct {
	referring map[*markup.Node]string
	formulas  map[*markup.Node]Formula
	links     map[*markup.Node]Destination
	pieces    map[*markup.Node][]Piece
	generated map[placedText]string
	working   map[*worked.Line]string
	values    map[string]directive.Shown
	inline    map[placedText]Inline
	// lastMacros includes those that the formulas define.
	lastMacros *tex.Macros
}

// placedText is a formula or a value with the offset of its node, since macros change along a lesson.
type placedText struct {
	start int
	text  string
}

// Formula is a Math or an Equation node, typeset.
type Formula struct {
	// MathML is "" for a formula that only defines macros. Tag is the text of its \tag.
	MathML, Tag string
	// AsText marks a tentative formula that is not sound TeX, and is to be shown as it was written.
	AsText bool
}

// Inline is a {{ }} or a \val.
type Inline struct {
	Pos source.Pos
	// Number is nil for words, and Check unless a value was stated.
	Number *worked.Number
	Check  *worked.Check
}

// TeX returns the source of a Math or an Equation node, with the references in its text written out.
func (l *Lesson) TeX(n *markup.Node) string { return cmp.Or(l.referring[n], n.Text) }

// Formula returns a Math or an Equation node, typeset.
func (l *Lesson) Formula(n *markup.Node) Formula { return l.formulas[n] }

// Destination returns where a Link or an Image node leads.
func (l *Lesson) Destination(n *markup.Node) Destination { return l.links[n] }

// Pieces returns the words of a Reference or a Citation node.
func (l *Lesson) Pieces(n *markup.Node) []Piece { return l.pieces[n] }

// Generated returns the MathML of a formula in a node's title, or in what a directive has made.
func (l *Lesson) Generated(of *markup.Node, formula string) string {
	return l.generated[placedText{of.Start, formula}]
}

// Working returns the MathML of a line of a worked solution.
func (l *Lesson) Working(line *worked.Line) string { return l.working[line] }

// Value returns what the inside of a {{ }} or a \val prints.
func (l *Lesson) Value(inside string) directive.Shown {
	if shown, ok := l.values[inside]; ok {
		return shown
	}
	return l.compute(inside) // an export may show what no page does
}

// compute evaluates a value without reporting its mistakes.
func (l *Lesson) compute(inside string) directive.Shown {
	if l.task != nil {
		shown, _ := l.task.show(inside)
		return shown
	}
	shown, _ := l.scope((*entry).result).Show(inside)
	return shown
}

// MathOptions returns how to read the lesson's formulas, in order: macros that one defines last for those after it.
func (l *Lesson) MathOptions() tex.Options {
	return tex.Options{
		DecimalComma: l.Locale.Plain.DecimalComma,
		Macros:       cmp.Or(l.macros, l.Book.Macros).Clone(),
		Value:        func(inside string) (string, error) { return l.Value(inside).TeX, nil },
	}
}

// LastMathOptions is MathOptions with the macros that the lesson's own formulas define.
func (l *Lesson) LastMathOptions() tex.Options {
	options := l.MathOptions()
	if l.lastMacros != nil {
		options.Macros = l.lastMacros.Clone()
	}
	return options
}

// Inlines lists the values of the lesson's text and formulas in source order.
func (l *Lesson) Inlines() []Inline {
	inOrder := func(a, b placedText) int {
		return cmp.Or(l.inline[a].Pos.Compare(l.inline[b].Pos), cmp.Compare(a.text, b.text))
	}
	return lists.Map(slices.SortedFunc(maps.Keys(l.inline), inOrder), func(key placedText) Inline {
		return l.inline[key]
	})
}

// InlineChecks lists the checks among Inlines.
func (l *Lesson) InlineChecks() []worked.Check {
	var checks []worked.Check
	for _, inline := range l.Inlines() {
		if inline.Check != nil {
			checks = append(checks, *inline.Check)
		}
	}
	return checks
}
