package book

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/language/overlay"
	"fitbook/internal/lists"
)

// Skeletons returns the files that a translator starts from: those of the lessons named or, without names, of all,
// and the one with the words of book.yaml. A name is a lesson's path in the book.
func (b *Book) Skeletons(lang string, names []string) ([]Asset, error) {
	into := b.language(lang)
	if into == nil {
		return nil, fmt.Errorf(`first add %s to the book's languages: write "translations: [%[1]s]" in %s`,
			lang, configName)
	}
	lessons := b.Lessons
	if len(names) > 0 {
		lessons = nil
	}
	for _, name := range names {
		l, err := (&Lesson{Book: b}).findLesson(name)
		if err != nil {
			return nil, err
		}
		lessons = append(lessons, l)
	}
	files := []Asset{{nameIn(into.code, configName), []byte(strings.Join(b.configWords(), "\n") + "\n")}}
	for _, l := range lessons {
		name := cmp.Or(into.files[l.Name], nameIn(into.code, l.Name))
		files = append(files, Asset{name, []byte(l.skeleton())})
	}
	return files, nil
}

func (b *Book) configWords() []string {
	parts := map[string]string{}
	for _, l := range b.AllLessons() {
		if folder, _, ok := strings.Cut(l.Name, "/"); ok {
			parts[folder] = b.PartTitle(folder)
		}
	}
	authors := lists.Map(b.Authors, func(author string) string { return "- " + overlay.Quoted(author) })
	var titles, references []string
	for _, folder := range slices.Sorted(maps.Keys(parts)) {
		titles = append(titles, overlay.Entry(folder, parts[folder])...)
	}
	for _, r := range b.References {
		var lines []string
		for _, key := range []string{"short", "pages", "note"} {
			if text := *r.Words()[key]; overlay.HasWords(text) {
				lines = append(lines, overlay.Entry(key, text)...)
			}
		}
		references = append(references, overlay.Under(r.ID, lines)...)
	}
	return slices.Concat(overlay.Entry("title", b.Title), overlay.Under("authors", authors),
		overlay.Under("parts", titles), overlay.Under("references", references))
}

// skeleton is the lesson's text with its directives cut down to stubs.
func (l *Lesson) skeleton() string {
	text := string(l.Doc.File.Text)
	return l.rewritten(l.frontWords(), lists.Map(l.entries, func(e *entry) edit {
		n := e.node
		return edit{l.Doc.File.LineEnd(n.Start) + 1, closingFence(text, n), bodyOf(text, n, e.asOriginal().Lines())}
	}))
}

func (l *Lesson) frontWords() []string {
	var lines, columns []string
	for _, key := range []string{"title", "description"} {
		if v := l.Doc.Front.Get(key); v != nil {
			lines = append(lines, overlay.Entry(key, v.Text())...)
		}
	}
	if len(lines) == 0 && !slices.Contains(l.Doc.Root.Children, l.Title) { // it comes from the file's name
		lines = overlay.Entry("title", l.PlainTitle())
	}
	if len(l.Variants) > 0 {
		for _, name := range l.Variants[0].Variant.Names {
			columns = append(columns, overlay.Entry(name, name)...)
		}
	}
	return append(lines, overlay.Under(columnsKey, columns)...)
}
