package book

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// Standalone returns the files of a checked book as a new book in just one of its languages. There a translation is
// an original: its directives hold their data, so that its author needs no other language to change anything.
func (b *Book) Standalone(lang string) ([]Asset, error) {
	chosen, err := b.In(lang)
	if err != nil {
		return nil, err
	}
	files := []Asset{{configName, []byte(chosen.standaloneConfig())}}
	for _, l := range chosen.Lessons {
		files = append(files, Asset{l.Name, []byte(l.standalone())})
	}
	err = fs.WalkDir(b.Folder.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		translation, _ := b.languageOf(name)
		if err != nil || entry.IsDir() || translation != nil || name == configName || IsLessonName(name) {
			return err
		}
		data, err := fs.ReadFile(b.Folder.FS, chosen.translatedFile(name))
		files = append(files, Asset{name, data})
		return err
	})
	return files, err
}

func (b *Book) standaloneConfig() string {
	config, _ := b.readYAML(configName)
	if config == nil {
		return ""
	}
	config = config.Without("translations")
	if b.from != nil {
		config = config.Edited([]string{"lang"}, b.from.code, source.Pos{})
		words, _ := b.readYAML(nameIn(b.from.code, configName))
		config = overlaid(config, words)
	}
	return strings.Join(config.Lines(), "\n") + "\n"
}

// overlaid lays the words of book.<lang>.yaml over the settings. The items of a list are found by their ids.
func overlaid(v, words *fields.Value) *fields.Value {
	switch {
	case words == nil:
		return v
	case v == nil || !words.IsMapping():
		return words
	}
	var items []*fields.Value
	if v.IsList() {
		for _, item := range v.List() {
			items = append(items, overlaid(item, words.Get(item.Get("id").Text())))
		}
		return v.WithItems(items)
	}
	for _, item := range v.Entries() {
		items = append(items, overlaid(item, words.Get(item.Key)))
	}
	for _, added := range words.Entries() {
		if v.Get(added.Key) == nil {
			items = append(items, added)
		}
	}
	return v.WithItems(items)
}

func (l *Lesson) standalone() string {
	text := string(l.Doc.File.Text)
	var edits []edit
	front := l.Doc.Front
	if front == nil {
		front = fields.NewMapping(source.Pos{}, &source.Log{})
	}
	switch {
	case l.original != nil:
		for _, key := range []string{"variants", "numbered", "html", checkingKey} {
			if v := l.original.Doc.Front.Get(key); v != nil {
				front = front.With(v)
			}
		}
		edits = append(l.wholeDirectives(text), l.linkedAnchors(text)...)
	case l.IsUntranslated:
		front = front.Edited([]string{"lang"}, l.Locale.Lang, source.Pos{})
	default:
		return text
	}
	return l.rewritten(front.Lines(), edits)
}

// wholeDirectives puts each directive of a translation, as it was merged with its original, in place of its stub.
func (l *Lesson) wholeDirectives(text string) []edit {
	return lists.Map(l.entries, func(e *entry) edit {
		n, d := e.node, e.directive
		fence := text[n.Start : len(text)-len(strings.TrimLeft(text[n.Start:], "`~"))]
		head := strings.TrimSpace(fence+d.Kind+" "+d.Subject) + "\n"
		return edit{n.Start, closingFence(text, n), head + bodyOf(text, n, d.Body.Lines())}
	})
}

// linkedAnchors writes out the anchors that headings took from their originals, if any link uses them.
func (l *Lesson) linkedAnchors(text string) []edit {
	var edits []edit
	for _, n := range l.Doc.Root.All(markup.Heading) {
		if n.Attrs.ID != "" || l.labels[n] == nil {
			continue
		}
		anchor := l.labels[n].Anchor
		links := func(other *Lesson) bool {
			text := string(other.Doc.File.Text)
			return strings.Contains(text, path.Base(l.Name)+"#"+anchor+")") ||
				other == l && strings.Contains(text, "(#"+anchor+")")
		}
		if slices.ContainsFunc(l.Book.Lessons, links) {
			line, _, _ := strings.Cut(text[n.Start:], "\n")
			edits = append(edits, edit{n.Start + len(line), n.Start + len(line), " {#" + anchor + "}"})
		}
	}
	return edits
}
