package browsertest

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	installed "fitbook/gen/internal/host/browser/browsertest"
)

// An assignment's sheets differ only in their numbers, so the first stands for all.
var variantSheet = regexp.MustCompile(`-(?:variant|key)-(\d+)\.html$`)

func pagesOf(t *testing.T, folder string) []string {
	var pages []string
	must(t, fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, err error) error {
		if sheet := variantSheet.FindStringSubmatch(name); path.Ext(name) == ".html" && (sheet == nil || sheet[1] == "1") {
			pages = append(pages, name)
		}
		return err
	}))
	if !slices.Contains(pages, "print.html") || !slices.ContainsFunc(pages, variantSheet.MatchString) {
		t.Fatalf("pages are missing from %q", pages)
	}
	return pages
}

// openUnfolded opens all that there is to read. The boxes for a reader's working stay shut: they load the engine.
func (b *tab) openUnfolded(url string) {
	b.Helper()
	b.open(url)
	eval[any](b, `document.querySelectorAll("main details:not(.working)").forEach(details => details.open = true)`)
	b.settle()
}

func TestTextbook(t *testing.T) {
	t.Parallel()
	installed.Find(t)
	folder := builtTextbook(t)
	site := onDisk(folder)
	for _, page := range pagesOf(t, folder) {
		contents := "Contents"
		if strings.HasPrefix(page, "uk/") {
			contents = "Зміст"
		}
		t.Run(page, func(t *testing.T) {
			t.Parallel()
			b := newTab(t, phone)
			b.openUnfolded(site + page)
			b.wantNone("on a phone", eval[[]string](b, layoutFaults))
			b.wantNone("figure", eval[[]string](b, figureFaults))
			b.wantQuiet(site)
			const prose = "main :is(h1, h2, h3, p, li, td, figcaption, .formula)"
			withScripts := b.texts(prose)

			plain := newTab(t, phone)
			plain.turnScriptsOff()
			plain.openUnfolded(site + page)
			plain.wantNone("on a phone without scripts", eval[[]string](plain, layoutFaults))
			if text := plain.texts(prose); len(text) == 0 || !slices.Equal(text, withScripts) {
				t.Errorf("the text differs without scripts: %d passages, against %d with them", len(text), len(withScripts))
			}
			plain.wantTexts(`.bar a[href$="#fitbook-contents"]`, contents)

			// Last, because without axe-core the rest of the test is skipped.
			b.wantNone("light", b.violations(wcag))
			b.prefer("dark")
			b.wantNone("dark", b.violations(wcagColours))
		})
	}
}
