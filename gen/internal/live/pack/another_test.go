package pack

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// By ISO 286-2, H7/g6 is +21/0 and −7/−20 µm at 30 mm, and +30/0 and −10/−29 µm at 60 mm.

// drawnLesson has one other problem. The checks are those of the printed one.
func drawnLesson(sizes, checks, prose string) string {
	return "# A\n\n$\\newcommand{\\top}{E\\!S}$\n\n::: exercise A shaft of {{ task.size }} mm" +
		fence("draw", "id: task", "size: "+sizes, "pool: 1") +
		"Find the clearance of Ø{{ task.size }} H7/g6, if $\\top = \\val{joint.ES}$ and\n\n$$ei = \\val{joint.ei}$$\n" +
		fence("calc Given", "id: given", "let: {d: task.size * 1 mm, r: d / 2}") + "\n::: solution" +
		fence("fit Ø{{ task.size }} H7/g6", "id: joint", "ask: [Smax]", "title: Up to $\\val{joint.Smax}$", checks) +
		prose + fence("calc Twice", "let: {S: {formula: 2 * joint.Smax, text: 'At {{ task.size }}'}}", "ask: [S]") +
		":::\n:::\n"
}

var poolKey = regexp.MustCompile(`data-pool="(\w+)"`)

func (r *reader) another(pool string, number int) []string {
	r.Helper()
	request, _ := json.Marshal(engine.Request{Type: "another", Text: fmt.Sprint(pool, "-", number)})
	var drawn engine.Drawn
	response := r.engine.Answer(request)
	if err := json.Unmarshal(response, &drawn); err != nil || drawn.Slots == nil {
		r.Fatalf("problem %d of %s: %v, %.300s", number, pool, err, response)
	}
	return drawn.Slots
}

func openDrawn(t testing.TB, lesson string) (r *reader, pool string) {
	t.Helper()
	built := liveSite(t, files{"a.md": lesson}.fs())
	return built.open(t, "a.html"), poolKey.FindStringSubmatch(built["a.html"])[1]
}

// ownKeys are the attributes that name an example or a problem in one book.
var ownKeys = regexp.MustCompile(` data-(live|check|draw)="[^"]*"`)

func TestADrawnProblemIsWhatTheBookWouldPrintWithItsData(t *testing.T) {
	r, pool := openDrawn(t, drawnLesson("[30, 60]", "expect: {Smax: 41}\nprinted: {Smin: 7}", "\nSo it is 41.\n"))
	printed := liveSite(t, files{"a.md": drawnLesson("[60, 30]", "expect: {Smax: 59}", "")}.fs())["a.html"]
	printed = ownKeys.ReplaceAllString(printed, "")
	slots := r.another(pool, 1)
	if len(slots) != 6 || strings.Count(printed, "data-slot=") != 6 {
		t.Fatalf("%d slots, want the title, a value, two formulas, a directive and the solution", len(slots))
	}
	for i, slot := range slots {
		slot = ownKeys.ReplaceAllString(slot, "") + "</"
		there := regexp.MustCompile(fmt.Sprintf(`data-slot="\w+-%d">`, i)).Split(printed, 2)[1]
		if at := commonLength(slot, there); at < len(slot) {
			t.Errorf("slot %d goes on with\n%.300s\nbut the book with\n%.300s", i, slot[at:], there[at:])
		}
	}
}

