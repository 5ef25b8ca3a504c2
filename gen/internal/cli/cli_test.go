package cli

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/site"
)

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z]+) +[A-Z]`)
	listedFlag    = regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[\w-]+)`)
)

// TestHelp walks the commands as a user finds them. Each must have examples, and it and its flags
// must be in the manual.
func TestHelp(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	queue := [][]string{nil}
	for i := 0; i < len(queue); i++ {
		path := queue[i][:len(queue[i]):len(queue[i])]
		var out strings.Builder
		if status := Main(append(path, "--help"), &out, &out); status != statusOK ||
			!strings.Contains(out.String(), "Examples:\n  ") {
			t.Errorf("the help of %v has no examples:\n%s", path, &out)
		}
		_, rest, _ := strings.Cut(out.String(), "Available Commands:\n")
		commands, _, _ := strings.Cut(rest, "\n\n")
		for _, m := range listedCommand.FindAllStringSubmatch(commands, -1) {
			queue = append(queue, append(path, m[1]))
		}
		for _, m := range append(listedFlag.FindAllStringSubmatch(out.String(), -1),
			listedCommand.FindAllStringSubmatch(commands, -1)...) {
			if !bytes.Contains(manual, []byte(m[1])) {
				t.Errorf("the manual lacks %s of %v", m[1], path)
			}
		}
	}
	if len(queue) < 10 {
		t.Errorf("found only the commands %v", queue)
	}
}

func TestPreviewGoesOnAfterDrift(t *testing.T) {
	dir := t.TempDir()
	save := func(step string) {
		if err := os.WriteFile(filepath.Join(dir, "a.md"),
			[]byte("```calc\nlet:\n  "+step+"\n```\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	save("x: 731")
	if status := Main([]string{"check", dir, "--update"}, io.Discard, io.Discard); status != statusOK {
		t.Fatalf("status %d", status)
	}
	save("x: 739")

	var stderr strings.Builder
	preview, page := site.NewPreview(), httptest.NewRecorder()
	rebuild(preview, dir, edition{solutions: book.Fold}, &stderr, func() {})()
	preview.ServeHTTP(page, httptest.NewRequest(http.MethodGet, "http://localhost/a.html", nil))
	if !strings.Contains(stderr.String(), "a.md:1:1: warning: calc has drifted from numbers.lock: x 731 → 739") {
		t.Errorf("the terminal shows %q", &stderr)
	}
	if !strings.Contains(page.Body.String(), "<mn>739</mn>") {
		t.Errorf("the page is %s", page.Body)
	}
}
