package main

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fitbook/gen/internal/cli"
	"fitbook/gen/internal/language/message"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

const repository = "../../.."

func manualPages(t *testing.T) []string {
	pages, err := filepath.Glob(repository + "/docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("no manual: %v", err)
	}
	return append(pages, repository+"/README.md", repository+"/docs/uk/tutorial.md")
}

// runAsOn runs the command line in the language of a page of the manual.
func runAsOn(page string, args ...string) (status int, stdout, stderr string) {
	lang := message.English
	if filepath.Base(filepath.Dir(page)) == "uk" {
		lang = "uk"
	}
	var out, problems strings.Builder
	status = cli.MainIn(lang, args, &out, &problems)
	return status, out.String(), problems.String()
}

// TestManualExamples runs the examples of the manual, by what opens their fence:
//
//	markdown            a lesson that must pass without a warning
//	markdown fails      a lesson that must fail, with the messages in the text block after it
//	LANG file=NAME      a file that the lessons after it on the page can use
//	console             "$ fitbook …" lines, each of which must print the lines under it
func TestManualExamples(t *testing.T) {
	for _, page := range manualPages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			files := map[string]string{}
			blocks := fencedBlocks(t, page)
			for i, b := range blocks {
				_, name, isFile := strings.Cut(b.info, "file=")
				switch {
				case isFile:
					files[name] = b.text
				case b.info == "console":
					checkTranscript(t, page, b.text, files)
				case b.info == "markdown" || b.info == "markdown fails":
					book := maps.Clone(files)
					book["lesson.md"] = b.text
					dir := writeBook(t, book)
					_, _, stderr := runAsOn(page, "check", dir)
					want := ""
					if b.info == "markdown fails" {
						want = blocks[i+1].text
					}
					paths := strings.NewReplacer(dir+string(filepath.Separator), "", spell.Argument(dir), "course")
					if got := paths.Replace(stderr); got != want {
						t.Errorf("%s\ngave:\n%swant:\n%s", b.text, got, want)
					}
				}
			}
		})
	}
}

type fencedBlock struct{ info, text string }

func fencedBlocks(t *testing.T, page string) []fencedBlock {
	data, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	var blocks []fencedBlock
	markup.Parse(source.NewFile(page, data), markup.Options{}, &source.Log{}).Root.Walk(func(n *markup.Node) bool {
		if n.Kind == markup.CodeBlock {
			line, _, _ := strings.Cut(string(data[n.Start:]), "\n")
			blocks = append(blocks, fencedBlock{strings.Trim(line, "`~ "), n.Text})
		}
		return true
	})
	return blocks
}

var shellWord = regexp.MustCompile(`"[^"]*"|\S+`)

// checkTranscript requires each shown line of output, in order; "…" stands for lines left out.
func checkTranscript(t *testing.T, page, transcript string, files map[string]string) {
	t.Chdir(writeBook(t, files))
	output := ""
	for line := range strings.Lines(transcript) {
		line = strings.TrimSpace(line)
		if command, ok := strings.CutPrefix(line, "$ fitbook"); ok {
			args := shellWord.FindAllString(command, -1)
			for i := range args {
				args[i] = strings.Trim(args[i], `"`)
			}
			status, stdout, stderr := runAsOn(page, args...)
			output = filepath.ToSlash(stderr + stdout)
			if status == 2 {
				t.Errorf("%s: %s", line, stderr)
			}
		} else if _, rest, found := strings.Cut(output, strings.Trim(line, "…")); found {
			output = rest
		} else {
			t.Errorf("the output lacks %q; what is left of it:\n%s", line, output)
		}
	}
}

var relativeLink = regexp.MustCompile(`\]\(([\w./-]+\.(?:md|png|go|yaml))[#)]`)

func TestManualLinks(t *testing.T) {
	for _, page := range manualPages(t) {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		prose := string(data)
		for _, b := range fencedBlocks(t, page) {
			prose = strings.Replace(prose, b.text, "", 1)
		}
		prose = regexp.MustCompile("`[^`\n]*`").ReplaceAllString(prose, "")
		for _, m := range relativeLink.FindAllStringSubmatch(prose, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), m[1])); err != nil {
				t.Errorf("%s links to %s: %v", filepath.Base(page), m[1], err)
			}
		}
	}
}
