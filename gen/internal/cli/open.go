package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/host/desktop"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/message"
	"fitbook/internal/lists"
)

func openCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "open [BOOK] [FILE.docx...]",
		Short: "Do what a double click does: start, import or find a book, and show it in the browser",
		Long: `Show a book in the browser, after importing any Word files into it. Without a BOOK, look
for one beside the program, and offer to start one. On Windows this is what a double
click on the program does, or dropping files on it.`,
		Example: `  fitbook open
  fitbook open course "Лекція 3.docx"`,
		RunE: func(command *cobra.Command, args []string) error {
			program, err := os.Executable()
			if err != nil {
				return failed(err)
			}
			home, _ := os.UserHomeDir()
			d := desk{
				shelf: desktop.Shelf(program, os.TempDir(), home), show: desktop.Show,
				input:  bufio.NewScanner(command.InOrStdin()),
				stdout: command.OutOrStdout(), stderr: command.ErrOrStderr(),
			}
			dir, err := d.prepare(command.Context(), args)
			if err != nil {
				return failed(err)
			}
			return failed(d.preview(command.Context(), dir))
		},
	}
}

// desk asks its questions of someone who started fitbook with the mouse.
type desk struct {
	// shelf is the folder in which books are looked for and new ones are made.
	shelf          string
	show           func(target string) error
	input          *bufio.Scanner
	stdout, stderr io.Writer
}

// prepare returns the book that the dropped paths mean, once it exists and has their documents.
func (d desk) prepare(ctx context.Context, paths []string) (string, error) {
	dir, documents, err := sortDropped(paths)
	if err == nil && dir == "" {
		dir, err = d.findBook()
	}
	if err != nil {
		return "", err
	}
	hadLessons := hasLessons(dir)
	if !hadLessons && len(documents) == 0 {
		documents = documentsIn(dir)
	}
	switch {
	case len(documents) > 0:
		if dir == "" {
			dir = d.newFolder(message.SystemLanguage())
		}
		// What went wrong is on the screen; the preview can still show the rest, or the faults.
		if err = importAll(ctx, documents, dir, d.stdout, d.stderr); errors.Is(err, errProblems) && hasLessons(dir) {
			err = nil
		}
	case !hadLessons:
		dir, err = d.startBook(dir)
	}
	if err != nil {
		return "", err
	}
	addLaunchers(dir, d.stdout, d.stderr)
	if !hadLessons {
		_ = d.show(dir) // its path is printed too
	}
	return dir, nil
}

// sortDropped parts the documents from the book. A file inside a book stands for that book.
func sortDropped(paths []string) (dir string, documents []string, err error) {
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err != nil:
			return "", nil, errNoBook(path, err)
		case !info.IsDir() && desktop.IsDocument(path):
			documents = append(documents, path)
			continue
		case !desktop.IsBook(path) && desktop.BookAround(path) != "":
			path = desktop.BookAround(path)
		case !info.IsDir() && !book.IsLessonName(path):
			return "", nil, fmt.Errorf("%s is neither a book's folder nor a Word document (.docx)", path)
		}
		if path, err = filepath.Abs(path); err != nil {
			return "", nil, err
		}
		if dir != "" && dir != path {
			return "", nil, errors.New("open one book at a time")
		}
		dir = path
	}
	if dir == "" && len(documents) > 0 {
		dir = desktop.BookAround(documents[0])
	}
	return dir, documents, nil
}

func hasLessons(path string) bool {
	found := book.IsLessonName(path)
	if path == "" || found {
		return found
	}
	_ = fs.WalkDir(os.DirFS(path), ".", func(name string, _ fs.DirEntry, _ error) error {
		if found = book.IsLessonName(name); found {
			return fs.SkipAll
		}
		return nil
	})
	return found
}

func documentsIn(dir string) []string {
	var documents []string
	entries, _ := os.ReadDir(dir) // there may be no folder yet
	for _, entry := range entries {
		if desktop.IsDocument(entry.Name()) && !book.IsIgnored(entry.Name()) {
			documents = append(documents, filepath.Join(dir, entry.Name()))
		}
	}
	return documents
}

