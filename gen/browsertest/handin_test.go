package browsertest

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp/kb"

	"fitbook/gen/internal/cli"
	"fitbook/gen/internal/live/wasm"
)

// Ø36 H7/m6 is a transition fit with es = 25, ei = 9 and Td = 16 µm.
var assignmentBook = files{
	"book.yaml": "live: true\ntranslations: [uk]",
	"v.csv":     "variant,size,fit\n1,36,H7/m6\n2,60,H7/s6\n",
	"a.md": "---\nvariants: v.csv\n---\n# A\n" +
		exercise(fence("fit {{ variant.size }} {{ variant.fit }}", "id: hub", "ask: [Td, kind]")),
}

const (
	// catchSaved keeps the file that the sheet would download, and agrees to every question.
	catchSaved = `(URL.createObjectURL = (blob) => (window.saved = blob, "#"),
		HTMLAnchorElement.prototype.click = () => {}, window.confirm = () => true, [])`
	sheetValues = `[...document.querySelectorAll(".handin [type=text], .handin :checked")].map((box) => box.value)`
)

// loading hands the sheet a file, and gives a script's value once the sheet has answered.
func loading(text, script string) string {
	return `(() => {
		const chooser = document.querySelector(".handin [type=file]"), chosen = new DataTransfer();
		document.querySelector(".saving [role=status]").replaceChildren();
		chosen.items.add(new File([` + strconv.Quote(text) + `], "a.csv"));
		chooser.files = chosen.files;
		chooser.dispatchEvent(new Event("change", {bubbles: true}));
		return ` + once(".saving [role=status]:not(:empty)", script) + `;
	})()`
}

func TestASheetIsSavedLoadedAndMarked(t *testing.T) {
	t.Parallel()
	book := assignmentBook.writeTo(t, t.TempDir())
	site := onDisk(build(t, book, "--solutions", "omit"))
	typed := []string{"23,0", "transition", "+25", "=11-9=2", `Мар'яна "Л", мол.`, "ТМ-21"}
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a-variant-1.html")
		e.click("[name='hub.Td']")
		e.press("23 kg" + kb.Tab)
		wantList(t, e, `[document.querySelector(".answer").dataset.mark]`, "unreadable")
		e.list(`(document.querySelector("[name='hub.Td']").focus(), document.activeElement.select(), [])`)
		e.press(typed[0])
		e.click("[value=transition]")
		e.click(".on-the-way > summary")
		e.press(kb.Tab + typed[2] + kb.Tab + typed[3] + kb.Tab + typed[4] + kb.Tab + typed[5])
		wantList(t, e, layoutFaults)

		e.open(site + "uk/a-variant-1.html")
		wantList(t, e, sheetValues, typed...)
		e.list(catchSaved)
		e.click(".saving [type=submit]")
		saved := e.list(`saved.text().then((text) => [text])`)[0]
		shows(t, e, ".saving [role=status]", "Мар’яна-Л-мол-a-1.csv")
		if !strings.Contains(saved, "language,uk") {
			t.Errorf("the file does not name its language:\n%s", saved)
		}
		e.click(".saving .clear")
		wantList(t, e, sheetValues, "", "", "", "", "")
		wantList(t, e, loading(saved, sheetValues), typed...)

		e.open(site + "a-variant-2.html")
		wantList(t, e, loading(saved, textsOf(".saving [role=status]")),
			"This file is for variant 1. Open that sheet and load it there.")

		var output bytes.Buffer
		cli.Main([]string{"mark", book, files{"a.csv": saved}.writeTo(t, t.TempDir()), "--json"}, &output, io.Discard)
		var class struct {
			Students []struct {
				Student string
				Score   float64
			}
		}
		err := json.Unmarshal(output.Bytes(), &class)
		if err != nil || len(class.Students) != 1 || class.Students[0].Student != typed[4] ||
			class.Students[0].Score != 0.75 {
			t.Errorf("only ei is wrong in\n%s\nbut mark says %s", saved, &output)
		}
	})
}

// The reader in Go is tested on the same cases.
func TestASheetLoadsWhatASpreadsheetHasSaved(t *testing.T) {
	t.Parallel()
	var cases struct{ Want, Files map[string]string }
	data, err := os.ReadFile(filepath.FromSlash("../internal/mark/gradebook/testdata/saved.json"))
	must(t, err)
	must(t, json.Unmarshal(data, &cases))
	b := newTab(t, phone)
	b.open(onDisk(build(t, assignmentBook.writeTo(t, t.TempDir()), "--solutions", "omit")) + "a-variant-1.html")
	b.list(catchSaved)
	for _, text := range cases.Files {
		b.click(".saving .clear")
		wantList(t, b, loading(text, sheetValues),
			cases.Want["hub.Td"], cases.Want["hub.es"], cases.Want["hub.ei"],
			cases.Want["student"], cases.Want["group"])
	}
}

func TestASheetWithoutKeysIsCheckedAndPrintsWithoutBoxes(t *testing.T) {
	t.Parallel()
	if !wasm.IsBuilt() && os.Getenv("CI") == "" {
		t.Skip(`skipped a browser test: the engine has not been made; run "go generate ./..."`)
	}
	site := onDisk(build(t, assignmentBook.writeTo(t, t.TempDir()), "--keys", "omit"))
	b := newTab(t, phone)
	b.open(site + "a-variant-1.html")
	b.click("[name='hub.Td']")
	b.press("23")
	b.click("[value=transition]")
	b.click(".on-the-way > summary")
	b.press(kb.Tab + "25" + kb.Tab + "2")
	b.click(".handin .check")
	const marks = `[...document.querySelectorAll(".answer")].map((row) => row.dataset.mark ?? "")`
	wantList(t, b, once("[data-mark=wrong]", marks), "carried", "right", "right", "wrong")
	for _, theme := range []string{"dark", "light"} {
		b.prefer(theme)
		b.wantNone("violations", b.violations(wcag))
	}
	b.click("[name='hub.ei']")
	b.press("0")
	wantList(t, b, marks, "", "", "", "")

	const shown = `[".handin.boxes", ".saving", ".on-paper"].filter((s) => document.querySelector(s).checkVisibility())`
	wantList(t, b, shown, ".handin.boxes", ".saving")
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	wantList(t, b, shown, ".on-paper")
	b.wantQuiet(site)
}
