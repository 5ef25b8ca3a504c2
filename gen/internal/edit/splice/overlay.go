package splice

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"fitbook/gen/internal/read/source"
)

// Overlay returns the book as it would be after the changes, and writes nothing.
func Overlay(folder source.Folder, changes []Change) (fs.FS, error) {
	outcomes, err := plan(folder, changes)
	if err != nil {
		return nil, err
	}
	o := overlay{base: folder.FS, changed: fstest.MapFS{}, removed: map[string]bool{}}
	for _, file := range outcomes {
		if file.after == nil {
			o.removed[file.name] = true
		} else {
			o.changed[file.name] = &fstest.MapFile{Data: file.after, Mode: 0o666}
		}
	}
	return o, nil
}

type overlay struct {
	base    fs.FS
	changed fstest.MapFS
	removed map[string]bool
}

func (o overlay) Open(name string) (fs.File, error) {
	if o.removed[name] {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	}
	if o.changed[name] != nil {
		return o.changed.Open(name)
	}
	file, err := o.base.Open(name)
	if err != nil {
		if folder, errNew := o.changed.Open(name); errNew == nil {
			return folder, nil
		}
	}
	return file, err
}

// Stat does not open the file, which would hang on a named pipe.
func (o overlay) Stat(name string) (fs.FileInfo, error) {
	if o.removed[name] {
		return nil, &fs.PathError{Op: "stat", Path: name, Err: fs.ErrNotExist}
	}
	if info, err := o.changed.Stat(name); err == nil {
		return info, nil
	}
	return fs.Stat(o.base, name)
}

func (o overlay) ReadDir(dir string) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(o.base, dir)
	added, errAdded := o.changed.ReadDir(dir)
	if err != nil && errAdded != nil {
		return nil, err
	}
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return o.removed[path.Join(dir, e.Name())] })
	entries = append(added, entries...)
	slices.SortStableFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return slices.CompactFunc(entries, func(a, b fs.DirEntry) bool { return a.Name() == b.Name() }), nil
}
