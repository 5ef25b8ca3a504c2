package browsertest

import (
	"archive/zip"
	"bytes"
	"encoding/base64"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const deskLesson = "# Зазор\n\n```fit 50 H7/g6\nid: f\nexpect:\n  Smax: 50\n```\n\nЗазор від 9 мкм.\n"

// openDesk shows a small book with a lock in the notebook.
func openDesk(t *testing.T) (b *tab, book string) {
	e := editBook(t, files{
		"book.yaml": "title: Курс # mine\nlang: uk\n", "a/1.md": deskLesson, "a/2.md": "# Натяг\n\n[Зазор](1.md)\n",
		"b/3.md": "# Калібри\n",
	})
	program, err := binary()
	must(t, err)
	must(t, exec.Command(program, "check", "--update", e.dir).Run())
	return e.newTab(""), e.dir
}

func wantInFile(t *testing.T, book, name, want string) {
	t.Helper()
	if got, err := os.ReadFile(filepath.Join(book, name)); !strings.Contains(string(got), want) {
		t.Errorf("%s lacks %q: %q, %v", name, want, got, err)
	}
}

func (b *tab) waitForStatus(words string) {
	b.Helper()
	b.waitToRead(".desk-status", words)
}

func TestSlowDeskArrangesChapters(t *testing.T) {
	b, book := openDesk(t)
	b.click("[data-tool=chapters]")
	b.waitFor(`!!document.querySelector(".desk-chapters li")`)
	b.click(`[data-lesson="a/1.md"] [data-control=down]`)
	b.waitForStatus("нижче")
	b.press("\r") // the focus has followed the lesson, which now steps into the next part
	b.waitFor(`!!document.querySelector('.desk-chapters ul:last-child [data-lesson="a/1.md"]')`)
	b.click(`[data-lesson="a/1.md"] [data-control=rename]`)
	b.press("Gap\r")
	b.waitForStatus("Gap")
	wantInFile(t, book, "a/2.md", "[Gap](1.md)")
	b.click("[name=new-title]")
	b.press("Keys\r")
	b.waitForStatus("Keys")
	b.click(`[data-lesson="b/3.md"] [data-control=hide]`)
	b.waitForStatus("Калібри")
	b.wantTexts(".desk-chapters a", "Натяг", "Gap", "Keys")
	wantInFile(t, book, "book.yaml", "title: Курс # mine\nlang: uk\n")
	b.photograph("desk-chapters")
	b.click("[data-control=undo]")
	b.waitFor(`document.querySelectorAll(".desk-chapters a").length === 4`)

	b.click(".desk-title-page summary")
	b.click("[name=city]")
	b.press("Lviv")
	b.photograph("desk-title-page")
	b.click(".desk-title-page button")
	b.waitForStatus("титульну")
	wantInFile(t, book, "book.yaml", "title_page:\n  city: Lviv\n")
}

func TestSlowDeskAcceptsNumbers(t *testing.T) {
	b, book := openDesk(t)
	files{"a/1.md": strings.Replace(deskLesson, "g6", "f7", 1)}.writeTo(t, book)
	b.waitFor(`!document.querySelector("[data-tool=numbers]").hidden`)
	b.click("[data-tool=numbers]")
	b.waitFor(`!!document.querySelector(".desk-numbers td")`)
	b.wantTexts(".desk-numbers td:not(:first-child)", "Smax", "50", "75") // ISO 286: +25 − (−50)
	b.waitFor(`document.querySelector(".desk-numbers li").textContent.includes("{{ f.Smin }}")`)
	b.photograph("desk-numbers")
	b.click("[data-control=accept]")
	b.waitForStatus("прийнято")
	wantInFile(t, book, "a/1.md", "Smax: 75\n```\n\nЗазор від 9 мкм.")
	build(t, book) // it would fail on any drift from the lock
	// The page is replaced once the book has been rebuilt, and a click in that instant would miss.
	b.waitFor(`document.querySelector("[data-tool=problems]").hidden`)
	b.settle()

	// The typed 9 µm is still there, and is told of before anything is handed out.
	b.press(kb.Escape)
	b.click("[data-tool=make]")
	b.waitFor(`document.querySelector(".desk-stale")?.textContent.includes("застаріти: 1")`)
	b.click(".desk-stale button")
	b.waitFor(`!!document.querySelector("dialog[open] .desk-numbers li button")`)
	b.click("dialog[open] .desk-numbers li button")
	b.waitFor(`document.querySelector("textarea")?.value.includes("від 9")`)
}

// download presses the button that makes a file, and returns what the page was about to save.
func (b *tab) download(format string) []byte {
	b.click("[value=" + format + "]")
	eval[bool](b, `window.bytes = undefined, URL.createObjectURL = (blob) => {
		blob.arrayBuffer().then((data) => (window.bytes = btoa(Array.from(new Uint8Array(data),
			(byte) => String.fromCharCode(byte)).join(""))));
		return "#";
	}, HTMLAnchorElement.prototype.click = () => {}, true`)
	b.click(".desk-make button")
	b.waitForStatus("Курс." + format)
	b.waitFor(`!!window.bytes`)
	data, err := base64.StdEncoding.DecodeString(eval[string](b, `window.bytes`))
	must(b, err)
	return data
}

func TestSlowDeskMakesFilesAndImportsThem(t *testing.T) {
	b, book := openDesk(t)
	b.click("[data-tool=make]")
	b.waitFor(`!!document.querySelector(".desk-make")`)
	data := b.download("zip")
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	if front, err := fs.ReadFile(archive, "index.html"); err != nil || bytes.Contains(front, []byte("notebook")) {
		t.Errorf("the ZIP has no front page at its top, or has the editor: %v", err)
	}
	if _, err := exec.LookPath("pandoc"); err != nil {
		t.Skip("the rest needs pandoc")
	}
	if !bytes.HasPrefix(b.download("pdf"), []byte("%PDF")) {
		t.Error("the PDF is none")
	}
	b.download("docx")
	b.photograph("desk-make")
	eval[bool](b, `{
		document.querySelector("dialog").close();
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], "Старе.docx"));
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
		true;
	}`)
	b.waitForStatus("Старе.md")
	wantInFile(t, book, "Старе.md", "Зазор від 9")
}
