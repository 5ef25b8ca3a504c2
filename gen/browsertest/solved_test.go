package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const typedAnswers = `[...document.querySelectorAll(".ask input")].map((box) => box.value)`

func TestAnswersAndTicksAreKeptInEveryLanguage(t *testing.T) {
	t.Parallel()
	site := onDisk(files{
		"book.yaml": "translations: [uk]",
		"a.md":      "# A\n" + oneBox + oneBox,
		"a.uk.md":   "# А\n" + exercise(fence("fit")) + exercise(fence("fit")),
	}.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		wantList(t, e, textsOf(".solved, .forget"))
		e.click(".ask input")
		e.press("23" + kb.Enter)
		e.click(".exercise + .exercise input")
		e.press("2")

		e.open(site + "uk/a.html")
		wantList(t, e, typedAnswers, "23", "2")
		wantList(t, e, textsOf(".ask output"), "Правильно.", "")
		wantList(t, e, textsOf(".heading .solved"), "✓")

		e.open(site + "index.html")
		const counts = `[...document.querySelectorAll("a > .solved")].map((count) => count.lastChild.data)`
		wantList(t, e, counts, "1 of 2", "1 of 2")
		wantList(t, e, layoutFaults)
		e.list(`window.confirm = () => true, []`)
		e.click(".contents .forget")
		wantList(t, e, textsOf(".solved, .forget"))
		e.open(site + "a.html")
		wantList(t, e, typedAnswers, "", "")
	})
}

func TestEntriesAreDroppedOnlyWithTheirProblem(t *testing.T) {
	t.Parallel()
	b, site := newTab(t, phone), buildWorkingBook(t)
	rebuild := func(lesson string) {
		must(t, buildInto(site, files{"book.yaml": "live: true", "a.md": "# A\n" + lesson}.writeTo(t, t.TempDir())))
		b.open(onDisk(site) + "a.html")
	}
	rebuild(oneBox)
	b.click(".ask input")
	b.press("23" + kb.Enter)
	// This is how the first release stored a working.
	eval[any](b, `localStorage.setItem("fitbook-working:" + location.pathname + ":" +
		document.querySelector(".solution [data-live]").dataset.live, '{"ES": "25"}')`)
	b.open(onDisk(site) + "a.html")

	rebuild(exercise(fence("fit Ø20 H7/g6", "ask: [Smax]")) +
		exercise(fence("fit Ø45 H7/k6", "title: The hub", "expect: {Smax: 23}", "ask: [Smax]")))
	wantList(t, b, typedAnswers, "", "23")
	b.wantTexts(".working > summary", "Check my working", "Check my working · filled in: 1")
	b.wantTexts(".exercise + .exercise .solved", "✓")
	b.wantNone("WCAG", b.violations(wcag))

	rebuild(exercise(fence("fit Ø55 H7/k6", "ask: [Smax]")))
	wantList(t, b, typedAnswers, "")
	b.wantTexts(".solved, .entered")
	b.wantNone("console errors", b.consoleErrors())
}
