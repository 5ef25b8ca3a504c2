// Package notebook makes the preview a place to write: it serves a book's pages with an editor added, and carries
// out what the editor asks for. The book's files stay the only truth, and are changed only through splice.
package notebook

import (
	"crypto/rand"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/site"
)

// Options say which book is edited.
type Options struct {
	// Dir is the book's folder.
	Dir  string
	Book book.Options
	// Edition prepares a loaded book for the edition that is shown, and returns what becomes of its solutions.
	Edition func(*book.Book) book.Solutions
	// Run is the command line, by which files are made and documents imported. It returns the exit status.
	Run func(lang string, args []string, stdout, stderr io.Writer) int
}

// Notebook is the HTTP handler of one book for one run.
type Notebook struct {
	options Options
	token   string
	// id tells the book from others that have been served at the same address.
	id      string
	preview *site.Preview
	shown   atomic.Pointer[view]
	// tried has the pictures of the last unsaved text, which the site may not have yet.
	tried atomic.Pointer[map[string][]byte]

	// acting lets one action that may write run at a time, and guards the history.
	acting       sync.Mutex
	done, undone []step
	// made waits to be downloaded.
	made download
}

// New returns a notebook. It can serve once a [Notebook.Build] has been published.
func New(options Options) *Notebook {
	options.Book.Pools = &book.PoolCache{}
	return &Notebook{options: options, token: rand.Text(), id: ID(options.Book.Path), preview: site.NewPreview()}
}

// ID names the book at a path, alike in every run.
func ID(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	return splice.Hash([]byte(path))[:12]
}

// Query ends the address that gives a browser the right to edit.
func (n *Notebook) Query() string { return "?token=" + n.token }

// load evaluates the book as it is on the disk now, with any changes laid over it. Nothing is written.
func (n *Notebook) load(changes ...splice.Change) (*book.Book, error) {
	return n.loadFor("", changes...)
}

// loadFor is load for the sake of one lesson, or of all if the name is "".
func (n *Notebook) loadFor(lesson string, changes ...splice.Change) (*book.Book, error) {
	options := n.options.Book
	options.Focus = lesson
	if len(changes) == 0 {
		return book.Load(folder(n.options.Dir), options), nil
	}
	changed, err := splice.Overlay(n.shown.Load().book.Folder, changes)
	if err != nil {
		return nil, err
	}
	return book.Load(changed, options), nil
}

// folder is the FS of an os.Root that is not held open, so the book's folder can be moved or replaced meanwhile.
type folder string

func (f folder) Open(name string) (fs.File, error) {
	return inRoot(f, func(root fs.FS) (fs.File, error) { return root.Open(name) })
}

func (f folder) Stat(name string) (fs.FileInfo, error) {
	return inRoot(f, func(root fs.FS) (fs.FileInfo, error) { return fs.Stat(root, name) })
}

func inRoot[T any](f folder, use func(fs.FS) (T, error)) (result T, err error) {
	root, err := os.OpenRoot(string(f))
	if err != nil {
		return result, err
	}
	defer root.Close()
	return use(root.FS())
}
