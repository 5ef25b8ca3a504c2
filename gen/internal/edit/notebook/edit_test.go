package notebook

import (
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/live/wasm"
)

func TestBlocksAreCutWhereTheyAreWritten(t *testing.T) {
	want := []string{
		"---\ntitle: T\n---\n", "Setext\n------\n", "One\ntwo.\n\n[a]: b.md\n", "- a\n\n  b\n",
		"Table: Above\n\n| a |\n|---|\n| 1 |\n", "$$\nx\n$$\n", "!!! note\n    MkDocs.\n", "A note^[inline].\n",
		"```fit Ø40 H7/k6\nask: [Smax]\n```\n", "::: exercise\nTask.\n\n::: solution\nDone.\n:::\n:::\n",
	}
	o := openFiles(t, map[string]string{"a.md": strings.Join(want, "\n")})
	want = append(want, "Task.\n", "::: solution\nDone.\n:::\n", "Done.\n")
	d := o.shown.Load().documents["a.md"]
	var got []string
	for _, b := range d.Blocks[1:] {
		got = append(got, d.text(b))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the blocks are\n%q, want\n%q", got, want)
	}
}

func TestAddingAndDeletingKeepNeighboursApart(t *testing.T) {
	for _, c := range []struct{ before, added, deleted string }{
		{"A\n\nX\n\nB\n", "A\n\nX\n\nN\n\nB\n", "A\n\nB\n"},
		{"X\n\nB\n", "X\n\nN\n\nB\n", "B\n"},
		{"A\n\nX", "A\n\nX\n\nN\n", "A\n"},
		{"A\n# X\nB\n", "A\n# X\n\nN\n\nB\n", "A\n\nB\n"},
		{"A\n\n# X\nB\n", "A\n\n# X\n\nN\n\nB\n", "A\n\nB\n"},
		{"::: note\nX\n\nB\n:::\n", "::: note\nX\n\nN\n\nB\n:::\n", "::: note\nB\n:::\n"},
		{"::: note\nA\n\nX\n:::\n", "::: note\nA\n\nX\n\nN\n:::\n", "::: note\nA\n:::\n"},
	} {
		o := openFiles(t, map[string]string{"a.md": c.before})
		o.do(http.StatusOK, "save", adding(o.at("a.md", "X"), "N"))
		o.wantFile("a.md", c.added)
		o.do(http.StatusOK, "undo", nil)
		o.wantFile("a.md", c.before)
		o.do(http.StatusOK, "save", editing(o.at("a.md", "X"), " "))
		o.wantFile("a.md", c.deleted)
	}
}

func TestOnlyAChangeOfTheBlockItselfIsAConflict(t *testing.T) {
	o := openFiles(t, map[string]string{"a.md": "A\n\nSame\n\nB\n\nSame\n"})
	b, secondTwin := o.at("a.md", "B"), o.shown.Load().documents["a.md"].Blocks[4].Key
	o.write("a.md", "New\n\nA\n\nSame\n\nB\n\nSame\n")
	o.do(http.StatusOK, "save", editing(place{"a.md", secondTwin}, "Other"))
	o.do(http.StatusOK, "save", editing(b, "Mine"))
	o.wantFile("a.md", "New\n\nA\n\nSame\n\nMine\n\nOther\n")
	o.do(http.StatusConflict, "save", editing(b, "From a stale tab"))

	o.write("a.md", "Theirs\n")
	o.do(http.StatusConflict, "undo", nil)
	o.wantFile("a.md", "Theirs\n")
}

