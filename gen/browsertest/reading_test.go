package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestABookCanBeReadWithoutScripts(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	site := onDisk(ukrainianBook.build(t))
	b.turnScriptsOff()
	b.open(site + shaftPage)
	b.wantTexts(".bar button")

	b.click(".bar .unscripted")
	b.arriveAt(site + "index.html#fitbook-contents")
	b.click(`.contents a[href^="2"]`)
	b.arriveAt(site + fitsPage)

	b.wantTexts(".solution p")
	b.click(".solution summary")
	b.wantTexts(".solution p", "Більший діаметр має втулка.")
	b.click(".outline summary")
	b.click(".outline a")
	b.arriveAt(site + fitsPage + "#натяг")
	b.click(".neighbours [rel=prev]")
	b.arriveAt(site + shaftPage)
}

func TestPagesDoNotGrowWithTheBook(t *testing.T) {
	t.Parallel()
	b := newTab(t, desktop)
	sizeAmong := func(lessons int) int64 {
		book := files{"book.yaml": "title: Course\n"}
		for i := 1; i <= lessons; i++ {
			book[fmt.Sprintf("%d.md", i)] = fmt.Sprintf("# Lesson %d\n\nText.\n", i)
		}
		site := book.build(t)
		b.open(onDisk(site) + "2.html")
		if listed := len(b.texts(".sidebar a")); listed != lessons {
			t.Errorf("the sidebar lists %d lessons of %d", listed, lessons)
		}
		page, err := os.Stat(filepath.Join(site, "2.html"))
		must(t, err)
		return page.Size()
	}
	if small, large := sizeAmong(3), sizeAmong(100); small != large {
		t.Errorf("a page has %d bytes in a book of 3 lessons and %d in one of 100", small, large)
	}
}

func TestStepsWithoutWordsKeepNoColumnForThem(t *testing.T) {
	t.Parallel()
	b := newTab(t, desktop)
	b.open(onDisk(files{"a.md": "# A\n" + fence("calc", "let:", "  a: 2 mm", "  b: 3 * a") + fence("fit Ø45 H7/k6")}.build(t)) + "a.html")
	indents := eval[[]float64](b, `[...document.querySelectorAll(".example")].map(example =>
		example.querySelector(".formula").getBoundingClientRect().left - example.getBoundingClientRect().left)`)
	if len(indents) != 2 || indents[0] != 0 || indents[1] == 0 {
		t.Errorf("formulas are indented by %v px, want none without words and some with them", indents)
	}
}

// The pages of the textbook are audited at rest; these are the states that a reader brings about.
func TestControlsInUseAreAccessible(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	site := onDisk(files{
		"book.yaml": "lang: uk\n",
		"a.md":      "# Натяг\n\n## Один\n\nНатяг.\n\n## Два\n" + exercise(fence("fit Ø45 H7/k6", "ask: [Smax, Nmax, Sm]")),
	}.build(t))
	for _, theme := range []string{"light", "dark"} {
		b.resize(phone)
		b.prefer(theme)
		b.open(site + "a.html")
		b.click(".answer input")
		b.press("23" + kb.Tab + "5" + kb.Enter)
		b.wantNone(theme+", marked answers", b.violations(wcag))
		b.click(".bar .menu")
		b.wantTexts(".sidebar [aria-current] [lang]", "Натяг")
		b.wantNone(theme+", menu", b.violations(wcag))
		b.press(kb.Escape)
		b.resize(desktop)
		b.wantNone(theme+", sidebar and outline", b.violations(wcag))
		b.search("натяг")
		b.wantNone(theme+", search", b.violations(wcag))
	}
}
