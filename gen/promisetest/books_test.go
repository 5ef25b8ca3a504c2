//go:build promises

package promisetest

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

var languages = []string{"en", "uk", "ru"}

func checkTextbook(t *testing.T, released, current version) {
	if !compareReports(t, released, current, filepath.Join(released.source, "lessons")) {
		t.Error("the release fails its own textbook")
	}
}

func checkStarterBooks(t *testing.T, released, current version) {
	for _, lang := range languages {
		book := filepath.Join(t.TempDir(), lang)
		run(t, ".", released.program, "init", book, "--lang", lang)
		if !compareReports(t, released, current, book) {
			t.Errorf("the release fails its own starter book in %s", lang)
		}
	}
}

// checkTestBooks tries the books in the release's stories, which use every key of every directive.
func checkTestBooks(t *testing.T, released, current version) {
	stories, _ := filepath.Glob(released.story("*"))
	compared := 0
	for _, story := range stories {
		dir := unpack(t, story)
		books, _ := filepath.Glob(filepath.Join(dir, "*"))
		for _, book := range books {
			if compareReports(t, released, current, book) {
				compared++
			}
		}
	}
	if compared < len(stories)/2 || compared == 0 {
		t.Errorf("only %d books of %d stories were compared", compared, len(stories))
	}
}

func (v version) story(name string) string {
	return filepath.Join(v.source, "gen/cmd/fitbook/testdata/script", name+".txtar")
}

// unpack writes the files of a story into a new folder.
func unpack(t *testing.T, story string) string {
	archive, err := txtar.ParseFile(story)
	if err != nil {
		t.Fatal(err)
	}
	dir := filepath.Join(t.TempDir(), filepath.Base(story))
	for _, file := range archive.Files {
		writeFile(t, filepath.Join(dir, file.Name), string(file.Data))
	}
	return dir
}

// compareReports locks a book with the release. It must then pass today, and its JSON report must hold
// all that the release's does. The result is false if the release itself fails the book.
func compareReports(t *testing.T, released, current version, book string) bool {
	t.Helper()
	before, _, err := try(".", released.program, "check", book, "--json", "--update")
	if err != nil {
		return false
	}
	after, problems, err := try(".", current.program, "check", book, "--json")
	if err != nil {
		t.Errorf("%s no longer passes:\n%s", book, problems)
		return true
	}
	var old, now map[string]any
	if json.Unmarshal([]byte(before), &old) != nil || json.Unmarshal([]byte(after), &now) != nil {
		t.Fatalf("a report of %s is not JSON", book)
	}
	delete(old, "problems") // warnings may come and go
	for _, loss := range losses("", old, now) {
		t.Errorf("%s: %s", book, loss)
	}
	return true
}

// losses lists what a JSON value has lost or changed. An object may gain members.
func losses(path string, old, now any) []string {
	var found []string
	switch old := old.(type) {
	case map[string]any:
		members, _ := now.(map[string]any)
		for name, value := range old {
			found = append(found, losses(path+"."+name, value, members[name])...)
		}
		return found
	case []any:
		items, _ := now.([]any)
		if len(items) != len(old) {
			return []string{fmt.Sprintf("%s had %d items and has %d", path, len(old), len(items))}
		}
		for i := range old {
			found = append(found, losses(fmt.Sprintf("%s[%d]", path, i), old[i], items[i])...)
		}
		return found
	case float64:
		if number, ok := now.(float64); ok && math.Abs(number-old) <= 1e-9*math.Abs(old) {
			return nil
		}
	default:
		if old == now {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s was %v and is %v", path, old, now)}
}

// checkPhraseFiles gives the textbook, which uses most phrases, the release's phrases as its own.
func checkPhraseFiles(t *testing.T, released, current version) {
	for _, lang := range languages {
		book := t.TempDir()
		if err := os.CopyFS(book, os.DirFS(filepath.Join(released.source, "lessons"))); err != nil {
			t.Fatal(err)
		}
		phrases := run(t, ".", released.program, "phrases", "--lang", lang)
		const marked = "heading.given: Marked "
		writeFile(t, filepath.Join(book, "locales", "en.yaml"), strings.Replace(phrases, "heading.given: ", marked, 1))
		out := filepath.Join(t.TempDir(), "public")
		run(t, ".", current.program, "build", book, "-o", out)
		if page, _ := os.ReadFile(filepath.Join(out, "print.html")); !strings.Contains(string(page), ">Marked ") {
			t.Errorf("the phrase file in %s had no effect", lang)
		}
	}
}

func checkOutputFolders(t *testing.T, released, current version) {
	for extension, command := range map[string][]string{".html": {"build"}, ".md": {"export", "markdown"}} {
		dir := t.TempDir()
		command = append(command, "book", "-o", "out")
		writeFile(t, filepath.Join(dir, "book", "old.md"), "# A lesson\n")
		run(t, dir, released.program, command...)
		writeFile(t, filepath.Join(dir, "out", "mine.txt"), "the user's")
		if err := os.Rename(filepath.Join(dir, "book", "old.md"), filepath.Join(dir, "book", "new.md")); err != nil {
			t.Fatal(err)
		}
		run(t, dir, current.program, command...)
		for name, want := range map[string]bool{"old" + extension: false, "new" + extension: true, "mine.txt": true} {
			if _, err := os.Stat(filepath.Join(dir, "out", name)); (err == nil) != want {
				t.Errorf("after %q, is there %s? want %v", command, name, want)
			}
		}
	}
}
