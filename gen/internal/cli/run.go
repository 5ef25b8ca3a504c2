package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
	"fitbook/site"
)

// run is a book that has been read, evaluated and resolved: what every command starts from.
type run struct {
	*book.Book
	// path is the book as it was named, and dir its folder. They differ for a single file.
	path, dir string
	// lockName is where in dir the book's lock is, if it has one.
	lockName string

	root   *os.Root
	stderr io.Writer
}

// drift lists the differences from the lock, and the typed numbers that they or a failed check have left behind.
func (r *run) drift() []source.Problem {
	problems := lock.Check(r.Book, r.lockName)
	if len(problems) > 0 || r.Log.Errors() > 0 {
		problems = append(problems, r.leftBehind()...)
	}
	return problems
}

// load reads a book, without a look at its lock. Mistakes go to the book's log; the error is for a
// book that cannot be opened.
func load(path string, stderr io.Writer) (*run, error) { return reload(path, stderr, nil) }

// reload is load for a book that is read again and again.
func reload(path string, stderr io.Writer, pools *book.PoolCache) (*run, error) {
	return loadChapters(path, "", stderr, pools)
}

// loadChapters is reload for the chapters that --chapters lists; "" is all.
func loadChapters(path, chapters string, stderr io.Writer, pools *book.PoolCache) (*run, error) {
	r, options, err := locate(path, stderr)
	if err != nil {
		return nil, err
	}
	postponeCollection()
	progress := newProgress(stderr)
	defer progress.clear()
	options.Progress, options.Pools, options.Chapters = progress.step, pools, chapters
	if r.root, err = os.OpenRoot(r.dir); err != nil {
		return nil, err
	}
	r.Book = book.Load(r.root.FS(), options)
	return r, nil
}

// locate finds a book's folder and the options to read it with. The run has no book yet.
func locate(path string, stderr io.Writer) (*run, book.Options, error) {
	r := &run{path: path, dir: path, stderr: stderr}
	isOutput := func(dir string) bool { return site.Owned(filepath.Join(r.dir, dir)) }
	options := book.Options{Path: path, Skip: isOutput, Reserved: site.Reserved}
	info, err := os.Stat(path)
	if err != nil {
		return nil, options, errNoBook(path, err)
	}
	if !info.IsDir() {
		if !book.IsLessonName(path) {
			return nil, options, fmt.Errorf("%q is neither a folder nor a Markdown file", path)
		}
		r.dir, options.Only = filepath.Dir(path), filepath.Base(path)
	}
	r.lockName = lock.Name(options.Only)
	return r, options, nil
}

// writeFolder writes an output folder. What an earlier build has left behind is only worth a warning.
func (r *run) writeFolder(dir string, files []site.File, otherSources ...string) error {
	err := site.Write(dir, files, append(otherSources, r.path)...)
	if errors.Is(err, site.ErrLeftover) {
		fmt.Fprintln(r.stderr, "warning:", err)
		return nil
	}
	return err
}

func errNoBook(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no book at %q; name its folder, or start one with: fitbook init %s",
			path, spell.Argument(path))
	}
	return err
}

func (r *run) close() { _ = r.root.Close() }

// These keep a wrong file from flooding the terminal, and warnings from scrolling the errors off the screen.
// The report of --json has all problems.
const (
	maxShownProblems       = 200
	maxWarningsAfterErrors = 20
)

func (r *run) problemLines() []string {
	problems := r.Log.Problems()
	shown := min(len(problems), maxShownProblems)
	if errorCount := slices.IndexFunc(problems, func(p source.Problem) bool { return p.Warning }); errorCount > 0 {
		shown = min(shown, errorCount+maxWarningsAfterErrors)
	}
	lines := lists.Map(problems[:shown], r.spell)
	if more := len(problems) - len(lines); more > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more", more))
	}
	return lines
}

// spell writes a problem with a path that an editor can follow from where fitbook was run.
func (r *run) spell(p source.Problem) string {
	p.File = filepath.Join(r.dir, filepath.FromSlash(p.File))
	return p.Error()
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
func withBook(path string, stderr io.Writer, use func(*run) error) error {
	return withChapters(path, "", stderr, use)
}

// withChapters is withBook for the chapters that --chapters lists.
func withChapters(path, chapters string, stderr io.Writer, use func(*run) error) error {
	r, err := loadChapters(path, chapters, stderr, nil)
	if err != nil {
		return failed(err)
	}
	defer r.close()
	r.Log.Add(r.drift()...)
	if err := r.conclude(stderr); err != nil {
		return err
	}
	return failed(use(r))
}
