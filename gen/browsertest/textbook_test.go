package browsertest

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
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
	eval[any](b, `document.querySelectorAll("main .example").forEach(example => window.openWorking?.(example))`)
	b.settle()
}

// audit checks a page of a site on a phone, with scripts and without.
func audit(t *testing.T, folder, page string) {
	site, contents, hasNewColours := onDisk(folder), "Contents", true
	if original, isTranslated := strings.CutPrefix(page, "uk/"); isTranslated {
		contents = "Зміст"
		own := stylingOf(t, folder, page)
		for known := range stylingOf(t, folder, original) {
			delete(own, known)
		}
		hasNewColours = len(own) > 0
	}
	b := newTab(t, phone)
	b.openUnfolded(site + page)
	b.wantNone("on a phone", eval[[]string](b, layoutFaults))
	b.wantNone("figure", eval[[]string](b, figureFaults))
	b.wantQuiet(site)
	// Boxes to hand in and zones to drag need scripts, and have words of their own. A list stands in for the boxes.
	const prose = "main :is(h1, h2, h3, p, li, td, figcaption, .formula)" +
		":not(.handin, .handin *, .on-paper *, .placing .advice)"
	withScripts, hasBoxes := b.texts(prose), len(b.texts(".handin.boxes")) > 0

	plain := newTab(t, phone)
	plain.turnScriptsOff()
	plain.openUnfolded(site + page)
	plain.wantNone("on a phone without scripts", eval[[]string](plain, layoutFaults))
	if text := plain.texts(prose); len(text) == 0 || !slices.Equal(text, withScripts) {
		t.Errorf("the text differs without scripts: %d passages, against %d with them", len(text), len(withScripts))
	}
	if hasBoxes && len(plain.texts(".on-paper li")) == 0 {
		t.Error("without scripts the sheet does not say what to find")
	}
	plain.wantTexts(`.bar a[href$="#fitbook-contents"]`, contents)

	// Last, because without axe-core the rest of the test is skipped. Contrast is most of an audit's time,
	// so a translation with no styling of its own leaves that to its original.
	if hasNewColours {
		b.wantAccessible()
	} else {
		b.wantNone("light", b.violations(wcagButContrast))
	}
}

var styling = regexp.MustCompile(`<[a-z][a-z0-9]*| (?:class|fill|color|mathcolor)="[^"]*"`)

// stylingOf returns the tags, classes and colours that a page uses.
func stylingOf(t *testing.T, folder, page string) map[string]bool {
	html, err := os.ReadFile(filepath.Join(folder, page))
	must(t, err)
	used := map[string]bool{}
	for _, match := range styling.FindAll(html, -1) {
		used[string(match)] = true
	}
	return used
}

// The print pages only repeat the chapters; TestPrintPageIsSound audits what joining them adds.
func TestSlowTextbookPagesAreSound(t *testing.T) {
	t.Parallel()
	installed.Find(t)
	folder := builtTextbook(t)
	for _, page := range pagesOf(t, folder) {
		if path.Base(page) == "print.html" {
			continue
		}
		t.Run(page, func(t *testing.T) {
			t.Parallel()
			audit(t, folder, page)
		})
	}
}

// The book has every construct of a lesson and every generated page, and its lessons use the same ids.
func TestPrintPageIsSound(t *testing.T) {
	t.Parallel()
	installed.Find(t)
	folder := build(t, "testdata/sampler", "--solutions", "show")
	for _, page := range []string{"print.html", "uk/print.html"} {
		t.Run(page, func(t *testing.T) { audit(t, folder, page) })
	}
}
