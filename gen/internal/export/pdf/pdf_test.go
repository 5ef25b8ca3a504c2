package pdf

import (
	"bytes"
	"context"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/host/browser/browsertest"
	"fitbook/gen/internal/render/pagehtml"
)

func printed(t *testing.T, b *book.Book, solutions book.Solutions, variants bool) []byte {
	t.Helper()
	options := Options{Browser: browsertest.Find(t), Warn: func(message string) { t.Error(message) }}
	for _, page := range b.Handouts(solutions, book.Printing{Sheets: variants, Keys: variants}) {
		options.Handouts = append(options.Handouts, page.Path)
	}
	data, err := Print(t.Context(), pagehtml.Render(b, solutions), options)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// pageTexts reads a file back with poppler, with single spaces between words.
func pageTexts(t *testing.T, data []byte) []string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	command := exec.Command("pdftotext", "-layout", "-", "-")
	command.Stdin = bytes.NewReader(data)
	out, err := command.CombinedOutput()
	if err != nil || bytes.Contains(out, []byte("Syntax")) {
		t.Fatalf("%v: %s", err, out)
	}
	var pages []string
	for page := range strings.SplitSeq(strings.TrimSuffix(string(out), "\f"), "\f") {
		pages = append(pages, strings.Join(strings.Fields(page), " "))
	}
	return pages
}

func TestLecturersEdition(t *testing.T) {
	data := printed(t, exporttest.Awkward(t), book.Fold, true)
	if !Ours(data) || Ours(append(bytes.Clone(data), "\nstartxref\n1\n%%EOF\n"...)) {
		t.Error("the mark must tell our file from one that was saved again")
	}
	pages := pageTexts(t, data)
	if perPage := len(data) / len(pages); perPage > 25_000 {
		t.Errorf("a page takes %d bytes", perPage)
	}
	for i, page := range pages[1:] {
		if !strings.HasSuffix(page, " "+strconv.Itoa(i+2)) {
			t.Errorf("page %d has no number: %q", i+2, page)
		}
	}
	for _, chapter := range []string{"3 Assignment", "References"} {
		entry := regexp.MustCompile(`Contents.* ` + chapter + ` (\d+) `).FindStringSubmatch(pages[1])
		if entry == nil {
			t.Fatalf("the contents has no page for %s: %s", chapter, pages[1])
		}
		if page, _ := strconv.Atoi(entry[1]); !strings.HasPrefix(pages[page-1], chapter) {
			t.Errorf("%s is not on page %d", chapter, page)
		}
	}
	for _, want := range []string{"SECRET text", "Assignment: variant 2, solved", "answer key", "<script>alert(2)"} {
		if !strings.Contains(strings.Join(pages[2:], " "), want) {
			t.Errorf("no page has %q", want)
		}
	}
	objects := spelledOut(t, data)
	for _, want := range []string{"/Outlines", "/Title (Without a box)", "/StructTreeRoot", "/Lang (en", "/Link"} {
		if !bytes.Contains(objects, []byte(want)) {
			t.Errorf("the file has no %s", want)
		}
	}
	if bytes.Contains(objects, []byte(origin)) {
		t.Error("a link leads to the server")
	}
}

func TestStudentsEdition(t *testing.T) {
	text := strings.Join(pageTexts(t, printed(t, exporttest.Awkward(t), book.Omit, true)), " ")
	if leak := regexp.MustCompile(`SECRET|solved|[Aa]nswer key`).FindString(text); leak != "" ||
		!strings.Contains(text, "Your fit is 40 H7/f7") {
		t.Errorf("found %q in %s", leak, text)
	}
}

func TestVeryWideTableIsCut(t *testing.T) {
	head, row := "|Row|", "|first|"
	for column := range 20 {
		head, row = head+"h|", row+strconv.Itoa(column+100)+"|"
	}
	b := exporttest.Lesson(t, head+"\n"+strings.Repeat("|-", 21)+"|\n"+row+"\n")
	text := strings.Join(pageTexts(t, printed(t, b, book.Fold, false)), " ")
	if !regexp.MustCompile(`first 100 .* 107 Row .* first 108 .* 115 Row .* first 116 117 118 119`).MatchString(text) {
		t.Error(text)
	}
}

func TestTimeout(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	_, err := Print(ctx, pagehtml.Render(exporttest.Lesson(t, "a"), book.Fold), Options{Browser: browsertest.Find(t)})
	if err == nil || !strings.Contains(err.Error(), "--timeout") {
		t.Errorf("got %v", err)
	}
}
