package book

import (
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

// hub has Smax = 28 µm: by ISO 286, Ø60 H7 is +30/0 and k6 is +21/+2.
const hub = "\n\n```fit Ø60 H7/k6\nid: f\nshow: none\n```\n"

func problemsOf(files map[string]string) []source.Problem {
	files["a.svg"] = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>`
	return load(files).Log.Problems()
}

// places has a lesson for each place where a stated value can stand. VALUE stands for its inside.
var places = map[string]string{
	"paragraph":           "a {{ VALUE }}",
	"title":               "# a {{ VALUE }}",
	"front matter":        "---\ntitle: a {{ VALUE }}\n---\n",
	"heading":             "# a\n\n## b {{ VALUE }}",
	"list":                "- a\n  - {{ VALUE }}",
	"quotation":           "> {{ VALUE }}",
	"emphasis":            "***a {{ VALUE }}***",
	"link":                "[{{ VALUE }}](https://example.org)",
	"head of a table":     "| {{ VALUE }} |\n|-|\n| b |",
	"cell":                "| a |\n|-|\n| {{ VALUE }} |",
	"caption of a table":  "| a |\n|-|\n| b |\n\n: c {{ VALUE }}",
	"caption of a figure": "![a {{ VALUE }}](a.svg)",
	"caption of a box":    "::: {#fig-a}\na\n\nb {{ VALUE }}\n:::",
	"title of a box":      "::: note a {{ VALUE }}\nb\n:::",
	"footnote":            "a[^1]\n\n[^1]: {{ VALUE }}",
	"long footnote":       "a[^1]\n\n[^1]: b\n\n    {{ VALUE }}",
	"note in a footnote":  "a[^1]\n\n[^1]: b[^2]\n\n[^2]: {{ VALUE }}",
	"inline note":         "a^[b {{ VALUE }}]",
	"formula":             `$x = \val{VALUE}$`,
	"loose formula":       `a $ x = \val{VALUE} $ b`,
	"equation":            `$$x = \val{VALUE}$$`,
	"text of a formula":   `$\text{a \val{VALUE}}$`,
	"after a right one":   "{{ f.Smax = 28 }} {{ f.Smax }} {{ VALUE }}",
	"between tags":        "a <b>{{ VALUE }}</b>",
	"after a tag":         "<b>a</b> {{ VALUE }}",
	"after a comment":     "<!-- a --> b {{ VALUE }}",
	"between HTML blocks": "---\nhtml: true\n---\n<div>\n\n{{ VALUE }}\n\n</div>",
	"details":             "<details>\n<summary>a</summary>\n\n{{ VALUE }}\n\n</details>",
	"caption in HTML":     `<figure><img src="a.svg"><figcaption>a {{ VALUE }}</figcaption></figure>`,
	"other tools' box":    "!!! note\n    {{ VALUE }}",
	"solution":            "::: exercise\na\n\n::: solution\n{{ VALUE }}\n:::\n:::",
	"directive's title":   "```limits 25 H7\ntitle: a {{ VALUE }}\n```",
}

func stating(lesson, number string) string {
	return strings.ReplaceAll(lesson, "VALUE", "f.Smax = "+number) + hub
}

func TestAWrongValueFailsWhereverItStands(t *testing.T) {
	const variants = "---\nvariants: {count: 2, draw: {d: [1, 2]}}\n---\n"
	for place, lesson := range places {
		books := map[string]func(number string) map[string]string{
			"lesson": func(number string) map[string]string {
				return map[string]string{"a.md": stating(lesson, number)}
			},
			"translation": func(number string) map[string]string {
				translated := strings.Replace(stating(lesson, number), "show: none\n", "", 1)
				return map[string]string{
					"book.yaml": "translations: [uk]", "a.md": stating(lesson, "28"), "a.uk.md": translated,
				}
			},
		}
		if !strings.HasPrefix(lesson, "---") {
			books["assignment"] = func(number string) map[string]string {
				return map[string]string{"a.md": variants + stating(lesson, number)}
			}
		}
		for kind, files := range books {
			if got := problemsOf(files("28")); len(got) > 0 {
				t.Errorf("%s, %s: the right value gives %v", kind, place, got)
			}
			got := problemsOf(files("99"))
			if len(got) == 0 || got[0].Warning || !strings.Contains(got[0].Message, "99") {
				t.Errorf("%s, %s: the wrong value gives %v", kind, place, got)
			}
		}
	}
}

func TestAValueIsCheckedInEveryVariant(t *testing.T) {
	// Ø40 H7/k6 has Smax = 25 − 2 = 23 µm.
	got := problemsOf(map[string]string{
		"v.csv": "variant;d\n1;60\n2;60\n3;40\n",
		"a.md":  "---\nvariants: v.csv\n---\n{{ f.Smax = 28 }}\n\n```fit {{ variant.d }} H7/k6\nid: f\n```",
	})
	if len(got) != 1 || got[0].Warning || !strings.Contains(got[0].Message, "23") {
		t.Errorf("got %v", got)
	}
}

func TestAValueInsideHTMLIsRefused(t *testing.T) {
	for _, front := range []string{"", "---\nhtml: true\n---\n"} {
		for _, lesson := range []string{
			"<div>{{ VALUE }}</div>", "<div>\n{{ VALUE }}\n</div>", "<table><tr><td>{{VALUE}}</td></tr></table>",
			"<!-- a -->\n<p>{{ VALUE }}</p>", "> <center>{{ VALUE }}</center>",
		} {
			got := problemsOf(map[string]string{"a.md": front + stating(lesson, "99")})
			if len(got) == 0 || got[0].Warning || !strings.Contains(got[0].Message, "inside HTML") {
				t.Errorf("%q gives %v", front+lesson, got)
			}
		}
	}
}

func TestAWrongValueInADescriptionIsTold(t *testing.T) {
	got := problemsOf(map[string]string{"a.md": stating("a ![b {{ VALUE }}](a.svg)", "99")})
	if len(got) != 1 || !strings.Contains(got[0].Message, "99") {
		t.Errorf("got %v", got)
	}
}

func TestNoFloodOfWarningsHidesAnError(t *testing.T) {
	b := load(map[string]string{"a.md": strings.Repeat("##a\n\n", 1500) + stating("{{ VALUE }}", "99")})
	got := b.Log.Problems()
	if b.Log.Errors() != 1 || got[0].Warning || !strings.Contains(got[0].Message, "99") {
		t.Errorf("%d errors, and the first problem is %v", b.Log.Errors(), got[0])
	}
}