func TestTryingTellsWhatBreaksAndWritesNothing(t *testing.T) {
	const lesson = "# A\n\n```fit Ø40 H7/g6\nid: joint\n```\n"
	o := openFiles(t, map[string]string{"a.md": lesson, "b.md": "# B\n\n{{ joint.Smax }}\n\n{{ nothing.x }}\n"})
	at := o.at("a.md", "id:")
	got, err := o.try("en", editing(at, "```fit Ø60 H7/g6\n```"))
	// By the ISO tables, H7 at 60 mm is +30/0 and g6 is -10/-29.
	if err != nil || !strings.Contains(got.HTML, ">59<") || strings.Contains(got.HTML, "<h1") || len(got.Here) > 0 {
		t.Errorf("got %+v, %v", got, err)
	}
	if all := got.Elsewhere; len(all) != 1 || all[0].Lesson != "B" || !strings.Contains(all[0].Message, "joint") {
		t.Errorf("elsewhere: %+v", got.Elsewhere)
	}
	got, _ = o.try("uk", adding(at, "```fit Ø60 H7/q6\n```"))
	if len(got.Here) != 1 || !regexp.MustCompile(`\p{Cyrillic}`).MatchString(got.Here[0].Message) {
		t.Errorf("here: %+v", got.Here)
	}
	o.wantFile("a.md", lesson)
}

func TestLanguagesKeepTheSameDirectives(t *testing.T) {
	const original = "# A\n\n```fit Ø40 H7/g6\nid: j\n```\n\nEnd.\n"
	const translated = "# А\n\n```fit Ø40 H7/g6\n```\n\nКінець.\n"
	for _, extra := range []string{"", "\nЗайвий абзац.\n"} {
		o := openFiles(t, map[string]string{
			"book.yaml": "translations: [uk]\n", "a.md": original, "a.uk.md": translated + extra,
		})
		if data := o.shown.Load().documents["a.uk.md"].Blocks[2].Data; data == nil || *data != o.at("a.md", "id:") {
			t.Errorf("the stub's data are at %v", data)
		}
		o.do(http.StatusOK, "save", editing(o.at("a.md", "id:"), "```fit Ø50 H7/g6\nid: j\n```"))
		o.wantFile("a.uk.md", strings.Replace(translated, "40", "50", 1)+extra)
		o.wantSound()

		o.do(http.StatusOK, "save", adding(o.at("a.uk.md", "```"), "```key Ø40\njoint: close\n```"))
		o.wantFile("a.md", "# A\n\n```fit Ø50 H7/g6\nid: j\n```\n\n```key Ø40\njoint: close\n```\n\nEnd.\n")
		o.wantFile("a.uk.md", "# А\n\n```fit Ø50 H7/g6\n```\n\n```key Ø40\n```\n\nКінець.\n"+extra)
		o.wantSound()
		o.do(http.StatusOK, "save", adding(o.at("a.md", "# A"), phrases()["en"]["starter.exercise"]))
		o.wantSound()

		o.do(http.StatusOK, "save", editing(o.at("a.md", "id:"), ""))
		o.wantSound()
		for range 4 {
			o.do(http.StatusOK, "undo", nil)
		}
		o.wantFile("a.md", original)
		o.wantFile("a.uk.md", translated+extra)
	}
}

func (o openBook) keeping(page, file, text string, values map[string]string) keepRequest {
	o.Helper()
	if !wasm.IsBuilt() {
		o.Skip("the engine is not built")
	}
	r, _ := http.NewRequestWithContext(o.Context(), http.MethodGet, "http://127.0.0.1:4300"+page, nil)
	key := o.at(file, text).Key
	_, html, _ := strings.Cut(o.send(r).Body.String(), "<!--block "+key)
	return keepRequest{page, key, regexp.MustCompile(`data-live="(\w+)"`).FindStringSubmatch(html)[1], values}
}

func TestKeepingWritesOnlyTheChangedValues(t *testing.T) {
	const lesson = "# A\n\n```fit Ø40 H7/g6\nid: joint  # the hub\n```\n\n" +
		"```sweep PS\nfit: H7/k6\ncases:\n  Small: {size: 20}  # mm\n  Large: {size: 90}\n```\n\n" +
		"```calc\nlet:\n  F:   12 kN  # measured\n  x: F / joint.Smax\n```\n"
	const translated = "# А\n\n```fit Ø40 H7/g6\n```\n\n```sweep\nnames: {Small: Мала}\n```\n\n```calc\n```\n"
	o := openFiles(t, map[string]string{
		"book.yaml": "live: true\ntranslations: [uk]\n", "a.md": lesson, "a.uk.md": translated,
	})
	o.do(http.StatusUnprocessableEntity, "keep", o.keeping("/a.html", "a.md", "let:", map[string]string{"let/F": "?"}))
	o.do(http.StatusOK, "keep", o.keeping("/a.html", "a.md", "let:",
		map[string]string{"let/F": "15", "from/joint/_head": "Ø50 H7/g6"}))
	o.wantSound()
	o.do(http.StatusOK, "keep", o.keeping("/uk/a.html", "a.uk.md", "names:",
		map[string]string{"cases/Мала/size": "12"}))
	o.wantFile("a.md", strings.NewReplacer("12 kN", "15 kN", "Ø40", "Ø50", "20}", "12}").Replace(lesson))
	o.wantFile("a.uk.md", strings.Replace(translated, "Ø40", "Ø50", 1))
}

