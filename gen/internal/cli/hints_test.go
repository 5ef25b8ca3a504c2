package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func writeFiles(t *testing.T, files map[string]string) {
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func statusAndOutput(args ...string) (int, string) {
	var out strings.Builder
	return Main(args, &out, &out), out.String()
}

var (
	hintedCommand = regexp.MustCompile(`: fitbook ((?:check|init) .*)`)
	shellWord     = regexp.MustCompile(`"[^"]*"|\S+`)
)

func TestHintedCommandsWorkAsGiven(t *testing.T) {
	const lesson, lock = "```calc\nlet: {x: 1}\n```\n", "# fitbook numbers.lock, version 1\n"
	for _, c := range []struct{ from, book string }{
		{".", "мій курс"}, {"мій курс", "."}, {"empty", "../мій курс"}, {".", "one/a.md"}, {".", "new"}, {".", "empty"},
	} {
		t.Chdir(t.TempDir())
		writeFiles(t, map[string]string{
			"мій курс/a.md": lesson, "мій курс/numbers.lock": lock, "one/a.md": lesson, "one/a.numbers.lock": lock,
			"empty/a.png": "", "lessons/a.md": "another book",
		})
		t.Chdir(c.from)
		_, said := statusAndOutput("check", c.book)
		hint := hintedCommand.FindStringSubmatch(said)
		if hint == nil {
			t.Fatalf("%v: no command in %s", c, said)
		}
		args := shellWord.FindAllString(hint[1], -1)
		for i := range args {
			args[i] = strings.Trim(args[i], `"`)
		}
		statusAndOutput(args...)
		if status, said := statusAndOutput("check", c.book); status != statusOK {
			t.Errorf("%v: after %q: %s", c, args, said)
		}
	}
}

func TestInsideABookItNeedsNoName(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFiles(t, map[string]string{"a.md": "a", "book.yaml": "title: A"})
	if status, said := statusAndOutput("check", "--update"); status != statusOK {
		t.Error(said)
	}
}

func TestErrorsComeFirstAndStayOnTheScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFiles(t, map[string]string{"a.md": strings.Repeat("##a\n\n", 300), "z.md": "{{ 1 + 1 = 3 }}"})
	for _, command := range []string{"check .", "build .", "export markdown . -o out"} {
		_, said := statusAndOutput(strings.Fields(command)...)
		if !strings.HasPrefix(said, "z.md:1:1: ") || !strings.HasSuffix(said, "and 280 more\n") {
			t.Errorf("%s: %s", command, said)
		}
	}
}

func TestEnglishNamesLeaveMessagesUkrainian(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFiles(t, map[string]string{
		"the book/book.yaml": "translations: [uk]", "the book/numbers.lock": "# fitbook numbers.lock, version 1\n",
		"the book/what is a fit.md":    "11 {{ nosuch }}\n\n```calc What is left\nlet: {x: 1}\n```\n",
		"the book/what is a fit.uk.md": "12", "the book/it is old.docx": "",
	})
	said := inUkrainian("check", "the book")
	if strings.Count(said, "\n") < 5 {
		t.Errorf("too few messages: %s", said)
	}
	for line := range strings.Lines(said) {
		if !strings.ContainsAny(line, "аеио") {
			t.Errorf("in English: %s", line)
		}
	}
}
