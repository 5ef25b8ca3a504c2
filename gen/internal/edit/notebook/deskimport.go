package notebook

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/chapters"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/host/pandoc"
)

type wordFile struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

// importDocument runs "fitbook import" into an empty folder, and adds what it wrote to the book as one step of the
// history. It returns what the command has to say of the lesson.
func (n *Notebook) importDocument(say words, request wordFile) ([]string, error) {
	b, err := n.loadFolder(say)
	if err != nil {
		return nil, err
	}
	if _, err := pandoc.Find(); err != nil {
		return nil, errors.New(say.phrase("make.no_pandoc"))
	}
	scratch, err := os.MkdirTemp("", "fitbook-import-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	in, out := filepath.Join(scratch, "in", filepath.Base(request.Name)), filepath.Join(scratch, "out")
	// With settings in the folder, the command writes none of its own.
	err = errors.Join(os.Mkdir(filepath.Dir(in), 0o700), os.Mkdir(out, 0o700), os.WriteFile(in, request.Data, 0o600),
		os.WriteFile(filepath.Join(out, "book.yaml"), []byte("lang: "+say+"\n"), 0o600))
	if err != nil {
		return nil, err
	}
	var printed strings.Builder
	n.options.Run(string(say), []string{"import", "-o", out, "--", in}, &printed, &printed) // a faulty lesson is kept too
	report := linesWithout(strings.Join(linesWithout(printed.String(), out), "\n"), filepath.Dir(in))
	lesson, changes, err := importedFiles(os.DirFS(out))
	if err != nil || lesson == "" {
		return nil, errors.Join(err, errors.New(strings.Join(report, "\n")))
	}
	if b.Folder.Find(lesson) != "" {
		return nil, errors.New(say.phrase("import.exists", "name", lesson))
	}
	placing, err := chapters.Place(b, book.NoPart, lesson)
	if err != nil {
		return nil, err
	}
	return report, n.change(say.phrase("import.did", "name", request.Name), append(changes, placing...)...)
}

func importedFiles(folder fs.FS) (lesson string, changes []splice.Change, err error) {
	err = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == "book.yaml" {
			return err
		}
		if book.IsLessonName(name) {
			lesson = name
		}
		data, err := fs.ReadFile(folder, name)
		changes = append(changes, splice.Create(name, data))
		return err
	})
	return lesson, changes, err
}
