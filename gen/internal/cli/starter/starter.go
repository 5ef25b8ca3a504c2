// Package starter holds the books that "fitbook init" writes.
package starter

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/internal/lists"
	"fitbook/site"
)

// files has a folder for each language, and beside them what all languages share.
//
//go:embed files
var files embed.FS

// Small returns the starter book of a language.
func Small(lang string) ([]book.Asset, error) {
	entries, err := files.ReadDir(path.Join("files", lang))
	if err != nil {
		return nil, fmt.Errorf("there is no starter book in the language %q", lang)
	}
	read := func(entry fs.DirEntry) book.Asset { return embedded(path.Join(lang, entry.Name()), entry.Name()) }
	return lists.Map(entries, read), nil
}

func embedded(from, to string) book.Asset {
	data, _ := files.ReadFile(path.Join("files", from)) // the names are our own
	return book.Asset{Name: to, Data: data}
}

// Write puts a book into dir with the files of its repository, whole or not at all, and never replaces a
// file. A file that is already as it would write it is no obstacle, so it finishes what a killed run began.
// It returns the paths that it wrote, and those where it kept what was there.
func Write(dir string, own []book.Asset) (written, kept []string, err error) {
	// A repository may well have these already; its own are then kept.
	optional := []book.Asset{
		embedded("gitignore", ".gitignore"), embedded("publish.yml", ".github/workflows/publish.yml"),
	}
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return nil, nil, fmt.Errorf("%s is a file; name a new folder", dir)
	}
	var wanted []book.Asset
	for i, f := range slices.Concat(own, optional) {
		f.Name = filepath.Join(dir, filepath.FromSlash(f.Name))
		switch _, err := os.Lstat(f.Name); {
		case errors.Is(err, fs.ErrNotExist):
			wanted = append(wanted, f)
		case err != nil:
			return nil, nil, err
		case i >= len(own) || isWritten(f):
			kept = append(kept, f.Name)
		default:
			return nil, nil, fmt.Errorf("%s already exists, so nothing was written; name a new folder", f.Name)
		}
	}
	for _, f := range wanted {
		if err := site.WriteFile(f.Name, f.Data, nil); err != nil {
			for _, name := range written {
				err = errors.Join(err, os.Remove(name))
			}
			return nil, nil, err
		}
		written = append(written, f.Name)
	}
	return written, kept, nil
}

func isWritten(f book.Asset) bool {
	data, err := os.ReadFile(f.Name)
	return err == nil && bytes.Equal(data, f.Data)
}
