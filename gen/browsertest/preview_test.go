package browsertest

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"fitbook/gen/internal/tools/benchbook"
)

var binary = sync.OnceValues(func() (string, error) {
	path := filepath.Join(scratch, "fitbook.exe") // Windows needs the ending, and others do not mind it
	if output, err := exec.Command("go", "build", "-o", path, "fitbook/gen/cmd/fitbook").CombinedOutput(); err != nil {
		return "", fmt.Errorf("go build: %w\n%s", err, output)
	}
	return path, nil
})

// serve runs "fitbook serve" until the test ends, and returns its address.
func serve(t testing.TB, book string) string {
	t.Helper()
	path, err := binary()
	must(t, err)
	command := exec.CommandContext(t.Context(), path, "serve", book, "--port", "0")
	stdout, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	t.Cleanup(func() { _ = command.Wait() }) // the error is that it was killed
	line, err := bufio.NewReader(stdout).ReadString('\n')
	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(line)
	if address == "" {
		t.Fatalf("fitbook serve named no loopback address: %q, %v", line, err)
	}
	return address
}

func draft(ending string) string {
	return "# Draft\n\n![Sketch](sketch.svg)\n" + exercise("Worked.\n") + filler + "\n" + ending + "\n"
}

func draftBook() files {
	return files{
		"book.yaml":  "title: Course\nstylesheet: my.css\n",
		"my.css":     "h1 { color: rgb(1, 2, 3) }\n",
		"sketch.svg": drawing("40"),
		"a.md":       draft("Version 1."),
		"b.md":       "# Other\n",
	}
}

// startWriting shows a draft in the preview, scrolled down and with its solution open. The function
// checks that the page has kept all that, and was never loaded afresh.
func startWriting(t *testing.T) (b *tab, book string, wantUndisturbed func()) {
	b = newTab(t, desktop)
	book = draftBook().writeTo(t, t.TempDir())
	site := serve(t, book)
	b.open(site + "a.html")
	b.click(".solution summary")
	eval[bool](b, `scrollTo(0, 900), window.firstLoad = true`)
	return b, book, func() {
		t.Helper()
		b.waitFor(`scrollY === 900`)
		b.want(`window.firstLoad`)
		b.want(`document.querySelector(".solution").open`)
		b.wantQuiet(site)
	}
}

func (b *tab) waitForText(selector, text string) {
	b.Helper()
	b.waitFor(fmt.Sprintf(`document.querySelector(%q)?.innerText.includes(%q)`, selector, text))
}

func TestPreviewFollowsSaves(t *testing.T) {
	t.Parallel()
	b, book, wantUndisturbed := startWriting(t)

	files{"a.md~": draft("Version 2.")}.writeTo(t, book)
	must(t, os.Rename(filepath.Join(book, "a.md~"), filepath.Join(book, "a.md")))
	b.waitForText("main", "Version 2.")
	wantUndisturbed()

	files{"a.md": draft("Version 3.")}.writeTo(t, book)
	files{"a.md": draft("Version 4.")}.writeTo(t, book)
	b.waitForText("main", "Version 4.")
	wantUndisturbed()

	// Blocks that did not change stay as they are, while others come and go around them.
	eval[bool](b, `document.querySelector(".exercise").kept = true`)
	files{"a.md": draft("Version 4.\n\nOne more.")}.writeTo(t, book)
	b.waitForText("main > p:last-of-type", "One more.")
	files{"a.md": draft("Version 4.")}.writeTo(t, book)
	b.waitForText("main > p:last-of-type", "Version 4.")
	b.want(`document.querySelector(".exercise").kept`)

	broken := draft("Version 5.") + fence("fit Ø20 H7/t6") // ISO 286 has no t up to 24 mm
	files{"a.md": broken}.writeTo(t, book)
	b.waitForText("#fitbook-problems", fmt.Sprintf("a.md:%d:", strings.Count(broken, "\n")-1))
	b.want(`document.elementFromPoint(innerWidth / 2, innerHeight - 5).closest("#fitbook-problems")`)
	b.waitForText("main", "Version 4.")
	wantUndisturbed()

	files{"a.md": draft("Version 6.")}.writeTo(t, book)
	b.waitForText("main", "Version 6.")
	b.wantTexts("#fitbook-problems")
	wantUndisturbed()
}

