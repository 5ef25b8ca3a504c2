package browsertest

import (
	_ "embed"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp/kb"

	wasm "fitbook/gen/internal/live/wasm"
)

// The deviations in these tests are those of ISO 286-2. At 45 mm H7 is +25/0 µm and k6 +18/+2; at 60 mm they are
// +30/0 and +21/+2.

//go:embed testdata/copies.js
var copyFaults string

func needEngine(t testing.TB) {
	t.Helper()
	const absent = `the engine has not been made; run "go generate ./..."`
	if !wasm.IsBuilt() && os.Getenv("CI") != "" {
		t.Fatal(absent)
	} else if !wasm.IsBuilt() {
		t.Skip("skipped a browser test: " + absent)
	}
}

var liveBook = files{
	"book.yaml": "live: true",
	"part/a.md": "# A\n" + fence("fit Ø45 H7/k6", "id: gear", "title: The gear", "printed: {Smax: 23}") +
		fence("simulate", "of: gear", "n: 1000", "show: [given, conclusion]"),
}

// shows waits for words among those that can be seen in an element, whatever their spaces.
func shows(t *testing.T, e engine, selector, words string) {
	t.Helper()
	seen := e.list(fmt.Sprintf(`(async () => {
		const bare = (text) => text.replace(/\s/g, ""), deadline = Date.now() + %d;
		while (!bare(%s.join()).includes(bare(%q))) {
			if (Date.now() > deadline) return ["", ...%[2]s];
			await new Promise((wake) => setTimeout(wake, 20));
		}
		return [];
	})()`, (patience / 4).Milliseconds(), textsOf(selector), words))
	if len(seen) > 0 {
		t.Fatalf("%s never shows %q, but %.600q", selector, words, seen)
	}
}

func retype(e engine, selector, text string) {
	e.click(selector)
	e.list(`document.activeElement.select(), []`)
	e.press(text)
}

const headField = `[name="field:_head"]`

func TestTryItAndTheCalculator(t *testing.T) {
	t.Parallel()
	needEngine(t)
	site := onDisk(liveBook.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "part/a.html")
		e.click(".try")
		shows(t, e, ".copy .formula", "25 − 2 = 23 µm")
		if text := strings.Join(e.list(textsOf(".trying :is(.title, .banner, figcaption)")), " "); !strings.Contains(text, "Your copy") ||
			strings.Contains(text, "The gear") || strings.Contains(text, "Printed") {
			t.Errorf("the copy shows %q", text)
		}
		retype(e, headField, "60 H7/k6")
		shows(t, e, ".copy .formula", "30 − 2 = 28 µm")
		link := e.list(`[document.querySelector(".copy .link").href]`)[0]
		e.press("?")
		shows(t, e, ".status", "last valid input")
		shows(t, e, ".copy .formula", "30 − 2 = 28 µm")
		for _, fault := range slices.Concat(e.list(formulaFaults), e.list(layoutFaults), e.list(figureFaults)) {
			t.Error(fault)
		}
		e.click(".banner button")
		shows(t, e, ".copy .formula", "25 − 2 = 23 µm")
		e.click(".try")
		shows(t, e, ".example .title", "The gear")

		e.open(site + "calculator.html")
		retype(e, ".designation input", "M12-6g")
		shows(t, e, ".result", "10.829 mm") // ISO 965-2: the largest pitch diameter of M12-6g
		retype(e, ".designation input", "60 H7")
		shows(t, e, ".readings", "Gauges")
		for _, fault := range e.list(layoutFaults) {
			t.Error(fault)
		}

		e.open(link)
		shows(t, e, ".copy .formula", "30 − 2 = 28 µm")
		e.open(link + "&k=%3Cimg+src%3Dx%3E")
		shows(t, e, ".status", "<img src=x>")
		if images := e.list(textsOf("main img")); len(images) > 0 {
			t.Error("a link's text became markup")
		}
	})
}

