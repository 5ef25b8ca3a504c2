package cli

import (
	"bufio"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fitbook/gen/internal/host/pandoc"
)

// opened returns the book that dropped paths lead to, given the user's answers, and what was said.
func opened(t *testing.T, shelf, answers string, dropped ...string) (dir, said string, err error) {
	t.Helper()
	var out bytes.Buffer
	d := desk{shelf, func(string) error { return nil }, bufio.NewScanner(strings.NewReader(answers)), &out, &out}
	dir, err = d.prepare(t.Context(), dropped)
	return dir, out.String(), err
}

func TestDoubleClickStartsABookAndThenFindsIt(t *testing.T) {
	shelf := t.TempDir()
	if _, _, err := opened(t, shelf, ""); err == nil {
		t.Error("a book was started without an answer")
	}
	first, _, err := opened(t, shelf, "9\n1\n\n")
	if err != nil || first != filepath.Join(shelf, "Моя книга") {
		t.Fatal(first, err)
	}
	file, folder := filepath.Join(first, "index.md"), filepath.Join(first, ".github")
	for _, dropped := range [][]string{nil, {first}, {file}, {folder}} {
		if dir, said, err := opened(t, shelf, "", dropped...); dir != first || said != "" && os.PathSeparator == '/' {
			t.Errorf("%q opens %q, saying %q; %v", dropped, dir, said, err)
		}
	}
	empty := filepath.Join(shelf, "Another")
	if err := os.Mkdir(empty, 0o777); err != nil {
		t.Fatal(err)
	}
	if dir, _, err := opened(t, shelf, "3\n", empty); dir != empty || !hasLessons(empty) {
		t.Errorf("an empty folder gives %q, %v", dir, err)
	}
	if dir, said, _ := opened(t, shelf, "2\n"); dir != first || !strings.Contains(said, "1  Another") {
		t.Errorf("the second of two books is %q, after %q", dir, said)
	}
}

func TestDroppedDocumentsAreImported(t *testing.T) {
	program, err := pandoc.Find()
	if err != nil {
		t.Skip(err)
	}
	data, _, err := program.Run(t.Context(), map[string][]byte{"a.md": []byte("Посадки із зазором")}, "a.docx", "a.md")
	shelf, document := t.TempDir(), filepath.Join(t.TempDir(), "Лекція 1.docx")
	if err != nil || os.WriteFile(document, data, 0o666) != nil {
		t.Fatal(err)
	}
	dir, _, err := opened(t, shelf, "", document)
	_, missing := os.Stat(filepath.Join(dir, "Лекція 1.md"))
	if err != nil || missing != nil || filepath.Dir(dir) != shelf {
		t.Fatal(dir, err, missing)
	}
	if again, said, _ := opened(t, shelf, "", document); again != dir || !strings.Contains(said, "was not imported") {
		t.Errorf("a second drop opens %q, saying %q", again, said)
	}
}

func TestAnErrorStaysOnTheScreen(t *testing.T) {
	var window bytes.Buffer
	keyboard := strings.NewReader("\n")
	status := DoubleClick("uk", []string{filepath.Join(t.TempDir(), "absent")}, keyboard, &window)
	if status != statusFailed || keyboard.Len() > 0 || !strings.Contains(window.String(), "Натисніть Enter") {
		t.Errorf("status %d after %q", status, window.String())
	}
}
