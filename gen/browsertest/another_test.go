package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func buildDrawnBook(t *testing.T) string {
	t.Helper()
	return onDisk(drawnBookFolder(t))
}

// By ISO 286-2 the largest clearance of H7/g6 is 21 + 20 µm at 30 mm, and 30 + 29 µm at 60 and at 70 mm.
func drawnBookFolder(t *testing.T) string {
	t.Helper()
	needEngine(t)
	lesson := func(title, lists, statement, solution string) string {
		return "# " + title + "\n\n::: exercise\n" + fence("draw", "id: task", lists) + statement +
			" Ø{{ task.size }} H7/g6, $ES = \\val{joint.ES}$.\n\n::: solution\n" +
			fence("fit Ø{{ task.size }} H7/g6", "id: joint", solution) + "\nPROSE\n:::\n:::\n"
	}
	return files{
		"book.yaml": "live: true\ntranslations: [uk]",
		"a.md":      lesson("A", "size: [30, 60, 70]\npool: 2", "Find the largest clearance of", "ask: [Smax]"),
		"a.uk.md":   lesson("Б", "", "Знайдіть найбільший зазор", ""),
	}.build(t)
}

const (
	anotherButton = ".another button:first-child"
	backButton    = ".another button:nth-child(2)"
	drawnSize     = `document.querySelector("[data-slot]").textContent`
)

func TestAnotherProblemIsDrawnMarkedAndKept(t *testing.T) {
	site := buildDrawnBook(t)
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		e.click(".ask input")
		e.press("41")
		e.click(".solution > summary")
		e.click(anotherButton)
		shows(t, e, "[data-pool]", "problem 1 of 2")
		shows(t, e, ".exercise math", "ES=+30")
		wantList(t, e, `[document.querySelector(".solution").open, document.body.textContent.includes("PROSE"),
			document.querySelector(".ask input").value, document.activeElement.matches("[data-pool]")].map(String)`,
			"false", "false", "", "true")
		first := e.list("[" + drawnSize + "]")[0]
		e.click(".ask input")
		e.press("59" + kb.Enter)
		shows(t, e, ".ask output", "Correct.")

		e.open(site + "uk/a.html")
		shows(t, e, "[data-pool]", "задача 1 із 2")
		wantList(t, e, `[`+drawnSize+`, document.querySelector(".ask input").value]`, first, "59")
		e.click(anotherButton)
		shows(t, e, "[data-pool]", "задача 2 із 2")
		wantList(t, e, "["+drawnSize+"]", map[string]string{"60": "70", "70": "60"}[first])

		e.open(site + "a.html")
		shows(t, e, "[data-pool]", "problem 2 of 2")
		e.click(anotherButton)
		shows(t, e, "[data-pool]", "they start again")
		e.click(backButton)
		shows(t, e, backButton, "Back to problem 1")
		wantList(t, e, `[`+drawnSize+`, document.querySelector(".ask input").value,
			String(document.body.textContent.includes("PROSE"))]`, "30", "41", "true")
	})
}

func TestADrawnProblemHasItsWorkingCopyAndLinks(t *testing.T) {
	t.Parallel()
	site, b := buildDrawnBook(t), newTab(t, phone)
	b.open(site + "a.html")
	printedKey := eval[string](b, `document.querySelector("[data-live]").dataset.live`)
	b.click(anotherButton)
	shows(t, b, "[data-pool]", "problem 1 of 2")
	b.click(".working > summary")
	b.waitFor(`!!document.querySelector(".working .asked input")`)
	b.click(".working .asked input")
	b.press("59" + kb.Enter)
	b.waitFor(`document.querySelector(".working .asked").dataset.mark === "right"`)
	b.click(".solution > summary")
	b.click(".solution .try")
	shows(t, b, ".copy .result", "59")
	b.wantAccessible()
	drawnKey := eval[string](b, `document.querySelector("[data-live]").dataset.live`)

	// A link leads to its own problem, whichever the reader had.
	eval[any](b, `location.hash = "_try=`+printedKey+`"`)
	shows(t, b, ".copy .result", "41")
	b.click(backButton)
	b.click(backButton)
	b.open("about:blank")
	b.open(site + "a.html#_try=" + drawnKey)
	shows(t, b, ".copy .result", "59")
	b.want(`!document.querySelector(".lost-link")`)
}
