package browsertest

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"
)

// By ISO 286, Ø25 H7 is +21/0 µm and js6 is ±6.5 µm, a transition fit. A bearing 40×80×18 sits on k6.
var wordsBook = files{
	"book.yaml": "title: Words\nlive: true\n",
	"a.md": "# A\n" + exercise(fence("fit Ø25 H7/js6", "ask: [zones, kind]")) +
		exercise(fence("bearing 40×80×18", "ask: [shaft]")),
}

// swipe moves a finger from the middle of an element.
func (b *tab) swipe(selector string, right, down float64) {
	at := eval[[]float64](b, centreOf(selector))
	touch := func(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
		call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
	}
	touch("touchStart", &input.TouchPoint{X: at[0], Y: at[1]})
	for _, share := range []float64{0.5, 1} {
		touch("touchMove", &input.TouchPoint{X: at[0] + share*right, Y: at[1] + share*down})
	}
	touch("touchEnd", []*input.TouchPoint{}...)
}

func (b *tab) wantEdge(name, value string) {
	b.Helper()
	b.waitFor(fmt.Sprintf(`document.querySelector('[name="1.%s"]').value === %q`, name, value))
}

func TestZonesArePlacedAndWordsChosen(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	site := onDisk(wordsBook.build(t))
	b.open(site + "a.html")
	b.wantTexts(".grip", "ES ?", "EI ?", "es ?", "ei ?")

	// The drawing starts with 2 pixels to the micrometre, and its edges at ±10 µm.
	b.swipe(".grip.upper", 0, -22)
	b.wantEdge("ES", "+21")
	b.swipe(".grip.lower", 0, 22)
	b.wantEdge("EI", "0")
	b.swipe(".shaft .grip.upper", 0, 20)
	b.wantEdge("es", "0")
	b.swipe(".wheel", 130, 0)
	b.wantEdge("es", "+6.5")
	eval[any](b, `document.querySelector(".shaft .grip.lower").focus()`)
	b.press(kb.PageDown + kb.ArrowUp + kb.ArrowUp + kb.ArrowUp)
	b.click(".fine button:last-child")
	b.wantEdge("ei", "−6.5")
	b.want(`document.querySelector(".shaft .grip.lower").getAttribute("aria-valuetext") === "−6.5 µm"`)
	b.click(`[value="transition"]`)
	b.click(".ask [type=submit]")
	const marks = `[...document.querySelectorAll(".ask .answer")].map((row) => row.dataset.mark).join()`
	b.want(marks + ` === "right,right,right,right,right,"`)

	b.click("[data-class]")
	b.press("К6" + kb.Enter)
	b.want(`document.querySelector(".answer:has([data-class]) output").textContent.includes("case of a letter")`)

	b.open(site + "a.html")
	b.wantTexts(".grip", "ES +21", "EI 0", "es +6.5", "ei −6.5")
	b.want(marks + ` === "right,right,right,right,right,wrong"`)

	b.click(".working summary")
	b.waitFor(`document.querySelector(".working select")`)
	eval[any](b, `document.querySelector(".working select").focus()`)
	b.press(kb.ArrowDown + kb.ArrowDown)
	b.click(".working [type=submit]")
	b.waitFor(`document.querySelector(".working .answer:has(select)").dataset.mark === "right"`)
	b.wantQuiet(site)
	b.wantNone("axe", b.violations(wcag))
	b.prefer("dark")
	b.wantNone("axe in the dark", b.violations(wcagColours))

	// An edge that is dragged past the other must not cover its grip.
	b.swipe(".shaft .grip.lower", 0, -50)
	b.want(`document.querySelector(".shaft .grip.lower").getBoundingClientRect().bottom <=
		document.querySelector(".shaft .grip.upper").getBoundingClientRect().top`)
}

func TestZonesAreDraggedInFirefox(t *testing.T) {
	t.Parallel()
	f := newFirefox(t)
	f.open(onDisk(wordsBook.build(t)) + "a.html")
	var at [2]float64
	f.evaluate(centreOf(".grip.upper"), &at)
	x, y := int(at[0]), int(at[1])
	f.perform("pointer", object{"type": "pointerMove", "x": x, "y": y}, object{"type": "pointerDown", "button": 0},
		object{"type": "pointerMove", "x": x, "y": y - 22}, object{"type": "pointerUp", "button": 0})
	f.click(".ask [type=submit]")
	if got := f.list(textsOf(".ask output")); got[0] != "Correct." {
		t.Errorf("after a drag to +21 the boxes say %q", got)
	}
}
