package book

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
)

const quartoName = "_quarto.yml"

// readQuarto takes the title, language, order and bibliography of a Quarto book that has no
// book.yaml. The file's other settings, and its mistakes, are Quarto's affair.
func (b *Book) readQuarto() {
	file, err := b.Folder.Text(quartoName)
	if err != nil {
		return
	}
	project := fields.Parse(string(file.Text), source.Start(quartoName), &source.Log{})
	settings := project.Get("book")
	chapters := slices.Concat(quartoChapters(settings.Get("chapters")), quartoChapters(settings.Get("appendices")))
	if !slices.ContainsFunc(chapters, func(name string) bool { return strings.HasSuffix(name, ".qmd") }) {
		return
	}
	b.chapters, b.Title = chapters, settings.Get("title").Text()
	for _, author := range settings.Get("author").List() {
		if author.IsMapping() {
			author = author.Get("name")
		}
		b.Authors = append(b.Authors, author.Text())
	}
	if lang, at := readLang(project.Get("lang"), "en"); locale.IsBuiltIn(lang) {
		b.Locale = b.localeFor(lang, at)
	}
	for _, name := range project.Get("bibliography").List() {
		b.readReferences(name)
	}
}

func quartoChapters(list *fields.Value) []string {
	var names []string
	for _, item := range list.List() {
		if item.IsMapping() {
			names = append(names, cmp.Or(item.Get("part"), item.Get("file"), item.Get("href")).Text())
			names = append(names, quartoChapters(item.Get("chapters"))...)
		} else {
			names = append(names, item.Text())
		}
	}
	return names
}

// inQuartoOrder puts the chapters that Quarto lists first.
func (b *Book) inQuartoOrder(names []string) {
	place := func(name string) int {
		if i := slices.Index(b.chapters, name); i >= 0 {
			return i
		}
		return len(b.chapters)
	}
	slices.SortStableFunc(names, func(a, b string) int { return place(a) - place(b) })
}
