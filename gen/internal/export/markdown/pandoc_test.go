package markdown

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/site"
)

// pandoc converts the whole book by the manual's command, and allows no warning.
func pandoc(t *testing.T, b *book.Book, format string, options ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath("pandoc"); err != nil {
		t.Skip("pandoc is not installed")
	}
	dir := t.TempDir()
	if err := site.Write(dir, Export(b, book.Show, Pictures{})); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("pandoc", append(options, "-f", "commonmark_x", WholeBook, "-t", format, "-o", "-")...)
	var warnings bytes.Buffer
	command.Dir, command.Stderr = dir, &warnings
	out, err := command.Output()
	_, missing := exec.LookPath("rsvg-convert")
	for _, warning := range strings.Split(warnings.String(), "[WARNING]")[1:] {
		if missing == nil || !strings.Contains(warning, "Could not convert image") {
			t.Errorf("pandoc warns:%s", warning)
		}
	}
	if err != nil {
		t.Fatalf("%v: %s", err, &warnings)
	}
	return out
}

func TestPandocMakesWordEquations(t *testing.T) {
	b := exporttest.Awkward(t)
	docx := pandoc(t, b, "docx")
	archive, err := zip.NewReader(bytes.NewReader(docx), int64(len(docx)))
	if err != nil {
		t.Fatal(err)
	}
	data, err := fs.ReadFile(archive, "word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	document := string(data)
	formulas := bytes.Count(pandoc(t, b, "json"), []byte(`"t":"Math"`))
	if got := strings.Count(document, "<m:oMath>"); got != formulas || got < 60 {
		t.Errorf("%d equations for %d formulas", got, formulas)
	}
	for _, link := range regexp.MustCompile(`w:anchor="([^"]*)"`).FindAllStringSubmatch(document, -1) {
		if strings.Count(document, `w:name="`+link[1]+`"`) != 1 {
			t.Errorf("the link to %s has no one bookmark", link[1])
		}
	}
	if left := regexp.MustCompile(`:::|\]\{#|\*\*|\\[a-z]+`).FindString(document); left != "" {
		t.Errorf("%q is left as text", left)
	}
}

func TestPandocKeepsTextAsText(t *testing.T) {
	page := string(pandoc(t, exporttest.Awkward(t), "html", "--standalone", "--mathml"))
	if live := regexp.MustCompile(`<script>|<div onclick|href="javascript`).FindString(page); live != "" {
		t.Errorf("the page has %q", live)
	}
	flat := strings.Join(strings.Fields(page), " ")
	for _, want := range []string{
		"&lt;script&gt;alert(2)&lt;/script&gt; *stars*", "Gauges cost $5 and $8.",
		"The first lesson’s note", "Примітка другої лекції", // both are [^1]
		`href="https://example.org/iso"`, `href="https://example.org/uk"`, // both are [iso]
	} {
		if !strings.Contains(flat, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	for _, nested := range []string{`<li><p>An item</p> <div id="[^"]*" class="example">`,
		`<blockquote> <p>A quote</p> <div id="[^"]*" class="example">`} {
		if !regexp.MustCompile(nested).MatchString(flat) {
			t.Errorf("nothing matches %s", nested)
		}
	}
}

func TestSlowPandocReadsEveryFormulaOfOurBook(t *testing.T) {
	// MathML and Word's equations come from one parser, and this way draws no figures.
	page := pandoc(t, exporttest.Textbook(t), "html", "--mathml")
	if got := bytes.Count(page, []byte("<math")); got < 1000 || bytes.Contains(page, []byte("$")) {
		t.Errorf("%d formulas, and %d dollars left as text", got, bytes.Count(page, []byte("$")))
	}
}