func TestASheetEditsItsTemplate(t *testing.T) {
	const template = "---\nvariants: v.csv\n---\n# Task\n\nTake {{ variant.size }}.\n\n" +
		"```fit Ø{{ variant.size }} H7/g6\n```\n"
	o := openFiles(t, map[string]string{
		"book.yaml": "live: true\n", "a.md": template, "v.csv": "variant,size\n1,30\n2,45\n",
	})
	r := editing(o.at("a.md", "Take"), "Use {{ variant.size }}.")
	r.Page = "/a-variant-2.html"
	if got, err := o.try("en", r); !strings.Contains(got.HTML, "45") {
		t.Errorf("the second variant shows %+v, %v", got, err)
	}
	oneForAll := o.keeping(r.Page, "a.md", "```", map[string]string{"_head": "Ø9 H7/g6"})
	o.do(http.StatusUnprocessableEntity, "keep", oneForAll)
	o.do(http.StatusOK, "save", r)
	o.wantFile("a.md", strings.Replace(template, "Take", "Use", 1))
}

func TestPicturesGetNewNames(t *testing.T) {
	const svg = `<?xml version="1.0" encoding="windows-1251"?><svg xmlns="http://www.w3.org/2000/svg"/>`
	o := openFiles(t, map[string]string{"Лекція (1).md": "A\n", "лекція-1-1.svg": "old"})
	o.do(http.StatusOK, "picture", pictureRequest{"Лекція (1).md", []byte(svg)})
	o.wantFile("Лекція-1-2.svg", svg)
	o.wantFile("лекція-1-1.svg", "old")
	o.do(http.StatusUnprocessableEntity, "picture", pictureRequest{"Лекція (1).md", []byte("<html>")})
}

func textbookCopy(t testing.TB) openBook {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("../../../../lessons")); err != nil {
		t.Fatal(err)
	}
	o := openFolder(t, dir)
	o.rebuild()
	return o
}

// The quick look leaves most of the book out, and must still show each lesson as the whole book does.
func TestSlowALessonAloneLooksAsInItsBook(t *testing.T) {
	o := textbookCopy(t)
	whole := o.shown.Load()
	alone := map[string]*view{}
	for name, d := range whole.documents {
		if alone[d.lesson.Name] == nil {
			b, _ := o.loadFor(d.lesson.Name)
			alone[d.lesson.Name] = o.newView(b)
		}
		all := block{Line: 1, Last: len(d.Lines)}
		got, want := o.show(alone[d.lesson.Name], "", name, all), o.show(whole, "", name, all)
		if got != want || want == "" {
			t.Errorf("%s differs: %d bytes alone, %d in its book", name, len(got), len(want))
		}
		for _, p := range alone[d.lesson.Name].book.Log.Problems() {
			if p.File == name {
				t.Errorf("alone: %v", p)
			}
		}
	}
}

// BenchmarkTry is the wait for the result of a keystroke, in the textbook with its translation.
func BenchmarkTry(b *testing.B) {
	o := textbookCopy(b)
	r := adding(o.at("1-foundations/03-limit-clearances.md", "# "), "```fit Ø40 H7/k6\n```")
	for _, name := range []string{"lesson", "book"} {
		b.Run(name, func(b *testing.B) {
			for r.IsQuick = name == "lesson"; b.Loop(); {
				o.do(http.StatusOK, "try", r)
			}
		})
	}
}
