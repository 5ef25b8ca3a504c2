package browsertest

import (
	"testing"
	"time"
)

// leaveAndGoBack opens another page, and returns by the browser's history.
func leaveAndGoBack(e engine, other string) {
	e.open(other)
	e.list(`(setTimeout(() => history.back()), [])`)
	time.Sleep(time.Second) // a script that is sent while the page changes is lost
}

func TestSlowWhatWasTypedIsThereAfterBack(t *testing.T) {
	drawn := buildDrawnBook(t)
	sheets := onDisk(build(t, assignmentBook.writeTo(t, t.TempDir()), "--solutions", "omit"))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(drawn + "a.html")
		e.click(anotherButton)
		shows(t, e, "[data-pool]", "problem 1 of 2")
		e.click(".ask input")
		e.press("5,9")
		e.click(".working > summary")
		e.list(once(".working .asked input", "[]"))
		e.click(".working input")
		e.press("+30")
		leaveAndGoBack(e, drawn+"index.html")
		shows(t, e, "[data-pool]", "problem 1 of 2")
		const boxes = `[".ask input", ".working input"].map((box) => document.querySelector(box).value)`
		wantList(t, e, once(".working input", boxes), "5,9", "+30")

		e.open(sheets + "a-variant-1.html")
		e.click("[name='hub.Td']")
		e.press("16")
		e.click("[value=transition]")
		leaveAndGoBack(e, sheets+"index.html")
		wantList(t, e, once(".handin", sheetValues+".slice(0, 2)"), "16", "transition")
	})
}
