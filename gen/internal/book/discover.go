package book

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
)

const maxLessons = 10_000

// IsLessonName reports whether a file is Markdown.
func IsLessonName(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".md" || extension == ".markdown" || extension == ".qmd"
}

// IsIgnored reports whether a file or folder is hidden, a draft, or litter left by an editor.
func IsIgnored(base string) bool {
	return strings.ContainsAny(base[:min(len(base), 1)], ".~#_") ||
		strings.HasSuffix(base, "~") || base == "node_modules"
}

// findLessons lists the lessons in reading order.
func (b *Book) findLessons(options Options) []string {
	if options.Only != "" {
		return b.withoutTranslations(b.withItsTranslations(options.Only))
	}
	var names []string
	err := fs.WalkDir(b.Folder.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		switch ignored := name != "." && IsIgnored(path.Base(name)); {
		case err != nil:
			b.Log.Errorf(source.Start(name), "cannot read the folder: %v", err)
		case entry.IsDir() && (ignored || name != "." && options.Skip != nil && options.Skip(name)):
			return fs.SkipDir
		case ignored || entry.IsDir():
		case IsLessonName(name):
			names = append(names, name)
			if len(names) > maxLessons {
				return source.Errorf(source.Start(name), "the book has more than %d lessons", maxLessons)
			}
		case IsLessonName(strings.TrimSuffix(name, ".txt")): // Notepad adds it, and Explorer hides it
			b.Log.Warnf(source.Start(name), `this is not read as a lesson; remove ".txt" from the end of its name`)
		case conversions[strings.ToLower(path.Ext(name))] != "":
			b.unread = append(b.unread, name)
		case entry.Type()&fs.ModeSymlink != 0 && path.Ext(name) == "":
			b.Log.Warnf(source.Start(name), "links to folders are not searched for lessons")
		}
		return nil
	})
	if err != nil {
		b.Log.Report(source.Start("."), err)
		return nil
	}
	if len(names) == 0 {
		b.Log.Errorf(source.Start("."),
			"the folder has no lessons (.md or .qmd files); for a starter book, run: fitbook init %s",
			spell.Argument(b.Path))
	}
	names = b.withoutTranslations(b.withoutRendered(names))
	sortNaturally(names)
	b.inQuartoOrder(names)
	return b.reorder(names)
}

// reorder moves the files and folders listed under "order" to the front.
func (b *Book) reorder(names []string) []string {
	var ordered []string
	rest := slices.Clone(names)
	for _, item := range b.order.List() {
		before := len(ordered)
		rest = slices.DeleteFunc(rest, func(name string) bool {
			listed := IsListedAs(item.Text(), name)
			if listed {
				ordered = append(ordered, name)
			}
			return listed
		})
		if len(ordered) == before {
			item.Errorf("order lists %q, which is no lesson or folder of lessons, or is listed already%s",
				item.Text(), spell.Hint(listedPath(item.Text()), rest))
		}
	}
	return append(ordered, rest...)
}

// IsListedAs reports whether an item of "order" or "hide" names a lesson, or a folder that it lies in.
func IsListedAs(item, lesson string) bool {
	want, name := listedPath(item), norm.NFC.String(lesson)
	return name == want || stemOf(name) == want || strings.HasPrefix(name, want+"/")
}

func listedPath(item string) string {
	return norm.NFC.String(path.Clean(strings.ReplaceAll(item, `\`, "/")))
}
