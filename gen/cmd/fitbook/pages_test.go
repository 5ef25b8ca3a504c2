package main

import (
	"net/url"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// buildBook builds a book, which lies under a path with spaces, and returns the files of its site.
func buildBook(t *testing.T, files map[string]string) map[string]string {
	t.Helper()
	nested := map[string]string{}
	for name, content := range files {
		nested["my course/"+name] = content
	}
	dir := writeBook(t, nested)
	return buildFolder(t, filepath.Join(dir, "my course"))
}

func buildFolder(t *testing.T, book string, flags ...string) map[string]string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out")
	if status, _, stderr := run(append([]string{"build", book, "-o", out}, flags...)...); status != 0 {
		t.Fatal(stderr)
	}
	site, err := readTree(out)
	if err != nil {
		t.Fatal(err)
	}
	return site
}

// lessonHTML builds one lesson and returns the text of its page, without the surroundings.
func lessonHTML(t *testing.T, lesson string) string {
	t.Helper()
	_, page, _ := strings.Cut(buildBook(t, map[string]string{"a.md": fenced(lesson)})["a.html"], "<main")
	page, _, _ = strings.Cut(page, "</main>")
	return page
}

func wantText(t *testing.T, page string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if lacking, negated := strings.CutPrefix(want, "!"); strings.Contains(page, lacking) == negated {
			t.Errorf("want %q in:\n%.3000s", want, page)
		}
	}
}

var tag = regexp.MustCompile(`<[^>]*>`)

func TestNumbersOnThePage(t *testing.T) {
	words := func(lesson string) string { return tag.ReplaceAllString(lessonHTML(t, lesson), "") }
	wantText(t, words("'''fit 25 H7/f7\n'''"), "21−(−41)=62", "!−0\u00a0")
	wantText(t, words("'''limits 25 H7\nid: a\n'''\n[{{ a.upper | mm }}; {{ a.lower | mm }}; {{ a.lower | mm | 3 | bare }}; {{ -a.lower }}]"),
		"[+0.021\u00a0mm; 0\u00a0mm; 0; 0\u00a0µm]")
	wantText(t, words("'''fit 45 H7/k6\nid: hub-1\nshow: none\n'''\n{{ hub-1.sigma }}; {{ hub-1.sigma | 3 }}; {{ hub-1.PS | fraction | 2 }}; {{ hub-1.kind }}; {{ 2*hub-1.Smax-1 µm }}"),
		"4.95\u00a0µm; 4.947\u00a0µm; 0.69; transition fit; 45\u00a0µm")

	wantText(t, words("'''fit 25 H7/f7\nid: a\nshow: [given, limits, conclusion]\n'''\n{{ a.ES | operand }} − {{ a.ei | operand }}"),
		"21 − (−41)", "with a clearance from 20", "!probable", "!Process accuracy")

	wantText(t, words("'''fit 45 H7/k6\nid: a\nshow: none\n'''\n{{ a.Smax = 23 | mm }}; {{ a.PS = 69 % | fraction }}; {{ a.PS = 0.7 }}; {{ ceil(50 * 3 %) }}"),
		"0.023\u00a0mm; 0.69; 0.7; 2\n")
	wantText(t, words("'''calc\nlet:\n  a: {{ -3 mm }}^2\n  b: sin(30°)\n  c: 1 - 5 %\n  i: cbrt(8 mm)\nexpect: {a: 9 mm^2}\n'''"), "!(30)", "!1−5=")

	ukrainian := lessonHTML(t, "---\nlang: uk\n---\n'''fit 2 H01/h01\nid: a\n'''\nРис. 1.2: {{ 25 µm | mm }}, $\\val{25 µm | mm | bare} + 0.5$")
	wantText(t, ukrainian, "Рис. 1.2: 0,025\u00a0мм", "<mn>0,025</mn>", "<mn>0,5</mn>", ">0,2</text>", "!>0.2</text>")
}

func TestAuthorsTextStaysText(t *testing.T) {
	const evil = `<script>"x"</script>`
	site := buildBook(t, map[string]string{
		"book.yaml": "title: " + evil + "\nauthors: " + evil + "\nreferences:\n  - {id: r, title: '" + evil + "', authors: '" + evil + "'}",
		"v.csv":     "note\n\"" + strings.ReplaceAll(evil, `"`, `""`) + "\"\n",
		"b.md":      "---\nvariants: v.csv\n---\n{{ variant.note }} $\\val{variant.note}$",
		"a.md": fenced(strings.ReplaceAll(`---
title: EVIL
---
## EVIL
$\text{EVIL}$ @r

| a |
|---|

: EVIL

::: note EVIL
:::

'''fit 45 H7/k6
title: EVIL
source: EVIL
printed:
  TD: 52
errata:
  TD: EVIL
slips: [EVIL]
'''`, "EVIL", evil)),
	})
	for name, content := range site {
		if filepath.Ext(name) == ".html" {
			wantText(t, content, `!<script>"x"`, "!<script>&quot;", "!<script>&#34;")
		}
	}
	wantText(t, site["b-variant-1.html"], "&lt;script&gt;&quot;x&quot;&lt;/script&gt;")
}

// wantSoundLinks requires unique ids on each page, and that every link inside the site leads somewhere.
func wantSoundLinks(t *testing.T, site map[string]string) {
	t.Helper()
	ids, links := map[string]bool{}, map[string]string{}
	for name, content := range site {
		ids[name] = true
		if filepath.Ext(name) != ".html" {
			continue
		}
		for z := html.NewTokenizer(strings.NewReader(content)); z.Next() != html.ErrorToken; {
			for _, a := range z.Token().Attr {
				if a.Key == "id" && ids[name+"#"+a.Val] {
					t.Errorf("%s has the id %q twice", name, a.Val)
				} else if a.Key == "id" {
					ids[name+"#"+a.Val] = true
				} else if to := resolveLink(t, name, a); to != "" {
					links[to] = name
				}
			}
		}
	}
	for to, from := range links {
		if !ids[to] {
			t.Errorf("%s links to %s, which does not exist", from, to)
		}
	}
}

// resolveLink returns the file and anchor that an attribute leads to, or "" if that is not in the site.
func resolveLink(t *testing.T, page string, a html.Attribute) string {
	if a.Key != "href" && a.Key != "src" {
		return ""
	}
	link, err := url.Parse(a.Val)
	if err != nil || strings.HasPrefix(a.Val, "/") {
		t.Fatalf("%s has the link %q: %v", page, a.Val, err)
	}
	if link.Scheme != "" {
		return ""
	}
	if link.Path != "" {
		page = path.Join(path.Dir(page), link.Path)
	}
	return strings.TrimSuffix(page+"#"+link.Fragment, "#")
}

func TestPrintPageKeepsLessonsApart(t *testing.T) {
	lesson := "## Example\nText[^1], [here](#example) and [there](b.md#example).\n\n[^1]: A note.\n"
	site := buildBook(t, map[string]string{"a.md": lesson, "b.md": lesson})
	wantSoundLinks(t, site)
	wantText(t, site["print.html"], `!href="b.html`)
}
