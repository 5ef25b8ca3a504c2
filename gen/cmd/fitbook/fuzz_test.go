package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/site"
)

var (
	script    = regexp.MustCompile(`(?i)<script|href="\s*javascript`)
	notFinite = regexp.MustCompile(`NaN|[+−-]Inf\b`)
)

// render requires of any lesson: no panic, every problem at a line of the file and, if there is
// no error, pages with no script, no missing phrase and no NaN.
func render(t *testing.T, lesson string) {
	b := book.Load(fstest.MapFS{"a.md": {Data: []byte(lesson)}, "data.csv": {Data: []byte("x;y\n1;2\n3;4,5\n")}}, book.Options{Reserved: site.Reserved})
	pages := pagehtml.Render(b, book.Show).Pages
	lines := strings.Count(lesson, "\n") + strings.Count(lesson, "\r") + 2
	for _, p := range b.Log.Problems() {
		if p.File == "" || p.Line < 1 || p.File == "a.md" && p.Line > lines {
			t.Fatalf("a problem has no proper place: %v", p)
		}
	}
	if b.Log.Errors() > 0 || strings.Contains(lesson, "html") {
		return
	}
	for _, page := range pages {
		body := string(page.Body)
		if script.MatchString(body) || strings.Contains(body, locale.Missing) || notFinite.MatchString(body) && !strings.Contains(lesson, "N") && !strings.Contains(lesson, "Inf") {
			t.Fatalf("%s:\n%s", page.Path, body)
		}
	}
}

// FuzzLesson covers the parsers of containers, math, values, references, tables and front matter.
func FuzzLesson(f *testing.F) {
	for _, seed := range []string{
		"::: {.exercise #exr-a title=\"T\"}\n- a\n\n  ::: solution\n  $$\n  x\n  $$ {#eq-a}\n  :::\n:::\n@exr-a [-@eq-a]",
		"---\ntitle: $a$\nvariants: data.csv\n---\n{{ variant.x | 2 }} $\\val{variant.y}$[^1]\n\n[^1]: <sub>n</sub>",
		"| a | $b|c$ |\n|-|-:|\n| `|` | \\(x\\) |\n\n: C {#tbl-a}\n\n# H {#sec-a}\n> ![a](data.csv){width=5%} [b](#sec-a)",
		"> ```fit 45 H7/k6\n> ask: Smax\n> ```\n\n\\[\na\n\\] b $$c\nd$$",
	} {
		f.Add(seed)
	}
	f.Fuzz(render)
}

// FuzzDirective covers the heads and bodies of every kind, beside a fit that they can use.
func FuzzDirective(f *testing.F) {
	kinds := directive.Kinds()
	for _, seed := range [][2]string{
		{"limits", "25 js7\njs: rounded\nexpect: {max: 25.01}"},
		{"fit", "60\nhole: +30/0\nshaft: ±8\nk: hub.k\nshow: all\nprinted:\n  T: 5\nerrata:\n  T: why\nwithin: 1 µm\nask: PS"},
		{"interval", "-5..hub.Smax\nof: hub\naxis: interference"},
		{"select", "45\nrunout: 60\nK: 2\nPN: >= 20 %\nNmax: 0..40\ncandidates: [H7/k6, H7/m6]"},
		{"sweep", "Sm, PS\nfit: H7/k6\nsize: 6; 50\nalpha: 0..0.1 step 0.1\nsign: ±\nalong: alpha"},
		{"sweep", "PS\nfit: H7/k6\nsize: 6\nk: 4; 6\nx: k\nprinted: |\n  1 %\n  2 %\nerrata:\n  - {k: 4, reason: why}"},
		{"simulate", "\nof: hub\nn: 100\nlaw: uniform\nscreen: true"},
		{"dependent", "position\ntolerance: 0\nfeatures: [85 H8, 30 h7]\nsizes: 85.02; 29.99\ndeviation: 9\nspread: 60\nshow: all"},
		{"chain", "\nincreasing: {A: 100 H11, B: 5}\ndecreasing: {C: 104 ±0.1}\nlimits: 0.5..2\nadjust: B"},
		{"groups", "60 H8/h8\nn: 3"},
		{"sample", "25 h7\nsizes: 24,99 24,985 24,992 24,995 24,988 24,991 24,99 24,98"},
		{"plot", "1 / z\nx: z = -1..4\nshade: 1..2\nmarks: [2]"},
		{"plot", "\ndata: data.csv"},
		{"calc", "\nlet:\n  a: 5 mm\n  b: {formula: 'max(a, 1 m)', digits: 2}\n  c: a < b"},
	} {
		f.Add(uint8(slices.Index(kinds, seed[0])), seed[1])
	}
	f.Fuzz(func(t *testing.T, kind uint8, text string) {
		render(t, "```fit 45 H7/k6\nid: hub\nshow: none\n```\n\n```"+kinds[int(kind)%len(kinds)]+" "+text+"\n```\n")
	})
}
