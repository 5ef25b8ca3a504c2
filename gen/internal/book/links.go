package book

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/drawing"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Destination is where a Link or an Image leads. At most one field is set; with none, the link
// is broken or unsafe, has been reported, and only its text is shown.
type Destination struct {
	// URL is an address outside the book, or an image's own data.
	URL string
	// Target is a place in the book.
	Target *Target
	// Asset is a file of the book.
	Asset *Asset
	// Title is the words for a link that has none of its own.
	Title string
}

var (
	// A single letter before the colon is a Windows drive.
	scheme      = lazy.Regexp(`^[A-Za-z][A-Za-z0-9+.-]+:`)
	inlineImage = lazy.Regexp(`^data:image/(png|jpeg|gif|webp);base64,[A-Za-z0-9+/=]*$`)
)

var unshownImages = strings.Fields(".wmf .emf .wmz .emz .tif .tiff .eps .ps .pdf .heic .dwg .cdr")

// follow finds where a Link or an Image node leads, and reports it if it is broken.
func (l *Lesson) follow(n *markup.Node) Destination {
	written := strings.TrimSpace(n.Text)
	// Browsers pass over control characters in a scheme, so "java\tscript:" is a script too.
	hasScheme := scheme().MatchString(strings.Map(func(r rune) rune {
		if r <= ' ' {
			return -1
		}
		return r
	}, written))
	var to Destination
	var err error
	switch {
	case l.Book.Log.IsFlooded(l.Doc.File.Name):
	case n.Kind == markup.Image && inlineImage().MatchString(written):
		to.URL = written
	case n.Kind == markup.Image && hasScheme:
		err = fmt.Errorf("an image must be a file in the book's folder, so that the site works offline; %.60q is not",
			written)
	case bibliography.IsOutsideLink(written):
		to.URL = written
	case hasScheme:
		l.Book.Log.Warnf(l.Pos(n),
			"links can lead to http, https, ftp, mailto and tel addresses only; %.60q is shown as text", written)
	default:
		to, err = l.followInside(written, n.Kind == markup.Image)
		if err != nil {
			to, err = l.followByName(n, err)
		}
	}
	to.Title = cmp.Or(to.Title, written)
	if to.Asset != nil {
		extension := strings.ToLower(path.Ext(to.Asset.Name))
		if n.Kind == markup.Image && slices.Contains(unshownImages, extension) {
			l.Book.Log.Warnf(l.Pos(n), "browsers do not show %s images; save %s as PNG or SVG",
				extension, to.Asset.Name)
		}
		if n.Kind == markup.Image && extension == ".svg" {
			if err := drawing.CheckAlone(to.Asset.Name, to.Asset.Data); errors.As(err, new(*drawing.OutsideError)) {
				l.Book.Log.Warnf(l.Pos(n), "%v; browsers leave that part out, so embed it in the drawing", err)
			}
		}
		l.Book.warnOfName(to.Asset.Name)
	}
	if missing, ok := errors.AsType[missingLesson](err); ok && missing.hint == "" {
		l.Book.Log.Add(AdviseHiding(source.Start(missing.name), missing.name))
	}
	l.Book.Log.Report(l.Pos(n), err)
	return to
}

// missingLesson is the error for a link to a lesson that the book lacks.
type missingLesson struct{ name, hint string }

func (e missingLesson) Error() string {
	return fmt.Sprintf("the book has no lesson %s%s", e.name, e.hint)
}

func (l *Lesson) followInside(written string, isImage bool) (Destination, error) {
	file, anchor, _ := strings.Cut(written, "#")
	file, anchor = unescape(file), unescape(anchor)
	if file == "" && (anchor == "" || isImage) {
		return Destination{}, fmt.Errorf("the link %q leads nowhere", written)
	}
	if file == "" {
		return l.followAnchor(l, anchor)
	}
	name, err := source.Resolve(l.Name, file)
	if err != nil {
		return Destination{}, err
	}
	return l.followPath(name, anchor, isImage)
}

// followPath resolves a path from the top of the book.
func (l *Lesson) followPath(name, anchor string, isImage bool) (Destination, error) {
	if to, ok := l.Book.followHiddenPage(name, anchor); ok && !isImage {
		return to, nil
	}
	stem, isPage := strings.CutSuffix(name, ".html")
	other := l.Book.byName[nameKey(stem)]
	switch {
	case isImage && IsLessonName(name):
		return Destination{}, fmt.Errorf("%s is a lesson, not an image", name)
	case isImage:
		name = l.Book.withImageExtension(name)
	case other != nil:
		return l.followAnchor(other, anchor)
	case IsLessonName(name):
		return Destination{}, missingLesson{name, spell.Hint(name, l.Book.LessonNames())}
	case name == TablesPage && len(l.Book.handbook.groups) > 0:
		return l.Book.followTables(anchor)
	case isPage && l.Book.hasPage(name):
		return Destination{Target: &Target{Page: name}}, nil
	}
	if l.Book.reserved(name) || name == CheckedPage || name == ReferencesPage || other != nil && isPage {
		return Destination{}, fmt.Errorf("the site needs the name %s for itself", name)
	}
	asset, err := l.Book.assets.Get(name, l.Book.readFile)
	return Destination{Asset: asset}, err
}

func (l *Lesson) followAnchor(owner *Lesson, anchor string) (Destination, error) {
	if anchor == "" && owner.IsHidden {
		return Destination{Title: owner.PlainTitle()}, nil
	}
	if anchor == "" {
		return Destination{Target: &Target{Page: owner.Page}, Title: owner.PlainTitle()}, nil
	}
	if label := cmp.Or(owner.byKey[anchor], owner.byKey[slug(anchor)]); label != nil {
		title := l.referenceText(owner, label, referenceUse{before: midSentence})
		return Destination{Target: l.target(owner, label), Title: title}, nil
	}
	if owner.Doc.AllowsHTML && strings.Contains(string(owner.Doc.File.Text), `id="`+anchor+`"`) {
		return Destination{Target: l.target(owner, &Label{Anchor: anchor})}, nil
	}
	hint := spell.Hint(anchor, slices.Sorted(maps.Keys(owner.byKey)))
	return Destination{}, fmt.Errorf("%s has no heading or label #%s%s", owner.Name, anchor, hint)
}

// LessonNames lists the paths of the lessons in reading order.
func (b *Book) LessonNames() []string {
	return lists.Map(b.Lessons, func(l *Lesson) string { return l.Name })
}

// hasPage reports whether the site has a generated page of this name.
func (b *Book) hasPage(name string) bool {
	return name == IndexPage || name == "print.html" || name == ReferencesPage && len(b.References) > 0 ||
		name == CheckedPage && b.hasChecks()
}

func unescape(s string) string {
	if plain, err := url.PathUnescape(s); err == nil {
		return plain
	}
	return s
}
