// Package book reads a folder of lessons, evaluates their directives, numbers their parts and
// resolves their values, formulas, references and links. Views only read what it returns.
package book

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"sync"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/parallel"
)

// Book is an evaluated and resolved book.
type Book struct {
	Config
	Folder source.Folder
	// Path is the folder or the single file as the user named it, for the commands that hints quote.
	Path   string
	Locale *locale.Locale
	// Lessons is in reading order. It has the templates of individual assignments, not their variants,
	// and lacks the hidden lessons.
	Lessons []*Lesson
	// Log has every problem; views add none.
	Log *source.Log
	// Sources is filled in a live book.
	Sources Sources
	// Translations are the book in its other languages. Each has the Subfolder of the site that it lies in.
	Translations []*Book
	Subfolder    string
	// OmitsKeys is set by OmitKeys.
	OmitsKeys bool
	// Marks is set by the notebook. It names the blocks that can be edited, and the pages show where they lie.
	Marks map[*markup.Node]string

	options        Options
	withHidden     []*Lesson
	languages      []*language
	originalErrors int
	isFocused      bool
	// from is set in a translation.
	from *translating

	// methods are the directives of the book's own.
	methods []kind.Kind

	byName map[string]*Lesson
	// withID and withLabel find the lessons that define a directive's id or a label.
	withID, withLabel map[string][]*Lesson
	hyphenated        []string

	mu      sync.Mutex
	locales map[string]*locale.Locale

	// unread lists the documents in the folder that are no lessons.
	unread   []string
	reserved func(path string) bool
	// isVault marks a folder of Obsidian.
	isVault bool
	// files lists all files of the book, when first asked.
	files func() []string

	handbook tablesPage

	tables lazy.Cache[*source.Table]
	assets lazy.Cache[*Asset]
}

// Options say which files of a folder make the book.
type Options struct {
	// Path is the book as the user named it.
	Path string
	// Only names one lesson, for a book that is a single file.
	Only string
	// Chapters, if set, hides all but the chapters that it lists, as in "1-3,17".
	Chapters string
	// Skip, if set, says which sub-folders to pass over, such as an output folder inside the book.
	Skip func(dir string) bool
	// Reserved, if set, says which paths the site keeps for itself.
	Reserved func(path string) bool
	// Progress, if set, is told of each finished piece of work, from any goroutine.
	Progress func(stage string, total int)
	// Pools, if set, spares a later load the pools that have not changed.
	Pools *PoolCache
	// Focus, if set, names the one lesson that is worked out and resolved, for a quick look at it while it is typed.
	// The other lessons are read, but their pages and their problems mean nothing.
	Focus string

	from *translating
}

// Load reads, evaluates and resolves a book. It goes on after mistakes, to find them all; they are in Book.Log.
func Load(fsys fs.FS, options Options) *Book {
	b := &Book{
		Folder: source.NewFolder(fsys), Path: cmp.Or(options.Path, "."), Log: &source.Log{},
		byName: map[string]*Lesson{}, withID: map[string][]*Lesson{}, withLabel: map[string][]*Lesson{},
		locales: map[string]*locale.Locale{}, reserved: options.Reserved, from: options.from,
	}
	b.options = options
	if b.reserved == nil {
		b.reserved = func(string) bool { return false }
	}
	each := func(stage string, n int, do func(int)) {
		parallel.Each(n, func(i int) {
			do(i)
			if options.Progress != nil {
				options.Progress(stage, n)
			}
		})
	}
	b.files = sync.OnceValue(func() []string { return b.listFiles(options) })
	_, err := fs.Stat(fsys, ".obsidian")
	b.isVault = err == nil
	b.readConfig()
	b.readMethods()
	if b.from == nil {
		names := b.findLessons(options)
		b.Lessons = make([]*Lesson, len(names))
		each("reading", len(names), func(i int) { b.Lessons[i] = b.readLesson(names[i]) })
	} else {
		b.translateConfig()
		b.Lessons = slices.Clone(b.from.original.Lessons)
		each("reading", len(b.Lessons), func(i int) { b.Lessons[i] = b.readTranslated(b.Lessons[i]) })
	}
	b.Lessons = slices.DeleteFunc(b.Lessons, func(l *Lesson) bool { return l == nil })
	if options.Only == "" {
		b.markHidden()
	}
	b.arrange()
	b.pickChapters(options.Chapters)
	if b.Live {
		b.keepRecipes()
	}

	all := b.Evaluated()
	evaluated := all
	if b.isFocused = options.Focus != ""; b.isFocused {
		evaluated = b.evaluateFor(options.Focus)
	}
	each("computing", len(evaluated), func(i int) { evaluated[i].evaluate(true) })
	for _, l := range evaluated {
		l.evaluate(false)
	}
	b.reportDirectives()
	b.gatherTables()
	parallel.Each(len(all), func(i int) { all[i].number() })
	b.eachTranslated((*Lesson).takeAnchors)
	b.indexLabels()
	for _, l := range evaluated {
		l.referInFormulas()
	}
	each("typesetting", len(evaluated), func(i int) { evaluated[i].resolve() })
	if !b.isFocused {
		b.resolveGeneratedPages()
		b.resolveTasks()
		b.fillPools(options.Pools)
		b.makeTables()
		b.checkStatements()
	}
	b.reportUnread()
	b.originalErrors = b.Log.Errors()
	b.loadTranslations(options)
	if b.from == nil {
		b.leaveOutHidden()
	}
	return b
}

// Reload loads another state of the book's folder in the same way.
func (b *Book) Reload(fsys fs.FS) *Book {
	options := b.options
	options.Progress = nil
	return Load(fsys, options)
}

// Evaluated lists the lessons that have values: each ordinary lesson, and each variant in place of its template.
// The hidden ones are among them.
func (b *Book) Evaluated() []*Lesson {
	var all []*Lesson
	for _, l := range b.AllLessons() {
		if l.IsTemplate {
			all = append(all, l.Variants...)
		} else {
			all = append(all, l)
		}
	}
	return all
}

// localeFor returns a language, with the book's own phrases from locales/<lang>.yaml laid over it.
func (b *Book) localeFor(lang string, at source.Pos) *locale.Locale {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.locales[lang] == nil {
		name := "locales/" + lang + ".yaml"
		own, err := b.readYAML(name)
		if errors.Is(err, fs.ErrNotExist) {
			err = nil
			if !locale.IsBuiltIn(lang) {
				b.Log.Errorf(at, `the built-in languages are en, uk and ru; `+
					`for %q add the file %s, starting from what "fitbook phrases" prints`, lang, name)
				return locale.New("en", nil)
			}
		}
		b.Log.Report(source.Start(name), err)
		if b.Live && own != nil {
			b.keepPhrases(lang, name)
		}
		if replaced := own.Get("symbols"); replaced != nil {
			symbols.Check(replaced, directive.WithBuiltInSymbols())
		}
		b.locales[lang] = locale.New(lang, own)
		b.locales[lang].OnMissing = func(err error) { b.Log.Report(at, err) }
	}
	return b.locales[lang]
}
