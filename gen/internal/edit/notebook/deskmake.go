package notebook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/host/browser"
	"fitbook/gen/internal/host/pandoc"
)

// lacking says, for each format that cannot be made on this computer, which program it needs.
func (*Notebook) lacking(say words, _ struct{}) (map[string]string, error) {
	lacks := map[string]string{}
	if _, err := pandoc.Find(); err != nil {
		lacks["docx"] = say.phrase("make.no_pandoc")
	}
	if _, err := browser.Find(""); err != nil {
		lacks["pdf"] = say.phrase("make.no_browser")
	}
	return lacks, nil
}

type fileOrder struct {
	fromPage
	// Format is zip, docx or pdf.
	Format string `json:"format"`
	// Omit is "keys", "solutions" or "".
	Omit         string `json:"omit"`
	IsDSTU       bool   `json:"isDstu"`
	WithVariants bool   `json:"withVariants"`
}

// arguments is the command line that writes what is ordered.
func (o fileOrder) arguments(path, translation, out string) ([]string, error) {
	var args []string
	switch o.Format {
	case "zip":
		args = []string{"build"}
	case "docx", "pdf":
		args = []string{"export", o.Format, "--lang", translation}
		if o.IsDSTU {
			args = append(args, "--style", "dstu")
		}
		if o.WithVariants {
			args = append(args, "--variants")
		}
	default:
		return nil, errors.ErrUnsupported
	}
	switch o.Omit {
	case "keys", "solutions":
		args = append(args, "--"+o.Omit, "omit")
	case "":
	default: // a guess could hand out the answers
		return nil, errors.ErrUnsupported
	}
	return append(args, "-o", out, "--", path), nil
}

// makeFile runs the command that makes a site or a document, and returns its warnings. The page then asks for the
// file with takeFile.
func (n *Notebook) makeFile(say words, request fileOrder) ([]string, error) {
	b, _ := n.load() // only changes can fail
	if b.Log.Errors() > 0 || len(lock.Check(b, n.lockName())) > 0 {
		return nil, errors.New(say.phrase("make.unsound"))
	}
	scratch, err := os.MkdirTemp("", "fitbook-make-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	out, meant := filepath.Join(scratch, "book."+request.Format), request.in(b)
	args, err := request.arguments(cmp.Or(n.options.Book.Path, n.options.Dir), meant.Subfolder, out)
	if err != nil {
		return nil, err
	}
	var advice, warnings strings.Builder
	if status := n.options.Run(string(say), args, &advice, &warnings); status != 0 {
		return nil, errors.New(strings.TrimSpace(warnings.String()))
	}
	read := os.ReadFile
	if request.Format == "zip" {
		read = zipFolder
	}
	n.made.Name = fileName(meant.Title) + "." + request.Format
	n.made.Data, err = read(out)
	return linesWithout(warnings.String(), n.options.Dir), err
}

func (n *Notebook) takeFile(words, struct{}) (download, error) {
	made := n.made
	if n.made = (download{}); made.Data == nil {
		return made, fs.ErrNotExist
	}
	return made, nil
}

func (n *Notebook) lockName() string { return lock.Name(n.options.Book.Only) }

// linesWithout splits what a command has printed, and leaves a folder out of its paths.
func linesWithout(printed, folder string) []string {
	printed = strings.ReplaceAll(printed, filepath.Clean(folder)+string(filepath.Separator), "")
	return append([]string{}, strings.FieldsFunc(printed, func(r rune) bool { return r == '\n' })...)
}

// fileName makes a name that every system takes from a title.
func fileName(title string) string {
	const mostLetters = 60
	isGap := func(r rune) bool { return r <= ' ' || strings.ContainsRune(`<>:"/\|?*.`, r) }
	name := []rune(strings.Join(strings.FieldsFunc(title, isGap), " "))
	return cmp.Or(string(name[:min(len(name), mostLetters)]), "book")
}

// zipFolder has the folder's own files at its top, where Moodle looks for index.html. It leaves out the manifest,
// which only a later build into the same folder would read.
func zipFolder(dir string) ([]byte, error) {
	if err := os.RemoveAll(filepath.Join(dir, ".fitbook")); err != nil {
		return nil, err
	}
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	err := errors.Join(archive.AddFS(os.DirFS(dir)), archive.Close())
	return data.Bytes(), err
}
