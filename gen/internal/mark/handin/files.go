package handin

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/read/source"
)

// The limits of what is read. A saved file has a few kilobytes, so a larger one is only named.
const (
	maxFiles        = 5000
	maxFileBytes    = 1 << 20
	maxArchiveBytes = 32 << 20 // of a ZIP inside a folder or another ZIP
	maxTotalBytes   = 512 << 20
	// maxDepth allows for a student's ZIP inside Moodle's.
	maxDepth = 2
)

// File is a file that was handed in. Nothing is ever unpacked to disk, so its Path is only a name.
type File struct {
	// Path is its place in the folder or the ZIP, with slashes.
	Path string
	// Data is nil if the file is too large to be a saved one, or if Err says why it could not be read.
	Data []byte
	Err  error
}

// IsArchive tells a ZIP by its name, since a workbook or a Word file is one too.
func IsArchive(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

type collector struct {
	files []File
	// seen counts the files, and read their bytes.
	seen, read int64
}

var (
	errNotPlain = errors.New("it is a link or a special file")
	errLocked   = errors.New("it has a password")
)

// Collect lists the files of a folder or a ZIP, or else the file itself. It passes over the folders that skip names.
func Collect(name string, skip func(dir string) bool) ([]File, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	c := &collector{}
	switch {
	case info.IsDir():
		err = c.addFolder(name, skip)
	case IsArchive(name):
		err = c.addArchiveAt(name, info.Size())
	default:
		err = c.add(filepath.Base(name), info.Size(), 0, func() (io.ReadCloser, error) { return os.Open(name) })
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	decodePaths(c.files)
	slices.SortStableFunc(c.files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	return c.files, nil
}

func (c *collector) addFolder(root string, skip func(string) bool) error {
	root += string(filepath.Separator) // so that the folder itself may be a link
	return filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != root && (skip(name) || entry.Name() == ".git"):
			return filepath.SkipDir
		case entry.IsDir():
			return nil
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		inside, _ := filepath.Rel(root, name) // it came from the root
		return c.add(filepath.ToSlash(inside), info.Size(), 0, func() (io.ReadCloser, error) {
			if !info.Mode().IsRegular() {
				return nil, errNotPlain
			}
			return os.Open(name)
		})
	})
}

func (c *collector) addArchiveAt(name string, size int64) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	archive, err := zip.NewReader(file, size)
	if archive == nil {
		return fmt.Errorf("the ZIP is damaged or incomplete; download it again (%w)", err)
	}
	return c.addArchive(archive, "", 1)
}

func (c *collector) addArchive(archive *zip.Reader, prefix string, depth int) error {
	names := make([]File, len(archive.File))
	for i, f := range archive.File {
		names[i].Path = nameInArchive(f)
	}
	decodePaths(names) // each archive has its own encoding
	for i, f := range archive.File {
		name := strings.ReplaceAll(names[i].Path, `\`, "/")
		if strings.HasSuffix(name, "/") {
			continue
		}
		open := func() (io.ReadCloser, error) {
			if isEncrypted := f.Flags&1 != 0; isEncrypted {
				return nil, errLocked
			}
			return f.Open()
		}
		if err := c.add(prefix+name, int64(min(f.UncompressedSize64, maxTotalBytes)), depth, open); err != nil {
			return err
		}
	}
	return nil
}

// add takes a file that lies inside so many archives. The error is for the limits of the whole.
func (c *collector) add(name string, size int64, depth int, open func() (io.ReadCloser, error)) error {
	if c.seen++; c.seen > maxFiles || c.read > maxTotalBytes {
		return fmt.Errorf("it is past the limit of %d files or %d MB; mark it in parts", maxFiles, maxTotalBytes>>20)
	}
	if isSystemFile(name) {
		return nil
	}
	file, limit, isOpened := File{Path: name}, int64(maxFileBytes), IsArchive(name) && depth < maxDepth
	if isOpened {
		limit = maxArchiveBytes
	}
	if size <= limit {
		file.Data, file.Err = readUpTo(open, limit)
		c.read += size
	}
	if isOpened && file.Data != nil {
		before := len(c.files)
		if archive, _ := zip.NewReader(bytes.NewReader(file.Data), int64(len(file.Data))); archive != nil {
			if err := c.addArchive(archive, name+"/", depth+1); err != nil || len(c.files) > before {
				return err
			}
		}
		file.Data = nil
	}
	c.files = append(c.files, file)
	return nil
}

func readUpTo(open func() (io.ReadCloser, error), limit int64) ([]byte, error) {
	r, err := open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil || int64(len(data)) > limit {
		return nil, err
	}
	return data, nil
}

// isSystemFile tells what macOS and Windows put into folders by themselves.
func isSystemFile(name string) bool {
	return slices.Contains([]string{".ds_store", "thumbs.db", "desktop.ini"}, strings.ToLower(path.Base(name))) ||
		strings.Contains("/"+name, "/__MACOSX/")
}

// nameInArchive prefers the name in UTF-8 that WinRAR and others add to one in a code page.
func nameInArchive(f *zip.File) string {
	const unicodePath, headSize = 0x7075, 5 // a version and the checksum of the plain name
	for extra := f.Extra; len(extra) >= 4; {
		id, size := binary.LittleEndian.Uint16(extra), int(binary.LittleEndian.Uint16(extra[2:]))
		field := extra[4:min(4+size, len(extra))]
		if id == unicodePath && len(field) > headSize &&
			binary.LittleEndian.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(f.Name)) {
			return string(field[headSize:])
		}
		extra = extra[4+len(field):]
	}
	return f.Name
}

// decodePaths turns names into Unicode. Those in a code page are judged together, since one is too short to tell it.
func decodePaths(files []File) {
	var legacy []*File
	var text []byte
	for i := range files {
		f := &files[i]
		if !utf8.ValidString(f.Path) {
			legacy, text = append(legacy, f), append(text, f.Path+"\n"...)
		}
	}
	var lines []string
	if decoded, err := source.Decode("", text, charmap.CodePage866); err == nil {
		lines = strings.Split(string(decoded.Text), "\n")
	}
	for i, f := range legacy {
		if len(lines) == len(legacy)+1 {
			f.Path = lines[i]
		} else {
			f.Path, _ = charmap.CodePage866.NewDecoder().String(f.Path) // every byte is a character there
		}
	}
	for i := range files {
		files[i].Path = norm.NFC.String(files[i].Path)
	}
}
