package site

import (
	"crypto/rand"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// WriteFile writes one file, whole or not at all, making its folder if need be.
// It replaces an existing file only if ours says that the old content is of our
// making; a nil ours replaces nothing.
func WriteFile(path string, data []byte, ours func(old []byte) bool) error {
	if err := replaceFile(path, data, ours); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, explainRefusal(err))
	}
	return nil
}

func replaceFile(path string, data []byte, ours func(old []byte) bool) error {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("a folder or link has that name; choose another")
	default:
		old, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if ours == nil || !ours(old) {
			return errors.New("the file exists and fitbook did not write it; move it or choose another name")
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	prefix := draftPrefix(filepath.Base(path))
	draft := filepath.Join(filepath.Dir(path), prefix+rand.Text()+".tmp")
	defer removeDrafts(filepath.Dir(path), prefix)
	if err := createFile(draft, [][]byte{data}); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// draftPrefix has a checksum for the name, which may be too long to add to.
func draftPrefix(name string) string {
	return fmt.Sprintf(".fitbook-%08x-", crc32.ChecksumIEEE([]byte(name)))
}

// removeDrafts removes the drafts of one file, also those that a killed run has left.
func removeDrafts(dir, prefix string) {
	entries, _ := os.ReadDir(dir) // a draft that stays does no harm
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, prefix) && strings.HasSuffix(name, ".tmp") {
			_ = os.Remove(filepath.Join(dir, name))
		}
	}
}
