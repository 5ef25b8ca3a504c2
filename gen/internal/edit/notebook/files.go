package notebook

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"net/http"
	"path"
	"strconv"
	"strings"
	"unicode"

	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
)

// pictureRequest has the bytes of a picture for a lesson.
type pictureRequest struct {
	File string
	Data []byte
}

// addPicture stores a picture beside its lesson, and returns its name there. That is made from the lesson's name and
// from what the bytes are, so nothing about it comes from the file that was chosen.
func (n *Notebook) addPicture(say words, r pictureRequest) (string, error) {
	v := n.current()
	d, err := v.document(r.File)
	if err != nil {
		return "", err
	}
	extension := extensionOf(r.Data)
	if extension == "" {
		return "", errors.New(say.phrase("picture.unknown"))
	}
	base := path.Base(d.file.Name)
	words := strings.FieldsFunc(strings.TrimSuffix(base, path.Ext(base)), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	folder := source.NewFolder(v.book.Folder.FS) // the book's own remembers what the folder had
	for number := 1; ; number++ {
		name := strings.Join(append(words, strconv.Itoa(number)), "-") + extension
		if whole := path.Join(path.Dir(r.File), name); folder.Find(whole) == "" {
			return name, n.change(say.phrase("step.picture", "file", whole), splice.Create(whole, r.Data))
		}
	}
}

// extensionOf returns "" for anything but a picture that browsers show.
func extensionOf(data []byte) string {
	for _, extension := range []string{".png", ".jpg", ".gif", ".webp"} {
		if http.DetectContentType(data) == pictureTypes[extension] {
			return extension
		}
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		token, err := decoder.RawToken()
		if start, isStart := token.(xml.StartElement); isStart && start.Name.Local == "svg" {
			return ".svg"
		} else if isStart || err != nil {
			return ""
		}
	}
}

// recode stores a file as UTF-8, for a lecturer who needs a sign that its code page lacks. Its line ends stay.
func (n *Notebook) recode(say words, r struct{ File string }) (saved, error) {
	v := n.current()
	d, err := v.document(r.File)
	if err != nil || d.file.Encoding == nil {
		return saved{}, err
	}
	data, err := v.book.Folder.Bytes(r.File)
	if err != nil {
		return saved{}, err
	}
	change := splice.Change{File: r.File, Hash: splice.Hash(data)}
	if change.Data, err = d.file.Encoding.NewDecoder().Bytes(data); err != nil {
		return saved{}, err
	}
	return n.saveAs(say.phrase("step.recoded", "file", r.File), []splice.Change{change})
}
