package book

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
)

// A translation is a Book of its own, read from the same folder. Its lessons keep the names and the addresses of
// their originals, so links, ids and views need not know of it.

// language is an item of "translations" in book.yaml.
type language struct {
	code string
	at   source.Pos
	// files has the translated file of each lesson that has one.
	files map[string]string
}

// translating is what a translation knows of its original.
type translating struct {
	*language
	original *Book
}

func (b *Book) readLanguages(v *fields.Value) {
	if v == nil || b.from != nil {
		return
	}
	for _, item := range v.Names() {
		switch code, at := readLang(item, ""); {
		case code == "":
		case strings.EqualFold(code, b.Locale.Lang):
			item.Errorf("%s is the language of the book itself; translations lists the others", code)
		case b.language(code) != nil:
			item.Errorf("translations lists %s twice", code)
		default:
			b.languages = append(b.languages, &language{code, at, map[string]string{}})
		}
	}
}

func (b *Book) language(code string) *language {
	for _, l := range b.languages {
		if strings.EqualFold(l.code, code) {
			return l
		}
	}
	return nil
}

// nameIn returns the name that a file has in a language: "fit.svg" is "fit.uk.svg".
func nameIn(lang, name string) string { return stemOf(name) + "." + lang + path.Ext(name) }

// languageOf reads a name such as "fit.uk.md". It returns nil for a file that is no translation.
func (b *Book) languageOf(name string) (l *language, originalStem string) {
	stem := stemOf(name)
	return b.language(strings.TrimPrefix(path.Ext(stem), ".")), stemOf(stem)
}

// withoutTranslations takes the translated files out of a list of lessons, and notes whose they are.
func (b *Book) withoutTranslations(names []string) []string {
	if len(b.languages) == 0 {
		return names
	}
	var lessons, translated []string
	byStem := map[string]string{}
	for _, name := range names {
		if l, _ := b.languageOf(name); l != nil {
			translated = append(translated, name)
			continue
		}
		lessons, byStem[source.FoldName(stemOf(name))] = append(lessons, name), name
		if folder, _, nested := strings.Cut(name, "/"); nested && b.language(folder) != nil {
			b.Log.Errorf(source.Start(name), "the site needs the folder %s for its translation; rename this one, "+
				"and put a translation beside its original, as NAME.%[1]s.md", folder)
		}
	}
	for _, name := range translated {
		l, stem := b.languageOf(name)
		switch original := byStem[source.FoldName(stem)]; {
		case original == "":
			b.Log.Errorf(source.Start(name), "this is a translation, but there is no %s beside it%s",
				path.Base(stem)+path.Ext(name), spell.Hint(stem+path.Ext(name), lessons))
		case l.files[original] != "":
			b.Log.Errorf(source.Start(name), "%s already has the translation %s; keep one", original, l.files[original])
		default:
			l.files[original] = name
		}
	}
	return lessons
}

// withItsTranslations lists a single lesson and its translations, whichever of them is named.
func (b *Book) withItsTranslations(name string) []string {
	if l, stem := b.languageOf(name); l != nil {
		name = cmp.Or(b.Folder.Find(stem+path.Ext(name)), name)
	}
	names := []string{name}
	for _, l := range b.languages {
		if found := b.Folder.Find(nameIn(l.code, name)); found != "" {
			names = append(names, found)
		}
	}
	return names
}

// loadTranslations follows the book itself, and adds to its log the problems that are the translations' own.
func (b *Book) loadTranslations(options Options) {
	for _, l := range b.languages {
		options.from = &translating{l, b}
		t := Load(b.Folder.FS, options)
		t.Subfolder = l.code
		if !b.isFocused {
			t.compareNumbers()
			t.compareTexts(b.Log)
			t.reportUntranslated(b.Log)
		}
		b.Log.Add(t.ownProblems()...)
		t.Log = b.Log
		b.Translations = append(b.Translations, t)
	}
}

// ownProblems leaves out what a translation has only met again in the files that it shares with its original.
func (b *Book) ownProblems() []source.Problem {
	known := map[source.Pos][]source.Problem{}
	for _, p := range b.from.original.Log.Problems() {
		known[p.Pos] = append(known[p.Pos], p)
	}
	originalOf := map[source.Pos]source.Pos{}
	for _, l := range b.Lessons {
		for _, e := range l.entries {
			if e.original != nil {
				originalOf[e.directive.Pos] = e.original.directive.Pos
			}
		}
	}
	var own []source.Problem
	for _, p := range b.Log.Problems() {
		isAsBad := func(q source.Problem) bool { return p.Warning || !q.Warning }
		isSame := func(q source.Problem) bool { return p.Message == q.Message }
		if l, _ := b.from.original.languageOf(p.File); l != nil {
			if at, isStub := originalOf[p.Pos]; !isStub || !slices.ContainsFunc(known[at], isSame) {
				own = append(own, p)
			}
		} else if !slices.ContainsFunc(known[p.Pos], isAsBad) {
			p.Message += " (in the translation into " + b.from.code + ")"
			own = append(own, p)
		}
	}
	return own
}

// In returns the book in one of its languages, to be exported alone; "" is its own.
func (b *Book) In(lang string) (*Book, error) {
	var known []string
	for _, one := range append([]*Book{b}, b.Translations...) {
		if lang == "" || strings.EqualFold(lang, one.Locale.Lang) {
			one.Translations, one.Subfolder = nil, ""
			return one, nil
		}
		known = append(known, one.Locale.Lang)
	}
	return nil, fmt.Errorf("the book is in %s, not in %q; its other languages are listed under translations in %s",
		strings.Join(known, ", "), lang, configName)
}

// translateConfig takes the book's language and its words from book.<lang>.yaml.
func (b *Book) translateConfig() {
	b.Locale = b.localeFor(b.from.code, b.from.at)
	name := nameIn(b.from.code, configName)
	config, err := b.readYAML(name)
	if !errors.Is(err, fs.ErrNotExist) {
		b.Log.Report(source.Start(name), err)
	}
	config.Only("title", "authors", "author", "parts", "references", "title_page")
	b.TitlePage = b.TitlePage.With(config.Get("title_page"))
	b.Title = cmp.Or(config.Get("title").Text(), b.Title)
	if authors := bibliography.Authors(config); len(authors) > 0 {
		b.Authors = authors
	}
	if parts := config.Get("parts"); b.parts.IsMapping() {
		b.parts = b.parts.With(parts.Entries()...)
	} else if parts != nil {
		b.parts = parts
	}
	for _, entry := range config.Get("references").Entries() {
		b.translateReference(entry)
	}
}

func (b *Book) translateReference(entry *fields.Value) {
	r := b.References.Find(entry.Key)
	if r == nil {
		b.Log.Errorf(entry.KeyPos, "%s has no reference with the id %q%s",
			configName, entry.Key, spell.Hint(entry.Key, b.References.IDs()))
		return
	}
	texts := r.Words()
	entry.Only(append(slices.Sorted(maps.Keys(texts)), "authors", "author")...)
	for key, text := range texts {
		*text = cmp.Or(entry.Get(key).Text(), *text)
	}
	if authors := bibliography.Authors(entry); len(authors) > 0 {
		r.Authors = authors
	}
}

// translatedFile returns the name of a picture or another file in the book's language, if there is one.
func (b *Book) translatedFile(name string) string {
	if b.from == nil {
		return name
	}
	return cmp.Or(b.Folder.Find(nameIn(b.from.code, name)), name)
}

// IsOriginalSound reports whether the book has no errors but those of its translations.
func (b *Book) IsOriginalSound() bool { return b.originalErrors == 0 }
