package engine

import (
	"fmt"
	"hash/fnv"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Lesson is all that the examples of one lesson need of their book. The calculator has one without directives.
type Lesson struct {
	Lang string
	// Phrases has the book's own file of phrases, by language.
	Phrases map[string]string `json:",omitempty"`
	// Macros has the name and the body of each of the book's macros.
	Macros [][2]string `json:",omitempty"`
	// Definitions are the lesson's formulas that define macros of their own.
	Definitions []string `json:",omitempty"`
	Hyphenated  []string `json:",omitempty"`
	Methods     []Method `json:",omitempty"`
	// Directives has the lesson's examples and all that they use. Tables has each table once.
	Directives []Directive `json:",omitempty"`
	Tables     []Table     `json:",omitempty"`
	// Handbook is set if the book has a page of tables for look-ups to link to.
	Handbook *handbook.Index `json:",omitempty"`
	Pools    []Pool          `json:",omitempty"`
}

// Directive is a fenced block as its author wrote it.
type Directive struct {
	// Key names an example of the lesson in requests and links. It is "" for a directive that is only used.
	Key                    string `json:",omitempty"`
	Lang, Kind, Head, Body string
	// Words is the body of its stub in a translation.
	Words   string            `json:",omitempty"`
	Variant map[string]string `json:",omitempty"`
	// Uses and Tables lead from the names in the directive to the lesson's Directives and Tables.
	Uses, Tables map[string]int `json:",omitempty"`
	// Defined is how many of the lesson's Definitions stand before it.
	Defined int `json:",omitempty"`

	// restated is set in the copy that a drawn problem has.
	restated *restatement
}

// Method is the file of one of the book's own methods.
type Method struct {
	Name, File, Text string
	Tables           map[string]int `json:",omitempty"`
}

// Table is a [source.Table] without the place of every cell.
type Table struct {
	File string
	// Rows starts with the header, and Lines has the line of each.
	Rows  [][]string
	Lines []int
	// Sums and Repeated list the cells with those marks, by row and column.
	Sums, Repeated [][2]int `json:",omitempty"`
}

// PackTable prepares a table for a Lesson.
func PackTable(t *source.Table) Table {
	packed := Table{File: t.Header.Pos.File}
	for i, row := range slices.Concat([]source.Row{t.Header}, t.Rows) {
		packed.Rows, packed.Lines = append(packed.Rows, row.Cells), append(packed.Lines, row.Pos.Line)
		for column, origin := range row.Origins {
			if origin.Sums {
				packed.Sums = append(packed.Sums, [2]int{i, column})
			}
			if origin.Repeated {
				packed.Repeated = append(packed.Repeated, [2]int{i, column})
			}
		}
	}
	return packed
}

func (t Table) unpack() *source.Table {
	rows := make([]source.Row, len(t.Rows))
	for i, cells := range t.Rows {
		rows[i] = source.Row{Pos: source.Pos{File: t.File, Line: t.Lines[i], Col: 1}, Cells: cells}
		for column := range cells {
			at := source.Pos{File: t.File, Line: t.Lines[i], Col: column + 1}
			rows[i].Origins = append(rows[i].Origins, source.Origin{Pos: at})
		}
	}
	for _, cell := range t.Sums {
		rows[cell[0]].Origins[cell[1]].Sums = true
	}
	for _, cell := range t.Repeated {
		rows[cell[0]].Origins[cell[1]].Repeated = true
	}
	return &source.Table{Header: rows[0], Rows: rows[1:]}
}

// tables finds the lesson's tables by the names that a directive or a method has for them.
func (l *Lesson) tables(named map[string]int) func(string) (*source.Table, error) {
	return func(path string) (*source.Table, error) {
		if i, ok := named[path]; ok {
			return l.Tables[i].unpack(), nil
		}
		return nil, fmt.Errorf("this example has no table %q", path)
	}
}

// BookMacros returns the macros that every page of the book has.
func (l *Lesson) BookMacros() *tex.Macros {
	macros := tex.NewMacros()
	for _, macro := range l.Macros {
		_ = macros.Define(macro[0], macro[1]) // the build has checked them
	}
	return macros
}

// MacrosAt returns the macros that hold where a directive stands.
func (l *Lesson) MacrosAt(d Directive) *tex.Macros {
	options := tex.Options{Macros: l.BookMacros(), Value: func(string) (string, error) { return "0", nil }}
	for _, formula := range l.Definitions[:d.Defined] {
		_, _ = tex.Expand(formula, options)
	}
	return options.Macros
}

// Fingerprint sums up an example's words and numbers, shown or not. The build and the engine each take it, and
// the engine offers only an example on which they agree. The drawings' coordinates are left out: processors
// differ in the last bit of a function, which may move a point by a hair.
func Fingerprint(e *worked.Example, scope directive.Scope, macros *tex.Macros) string {
	options := htmlOptions(scope, macros)
	options.Figure = func(_ figure.Figure, how figure.Options) string { return how.Alt }
	html, _ := examplehtml.Render(e, scope.Locale, options)
	sum := fnv.New64a()
	fmt.Fprint(sum, html)
	for _, step := range e.Sheet.Steps() {
		fmt.Fprint(sum, step.Name, scope.Locale.Plain.Value(step))
	}
	return fmt.Sprintf("%016x", sum.Sum64())
}

func htmlOptions(scope directive.Scope, macros *tex.Macros) examplehtml.Options {
	return examplehtml.Options{Macros: macros, Value: func(inside string) string {
		shown, _ := scope.Show(inside) // a value that the author stated need not hold in a reader's copy
		return shown.Plain
	}}
}
