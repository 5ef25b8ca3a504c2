package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"runtime"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/unicode/norm"

	"fitbook/internal/lazy"
)

// The largest files that are read.
const (
	maxTextBytes  = 2 << 20
	maxAssetBytes = 64 << 20
)

// Folder reads the files of a book. With the FS of an os.Root, no path or link can leave the book.
type Folder struct {
	FS fs.FS
	// Legacy is the code page of files that are not Unicode, or nil.
	Legacy   encoding.Encoding
	listings *lazy.Cache[[]fs.DirEntry]
}

// NewFolder returns a folder without a legacy code page.
func NewFolder(fsys fs.FS) Folder { return Folder{FS: fsys, listings: &lazy.Cache[[]fs.DirEntry]{}} }

// Resolve turns a path written in the file "from" into a path in the book.
func Resolve(from, written string) (string, error) {
	name := strings.ReplaceAll(written, `\`, "/")
	if strings.HasPrefix(name, "/") || strings.Contains(name, ":") {
		return "", fmt.Errorf("%q is an absolute path; "+
			"put the file in the book's folder and give its path from the lesson", written)
	}
	name = path.Join(path.Dir(from), name)
	if !fs.ValidPath(name) {
		return "", fmt.Errorf("%q leaves the book's folder; put the file inside it", written)
	}
	return name, nil
}

// Bytes reads an image or another file that is copied as it is.
func (f Folder) Bytes(name string) ([]byte, error) { return f.read(name, maxAssetBytes) }

// Text reads and decodes a text file.
func (f Folder) Text(name string) (*File, error) {
	data, err := f.read(name, maxTextBytes)
	if err != nil {
		return nil, err
	}
	return f.Decode(name, data)
}

// Decode decodes data as if it were the content of a file of the book.
func (f Folder) Decode(name string, data []byte) (*File, error) {
	legacy := f.Legacy
	if legacy == nil && !utf8.Valid(data) {
		legacy = declaredLegacy(data)
	}
	return Decode(name, data, legacy)
}

func (f Folder) read(name string, limit int64) ([]byte, error) {
	info, err := fs.Stat(f.FS, name)
	if errors.Is(err, fs.ErrNotExist) {
		if alike := f.Find(name); alike != "" {
			name = alike
			info, err = fs.Stat(f.FS, name)
		}
	}
	switch {
	case err != nil:
		return nil, explain(name, err)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not a file", name)
	case info.Size() > limit:
		return nil, fmt.Errorf("%s is larger than the limit of %d MB", name, limit>>20)
	}
	file, err := f.FS.Open(name)
	if err != nil {
		return nil, explain(name, err)
	}
	defer file.Close()
	data := make([]byte, info.Size())
	n, err := io.ReadFull(file, data)
	if err != nil && !errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, io.EOF) {
		return nil, explain(name, err)
	}
	return data[:n], nil
}

// FoldName drops the differences between names that Windows or macOS ignore: case and Unicode normal form.
func FoldName(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// Find returns the path of the file whose name folds to the same as name, or "".
// So a book builds alike on every system.
func (f Folder) Find(name string) string {
	found := "."
	for part := range strings.SplitSeq(name, "/") {
		entries := f.list(found)
		i := slices.IndexFunc(entries, func(e fs.DirEntry) bool { return e.Name() == part })
		if i < 0 {
			i = slices.IndexFunc(entries, func(e fs.DirEntry) bool { return FoldName(e.Name()) == FoldName(part) })
		}
		if i < 0 {
			return ""
		}
		found = path.Join(found, entries[i].Name())
	}
	return found
}

// list returns a folder's entries, or none if it cannot be read.
func (f Folder) list(dir string) []fs.DirEntry {
	entries, _ := f.listings.Get(dir, func(dir string) ([]fs.DirEntry, error) { return fs.ReadDir(f.FS, dir) })
	return entries
}

// missingError reads like a sentence and still matches fs.ErrNotExist.
type missingError string

func (e missingError) Error() string { return "the book has no file " + string(e) }
func (missingError) Unwrap() error   { return fs.ErrNotExist }

func explain(name string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return missingError(name)
	}
	if unfit := UnfitForWindows(name); unfit != nil && runtime.GOOS == "windows" {
		return unfit
	}
	// os.Root does not export this error.
	if strings.Contains(err.Error(), "escapes") {
		return fmt.Errorf("%s is a link that leaves the book's folder; put the file itself there", name)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}
