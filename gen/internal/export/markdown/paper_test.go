package markdown

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
)

func TestAssignmentOnPaper(t *testing.T) {
	const fit = "```fit 36 H7/m6\n```\n"
	for name, c := range map[string]struct {
		text   string
		counts map[string]int
	}{
		"a model is told once":   {"## M\nMODEL\n" + fit + "## N\nREST", map[string]int{"MODEL": 1, "REST": 3}},
		"unless it is marked":    {"## M {.each}\nMODEL\n" + fit, map[string]int{"MODEL": 3, ".each": 0}},
		"any section can be":     {"## M {.once}\nADVICE[^a]\n\n[^a]: NOTE\n", map[string]int{"ADVICE": 1, "NOTE": 1}},
		"its note can be shared": {"A[^a]\n\n## M {.once}\nB\n\n[^a]: NOTE\n", map[string]int{"NOTE": 3}},
		"own data stay":          {"## M {.once}\nOWN {{ variant.d }}\n" + fit, map[string]int{"OWN": 3, "OWN 45": 1}},
		"a formula has a column": {`$x = \val{variant.d}$`, map[string]int{"[d]": 1, "| 45": 1}},
		"so has a derived value": {"{{ variant.d * 2 }}", map[string]int{"| 90": 1, "| 45": 0}},
		"an own example is not the first variant's": {
			"```fit {{ variant.d }} H7/f7\n```\n", map[string]int{"differs between variants": 1, "Example": 2},
		},
	} {
		b := exporttest.Load(t, fstest.MapFS{
			"a.md":  {Data: []byte("---\nvariants: v.csv\n---\n# A\n\n" + c.text + "\n")},
			"v.csv": {Data: []byte("variant,d\n1,20\n2,45\n")},
		})
		text := string(Document(b, book.Fold, book.Printing{Lessons: true, Sheets: true}, Pictures{})[WholeBook])
		for piece, want := range c.counts {
			if got := strings.Count(text, piece); got != want {
				t.Errorf("%s: %q stands %d times, not %d, in\n%s", name, piece, got, want, text)
			}
		}
	}
}

func TestCaptionsStandAbove(t *testing.T) {
	for _, text := range []string{
		"|a|\n|-|\n|1|\n\n: CAP *x*\nmore {#tbl-a}\n\nEnd", ": CAP more\n\n|a|\n|-|\n|1|\n\nEnd",
		"> |a|\n> |-|\n> |1|\n>\n> : CAP more\n\nEnd", "- b\n\n  |a|\n  |-|\n  |1|\n\n  Table: CAP more\n\nEnd",
		"::: {#tbl-a}\n|a|\n|-|\n|1|\n\nCAP more\n:::\n\nEnd",
	} {
		b := exporttest.Lesson(t, text)
		out := string(Document(b, book.Fold, book.Printing{Lessons: true}, Pictures{})[WholeBook])
		above, below, _ := strings.Cut(out, "|a|")
		if !strings.Contains(above, "CAP") || !strings.Contains(above, "more") || !strings.Contains(below, "End") ||
			strings.Contains(below, "CAP") || strings.Contains(out, "{#tbl-a}") {
			t.Errorf("%q gives\n%s", text, out)
		}
	}
}
