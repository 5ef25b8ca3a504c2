package splice

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"

	"golang.org/x/text/encoding"

	"fitbook/gen/internal/read/source"
)

// Apply makes changes in the book in dir, whose code page is legacy (its Folder.Legacy), and returns the changes that
// undo them byte for byte. Each file is replaced in one step. If one cannot be, those before it are put back.
func Apply(dir string, legacy encoding.Encoding, changes []Change) (undo []Change, err error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	outcomes, err := plan(source.Folder{FS: root.FS(), Legacy: legacy}, changes)
	if err != nil {
		return nil, err
	}
	var written, removed []*outcome
	for _, o := range outcomes {
		switch {
		case isSame(o.before, o.after):
			continue
		case o.after == nil:
			removed = append(removed, o)
		default:
			written = append(written, o)
		}
		if err := checkWritable(root, o.name); err != nil {
			return nil, err
		}
	}
	outcomes = slices.Concat(written, removed) // a rename that is cut short leaves two files, never none
	for i, o := range outcomes {
		if err := replace(root, o.name, o.before, o.after); err != nil {
			for _, done := range slices.Backward(outcomes[:i]) {
				err = errors.Join(err, replace(root, done.name, done.after, done.before))
			}
			return nil, err
		}
		undo = append(undo, o.reversed())
	}
	return undo, nil
}

func isSame(a, b []byte) bool { return bytes.Equal(a, b) && (a == nil) == (b == nil) }

func (o *outcome) reversed() Change {
	if o.after == nil {
		return Create(o.name, o.before)
	}
	return Change{File: o.name, Hash: Hash(o.after), Data: o.before, Remove: o.before == nil}
}

// checkWritable looks at the mode itself, since renaming over a read-only file would succeed.
func checkWritable(root *os.Root, name string) error {
	for part := name; part != "."; part = path.Dir(part) {
		switch info, err := root.Lstat(part); {
		case err != nil: // a new file or folder
		case info.Mode()&fs.ModeSymlink != 0:
			return fmt.Errorf("%s is a link, and nothing is written through links", part)
		case part == name && info.Mode().Perm()&0o200 == 0:
			return fmt.Errorf("%s is read-only; allow writing in the file's properties, and save again", name)
		}
	}
	return nil
}

func replace(root *os.Root, name string, before, after []byte) error {
	var temporary string
	var err error
	if after != nil {
		temporary = path.Join(path.Dir(name), ".fitbook-"+rand.Text()+".tmp")
		defer func() { _ = root.Remove(temporary) }() // it is gone if all went well
		if err = writeLike(root, temporary, name, after); err != nil {
			return errCannotWrite(name, err)
		}
	}
	// Writing takes a moment, in which an editor may have saved the file.
	if now, _ := root.ReadFile(name); !bytes.Equal(now, before) {
		return ConflictError{name}
	}
	if after == nil {
		err = root.Remove(name)
	} else {
		err = root.Rename(temporary, name)
	}
	return errCannotWrite(name, err)
}

// writeLike writes a new file to the disk, with the permissions of the model if that exists.
func writeLike(root *os.Root, name, model string, data []byte) error {
	if err := root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	file, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if info, err := root.Stat(model); err == nil {
		_ = file.Chmod(info.Mode().Perm()) // some file systems have no permissions
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Sync(), file.Close())
}

func errCannotWrite(name string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil { // without the name of the temporary file
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}