func TestSlowLiveUnderASubPathByKeyboard(t *testing.T) {
	t.Parallel()
	needEngine(t)
	server := httptest.NewServer(http.StripPrefix("/course/", http.FileServer(http.Dir(liveBook.build(t)))))
	t.Cleanup(server.Close)
	b, site := newTab(t, phone), server.URL+"/course/"
	b.open(site + "part/a.html")
	b.want(`!performance.getEntriesByType("resource").some(({name}) => name.includes("/engine"))`)

	eval[any](b, `document.querySelector("main").focus()`)
	b.press(kb.Tab + kb.Enter)
	shows(t, b, ".copy .formula", "25 − 2 = 23 µm")
	b.press(strings.Repeat(kb.Tab, 3) + "60 H7/k6" + strings.Repeat(kb.Tab, 2) + kb.ArrowRight)
	shows(t, b, ".copy .formula", "0.01 ⋅ 30")
	b.want(`document.querySelector('[name="field:alpha_hole"]').value === "0.01"`)

	// Left alone, this simulation would take seconds. The page goes on, and so does the next request.
	b.click(".example + .example .try")
	shows(t, b, ".example + .example .copy .conclusion", "1 000")
	const count = `[name="field:n"]`
	retype(b, count, "100000000")
	shows(t, b, ".status", "Working it out")
	retype(b, count, "2000")
	shows(t, b, ".example + .example .copy .conclusion", "2 000")

	retype(b, count, "many")
	shows(t, b, ".status", "last valid input")
	b.want(`document.activeElement.matches("[aria-invalid]")`)
	b.click(".inputs summary")
	b.wantAccessible()
	b.open(site + "calculator.html#_text=40+H8/f8&_as=groups&n=4")
	shows(t, b, ".readings [aria-pressed=true]", "Selective assembly")
	b.want(`document.querySelector('[name="field:n"]').value === "4"`)
	b.wantAccessible()
	retype(b, ".designation input", "40x80x18") // its form has a list with nothing chosen
	shows(t, b, ".readings [aria-pressed=true]", "Bearing seats")
	b.wantQuiet(site)
}

func (b *tab) wantAccessible() {
	b.Helper()
	b.prefer("light")
	b.wantNone("light", b.violations(wcag))
	b.prefer("dark")
	b.wantNone("dark", b.violations(wcagColours))
}

func TestWithoutTheEngineTheBookReads(t *testing.T) {
	t.Parallel()
	needEngine(t)
	folder := liveBook.build(t)
	must(t, os.Remove(filepath.Join(folder, "fitbook-assets", "engine-3.js")))
	b := newTab(t, phone)
	b.open(onDisk(folder) + "part/a.html")
	b.click(".try")
	shows(t, b, ".status", "could not be loaded")
	shows(t, b, ".example .formula", "25 − 2 = 23 µm")

	call(b, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: "delete window.WebAssembly"})
	b.open(onDisk(folder) + "part/a.html")
	b.wantTexts(".try, .bar .calculate")
	shows(t, b, ".example .formula", "25 − 2 = 23 µm")
}

// One page stands in for all, so that the engine is compiled once.
func TestSlowEngineGivesTheBuildsResultForEveryExample(t *testing.T) {
	t.Parallel()
	needEngine(t)
	b, folder := newTab(t, desktop), builtTextbook(t)
	for _, language := range []string{"", "uk/"} {
		b.open(onDisk(folder) + language + "calculator.html")
		wantTheBuildsResults(t, b, filepath.Join(folder, language))
	}
}

// wantTheBuildsResults has the engine of an open page work out every example of one language's folder.
func wantTheBuildsResults(t *testing.T, b *tab, folder string) {
	compare, examples := "("+copyFaults+")(%q)", 0
	chapters, err := fs.Glob(os.DirFS(folder), "[0-9]*/*.html")
	must(t, err)
	for _, name := range append(chapters, "index.html") {
		html, err := os.ReadFile(filepath.Join(folder, name))
		must(t, err)
		if count := strings.Count(string(html), " data-live="); count > 0 {
			examples += count
			b.wantNone(name, b.list(fmt.Sprintf(compare, html)))
		}
		if name == "1-foundations/01-terms.html" { // the comparison can fail
			forged := strings.NewReplacer(`data-check="`, `data-check="0`).Replace(string(html))
			miswritten := strings.ReplaceAll(string(html), "<mn>40</mn>", "<mn>41</mn>")
			if len(b.list(fmt.Sprintf(compare, forged))) == 0 || len(b.list(fmt.Sprintf(compare, miswritten))) == 0 {
				t.Error("a page with other results passes")
			}
		}
	}
	if examples < 150 {
		t.Errorf("only %d examples are live", examples)
	}
}
