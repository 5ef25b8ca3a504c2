package browsertest

import (
	"bytes"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"fitbook/gen/internal/cli"
)

// scratch is a folder for what several tests share.
var scratch string

// files are texts by their paths, with slashes.
type files map[string]string

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (f files) writeTo(t testing.TB, folder string) string {
	t.Helper()
	for name, text := range f {
		path := filepath.Join(folder, filepath.FromSlash(name))
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(text), 0o666))
	}
	return folder
}

// build returns the folder of the site.
func (f files) build(t testing.TB) string {
	t.Helper()
	return build(t, f.writeTo(t, t.TempDir()))
}

func build(t testing.TB, book string, flags ...string) string {
	t.Helper()
	site := filepath.Join(t.TempDir(), "мій курс")
	must(t, buildInto(site, book, flags...))
	return site
}

func buildInto(site, book string, flags ...string) error {
	var output bytes.Buffer
	if status := cli.Main(append([]string{"build", book, "-o", site}, flags...), &output, &output); status != 0 {
		return fmt.Errorf("fitbook build ended with status %d:\n%s", status, &output)
	}
	return nil
}

var buildTextbookOnce = sync.OnceValues(func() (string, error) {
	site := filepath.Join(scratch, "мій підручник")
	return site, buildInto(site, "../../lessons", "--solutions", "show")
})

// builtTextbook returns the folder of the textbook's site, with its solutions shown. Tests share it, and only read it.
func builtTextbook(t testing.TB) string {
	t.Helper()
	site, err := buildTextbookOnce()
	must(t, err)
	return site
}

// onDisk is the address of a folder, with a final slash.
func onDisk(folder string) string {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(folder), "/") + "/"
	return (&url.URL{Scheme: "file", Path: path}).String()
}

// fence writes a directive, whose backticks cannot stand in a raw string.
func fence(head string, body ...string) string {
	return "\n```" + strings.Join(append([]string{head}, body...), "\n") + "\n```\n"
}

func exercise(solution string) string {
	return "\n::: exercise\nØ45 H7/k6?\n\n::: solution\n" + solution + ":::\n:::\n"
}

func drawing(width string) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" width="` + width + `" height="40"><circle cx="20" cy="20" r="15"/></svg>`
}

// filler makes a page longer than the window.
var filler = strings.Repeat("\nLorem ipsum dolor sit amet.\n", 60)

// ukrainianBook has each word that the tests search for in known sections only.
var ukrainianBook = files{
	"book.yaml": "title: Допуски\nlang: uk\n",
	"1-основи/1 вал.md": `# Вал і отвір

Розмір $d_{max}$ *вимірюють* **мікрометром**. Далі йдуть [посадки](../2-посадки.md).

![Ескіз](ескіз.svg)

## Шпонка

Шпонкове з’єднання передає момент без натягу.
`,
	"1-основи/ескіз.svg": drawing("40"),
	"2-посадки.md": "# Посадки\n" + filler + `
## Натяг

Коли вал більший за отвір, виникає натяг.
` + filler + `
## Центрування

Зубчасті колеса ставлять за H7/k6, а шківи за H7/n6.

## Ковзання

Для напрямних беруть H7/g6.

::: exercise
Що більше?

::: solution
Більший діаметр має втулка.
:::
:::
` + filler,
}

const (
	shaftPage = "1-основи/1-вал.html"
	fitsPage  = "2-посадки.html"
)
