package browsertest

import (
	"bufio"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// An editedBook is a folder that "fitbook serve --edit" serves.
type editedBook struct {
	testing.TB
	dir string
	// site ends in a slash, and query has the token.
	site, query string
	kill        func()
}

func editBook(t testing.TB, book files) *editedBook {
	t.Helper()
	e := &editedBook{TB: t, dir: book.writeTo(t, t.TempDir())}
	e.start("0")
	return e
}

func (e *editedBook) start(port string) {
	e.Helper()
	path, err := binary()
	must(e, err)
	command := exec.CommandContext(e.Context(), path, "serve", e.dir, "--edit", "--port", port)
	stdout, err := command.StdoutPipe()
	must(e, err)
	must(e, command.Start())
	e.kill = func() { _, _ = command.Process.Kill(), command.Wait() } // the error is that it was killed
	e.Cleanup(e.kill)
	line, err := bufio.NewReader(stdout).ReadString('\n')
	m := regexp.MustCompile(`(http://127\.0\.0\.1:\d+/)(\?token=\w+)`).FindStringSubmatch(line)
	if m == nil {
		e.Fatalf("fitbook serve named no address with a token: %q, %v", line, err)
	}
	e.site, e.query = m[1], m[2]
}

func (e *editedBook) wantFile(name, want string) {
	e.Helper()
	if got, err := os.ReadFile(filepath.Join(e.dir, name)); string(got) != want {
		e.Errorf("%s has %q, %v; want %q", name, got, err, want)
	}
}

func (e *editedBook) newTab(page string) *tab {
	e.Helper()
	b := newTab(e.TB, desktop)
	b.open(e.site + page + e.query)
	return b
}

const (
	sourceBox  = ".notebook-editor textarea"
	noEditor   = `!document.querySelector(".notebook-editor")`
	editorOpen = `document.activeElement.matches(".notebook-editor textarea")`
)

func (b *tab) waitToRead(selector, text string) {
	b.Helper()
	b.waitFor(fmt.Sprintf(`%s.some(text => text.includes(%q))`, textsOf(selector), text))
}

// openBlock clicks a block and waits for its source, with the caret at the end.
func (b *tab) openBlock(selector string) {
	b.Helper()
	b.click(selector)
	b.waitFor(editorOpen)
}

// retype replaces a text in a box of the editor, as the keyboard would.
func (b *tab) retype(box int, old, text string) {
	b.Helper()
	eval[bool](b, fmt.Sprintf(`{
		const box = document.querySelectorAll(%q)[%d], at = box.value.indexOf(%q);
		box.focus(), box.setSelectionRange(at, at + %[3]q.length), document.execCommand("insertText", false, %q);
	}`, sourceBox, box, old, text))
}

func (b *tab) act(name string) {
	b.Helper()
	selector := fmt.Sprintf(`[data-act=%q]:enabled, [data-tool=%[1]q]:enabled, [data-add=%[1]q]`, name)
	b.waitFor(fmt.Sprintf(`document.querySelector(%q)?.checkVisibility()`, selector))
	b.click(selector)
}

func (b *tab) saveBlock() {
	b.Helper()
	b.act("save")
	b.waitFor(noEditor)
}

// photograph writes a screenshot for people to look at, if FITBOOK_SCREENSHOTS names a folder.
func (b *tab) photograph(name string) {
	b.Helper()
	if dir := os.Getenv("FITBOOK_SCREENSHOTS"); dir != "" {
		picture, err := try(b, chromedp.CaptureScreenshot())
		must(b.TB, err)
		must(b.TB, os.WriteFile(filepath.Join(dir, name+".png"), picture, 0o666))
	}
}

const notebookLesson = "# Fits\n\nThe clearance is at most {{ joint.Smax }}.\n\n" +
	"```fit Ø40 H7/g6\nid: joint  # the hub\n```\n\n" +
	"::: exercise\nFind [it](b.md).\n\n```fit Ø30 H7/g6\nask: [Smax]\n```\n:::\n\nThe end.\n"

func notebookBook() files {
	return files{
		"book.yaml": "title: Course\nlive: true\n", "a.md": notebookLesson, "b.md": "# B\n\n{{ joint.Smin }}\n",
	}
}

func TestNotebookShowsSavesAndUndoes(t *testing.T) {
	t.Parallel()
	book := editBook(t, notebookBook())
	b := book.newTab("a.html")
	b.openBlock(".example .heading")
	b.retype(0, "H7/g6", "H7/q6")
	b.waitToRead(".notebook-findings .notebook-error", "q")
	b.photograph("error")
	b.retype(0, "40 H7/q6\nid: joint", "60 H7/g6\nid: other")
	b.waitToRead(".notebook-result", "59") // ES = 30 and ei = -29 at 60 mm
	b.waitToRead(".notebook-findings", "B: ")
	b.photograph("editing")
	b.wantNone("accessibility", b.violations(wcag))
	b.prefer("dark")
	b.wantNone("accessibility", b.violations(wcagColours))
	b.prefer("light")
	book.wantFile("a.md", notebookLesson)
	b.retype(0, "other", "joint")
	b.saveBlock()
	b.waitToRead("main > p", "at most 59")
	book.wantFile("a.md", strings.Replace(notebookLesson, "Ø40", "Ø60", 1))
	b.act("undo")
	b.waitToRead("main > p", "at most 50")
	book.wantFile("a.md", notebookLesson)

	b.click(".example > .try")
	b.waitFor(`document.querySelector(".notebook-keep")`)
	eval[bool](b, `{ const head = document.querySelector('[name="field:_head"]');
		head.select(), head.focus(), document.execCommand("insertText", false, "Ø60 H7/g6") }`)
	b.waitToRead(".copy .result", "59")
	b.photograph("keep")
	b.click(".notebook-keep")
	b.waitToRead("main > p", "at most 59")
	book.wantFile("a.md", strings.Replace(notebookLesson, "Ø40", "Ø60", 1))
	b.wantQuiet(book.site)
}

func TestNotebookLeavesOtherClicksAlone(t *testing.T) {
	t.Parallel()
	b := editBook(t, notebookBook()).newTab("a.html")
	at := eval[[2]float64](b, centreOf("main > p"))
	b.do(chromedp.MouseClickXY(at[0], at[1], chromedp.ClickCount(3)))
	b.want(`!getSelection().isCollapsed`)
	b.click(".exercise input")
	b.click(".exercise summary")
	eval[chromedp.Void](b, `new Promise(done => setTimeout(done, 500))`) // longer than a click waits
	b.want(noEditor)

	eval[chromedp.Void](b, `document.querySelector(".exercise > p:has(a)").focus()`)
	b.press(kb.Enter)
	b.waitFor(editorOpen + ` && document.activeElement.value === "Find [it](b.md)."`)
	b.press("!" + kb.Escape)
	b.waitFor(noEditor)
	b.act("back")
	b.waitFor(editorOpen + ` && document.activeElement.value.includes("!")`)
	b.press(kb.Escape)
	b.click(".exercise a")
	b.waitToRead("h1", "B")
}

func TestNotebookAddsAndDeletes(t *testing.T) {
	t.Parallel()
	book := editBook(t, files{"book.yaml": "lang: uk\n", "a.md": "# Тема\n\nАбзац.\n"})
	b := book.newTab("a.html")
	b.openBlock("main > p")
	b.act("add.below")
	b.photograph("menu")
	b.wantNone("accessibility", b.violations(wcag))
	b.act("fit")
	b.waitToRead(".notebook-result", "Посадка")
	b.act("save")
	b.waitToRead("main > .example", "Посадка")
	eval[bool](b, fmt.Sprintf(`{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([%q], "../run.cmd"));
		document.querySelector("h1").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
	}`, drawing("40")))
	b.waitFor(`document.querySelector(".notebook-result img")?.naturalWidth === 40`)
	b.press("Val")
	b.act("save")
	b.waitToRead("main > figure", "Val")
	b.waitFor(noEditor)
	b.openBlock("main > p")
	b.act("delete")
	b.waitFor(noEditor)
	book.wantFile("a.md", "# Тема\n\n![Val](a-1.svg)\n\n```fit Ø40 H7/k6\n```\n")
	book.wantFile("a-1.svg", drawing("40"))
}

func TestNotebookKeepsBothTextsOfAConflict(t *testing.T) {
	t.Parallel()
	book := editBook(t, files{"a.md": "# A\n\nFirst.\n\nLast.\n"})
	b := book.newTab("a.html")
	b.openBlock("main > p")
	b.retype(0, "First", "Mine")
	files{"a.md": "# Renamed\n\nFirst.\n\nLast.\n"}.writeTo(t, book.dir)
	b.waitToRead("h1", "Renamed")
	b.want(editorOpen + ` && !document.querySelector(".notebook-notice p")`)

	files{"a.md": "# Renamed\n\nTheirs.\n\nLast.\n"}.writeTo(t, book.dir)
	b.waitToRead(".notebook-notice pre", "Theirs.")
	b.act("save")
	b.photograph("conflict")
	b.open(book.site + "a.html")
	book.wantFile("a.md", "# Renamed\n\nTheirs.\n\nLast.\n")
	b.act("conflict.both")
	b.waitFor(noEditor)
	book.wantFile("a.md", "# Renamed\n\nTheirs.\n\nMine.\n\nLast.\n")
}

func TestNotebookOutlastsAReadOnlyFileAndAKilledServer(t *testing.T) {
	t.Parallel()
	book := editBook(t, files{"a.md": "# A\n\nOld.\n"})
	lesson := filepath.Join(book.dir, "a.md")
	must(t, os.Chmod(lesson, 0o444))
	b := book.newTab("a.html")
	b.openBlock("main > p")
	b.retype(0, "Old", "New")
	b.act("save")
	b.waitToRead(".notebook-notice", "Not saved: a.md is read-only")
	must(t, os.Chmod(lesson, 0o644))

	book.kill()
	b.retype(0, "New", "Newer")
	b.act("save")
	b.waitToRead(".notebook-notice", "not running")
	address, err := url.Parse(book.site)
	must(t, err)
	book.start(address.Port())
	b.open(book.site + "a.html") // with the token of the first run
	b.act("save")
	b.waitToRead(".notebook-notice", "open the address")
	book.wantFile("a.md", "# A\n\nOld.\n")
	b.open(book.site + "a.html" + book.query)
	b.saveBlock()
	book.wantFile("a.md", "# A\n\nNewer.\n")
}

func TestNotebookKeepsEncodings(t *testing.T) {
	t.Parallel()
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	stored := func(word string) files {
		text := "# Тема\r\n\r\nЦе " + word + ".\r\n\nОстанній рядок"
		wide, _ := utf16.NewEncoder().String(text)
		old, _ := charmap.Windows1251.NewEncoder().String(text)
		return files{"book.yaml": "lang: uk\n", "bom.md": "\ufeff" + text, "wide.md": wide, "old.md": old}
	}
	book := editBook(t, stored("вал"))
	b := book.newTab("")
	for _, name := range []string{"bom", "wide", "old"} {
		b.open(book.site + name + ".html")
		b.openBlock("main > p")
		b.retype(0, "вал", "отвір\nі ґвинт")
		b.saveBlock()
		book.wantFile(name+".md", stored("отвір\r\nі ґвинт")[name+".md"])
	}
	b.openBlock("main > p")
	b.retype(0, "ґвинт", "Ø40")
	b.waitToRead(".notebook-notice", "немає знака Ø")
	b.act("recode")
	b.waitFor(noEditor)
	book.wantFile("old.md", strings.TrimPrefix(stored("отвір\r\nі Ø40")["bom.md"], "\ufeff"))
}

func TestNotebookMendsABookThatNeverBuilt(t *testing.T) {
	t.Parallel()
	book := editBook(t, files{
		"book.yaml": "titel: Course\n", "b.md": "# B\n",
		"a.md": "# A\n\n```fit Ø40 H7/q6\n```\n\n```fit Ø40 H7/g6\nshow: none\n```\n\n$\\frac{1$ {{ no.x }} @fig-no\n",
	})
	b := book.newTab("b.html")
	b.act("problems")
	b.photograph("problems")
	b.wantNone("accessibility", b.violations(wcag))
	b.click(".notebook-list li:first-child button")
	b.waitFor(editorOpen + ` && location.pathname === "/a.html"`)
	b.photograph("broken")
	b.retype(0, "q6", "k6")
	b.saveBlock()
	b.waitFor(`document.querySelectorAll(".notebook-stand-in").length === 1`)
	b.openBlock(".notebook-stand-in")
	b.want(`document.activeElement.value.includes("show: none")`)
	b.press(kb.Escape)
	b.act("problems")
	b.click(".notebook-list li:last-child button")
	b.waitFor(editorOpen)
	b.retype(0, "titel", "title")
	b.saveBlock()
	book.wantFile("book.yaml", "title: Course\n")
}

func TestNotebookPartsWordsFromData(t *testing.T) {
	t.Parallel()
	book := editBook(t, files{
		"book.yaml": "translations: [uk]\n",
		"a.md":      "# A\n\n```fit Ø40 H7/g6\ntitle: Hub\n```\n",
		"a.uk.md":   "# А\n\n```fit Ø40 H7/g6\ntitle: Вал\n```\n",
	})
	b := book.newTab("uk/a.html")
	b.openBlock(".example .heading")
	b.retype(0, "Вал", "Маточина")
	b.retype(1, "40", "60")
	b.waitToRead(".notebook-result", "59")
	b.photograph("translation")
	b.saveBlock()
	book.wantFile("a.md", "# A\n\n```fit Ø60 H7/g6\ntitle: Hub\n```\n")
	book.wantFile("a.uk.md", "# А\n\n```fit Ø60 H7/g6\ntitle: Маточина\n```\n")
	b.wantQuiet(book.site)
}

func TestNotebookRunsNoScriptOfTheBook(t *testing.T) {
	t.Parallel()
	const script = `localStorage.ran = 1`
	book := editBook(t, files{
		"book.yaml": "html: true\n", "own.js": script, "own.html": "<script>" + script + "</script>",
		"own.svg": `<svg xmlns="http://www.w3.org/2000/svg"><script>` + script + `</script></svg>`,
		"a.md": "# A\n\n[a](own.svg) [b](own.js) [c](own.html)\n\n<script>" + script + "</script>\n\n" +
			`<script src="own.js"></script>` + "\n\n" + `<img src="none" onerror="` + script + `">` + "\n\n" +
			`<iframe srcdoc="<script>` + script + `</script>"></iframe>` + "\n",
	})
	b := book.newTab("a.html")
	for _, page := range []string{"own.svg", "own.html", "a.html"} {
		b.do(chromedp.Navigate(book.site + page))
	}
	b.want(`!localStorage.ran`)
	plain := serve(t, book.dir)
	b.open(plain + "a.html")
	b.want(`localStorage.ran`) // so the scripts would run
}

func TestNothingOfTheNotebookIsBuiltOrPreviewed(t *testing.T) {
	t.Parallel()
	site := os.DirFS(notebookBook().build(t))
	must(t, fs.WalkDir(site, ".", func(name string, _ fs.DirEntry, err error) error {
		data, _ := fs.ReadFile(site, name)
		for _, trace := range []string{"notebook", "<!--block", "Keep in the lesson", "Fitbook-Token"} {
			if strings.Contains(name+string(data), trace) {
				t.Errorf("%s has %q", name, trace)
			}
		}
		return err
	}))
	b := newTab(t, desktop)
	b.open(serve(t, notebookBook().writeTo(t, t.TempDir())) + "a.html")
	b.want(`!/notebook|<!--block/.test(document.documentElement.outerHTML)`)
	status := eval[int](b, `fetch("/fitbook-assets/notebook/save", {method: "POST"}).then(r => r.status)`)
	if status != 405 {
		t.Errorf("the plain preview answers a save with %d", status)
	}
}

func TestSlowNotebookInFirefox(t *testing.T) {
	f := newFirefox(t)
	book := editBook(t, notebookBook())
	until := func(condition string) {
		t.Helper()
		f.evaluate(`new Promise(done => setInterval(() => (`+condition+`) && done(), 20))`, nil)
	}
	f.resize(desktop)
	f.open(book.site + "a.html" + book.query)
	f.click("main > p")
	until(editorOpen)
	f.press(" So $x^2$")
	until(`document.querySelector(".notebook-result msup")`)
	if dir := os.Getenv("FITBOOK_SCREENSHOTS"); dir != "" {
		var picture struct{ Data []byte }
		f.call("browsingContext.captureScreenshot", object{"context": f.tab}, &picture)
		must(t, os.WriteFile(filepath.Join(dir, "firefox.png"), picture.Data, 0o666))
	}
	f.click(`[data-act="save"]`)
	until(noEditor)
	book.wantFile("a.md", strings.Replace(notebookLesson, "}}.", "}}. So $x^2$", 1))
}
