package book

import (
	"regexp"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Sources are the texts that a live book's directives depend on.
type Sources struct {
	// Macros has the name and the body of each macro in book.yaml.
	Macros [][2]string
	// Phrases has the book's own file of phrases for each language that has one.
	Phrases map[string]string
	Methods []MethodSource
}

// MethodSource is the file of one of the book's own methods, with the tables that it names.
type MethodSource struct {
	Name   string
	File   *source.File
	Tables map[string]*source.Table
}

func (b *Book) keepPhrases(lang, name string) {
	if b.Sources.Phrases == nil {
		b.Sources.Phrases = map[string]string{}
	}
	if file, err := b.Folder.Text(name); err == nil {
		b.Sources.Phrases[lang] = string(file.Text)
	}
}

// Recipe is what it takes to evaluate a directive again, away from its book.
type Recipe struct {
	directive.Directive
	Lesson *Lesson
	Node   *markup.Node
	// Text is the body as written. In a translation that is the original's, and Words is the body of the stub.
	Text, Words string
	// Uses and Tables hold what the directive asked for, under the names that it used.
	Uses   map[string]*Recipe
	Tables map[string]*source.Table
}

// Recipe returns the recipe of a Directive node in a live book.
func (l *Lesson) Recipe(n *markup.Node) *Recipe { return l.byNode[n].recipe }

// keepRecipes gives every directive its recipe, before lessons are worked on in parallel.
func (b *Book) keepRecipes() {
	for _, l := range b.Evaluated() {
		for _, e := range l.entries {
			e.recipe = &Recipe{
				Directive: e.directive, Lesson: l, Node: e.node, Text: e.node.Text,
				Uses: map[string]*Recipe{}, Tables: map[string]*source.Table{},
			}
			if e.original != nil {
				e.recipe.Text, e.recipe.Words = e.original.node.Text, e.node.Text
			}
		}
	}
}

// Scope is what the directive can reach in the finished book. What is asked of it joins the recipe.
func (r *Recipe) Scope() directive.Scope { return r.noting(r.Lesson.scope((*entry).result)) }

// noting returns a scope that records in the recipe each example and table asked of it. A nil recipe records nothing.
func (r *Recipe) noting(scope directive.Scope) directive.Scope {
	if r == nil {
		return scope
	}
	find := scope.Find
	scope.Find = func(id string) (*worked.Example, error) {
		if used, err := r.Lesson.findEntry(id); err == nil {
			r.Uses[id] = used.recipe
		}
		return find(id)
	}
	scope.Table = notingTables(scope.Table, r.Tables)
	return scope
}

type tableReader = func(path string) (*source.Table, error)

func notingTables(read tableReader, tables map[string]*source.Table) tableReader {
	return func(path string) (*source.Table, error) {
		table, err := read(path)
		if err == nil {
			tables[path] = table
		}
		return table, err
	}
}

var definesMacro = regexp.MustCompile(`\\(\w*command|g?def|Declare\w+)\b`)

// Definitions lists the lesson's formulas that define macros.
func (l *Lesson) Definitions() []*markup.Node {
	formulas := l.Doc.Root.All(markup.Math, markup.Equation)
	return lists.Filter(formulas, func(n *markup.Node) bool { return definesMacro.MatchString(n.Text) })
}
