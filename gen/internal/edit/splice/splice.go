// Package splice is the one way to change a book's files. It replaces ranges of decoded text and keeps every other
// byte as it is stored: the byte order mark, the line ends and the encoding.
package splice

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/read/source"
)

// Change is what is to happen to one file. Changes of one list that edit the same text of a file are joined.
type Change struct {
	// File is the path in the book, with slashes.
	File string
	// Hash is the [Hash] of the decoded text, or of the bytes, that the change was made against.
	// It is empty for a new file, which must not exist yet.
	Hash string
	// Edits may come in any order, but must not overlap.
	Edits []Edit
	// Data, if not nil, is the whole new content.
	Data []byte
	// RenameTo, if set, is the file's new path, which must be free. It may go with Edits.
	RenameTo string
	Remove   bool
}

// Edit replaces the bytes From up to To of the text that [source.File] gives. Lines of Text end in "\n".
type Edit struct {
	From, To int
	Text     string
}

// Hash identifies a text.
func Hash(text []byte) string {
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:16])
}

// In returns the change that makes edits in a file that [source.Folder.Text] has read.
func In(file *source.File, edits ...Edit) Change {
	return Change{File: file.Name, Hash: Hash(file.Text), Edits: edits}
}

// Create returns the change that adds a file.
func Create(name string, data []byte) Change {
	return Change{File: name, Data: append([]byte{}, data...)}
}

// ConflictError says that a file is no longer the one that a change was made against.
type ConflictError struct{ File string }

func (e ConflictError) Error() string {
	return fmt.Sprintf("%s has been changed by something else meanwhile, so it is left as it is", e.File)
}

// writable lists the kinds of files that a book is made of. Programs and launchers are not among them.
var writable = []string{
	".md", ".markdown", ".qmd", ".yaml", ".yml", ".lock", ".csv", ".bib",
	".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg",
}

// CheckName refuses a path that leaves the book or is hidden, and a kind of file that no book is made of.
func CheckName(name string) error {
	isInside := fs.ValidPath(name) && !strings.ContainsAny(name, `\:`) && !strings.Contains("/"+name, "/.")
	if !isInside || !slices.Contains(writable, strings.ToLower(path.Ext(name))) {
		return fmt.Errorf("%q is not one of the book's own files, so it is not written", name)
	}
	return nil
}

// outcome is a file's bytes before and after a list of changes; nil stands for no file.
type outcome struct {
	name          string
	before, after []byte
}

// draft works out the outcomes of changes, and writes nothing.
type draft struct {
	folder   source.Folder
	outcomes []*outcome
}

func plan(folder source.Folder, changes []Change) ([]*outcome, error) {
	d := draft{folder: source.NewFolder(folder.FS)} // with no listings remembered
	d.folder.Legacy = folder.Legacy
	for _, change := range joined(changes) {
		if err := d.add(change); err != nil {
			return nil, err
		}
	}
	return d.outcomes, nil
}

func (c Change) isWhole() bool { return c.Data != nil || c.Remove }

func joined(changes []Change) []Change {
	var all []Change
	for _, c := range changes {
		i := slices.IndexFunc(all, func(other Change) bool { return other.File == c.File && other.Hash == c.Hash })
		if i < 0 || c.isWhole() || all[i].isWhole() || c.RenameTo != "" && all[i].RenameTo != "" {
			all = append(all, c)
			continue
		}
		all[i].Edits = slices.Concat(all[i].Edits, c.Edits)
		all[i].RenameTo += c.RenameTo
	}
	return all
}

func (d *draft) add(change Change) error {
	if change.Hash == "" {
		return d.create(change.File, change.Data)
	}
	file, err := d.open(change.File)
	if err != nil {
		return err
	}
	if file.after == nil || !d.matches(file, change.Hash) {
		return ConflictError{change.File}
	}
	switch {
	case change.Remove:
		file.after = nil
	case change.Data != nil:
		file.after = change.Data
	case len(change.Edits) > 0:
		if file.after, err = rewrite(d.folder, file.name, file.after, change.Edits); err != nil {
			return err
		}
	}
	if change.RenameTo != "" {
		err = d.create(change.RenameTo, file.after)
		file.after = nil
	}
	return err
}

func (d *draft) matches(file *outcome, hash string) bool {
	if Hash(file.after) == hash {
		return true
	}
	text, err := d.folder.Decode(file.name, file.after)
	return err == nil && Hash(text.Text) == hash
}

func (d *draft) create(name string, data []byte) error {
	file, err := d.open(name)
	if err != nil {
		return err
	}
	if file.after != nil {
		return fmt.Errorf("the book already has a file %s; choose another name", file.name)
	}
	file.after = append([]byte{}, data...)
	return source.UnfitForWindows(name)
}

// open finds a file as the book does, whatever the case of its name.
func (d *draft) open(name string) (*outcome, error) {
	if err := CheckName(name); err != nil {
		return nil, err
	}
	if stored := d.folder.Find(name); stored != "" {
		name = stored
	}
	if i := slices.IndexFunc(d.outcomes, func(o *outcome) bool { return o.name == name }); i >= 0 {
		return d.outcomes[i], nil
	}
	data, err := d.folder.Bytes(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	file := &outcome{name: name, before: data, after: data}
	d.outcomes = append(d.outcomes, file)
	return file, nil
}
