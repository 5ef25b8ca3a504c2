package book

import (
	"fmt"
	"reflect"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
	"fitbook/internal/parallel"
)

// TablesPage is made for a book with "tables: true".
const TablesPage = "tables.html"

// Handbook is the block of the page of tables.
type Handbook []handbook.Group

// tablesPage is what a book knows of its page of tables. All but isWanted is zero in a book without one.
type tablesPage struct {
	isWanted bool
	needs    *handbook.Needs
	index    *handbook.Index
	groups   Handbook
}

// gatherTables finds the tables that the book's directives need. Every edition has them all.
func (b *Book) gatherTables() {
	if !b.handbook.isWanted {
		return
	}
	b.handbook.needs = &handbook.Needs{Private: b.dataFiles()}
	if b.from != nil {
		b.handbook.needs.Include(b.from.original.handbook.needs)
	}
	evaluated := b.Evaluated()
	parallel.Each(len(evaluated), func(i int) { evaluated[i].needTables(evaluated[i].Examples()) })
	b.makeTables()
}

// needTables notes what a lesson's examples look up, unless it is hidden. Any goroutine may call it.
func (l *Lesson) needTables(examples []Placed) {
	if needs := l.Book.handbook.needs; needs != nil && !l.IsHidden {
		for _, e := range examples {
			needs.Add(e.Example)
		}
	}
}

// makeTables brings the page up to date with what is needed.
func (b *Book) makeTables() {
	if needs := b.handbook.needs; needs != nil && !reflect.DeepEqual(needs.Index(), b.handbook.index) {
		b.handbook.index, b.handbook.groups = needs.Index(), needs.Groups(b.Locale)
	}
}

// dataFiles lists the tables of variants and of measurements, which are about people and their work.
func (b *Book) dataFiles() []string {
	var files []string
	add := func(l *Lesson, name *fields.Value) {
		if name == nil || name.IsMapping() || name.IsList() {
			return
		}
		if table, err := b.table(l.Name, l.filledIn(name.Text())); err == nil {
			files = append(files, table.Header.Pos.File)
		}
	}
	for _, l := range b.Lessons {
		add(l, l.Doc.Front.Get("variants"))
	}
	for _, l := range b.Evaluated() {
		for _, e := range l.entries {
			if e.example == nil {
				continue
			}
			if key := directive.TablesOf(e.example.Kind).PrivateKey; key != "" {
				add(l, e.directive.Body.Get(key))
			}
		}
	}
	return files
}

// filledIn puts a variant's values into the name of a file.
func (l *Lesson) filledIn(name string) string {
	return worked.Parse(name).Flat(func(inside string) string { return l.compute(inside).Plain })
}

// TablesFrom returns what a page needs to link to the tables, or nil if the book has none.
func (b *Book) TablesFrom(page string) *handbook.Index {
	if b.handbook.index == nil {
		return nil
	}
	return b.handbook.index.At(Href(page, TablesPage, ""))
}

// followTables resolves an author's link to the page of tables, or to a heading there.
func (b *Book) followTables(anchor string) (Destination, error) {
	to := Destination{Target: &Target{Page: TablesPage, Anchor: anchor}, Title: b.Locale.Say("tables.title")}
	var ids, titles []string
	for _, group := range b.handbook.groups {
		ids, titles = append(ids, group.ID), append(titles, group.Title)
		for _, table := range group.Tables {
			ids, titles = append(ids, table.ID), append(titles, table.Title)
		}
	}
	if i := slices.Index(ids, anchor); i >= 0 {
		to.Title = titles[i]
	} else if anchor != "" {
		return Destination{}, fmt.Errorf("%s has no heading or label #%s%s", TablesPage, anchor, spell.Hint(anchor, ids))
	}
	return to, nil
}
