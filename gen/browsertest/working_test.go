package browsertest

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"fitbook/gen/internal/cli"
	wasm "fitbook/gen/internal/live/wasm"
)

// Ø45 H7/k6 has ES = 25, EI = 0, es = 18 and ei = 2 µm. A student who reads ei = 9 gets Td = 9 and Smax = 16 µm.
var workingBook = files{
	"book.yaml": "live: true",
	"a.md":      "# A\n" + exercise(fence("fit Ø45 H7/k6", "id: hub", "show: none", "ask: [Td, Smax, Nmax]")),
}

func buildWorkingBook(t *testing.T) string {
	t.Helper()
	if !wasm.IsBuilt() && os.Getenv("CI") == "" {
		t.Skip(`skipped a browser test: the engine has not been made; run "go generate ./..."`)
	}
	return workingBook.build(t)
}

// workingKeys fill in the boxes ES, EI, es, ei, Td, Smax and Nmax.
const workingKeys = "+25" + nextBox + nextBox + "0,018 mm" + nextBox + "9" + nextBox +
	"9" + nextBox + "16" + nextBox + "-18" + kb.Enter

// nextBox passes over the button for hints.
const nextBox = kb.Tab + kb.Tab

// once waits for an element, and then runs a script.
func once(selector, script string) string {
	return `new Promise((resolve, reject) => {
		setTimeout(() => reject(new Error("never came: ` + selector + `")), 60_000);
		const look = () => document.querySelector("` + selector + `") ? resolve() : setTimeout(look, 20);
		look();
	}).then(() => ` + script + `)`
}

func TestPrintingOpensSolutionsButNotTheWorking(t *testing.T) {
	t.Parallel()
	b := newTab(t, desktop)
	b.open(onDisk(buildWorkingBook(t)) + "a.html")
	eval[any](b, `dispatchEvent(new Event("beforeprint"))`)
	b.want(`document.querySelector(".solution").open && !document.querySelector(".working").open`)
}

func TestSlowAWorkingIsCheckedInEachEngine(t *testing.T) {
	t.Parallel()
	site := onDisk(buildWorkingBook(t))
	const follows = "Follows correctly from your earlier numbers."
	marks := []string{"Correct.", "", "Correct.", "The first wrong number.", follows, follows,
		"Another mistake. The magnitude is right, but check the sign."}
	inEachEngine(t, func(t *testing.T, e engine) {
		want := func(script string, want ...string) {
			t.Helper()
			if got := e.list(script); !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		}
		e.open(site + "a.html")
		e.click(".working > summary")
		e.list(once(".working input", "[]"))
		e.press(kb.Tab + workingKeys)
		want(once(".working .first", textsOf(".working output")), marks...)
		want(layoutFaults)

		e.open(site + "a.html")
		e.click(".working > summary")
		want(once(".working .first", textsOf(".working output")), marks...)
		e.click(".working .status a")
		want(`[document.activeElement.value, String(document.querySelector(".solution").open)]`, "9", "false")
		e.press("0") // the marks from here on no longer hold
		want(textsOf(".working output"), "Correct.", "", "Correct.", "", "", "", "")

		e.click(".working .actions [type=button]")
		e.open(site + "a.html")
		e.click(".working > summary")
		const entered = `[...document.querySelectorAll(".working input")].map((box) => box.value).filter(Boolean)`
		want(once(".working input", entered))
	})
}

func TestAWorkingAndItsFeedbackAreAccessible(t *testing.T) {
	t.Parallel()
	b, site := newTab(t, phone), onDisk(buildWorkingBook(t))
	audit := func() {
		b.wantNone("layout", b.list(layoutFaults))
		b.wantNone("WCAG", b.violations(wcag))
		b.prefer("dark")
		b.wantNone("WCAG in the dark", b.violations(wcagColours))
		b.prefer("light")
	}
	b.open(site + "a.html")
	b.click(".working > summary")
	b.list(once(".working input", "[]"))
	b.press(kb.Tab + workingKeys)
	b.list(once(".working .first", "[]"))
	audit()
	b.wantNone("console errors", b.consoleErrors())

	table := files{"class.csv": "student,hub.EI,hub.ei,hub.Td,hub.Nmax,hub.T\nAnn,0,9,9,-18,\n"}.writeTo(t, t.TempDir())
	out := filepath.Join(t.TempDir(), "marks")
	var said strings.Builder
	args := []string{"mark", workingBook.writeTo(t, t.TempDir()), filepath.Join(table, "class.csv"), "-o", out}
	if cli.Main(args, &said, &said) != 0 {
		t.Fatal(said.String())
	}
	b.open(onDisk(out) + "index.html")
	audit()
	b.open(onDisk(out) + "feedback/Ann-marks.html")
	b.wantTexts("table .verdict", "right", "wrong", "carried", "wrong", "missing")
	b.want(`[...document.fonts].some((font) => font.status === "loaded")`)
	audit()
	b.wantNone("console errors", b.consoleErrors())
}
