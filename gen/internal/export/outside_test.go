// Package export_test gives the exports a book that asks for files from the disk and from a server.
package export_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"image"
	"image/png"
	"io/fs"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"fitbook/gen/internal/cli"
	"fitbook/gen/internal/host/browser/browsertest"
)

// The words and the widths that tell the pictures apart. Only the book's own may reach an export.
const (
	secretWord  = "SECRETWORD"
	secretWidth = 37
	ownWidth    = 23
)

func picture(width int) string {
	var out bytes.Buffer
	_ = png.Encode(&out, image.NewGray(image.Rect(0, 0, width, width)))
	return out.String()
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

// listen starts a server of secrets, and fails the test if anything so much as connects to it.
func listen(t *testing.T) string {
	var connections atomic.Int32
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".png") {
			fmt.Fprint(w, picture(secretWidth))
		} else {
			fmt.Fprint(w, "<p>"+secretWord)
		}
	}))
	server.Config.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateNew {
			connections.Add(1)
		}
	}
	server.Start()
	t.Cleanup(func() {
		server.Close()
		if n := connections.Load(); n > 0 {
			t.Errorf("the server got %d connections", n)
		}
	})
	return server.Listener.Addr().String()
}

// newBook writes a book beside secret.png and secret.html. In its files, DISK stands for the folder of the
// secrets, FILE for that folder's address, and SERVER for a server's host and port.
func newBook(t *testing.T, files map[string]string) string {
	t.Helper()
	disk := t.TempDir()
	write(t, filepath.Join(disk, "secret.png"), picture(secretWidth))
	write(t, filepath.Join(disk, "secret.html"), "<p>"+secretWord)
	book := filepath.Join(disk, "book")
	if err := os.Mkdir(book, 0o777); err != nil {
		t.Fatal(err)
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(disk), "/")}
	places := strings.NewReplacer("DISK", filepath.ToSlash(disk), "FILE", address.String(), "SERVER", listen(t),
		"'''", "```", "´", "`")
	for name, text := range files {
		write(t, filepath.Join(book, name), places.Replace(text))
	}
	write(t, filepath.Join(book, "own.png"), picture(ownWidth))
	return book
}

// export returns the path of the result, and the warnings.
func export(t *testing.T, format, book string, options ...string) (string, string) {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out."+format)
	var stdout, stderr bytes.Buffer
	if cli.Main(append([]string{"export", format, book, "-o", out}, options...), &stdout, &stderr) != 0 {
		t.Fatal(stderr.String())
	}
	return out, stderr.String()
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	command := exec.Command(program, args...)
	command.Dir = dir
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v: %s", program, err, out)
	}
	return string(out)
}

func need(t *testing.T, programs ...string) {
	t.Helper()
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(program + " is not installed")
		}
	}
}

func wantAll(t *testing.T, text string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(text) {
			t.Errorf("nothing matches %s in:\n%.3000s", pattern, text)
		}
	}
}

const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">
<image href="FILE/secret.png" width="40" height="40"/><image href="http://SERVER/drawn.png" width="40" height="40"/>
</svg>`

// forPandoc has places where pandoc reads more than fitbook does.
var forPandoc = map[string]string{
	"drawing.svg": drawing,
	"misnamed.x":  drawing,
	"a.md": `# One

![Own](own.png) ![Drawing](drawing.svg) ![Another](misnamed.x) H<sub>2</sub>O

Term

:   a

    ![absolute](DISK/secret.png) ![address](http://SERVER/a.png)

    '''{=openxml}
    <w:p><w:fldSimple w:instr="INCLUDEPICTURE http://SERVER/field.png"/></w:p>
    '''

Code ´over
:   lines ![split](DISK/secret.png) [link](FILE/secret.html)´

Again ´´over
:   ´<w:r><w:instrText>INCLUDETEXT DISK/secret.html</w:instrText></w:r>´{=openxml} ´´

---
bibliography: DISK/secret.html
csl: http://SERVER/a.csl
---
`,
	"b.md": `---
html: true
---
# Two

<iframe src="http://SERVER/frame.html"></iframe>

<div><p>Kept words</p><iframe src="DISK/secret.html"></iframe><img src="http://SERVER/b.png" alt="far"></div>

A <video src="http://SERVER/film"></video> in a line.
`,
}

// readWord returns the main part of a Word file, which must have the book's picture and nothing from elsewhere.
func readWord(t *testing.T, path string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	foreign := regexp.MustCompile(secretWord + `|<w:instrText|<w:fldSimple w:instr="INC|<image `)
	hasOwn := false
	for _, file := range archive.File {
		data, _ := fs.ReadFile(archive, file.Name)
		hasOwn = hasOwn || string(data) == picture(ownWidth)
		if string(data) == picture(secretWidth) || foreign.Match(data) {
			t.Errorf("%s has something from outside the book: %q", file.Name, foreign.Find(data))
		}
	}
	if !hasOwn {
		t.Error("the book's own picture is missing")
	}
	document, _ := fs.ReadFile(archive, "word/document.xml")
	return string(document)
}

