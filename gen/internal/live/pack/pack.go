package pack

import (
	"maps"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/parallel"
)

// packer gathers what the examples of one page need.
type packer struct {
	engine.Lesson
	book *book.Book
	// attributes mark the examples for the scripts.
	attributes map[*markup.Node]string
	// checks has their fingerprints, and slots names the nodes that a drawn problem replaces.
	checks, slots map[*markup.Node]string
	pools         []poolRecipes
	// definedAt has the offset of each of Definitions in the lesson.
	definedAt []int

	directives map[*book.Recipe]int
	tables     map[*source.Table]int
}

func newPacker(b *book.Book, lang string) *packer {
	p := &packer{
		Lesson: engine.Lesson{Lang: lang, Macros: b.Sources.Macros, Phrases: map[string]string{}}, book: b,
		attributes: map[*markup.Node]string{}, directives: map[*book.Recipe]int{}, tables: map[*source.Table]int{},
		checks: map[*markup.Node]string{}, slots: map[*markup.Node]string{},
	}
	p.addPhrases(lang)
	return p
}

// packLessons packs the lessons that have examples.
func packLessons(b *book.Book) map[*book.Lesson]*packer {
	needsNothing := func(l *book.Lesson) bool { return len(offered(l))+len(l.Pools()) == 0 }
	lessons := slices.DeleteFunc(b.Evaluated(), needsNothing)
	packers := map[*book.Lesson]*packer{}
	for _, l := range lessons {
		packers[l] = newPacker(b, l.Locale.Lang)
		packers[l].Handbook = b.TablesFrom(l.Page)
	}
	// Marking an example adds the values in its texts to its recipe, which another lesson may need whole.
	parallel.Each(len(lessons), func(i int) { packers[lessons[i]].mark(lessons[i]) })
	parallel.Each(len(lessons), func(i int) {
		p := packers[lessons[i]]
		for _, e := range offered(lessons[i]) {
			recipe := lessons[i].Recipe(e.Node)
			index := p.addDirective(recipe)
			p.Directives[index].Key, p.Directives[index].Defined = keyOf(recipe), p.definedBefore(recipe)
		}
		for _, pool := range p.pools {
			p.addPool(lessons[i], pool)
		}
	})
	return packers
}

// offered lists the examples that show or ask something.
func offered(l *book.Lesson) []book.Placed {
	return slices.DeleteFunc(l.Examples(), func(e book.Placed) bool { return len(e.Blocks)+len(e.Questions) == 0 })
}

func (p *packer) mark(l *book.Lesson) {
	for _, formula := range l.Definitions() {
		p.Definitions, p.definedAt = append(p.Definitions, l.TeX(formula)), append(p.definedAt, formula.Start)
	}
	for _, e := range offered(l) {
		recipe := l.Recipe(e.Node)
		scope, macros := recipe.Scope(), p.MacrosAt(engine.Directive{Defined: p.definedBefore(recipe)})
		p.Hyphenated = scope.Hyphenated
		p.checks[e.Node] = engine.Fingerprint(e.Example, scope, macros)
		p.attributes[e.Node] = engine.Attributes(keyOf(recipe), p.checks[e.Node])
	}
	p.notePools(l)
}

func (p *packer) definedBefore(r *book.Recipe) int {
	count, _ := slices.BinarySearch(p.definedAt, r.Node.Start)
	return count
}

// keyOf names an example by what its author wrote, so that a reader's link outlasts changes elsewhere in the lesson.
func keyOf(r *book.Recipe) string {
	return shortHash([]byte(r.Kind + " " + r.Subject + "\n" + r.Text))
}

func packCalculator(b *book.Book) engine.Lesson {
	p := newPacker(b, b.Locale.Lang)
	p.Handbook = b.TablesFrom(book.CalculatorPage)
	for _, m := range b.Sources.Methods {
		p.addMethod(m.Name)
	}
	return p.Lesson
}

// addDirective adds a directive, and all that it uses, unless the page has it. It returns its index.
func (p *packer) addDirective(r *book.Recipe) int {
	if index, ok := p.directives[r]; ok {
		return index
	}
	d := engine.Directive{
		Lang: r.Lesson.Locale.Lang, Kind: r.Kind, Head: r.Subject, Body: r.Text, Words: r.Words,
		Uses: map[string]int{}, Tables: p.addTables(r.Tables), Variant: r.Scope().Variant,
	}
	index := len(p.Directives)
	p.directives[r], p.Directives = index, append(p.Directives, d)
	p.addPhrases(d.Lang)
	p.addMethod(d.Kind)
	for _, id := range slices.Sorted(maps.Keys(r.Uses)) {
		d.Uses[id] = p.addDirective(r.Uses[id])
	}
	return index
}

func (p *packer) addPhrases(lang string) {
	if text, ok := p.book.Sources.Phrases[lang]; ok {
		p.Phrases[lang] = text
	}
}

// addMethod adds the file and the tables of a book's own method. For a built-in kind it does nothing.
func (p *packer) addMethod(name string) {
	if slices.ContainsFunc(p.Methods, func(m engine.Method) bool { return m.Name == name }) {
		return
	}
	for _, m := range p.book.Sources.Methods {
		if m.Name == name {
			p.Methods = append(p.Methods, engine.Method{
				Name: name, File: m.File.Name, Text: string(m.File.Text), Tables: p.addTables(m.Tables),
			})
		}
	}
}

func (p *packer) addTables(tables map[string]*source.Table) map[string]int {
	indices := map[string]int{}
	for _, name := range slices.Sorted(maps.Keys(tables)) {
		table := tables[name]
		if _, ok := p.tables[table]; !ok {
			p.tables[table], p.Tables = len(p.Tables), append(p.Tables, engine.PackTable(table))
		}
		indices[name] = p.tables[table]
	}
	return indices
}