func TestPreviewFollowsContentsStylesAndImages(t *testing.T) {
	t.Parallel()
	b, book, wantUndisturbed := startWriting(t)

	files{"b.md": "# Renamed\n", "book.yaml": "title: New course\nstylesheet: my.css\n"}.writeTo(t, book)
	b.waitForText(".sidebar", "Renamed")
	b.waitForText(".bar .home", "New course")
	b.wantTexts(".sidebar a [lang]", "Draft", "Renamed")

	files{"my.css": "h2 { color: red }\n"}.writeTo(t, book)
	b.waitFor(`getComputedStyle(document.querySelector("h1")).color === getComputedStyle(document.body).color`)

	const redrawn = `document.querySelector("main img").naturalWidth === 80`
	files{"sketch.svg": drawing("80")}.writeTo(t, book)
	b.waitFor(redrawn)
	// The browser still remembers the first image under its plain address.
	files{"a.md": draft("Version 2.")}.writeTo(t, book)
	b.waitForText("main", "Version 2.")
	b.waitFor(redrawn)
	wantUndisturbed()

	// Another language changes the whole frame of the page, which is then loaded afresh.
	files{"book.yaml": "title: New course\nstylesheet: my.css\nlang: uk\n"}.writeTo(t, book)
	b.waitForText(".bar .find", "Пошук")
	b.waitFor(`scrollY === 900 && document.querySelector(".solution").open`)
}

func TestPreviewServesOnlyTheSite(t *testing.T) {
	t.Parallel()
	const private = "not for readers"
	book := draftBook()
	book["book.yaml"] += "# " + private + "\n"
	book["b.md"] += "\n<!-- " + private + " -->\n"
	book["marks.csv"], book["../beside.txt"] = private, private
	site := serve(t, book.writeTo(t, filepath.Join(t.TempDir(), "book")))

	// A browser would tidy these paths before it sent them.
	for status, paths := range map[int][]string{
		http.StatusOK: {"", "b.html", "sketch.svg", "fitbook-assets/search-index.js"},
		http.StatusNotFound: {
			"book.yaml", "b.md", "marks.csv", "fitbook-assets/", "fitbook-assets/../book.yaml",
			"../beside.txt", "%2e%2e/beside.txt", "..%2fbeside.txt", "..%5cbeside.txt", "../book/b.md",
		},
	} {
		for _, path := range paths {
			response, err := http.Get(site + path)
			must(t, err)
			body, err := io.ReadAll(response.Body)
			must(t, err)
			must(t, response.Body.Close())
			if leaks := strings.Contains(string(body), private); leaks || response.StatusCode != status {
				t.Errorf("/%s: status %d, want %d; shows private text: %t", path, response.StatusCode, status, leaks)
			}
		}
	}
}

// BenchmarkSaveToScreen times a save in a book of 100 lessons, up to the frame that shows it.
func BenchmarkSaveToScreen(b *testing.B) {
	page, lessons := newTab(b, desktop), files(benchbook.Files(100, true))
	book := lessons.writeTo(b, b.TempDir())
	page.open(serve(b, book) + "50.html")
	var slowest time.Duration
	for save := 0; b.Loop(); save++ {
		b.StopTimer()
		eval[bool](page, fmt.Sprintf(`window.shown = new Promise((done) => document.addEventListener("fitbook:page", () => {
			if (document.querySelector("main > p:last-of-type").textContent === "Save %d.") requestAnimationFrame(() => setTimeout(done, 0, true));
		})), true`, save))
		time.Sleep(time.Duration(300+7*save%25) * time.Millisecond) // an author pauses, at any phase of the polling
		b.StartTimer()
		start := time.Now()
		files{"50.md": fmt.Sprintf("%s\nSave %d.\n", lessons["50.md"], save)}.writeTo(b, book)
		eval[bool](page, `window.shown`)
		slowest = max(slowest, time.Since(start))
	}
	b.ReportMetric(float64(slowest.Milliseconds()), "slowest-ms")
}