// Without a browser, the drawing would reach Word as SVG.
var withoutBrowser = []string{"--browser", "no-such-browser"}

func TestWordFileHasOnlyTheBook(t *testing.T) {
	need(t, "pandoc")
	out, warnings := export(t, "docx", newBook(t, forPandoc), withoutBrowser...)
	wantAll(t, readWord(t, out), `Kept words`, `"subscript"`, `VerbatimChar[^!]*!\[absolute\]`)
	wantAll(t, warnings, `shown as code`, `image \S+secret\.png`, `link to "file:`, `openxml`,
		`frame\.html`, `iframe \S+secret\.html`, `b\.png`, `/film`, `drawing\.svg refers to .*secret\.png`)
	if strings.Contains(warnings, "stays SVG") {
		t.Errorf("a drawing that is left out is said to stay:\n%s", warnings)
	}
}

func TestMarkdownGivesPandocOnlyTheBook(t *testing.T) {
	need(t, "pandoc")
	out, warnings := export(t, "markdown", newBook(t, forPandoc), withoutBrowser...)
	for _, name := range []string{"print.md", "a.md"} {
		run(t, out, "pandoc", "-f", "commonmark_x", name, "-o", "book.docx")
		readWord(t, filepath.Join(out, "book.docx"))
	}
	wantAll(t, warnings, `a\.md.*invisible`, `drawing\.svg refers to`)
}

var forBrowser = map[string]string{
	"book.yaml":   "title: Book\nstylesheet: own.css\n",
	"drawing.svg": drawing,
	"inner.html":  `<p>Inner words <a href="own.png">link</a><img src="http://SERVER/inner.png">`,
	"own.css": `@import "http://SERVER/imported.css";
h1::after { content: url(FILE/secret.png); }
h2::after { content: url(http://SERVER/styled.png) url(../../../../../../../../../..DISK/secret.png); }`,
	"a.md": `---
html: true
---
# One

## Own words

![Own](own.png) ![Drawing](drawing.svg) [A file](inner.html) [A site](http://SERVER/linked)

<iframe src="inner.html"></iframe>

<iframe src="FILE/secret.html"></iframe>

<iframe src="http://SERVER/frame.html"></iframe>

<div><object data="FILE/secret.html"></object><svg><image href="http://SERVER/inline.png"/></svg>
<link rel="prefetch" href="http://SERVER/prefetch"><link rel="preconnect" href="http://SERVER">
<meta http-equiv="refresh" content="0; url=http://SERVER/refresh"></div>

<script>fetch("http://SERVER/fetch"); new WebSocket("ws://SERVER/socket");</script>
`,
}

func TestPDFHasOnlyTheBook(t *testing.T) {
	browsertest.Find(t)
	need(t, "pdftotext", "pdfimages", "pdfinfo")
	out, warnings := export(t, "pdf", newBook(t, forBrowser), "--timeout", "2m")
	text, images := run(t, "", "pdftotext", out, "-"), run(t, "", "pdfimages", "-list", out)
	if strings.Contains(text, secretWord) || strings.Contains(images, fmt.Sprintf(" %d    %[1]d ", secretWidth)) {
		t.Errorf("the file has something from outside the book:\n%s%s", text, images)
	}
	wantAll(t, text, "Own words", "Inner words")
	wantAll(t, images, fmt.Sprintf(" %d    %[1]d ", ownWidth))
	links := regexp.MustCompile(`\w+://\S+`).FindAllString(run(t, "", "pdfinfo", "-url", out), -1)
	if len(links) != 1 || !strings.HasSuffix(links[0], "/linked") {
		t.Errorf("the links lead to %q", links)
	}
	wantAll(t, warnings, `file:\S+secret\.png`, `file:\S+secret\.html`, `imported\.css`, `styled\.png`, `inner\.png`,
		`inline\.png`, `/refresh`, `scripts`, `drawing\.svg refers to`)
}

func TestLinkedFileStaysOutside(t *testing.T) {
	for _, files := range []map[string]string{
		{"a.md": "![a](link.png)"},
		{"a.md": "a", "book.yaml": "logo: link.png"},
	} {
		book := newBook(t, files)
		if err := os.Symlink(filepath.Join("..", "secret.png"), filepath.Join(book, "link.png")); err != nil {
			t.Skip(err)
		}
		for _, format := range []string{"docx", "markdown", "pdf"} {
			var output bytes.Buffer
			if cli.Main([]string{"export", format, book, "-o", filepath.Join(t.TempDir(), "a")}, &output, &output) != 1 {
				t.Errorf("%s was written", format)
			}
			wantAll(t, output.String(), "link that leaves the book's folder")
		}
	}
}
