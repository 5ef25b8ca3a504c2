// Package site turns finished pages into a static site that works from a web
// server or straight from disk. [Render] lays the pages out, [Write] puts files
// into a folder without harming what else is there, and [Preview] with [Watch]
// shows them while the author edits.
package site

// Words holds every "site.*" phrase in one language. Placeholders are written
// {name}. A phrase that is missing is shown as its key.
type Words map[string]string

// A Heading is an entry in a page's outline. Levels 2 and 3 are shown.
type Heading struct {
	Level    int
	ID, Text string
}

// A Section is a stretch of a page as plain text, for search. The ID is the
// anchor that a result leads to; "" is the top of the page.
type Section struct{ ID, Title, Text string }

// A Page is one finished lesson.
type Page struct {
	Path     string // such as "part/Лекція-2.html": slashes, not percent-encoded
	Number   string // "3", or "" when the page has none
	Title    string
	Part     string // the title of its part, or ""
	Lang     string // "" takes the book's
	Words    Words  // nil takes the book's
	Body     []byte // HTML that starts with its <h1>; links are relative to Path, and text has its quotes escaped
	Outline  []Heading
	Sections []Section
	Unlisted bool // written, but left out of the contents, previous/next and the print page

	// Exercises has the values of the Body's data-exercise attributes. The contents show how many a reader has solved.
	Exercises []string

	// Untranslated marks a page of a translation whose Body is in Lang, while all around it is in the book's language.
	Untranslated bool
	// Sheet marks a page whose boxes a student saves as a file. It gets the script and the phrases "site.handin.*".
	Sheet bool
	// PrintBody, if set, takes the place of Body on the print page.
	PrintBody []byte
}

// A File is a path with slashes and its content. The content comes in pieces so
// that a page and the print page can share a body; never change the pieces.
type File struct {
	Path  string
	Parts [][]byte
}

// A Book is all that a site is made from.
type Book struct {
	Title   string
	Authors []string
	Lang    string
	Words   Words
	Intro   Page // optional: its Body, without an <h1>, stands on index.html before the contents
	Pages   []Page
	Files   []File // images, the lecturer's stylesheet and logo
	CSS     string // rules appended to the theme

	Stylesheet, Logo string // paths among Files, or ""

	// Calculator, in a live book, is the path of that page. Every page then links to it and has the
	// scripts and the phrases "site.live.*" that call on the engine; the caller adds the engine's files.
	Calculator string

	// Translations are the book in other languages. The pages of each lie in a folder named as its Lang, with their
	// own contents, search and print page, and every page links to the one of its Path in the other languages.
	// The Files of all lie together at the top of the site, and links in a Body must lead there.
	Translations []Book
}

func (w Words) say(key string) string {
	if phrase, ok := w["site."+key]; ok {
		return phrase
	}
	return "site." + key
}

func newFile(path string, parts ...[]byte) File { return File{path, parts} }

func (f File) size() int {
	size := 0
	for _, part := range f.Parts {
		size += len(part)
	}
	return size
}
