package book

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/read/markup"
)

// poolOf returns the draws of an exercise in order of their spelling, and the book's messages.
func poolOf(draw, statement, solution string) (draws, messages string) {
	b := loadTexts(map[string]string{"a.md": exerciseWith(draw, statement, solution)})
	var all []string
	for _, pool := range b.Lessons[0].Pools() {
		for _, cells := range pool.Draws {
			all = append(all, strings.Join(cells, " "))
		}
	}
	slices.Sort(all)
	return strings.Join(all, "; "), messagesOf(b)
}

func TestAPoolHasEveryOtherDrawThatWorks(t *testing.T) {
	const twice = "calc\nid: out\nlet: {y: 2 * task.x}"
	for _, c := range []struct{ draw, statement, solution, want, message string }{
		{"x: [2 kN, 1..3.5 by 0.5 kN]", "", twice, "1 kN; 1.5 kN; 2.5 kN; 3 kN; 3.5 kN", ""},
		{"x: [9, -0.3..0.1 by 0.1]", "", twice, "-0.1; -0.2; -0.3; 0; 0.1", ""},
		{"x: [1, 2]\ntogether:\n- {a: p, b: 1..2}\n- {a: q, b: 3..4}", "", twice,
			"1 q 3..4; 2 p 1..2; 2 q 3..4", "add values"},
		{"x: [1..9 by 1]\nwhere: [out.y > 6, task.x != 5]", "", twice + "\nexpect: {y: 2}", "4; 6; 7; 8; 9", ""},
		{"x: [1..9 by 1]\nwhere: [out.y > 16]", "", twice, "9", "of 8 draws, 7 fail the condition out.y > 16"},
		{"x: [1, 0, 2]", "{{ 1 / task.x = 1 }}", twice, "2", "1 cannot be worked out, such as x = 0"},
		// ISO 286 has no t up to 24 mm.
		{"x: [30, 18, 40]", "", "limits {{ task.x }} t6", "40", "1 cannot be worked out, such as x = 18"},
		{"x: [H7/g6, H7/s6, H8/f7]\npool: 1\nwhere: [j.kind == clearance]", "",
			"fit 30 {{ task.x }}\nid: j", "H8/f7", ""},
		// In H7/f7 the hole and the shaft have one tolerance, so taking one for the other would not show.
		{"x: [g6, f7, f6]", "", "fit 40 H7/{{ task.x }}\nask: [sigmaD]", "f6",
			"1 give the right answer even with a usual"},
	} {
		got, messages := poolOf(c.draw, c.statement, c.solution)
		if got != c.want || !strings.Contains(messages, c.message) || c.message == "" && messages != "" {
			t.Errorf("%q gives %q, want %q; the messages are %q, want %q", c.draw, got, c.want, messages, c.message)
		}
	}
}

func TestMistakesInADraw(t *testing.T) {
	for draw, want := range map[string]string{
		"":                                  "needs a list",
		"x: []":                             "nothing to draw from",
		"x: [5..1 by 1]":                    "from the smaller end",
		"x: [1..5 by 0]":                    "from the smaller end",
		"x: [1..1e9 by 1]":                  "at most 10000 values",
		"x: [1 mm..5 mm by 1 µm]":           "one unit",
		"x: [1]\ntogether: [{x: 2}]":        "drawn twice",
		"together: [{x: 2}, {y: 2}]":        "the names of the first",
		"together: [{x: 2}, 3]":             "the names of the first",
		"together: [1, 2]":                  "rows of named values",
		"x: [1, 2]\nwhere: [x > 1]":         "named with their ids",
		"x: [1, 2]\nwhere: [task.z > 1]":    `no quantity "z"`,
		"x: [1, 2]\nwhere: [task.x > 1, 2]": "is no condition",
		"title: [1, 2]":                     "cannot name a list",
		"a b: [1, 2]":                       "cannot name a list",
	} {
		if _, got := poolOf(draw+"\n", "", "calc\nlet: {y: 1}"); !strings.Contains(got, want) {
			t.Errorf("%q: want %q, got %q", draw, want, got)
		}
	}
	alone := loadTexts(map[string]string{"a.md": fenced("draw\nid: a\nx: [1]")})
	if got := messagesOf(alone); !strings.Contains(got, "inside an exercise") {
		t.Errorf("outside an exercise: %q", got)
	}
}

