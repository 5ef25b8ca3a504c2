package importer

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/site"
)

// LessonName returns the name of the lesson that a document becomes. It is the document's own as far as a book
// reads a file of that name.
func LessonName(document string) string {
	base := filepath.Base(document)
	stem := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`<>:"\|?*#%&${}`, r) {
			return '-'
		}
		return r
	}, strings.Trim(strings.TrimSuffix(base, filepath.Ext(base)), ".~#_ "))
	page := strings.ToLower(stem) + ".html"
	if stem == "" || site.Reserved(page) || page == book.CheckedPage || page == book.ReferencesPage {
		stem += "-1"
	}
	return stem + ".md"
}

// ErrExists is returned for a lesson whose name is taken.
var ErrExists = errors.New("the book has this lesson already; to import it anew, rename or delete the old one")

// Save writes the lesson and its pictures into a book's folder, whole or not at all, and replaces nothing.
func (d *Document) Save(dir, name string, language *locale.Locale) (Lesson, error) {
	isFree := func(name string) bool {
		_, err := os.Lstat(filepath.Join(dir, name))
		return err != nil
	}
	if !isFree(name) {
		return Lesson{}, ErrExists
	}
	stem := strings.TrimSuffix(name, ".md")
	folder := stem + "-media"
	for n := 2; !isFree(folder); n++ {
		folder = fmt.Sprintf("%s-media-%d", stem, n)
	}
	lesson := d.Lesson(folder, language)
	var written []string
	for _, file := range append(lesson.Pictures, book.Asset{Name: name, Data: []byte(lesson.Text)}) {
		path := filepath.Join(dir, filepath.FromSlash(file.Name))
		if err := site.WriteFile(path, file.Data, nil); err != nil {
			for _, path := range append(written, filepath.Join(dir, folder)) {
				_ = os.Remove(path) // the first error is the one to tell
			}
			return Lesson{}, err
		}
		written = append(written, path)
	}
	return lesson, nil
}

// SaveSettings gives a book without settings a book.yaml, and returns its path if it did.
func SaveSettings(dir, lang string) (string, error) {
	for _, name := range []string{"book.yaml", "book.yml", "_quarto.yml"} {
		if _, err := os.Lstat(filepath.Join(dir, name)); !errors.Is(err, fs.ErrNotExist) {
			return "", err
		}
	}
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	path := filepath.Join(dir, "book.yaml")
	return path, site.WriteFile(path, fmt.Appendf(nil, "title: %q\nlang: %s\n", filepath.Base(absolute), lang), nil)
}
