package book

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func loadWithoutProblems(t *testing.T, files map[string]string) *Book {
	t.Helper()
	b := load(files)
	if problems := b.Log.Problems(); len(problems) > 0 {
		t.Fatal(problems)
	}
	return b
}

func TestChaptersAreNumberedThroughTheParts(t *testing.T) {
	b := loadWithoutProblems(t, map[string]string{
		"book.yaml": "parts: {1-basics: Basics, 2-design: Design}", "index.md": "# Welcome",
		"1-basics/2.md": "# Zones", "1-basics/10.md": "# Fits", "2-design/1.md": "---\ntitle: Chains\n---\ntext",
	})
	var got []string
	for _, l := range b.Lessons {
		got = append(got, fmt.Sprintf("%s|%s|%s|%s", l.Page, l.Part, l.Number, l.PlainTitle()))
	}
	want := []string{
		"index.html|||Welcome", "1-basics/2.html|Basics|1|Zones", "1-basics/10.html|Basics|2|Fits",
		"2-design/1.html|Design|3|Chains",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestReferencesAndLinksReachAnotherLesson(t *testing.T) {
	const other = "# B\n\n## Deep down\n\n![One](a.png){#fig-one}\n\n![Two](a.png){#fig-two}\n\n" +
		"$$ x $$ {#eq-x}\n\n| a |\n|-|\n| 1 |\n\n: Sizes {#tbl-sizes}"
	for text, want := range map[string]string{
		"@fig-two":                "Figure\u00a02.2",
		"@tbl-sizes":              "Table\u00a02.1",
		"@eq-x":                   "Equation\u00a0(2.1)",
		"[there](b.md#deep-down)": "b.html#deep-down",
	} {
		b := loadWithoutProblems(t, map[string]string{"a.md": "# A\n\n" + text, "b.md": other, "a.png": "x"})
		if got := shown(b.Lessons[0]); !strings.Contains(got, want) {
			t.Errorf("%s shows %q, want %q", text, got, want)
		}
	}
}

// By ISO 286, H7 is +21/0 µm at 25 mm and +25/0 µm at 40 mm.
func TestEachVariantIsWorkedOnItsOwnRow(t *testing.T) {
	b := loadWithoutProblems(t, map[string]string{
		"v.csv": "variant,size\n1,25\n2,40\n",
		"a.md":  "---\nvariants: v.csv\n---\n```limits {{ variant.size }} H7\nid: bore\n```\n\n{{ bore.upper }}",
	})
	var got []float64
	for _, variant := range b.Lessons[0].Variants {
		got = append(got, variant.Inlines()[0].Number.Value)
	}
	if !slices.Equal(got, []float64{21, 25}) {
		t.Errorf("the upper deviations are %v", got)
	}
}