func TestCodeNamedDrawStaysCode(t *testing.T) {
	b := loadTexts(map[string]string{"a.md": fenced("draw\ncolour: red\nwhere: left") + fenced("draw Ø30\ncircle")})
	if code := b.Lessons[0].Doc.Root.All(markup.CodeBlock); len(code) != 2 || b.Log.Errors() > 0 {
		t.Errorf("%d blocks of code; %s", len(code), messagesOf(b))
	}
}

func TestATranslationHasTheDrawsOfItsOriginal(t *testing.T) {
	b := loadTexts(map[string]string{
		"book.yaml": "translations: [uk, ru]",
		"a.md":      exerciseWith("x: [9, 0..8 by 1]", "{{ task.x }}", "calc\nlet: {y: task.x}"),
		"a.uk.md":   exerciseWith(" ", "{{ task.x }}", "calc"),
		"a.ru.md":   exerciseWith(" ", "{{ 1 / task.x }}", "calc"),
	})
	drawsIn := func(b *Book) [][]string { return b.Lessons[0].Pools()[0].Draws }
	got, want := fmt.Sprint(drawsIn(b.Translations[0])), fmt.Sprint(drawsIn(b))
	if got != want || len(drawsIn(b)) != 9 {
		t.Errorf("the translation has %s, and the original %s", got, want)
	}
	if got := drawsIn(b.Translations[1]); len(got) != 8 {
		t.Errorf("a translation that divides by x has %v", got)
	}
}

func TestACachedPoolFollowsItsExercise(t *testing.T) {
	var cache PoolCache
	load := func(prose, limit string) [][]string {
		text := prose + "\n\n" + fenced("calc\nid: most\nlet: {x: "+limit+"}") +
			exerciseWith("x: [1..20 by 1]\nwhere: [task.x <= most.x]", "", "calc\nlet: {y: task.x}")
		return Load(fstest.MapFS{"a.md": {Data: []byte(text)}}, Options{Pools: &cache}).Lessons[0].Pools()[0].Draws
	}
	if first, again := load("One.", "8"), load("Two.", "8"); len(first) != 7 || &first[0] != &again[0] {
		t.Errorf("a change of prose turned %v into another pool, %v", first, again)
	}
	if changed := load("Two.", "10"); len(changed) != 9 {
		t.Errorf("up to 10 the pool is %v", changed)
	}
}

func TestAnAssignmentDrawsRangesAndRowsUnderConditions(t *testing.T) {
	b := loadTexts(map[string]string{"a.md": `---
variants:
  count: 6
  draw:
    a: [1..4 by 1]
    together: [{b: 1, c: one}, {b: 2, c: two}]
    where: [variant.a != variant.b]
---
`})
	var got []string
	for _, l := range b.Lessons[0].Variants {
		got = append(got, strings.Join(l.Variant.Cells, " "))
	}
	slices.Sort(got)
	if want := "1 2 two, 2 1 one, 3 1 one, 3 2 two, 4 1 one, 4 2 two"; strings.Join(got, ", ") != want {
		t.Errorf("got %v; %s", got, messagesOf(b))
	}
}

// ISO 286 has one row for the sizes over 30 up to 50 mm, and so on.
func TestAPoolPrefersOtherAnswers(t *testing.T) {
	rowsOf := func(draw string) (rows []int) {
		text := exerciseWith(draw, "", "fit {{ task.x }} H7/g6\nask: [Smax]")
		for _, cells := range loadTexts(map[string]string{"a.md": text}).Lessons[0].Pools()[0].Draws {
			size, _ := strconv.Atoi(cells[0])
			row, _ := slices.BinarySearch([]int{18, 30, 50, 80, 120}, size)
			rows = append(rows, row)
		}
		return rows
	}
	rows := rowsOf("x: [45, 20..120 by 5]\npool: 3")
	if slices.Sort(rows); !slices.Equal(rows, []int{1, 3, 4}) {
		t.Errorf("three problems are from the rows %v", rows)
	}
	rows = slices.Insert(rowsOf("x: [45, 20..120 by 5]"), 0, 2)
	if len(rows) != 1+fullEnough || len(slices.Compact(slices.Clone(rows))) != len(rows) {
		t.Errorf("a small pool is from the rows %v", rows)
	}
}
