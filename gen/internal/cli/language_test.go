package cli

import (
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
	englishWord       = regexp.MustCompile(`(?i)(^|\s)(the|a|an|of|to|for|is|and|or|with|flags?|default)\s`)
	translatedCommand = regexp.MustCompile(`(?m)^  ([a-z]+)   +\p{Cyrillic}`)
)

func inUkrainian(args ...string) string {
	var out strings.Builder
	MainIn("uk", args, &out, &out)
	return out.String()
}

func TestHelpInUkrainian(t *testing.T) {
	queue := []string{""}
	for i := 0; i < len(queue); i++ {
		help := inUkrainian(strings.Fields(queue[i] + " --help")...)
		if word := englishWord.FindString(strings.ReplaceAll(help, "A, B", "")); word != "" {
			t.Errorf("the help of %q has %q:\n%s", queue[i], word, help)
		}
		for _, m := range translatedCommand.FindAllStringSubmatch(help, -1) {
			queue = append(queue, queue[i]+" "+m[1])
		}
	}
	if len(queue) < 10 {
		t.Errorf("found only the commands %v", queue)
	}
}

// TestWrongUsageInUkrainian tells when a new cobra or pflag rewords a message.
func TestWrongUsageInUkrainian(t *testing.T) {
	for _, line := range []string{
		"biuld", "zzzzzz", "build --zz", "build -z", "build -o", "build --output", "build ---x", "build a b",
		"build --solutions sho", "serve --port x", "serve --port 99999", "check --json=x", "phrases x", "completion",
		"export pdf a b", "export pdf --timeout 5", "export pdf --timeout x", "export pdf --timeout 5y",
		"mark a --blank b.csv --json", "help zzzzzz",
	} {
		if got := inUkrainian(strings.Fields(line)...); !strings.Contains(got, "Довідку покаже") {
			t.Errorf("%s: %s", line, got)
		}
	}
}

func TestPreviewSpeaksTheBooksLanguage(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"book.yaml": "lang: uk\n", "a.md": "```calc\nlet:\n  x: 1 / 0\n```\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var stderr strings.Builder
	preview, page := site.NewPreview(), httptest.NewRecorder()
	rebuild(preview, dir, edition{solutions: book.Fold}, &stderr, func() {})()
	preview.ServeHTTP(page, httptest.NewRequest(http.MethodGet, "http://localhost/a.html", nil))
	if !strings.Contains(page.Body.String(), "ділення на нуль") || !strings.Contains(stderr.String(), "division by zero") {
		t.Errorf("the terminal shows %q, and the page %s", &stderr, page.Body)
	}
}
