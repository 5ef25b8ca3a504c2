package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/htmlview"
	"fitbook/gen/internal/source"
	"fitbook/site"
)

// run is a book that has been read, evaluated and checked: what every command starts from.
type run struct {
	*book.Book
	// path is the book as it was named, and dir its folder. They differ for a single file.
	path, dir string
	// pages is the edition that was asked for.
	pages site.Book

	root *os.Root
}

// load does all but write. Mistakes in the book go to its log; the error is for a book that cannot be opened.
func load(path string, solutions book.Solutions, stderr io.Writer) (*run, error) {
	r := &run{path: path, dir: path}
	info, err := os.Stat(path)
	if err != nil {
		return nil, errNoBook(path, err)
	}
	progress := newProgress(stderr)
	defer progress.clear()
	options := book.Options{Progress: progress.step, Skip: func(dir string) bool { return site.Owned(filepath.Join(r.dir, dir)) }}
	if !info.IsDir() {
		if !book.IsLessonName(path) {
			return nil, fmt.Errorf("%q is neither a folder nor a Markdown file", path)
		}
		r.dir, options.Only = filepath.Dir(path), filepath.Base(path)
	}
	if r.root, err = os.OpenRoot(r.dir); err != nil {
		return nil, err
	}
	r.Book = book.Load(r.root.FS(), options)
	if solutions == book.Omit { // what is left out is checked all the same
		htmlview.Render(r.Book, book.Fold, progress.step)
	}
	r.pages = htmlview.Render(r.Book, solutions, progress.step)
	return r, nil
}

func errNoBook(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf(`there is no book at %q; name its folder, or start one with "fitbook init"`, path)
	}
	return err
}

func (r *run) close() { _ = r.root.Close() }

// maxShownProblems keeps a wrong file from flooding the terminal; --json has them all.
const maxShownProblems = 200

// problemLines writes the problems with paths that an editor can follow from where fitbook was run.
func (r *run) problemLines() []string {
	problems := r.Log.Problems()
	var lines []string
	for i, p := range problems {
		if i == maxShownProblems {
			return append(lines, fmt.Sprintf("… and %d more", len(problems)-i))
		}
		p.File = filepath.Join(r.dir, filepath.FromSlash(p.File))
		lines = append(lines, p.Error())
	}
	return lines
}

// conclude prints the problems, and returns errProblems if any is an error.
func (r *run) conclude(stderr io.Writer) error {
	for _, line := range r.problemLines() {
		fmt.Fprintln(stderr, line)
	}
	if r.Log.Errors() > 0 {
		return errProblems
	}
	return nil
}

// withBook checks a book and, if it is sound, calls use.
func withBook(path string, solutions book.Solutions, stderr io.Writer, use func(*run) error) error {
	r, err := load(path, solutions, stderr)
	if err != nil {
		return failed(err)
	}
	defer r.close()
	if err := r.conclude(stderr); err != nil {
		return err
	}
	return failed(use(r))
}

// asProblems turns the error of a book that could not be opened into a report's form.
func asProblems(path string, err error) []source.Problem {
	return []source.Problem{{Pos: source.Start(filepath.ToSlash(path)), Message: err.Error()}}
}
