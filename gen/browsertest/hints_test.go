package browsertest

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// The tests of gen/internal/mark/rule hold "fitbook mark" to the same cases.
func TestABoxNamesTheCauseThatMarkDoes(t *testing.T) {
	t.Parallel()
	var cases []struct {
		Directive, Ask string
		Says           map[string]string
	}
	text, err := os.ReadFile("../internal/mark/rule/testdata/causes.json")
	must(t, err)
	must(t, json.Unmarshal(text, &cases))
	lesson := "# A\n"
	for _, c := range cases {
		lesson += exercise(fence(c.Directive, "ask: ["+c.Ask+"]"))
	}
	b, site := newTab(t, phone), onDisk(files{"a.md": lesson}.build(t))
	b.open(site + "a.html")
	for i, c := range cases {
		for typed, want := range c.Says {
			got := eval[string](b, fmt.Sprintf(`{
				const form = document.querySelectorAll(".ask")[%d];
				form.querySelector("input").value = %q;
				form.requestSubmit();
				form.querySelector("output").textContent;
			}`, i, typed))
			if want == "" && got != "Not correct. Check your working." || !strings.Contains(got, want) {
				t.Errorf("%s: %s = %s is told %q, want %q", c.Directive, c.Ask, typed, got, want)
			}
		}
	}
	b.wantQuiet(site)
}

func wantList(t *testing.T, e engine, script string, want ...string) {
	t.Helper()
	if got := e.list(script); !slices.Equal(got, want) {
		t.Errorf("%s\n got %q\nwant %q", script, got, want)
	}
}

// hintStarts has the first word of each hint on view.
const hintStarts = `[...document.querySelectorAll(".hints li")].map((hint) => hint.textContent.split(" ")[0])`

// Ø45 H7/k6 has Smax = 25 − 2 = 23 µm.
var oneBox = exercise(fence("fit Ø45 H7/k6", "ask: [Smax]"))

func TestHintsComeOneByOneAndTheLastCostsTheTick(t *testing.T) {
	t.Parallel()
	site := onDisk(files{"a.md": "# A\n" + oneBox}.build(t))
	const told = "Correct, but after the last hint it does not count as solved."
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		wantList(t, e, hintStarts)
		e.click(".answer > .hint")
		wantList(t, e, hintStarts, "Find")
		e.press(strings.Repeat(kb.Enter, 6)) // pressing on must not give the answer
		wantList(t, e, hintStarts, "Find", "Use", "In", "With")
		wantList(t, e, `[String(document.querySelector(".ask").innerText.includes("23"))]`, "false")
		e.click(".hints .last button")
		wantList(t, e, layoutFaults)

		e.open(site + "a.html")
		wantList(t, e, hintStarts, "Find", "Use", "In", "With", "The")
		e.click(".answer input")
		e.press("23" + kb.Enter)
		wantList(t, e, textsOf(".answer output, span.solved"), told)
		e.open(site + "a.html")
		wantList(t, e, textsOf(".answer output, span.solved"), told)
	})
}

func TestAWorkingGivesHintsOnRequest(t *testing.T) {
	t.Parallel()
	b, site := newTab(t, phone), onDisk(buildWorkingBook(t))
	b.open(site + "a.html")
	b.click(".working > summary")
	b.list(once(".working input", "[]"))
	wantList(t, b, hintStarts)
	b.click(".working .answer:nth-of-type(6) > .hint")
	wantList(t, b, once(".hints li", hintStarts), "Find")
	b.press(kb.Enter + kb.Enter + kb.Enter)
	b.wantNone("WCAG", b.violations(wcag))
	b.click(".hints .last button")
	b.wantNone("layout", b.list(layoutFaults))
	b.click(`.ask [name="1.Smax"]`)
	b.press("23" + kb.Enter)
	b.wantTexts(".ask [data-mark=right] output", "Correct, but after the last hint it does not count as solved.")
	b.wantNone("console errors", b.consoleErrors())
}

func TestHintsStayOutOfPrintSearchAndTheStudentsEdition(t *testing.T) {
	t.Parallel()
	book := files{"a.md": "# A\n" + oneBox}.writeTo(t, t.TempDir())
	withHelp := func(site string) (names []string) {
		pages, _ := filepath.Glob(filepath.Join(site, "*.html"))
		scripts, _ := filepath.Glob(filepath.Join(site, "*", "*.js"))
		for _, path := range append(pages, scripts...) {
			text, err := os.ReadFile(path)
			must(t, err)
			if strings.Contains(string(text), "Find first") || strings.Contains(string(text), "their squares") {
				names = append(names, filepath.Base(path))
			}
		}
		return names
	}
	if got := withHelp(build(t, book)); !slices.Equal(got, []string{"a.html"}) {
		t.Errorf("hints or causes are in %q", got)
	}
	if got := withHelp(build(t, book, "--solutions", "omit")); got != nil {
		t.Errorf("the students' edition has hints or causes in %q", got)
	}
}
