package book

import (
	"fitbook/gen/internal/book/variants"
	"fitbook/gen/internal/read/fields"
)

// These bound an assignment's variants taken together.
const (
	maxVariantDirectives = 5000
	maxVariantBytes      = 10 << 20
)

// VariantNumber returns the number of the variant that the lesson is, or "".
func (l *Lesson) VariantNumber() string {
	if l.Variant == nil {
		return ""
	}
	return l.Variant.Number
}

// keyPath is the address of a template's answer key.
func (l *Lesson) keyPath() string { return pageStem(l.Name) + "-key.html" }

// addresses lists every address that the lesson takes.
func (l *Lesson) addresses() []string {
	pages := []string{l.Page}
	if l.IsTemplate {
		pages = append(pages, l.keyPath())
	}
	for _, variant := range l.Variants {
		pages = append(pages, variant.Page, variant.Variant.SolvedPage)
	}
	return pages
}

func (l *Lesson) instantiate(v *fields.Value) {
	all := l.readVariants(v)
	if n := len(all); n*len(l.entries) > maxVariantDirectives || n*len(l.Doc.File.Text) > maxVariantBytes {
		v.Errorf("these variants together are past the limit of %d directives or %d MB of text; split the assignment",
			maxVariantDirectives, maxVariantBytes>>20)
		return
	}
	for _, variant := range all {
		l.Variants = append(l.Variants, l.instance(variant))
	}
}

// instance returns the template as one variant sees it. The two share their text.
func (l *Lesson) instance(variant *variants.Variant) *Lesson {
	stem := pageStem(l.Name)
	variant.SolvedPage = stem + "-key-" + variant.Number + ".html"
	instance := &Lesson{
		Book: l.Book, Doc: l.Doc, Name: l.Name, Page: stem + "-variant-" + variant.Number + ".html",
		Title: l.Title, Body: l.Body, HeadingShift: l.HeadingShift, Locale: l.Locale, Variant: variant,
		macros: l.macros, variantValues: variant.NamedValues(), columnKeys: variant.Names,
	}
	entries := make([]*entry, len(l.entries))
	for i, e := range l.entries {
		own := *e
		entries[i] = &own
	}
	instance.index(entries)
	return instance
}

// readVariants reads the front matter's "variants": the name of a table, or lists to draw from.
func (l *Lesson) readVariants(v *fields.Value) []*variants.Variant {
	if v.IsMapping() {
		return variants.Draw(v)
	}
	table, err := l.Book.table(l.Name, v.Text())
	if err != nil {
		l.Book.Log.Report(v.Pos, err)
		return nil
	}
	return variants.FromTable(table, l.Doc.File.Text, l.Book.Log)
}
