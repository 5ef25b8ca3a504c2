// Package desktop serves those who start fitbook with the mouse: it finds their books, writes launchers
// into them, and shows pages and folders.
package desktop

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fitbook/internal/lists"
)

// IsDrop reports whether arguments are what a file manager gives: nothing, or the full paths of dropped files.
func IsDrop(args []string) bool {
	return !slices.ContainsFunc(args, func(arg string) bool { return !filepath.IsAbs(arg) })
}

// IsBook reports whether a folder has a book's settings.
func IsBook(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, "book.yaml"))
	return err == nil
}

// BookAround returns the nearest book that holds a file, or "".
func BookAround(file string) string {
	file, _ = filepath.Abs(file)
	for dir := filepath.Dir(file); dir != file; file, dir = dir, filepath.Dir(dir) {
		if IsBook(dir) {
			return dir
		}
	}
	return ""
}

// BooksIn returns a folder if it is a book, and else the books in it.
func BooksIn(dir string) []string {
	if IsBook(dir) {
		return []string{dir}
	}
	entries, _ := os.ReadDir(dir) // a folder that cannot be read has no books to offer
	paths := lists.Map(entries, func(entry os.DirEntry) string { return filepath.Join(dir, entry.Name()) })
	return lists.Filter(paths, IsBook)
}

// Shelf returns the folder where books are looked for and started: that of the program, unless it cannot keep
// them. Explorer runs a program from inside a zip archive in the temporary folder, which it later clears.
func Shelf(program, temporary, home string) string {
	dir := filepath.Dir(program)
	if !isInside(dir, temporary) && isWritable(dir) {
		return dir
	}
	return filepath.Join(home, "Documents", "fitbook")
}

func isInside(dir, outer string) bool {
	wanted, err := os.Stat(outer)
	for inner := ""; err == nil && dir != inner; inner, dir = dir, filepath.Dir(dir) {
		// Not by name, since Windows may spell the temporary folder with short names.
		if info, err := os.Stat(dir); err == nil && os.SameFile(info, wanted) {
			return true
		}
	}
	return false
}

func isWritable(dir string) bool {
	probe, err := os.CreateTemp(dir, ".fitbook-")
	if err != nil {
		return false
	}
	_ = probe.Close()
	return os.Remove(probe.Name()) == nil
}

// IsDocument reports whether a file's name is that of a Word document, new or old.
func IsDocument(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".docx" || extension == ".doc" || extension == ".rtf"
}