func commonLength(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

func TestTryItAndTheWorkingTakeADrawnProblem(t *testing.T) {
	lesson := drawnLesson("[30, 60]", "expect: {Smax: 41}", "")
	first, pool := openDrawn(t, lesson)
	joint := regexp.MustCompile(`data-live="(.+?)" data-check="(\w+)"`).FindStringSubmatch(first.another(pool, 1)[5])

	r, _ := openDrawn(t, lesson) // a worker may be started afresh at any time
	request := engine.Request{Type: "open", Example: joint[1], Check: joint[2]}
	r.wantShown(r.ask(request), "Fit Ø60 H7/g6", "59 µm")
	for typed, want := range map[string]string{"59": "right", "41": "wrong"} {
		part := engine.Part{Example: joint[1], Check: joint[2], Entries: values{"Smax": typed}}
		data, _ := json.Marshal(engine.Request{Type: "mark", Working: []engine.Part{part}})
		if got := string(r.engine.Answer(data)); !strings.Contains(got, `"name":"Smax","verdict":"`+want) {
			t.Errorf("%s is marked as %s", typed, got)
		}
	}
	r.wantShown(r.try(1, nil), "Fit Ø30 H7/g6", "41 µm")
	for _, name := range []string{pool + "-0", pool + "-2", "none-1", ""} {
		if r.ask(engine.Request{Type: "another", Text: name}).Failure == "" {
			t.Errorf("there is a problem %q", name)
		}
	}
}

func TestADrawnProblemCarriesItsOwnTables(t *testing.T) {
	built := liveSite(t, files{
		"a.md": "::: exercise" + fence("draw", "id: task", "file: [a.csv, b.csv]", "pool: 1") +
			"Find it.\n:::\n\n::: solution" +
			fence("calc", "tables: {t: '{{ task.file }}'}", "let:", "  c: lookup(t.c, 10)") + ":::\n",
		"a.csv": "over,upto,c\n0,50,123\n", "b.csv": "over,upto,c\n0,50,456\n",
	}.fs())
	slots := built.open(t, "a.html").another(poolKey.FindStringSubmatch(built["a.html"])[1], 1)
	if !strings.Contains(bare(slots[0]), "456") {
		t.Errorf("got %s", bare(slots[0]))
	}
}

func TestTheStudentsEditionHasNoPool(t *testing.T) {
	rendered, err := Render(load(t, files{"a.md": drawnLesson("[30, 66]", "", "")}.fs()), book.Omit)
	for name, text := range byPath(t, rendered, err) {
		if strings.Contains(name, "engine") || name == "a.html" && strings.Contains(text, "data-pool") {
			t.Errorf("%s belongs to a live book", name)
		}
	}
}

func TestSlowTheEngineDrawsTheTextbookAsTheBuildDoes(t *testing.T) {
	built, textbook, compared := liveTextbook(t), exporttest.Textbook(t), 0
	for _, b := range append([]*book.Book{textbook}, textbook.Translations...) {
		for _, l := range b.Lessons {
			page := strings.TrimPrefix(b.Subfolder+"/"+l.Page, "/")
			keys := poolKey.FindAllStringSubmatch(built[page], -1)
			if len(keys) != len(l.Pools()) {
				t.Fatalf("%s offers %d of its %d pools", page, len(keys), len(l.Pools()))
			}
			if len(keys) == 0 {
				continue
			}
			r := built.open(t, page)
			for i, pool := range l.Pools() {
				for n, cells := range pool.Draws {
					compared++
					got := ownKeys.ReplaceAllString(strings.Join(r.another(keys[i][1], n+1), ""), "")
					for _, want := range piecesOf(t, l, pool, cells) {
						if !strings.Contains(got, want) {
							t.Fatalf("%s, %v: the engine lacks\n%.2000s\nin\n%.4000s", page, cells, want, got)
						}
					}
				}
			}
		}
	}
	t.Logf("%d problems", compared)
	if compared < 1000 {
		t.Errorf("only %d problems were compared", compared)
	}
}

// piecesOf writes a problem's values, formulas, boxes and solutions from the build's own evaluation.
func piecesOf(t *testing.T, printed *book.Lesson, pool *book.Pool, cells []string) (pieces []string) {
	t.Helper()
	l := pool.Problem(cells).Lesson()
	math := l.LastMathOptions()
	options := examplehtml.Options{
		Value: func(inside string) string { return l.Value(inside).Plain }, ValueTeX: math.Value, Macros: math.Macros,
		Tables: l.Book.TablesFrom(l.Page),
	}
	add := func(html string, err error) {
		if err != nil {
			t.Fatal(err)
		}
		pieces = append(pieces, html)
	}
	for _, n := range pool.Quoting() {
		if math.Display = n.Kind == markup.Equation; math.Display {
			mathML, _, err := tex.Append(nil, l.TeX(n), math)
			add(string(mathML), err)
		} else {
			add(examplehtml.Text(l.TextOf(n), l.Locale, options))
		}
	}
	for _, solution := range pool.Solutions {
		var asking []*worked.Example
		for _, e := range l.Asking(solution) {
			asking = append(asking, e.Example)
		}
		add(examplehtml.Questions(examplehtml.Form{Asking: asking}, l.Locale, options))
		for _, n := range solution.All(markup.Directive) {
			e := l.Example(n)
			if len(e.Blocks) == 0 {
				continue
			}
			options.Label = func(of any) examplehtml.Label {
				if of == any(e) {
					label := labelOf(printed, n)
					label.Attributes = ` data-problem="` + worked.ProblemKey(e) + `"`
					return label
				}
				blocks := printed.Example(n).Blocks
				isLike := func(block worked.Block) bool { return engine.LabelKey(block) == engine.LabelKey(of) }
				if i := slices.IndexFunc(blocks, isLike); i >= 0 {
					return labelOf(printed, blocks[i])
				}
				return examplehtml.Label{}
			}
			add(examplehtml.Render(e, l.Locale, options))
		}
	}
	return pieces
}

// BenchmarkAnotherFit is to be compared with BenchmarkChangeAFit.
func BenchmarkAnotherFit(b *testing.B) {
	lesson := "::: exercise" + fence("draw", "id: task", "size: [45, 4..400 by 1]", "pool: 200") +
		"Find the clearance of Ø{{ task.size }} H7/k6.\n\n::: solution" +
		fence("fit Ø{{ task.size }} H7/k6", "ask: [Smax, Nmax]") + ":::\n:::\n"
	built := liveSite(b, files{"a.md": lesson}.fs())
	pool := poolKey.FindStringSubmatch(built["a.html"])[1]
	var r *reader
	for i := 0; b.Loop(); i++ {
		if i%200 == 0 { // the engine remembers a problem
			b.StopTimer()
			r = built.open(b, "a.html")
			r.another(pool, 1)
			b.StartTimer()
		}
		request, _ := json.Marshal(engine.Request{Type: "another", Text: fmt.Sprint(pool, "-", i%199+2)})
		if response := r.engine.Answer(request); len(response) < 10000 {
			b.Fatalf("%s", response)
		}
	}
}
