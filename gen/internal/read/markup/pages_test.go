package markup_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/render/pagehtml"
)

// fenced turns three apostrophes into a fence, which a Go raw string cannot hold.
func fenced(text string) string { return strings.ReplaceAll(text, "'''", "```") }

func load(files map[string]string) *book.Book {
	folder := fstest.MapFS{}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return book.Load(folder, book.Options{})
}

// pageOf returns the HTML of the lesson a.md, in a book that must have no errors.
func pageOf(t *testing.T, b *book.Book) string {
	t.Helper()
	if b.Log.Errors() > 0 {
		t.Fatal(b.Log.Problems())
	}
	for _, page := range pagehtml.Render(b, book.Fold).Pages {
		if page.Path == "a.html" {
			return string(page.Body)
		}
	}
	t.Fatal("the book has no a.html")
	return ""
}

// wantText requires the page to have each text, or to lack it if it starts with "!".
func wantText(t *testing.T, page string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if lacking, negated := strings.CutPrefix(want, "!"); strings.Contains(page, lacking) == negated {
			t.Errorf("want %q in:\n%.3000s", want, page)
		}
	}
}

func TestMarkdownAndMath(t *testing.T) {
	for lesson, wanted := range map[string][]string{
		`$\bar{S}_{max} - \bar{S}_{min}$`:             {"<math", "!<em>"},
		`\(a_1 * b_2 * c\)`:                           {"<math", "!<em>"},
		`\[ a = b \]`:                                 {`display="block"`},
		"'''math\na = b\n'''":                         {`display="block"`, "!<code"},
		"$$\na\n+ b\n=\nc\n$$":                        {`display="block"`, "!<li>", "!<h2"},
		"so $$a$$ and $$b\nc\n$$ too":                 {"<p>so </p>", "<p> too</p>"},
		"\\begin{align}\na &= b\n\\end{align}":        {"<mtable"},
		"a $x +\ny$ b":                                {"<math", "!$"},
		"| a | b |\n|-|-|\n| $P(A|B)$ | last |":       {"<td>last</td>", "!$"},
		"| a | b |\n|-|-|\n| `x|y` | {{ 1/4 | % }} |": {"<code>x|y</code>", "25\u00a0%"},
		"| a | b |\n|-|-|\n| $5 | 6$ |":               {"<td>$5</td><td>6$</td>"},
		"Gauges cost $5 and $8.":                      {"Gauges cost $5 and $8.", "!<math"},
		`$0,25$ $0{,}75$`:                             {"<mn>0,25</mn>", "<mn>0,75</mn>"},
		`$S_{сер}$ $\text{мкм}$`:                      {"сер", "мкм"},
		"# Зазор\n# Зазор":                            {`id="зазор"`, `id="зазор-1"`},
		"`{{ a.b }}` \\{\\{ a \\}\\} a@b.c":           {"<code>{{ a.b }}</code> {{ a }} a@b.c"},
		"H<sub>2</sub>O<br><kbd>K</kbd> <b>open":      {"H<sub>2</sub>O<br><kbd>K</kbd> <b>open</b></p>"},
		"a <!-- secret --> b\n\n<!--\nsecret\n-->":    {"!secret"},
		"<div onclick=x>a</div>":                      {"&lt;div onclick=x&gt;a"},
		"---\nhtml: true\n---\n<div>a<!--b--></div>":  {"<div>a</div>"},
		"[a](javascript:alert(1)) <javascript:b>":     {`!href="javascript`},
		"::: note\n'''text\n:::\n'''\n:::":            {"<code class=\"language-text\">:::\n</code></pre>\n</div>"},
		"::: {.callout-tip}\n## Try\ntext\n:::":       {`class="callout tip"`, "Try", "!<h2"},
		"'''git\n'''\n'''python\nx\n'''":              {"language-python"},
		"$\\newcommand{\\x}{q}$ and $\\x$":            {"<mi>q</mi>"},
	} {
		t.Run(lesson, func(t *testing.T) {
			wantText(t, pageOf(t, load(map[string]string{"a.md": fenced(lesson)})), wanted...)
		})
	}
}
