package book

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// This file has what a book needs, beyond Markdown, to take in folders that were written for other tools.

var (
	// The keys from author on mean something to other tools, and nothing here.
	frontKeys = strings.Fields("title lang encoding html numbered appendix variants author date description")
	// otherFrontKeys belong to other tools, though they are a slip away from ours.
	otherFrontKeys = strings.Fields("subtitle authors numbering titlepage pagetitle linkTitle updated update math")
)

// checkFrontKeys refuses a slip in one of our keys, and only warns of another tool's.
func (b *Book) checkFrontKeys(front *fields.Value) {
	for _, entry := range front.Entries() {
		if slices.Contains(frontKeys, entry.Key) || entry.Key == "math" && entry.IsMapping() {
			continue
		}
		if hint := spell.Hint(entry.Key, frontKeys); hint != "" && !slices.Contains(otherFrontKeys, entry.Key) {
			b.Log.Errorf(entry.KeyPos, "unknown key %q%s", entry.Key, hint)
		} else {
			b.Log.Warnf(entry.KeyPos, "the key %q has no effect; the keys here are %s",
				entry.Key, strings.Join(frontKeys, ", "))
		}
	}
}

const (
	byPandoc = `convert it, in its folder, with: pandoc "NAME" -o "STEM.md" --extract-media="STEM-media"`
	viaDocx  = `save it as .docx, and convert that with: fitbook import "DIR/STEM.docx" -o "DIR"`
	byImport = `convert it with: fitbook import "DIR/NAME" -o "DIR"`
)

// conversions says how to make a lesson of each type of document.
var conversions = map[string]string{
	".docx": byImport, ".odt": byPandoc, ".ipynb": byPandoc, ".doc": viaDocx, ".rtf": viaDocx,
	".rmd": `rename it to "STEM.qmd"`, ".mdx": `rename it to "STEM.md"`,
}

func stemOf(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

// withoutRendered leaves out a .qmd file that would become the same page as a .md file, which Quarto
// may have made of it.
func (b *Book) withoutRendered(names []string) []string {
	isQuarto := func(name string) bool { return strings.EqualFold(path.Ext(name), ".qmd") }
	byPage := map[string]string{}
	for _, name := range names {
		if !isQuarto(name) {
			byPage[strings.ToLower(pageStem(name))] = name
		}
	}
	return slices.DeleteFunc(names, func(name string) bool {
		other := byPage[strings.ToLower(pageStem(name))]
		if other == "" || !isQuarto(name) {
			return false
		}
		b.Log.Warnf(source.Start(name), "this is not read, since %s is the lesson of that name", other)
		return true
	})
}

// reportUnread warns of each document that has not been converted and that no lesson links to.
func (b *Book) reportUnread() {
	if len(b.unread) == 0 {
		return
	}
	linked := map[string]bool{}
	for _, l := range b.Lessons {
		for _, link := range l.Doc.Root.All(markup.Link) {
			linked[source.FoldName(path.Base(unescape(link.Text)))] = true
		}
	}
	for _, name := range b.unread {
		if base := path.Base(name); b.byName[nameKey(stemOf(name))] == nil && !linked[source.FoldName(base)] {
			advice := conversions[strings.ToLower(path.Ext(name))]
			dir := path.Join(filepath.ToSlash(b.Path), path.Dir(name))
			advice = strings.NewReplacer("DIR", dir, "NAME", base, "STEM", stemOf(base)).Replace(advice)
			b.Log.Warnf(source.Start(name), "this is not read as a lesson; %s", advice)
		}
	}
}

// withImageExtension completes the name of an image that has none, as Quarto and TeX allow.
func (b *Book) withImageExtension(name string) string {
	if path.Ext(name) != "" || b.Folder.Find(name) != "" {
		return name
	}
	for _, extension := range []string{".png", ".svg", ".jpg", ".jpeg"} {
		if b.Folder.Find(name+extension) != "" {
			return name + extension
		}
	}
	return name
}

const maxListedFiles = 50_000

// listFiles lists the files that a link may name without their folder.
func (b *Book) listFiles(options Options) []string {
	var names []string
	// A folder that cannot be read is reported where lessons are searched for.
	_ = fs.WalkDir(b.Folder.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		switch base := path.Base(name); {
		case err != nil:
			return fs.SkipDir
		case name == ".":
		case len(names) == maxListedFiles:
			return fs.SkipAll
		case !entry.IsDir():
			names = append(names, name)
		case base[0] == '.' || base == "node_modules" || options.Skip != nil && options.Skip(name):
			return fs.SkipDir
		}
		return nil
	})
	return names
}

// followByName resolves a link that is no path from its lesson. MyST links to a label anywhere in
// the book, and Obsidian to a file by the end of its path. If neither is meant, broken is returned.
func (l *Lesson) followByName(n *markup.Node, broken error) (Destination, error) {
	file, anchor, _ := strings.Cut(strings.TrimSpace(n.Text), "#")
	file, anchor = unescape(file), unescape(anchor)
	if owners := l.Book.withLabel[file]; len(owners) == 1 && n.Kind == markup.Link && anchor == "" {
		return l.followAnchor(owners[0], file)
	}
	if owners := l.Book.withLabel[anchor]; len(owners) == 1 && n.Kind == markup.Link && file == "" {
		// A heading that merely has these words is more likely a coincidence than what the link means.
		if heading := owners[0].byKey[anchor].heading; heading == nil || heading.Attrs.ID != "" {
			return l.followAnchor(owners[0], anchor)
		}
	}
	if !errors.Is(broken, fs.ErrNotExist) && !IsLessonName(file) {
		return Destination{}, broken
	}
	var found []string
	end := "/" + source.FoldName(file)
	for _, name := range l.Book.files() {
		folded := "/" + source.FoldName(name)
		if strings.HasSuffix(folded, end) || IsLessonName(name) && strings.HasSuffix(stemOf(folded), end) {
			found = append(found, name)
		}
	}
	if len(found) != 1 || found[0] == path.Join(path.Dir(l.Name), file) {
		return Destination{}, broken
	}
	if !l.Book.isVault && !n.Tentative {
		way := unescape(Href(l.Name, found[0], ""))
		return Destination{}, fmt.Errorf("%w; the path to %s is %s", broken, found[0], way)
	}
	return l.followPath(found[0], anchor, n.Kind == markup.Image)
}
