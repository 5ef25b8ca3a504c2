package browsertest

import (
	_ "embed"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

//go:embed testdata/stage.js
var stageFaults string

func setWindow(e engine, width, height int64) {
	if f, ok := e.(*firefox); ok {
		size := object{"width": width, "height": height}
		f.call("browsingContext.setViewport", object{"context": f.tab, "viewport": size}, nil)
	} else {
		e.(*tab).do(chromedp.EmulateViewport(width, height))
	}
}

func wantGiven(t *testing.T, e engine, script string, want ...string) {
	t.Helper()
	if got := e.list(script); !slices.Equal(got, want) {
		t.Errorf("%s gives %q, want %q", script, got, want)
	}
}

func valueOf(field string) string {
	return `[document.querySelector('[name="field:` + field + `"]').value]`
}

const stagedFigure = `[document.querySelector(".stage svg").getAttribute("aria-label").split(" ", 3).join(" ")]`

func TestSlowTheResultStaysInViewOfItsControls(t *testing.T) {
	t.Parallel()
	needEngine(t)
	site := onDisk(liveBook.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		for _, page := range []string{"part/a.html", "calculator.html#_text=45+H7/k6"} {
			setWindow(e, phone, 667)
			if e.open(site + page); page == "part/a.html" {
				e.click(".try")
			}
			shows(t, e, ".stage .conclusion", "transition")
			// A phone; with its keyboard; on its side; both; and a desk.
			for _, window := range [][2]int64{{phone, 667}, {phone, 340}, {667, 340}, {667, 150}, {desktop, 720}} {
				setWindow(e, window[0], window[1])
				for _, fault := range e.list(stageFaults) {
					t.Errorf("%s at %v: %s", page, window, fault)
				}
			}
			e.list(`document.querySelector("[type=range]").focus(), []`)
			wantGiven(t, e, stagedFigure, "A normal curve")
			e.list(`document.querySelector('.designation input, ` + headField + `').focus(), []`)
			wantGiven(t, e, stagedFigure, "Tolerance zones of")
		}
	})
}

// At 60 mm H7 is +30/0 µm, so with k = 3 its standard deviation is 10 µm.
func TestSlowNothingTypedIsLost(t *testing.T) {
	t.Parallel()
	needEngine(t)
	site := onDisk(files{
		"book.yaml": "live: true\ntranslations: [uk]",
		"a.md":      "# A\n" + fence("calc Wear", "id: wear", "let: {a: 2 mm, b: a * 3}"),
		"a.uk.md":   "# А\n" + fence("calc Знос", "id: wear"),
	}.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		e.click(".try")
		shows(t, e, ".stage", "6 mm")
		retype(e, `[name="field:let/a"]`, "5")
		e.open(site + "uk/a.html")
		shows(t, e, ".stage", "15 мм")
		retype(e, `[name="field:let/a"]`, "7")
		e.open(site + "a.html")
		shows(t, e, ".stage", "21 mm")
		link := e.list(`[document.querySelector(".copy .link").href]`)[0]
		e.click(".try")

		const box = ".designation input"
		e.open(site + "calculator.html")
		retype(e, box, "45 H7/k6")
		shows(t, e, ".stage", "transition")
		e.click(".inputs summary")
		retype(e, `[name="field:k"]`, "3")
		retype(e, box, "M12-6g")
		shows(t, e, ".result", "10.829 mm")
		retype(e, box, "60 H7/")
		e.open(site + "uk/calculator.html")
		e.click(box)
		e.list(`document.activeElement.setSelectionRange(9, 9), []`)
		e.press("k6")
		shows(t, e, ".result .formula", "303 = 10 мкм")
		wantGiven(t, e, valueOf("k"), "3")

		e.open(site + "a.html")
		wantGiven(t, e, textsOf(".copy"))
		e.click(".try")
		shows(t, e, ".stage", "21 mm")
		e.open(site + "index.html")
		e.open(link + "&let%2Fb=a*4")
		shows(t, e, ".lost-link", "left out")
	})
}

var longChain = fence("chain", "id: gap", "increasing: {A1: 100, A2: 50}", "decreasing: {A3: 5, A4: 140, A5: 5}",
	"limits: 0.25..0.65", "adjust: A4")

func TestSlowLongWorkingsFold(t *testing.T) {
	t.Parallel()
	site := onDisk(files{"a.md": "# A\n" + fence("fit Ø45 H7/g6") + longChain}.build(t))
	const working = ".fold .formula"
	isOpen := func(e engine) bool { return len(e.list(textsOf(working))) > 0 }
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		if isOpen(e) || len(e.list(textsOf(".conclusion"))) != 2 || len(e.list(textsOf(".unfold"))) != 1 {
			t.Fatal("the chain alone should be folded, to its conclusion")
		}
		const place = `[String(document.querySelector(".unfold").getBoundingClientRect().top)]`
		e.list(centreOf(".unfold") + "; []")
		before := e.list(place)
		e.click(".unfold")
		wantGiven(t, e, place, before...)
		e.open(site + "print.html")
		opened := []bool{isOpen(e)}
		e.open(site + "a.html")
		opened = append(opened, isOpen(e))
		e.click(".unfold")
		opened = append(opened, !isOpen(e))
		e.open(site + "index.html")
		e.open(site + "a.html#exm-gap")
		if opened = append(opened, isOpen(e)); slices.Contains(opened, false) {
			t.Errorf("open on the print page, after a reload, shut again, open by a link: %v", opened)
		}
		if faults := e.list(layoutFaults); len(faults) > 0 {
			t.Error(strings.Join(faults, "\n"))
		}
	})
	b := newTab(t, phone)
	b.open(site + "a.html")
	b.wantAccessible()
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	plain := newTab(t, phone)
	plain.turnScriptsOff()
	plain.open(site + "a.html")
	for _, e := range []engine{b, plain} {
		if !isOpen(e) || len(e.list(textsOf(".unfold"))) > 0 {
			t.Error("a working is folded on paper or without scripts")
		}
	}
}
