//go:build promises

package promisetest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// checkMethods tries the methods of the release's story. Then it takes the release's built-in methods for a book's
// own, as an author does who copies one to change it.
func checkMethods(t *testing.T, released, current version) {
	if !compareReports(t, released, current, filepath.Join(unpack(t, released.story("method")), "lessons")) {
		t.Error("the release fails its own methods")
	}
	book := t.TempDir()
	builtIn := os.DirFS(filepath.Join(released.source, "calc/method/builtin"))
	if err := os.CopyFS(filepath.Join(book, "methods"), builtIn); err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(book, "a.md"), "# Joints\n\n```key Ø40\n```\n\n```gauge Ø60 H7\n```\n")
	if !compareReports(t, released, current, book) {
		t.Error("the release fails copies of its built-in methods")
	}
}

// checkTranslations builds the translated book of the release's story, and the files that its "translate" starts.
func checkTranslations(t *testing.T, released, current version) {
	dir := unpack(t, released.story("translations"))
	if !compareReports(t, released, current, filepath.Join(dir, "course")) {
		t.Error("the release fails its own translated book")
	}
	run(t, dir, current.program, "build", "course", "-o", "out")
	// The first comes from a directive's stub, and the second is a value in the translated text.
	checkHas(t, filepath.Join(dir, "out/uk/part/hub.html"), "Залишок зазору", "Лишається 18")

	run(t, dir, released.program, "init", "started")
	settings := filepath.Join(dir, "started", "book.yaml")
	writeFile(t, settings, readFile(t, settings)+"\ntranslations: [uk]\n")
	run(t, dir, released.program, "translate", "started", "--lang", "uk")
	lesson := filepath.Join(dir, "started", "01-first-fit.uk.md")
	writeFile(t, lesson, readFile(t, lesson)+"\nЦе переклад.\n")
	run(t, dir, current.program, "build", "started", "-o", "started-out")
	checkHas(t, filepath.Join(dir, "started-out/uk/01-first-fit.html"), "Це переклад.")
}

func readFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func checkHas(t *testing.T, name string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(readFile(t, name), text) {
			t.Errorf("%s lacks %q", name, text)
		}
	}
}
