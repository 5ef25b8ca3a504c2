// Package exporttest gives the tests of the exports their books.
package exporttest

import (
	"embed"
	"io/fs"
	"sync"
	"testing"
	"testing/fstest"

	"fitbook"
	"fitbook/gen/internal/book"
)

//go:embed testdata
var testdata embed.FS

// Awkward returns a book with every construct and much hostile text. Words that belong to
// solutions have SECRET in them, notes of the author PRIVATE, and scripts call alert.
func Awkward(t testing.TB) *book.Book {
	t.Helper()
	folder, err := fs.Sub(testdata, "testdata")
	if err != nil {
		t.Fatal(err)
	}
	return Load(t, folder)
}

// Lesson returns the book of one lesson, a.md.
func Lesson(t testing.TB, text string) *book.Book {
	t.Helper()
	return Load(t, fstest.MapFS{"a.md": {Data: []byte(text)}})
}

// Load reads and checks a book as the command line does, and requires it to be sound.
func Load(t testing.TB, folder fs.FS) *book.Book {
	t.Helper()
	return sound(t, book.Load(folder, book.Options{}))
}

var loadTextbook = sync.OnceValue(func() *book.Book { return book.Load(fitbook.Textbook(), book.Options{}) })

// Textbook returns the project's own book. The tests of a package share it, and only read it.
func Textbook(t testing.TB) *book.Book {
	t.Helper()
	return sound(t, loadTextbook())
}

func sound(t testing.TB, b *book.Book) *book.Book {
	t.Helper()
	if b.Log.Errors() > 0 {
		t.Fatal(b.Log.Problems())
	}
	return b
}
