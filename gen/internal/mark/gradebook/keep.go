package gradebook

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"fitbook/site"
)

const assetsDir, recordFile = "fitbook-assets", "fitbook-assets/marked.json"

// record is kept in the output folder, so that the next run can tell whether replacing the files would lose anything.
type record struct {
	Task string `json:"task"`
	// Table is a hash of the table of answers, and Files has one for each file that was written.
	Table string            `json:"table"`
	Files map[string]string `json:"files"`
}

func hashOf(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

func (c *Class) record(files []site.File) (site.File, error) {
	r := record{c.Lesson.Name, c.answers.hash, map[string]string{}}
	for _, f := range files {
		r.Files[f.Path] = hashOf(slices.Concat(f.Parts...))
	}
	data, err := json.MarshalIndent(r, "", " ")
	return site.File{Path: recordFile, Parts: [][]byte{data}}, err
}

// canReplace reports whether a folder's marks came from this very table and task, and nobody has edited them.
func (c *Class) canReplace(folder fs.FS) bool {
	var r record
	data, err := fs.ReadFile(folder, recordFile)
	if err != nil || json.Unmarshal(data, &r) != nil || r.Task != c.Lesson.Name || r.Table != c.answers.hash {
		return false
	}
	for path, hash := range r.Files {
		if data, err := fs.ReadFile(folder, path); !errors.Is(err, fs.ErrNotExist) && hashOf(data) != hash {
			return false
		}
	}
	return true
}

// KeepEarlier copies the marks that are in an output folder to a new folder in it, earlier-1 or the next, unless
// writing this class's would lose nothing. It returns that folder, or "" if no copy was needed.
func (c *Class) KeepEarlier(dir string) (string, error) {
	folder := os.DirFS(dir)
	exists := func(name string) bool { _, err := fs.Stat(folder, name); return err == nil }
	if !site.Owned(dir) || !exists(MarksFile) && !exists(feedbackDir) || c.canReplace(folder) {
		return "", nil
	}
	kept, err := makeNumbered(filepath.Join(dir, "earlier-"))
	if err != nil {
		return "", err
	}
	for _, name := range []string{MarksFile, SummaryFile, feedbackDir, assetsDir, FeedbackArchive, GradesFile} {
		if !exists(name) {
			continue
		}
		if err := copyTree(folder, name, kept); err != nil {
			return "", errors.Join(err, os.RemoveAll(kept))
		}
	}
	return kept, nil
}

func makeNumbered(stem string) (string, error) {
	for n := 1; ; n++ {
		dir := stem + strconv.Itoa(n)
		if err := os.Mkdir(dir, 0o777); !errors.Is(err, fs.ErrExist) {
			return dir, err
		}
	}
}

func copyTree(from fs.FS, root, to string) error {
	return fs.WalkDir(from, root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		data, err := fs.ReadFile(from, name)
		if err != nil {
			return err
		}
		return site.WriteFile(filepath.Join(to, filepath.FromSlash(name)), data, nil)
	})
}
