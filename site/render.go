package site

import (
	"cmp"
	"fmt"
	"slices"
)

// Render lays a book out as the files of a site: index.html with the contents,
// the pages, print.html, the book's own files, and the theme, fonts and search
// index under fitbook-assets/. The same book always gives the same bytes. The
// files share memory with the book.
func Render(b Book) ([]File, error) {
	editions := editionsOf(b)
	var files []File
	for _, e := range editions {
		own, err := e.render()
		if err != nil {
			return nil, err
		}
		files = append(files, own...)
	}
	assets, err := editions[0].assets()
	if err != nil {
		return nil, err
	}
	files = slices.Concat(files, assets, editions[0].liveAssets(), editions[0].sheetAssets(), bookFiles(b))
	if err := checkPaths(files); err != nil {
		return nil, err
	}
	return files, nil
}

// render returns the files that a language has to itself.
func (e *edition) render() ([]File, error) {
	if err := e.check(); err != nil {
		return nil, err
	}
	pages := make([]File, len(e.all))
	printed := make([][][]byte, len(e.all))
	searchable := make([][]byte, len(e.all))
	err := inParallel(len(e.all), func(i int) (err error) {
		if pages[i], err = e.page(i); err != nil {
			return err
		}
		printed[i] = e.printedBody(i)
		searchable[i], err = searchEntry(e.all[i])
		return err
	})
	if err != nil {
		return nil, err
	}
	printPage, err := e.printPage(printed)
	if err != nil {
		return nil, err
	}
	contents, err := e.contentsScript()
	if err != nil {
		return nil, err
	}
	// The largest file goes first, so that one core writes it while the others write the rest.
	files := slices.Concat([]File{printPage}, pages, []File{contents, searchIndex(searchable)})
	for i := range files {
		files[i].Path = e.folder + files[i].Path
	}
	return files, nil
}

func (b Book) check() error {
	paths := make([]string, 0, len(b.Files)+len(b.Pages))
	for _, f := range b.Files {
		paths = append(paths, f.Path)
	}
	for _, wanted := range []string{b.Stylesheet, b.Logo} {
		if wanted != "" && !slices.Contains(paths, wanted) {
			return fmt.Errorf("%q is not among the files of the book", wanted)
		}
	}
	for _, p := range b.Pages {
		paths = append(paths, p.Path)
	}
	if i := slices.IndexFunc(paths, Reserved); i >= 0 {
		return fmt.Errorf("the site needs the name %q for itself; rename that file", paths[i])
	}
	return nil
}

// An edition is a book with its reading order worked out.
type edition struct {
	Book
	all   []Page         // the front page, then the book's pages
	links []link         // to the listed pages, in reading order from the front page
	place map[string]int // a listed page's path → its index in links

	// The rest is for a book with translations.
	folder    string          // "uk/", or "" for the original
	languages []*edition      // all of them, this one too
	has       map[string]bool // the paths of its pages
}

// A link leads to a page from the top of the site.
type link struct {
	URL    string `json:"url"`
	Number string `json:"number,omitempty"`
	Title  string `json:"title"`
	Lang   string `json:"lang"`
	// Exercises are as in Page.
	Exercises []string `json:"exercises,omitempty"`
	part      string
}

// A part is a run of pages under one title, which may be empty.
type part struct {
	Title string `json:"title"`
	Links []link `json:"links"`
}

func newEdition(b Book) *edition {
	front := b.Intro
	front.Path, front.Title = indexPath, b.Title
	front.Number, front.Part, front.Unlisted = "", "", false
	e := &edition{Book: b, all: append([]Page{front}, b.Pages...), place: map[string]int{}}
	for i := range e.all {
		p := &e.all[i]
		p.Lang = cmp.Or(p.Lang, b.Lang)
		if p.Words == nil {
			p.Words = b.Words
		}
		if !p.Unlisted {
			e.place[p.Path] = len(e.links)
			e.links = append(e.links, linkTo(*p))
		}
	}
	return e
}

func linkTo(p Page) link { return link{urlOf(p.Path), p.Number, p.Title, p.Lang, p.Exercises, p.Part} }

func groupByPart(links []link) []part {
	parts := []part{}
	for i, l := range links {
		if i == 0 || l.part != links[i-1].part {
			parts = append(parts, part{Title: l.part})
		}
		last := &parts[len(parts)-1]
		last.Links = append(last.Links, l)
	}
	return parts
}
