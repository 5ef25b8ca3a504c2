package book

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

const (
	methodsFolder = "methods"
	maxMethods    = 200
)

var methodName = lazy.Regexp(`^\pL[\pL\d_-]*$`)

// readMethods makes a directive of each methods/NAME.yaml, and reports their mistakes whether they are called or not.
func (b *Book) readMethods() {
	folder := b.Folder.Find(methodsFolder)
	entries, _ := fs.ReadDir(b.Folder.FS, folder) // most books have no such folder
	for _, entry := range entries {
		file := path.Join(folder, entry.Name())
		// Lessons name a directive in any case, and know it in small letters.
		name := strings.ToLower(norm.NFC.String(strings.TrimSuffix(entry.Name(), path.Ext(file))))
		switch {
		case entry.IsDir() || IsIgnored(entry.Name()):
		case path.Ext(file) == ".txt" && isYAML(name): // Notepad adds it, and Explorer hides it
			b.Log.Warnf(source.Start(file), `this is not read as a method; remove ".txt" from the end of its name`)
		case !isYAML(file):
		case !methodName().MatchString(name):
			b.Log.Warnf(source.Start(file), "this is not read as a method: its name would be the directive's, "+
				"so it starts with a letter and has only letters, digits, _ and -")
		case name == "text" || name == "variant": // numbers.lock has its own use for these
			b.Log.Warnf(source.Start(file), "this is not read as a method: the name %s is reserved", name)
		case b.hasMethod(name):
			b.Log.Errorf(source.Start(file), "the book has two methods named %s; keep one", name)
		case len(b.methods) == maxMethods:
			b.Log.Errorf(source.Start(file), "a book has at most %d methods", maxMethods)
			return
		default:
			b.methods = append(b.methods, b.readMethod(name, file))
		}
	}
}

func (b *Book) hasMethod(name string) bool {
	return slices.ContainsFunc(b.methods, func(k kind.Kind) bool { return k.Name == name })
}

func isYAML(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

func (b *Book) readMethod(name, file string) kind.Kind {
	text, err := b.Folder.Text(file)
	if err != nil {
		b.Log.Report(source.Start(file), err)
		return methods.Broken(name, source.Start(file))
	}
	b.Log.Add(text.Warnings...)
	table := func(written string) (*source.Table, error) { return b.table(file, written) }
	if b.Live {
		kept := MethodSource{name, text, map[string]*source.Table{}}
		b.Sources.Methods, table = append(b.Sources.Methods, kept), notingTables(table, kept.Tables)
	}
	return methods.Read(name, text, methods.Book{Table: table, Macros: b.Macros}, b.Log)
}

// kindNames lists the directives that the book's lessons can use.
func (b *Book) kindNames() []string {
	names := directive.Kinds()
	for _, k := range b.methods {
		if !slices.Contains(names, k.Name) {
			names = append(names, k.Name)
		}
	}
	return names
}

// newerKinds leaves out the names that the book has taken for methods of its own.
func (b *Book) newerKinds() markup.Newer {
	return markup.Newer{
		Kinds: slices.DeleteFunc(directive.Newer(), b.hasMethod), HasKey: directive.HasKey, NeedsID: directive.NeedsID,
	}
}
