package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const typedAnswers = `[...document.querySelectorAll(".ask input")].map((box) => box.value)`

func TestSlowAnswersAndTicksAreKeptInEveryLanguage(t *testing.T) {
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

// Ø45 H7/k6 has Smax = 25 − 2 = 23 µm, and Ø60 H7/k6 has 30 − 2 = 28 µm.
func TestADrawnProblemCountsAsItsExercise(t *testing.T) {
	t.Parallel()
	buildWorkingBook(t) // skips without the engine
	lesson := func(title, draw, solution string) string {
		return title + "\n\n::: exercise" + draw + "Ø{{ task.size }} H7/k6?\n\n::: solution" + solution + ":::\n:::\n"
	}
	draw := fence("draw", "id: task", "size: [45, 60]")
	b, site := newTab(t, phone), onDisk(files{
		"book.yaml": "live: true\ntranslations: [uk]",
		"a.md":      lesson("# A", draw, fence("fit {{ task.size }} H7/k6", "ask: [Smax]")),
		"a.uk.md":   lesson("# А", fence("draw", "id: task"), fence("fit")),
	}.build(t))
	b.open(site + "a.html")
	b.click(".another button")
	b.list(once(".ask[data-draw] .hint", "[]"))
	b.click(".ask .hint")
	b.click(".ask input")
	b.press("28" + kb.Enter)
	b.click(".working > summary")
	b.list(once(".working input", "[]"))
	b.press(kb.Tab + "30")

	b.open(site + "uk/a.html")
	wantList(t, b, once(".ask[data-draw] [data-mark]", typedAnswers), "28")
	wantList(t, b, hintStarts, "Спершу")
	b.wantTexts(".heading .solved, .entered", "✓", "· заповнено: 1")
	b.click(".working > summary")
	b.list(once(".working [data-mark=right]", "[]"))
	b.click(".working .hint")
	wantList(t, b, once(".working .hints li", hintStarts), "Спершу", "У")
	b.wantNone("console errors", b.consoleErrors())
}