// findBook returns a book of the shelf, or "" if there is none.
func (d desk) findBook() (string, error) {
	books := desktop.BooksIn(d.shelf)
	switch len(books) {
	case 0:
		return "", nil
	case 1:
		return books[0], nil
	}
	i, err := d.ask("Which of the books do you want?", lists.Map(books, filepath.Base), 0)
	return books[i], err
}

func (d desk) startBook(dir string) (string, error) {
	languages := []string{"uk", "en", "ru"}
	// This question is in two languages, since the system's may not be the user's.
	i, err := d.ask("Мова нової книги / New book's language", []string{"Українська", "English", "Русский"},
		slices.Index(languages, message.SystemLanguage()))
	if err != nil {
		return "", err
	}
	lang, start := languages[i], 0
	if lang != "ru" {
		starts := []string{"A small book with two sample lessons", "The whole textbook on limits and fits"}
		if start, err = d.ask("What do you want to start from?", starts, 0); err != nil {
			return "", err
		}
	}
	if dir == "" {
		dir = d.newFolder(lang)
	}
	_, _, err = writeBook(dir, lang, start == 1)
	return dir, err
}

// newFolder returns a path on the shelf that is not taken.
func (d desk) newFolder(lang string) string {
	first := filepath.Join(d.shelf, locale.New(lang, nil).Say("desktop.book"))
	for n, dir := 2, first; ; n++ {
		if _, err := os.Lstat(dir); err != nil {
			return dir
		}
		dir = first + " " + strconv.Itoa(n)
	}
}

// ask returns the index of the chosen option. Enter alone chooses the usual one.
func (d desk) ask(question string, options []string, usual int) (int, error) {
	fmt.Fprintln(d.stdout, "\n"+question)
	for i, option := range options {
		fmt.Fprintf(d.stdout, "  %d  ", i+1)
		fmt.Fprintln(d.stdout, option)
	}
	for {
		fmt.Fprintf(d.stdout, "Type a number and press Enter (Enter alone is %d): ", usual+1)
		if !d.input.Scan() {
			return 0, errors.New("no answer was given, so nothing was done")
		}
		answer := strings.TrimSpace(d.input.Text())
		if answer == "" {
			return usual, nil
		}
		if n, _ := strconv.Atoi(answer); n >= 1 && n <= len(options) {
			return n - 1, nil
		}
	}
}

func (d desk) preview(ctx context.Context, dir string) error {
	pages, err := newNotebook(dir, edition{solutions: book.Fold}, d.stderr)
	if err != nil {
		return err
	}
	listener, err := listenToEdit(dir)
	if err != nil {
		return err
	}
	fmt.Fprintf(d.stdout, "\nThe book is in %s\n", dir)
	fmt.Fprintln(d.stdout, "Click any text in the browser to change it, or edit the .md files in a text editor.")
	fmt.Fprintln(d.stdout, "Keep this window open while you work, and close it when you are done.")
	// The browser's request waits until the first build is ready.
	if err := d.show(pages.address(listener)); err != nil {
		fmt.Fprintln(d.stderr, "The browser did not start; open the address below yourself.")
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	return serve(ctx, listener, dir, pages, d.stdout)
}

// addLaunchers is for Windows. A book works without them, so a failure is only a warning.
func addLaunchers(dir string, stdout, stderr io.Writer) {
	program, err := os.Executable()
	if runtime.GOOS != "windows" || err != nil || book.IsLessonName(dir) {
		return
	}
	added, err := desktop.WriteLaunchers(dir, program, locale.New(book.LanguageOf(os.DirFS(dir)), nil))
	for _, path := range added {
		fmt.Fprintln(stdout, "Wrote", path)
	}
	if err != nil {
		fmt.Fprintln(stderr, "warning:", err)
	}
}
